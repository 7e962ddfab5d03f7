import type { Call, Draft } from '../../case';
import { clause, forRows } from '../../clause';
import { clamp, type Group } from '../../model/picture';
import type { Script } from '../../script';
import { BACK, clearFrontAndBack, clearTo, expectFrontAndBack, FRONT } from '../buffers';

const STORED = [0.5, -0.2, 0.1, 0.3];

function start(s: Script): void {
  s.needs({ accumBits: 16 });
  s.callAll([
    ['clearAccum', ...STORED],
    ['clear', 'ACCUM_BUFFER_BIT'],
  ]);
}

type Operation = readonly [Call, (stored: number, color: number) => number];

const OPERATIONS: Readonly<Record<string, Operation>> = {
  load: [['accum', 'LOAD', 0.7], (_, color) => 0.7 * color],
  accum: [['accum', 'ACCUM', 0.6], (stored, color) => stored + 0.6 * color],
  'accum-negative': [['accum', 'ACCUM', -0.3], (stored, color) => stored - 0.3 * color],
  add: [['accum', 'ADD', 0.4], (stored) => stored + 0.4],
  mult: [['accum', 'MULT', 0.6], (stored) => 0.6 * stored],
  'mult-negative': [['accum', 'MULT', -0.8], (stored) => -0.8 * stored],
};

const returned = (values: Group, factor = 1): Group => values.map((value) => clamp(factor * value));
const isInBox = (x: number, y: number): boolean => x >= 1 && x < 4 && y >= 2 && y < 7;
const SCISSOR: Call[] = [
  ['scissor', 1, 2, 3, 5],
  ['enable', 'SCISSOR_TEST'],
];

export function accumulationCases(): Draft[] {
  const resultOf = ([, formula]: Operation): Group =>
    returned(STORED.map((value, at) => formula(value, FRONT[at])));
  return [
    ...clause(
      'accum/operations',
      'LOAD and ACCUM weigh the colours, ADD and MULT change the signed sums, and none draws.',
      forRows(OPERATIONS, (s, operation) => {
        start(s);
        clearTo(s, FRONT);
        s.call(...operation[0]);
        s.expectWindow(() => FRONT);
        s.call('accum', 'RETURN', 1);
        s.expectWindow(() => resultOf(operation), 2);
      }),
    ),
    ...clause(
      'accum/return',
      'RETURN scales and clamps, and obeys only the scissor and the colour mask.',
      {
        scaled: (s) => {
          start(s);
          for (const factor of [2.5, -3, 0.4]) {
            s.call('accum', 'RETURN', factor);
            s.expectWindow(() => returned(STORED, factor), 2);
          }
        },
        masked: (s) => {
          start(s);
          clearTo(s, BACK);
          s.callAll([...SCISSOR, ['colorMask', true, false, true, false], ['accum', 'RETURN', 1]]);
          s.expectWindow(
            (x, y) => (isInBox(x, y) ? [STORED[0], BACK[1], STORED[2], BACK[3]] : BACK),
            2,
          );
        },
        'no-fragments': (s) => {
          start(s);
          s.inVain(
            ['blendFunc', 'ZERO', 'ZERO'],
            ['alphaFunc', 'NEVER', 0],
            ['depthFunc', 'NEVER'],
          );
          for (const name of ['BLEND', 'ALPHA_TEST', 'DEPTH_TEST']) s.call('enable', name);
          s.inVain(
            ['pixelTransferf', 'RED_SCALE', 0],
            ['accum', 'RETURN', 1],
            ['pixelTransferf', 'RED_SCALE', 1],
          );
          s.expectWindow(() => returned(STORED), 2);
        },
      },
    ),
    ...clause('accum/scissor', 'Each operation, and a clear, changes only the scissor box.', {
      ...forRows(OPERATIONS, (s, operation) => {
        start(s);
        clearTo(s, FRONT);
        s.callAll([...SCISSOR, operation[0], ['disable', 'SCISSOR_TEST'], ['accum', 'RETURN', 1]]);
        s.expectWindow((x, y) => (isInBox(x, y) ? resultOf(operation) : returned(STORED)), 2);
      }),
      clear: (s) => {
        start(s);
        s.callAll([...SCISSOR, ['clearAccum', ...BACK], ['clear', 'ACCUM_BUFFER_BIT']]);
        s.callAll([
          ['disable', 'SCISSOR_TEST'],
          ['accum', 'RETURN', 1],
        ]);
        s.expectWindow((x, y) => (isInBox(x, y) ? BACK : returned(STORED)), 2);
      },
    }),
    ...clause('accum/pixels', 'Each pixel has sums of its own.', (s) => {
      s.needs({ accumBits: 16 });
      s.paint('color');
      s.callAll([
        ['accum', 'LOAD', 0.5],
        ['accum', 'ACCUM', 0.5],
        ['clear', 'COLOR_BUFFER_BIT'],
        ['accum', 'RETURN', 1],
      ]);
      s.model.loosen(1);
      s.check('color');
    }),
    ...clause(
      'accum/buffers',
      'Colours come from the read buffer, and return to the draw buffer.',
      (s) => {
        s.needs({ accumBits: 16 });
        clearFrontAndBack(s);
        s.callAll([
          ['readBuffer', 'FRONT'],
          ['accum', 'LOAD', 1],
        ]);
        s.callAll([
          ['scissor', 0, 0, 3, 2],
          ['enable', 'SCISSOR_TEST'],
          ['accum', 'RETURN', 1],
        ]);
        expectFrontAndBack(s, ['BACK'], FRONT);
      },
    ),
    ...clause(
      'accum/absent',
      'Clearing an accumulation buffer that does not exist is no error.',
      (s) => {
        clearTo(s, BACK);
        s.callAll([
          ['clearColor', ...FRONT],
          ['clear', 'ACCUM_BUFFER_BIT'],
        ]);
        s.expectWindow(() => BACK);
      },
    ),
  ];
}

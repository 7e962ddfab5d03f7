import { membersOf } from '../../program/enums';
import type { Call, Draft } from '../case';
import { clause, forEach, forRows } from '../clause';
import { expectColumns, expectSpans, spanOf } from '../expect-pixels';
import { floats } from '../inputs';
import { blendFactor, COMPARISONS } from '../model/fragments';
import { clamp, type Group, sequence } from '../model/picture';
import { solidTexture } from '../operations';
import type { Script } from '../script';
import { box, column, COVER, quad } from '../shapes';
import { BACK, clearTo, FRONT } from './buffers';
import { rotated } from './state/topic';
import { WHITE } from './transforms';

function clearStencilTo(s: Script, value: number): void {
  s.callAll([
    ['clearStencil', value],
    ['clear', 'STENCIL_BUFFER_BIT'],
    ['enable', 'STENCIL_TEST'],
  ]);
}

const STENCIL_OPERATIONS: Readonly<Record<string, (stored: number) => number>> = {
  KEEP: (stored) => stored,
  ZERO: () => 0,
  REPLACE: () => 77,
  INCR: (stored) => Math.min(255, stored + 1),
  DECR: (stored) => Math.max(0, stored - 1),
  INVERT: (stored) => 255 - stored,
  INCR_WRAP: (stored) => (stored + 1) & 255,
  DECR_WRAP: (stored) => (stored - 1) & 255,
};

function tests(): Draft[] {
  const comparisons = Object.keys(COMPARISONS);
  const passed = (
    name: string,
    pairs: readonly Group[],
    color: (incoming: number) => Group = () => WHITE,
  ): Group[] =>
    pairs.map(([incoming, stored]) =>
      COMPARISONS[name](incoming, stored) ? color(incoming) : BACK,
    );
  return [
    ...clause(
      'fragment/alpha-test',
      "The alpha function compares the fragment's alpha with the reference value.",
      forEach(comparisons, (s, name) => {
        // Only at the ends of the range is equality sure to survive rounding.
        const pairs = [
          [0.2, 0.3],
          [0.4, 0.3],
          [1, 1],
          [0, 0],
        ];
        clearTo(s, BACK);
        s.call('enable', 'ALPHA_TEST');
        for (const [at, [alpha, reference]] of pairs.entries())
          s.callAll([['alphaFunc', name, reference], ['color4f', 1, 1, 1, alpha], column(at)]);
        s.callAll([['disable', 'ALPHA_TEST'], ['color4f', ...FRONT], column(4)]);
        expectColumns(s, [...passed(name, pairs, (alpha) => [1, 1, 1, alpha]), FRONT]);
      }),
    ),
    ...clause(
      'fragment/stencil-test',
      'The stencil function compares the reference with the stored value, both under the mask.',
      forEach(comparisons, (s, name) => {
        const [references, stored, mask] = [[0xf4, 0x05, 0x46], 0x35, 0x0f];
        clearTo(s, BACK);
        clearStencilTo(s, stored);
        for (const [at, reference] of references.entries())
          s.callAll([['stencilFunc', name, reference, mask], column(at)]);
        s.callAll([['disable', 'STENCIL_TEST'], column(3)]);
        expectColumns(s, [
          ...passed(
            name,
            references.map((one) => [one & mask, stored & mask]),
          ),
          WHITE,
        ]);
      }),
    ),
    ...clause(
      'fragment/stencil-outcomes',
      'Failing the stencil test, failing the depth test and passing both each have their operation.',
      forEach(Object.keys(STENCIL_OPERATIONS), (s, name) => {
        s.call('enable', 'DEPTH_TEST');
        for (const stored of [0, 100, 255]) {
          clearStencilTo(s, stored);
          for (const outcome of [0, 1, 2]) {
            s.call(
              'stencilOp',
              ...sequence(3, (at) => (at === outcome ? name : name === 'KEEP' ? 'INVERT' : 'KEEP')),
            );
            s.call('stencilFunc', outcome === 0 ? 'NEVER' : 'ALWAYS', 77, 255);
            s.callAll([['depthFunc', outcome === 1 ? 'NEVER' : 'ALWAYS'], column(outcome)]);
          }
          s.expectWindow((x) => [x < 3 ? STENCIL_OPERATIONS[name](stored) : stored], 0, 'stencil');
        }
      }),
    ),
    ...clause(
      'fragment/write-masks',
      'A mask guards its buffer from polygons and clears, and stops no test.',
      {
        color: (s) => {
          clearTo(s, BACK);
          s.call('color4f', ...FRONT);
          for (const at of [0, 1, 2, 3])
            s.callAll([['colorMask', ...sequence(4, (one) => one === at)], column(at)]);
          expectColumns(
            s,
            sequence(4, (at) => BACK.map((value, one) => (one === at ? FRONT[one] : value))),
          );
        },
        depth: (s) => {
          clearTo(s, BACK);
          s.callAll([
            ['clear', 'DEPTH_BUFFER_BIT'],
            ['enable', 'DEPTH_TEST'],
            column(0),
            ['depthMask', false],
          ]);
          quad(s, box(0, 0, 2, 8), 0.75);
          s.callAll([
            ['clearDepth', 0.1],
            ['clear', 'DEPTH_BUFFER_BIT'],
            ['depthMask', true],
            column(2),
          ]);
          s.expectWindow((x) => [x === 0 || x === 2 ? 0.5 : 1], 0.025, 'depth');
          expectColumns(s, [WHITE, WHITE, WHITE, BACK]);
        },
        'depth-test-off': (s) => {
          s.callAll([['clear', 'DEPTH_BUFFER_BIT'], ['depthFunc', 'NEVER'], COVER]);
          s.expectWindow(() => [1], 0.025, 'depth');
          s.expectWindow(() => WHITE);
        },
        stencil: (s) => {
          clearStencilTo(s, 0xc3);
          s.callAll([
            ['stencilMask', 0x0f],
            ['stencilFunc', 'ALWAYS', 0x3c, 255],
            ['stencilOp', 'KEEP', 'KEEP', 'REPLACE'],
            COVER,
          ]);
          s.expectWindow(() => [0xcc], 0, 'stencil');
        },
      },
    ),
    ...clause('fragment/scissor', 'The scissor box limits polygons while the test is on.', (s) => {
      clearTo(s, BACK);
      s.callAll([
        ['scissor', 2, 3, 5, 4],
        ['enable', 'SCISSOR_TEST'],
        COVER,
        ['disable', 'SCISSOR_TEST'],
        column(0),
      ]);
      s.expectWindow((x, y) => (x === 0 || (x >= 2 && x < 7 && y >= 3 && y < 7) ? WHITE : BACK));
    }),
  ];
}

function colors(): Draft[] {
  const blended = {
    SRC: [0.8, 0.2, 0.4, 0.6],
    DST: [0.13, 0.67, 0.33, 0.73],
    CONSTANT: [0.3, 0.9, 0.1, 0.25],
  };
  const rows = rotated(
    membersOf('BlendSource'),
    membersOf('BlendDestination'),
    membersOf('BlendSource'),
    membersOf('BlendDestination'),
  );
  return [
    ...clause(
      'blend/separate-factors',
      'Each of the four factors of blendFuncSeparate weighs its own term.',
      forRows(Object.fromEntries(rows.map((row) => [row[0], row])), (s, factors) => {
        clearTo(s, blended.DST);
        s.callAll([
          ['blendColor', ...blended.CONSTANT],
          ['blendFuncSeparate', ...factors],
          ['enable', 'BLEND'],
        ]);
        s.callAll([['color4f', ...blended.SRC], column(0), ['disable', 'BLEND'], column(1)]);
        const term = (color: Group, at: number, place: number): number =>
          color[at] * blendFactor(factors[place + (at === 3 ? 2 : 0)], blended, at);
        expectColumns(
          s,
          [
            sequence(4, (at) => clamp(term(blended.SRC, at, 0) + term(blended.DST, at, 1))),
            blended.SRC,
          ],
          2,
        );
      }),
    ),
    ...clause(
      'fragment/color-sum',
      'With COLOR_SUM the secondary colour is added after texturing, and not to alpha.',
      (s) => {
        s.callAll([
          ...solidTexture([102, 102, 102, 102]),
          ['secondaryColor3f', 0.2, 0.4, 0.8],
          column(0),
        ]);
        s.callAll([['enable', 'COLOR_SUM'], column(1), ['disable', 'COLOR_SUM'], column(2)]);
        const plain = [0.4, 0.4, 0.4, 0.4];
        expectColumns(s, [plain, [0.6, 0.8, 1, 0.4], plain], 2);
      },
    ),
    ...clause(
      'fragment/clamped',
      'A colour is clamped at each vertex, before it is interpolated.',
      (s) => {
        const corners = box(-1, -1, 1, 1).flatMap(([x, y]): Call[] => [
          ['color4f', 3 * x, 0.4, -2 * x, 1],
          ['vertex2f', x, y],
        ]);
        s.callAll([['begin', 'QUADS'], ...corners, ['end']]);
        expectColumns(
          s,
          sequence(8, (x) => [(x + 0.5) / 8, 0.4, 1 - (x + 0.5) / 8, 1]),
          2,
        );
      },
    ),
    ...clause(
      'fragment/fog-bounds',
      'The fog factor is clamped to [0, 1], and fog ends when it is disabled.',
      (s) => {
        s.callAll([
          ['fogi', 'FOG_MODE', 'LINEAR'],
          ['fogfv', 'FOG_COLOR', floats(0.4, 0.4, 0.4, 0)],
          ['color4f', 0.6, 0.2, 0.6, 1],
          ['enable', 'FOG'],
        ]);
        for (const [at, [from, to]] of [
          [3, 4],
          [-2, -1],
        ].entries())
          s.callAll([['fogf', 'FOG_START', from], ['fogf', 'FOG_END', to], column(at)]);
        s.callAll([['disable', 'FOG'], column(2)]);
        expectColumns(s, [
          [0.6, 0.2, 0.6, 1],
          [0.4, 0.4, 0.4, 1],
          [0.6, 0.2, 0.6, 1],
        ]);
      },
    ),
  ];
}

function multisampling(): Draft[] {
  const NOTHING = [0, 0, 0, 0];
  const SOME = spanOf([0.1, 0.1, 0.1, 0.1], [0.9, 0.9, 0.9, 0.9]);
  const start = (s: Script, ...calls: Call[]): void => {
    s.needs({ samples: 4 });
    clearTo(s, NOTHING);
    s.callAll(calls);
  };
  return [
    ...clause(
      'multisample/edges',
      'While MULTISAMPLE is on, a pixel that is half covered is a mix.',
      (s) => {
        for (const command of ['enable', 'disable']) {
          start(s, [command, 'MULTISAMPLE']);
          quad(s, box(0, 0, 3.55, 8));
          expectSpans(s, (x) =>
            x === 3 && command === 'enable' ? SOME : spanOf(x <= 3 ? WHITE : NOTHING),
          );
        }
      },
    ),
    ...clause(
      'multisample/coverage',
      'Coverage can be cut by a value or by alpha, and alpha can be set to 1.',
      {
        value: (s) => {
          const settings = [
            [0, 0],
            [1, 0],
            [0, 1],
            [1, 1],
          ];
          start(s, ['enable', 'SAMPLE_COVERAGE']);
          for (const [at, setting] of settings.entries())
            s.callAll([['sampleCoverage', ...setting], column(at)]);
          s.callAll([['disable', 'SAMPLE_COVERAGE'], column(4)]);
          expectColumns(s, [NOTHING, WHITE, WHITE, NOTHING, WHITE]);
        },
        'alpha-to-coverage': (s) => {
          start(
            s,
            ['enable', 'SAMPLE_ALPHA_TO_COVERAGE'],
            column(0),
            ['color4f', 1, 1, 1, 0],
            column(1),
          );
          s.callAll([['disable', 'SAMPLE_ALPHA_TO_COVERAGE'], column(2)]);
          expectColumns(s, [WHITE, NOTHING, [1, 1, 1, 0]]);
        },
        'alpha-to-one': (s) => {
          start(
            s,
            ['color4f', ...FRONT],
            ['enable', 'SAMPLE_ALPHA_TO_ONE'],
            column(0),
            ['disable', 'SAMPLE_ALPHA_TO_ONE'],
            column(1),
          );
          expectColumns(s, [[...FRONT.slice(0, 3), 1], FRONT]);
        },
        'one-sample': (s) => {
          s.callAll([
            ['enable', 'SAMPLE_COVERAGE'],
            ['sampleCoverage', 0, false],
            ['enable', 'SAMPLE_ALPHA_TO_ONE'],
            ['color4f', ...FRONT],
            COVER,
          ]);
          s.expectWindow(() => FRONT);
        },
      },
    ),
  ];
}

export function fragmentTestCases(): Draft[] {
  return [...tests(), ...colors(), ...multisampling()];
}

// Moves that learn of a figure in some other way than by its pixels.
import fc from 'fast-check';
import type { Call } from '../../program/call';
import { ask, names } from '../forms';
import { anyOf, between, flag, inner, maybe, type Move, move, oneOf, play, upTo } from '../move';

/** Above the ids of vertex arrays. */
const [SELECT_ID, FEEDBACK_ID] = [16, 17];

const zeros = (length: number): number[] => Array(length).fill(0);

export function selecting(figures: readonly Move[]): Move {
  const step = fc.tuple(
    oneOf('loadName loadName pushName popName initNames'),
    between(1, 99),
    maybe(inner(figures)),
  );
  return move(
    1,
    [fc.constantFrom(32, 32, 32, 6), inner(figures), upTo(3, step, 1)],
    (size, first, steps) => {
      let depth = 1;
      const calls = steps.flatMap(([wanted, name, figure]): Call[] => {
        // Whether a failed change of the stack ends a hit is not said.
        const command = depth === 0 && wanted !== 'initNames' ? 'pushName' : wanted;
        depth = { pushName: depth + 1, popName: depth - 1, initNames: 0 }[command] ?? depth;
        return [
          /load|push/.test(command) ? [command, name] : [command],
          ...(figure ? play(figure) : []),
        ];
      });
      return [
        ['selectBuffer', size, { array: 'Uint32Array', data: zeros(size), id: SELECT_ID }],
        ['renderMode', 'SELECT'],
        ['pushName', 100],
        ...play(first),
        ...calls,
        ask('getIntegerv', ['NAME_STACK_DEPTH'], 1),
        ['renderMode', 'RENDER'],
      ];
    },
  );
}

const RECTANGLES = fc.constantFrom<Call>(
  ['bitmap', 1, 1, 0, 0, 0, 0, { array: 'Uint8Array', data: [128, 0, 0, 0] }],
  ['copyPixels', 0, 0, 1, 1, 'COLOR'],
  ['drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', { array: 'Uint8Array', data: [1, 2, 3, 4] }],
);

export function feedingBack(figures: readonly Move[]): Move {
  const size = fc.constantFrom(512, 512, 512, 512, 9);
  return move(
    1,
    [anyOf('FeedbackType'), size, maybe(between(-9, 9)), maybe(RECTANGLES), inner(figures)],
    (type, length, marker, rectangle, figure) => [
      [
        'feedbackBuffer',
        length,
        type,
        { array: 'Float32Array', data: zeros(length), id: FEEDBACK_ID },
      ],
      ['renderMode', 'FEEDBACK'],
      marker !== null && ['passThrough', marker / 2],
      ...play(figure),
      rectangle ?? false,
      ['renderMode', 'RENDER'],
    ],
  );
}

export function counting(figures: readonly Move[]): Move {
  const query = oneOf('getQueryObjectuiv getQueryObjectiv');
  return move(
    1,
    [between(1, 3), flag, query, upTo(2, inner(figures), 1)],
    (id, isTested, result, drawn) => [
      isTested && ['enable', 'DEPTH_TEST'],
      ['beginQuery', 'SAMPLES_PASSED', id],
      ...drawn.flatMap(play),
      ask('getQueryiv', ['SAMPLES_PASSED', 'CURRENT_QUERY'], 1),
      ['endQuery', 'SAMPLES_PASSED'],
      isTested && ['disable', 'DEPTH_TEST'],
      ask(result, [id, 'QUERY_RESULT'], 1),
      ask(result, [id, 'QUERY_RESULT_AVAILABLE'], 1),
      ask('genQueries', [2], 2),
      ['isQuery', id],
      ['deleteQueries', ...names(id)],
      ['isQuery', id],
    ],
  );
}

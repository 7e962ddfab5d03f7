import fc from 'fast-check';
import type { Call } from '../../program/call';
import { ask, convert, form, holdsReals, partsOf, spell } from '../forms';
import {
  anyOf,
  between,
  color,
  enabling,
  fraction,
  type Inner,
  inner,
  type Move,
  move,
  noise,
  oneOf,
  play,
  seed,
  SIDE,
  upTo,
} from '../move';
import { coordinatesOf, inParts } from '../shapes';

const type = oneOf('f d');
const step = between(-5, 5);
const size = fc.constantFrom(1, 0.7, 1.3, -0.9);
const matrixQuery = fc.tuple(oneOf('getFloatv getDoublev'), fc.constantFrom('', 'TRANSPOSE_'));

/** None of these has a perspective, under which colours may be interpolated in more than one way. */
const CHANGES: readonly Move[] = [
  move(2, [type, step, step, step], (suffix, ...way) => [
    [`translate${suffix}`, ...way.map((part) => part / 13)],
  ]),
  move(2, [type, size, size, size], (suffix, ...factors) => [[`scale${suffix}`, ...factors]]),
  move(2, [type, between(-9, 9), step, step], (suffix, angle, x, y) => [
    [`rotate${suffix}`, 7 * angle, x, y, 4],
  ]),
  move(1, [], () => [['loadIdentity']]),
  move(1, [step, step, step], (x, y, z) => [
    ['ortho', x / 11 - 1, 1.1, -0.9, 1 + y / 11, z / 11 - 1, 1.2],
  ]),
  move(
    5,
    [oneOf('load mult'), fc.constantFrom('', 'Transpose'), type, seed],
    (verb, order, suffix, from) => {
      const entries = noise(from, 16, 7).map((entry, at) => {
        const isLastRow = order ? at >= 12 : at % 4 === 3;
        return Number(at % 5 === 0) + (isLastRow ? 0 : (entry - 3) / 17);
      });
      const { array } = partsOf(`matrix${suffix}`);
      return [[`${verb}${order}Matrix${suffix}`, { array, data: convert(entries, array, false) }]];
    },
  ),
];

/** The calls, while `changes` apply to one of the matrices. */
export function underMatrix(
  stack: string,
  changes: readonly Call[],
  calls: readonly Call[],
): Call[] {
  const inMode = (...within: Call[]): Call[] =>
    stack === 'MODELVIEW'
      ? within
      : [['matrixMode', stack], ...within, ['matrixMode', 'MODELVIEW']];
  return [...inMode(['pushMatrix'], ...changes), ...calls, ...inMode(['popMatrix'])];
}

export const changes = upTo(3, inner(CHANGES), 1);
const plane = fc.tuple(anyOf('ClipPlaneName'), step, step, step, between(0, 4));

/** Moves that draw one of `figures` somewhere else, or only in part. */
export function placing(figures: readonly Move[]): Move[] {
  const figure = inner(figures);
  const clipped = (planes: [string, ...number[]][], within: Inner): Call[] => [
    ...planes.flatMap(([name, x, y, z, distance]): Call[] => [
      ['clipPlane', name, { array: 'Float64Array', data: [x, y, z, distance + 0.37] }],
      ask('getClipPlane', [name]),
    ]),
    ...enabling(
      planes.map(([name]) => name),
      play(within),
    ),
  ];
  return [
    move(
      6,
      [oneOf('MODELVIEW PROJECTION'), changes, matrixQuery, figure],
      (stack, steps, [query, order], within) =>
        underMatrix(stack, steps.flatMap(play), [
          ...play(within),
          ask(query, [`${order}${stack}_MATRIX`], 16),
        ]),
    ),
    move(3, [upTo(2, plane, 1), figure], clipped),
    move(1, [step, step, between(6, 20), between(6, 20), figure], (x, y, width, height, within) => [
      ['viewport', x, y, width, height],
      ...play(within),
      ['viewport', 0, 0, SIDE, SIDE],
    ]),
    move(
      1,
      [between(0, 9), between(11, 20), fc.boolean(), figure],
      (near, far, isReversed, within) => [
        ['depthRange', ...(isReversed ? [far, near] : [near, far]).map(fraction)],
        ...enabling(['DEPTH_TEST'], play(within)),
        ['depthRange', 0, 1],
      ],
    ),
  ];
}

const HALF = SIDE / 2;
const place = fc.tuple(
  between(1 - HALF, HALF - 1),
  between(1 - HALF, HALF - 1),
  between(1 - HALF, HALF - 1),
);
const MARK: readonly Call[] = [
  ask('getFloatv', ['CURRENT_RASTER_POSITION']),
  ['drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', { array: 'Uint8Array', data: [255, 0, 255, 255] }],
];

export const RASTER_POSITIONS: readonly Move[] = [
  move(6, [upTo(3, fc.tuple(form('rasterPos3f'), place), 1)], (positions) =>
    positions.flatMap(([name, where]) => {
      const { size, array } = partsOf(name);
      const isWhole = !holdsReals(array);
      return [
        ...inParts(isWhole, [spell(name, coordinatesOf(where, size, isWhole, HALF))], HALF),
        ...MARK,
      ];
    }),
  ),
  move(3, [upTo(3, fc.tuple(form('windowPos3f'), place), 1)], (positions) =>
    positions.flatMap(([name, [x, y, z]]) => [
      spell(name, [x + HALF, y + HALF, 0.55 + z / SIDE]),
      ...MARK,
    ]),
  ),
];

export const PERSPECTIVE = move(1, [step, step, between(-6, 6), color], (x, y, angle, rgba) => {
  const view: Call[] = [
    ['frustum', x / 13 - 1, 1, -1, 1 + y / 13, 1, 4],
    ['translatef', 0, 0, -2],
    ['rotatef', 7 * angle, 1, 2, 0],
  ];
  return underMatrix('PROJECTION', view, [
    ['color4f', ...rgba.map(fraction)],
    ['rectf', -1.3, -1.1, 1.2, 1.4],
    ask('getFloatv', ['PROJECTION_MATRIX'], 16),
  ]);
});

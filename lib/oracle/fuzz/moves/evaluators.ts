import fc from 'fast-check';
import type { Call } from '../../program/call';
import { type Attribute, showing, valuesOf } from '../attributes';
import { ask, convert, partsOf, spell } from '../forms';
import {
  anyOf,
  between,
  enabling,
  flag,
  maybe,
  type Move,
  move,
  noise,
  oneOf,
  seed,
} from '../move';

const ATTRIBUTES: Readonly<Record<string, Attribute>> = {
  COLOR: 'color',
  NORMAL: 'normal',
  TEXTURE: 'texCoord',
  INDEX: 'index',
};
const extra = oneOf(
  'COLOR_4 COLOR_4 NORMAL INDEX TEXTURE_COORD_1 TEXTURE_COORD_2 TEXTURE_COORD_3 TEXTURE_COORD_4',
);

/** The maps' dimensions, their form, their two orders, the start of their domain, and spare values between points. */
const patch = fc.tuple(
  between(1, 2),
  oneOf('f d'),
  between(2, 4),
  between(2, 3),
  between(-1, 1),
  between(0, 1),
);
type Patch = typeof patch extends fc.Arbitrary<infer Values> ? Values : never;

const DOMAIN = 2;
const attributeOf = (kind: string): Attribute => ATTRIBUTES[kind.split('_')[0]];
const sizeOf = (kind: string): number =>
  Number(/\d$/.exec(kind)?.[0] ?? (kind === 'NORMAL' ? 3 : 1));

/** Without a bend, the control points are evenly spaced and the patch is flat. */
function define(
  [dimensions, type, uOrder, order, start, gap]: Patch,
  kind: string,
  bend: number,
  from: number,
): Call {
  const vOrder = dimensions === 2 ? order : 1;
  const size = sizeOf(kind);
  const wobbles = noise(from, 2 * uOrder * vOrder, 21).map((step) => (bend * (step - 10)) / 40);
  const data = Array.from({ length: uOrder * vOrder }, (_, at) => {
    const [i, j] = [Math.floor(at / vOrder), at % vOrder];
    const u = (2 * i) / (uOrder - 1) - 1 + wobbles[2 * at] / 4;
    const v =
      vOrder > 1 ? (2 * j) / (vOrder - 1) - 1 + wobbles[2 * at + 1] / 4 : 3 * wobbles[2 * at + 1];
    const w = size === 4 ? 2 : 1;
    const place = [0.73 * u + 0.11 * v, 0.71 * v - 0.13 * u, 0.2 * u + wobbles[at]];
    const values = kind.startsWith('VERTEX')
      ? [...place.map((one) => w * one), w]
      : valuesOf(attributeOf(kind), [0.7 * u, 0.7 * v], from);
    return [...values.slice(0, size), ...Array(gap).fill(9)];
  }).flat();
  const { array } = partsOf(`map${type}`);
  const domain = [start, start + DOMAIN];
  const stride = size + gap;
  const axes =
    dimensions === 2
      ? [...domain, vOrder * stride, uOrder, 0, 1, stride, vOrder]
      : [...domain, stride, uOrder];
  return [
    `map${dimensions}${type}`,
    `MAP${dimensions}_${kind}`,
    ...axes,
    { array, data: convert(data, array, false) },
  ];
}

function evaluate(
  [dimensions, type, , , start]: Patch,
  how: string,
  steps: number,
  isVector: boolean,
): Call[] {
  const both = (first: number[], second: number[]): number[] =>
    dimensions === 2 ? [...first, ...second] : first;
  const grid: Call = [
    `mapGrid${dimensions}${type}`,
    ...both([steps + 1, start, start + DOMAIN], [steps, 0, 1]),
  ];
  if (how === 'evalPoint') {
    const points = [0, 1, 2].map((at): Call => [`evalPoint${dimensions}`, ...both([at], [at % 2])]);
    return [grid, ['begin', 'POINTS'], ...points, ['end']];
  }
  if (how !== 'evalCoord') {
    const style = dimensions === 1 && how === 'FILL' ? 'LINE' : how;
    return [grid, [`evalMesh${dimensions}`, style, ...both([steps % 2, steps + 1], [0, steps])]];
  }
  const name = `evalCoord${dimensions}${type}${isVector ? 'v' : ''}`;
  const places = [
    [0.1, 0.2],
    [1.9, 0.1],
    [0.8, 0.9],
  ].map(([u, v]) => spell(name, [start + u, v]));
  return [['begin', dimensions === 2 ? 'TRIANGLES' : 'POINTS'], ...places, ['end']];
}

export const EVALUATOR_FIGURES: readonly Move[] = [
  move(
    5,
    [
      patch,
      oneOf('VERTEX_3 VERTEX_4'),
      maybe(extra),
      oneOf('evalCoord evalCoord evalPoint POINT LINE FILL'),
      between(1, 3),
      flag,
      flag,
      seed,
    ],
    (maps, vertices, wanted, how, steps, isVector, wantsNormals, from) => {
      // The quads of a filled mesh may be split either way, so it must be flat and not lit.
      const isFilled = how === 'FILL';
      const kinds = [vertices, ...(wanted && !(isFilled && wanted === 'NORMAL') ? [wanted] : [])];
      const hasNormals = wantsNormals && maps[0] === 2 && !isFilled;
      const shown = new Set([
        ...kinds.slice(1).map(attributeOf),
        ...(hasNormals ? ['normal' as const] : []),
      ]);
      const switches = [
        ...kinds.map((kind) => `MAP${maps[0]}_${kind}`),
        hasNormals && 'AUTO_NORMAL',
      ];
      return [
        ...kinds.map((kind) => define(maps, kind, Number(!isFilled), from)),
        ...showing([...shown], enabling(switches, evaluate(maps, how, steps, isVector))),
      ];
    },
  ),
];

export const MAP_QUERY = move(
  1,
  [patch, extra, oneOf('fv dv iv'), anyOf('MapQuery'), seed],
  (maps, kind, suffix, what, from) => [
    define(maps, kind, 1, from),
    ask(`getMap${suffix}`, [`MAP${maps[0]}_${kind}`, what], 48),
  ],
);

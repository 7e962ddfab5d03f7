import fc from 'fast-check';
import type { Call } from '../../program/call';
import {
  type Action,
  between,
  color,
  flag,
  fraction,
  type Move,
  move,
  oneOf,
  SIDE,
  switchTo,
  usually,
} from '../move';

/** Tenths, reaching past the view volume so that some primitives are clipped. */
const coordinate = between(-13, 13);
const vertex = fc.tuple(coordinate, coordinate, between(-9, 9), color);
const tenths = (value: number): number => value / 10;
const transform = fc.option(fc.tuple(oneOf('translatef scalef rotatef'), coordinate, coordinate), {
  freq: 2,
});

/** The matrix is put back, since the pixel moves count on the initial one. */
function transformed(change: readonly [string, number, number] | null, calls: Call[]): Call[] {
  if (!change) return calls;
  const [name, x, y] = change;
  const values =
    name === 'rotatef' ? [10 * x + y, 0, 0, 1] : [tenths(x), tenths(y), Number(name === 'scalef')];
  return [['pushMatrix'], [name, ...values], ...calls, ['popMatrix']];
}

const RECTANGLE = move(
  3,
  [transform, fc.tuple(coordinate, coordinate, coordinate, coordinate)],
  (change, corners) => transformed(change, [['rectf', ...corners.map(tenths)]]),
);

/** The shortest way to make a fragment at every pixel. */
export const FILL: Action = { move: RECTANGLE, values: [null, [-10, -10, 10, 10]] };

export const GEOMETRY_MOVES: readonly Move[] = [
  move(
    6,
    [
      transform,
      flag,
      oneOf('TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN POINTS'),
      fc.array(vertex, { minLength: 3, maxLength: 4 }),
    ],
    (change, isColored, mode, vertices) => {
      const calls = vertices.flatMap(([x, y, z, rgba]): Call[] => {
        // A point on the edge of the view volume may be clipped or not.
        const place =
          mode === 'POINTS' ? [x, y].map((value) => (2 * value + 1) / SIDE) : [x, y].map(tenths);
        const position: Call = ['vertex3f', ...place, tenths(z)];
        return isColored ? [['color4f', ...rgba.map(fraction)], position] : [position];
      });
      return transformed(change, [['begin', mode], ...calls, ['end']]);
    },
  ),
  RECTANGLE,
  move(1, [oneOf('FLAT SMOOTH')], (model) => [['shadeModel', model]]),
  move(1, [oneOf('BACK FRONT'), usually], (face, isOn) => [
    ['cullFace', face],
    switchTo(isOn, 'CULL_FACE'),
  ]),
];

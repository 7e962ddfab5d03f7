// Convex, flat shapes whose values vary evenly, so that it does not matter how polygons are split.
import fc from 'fast-check';
import type { Call } from '../program/call';
import { holdsReals, partsOf, spell } from './forms';
import { anyOf, between, flag, noise, oneOf } from './move';

/** Half of the view volume. Corners are odd multiples of one part, so none is on its border. */
export const PARTS = 50;

export const shape = fc.tuple(
  between(3, 8),
  fc.constantFrom(40, 30, 48, 70),
  between(-3, 3),
  between(-3, 3),
  between(-4, 4),
  between(-1, 1),
  between(0, 11),
  flag,
);
export type Shape = typeof shape extends fc.Arbitrary<infer Values> ? Values : never;

export const anyMode = anyOf('Primitive');
export const filledMode = anyOf('Primitive', /POINT|LINE/);
/** For values that do not vary evenly, such as lit colours. */
export const unsplitMode = oneOf('TRIANGLES TRIANGLE_STRIP TRIANGLE_FAN POINTS');

export interface Corner {
  /** x, y and z in whole parts. */
  readonly place: readonly number[];
  /** The way from the centre, each from about -1 to 1. */
  readonly offset: readonly number[];
}

const odd = (value: number): number => 2 * Math.floor(value / 2) + 1;

/** The vertices in the order that `mode` needs. Some may be left over, as GL must ignore those. */
export function cornersOf(
  mode: string,
  [least, radius, x, y, z, slope, turn, isClockwise]: Shape,
): Corner[] {
  const count = mode.startsWith('QUAD') ? Math.max(4, least) : least;
  const ring = Array.from({ length: count }, (_, at): Corner => {
    const angle = 0.3 + turn / 2 + ((isClockwise ? -2 : 2) * Math.PI * at) / count;
    const [right, up] = [Math.cos(angle), Math.sin(angle)].map((part) => odd(radius * part));
    return {
      place: [6 * x + right, 6 * y + up, 10 * z + slope * right],
      offset: [right / radius, up / radius],
    };
  });
  if (mode !== 'TRIANGLE_STRIP' && mode !== 'QUAD_STRIP') return ring;
  return ring.map((_, at) => ring[at % 2 === 1 ? (at + 1) / 2 : (count - at / 2) % count]);
}

/** Four values between 0 and 1 that change evenly across a shape. */
export function ramp([u, v]: readonly number[], from: number): number[] {
  const slopes = noise(from, 8, 9).map((step) => (step - 4) / 13);
  return [0, 2, 4, 6].map((at) => 0.5 + slopes[at] * u + slopes[at + 1] * v);
}

/** Integer forms count in parts, and so need a scale around them. */
export function inParts(isWhole: boolean, calls: readonly Call[], parts = PARTS): Call[] {
  if (!isWhole) return [...calls];
  return [['pushMatrix'], ['scalef', 1 / parts, 1 / parts, 1 / parts], ...calls, ['popMatrix']];
}

/** Homogeneous coordinates. With four of them, w is 2. */
export function coordinatesOf(
  place: readonly number[],
  size: number,
  isWhole: boolean,
  parts = PARTS,
): number[] {
  const w = size === 4 ? 2 : 1;
  return [...place.map((value) => (w * value) / (isWhole ? 1 : parts)), w].slice(0, size);
}

export function primitive(
  mode: string,
  figure: Shape,
  before: (corner: Corner, at: number) => Call[],
  vertexForm = 'vertex3f',
): Call[] {
  const { size, array } = partsOf(vertexForm);
  const isWhole = !holdsReals(array);
  const vertices = cornersOf(mode, figure).flatMap((corner, at) => [
    ...before(corner, at),
    spell(vertexForm, coordinatesOf(corner.place, size, isWhole)),
  ]);
  return inParts(isWhole, [['begin', mode], ...vertices, ['end']]);
}

export function shaded(mode: string, figure: Shape, from: number): Call[] {
  return primitive(mode, figure, ({ offset }) => [spell('color4f', ramp(offset, from))]);
}

import type { Context } from '..';
import { expectContext, expectFinite, expectInteger } from '../arguments/expect';
import { outOfRange } from '../errors';
import { normalize } from './linear-algebra';
import { expectAllFinite } from './numbers';
import { drawSurface, type QuadricOptions, type Surface } from './quadric-surface';

export const MOST_DIVISIONS = 2048;

function expectLengths(where: string, lengths: Record<string, number>): void {
  for (const [name, value] of Object.entries(lengths)) {
    if (expectFinite(where, name, value) < 0) throw outOfRange(where, name, 'at least 0', value);
  }
}

/** The unit vector of a slice: +y at first, then -x, -y and +x. */
function spoke(slice: number, slices: number): [number, number] {
  const angle = (2 * Math.PI * (slice % slices)) / slices;
  return [-Math.sin(angle), Math.cos(angle)];
}

/** Draws a sphere around the origin, with its poles on the z axis. */
export function sphere(
  gl: Context,
  radius: number,
  slices: number,
  stacks: number,
  options: QuadricOptions = {},
): void {
  expectContext('sphere', gl);
  expectLengths('sphere', { radius });
  expectInteger('sphere', 'slices', slices, 2, MOST_DIVISIONS);
  expectInteger('sphere', 'stacks', stacks, 1, MOST_DIVISIONS);
  const at: Surface['at'] = (slice, stack) => {
    const [x, y] = spoke(slice, slices);
    const fromSouth = (Math.PI * stack) / stacks;
    const girth = stack === stacks ? 0 : Math.sin(fromSouth);
    const normal = [x * girth, y * girth, -Math.cos(fromSouth)];
    const position = [radius * normal[0], radius * normal[1], radius * normal[2]];
    return { position, normal, texCoord: [slice / slices, stack / stacks] };
  };
  drawSurface('sphere', gl, { slices, rings: stacks, at, flatAcross: 'nothing' }, options);
}

/** Draws an open tube or cone, of radius `base` at z = 0 and `top` at z = `height`. */
export function cylinder(
  gl: Context,
  base: number,
  top: number,
  height: number,
  slices: number,
  stacks: number,
  options: QuadricOptions = {},
): void {
  expectContext('cylinder', gl);
  expectLengths('cylinder', { base, top, height });
  expectInteger('cylinder', 'slices', slices, 2, MOST_DIVISIONS);
  expectInteger('cylinder', 'stacks', stacks, 1, MOST_DIVISIONS);
  const [outward, upward] = normalize([height, base - top]) ?? [1, 0];
  const at: Surface['at'] = (slice, stack) => {
    const [x, y] = spoke(slice, slices);
    const along = stack / stacks;
    const radius = base * (1 - along) + top * along;
    return {
      position: [x * radius, y * radius, height * along],
      normal: [x * outward, y * outward, upward],
      texCoord: [slice / slices, along],
    };
  };
  drawSurface('cylinder', gl, { slices, rings: stacks, at, flatAcross: 'rings' }, options);
}

/** The surface of a flat ring, whose slices lie in the directions that `spokeOf` gives. */
function ring(
  where: string,
  [inner, outer]: [number, number],
  slices: number,
  loops: number,
  spokeOf: (slice: number) => [number, number],
): Surface {
  expectLengths(where, { inner, outer });
  if (outer === 0) throw outOfRange(where, 'outer', 'above 0', outer);
  if (inner > outer) throw outOfRange(where, 'inner', 'at most outer', inner);
  expectInteger(where, 'loops', loops, 1, MOST_DIVISIONS);
  const at: Surface['at'] = (slice, loop) => {
    const inward = loop / loops;
    const radius = outer * (1 - inward) + inner * inward;
    const [x, y] = spokeOf(slice).map((unit) => unit * radius);
    return {
      position: [x, y, 0],
      normal: [0, 0, 1],
      texCoord: [0.5 + x / (2 * outer), 0.5 + y / (2 * outer)],
    };
  };
  return { slices, rings: loops, at, flatAcross: 'everything' };
}

/** Draws a disk in the plane z = 0, facing +z, with a hole if `inner` is above 0. */
export function disk(
  gl: Context,
  inner: number,
  outer: number,
  slices: number,
  loops: number,
  options: QuadricOptions = {},
): void {
  expectContext('disk', gl);
  expectInteger('disk', 'slices', slices, 2, MOST_DIVISIONS);
  const surface = ring('disk', [inner, outer], slices, loops, (slice) => spoke(slice, slices));
  drawSurface('disk', gl, surface, options);
}

/**
 * Draws the part of a disk from the angle `start` through `sweep`. Both are in degrees, where 0 is
 * along +y and 90 along +x.
 */
export function partialDisk(
  gl: Context,
  inner: number,
  outer: number,
  slices: number,
  loops: number,
  start: number,
  sweep: number,
  options: QuadricOptions = {},
): void {
  const where = 'partialDisk';
  expectContext(where, gl);
  expectInteger(where, 'slices', slices, 1, MOST_DIVISIONS);
  expectAllFinite(where, { start, sweep });
  const turn = Math.min(Math.abs(sweep), 360);
  const isOpen = turn < 360;
  // Slices count anticlockwise, against the angles.
  const last = sweep > 0 ? start + turn : start;
  const surface = ring(where, [inner, outer], slices, loops, (slice) => {
    const degrees = last - (turn * (isOpen ? slice : slice % slices)) / slices;
    const angle = (degrees * Math.PI) / 180;
    return [Math.sin(angle), Math.cos(angle)];
  });
  drawSurface(where, gl, { ...surface, isOpen }, options);
}

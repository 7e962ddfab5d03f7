// The measurements are those of Martin Newell's teapot (University of Utah, 1975), with z up.
import type { Vector } from '../glu/linear-algebra';

/** Four rows of four Bézier control points. Columns, then rows, run anticlockwise from outside. */
export type Patch = Vector[][];

/** Chains of cubic curves that are turned about the z axis: radius and height. */
// prettier-ignore
const PROFILES = {
  rimAndBody: [
    [1.4, 2.4], [1.3375, 2.53125], [1.4375, 2.53125], [1.5, 2.4], [1.75, 1.875], [2, 1.35],
    [2, 0.9], [2, 0.45], [1.5, 0.225], [1.5, 0.15], [1.5, 0.075], [1.425, 0], [0, 0],
  ],
  lid: [[0, 3.15], [0.8, 3.15], [0, 2.85], [0.2, 2.7], [0.4, 2.55], [1.3, 2.55], [1.3, 2.4]],
};

/** Chains of cross-sections: x and z of one edge, x and z of the other, and how far they bulge. */
// prettier-ignore
const TUBES = {
  handle: [
    [-1.6, 2.025, -1.5, 2.25, 0.3], [-2.3, 2.025, -2.5, 2.25, 0.3], [-2.7, 2.025, -3, 2.25, 0.3],
    [-2.7, 1.8, -3, 1.8, 0.3], [-2.7, 1.575, -3, 1.35, 0.3], [-2.5, 1.125, -2.65, 0.9375, 0.3],
    [-2, 0.9, -1.9, 0.6, 0.3],
  ],
  spout: [
    [1.7, 1.425, 1.7, 0.6, 0.66], [2.6, 1.425, 3.1, 0.825, 0.66], [2.3, 2.1, 2.4, 2.025, 0.25],
    [2.7, 2.4, 3.3, 2.4, 0.25], [2.8, 2.475, 3.525, 2.49375, 0.25],
    [2.9, 2.475, 3.45, 2.5125, 0.15], [2.8, 2.4, 3.2, 2.4, 0.15],
  ],
};

/** How long the tangents of a quarter circle are, for a radius of 1. */
const TANGENT = 0.56;

const quarterCircle = ([radius, z]: number[]): Vector[] => [
  [radius, 0, z],
  [radius, -TANGENT * radius, z],
  [TANGENT * radius, -radius, z],
  [0, -radius, z],
];

const halfSection = ([x0, z0, x1, z1, bulge]: number[]): Vector[] => [
  [x0, 0, z0],
  [x0, -bulge, z0],
  [x1, -bulge, z1],
  [x1, 0, z1],
];

/** Each patch of a chain starts with the last row of the one before. */
function chained(rows: Vector[][]): Patch[] {
  return Array.from({ length: (rows.length - 1) / 3 }, (_, i) => rows.slice(3 * i, 3 * i + 4));
}

/** The patches and their mirror images, whose columns are reversed to keep the outside out. */
function withMirrorImages(patches: Patch[], axis: number): Patch[] {
  const mirror = (point: Vector): Vector => point.map((value, i) => (i === axis ? -value : value));
  return patches.flatMap((patch) => [patch, patch.map((row) => row.map(mirror).reverse())]);
}

export function teapotPatches(): Patch[] {
  const quarters = Object.values(PROFILES).flatMap((chain) => chained(chain.map(quarterCircle)));
  const halves = Object.values(TUBES).flatMap((chain) => chained(chain.map(halfSection)));
  return withMirrorImages([...withMirrorImages(quarters, 0), ...halves], 1);
}

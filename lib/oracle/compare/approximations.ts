/**
 * How far a triangle's colours may stray under the cheaper methods that OpenGL allows: colours
 * without perspective (section 3.5.1), and fog at the vertices or by either distance (3.10).
 */
import type { Context } from '../../index';
import { isOn, query } from './state';

export interface Corner {
  readonly eye: readonly number[];
  readonly color: readonly number[];
}

type Weights = readonly number[];
type FogFactor = (distance: number) => number;

/** The state that a triangle is drawn under. */
export interface View {
  readonly projection: readonly number[];
  readonly viewport: readonly number[];
  readonly size: readonly [width: number, height: number];
  readonly fog?: FogFactor;
}

const clamp = (value: number): number => Math.min(1, Math.max(0, value));
const mix = (weights: Weights, values: readonly number[]): number =>
  weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];

export function fogOf(gl: Context): FogFactor | undefined {
  if (!isOn(gl, 'FOG') || query(gl, 'FOG_COORD_SRC')[0] !== gl.FRAGMENT_DEPTH) return undefined;
  const [mode, density, start, end] = ['MODE', 'DENSITY', 'START', 'END'].map(
    (name) => query(gl, `FOG_${name}`)[0],
  );
  if (mode === gl.LINEAR) return (distance) => clamp((end - distance) / (end - start));
  return (distance) => Math.exp(-((density * distance) ** (mode === gl.EXP ? 1 : 2)));
}

function colorGap(corners: readonly Corner[], exact: Weights, flat: Weights): number {
  const gaps = corners[0].color.map((_, channel) => {
    const values = corners.map(({ color }) => color[channel]);
    const cheap = Math.min(Math.max(...values), Math.max(Math.min(...values), mix(flat, values)));
    return Math.abs(cheap - mix(exact, values));
  });
  return Math.max(...gaps);
}

function fogGap(corners: readonly Corner[], exact: Weights, flat: Weights, fog: FogFactor): number {
  const along = (axis: number): number[] => corners.map(({ eye }) => eye[axis]);
  const place = [0, 1, 2].map((axis) => mix(exact, along(axis)));
  const measures = [along(2).map(Math.abs), corners.map(({ eye }) => Math.hypot(...eye))];
  const byVertex = measures.flatMap((distances) =>
    [exact, flat].flatMap((weights) => [
      clamp(mix(weights, distances.map(fog))),
      fog(mix(weights, distances)),
    ]),
  );
  const own = fog(Math.abs(place[2]));
  return Math.max(...[fog(Math.hypot(...place)), ...byVertex].map((one) => Math.abs(one - own)));
}

/** Window x and y times w, and w. In this form a triangle needs no clipping. */
function homogeneous([x, y, z]: readonly number[], { projection, viewport }: View): number[] {
  const row = (at: number): number =>
    projection[at] * x + projection[at + 4] * y + projection[at + 8] * z + projection[at + 12];
  const w = row(3);
  const onAxis = (axis: number): number =>
    viewport[axis] * w + (viewport[axis + 2] * (row(axis) + w)) / 2;
  return [onAxis(0), onAxis(1), w];
}

function spanOf(points: readonly number[][], axis: number, size: number): [number, number] {
  if (points.some(([, , w]) => w <= 0)) return [0, size];
  const places = points.map((point) => point[axis] / point[2]);
  return [Math.max(0, Math.floor(Math.min(...places))), Math.min(size, Math.max(...places))];
}

/** Each pixel of a triangle, with the part of the full range that its colour may be off by. */
export function* strays(corners: readonly Corner[], view: View): Generator<[number, number]> {
  const points = corners.map(({ eye }) => homogeneous(eye, view));
  const sides = points.map((_, at) => {
    const [a, b] = [points[(at + 1) % 3], points[(at + 2) % 3]];
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  });
  const volume = mix(sides[0], points[0]);
  if (!volume) return;
  const [[left, right], [bottom, top]] = view.size.map((size, axis) => spanOf(points, axis, size));
  for (let y = bottom; y < top; y++) {
    for (let x = left; x < right; x++) {
      const overW = sides.map((side) => mix(side, [x + 0.5, y + 0.5, 1]) / volume);
      if (overW.some((weight) => weight < 0)) continue;
      const exact = overW.map((weight) => weight / (overW[0] + overW[1] + overW[2]));
      const flat = overW.map((weight, at) => weight * points[at][2]);
      const ofFog = view.fog ? fogGap(corners, exact, flat, view.fog) : 0;
      yield [y * view.size[0] + x, colorGap(corners, exact, flat) + ofFog || 0];
    }
  }
}

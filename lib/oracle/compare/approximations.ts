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

interface Fog {
  readonly factor: (distance: number) => number;
  readonly color: readonly number[];
}

/** The least and the most that may be added to each channel of a pixel, from -1 to 1. */
export interface Stray {
  readonly pixel: number;
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** The state that a triangle is drawn under. */
export interface View {
  readonly projection: readonly number[];
  readonly viewport: readonly number[];
  readonly size: readonly [width: number, height: number];
  readonly fog?: Fog;
  /** The signs of the areas that are culled. */
  readonly culled: readonly number[];
  /** Whether nothing but fog acts on the colours, so that it is known which way they stray. */
  readonly isPlain: boolean;
}

const clamp = (value: number): number => Math.min(1, Math.max(0, value));
const mix = (weights: Weights, values: readonly number[]): number =>
  weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];

export function fogOf(gl: Context): Fog | undefined {
  if (!isOn(gl, 'FOG') || query(gl, 'FOG_COORD_SRC')[0] !== gl.FRAGMENT_DEPTH) return undefined;
  const [mode, density, start, end] = ['MODE', 'DENSITY', 'START', 'END'].map(
    (name) => query(gl, `FOG_${name}`)[0],
  );
  const factor = (distance: number): number =>
    mode === gl.LINEAR
      ? clamp((end - distance) / (end - start))
      : Math.exp(-((density * distance) ** (mode === gl.EXP ? 1 : 2)));
  return { factor, color: query(gl, 'FOG_COLOR') };
}

/** The fog factor of this package, and then those of the other methods. */
function fogFactors(
  corners: readonly Corner[],
  ways: readonly Weights[],
  { factor }: Fog,
): number[] {
  const along = (axis: number): number[] => corners.map(({ eye }) => eye[axis]);
  const place = [0, 1, 2].map((axis) => mix(ways[0], along(axis)));
  const measures = [along(2).map(Math.abs), corners.map(({ eye }) => Math.hypot(...eye))];
  const byVertex = measures.flatMap((distances) =>
    ways.flatMap((weights) => [
      clamp(mix(weights, distances.map(factor))),
      factor(mix(weights, distances)),
    ]),
  );
  return [factor(Math.abs(place[2])), factor(Math.hypot(...place)), ...byVertex];
}

/** `ways` are a pixel's weights with perspective, and without. */
function strayAt(
  pixel: number,
  corners: readonly Corner[],
  ways: readonly Weights[],
  view: View,
): Stray {
  const { fog, isPlain } = view;
  const factors = fog ? fogFactors(corners, ways, fog) : [1];
  const ends = [Math.min(...factors), Math.max(...factors)];
  const colors = corners[0].color.map((_, channel) => {
    const values = corners.map(({ color }) => color[channel]);
    return ways.map((weights) =>
      Math.min(Math.max(...values), Math.max(Math.min(...values), mix(weights, values))),
    );
  });
  const ofColor = Math.max(...colors.map(([exact, flat]) => Math.abs(flat - exact)));
  const ofFog = Math.max(factors[0] - ends[0], ends[1] - factors[0]);
  const gaps = colors.map((values, channel) => {
    const isFogged = fog && channel < 3;
    if (!isPlain) return [-1, 1].map((sign) => sign * (ofColor + (isFogged ? ofFog : 0)));
    const fogged = (value: number, f: number): number =>
      isFogged ? f * value + (1 - f) * fog.color[channel] : value;
    return values.flatMap((value) =>
      ends.map((f) => fogged(value, f) - fogged(values[0], factors[0])),
    );
  });
  return {
    pixel,
    least: gaps.map((own) => Math.min(...own) || 0),
    most: gaps.map((own) => Math.max(...own) || 0),
  };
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
  const behind = points.filter(([, , w]) => w <= 0).length;
  if (behind > 0) return [0, behind < points.length ? size : 0];
  const places = points.map((point) => point[axis] / point[2]);
  return [Math.max(0, Math.floor(Math.min(...places))), Math.min(size, Math.max(...places))];
}

export function* strays(corners: readonly Corner[], view: View): Generator<Stray> {
  if (!view.fog && corners.every(({ color }) => String(color) === String(corners[0].color))) return;
  const points = corners.map(({ eye }) => homogeneous(eye, view));
  const sides = points.map((_, at) => {
    const [a, b] = [points[(at + 1) % 3], points[(at + 2) % 3]];
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  });
  const volume = mix(sides[0], points[0]);
  if (!volume || view.culled.includes(Math.sign(volume))) return;
  const [[left, right], [bottom, top]] = view.size.map((size, axis) => spanOf(points, axis, size));
  for (let y = bottom; y < top; y++) {
    for (let x = left; x < right; x++) {
      const overW = sides.map((side) => mix(side, [x + 0.5, y + 0.5, 1]) / volume);
      if (overW.some((weight) => weight < 0)) continue;
      const exact = overW.map((weight) => weight / (overW[0] + overW[1] + overW[2]));
      const flat = overW.map((weight, at) => weight * points[at][2]);
      yield strayAt(y * view.size[0] + x, corners, [exact, flat], view);
    }
  }
}

import { clamp, type Group, OPEN, sequence, wrap } from './picture';

/** One level of a texture. `size` leaves out the border, and `texels` include it. */
export interface Level {
  readonly size: readonly number[];
  readonly border: number;
  readonly texels: readonly Group[];
}

/** The parameters of a texture, under the names of their constants without `TEXTURE_`. */
export interface Sampling {
  readonly MIN_FILTER: string;
  readonly MAG_FILTER: string;
  readonly WRAP_S: string;
  readonly WRAP_T: string;
  readonly WRAP_R: string;
  readonly BORDER_COLOR: Group;
  readonly MIN_LOD: number;
  readonly MAX_LOD: number;
  readonly LOD_BIAS: number;
  readonly BASE_LEVEL: number;
  readonly MAX_LEVEL: number;
}

// prettier-ignore
export const INITIAL_SAMPLING: Sampling = {
  MIN_FILTER: 'NEAREST_MIPMAP_LINEAR', MAG_FILTER: 'LINEAR', WRAP_S: 'REPEAT', WRAP_T: 'REPEAT',
  WRAP_R: 'REPEAT', BORDER_COLOR: [0, 0, 0, 0], MIN_LOD: -1000, MAX_LOD: 1000, LOD_BIAS: 0,
  BASE_LEVEL: 0, MAX_LEVEL: 1000,
};

/** A coordinate this near the edge of a texel may fall either side. */
const TIE_MARGIN = 0.02;

/** Section 3.8.7. */
function wrapped(coordinate: number, mode: string, size: number): number {
  const within = (margin: number, value = coordinate): number =>
    Math.min(1 - margin, Math.max(margin, value));
  const fraction = coordinate - Math.floor(coordinate);
  if (mode === 'REPEAT') return fraction;
  if (mode === 'CLAMP') return clamp(coordinate);
  if (mode === 'CLAMP_TO_BORDER') return within(-0.5 / size);
  if (mode === 'CLAMP_TO_EDGE') return within(0.5 / size);
  return within(0.5 / size, wrap(coordinate, 2) ? 1 - fraction : fraction);
}

/** The texels along one axis that a filter takes, each with its weight. */
function taps(coordinate: number, mode: string, size: number, isLinear: boolean): number[][] {
  const place = wrapped(coordinate, mode, size) * size;
  if (!isLinear) {
    const isTie = Math.abs(coordinate * size - Math.round(coordinate * size)) < TIE_MARGIN;
    const texel = mode === 'CLAMP' ? Math.min(size - 1, Math.floor(place)) : Math.floor(place);
    return [[texel, isTie && size > 1 ? OPEN : 1]];
  }
  const first = Math.floor(place - 0.5);
  const share = place - 0.5 - first;
  const index = (texel: number): number => (mode === 'REPEAT' ? wrap(texel, size) : texel);
  return [
    [index(first), 1 - share],
    [index(first + 1), share],
  ];
}

function mixed(one: Group, other: Group, share: number): Group {
  return one.map((value, at) => (1 - share) * value + share * other[at]);
}

function filtered(
  { size, border, texels }: Level,
  coordinates: Group,
  sampling: Sampling,
  filter: string,
): Group {
  const wraps = [sampling.WRAP_S, sampling.WRAP_T, sampling.WRAP_R];
  const along = (axis: number, offset: number): Group => {
    if (axis < 0) return Number.isNaN(offset) ? sampling.BORDER_COLOR : texels[offset];
    const parts = taps(coordinates[axis], wraps[axis], size[axis], filter.startsWith('LINEAR')).map(
      ([texel, weight]) => {
        const isStored = texel >= -border && texel < size[axis] + border;
        const next = isStored ? offset * (size[axis] + 2 * border) + texel + border : NaN;
        return along(axis - 1, next).map((value) => weight * value);
      },
    );
    return sequence(4, (at) => parts.reduce((sum, part) => sum + part[at], 0));
  };
  return along(size.length - 1, 0);
}

/** Sections 3.8.8 and 3.8.9. `scale` is in texels of the base level for each pixel. */
export function sampled(
  levels: readonly Level[],
  coordinates: Group,
  scale: number,
  sampling: Sampling,
): Group {
  const { MIN_FILTER, MAG_FILTER, BASE_LEVEL } = sampling;
  const at = (level: number, filter: string): Group =>
    filtered(levels[level], coordinates, sampling, filter);
  const detail = Math.min(
    sampling.MAX_LOD,
    Math.max(sampling.MIN_LOD, Math.log2(scale) + sampling.LOD_BIAS),
  );
  const turningPoint = MAG_FILTER === 'LINEAR' && MIN_FILTER.startsWith('NEAREST_') ? 0.5 : 0;
  if (detail <= turningPoint) return at(BASE_LEVEL, MAG_FILTER);
  if (!MIN_FILTER.includes('MIPMAP')) return at(BASE_LEVEL, MIN_FILTER);
  const last = Math.min(levels.length - 1, sampling.MAX_LEVEL);
  const level = Math.min(last, BASE_LEVEL + detail);
  if (MIN_FILTER.endsWith('NEAREST')) return at(Math.ceil(level - 0.5), MIN_FILTER);
  return mixed(at(Math.floor(level), MIN_FILTER), at(Math.ceil(level), MIN_FILTER), level % 1);
}

import { channelsOf } from './formats';
import { type Group, groupAt, OPEN, type Picture, pictureOf } from './picture';
import type { PixelState, StoredImage } from './state';

/** The filter of a target; that of `SEPARABLE_2D` is its row times its column. */
function filterOf(target: string, state: PixelState): StoredImage {
  const filter = state.images.get(target);
  if (!filter) throw new Error(`the model needs a filter for ${target}`);
  const column = state.images.get(`${target} column`)?.picture.groups;
  if (!column) return filter;
  const row = filter.picture.groups;
  const picture = pictureOf(row.length, column.length, (x, y) =>
    row[x].map((weight, at) => weight * column[y][at]),
  );
  return { ...filter, picture };
}

export function convolve(source: Picture, target: string, state: PixelState): Picture {
  const { internalFormat, picture: filter } = filterOf(target, state);
  const mode = state.borderModes.get(target) ?? 'REDUCE';
  const reduce = mode === 'REDUCE';
  const border = state.vector(target, 'CONVOLUTION_BORDER_COLOR');
  const within = (at: number, size: number): number =>
    mode === 'REPLICATE_BORDER' ? Math.min(size - 1, Math.max(0, at)) : at;
  const sample = (x: number, y: number): Group =>
    groupAt(source, within(x, source.width), within(y, source.height)) ?? border;
  const left = reduce ? 0 : filter.width >> 1;
  const below = reduce ? 0 : filter.height >> 1;
  const width = reduce ? Math.max(0, source.width - filter.width + 1) : source.width;
  const height = reduce ? Math.max(0, source.height - filter.height + 1) : source.height;
  return pictureOf(width, height, (x, y) =>
    channelsOf(internalFormat).map((channel, at) => {
      // A channel that the filter lacks passes through; from where, in a reduced image, is open.
      if (channel === undefined) return reduce ? OPEN : sample(x, y)[at];
      return filter.groups.reduce((sum, weights, tap) => {
        const tapX = x + (tap % filter.width) - left;
        const tapY = y + Math.floor(tap / filter.width) - below;
        return sum + weights[channel] * sample(tapX, tapY)[at];
      }, 0);
    }),
  );
}

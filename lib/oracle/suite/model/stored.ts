import type { OutputArray } from '../case';
import { queried } from './formats';
import { pack, type Packing } from './pack';
import { OPEN } from './picture';
import type { PixelState, StoredImage } from './state';

/** The array that the query of a colour table, filter, histogram or minmax table must leave. */
export function expectedContents(
  state: PixelState,
  target: string,
  format: string,
  type: string,
): OutputArray {
  const { internalFormat, picture } = contentsOf(state, target);
  const { width, height } = picture;
  // For a missing alpha, table 6.1 gives 1 and the reference pages give 0.
  const groups = picture.groups.map((group) => queried(group, internalFormat, OPEN));
  const packing: Packing =
    target === 'HISTOGRAM' ? { precision: 0, counts: true } : { precision: 1 / 255 };
  return pack(groups, { width, height, format, type }, state.modes('PACK'), {
    ...packing,
    isStored: true,
  });
}

function contentsOf(state: PixelState, target: string): StoredImage {
  const image = state.images.get(target);
  if (image) return image;
  const statistic = state.statistics.get(target);
  if (!statistic) throw new Error(`the model holds nothing for ${target}`);
  const { internalFormat, groups } = statistic;
  return { internalFormat, picture: { width: groups.length, height: 1, groups } };
}

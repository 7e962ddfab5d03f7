import { constants as c } from '../../generated/constants';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';
import type { Leeway } from './leeway';

/** A sample this near the border of two source pixels may take either. */
const TIE = 1 / 64;

interface Axis {
  /** The pixels that are written. */
  readonly first: number;
  readonly end: number;
  /** The source pixel that one of them takes, or NaN where that is open. */
  sourceOf(pixel: number): number;
}

function axisOf(
  [from, to]: number[],
  [start, stop]: number[],
  sides: number[],
  isLinear: boolean,
): Axis {
  const [sourceSide, side] = sides;
  const [low, high] = [Math.max(0, Math.min(from, to)), Math.min(sourceSide, Math.max(from, to))];
  const scale = (to - from) / (stop - start);
  const isFiltered = isLinear && Math.abs(scale) !== 1;
  return {
    first: Math.max(0, Math.min(start, stop)),
    end: Math.min(side, Math.max(start, stop)),
    sourceOf(pixel: number): number {
      const place = from + (pixel + 0.5 - start) * scale;
      // Whether a filter reaches beyond the source rectangle is not laid down.
      const margin = isFiltered ? 0.5 : 0;
      const isTie = !isFiltered && Math.abs(place - Math.round(place)) < TIE;
      return place < low + margin || place > high - margin || isTie ? NaN : Math.floor(place);
    },
  };
}

/** Takes in a `blitFramebuffer` before it is made. */
export function allowForBlit([, ...values]: Call, source: Leeway, leeway: Leeway): void {
  const [x0, y0, x1, y1, toX0, toY0, toX1, toY1, mask, filter] = values.map(numberOf);
  const isLinear = filter === c.LINEAR;
  const columns = axisOf([x0, x1], [toX0, toX1], [source.size.width, leeway.size.width], isLinear);
  const rows = axisOf([y0, y1], [toY0, toY1], [source.size.height, leeway.size.height], isLinear);
  const resolves = source.size.samples > 0;
  // Colours that could be looked at have been made equal.
  const inherited = resolves || mask !== c.COLOR_BUFFER_BIT ? source.open.slice() : undefined;
  const overlaps = (...ends: number[]): boolean =>
    Math.min(ends[0], ends[1]) < Math.max(ends[2], ends[3]) &&
    Math.min(ends[2], ends[3]) < Math.max(ends[0], ends[1]);
  const isUndefined =
    source === leeway && overlaps(x0, x1, toX0, toX1) && overlaps(y0, y1, toY0, toY1);
  for (let y = rows.first; y < rows.end; y++) {
    for (let x = columns.first; x < columns.end; x++) {
      const from = rows.sourceOf(y) * source.size.width + columns.sourceOf(x);
      if (isUndefined || Number.isNaN(from) || inherited?.[from])
        leeway.open[y * leeway.size.width + x] = 1;
    }
  }
  leeway.roundings = Math.max(
    leeway.roundings,
    (resolves ? source.roundings : 1) + Number(isLinear || resolves),
  );
  leeway.isLoose ||= resolves;
  leeway.isColorOpen ||= resolves && source.isColorOpen;
}

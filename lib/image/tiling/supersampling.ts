// Supersampling draws the picture many times, each moved by a fraction of a pixel, and averages.
// Unlike a larger picture scaled down, that keeps the sizes of lines, points, bitmaps and text.
import { expectInteger } from '../../arguments/expect';
import type { Axes } from './tile-grid';

export const MOST_SUPERSAMPLING = 8;
/** A sample nearer than this to a pixel's edge would miss shapes that end there. */
const MESA_SUBPIXEL = 1 / 256;

export function expectSupersample(where: string, value: unknown = 1): number {
  return expectInteger(where, 'supersample', value, 1, MOST_SUPERSAMPLING);
}

/** One offset in each cell of a grid, no two in the same row or column of the finer grid. */
export function sampleOffsets(side: number, multisamples: number): Axes<number>[] {
  // A multisampled pixel has its samples spread already, so only the gaps between them are left.
  const spread = 1 / Math.max(multisamples, 1);
  const farthest = spread / 2 - MESA_SUBPIXEL;
  const offset = (cell: number, within: number): number => {
    const exact = spread * ((cell + (within + 0.5) / side) / side - 0.5);
    return Math.max(-farthest, Math.min(exact, farthest));
  };
  return Array.from({ length: side * side }, (_, i) => {
    const [column, row] = [i % side, Math.floor(i / side)];
    return [offset(column, row), offset(row, side - 1 - column)];
  });
}

export class Average {
  private readonly sums: Uint16Array;
  private last: Uint8Array = new Uint8Array(0);
  private count = 0;

  /** With `unpremultiplies`, it takes RGBA as it is stored, and gives straight alpha. */
  constructor(
    length: number,
    private readonly unpremultiplies: boolean,
  ) {
    this.sums = new Uint16Array(length);
  }

  add(values: Uint8Array): void {
    const { sums, unpremultiplies } = this;
    for (let i = 0; i < sums.length; i++) {
      // The colour of a transparent background must not tint the edges.
      if (!unpremultiplies || values[i | 3] > 0) sums[i] += values[i];
    }
    this.last = values;
    this.count++;
  }

  /** Overwrites the values that were added last. */
  finish(): Uint8Array {
    const { sums, last, count, unpremultiplies } = this;
    for (let i = 0; i < sums.length; i++) {
      const alphaSum = sums[i | 3];
      if (!unpremultiplies || i % 4 === 3) last[i] = Math.round(sums[i] / count);
      else if (alphaSum > 0) last[i] = Math.min(255, Math.round((255 * sums[i]) / alphaSum));
    }
    return last;
  }
}

// Filtering mixes in the colours of transparent texels, which shows as a halo around a cut-out.
import type { Image } from '..';
import { boxTaps } from '../glu/resample';

export function isOpaque({ data }: Image): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

export function premultiply({ data }: Image): void {
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = Math.round((data[i] * data[at + 3]) / 255);
  }
}

/** Gives each transparent texel that touches visible ones their colour. */
export function bleed({ width, height, data }: Image, repeats: boolean): void {
  const inside = (at: number, size: number): number =>
    repeats ? (at + size) % size : Math.min(Math.max(at, 0), size - 1);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 4 * (y * width + x);
      if (data[at + 3] > 0) continue;
      let red = 0;
      let green = 0;
      let blue = 0;
      let total = 0;
      for (let row = y - 1; row <= y + 1; row++) {
        const rowStart = inside(row, height) * width;
        for (let column = x - 1; column <= x + 1; column++) {
          const from = 4 * (rowStart + inside(column, width));
          const alpha = data[from + 3];
          red += alpha * data[from];
          green += alpha * data[from + 1];
          blue += alpha * data[from + 2];
          total += alpha;
        }
      }
      if (total === 0) continue;
      data[at] = Math.round(red / total);
      data[at + 1] = Math.round(green / total);
      data[at + 2] = Math.round(blue / total);
    }
  }
}

/** Too little to show beside a visible texel, but where none is visible the colours stay. */
const WEIGHT_OF_TRANSPARENT = 1e-6;

/** The next mipmap level, in which each texel's colour counts as much as its alpha. */
export function halve(source: Image): Image {
  const [width, height] = [source.width, source.height].map((side) => Math.max(side >> 1, 1));
  const [columns, rows] = [boxTaps(source.width, width), boxTaps(source.height, height)];
  const data = new Uint8Array(4 * width * height);
  const texels = source.data;
  let at = 0;
  for (const rowTaps of rows) {
    for (const columnTaps of columns) {
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (const row of rowTaps) {
        for (const column of columnTaps) {
          const from = 4 * (row.index * source.width + column.index);
          const weight = row.weight * column.weight * (texels[from + 3] || WEIGHT_OF_TRANSPARENT);
          red += weight * texels[from];
          green += weight * texels[from + 1];
          blue += weight * texels[from + 2];
          alpha += weight;
        }
      }
      data[at++] = Math.round(red / alpha);
      data[at++] = Math.round(green / alpha);
      data[at++] = Math.round(blue / alpha);
      data[at++] = Math.round(alpha);
    }
  }
  return { width, height, channels: 4, data };
}

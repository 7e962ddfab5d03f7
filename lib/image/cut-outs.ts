// Filtering mixes in the colours of transparent texels, which shows as a halo around a cut-out.
import type { Image } from '..';
import { boxTaps } from '../glu/resample';

export function isOpaque({ data }: Image): boolean {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 255) return false;
  return true;
}

/**
 * Whether the image is surely a cut-out: something on transparent black. Data has values where its
 * fourth channel is 0, and colours that never exceed a partial alpha may be premultiplied already.
 */
export function isCutOut({ data }: Image): boolean {
  let [hasTransparent, hasPartial, isStraight] = [false, false, false];
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 255) continue;
    const exceedsAlpha = Math.max(data[at], data[at + 1], data[at + 2]) > alpha;
    if (alpha === 0 && exceedsAlpha) return false;
    hasTransparent ||= alpha === 0;
    hasPartial ||= alpha > 0;
    isStraight ||= exceedsAlpha;
  }
  return hasTransparent && (isStraight || !hasPartial);
}

export function premultiply({ data }: Image): void {
  for (let at = 0; at < data.length; at += 4) {
    for (let i = at; i < at + 3; i++) data[i] = Math.round((data[i] * data[at + 3]) / 255);
  }
}

const UNREACHED = 255;

/** Gives a function that lists the 3×3 texels around one, always in the same array. */
function neighbourhoods({ width, height }: Image, repeats: boolean): (of: number) => Int32Array {
  const texels = new Int32Array(9);
  const inside = (at: number, size: number): number =>
    repeats ? (at + size) % size : Math.min(Math.max(at, 0), size - 1);
  return (texel) => {
    const x = texel % width;
    const y = (texel - x) / width;
    const left = inside(x - 1, width);
    const right = inside(x + 1, width);
    for (let row = 0; row < 3; row++) {
      const start = inside(y + row - 1, height) * width;
      texels[3 * row] = start + left;
      texels[3 * row + 1] = start + x;
      texels[3 * row + 2] = start + right;
    }
    return texels;
  };
}

/** Spreads visible colours, ring by ring, into the transparent texels up to `reach` away. */
export function bleed(image: Image, reach: number, repeats: boolean): void {
  const { data } = image;
  const around = neighbourhoods(image, repeats);
  const rings = new Uint8Array(data.length / 4);
  for (let texel = 0; texel < rings.length; texel++) {
    if (data[4 * texel + 3] === 0) rings[texel] = UNREACHED;
  }

  function fill(texel: number, ring: number): void {
    const neighbours = around(texel);
    for (let channel = 0; channel < 3; channel++) {
      let [sum, total] = [0, 0];
      for (const other of neighbours) {
        const weight = rings[other] < ring ? data[4 * other + 3] || 1 : 0;
        sum += weight * data[4 * other + channel];
        total += weight;
      }
      data[4 * texel + channel] = Math.round(sum / total);
    }
  }

  function forEachIn(ring: number, visit: (texel: number, ring: number) => void): void {
    for (let texel = 0; texel < rings.length; texel++)
      if (rings[texel] === ring) visit(texel, ring);
  }

  for (let ring = 1; ring <= reach; ring++) {
    forEachIn(ring - 1, (texel) => {
      const neighbours = around(texel);
      for (let i = 0; i < 9; i++)
        if (rings[neighbours[i]] === UNREACHED) rings[neighbours[i]] = ring;
    });
    forEachIn(ring, fill);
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

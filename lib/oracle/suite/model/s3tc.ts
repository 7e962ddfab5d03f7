import { type Group, type Picture, pictureOf, sequence } from './picture';

export const S3TC_FORMATS = [
  'RGB_S3TC_DXT1',
  'RGBA_S3TC_DXT1',
  'RGBA_S3TC_DXT3',
  'RGBA_S3TC_DXT5',
].map((name) => `COMPRESSED_${name}_EXT`);

export const blockSizeOf = (format: string): number => (format.includes('DXT1') ? 8 : 16);

/** The field with this index, where fields of one width fill the bytes from the lowest bit on. */
function field(bytes: readonly number[], width: number, index: number): number {
  const bits = sequence(width, (bit) => width * index + bit);
  return bits.reduce((sum, at, bit) => sum + (((bytes[at >> 3] >> (at & 7)) & 1) << bit), 0);
}

const between = (one: number, other: number, share: number): number => one + share * (other - one);

function colorOf(format: string, block: readonly number[], texel: number): Group {
  const ends = [0, 1].map((end) => field(block, 16, end));
  const [first, last] = ends.map((end) => [
    (end >> 11) / 31,
    ((end >> 5) & 63) / 63,
    (end & 31) / 31,
  ]);
  const code = field(block.slice(4), 2, texel);
  const hasBlack = format.includes('DXT1') && ends[0] <= ends[1];
  if (hasBlack && code === 3) return [0, 0, 0, format.includes('RGBA') ? 0 : 1];
  const share = [0, 1, hasBlack ? 1 / 2 : 1 / 3, 2 / 3][code];
  return [...first.map((value, at) => between(value, last[at], share)), 1];
}

function interpolatedAlpha([first, last, ...codes]: readonly number[], texel: number): number {
  const code = field(codes, 3, texel);
  if (first <= last && code >= 6) return code - 6;
  return between(first, last, code < 2 ? code : (code - 1) / (first > last ? 7 : 5)) / 255;
}

export function decoded(
  format: string,
  data: readonly number[],
  width: number,
  height: number,
): Picture {
  const size = blockSizeOf(format);
  return pictureOf(width, height, (x, y) => {
    const start = size * ((y >> 2) * Math.ceil(width / 4) + (x >> 2));
    const block = data.slice(start, start + size);
    const texel = 4 * (y & 3) + (x & 3);
    const color = colorOf(format, block.slice(-8), texel);
    if (size === 8) return color;
    return color.with(
      3,
      format.includes('DXT3') ? field(block, 4, texel) / 15 : interpolatedAlpha(block, texel),
    );
  });
}

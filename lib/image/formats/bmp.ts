import type { Image } from '../..';
import { rowStride } from '../../pixels/types';
import { type BmpHeader, readBmpHeader } from './bmp-header';
import { expectLength, type Format, ignoreEmptyAlpha, toByte } from './format';

/** Stores a pixel as the file has it: an index or packed fields, in the file's order of rows. */
type Store = (x: number, row: number, value: number) => void;

const [END_OF_ROW, END_OF_IMAGE, MOVE] = [0, 1, 2];

function storeInto({ data }: Image, header: BmpHeader): Store {
  const { width, height, isTopDown, palette } = header;
  const offsetOf = (x: number, row: number): number =>
    4 * ((isTopDown ? row : height - 1 - row) * width + x);
  if (header.bits <= 8) {
    return (x, row, index) => {
      const colour = palette[index];
      if (!colour) throw new Error(`the palette of the BMP has no colour ${index}`);
      const at = offsetOf(x, row);
      for (let channel = 0; channel < 3; channel++) data[at + channel] = colour[channel];
      data[at + 3] = 255;
    };
  }
  const fields = header.masks
    .map((mask, channel) => ({ channel, mask, shift: 31 - Math.clz32(mask & -mask) }))
    .filter(({ mask }) => mask !== 0);
  return (x, row, value) => {
    const at = offsetOf(x, row);
    for (const { channel, mask, shift } of fields) {
      data[at + channel] = toByte((value & mask) >>> shift, mask >>> shift);
    }
  };
}

/** The nth of the values that start at `start`. Those shorter than a byte fill it from the top. */
function valueAt(file: Buffer, start: number, nth: number, bits: number): number {
  if (bits >= 8) return file.readUIntLE(start + (nth * bits) / 8, bits / 8);
  const bit = nth * bits;
  return (file[start + Math.floor(bit / 8)] >> (8 - bits - (bit % 8))) & ((1 << bits) - 1);
}

function readRows(file: Buffer, { width, height, bits, pixelsAt }: BmpHeader, store: Store): void {
  const stride = rowStride(width, bits / 8, 4);
  // The last row's padding is often left out.
  expectLength(file, pixelsAt + (height - 1) * stride + Math.ceil((width * bits) / 8));
  for (let row = 0; row < height; row++) {
    const start = pixelsAt + row * stride;
    for (let x = 0; x < width; x++) store(x, row, valueAt(file, start, x, bits));
  }
}

function readRuns(file: Buffer, { width, height, bits, pixelsAt }: BmpHeader, store: Store): void {
  // Some encoders write a row's padding as pixels.
  const paddedWidth = (rowStride(width, bits / 8, 4) * 8) / bits;
  let [at, x, row] = [pixelsAt, 0, 0];
  const take = (bytes: number): number => {
    expectLength(file, (at += bytes));
    return at - bytes;
  };
  const put = (count: number, start: number, period: number): void => {
    if (x + count > paddedWidth) throw new Error('a run of the BMP is longer than its row');
    for (let i = 0; i < count; i++, x++) {
      if (x < width) store(x, row, valueAt(file, start, i % period, bits));
    }
  };
  while (row < height - 1 || (row < height && x < width)) {
    const pair = take(2);
    const [count, code] = [file[pair], file[pair + 1]];
    if (count > 0) put(count, pair + 1, 8 / bits);
    else if (code === END_OF_IMAGE) return;
    else if (code === END_OF_ROW) [x, row] = [0, row + 1];
    else if (code === MOVE) [x, row] = [x + file[take(1)], row + file[take(1)]];
    else put(code, take(rowStride(code, bits / 8, 2)), code);
  }
}

export const bmp: Format = {
  recognises: (file) => file.toString('latin1', 0, 2) === 'BM',
  decode(file, makeImage) {
    const header = readBmpHeader(file);
    const image = makeImage(header.width, header.height);
    if (header.isRunLength) {
      // The pixels that the runs skip are transparent.
      image.data.fill(0);
      readRuns(file, header, storeInto(image, header));
    } else {
      readRows(file, header, storeInto(image, header));
      ignoreEmptyAlpha(image);
    }
    return image;
  },
};

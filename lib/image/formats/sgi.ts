// SGI's .rgb, .rgba, .bw and .sgi: a plane for each channel, with rows from the bottom up.
import { expectLength, type Format, storeChannel, toByte } from './format';

const MAGIC = 474;
const HEADER = 512;

function sampleAt(file: Buffer, at: number, bytes: number): number {
  expectLength(file, at + bytes);
  return bytes === 1 ? file[at] : file.readUInt16BE(at);
}

function readPlainRow(file: Buffer, start: number, bytes: number, row: Uint16Array): void {
  for (let x = 0; x < row.length; x++) row[x] = sampleAt(file, start + x * bytes, bytes);
}

function readRuns(file: Buffer, start: number, bytes: number, row: Uint16Array): void {
  for (let x = 0, at = start; x < row.length;) {
    const packet = sampleAt(file, at, bytes);
    const count = packet & 0x7f;
    if (count === 0 || x + count > row.length) {
      throw new Error('the runs of the SGI image do not add up to a row');
    }
    const step = packet & 0x80 ? bytes : 0;
    for (let i = 0; i < count; i++) row[x++] = sampleAt(file, at + bytes + i * step, bytes);
    at += 2 * bytes + (count - 1) * step;
  }
}

export const sgi: Format = {
  recognises: (file) => file.length >= 2 && file.readUInt16BE(0) === MAGIC,
  decode(file, makeImage) {
    expectLength(file, HEADER);
    const [storage, bytes, dimensions] = [file[2], file[3], file.readUInt16BE(4)];
    const width = file.readUInt16BE(6);
    const height = dimensions === 1 ? 1 : file.readUInt16BE(8);
    const channels = dimensions < 3 ? 1 : file.readUInt16BE(10);
    if (storage > 1 || bytes < 1 || bytes > 2 || channels < 1 || channels > 4) {
      const form = `storage ${storage} and ${channels} channels of ${bytes} bytes`;
      throw new Error(`an SGI image with ${form} is not supported`);
    }
    if (file.readUInt32BE(104) !== 0) {
      throw new Error('an SGI image with a colour map is not supported');
    }
    const image = makeImage(width, height);
    const [row, largest] = [new Uint16Array(width), 256 ** bytes - 1];
    for (let nth = 0; nth < channels * height; nth++) {
      if (storage === 0) readPlainRow(file, HEADER + nth * width * bytes, bytes, row);
      else {
        expectLength(file, HEADER + 4 * nth + 4);
        readRuns(file, file.readUInt32BE(HEADER + 4 * nth), bytes, row);
      }
      const [channel, first] = [Math.floor(nth / height), (height - 1 - (nth % height)) * width];
      for (let x = 0; x < width; x++) {
        storeChannel(image.data, first + x, channel, channels, toByte(row[x], largest));
      }
    }
    return image;
  },
};

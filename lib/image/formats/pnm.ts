// Netpbm's PBM, PGM and PPM. P1 to P3 hold decimal text, and P4 to P6 bytes.
import { expectLength, type Format, storeChannel, toByte } from './format';

const [HASH, ZERO, LINE_FEED, RETURN] = Buffer.from('#0\n\r');
const isSpace = (byte: number): boolean => byte === 32 || (byte >= 9 && byte <= 13);
const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;

class TextReader {
  private at = 2;

  constructor(private readonly file: Buffer) {}

  private skipComment(): void {
    const { file } = this;
    if (file[this.at] !== HASH) return;
    while (this.at < file.length && file[this.at] !== LINE_FEED && file[this.at] !== RETURN) {
      this.at++;
    }
  }

  number(mostDigits = Infinity): number {
    const { file } = this;
    for (this.skipComment(); isSpace(file[this.at]); this.skipComment()) this.at++;
    expectLength(file, this.at + 1);
    if (!isDigit(file[this.at])) throw new Error(`byte ${this.at} should start a number`);
    let value = 0;
    for (let digits = 0; digits < mostDigits && isDigit(file[this.at]); digits++) {
      value = 10 * value + file[this.at++] - ZERO;
    }
    return value;
  }

  /** The `length` bytes after the header, which ends with one white space. */
  raster(length: number): Buffer {
    const { file } = this;
    this.skipComment();
    // A header written as text on Windows ends with two, which only the file's length can tell.
    const endsWithBoth =
      file[this.at] === RETURN &&
      file[this.at + 1] === LINE_FEED &&
      file.length >= this.at + 2 + length;
    const start = this.at + (endsWithBoth ? 2 : 1);
    expectLength(file, start + length);
    return file.subarray(start);
  }
}

type ReadSample = (nth: number) => number;

/** In a PBM, 1 is black. */
function bitReader(text: TextReader, isText: boolean, width: number, height: number): ReadSample {
  if (isText) return () => text.number(1) ^ 1;
  const stride = Math.ceil(width / 8);
  const raster = text.raster(stride * height);
  return (nth) => {
    const x = nth % width;
    return (~raster[Math.floor(nth / width) * stride + (x >> 3)] >> (7 - (x & 7))) & 1;
  };
}

function valueReader(text: TextReader, isText: boolean, count: number, most: number): ReadSample {
  if (isText) return () => text.number();
  const raster = text.raster(most > 255 ? 2 * count : count);
  return most > 255 ? (nth) => raster.readUInt16BE(2 * nth) : (nth) => raster[nth];
}

export const pnm: Format = {
  recognises: (file) => /^P[1-6][\s#]/.test(file.toString('latin1', 0, 3)),
  decode(file, makeImage) {
    const kind = file[1] - ZERO;
    const [isText, isBitmap, channels] = [kind <= 3, kind % 3 === 1, kind % 3 === 0 ? 3 : 1];
    const text = new TextReader(file);
    const [width, height, most] = [text.number(), text.number(), isBitmap ? 1 : text.number()];
    if (most < 1 || most > 65535) throw new Error(`the largest value cannot be ${most}`);
    const image = makeImage(width, height);
    const readSample = isBitmap
      ? bitReader(text, isText, width, height)
      : valueReader(text, isText, width * height * channels, most);
    for (let pixel = 0, nth = 0; pixel < width * height; pixel++) {
      for (let channel = 0; channel < channels; channel++) {
        const value = readSample(nth++);
        if (value > most) throw new Error(`a sample of ${value} is above the largest, ${most}`);
        storeChannel(image.data, pixel, channel, channels, toByte(value, most));
      }
    }
    return image;
  },
};

import { expectLength, type Format, ignoreEmptyAlpha, toByte } from './format';

const HEADER = 18;
const [MAPPED, COLOUR, GREY, RUN_LENGTH] = [1, 2, 3, 8];
const COLOUR_DEPTHS = [15, 16, 24, 32];
const DEPTHS_OF: Record<number, number[] | undefined> = {
  [MAPPED]: [8, 16],
  [COLOUR]: COLOUR_DEPTHS,
  [GREY]: [8, 16],
};
const [ALPHA_BITS, RIGHT_TO_LEFT, TOP_DOWN, INTERLEAVED] = [0x0f, 0x10, 0x20, 0xc0];

/** Reads the pixel that starts at a byte of the file, as RGBA with red in the lowest byte. */
type ReadPixel = (at: number) => number;

const pack = (red: number, green: number, blue: number, alpha: number): number =>
  red | (green << 8) | (blue << 16) | (alpha << 24);

function colourReader(file: Buffer, bits: number): ReadPixel {
  if (bits > 16) {
    return (at) => pack(file[at + 2], file[at + 1], file[at], bits === 32 ? file[at + 3] : 255);
  }
  const hasAlpha = bits === 16 && (file[17] & ALPHA_BITS) > 0;
  return (at) => {
    const value = file.readUInt16LE(at);
    const field = (shift: number): number => toByte((value >> shift) & 31, 31);
    return pack(field(10), field(5), field(0), hasAlpha && value < 0x8000 ? 0 : 255);
  };
}

/** The way to read a pixel, and where the first one is. */
function pixelReader(file: Buffer): [ReadPixel, number] {
  const [kind, bits, entryBits] = [file[2] & ~RUN_LENGTH, file[16], file[7]];
  const [firstIndex, entries] = [file.readUInt16LE(3), file[1] ? file.readUInt16LE(5) : 0];
  const [mapAt, entryBytes] = [HEADER + file[0], Math.ceil(entryBits / 8)];
  const pixelsAt = mapAt + entries * entryBytes;
  if (kind === COLOUR) return [colourReader(file, bits), pixelsAt];
  if (kind === GREY) {
    return [(at) => pack(file[at], file[at], file[at], bits === 16 ? file[at + 1] : 255), pixelsAt];
  }
  if (!COLOUR_DEPTHS.includes(entryBits)) {
    throw new Error(`a TGA whose palette has colours of ${entryBits} bits is not supported`);
  }
  const readEntry = colourReader(file, entryBits);
  const readIndexed: ReadPixel = (at) => {
    const index = file.readUIntLE(at, bits / 8);
    const entry = index - firstIndex;
    if (entry < 0 || entry >= entries) {
      throw new Error(`the palette of the TGA has no colour ${index}`);
    }
    return readEntry(mapAt + entry * entryBytes);
  };
  return [readIndexed, pixelsAt];
}

export const tga: Format = {
  // The format has no signature, but no other that we read starts with such a header.
  recognises: (file) =>
    file.length >= HEADER &&
    file[1] <= 1 &&
    Boolean(DEPTHS_OF[file[2] & ~RUN_LENGTH]?.includes(file[16])),

  decode(file, makeImage) {
    const [width, height, descriptor] = [file.readUInt16LE(12), file.readUInt16LE(14), file[17]];
    if (descriptor & INTERLEAVED) throw new Error('a TGA with interleaved rows is not supported');
    const [readPixel, pixelsAt] = pixelReader(file);
    const image = makeImage(width, height);
    const output = new DataView(image.data.buffer);
    const [pixelBytes, total] = [Math.ceil(file[16] / 8), width * height];
    const isRunLength = (file[2] & RUN_LENGTH) > 0;

    for (let at = pixelsAt, done = 0; done < total;) {
      const packet = isRunLength ? file[at++] : 0;
      const count = Math.min(isRunLength ? (packet & 0x7f) + 1 : total, total - done);
      const step = packet & 0x80 ? 0 : pixelBytes;
      const end = at + pixelBytes + (count - 1) * step;
      expectLength(file, end);
      for (let i = 0; i < count; i++, done++) {
        const [column, row] = [done % width, Math.floor(done / width)];
        const x = descriptor & RIGHT_TO_LEFT ? width - 1 - column : column;
        const y = descriptor & TOP_DOWN ? row : height - 1 - row;
        output.setInt32(4 * (y * width + x), readPixel(at + i * step), true);
      }
      at = end;
    }
    ignoreEmptyAlpha(image);
    return image;
  },
};

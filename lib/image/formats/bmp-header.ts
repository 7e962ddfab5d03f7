import { expectLength } from './format';

export interface BmpHeader {
  width: number;
  height: number;
  isTopDown: boolean;
  bits: number;
  isRunLength: boolean;
  /** Red, green, blue and alpha, for 16 bits a pixel or more. */
  masks: number[];
  /** Red, green and blue of each index, for 8 bits a pixel or fewer. */
  palette: number[][];
  pixelsAt: number;
}

const FILE_HEADER = 14;
const OLDEST_HEADER = 12;
/** The lengths of the Windows headers. Those of OS/2 2.0 have any other from 16 to 64. */
const WINDOWS_HEADERS = [40, 52, 56, 108, 124];
const [PLAIN, RLE8, RLE4, BITFIELDS, ALPHA_BITFIELDS] = [0, 1, 2, 3, 6];
const DEPTHS_OF: Record<number, number[] | undefined> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RLE8]: [8],
  [RLE4]: [4],
  [BITFIELDS]: [16, 32],
  [ALPHA_BITFIELDS]: [16, 32],
};

function masksOf(file: Buffer, length: number, compression: number, bits: number): number[] {
  if (compression !== BITFIELDS && compression !== ALPHA_BITFIELDS) {
    if (bits === 16) return [0x7c00, 0x03e0, 0x001f, 0];
    return [0xff0000, 0xff00, 0xff, bits === 32 ? 0xff000000 : 0];
  }
  // They follow the first 40 bytes of the header, be that inside it or after it.
  const start = FILE_HEADER + 40;
  const count = length >= 56 || compression === ALPHA_BITFIELDS ? 4 : 3;
  expectLength(file, start + 4 * count);
  return [0, 1, 2, 3].map((i) => (i < count ? file.readUInt32LE(start + 4 * i) : 0));
}

function paletteOf(table: Buffer, entryBytes: number, most: number): number[][] {
  const length = Math.min(most, Math.floor(table.length / entryBytes));
  return Array.from({ length }, (_, i) => [2, 1, 0].map((byte) => table[i * entryBytes + byte]));
}

export function readBmpHeader(file: Buffer): BmpHeader {
  expectLength(file, FILE_HEADER + OLDEST_HEADER);
  const pixelsAt = file.readUInt32LE(10);
  const length = file.readUInt32LE(FILE_HEADER);
  const isOldest = length === OLDEST_HEADER;
  if (!isOldest && !WINDOWS_HEADERS.includes(length) && (length < 16 || length > 64)) {
    throw new Error(`no BMP header has ${length} bytes`);
  }
  const end = FILE_HEADER + length;
  expectLength(file, Math.max(end, pixelsAt));
  if (pixelsAt < end) throw new Error('the pixels of the BMP start inside its header');

  const optionalField = (at: number): number => (at + 4 <= end ? file.readUInt32LE(at) : 0);
  const [width, height, bits] = isOldest
    ? [file.readUInt16LE(18), file.readUInt16LE(20), file.readUInt16LE(24)]
    : [file.readInt32LE(18), file.readInt32LE(22), file.readUInt16LE(28)];
  const compression = optionalField(30);
  if (!DEPTHS_OF[compression]?.includes(bits)) {
    throw new Error(`a BMP of ${bits} bits with compression ${compression} is not supported`);
  }
  const colours = Math.min(optionalField(46) || Infinity, bits <= 8 ? 2 ** bits : 0);
  return {
    width,
    height: Math.abs(height),
    isTopDown: height < 0,
    bits,
    isRunLength: compression === RLE8 || compression === RLE4,
    masks: masksOf(file, length, compression, bits),
    palette: paletteOf(file.subarray(end, pixelsAt), isOldest ? 3 : 4, colours),
    pixelsAt,
  };
}

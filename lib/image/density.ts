// sharp gives every PNG a density, and sets another only along with EXIF data and a profile.
import { makePngChunk, PNG_SIGNATURE, pngChunks } from './png-chunks';

const METRES_PER_INCH = 0.0254;

function physicalSizeChunk(dpi: number): Buffer {
  const data = Buffer.alloc(9);
  for (const at of [0, 4]) data.writeUInt32BE(Math.round(dpi / METRES_PER_INCH), at);
  data[8] = 1; // The unit is the metre.
  return makePngChunk('pHYs', data);
}

export function withPngDensity(file: Buffer, dpi: number | undefined): Buffer {
  const chunks = [...pngChunks(file)].filter(({ type }) => type !== 'pHYs');
  const [header, ...rest] = chunks.map(({ bytes }) => bytes);
  const density = dpi === undefined ? [] : [physicalSizeChunk(dpi)];
  return Buffer.concat([PNG_SIGNATURE, header, ...density, ...rest]);
}

/** Adds the JFIF segment, which sharp leaves out: version 1.1, in inches, with no thumbnail. */
export function withJpegDensity(file: Buffer, dpi: number | undefined): Buffer {
  if (dpi === undefined) return file;
  const segment = Buffer.alloc(18);
  segment.write('\xff\xe0\x00\x10JFIF\x00\x01\x01\x01', 'latin1');
  for (const at of [12, 14]) segment.writeUInt16BE(dpi, at);
  return Buffer.concat([file.subarray(0, 2), segment, file.subarray(2)]);
}

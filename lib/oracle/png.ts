import { PNG } from 'pngjs';

/** RGBA bytes, top row first. */
export interface Rgba {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export function encodePng({ width, height, data }: Rgba): Buffer {
  const png = { width, height, data: Buffer.from(data.buffer, data.byteOffset, data.byteLength) };
  return PNG.sync.write(png as PNG);
}

export function decodePng(file: Buffer): Rgba {
  return PNG.sync.read(file);
}

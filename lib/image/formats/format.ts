import type { Image } from '../..';

/** Makes an opaque black RGBA image, or throws if the size is not allowed. */
export type MakeImage = (width: number, height: number) => Image;

/** A file format that sharp does not read. */
export interface Format {
  recognises(file: Buffer): boolean;
  /** Throws an error whose message is the reason. Work is bounded by the file and the image. */
  decode(file: Buffer, makeImage: MakeImage): Image;
}

export function expectLength(file: Buffer, length: number): void {
  if (length > file.length) throw new Error('the file is cut short');
}

export function toByte(value: number, largest: number): number {
  return Math.round((value * 255) / largest);
}

/** Many programs fill an alpha channel that they do not use with zeros. */
export function ignoreEmptyAlpha({ data }: Image): void {
  for (let at = 3; at < data.length; at += 4) if (data[at] !== 0) return;
  for (let at = 3; at < data.length; at += 4) data[at] = 255;
}

/** Stores one channel of a pixel that has 1 or 2 (grey, alpha) or 3 or 4 (RGB, alpha). */
export function storeChannel(
  rgba: Uint8Array,
  pixel: number,
  channel: number,
  channels: number,
  value: number,
): void {
  const at = 4 * pixel;
  if (channels > 2) rgba[at + channel] = value;
  else if (channel === 1) rgba[at + 3] = value;
  else rgba[at] = rgba[at + 1] = rgba[at + 2] = value;
}

import type { Context, Image } from '..';
import { expectFilePath } from '../arguments/file-path';
import { outOfRange } from '../errors';
import {
  type EncodeOptions,
  FILE_FORMATS,
  formatOfFile,
  resolveEncodeOptions,
} from './encode-options';
import { pictureOf } from './picture-of';
import { writeImageFile } from './replace-file';
import { startEncoding } from './sharp-encoder';

/** That of `osmesa/webgl`. */
interface Canvas {
  getContext(kind: 'webgl2'): unknown;
  readImage(): Image;
}

/** A context, or an image. One channel of floats or 16-bit values makes a 16-bit PNG. */
type Encodable = Context | Canvas | Image<Uint8Array | Uint16Array | Float32Array>;

async function encode(where: string, image: Encodable, options: EncodeOptions): Promise<Buffer> {
  const settings = resolveEncodeOptions(where, options);
  return startEncoding(where, pictureOf(image, settings.format), settings);
}

/**
 * Encodes on another thread. The context, or the image's array, may be reused as soon as this
 * returns. A context is read with straight alpha, so smooth edges do not come out dark.
 *
 * @example
 * const jpeg = await encodeImage(gl, { format: 'jpeg', quality: 85 });
 */
export function encodeImage(image: Encodable, options: EncodeOptions = {}): Promise<Buffer> {
  return encode('encodeImage', image, options);
}

/** Like `encodeImage`, by the file's extension. It replaces the file in one step or not at all. */
export async function saveImage(
  image: Encodable,
  file: string | URL,
  options: EncodeOptions = {},
): Promise<void> {
  const where = 'saveImage';
  const path = expectFilePath(where, 'file', file);
  resolveEncodeOptions(where, options);
  const format = options.format ?? formatOfFile(path, FILE_FORMATS);
  if (!format) throw outOfRange(where, 'file', 'named *.png, *.jpg or *.webp', String(file));
  await writeImageFile(where, path, await encode(where, image, { ...options, format }));
}

import sharp, { type Sharp } from 'sharp';
import type { Image } from '..';
import { expectInteger } from '../arguments/expect';
import { expectFilePath } from '../arguments/file-path';
import { OsmesaError, OsmesaRangeError, outOfRange, viewName, wrongType } from '../errors';
import { allocating } from '../pixels/memory';
import {
  formatOfFile,
  resolveEncodeOptions,
  type EncodeOptions,
  type FileFormat,
} from './encode-options';
import { replaceFile } from './replace-file';

const LONGEST_SIDE: Record<FileFormat, number> = { png: 1_000_000, jpeg: 65_500, webp: 16_383 };

function open(where: string, image: Image, format: FileFormat): Sharp {
  if (typeof image !== 'object' || image === null || !('data' in image)) {
    throw wrongType(where, 'image', 'the result of gl.readImage()', image);
  }
  const { width, height, data } = image;
  if (!['Uint8Array', 'Uint8ClampedArray'].includes(viewName(data) ?? '')) {
    throw wrongType(where, 'image.data', 'a Uint8Array (scale depth to bytes first)', data);
  }
  expectInteger(where, `the width of a ${format} image`, width, 1, LONGEST_SIDE[format]);
  expectInteger(where, `the height of a ${format} image`, height, 1, LONGEST_SIDE[format]);
  const channels = expectInteger(where, 'image.channels', image.channels, 1, 4) as 1 | 2 | 3 | 4;
  const needed = width * height * channels;
  if (data.length < needed) {
    const message = `${where}: image.data must hold ${needed} bytes, but holds ${data.length}`;
    throw new OsmesaRangeError('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }
  // Another thread reads these bytes, while the caller is free to reuse its array.
  const copy = allocating(
    where,
    'a copy of the image',
    () => new Uint8Array(data.subarray(0, needed)),
  );
  const pipeline = sharp(copy, { raw: { width, height, channels }, limitInputPixels: false });
  return channels < 3 ? pipeline.toColourspace('b-w') : pipeline;
}

async function encode(where: string, image: Image, options: EncodeOptions): Promise<Buffer> {
  const { format, quality, lossless } = resolveEncodeOptions(where, options);
  const pipeline = open(where, image, format);
  if (format === 'png') pipeline.png();
  if (format === 'webp') pipeline.webp({ quality, lossless, exact: lossless });
  // Left alone, sharp blends with black, and GL programs often clear to a colour of alpha 0.
  if (format === 'jpeg') pipeline.removeAlpha().jpeg({ quality });
  return pipeline.toBuffer().catch((cause: Error) => {
    throw new OsmesaError('ERR_OSMESA_IMAGE', `${where}: ${cause.message}`, { cause });
  });
}

/**
 * Encodes on another thread. The image's array may be reused as soon as this returns.
 *
 * @example
 * const jpeg = await encodeImage(gl.readImage(), { format: 'jpeg', quality: 85 });
 */
export function encodeImage(image: Image, options: EncodeOptions = {}): Promise<Buffer> {
  return encode('encodeImage', image, options);
}

/** Encodes by the file's extension, and replaces the file in one step or not at all. */
export async function saveImage(
  image: Image,
  file: string | URL,
  options: EncodeOptions = {},
): Promise<void> {
  const where = 'saveImage';
  const path = expectFilePath(where, 'file', file);
  resolveEncodeOptions(where, options);
  const format = options.format ?? formatOfFile(path);
  if (!format) throw outOfRange(where, 'file', 'named *.png, *.jpg or *.webp', String(file));
  const bytes = await encode(where, image, { ...options, format });
  await replaceFile(path, bytes).catch((cause: Error) => {
    const message = `${where}: cannot write ${path} (${cause.message.split(',')[0]})`;
    throw new OsmesaError('ERR_OSMESA_IMAGE', message, { cause });
  });
}

import { readFile } from 'node:fs/promises';
import { types } from 'node:util';
import sharp from 'sharp';
import type { Image } from '..';
import { expectInteger, expectOptions } from '../arguments/expect';
import { expectFilePath } from '../arguments/file-path';
import { OsmesaError } from '../errors';
import { allocating, outOfMemory } from '../pixels/memory';

export interface DecodeOptions {
  /** Refuses a larger image before decoding it. Default 8192 × 8192. */
  maxPixels?: number;
}

/** sharp's errors have no codes. */
const SAYS_OUT_OF_MEMORY = /out of memory|insufficient memory|allocation failed|bad_alloc/i;

export type ImageSource = string | URL | Uint8Array;

export async function decode(
  where: string,
  source: ImageSource,
  maxPixels = 8192 * 8192,
): Promise<Image<Uint8Array>> {
  expectInteger(where, 'maxPixels', maxPixels, 1, 2 ** 30);
  const input = types.isUint8Array(source)
    ? allocating(where, 'a copy of the file', () => new Uint8Array(source))
    : expectFilePath(where, 'source', source);
  try {
    // Given a path, sharp would answer from its cache after the file has changed.
    const bytes = typeof input === 'string' ? await readFile(input) : input;
    const { data, info } = await sharp(bytes, { limitInputPixels: maxPixels, autoOrient: true })
      .toColourspace('srgb')
      .ensureAlpha()
      .raw()
      .toBuffer({ resolveWithObject: true });
    const pixels = new Uint8Array(data.buffer, data.byteOffset, data.length);
    return { width: info.width, height: info.height, channels: 4, data: pixels };
  } catch (cause) {
    const name = typeof input === 'string' ? input : 'the image';
    if (SAYS_OUT_OF_MEMORY.test((cause as Error).message)) throw outOfMemory(where, name);
    const reason = (cause as Error).message.replace('pixel limit', `maxPixels (${maxPixels})`);
    throw new OsmesaError('ERR_OSMESA_IMAGE', `${where}: cannot read ${name}: ${reason}`, {
      cause,
    });
  }
}

/** Decodes a file, or a file's bytes, to upright RGBA with its rows top-down. */
export async function decodeImage(
  source: string | URL | Uint8Array,
  options: DecodeOptions = {},
): Promise<Image<Uint8Array>> {
  expectOptions('decodeImage', options, ['maxPixels']);
  return decode('decodeImage', source, options.maxPixels);
}

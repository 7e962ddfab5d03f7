import { readFile } from 'node:fs/promises';
import type { Image } from '..';
import { expectBoolean, expectInteger, expectOptions } from '../arguments/expect';
import { bytesOf } from '../arguments/bytes';
import { expectFilePath } from '../arguments/file-path';
import { OsmesaError } from '../errors';
import { allocating, outOfMemory } from '../pixels/memory';
import { blankImage } from './formats/blank-image';
import { bmp } from './formats/bmp';
import { pnm } from './formats/pnm';
import { sgi } from './formats/sgi';
import { tga } from './formats/tga';
import { type DecodeSettings, decodeWithSharp, SAYS_OUT_OF_MEMORY } from './sharp-decoder';

export interface DecodeOptions {
  /** Refuses a larger image before decoding it. Default 8192 × 8192. */
  maxPixels?: number;
  /** Gives the stored values, not converted to sRGB by the file's ICC profile. Default false. */
  ignoreProfile?: boolean;
}

export const DECODE_OPTIONS = ['maxPixels', 'ignoreProfile'];

const OWN_FORMATS = [bmp, pnm, sgi, tga];
const FORMAT_NAMES = 'PNG, JPEG, WebP, GIF, TIFF, AVIF, SVG, BMP, TGA, PPM, PGM, PBM and SGI';

export function resolveDecodeOptions(where: string, options: DecodeOptions): DecodeSettings {
  const { maxPixels = 8192 * 8192, ignoreProfile = false } = options;
  return {
    maxPixels: expectInteger(where, 'maxPixels', maxPixels, 1, 2 ** 30),
    ignoreProfile: expectBoolean(where, 'ignoreProfile', ignoreProfile),
  };
}

export async function decode(
  where: string,
  source: unknown,
  settings: DecodeSettings,
): Promise<Image<Uint8Array>> {
  const { maxPixels } = settings;
  const bytes = bytesOf(where, 'source', source);
  const input = bytes
    ? allocating(where, 'a copy of the file', () => Buffer.from(bytes))
    : expectFilePath(where, 'source', source);
  try {
    // Given a path, sharp would answer from its cache after the file has changed.
    const file = typeof input === 'string' ? await readFile(input) : input;
    const format = OWN_FORMATS.find(({ recognises }) => recognises(file));
    if (!format) return await decodeWithSharp(file, settings);
    return format.decode(file, (width, height) => blankImage(width, height, maxPixels));
  } catch (cause) {
    const name = typeof input === 'string' ? input : 'the image';
    if (SAYS_OUT_OF_MEMORY.test((cause as Error).message)) throw outOfMemory(where, name);
    const reason = (cause as Error).message
      .replace('pixel limit', `maxPixels (${maxPixels})`)
      .replace('unsupported image format', `$& (the supported ones are ${FORMAT_NAMES})`);
    throw new OsmesaError('ERR_OSMESA_IMAGE', `${where}: cannot read ${name}: ${reason}`, {
      cause,
    });
  }
}

/** Decodes a file, or a file's bytes, to upright RGBA with its rows top-down. */
export async function decodeImage(
  source: string | URL | Uint8Array | ArrayBuffer,
  options: DecodeOptions = {},
): Promise<Image<Uint8Array>> {
  expectOptions('decodeImage', options, DECODE_OPTIONS);
  return decode('decodeImage', source, resolveDecodeOptions('decodeImage', options));
}

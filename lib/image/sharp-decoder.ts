import sharp, { type Metadata, type Sharp } from 'sharp';
import type { Image } from '..';
import { blankImage } from './formats/blank-image';
import { storeChannel } from './formats/format';
import { tidiedVersions } from './quirks';
import { withFiller, withoutZeroFilling } from './quirks/jpeg';

export interface DecodeSettings {
  maxPixels: number;
  ignoreProfile: boolean;
}

/** sharp's errors have no codes. */
export const SAYS_OUT_OF_MEMORY = /out of memory|insufficient memory|allocation failed|bad_alloc/i;

/** What still rounds to 0 or 255. */
const SLACK = 0.5 / 255;
/** Grey floats that reach this are bytes, as Pillow writes them, and no longer bright light. */
const LEAST_PEAK_OF_BYTES = 16;

function open(
  file: Buffer,
  { maxPixels, ignoreProfile }: DecodeSettings,
  failOn: 'warning' | 'none' = 'warning',
): Sharp {
  return sharp(file, {
    failOn,
    limitInputPixels: maxPixels,
    autoOrient: true,
    ignoreIcc: ignoreProfile,
  });
}

async function toRgba(source: Sharp): Promise<Image> {
  const rgba = source.toColourspace('srgb').ensureAlpha().raw();
  const { data, info } = await rgba.toBuffer({ resolveWithObject: true });
  const pixels = new Uint8Array(data.buffer, data.byteOffset, data.length);
  return { width: info.width, height: info.height, channels: 4, data: pixels };
}

/** sharp applies a profile to grey only at 8 bits, and loses a step of alpha on the way there. */
async function decodeDeepGrey(file: Buffer, settings: DecodeSettings): Promise<Image> {
  const image = await toRgba(open(file, settings).pipelineColourspace('b-w'));
  const { data } = await toRgba(open(file, settings));
  for (let at = 3; at < data.length; at += 4) image.data[at] = data[at];
  return image;
}

async function readFloats(source: Sharp, about: Metadata, channel: number): Promise<Float32Array> {
  // sharp takes half floats for 16-bit integers, and cuts off their fractions unless they are scaled.
  const scale = about.depth === 'float' && about.space.endsWith('16') ? 65535 : 1;
  if (scale > 1) source.linear(Array(about.channels).fill(scale), Array(about.channels).fill(0));
  const plane = source.toColourspace(about.space).extractChannel(channel as 0 | 1 | 2 | 3);
  const bytes = await plane.raw({ depth: 'float' }).toBuffer();
  return new Float32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4).map(
    (value) => value / scale,
  );
}

/** The sample that means white. A TIFF of floats, or of signed or 32-bit integers, does not say. */
async function whiteOf(source: Sharp, { channels, depth }: Metadata): Promise<number> {
  const isFloat = depth === 'float';
  // Bright colours can be clipped, but one channel beyond its range is data, such as heights.
  if (isFloat && channels >= 3) return 1;
  const ranges = (await source.stats()).channels.slice(0, isFloat ? 1 : 4);
  const min = Math.min(...ranges.map((range) => range.min));
  const max = Math.max(...ranges.map((range) => range.max));
  if (isFloat && min >= -SLACK && max <= 1 + SLACK) return 1;
  if (min > -0.5 && max < 255.5 && (!isFloat || max >= LEAST_PEAK_OF_BYTES)) return 255;
  const [kind, white] = isFloat ? ['floats', 1] : [`samples of type ${depth}`, 255];
  throw new Error(`its ${kind} run from ${min} to ${max}; scale them to run from 0 to ${white}`);
}

/** sharp would read grey floats as running to 255, colour ones as linear light, and clip the rest. */
async function decodeNumbers(file: Buffer, about: Metadata, maxPixels: number): Promise<Image> {
  const reopen = (): Sharp => open(file, { maxPixels, ignoreProfile: true });
  const channels = Math.min(about.channels, 4);
  const white = await whiteOf(reopen(), about);
  const image = blankImage(about.autoOrient.width, about.autoOrient.height, maxPixels);
  for (let channel = 0; channel < channels; channel++) {
    (await readFloats(reopen(), about, channel)).forEach((value, pixel) => {
      const byte = Math.round(255 * Math.min(1, Math.max(0, value / white)));
      storeChannel(image.data, pixel, channel, channels, byte);
    });
  }
  return image;
}

async function decodeStrictly(file: Buffer, settings: DecodeSettings): Promise<Image> {
  const source = open(file, settings);
  const about = await source.metadata();
  const isLab = about.space.startsWith('lab');
  if (!isLab && about.depth !== 'uchar' && about.depth !== 'ushort') {
    if (!/double|complex/.test(about.depth) && about.space !== 'cmyk') {
      return decodeNumbers(file, about, settings.maxPixels);
    }
    const kinds = 'unsigned integers of up to 16 bits, or RGB or grey numbers of up to 32';
    throw new Error(`its samples are of type ${about.depth}, and must be ${kinds}`);
  }
  const isProfiled = about.hasProfile && !settings.ignoreProfile;
  return about.space === 'grey16' && isProfiled ? decodeDeepGrey(file, settings) : toRgba(source);
}

/** sharp misses a warning about the last rows of a JPEG, so their loss is looked for separately. */
async function decodeTidied(file: Buffer, settings: DecodeSettings): Promise<Image | undefined> {
  const image = await decodeStrictly(file, settings);
  const filled = withFiller(file);
  if (!filled) return image;
  const { data } = await toRgba(open(filled, settings, 'none'));
  return Buffer.compare(data, image.data) === 0 ? image : undefined;
}

export async function decodeWithSharp(given: Buffer, settings: DecodeSettings): Promise<Image> {
  const file = withoutZeroFilling(given);
  try {
    return await decodeStrictly(file, settings);
  } catch (error) {
    if (SAYS_OUT_OF_MEMORY.test((error as Error).message)) throw error;
    for (const version of tidiedVersions(file)) {
      const image = await decodeTidied(version, settings).catch(() => undefined);
      if (image) return image;
    }
    throw error;
  }
}

import sharp, { type Sharp } from 'sharp';
import { OsmesaError, OsmesaRangeError, outOfRange } from '../errors';
import { allocating } from '../pixels/memory';
import { withJpegDensity, withPngDensity } from './density';
import type { EncodeSettings } from './encode-options';
import { BYTE_ARRAYS, expectPixels } from './expect-image';

/** GIF is for the frames of an animation. */
export type EncoderSettings = Omit<EncodeSettings, 'format'> & {
  format: EncodeSettings['format'] | 'gif';
};

type Samples = Uint8Array | Uint16Array | Float32Array;

const LONGEST_SIDE = { png: 1_000_000, jpeg: 65_500, webp: 16_383, gif: 65_535 };
/** From this quality up, thin coloured lines matter more than the file's size. */
const FINE_QUALITY = 90;

function depthsToShorts(where: string, depths: Samples, { depthRange }: EncoderSettings): Samples {
  const [black, white] = depthRange ?? [0, 1];
  const shorts = new Uint16Array(depths.length);
  for (let i = 0; i < depths.length; i++) {
    const level = (depths[i] - black) / (white - black);
    if (Number.isNaN(level) || (!depthRange && (level < 0 || level > 1))) {
      const message = `${where}: the image holds a depth of ${depths[i]}; depths must run from 0 to 1, unless depthRange gives their range`;
      throw new OsmesaRangeError('ERR_OSMESA_ARGUMENT_RANGE', message);
    }
    shorts[i] = Math.round(65_535 * Math.min(1, Math.max(0, level)));
  }
  return shorts;
}

function open(where: string, image: unknown, settings: EncoderSettings): Sharp {
  const { format, depthRange } = settings;
  const mayBeDeep = format === 'png' && Object(image).channels === 1;
  const arrays = [...BYTE_ARRAYS, ...(mayBeDeep ? ['Uint16Array', 'Float32Array'] : [])];
  const kind = `a ${format} image`;
  const { data, ...raw } = expectPixels(where, image, arrays, kind, LONGEST_SIDE[format]);
  const bytes = data.BYTES_PER_ELEMENT;
  if (depthRange && bytes < 4) {
    throw outOfRange(where, 'image.data', 'a Float32Array when depthRange is given', data);
  }
  // Another thread reads these samples, while the caller is free to reuse its array.
  const copy = allocating(where, 'a copy of the image', () => {
    if (bytes === 4) return depthsToShorts(where, data, settings);
    return bytes === 2 ? new Uint16Array(data) : new Uint8Array(data);
  });
  const pipeline = sharp(copy, { raw, limitInputPixels: false });
  if (bytes > 1) return pipeline.toColourspace('grey16');
  return raw.channels < 3 && format !== 'gif' ? pipeline.toColourspace('b-w') : pipeline;
}

/** Checks and copies the image before it returns, and then encodes on another thread. */
export function startEncoding(
  where: string,
  image: unknown,
  settings: EncoderSettings,
): Promise<Buffer> {
  const { format, quality, lossless, dpi } = settings;
  const pipeline = open(where, image, settings);
  const isFine = quality >= FINE_QUALITY;
  if (format === 'png') pipeline.png();
  // With less effort, even the colours of a flat picture are rounded.
  if (format === 'gif') pipeline.gif({ effort: 4 });
  if (format === 'webp') {
    pipeline.webp({ quality, lossless, exact: lossless, smartSubsample: isFine && !lossless });
  }
  if (format === 'jpeg') {
    // Left alone, sharp blends with black, and GL programs often clear to a colour of alpha 0.
    pipeline.removeAlpha().jpeg({ quality, chromaSubsampling: isFine ? '4:4:4' : '4:2:0' });
  }
  const finish = (file: Buffer): Buffer => {
    if (format === 'png') return withPngDensity(file, dpi);
    return format === 'jpeg' ? withJpegDensity(file, dpi) : file;
  };
  return pipeline.toBuffer().then(
    (file) => allocating(where, 'the file', () => finish(file)),
    (cause: Error) => {
      throw new OsmesaError('ERR_OSMESA_IMAGE', `${where}: ${cause.message}`, { cause });
    },
  );
}

import { extname } from 'node:path';
import {
  expectBoolean,
  expectChoice,
  expectFinite,
  expectInteger,
  expectOptions,
} from '../arguments/expect';
import { outOfRange, wrongType } from '../errors';

export const FILE_FORMATS = ['png', 'jpeg', 'webp'] as const;

export type FileFormat = (typeof FILE_FORMATS)[number];

export interface EncodeOptions {
  /** Default `'png'`, or what the file's extension says. */
  format?: 'png' | 'jpeg' | 'webp';
  /** From 1 to 100, for JPEG and lossy WebP. Default 90. */
  quality?: number;
  /** Whether WebP keeps every value. PNG always does and JPEG never. */
  lossless?: boolean;
  /** The dots per inch that a PNG or JPEG claims. Default: it claims none. */
  dpi?: number;
  /** The depths that become black and white in a 16-bit PNG. Others are clamped. */
  depthRange?: readonly [black: number, white: number];
}

export type EncodeSettings = EncodeOptions &
  Required<Pick<EncodeOptions, 'format' | 'quality' | 'lossless'>>;

function expectDepthRange(where: string, range: unknown): void {
  if (!Array.isArray(range) || range.length !== 2) {
    throw wrongType(where, 'depthRange', 'an array of two numbers', range);
  }
  const [black, white] = [0, 1].map((i) => expectFinite(where, `depthRange[${i}]`, range[i]));
  if (black === white) throw outOfRange(where, 'depthRange[1]', 'other than depthRange[0]', white);
}

export function resolveEncodeOptions(where: string, options: EncodeOptions): EncodeSettings {
  expectOptions(where, options, ['format', 'quality', 'lossless', 'dpi', 'depthRange']);
  const format = expectChoice(where, 'format', options.format ?? 'png', FILE_FORMATS);
  const lossless = expectBoolean(where, 'lossless', options.lossless ?? false);
  if (lossless && format === 'jpeg') throw outOfRange(where, 'lossless', 'false for JPEG', true);
  const quality = expectInteger(where, 'quality', options.quality ?? 90, 1, 100);
  const { dpi, depthRange } = options;
  if (dpi !== undefined) {
    expectInteger(where, 'dpi', dpi, 1, 65_535);
    if (format === 'webp') throw outOfRange(where, 'dpi', 'left out for WebP', dpi);
  }
  if (depthRange !== undefined) expectDepthRange(where, depthRange);
  return { format, quality, lossless, dpi, depthRange };
}

/** The one of `formats` that a file's extension names. */
export function formatOfFile<Format extends string>(
  path: string,
  formats: readonly Format[],
): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return formats.find((format) => format === (extension === 'jpg' ? 'jpeg' : extension));
}

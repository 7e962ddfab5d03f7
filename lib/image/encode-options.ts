import { extname } from 'node:path';
import { expectBoolean, expectChoice, expectInteger, expectOptions } from '../arguments/expect';
import { outOfRange } from '../errors';

export const FILE_FORMATS = ['png', 'jpeg', 'webp'] as const;

export type FileFormat = (typeof FILE_FORMATS)[number];

export interface EncodeOptions {
  /** Default `'png'`, or what the file's extension says. */
  format?: 'png' | 'jpeg' | 'webp';
  /** From 1 to 100, for JPEG and lossy WebP. Default 90. */
  quality?: number;
  /** Whether WebP keeps every value. PNG always does and JPEG never. */
  lossless?: boolean;
}

export function resolveEncodeOptions(
  where: string,
  options: EncodeOptions,
): Required<EncodeOptions> {
  expectOptions(where, options, ['format', 'quality', 'lossless']);
  const format = expectChoice(where, 'format', options.format ?? 'png', FILE_FORMATS);
  const lossless = expectBoolean(where, 'lossless', options.lossless ?? false);
  if (lossless && format === 'jpeg') throw outOfRange(where, 'lossless', 'false for JPEG', true);
  const quality = expectInteger(where, 'quality', options.quality ?? 90, 1, 100);
  return { format, quality, lossless };
}

export function formatOfFile(path: string): FileFormat | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return extension === 'jpg' ? 'jpeg' : FILE_FORMATS.find((format) => format === extension);
}

import type { Context, ReadImageOptions } from '..';

/**
 * How to read smooth edges for a file of the format. Multisampling and blending leave colours
 * multiplied by alpha. Only JPEG, which drops alpha, needs them so.
 */
export function smoothReading(format: string | undefined): Pick<ReadImageOptions, 'alpha'> {
  return { alpha: format === 'jpeg' ? 'opaque' : 'unpremultiply' };
}

/** Reads a context for a file of the format. Anything else is given back. */
export function pictureOf(source: unknown, format: string): unknown {
  const isContext = typeof Object(source).readImage === 'function';
  return isContext ? (source as Context).readImage(smoothReading(format)) : source;
}

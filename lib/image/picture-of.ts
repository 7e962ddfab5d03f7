import type { Context, ReadImageOptions } from '..';

/**
 * Adds to `read` how smooth edges are read for a file of the format. Multisampling and blending
 * leave colours multiplied by alpha, which is right only where alpha is then dropped.
 */
export function smoothReading(
  format: string | undefined,
  read: ReadImageOptions = {},
): ReadImageOptions {
  const keepsAlpha = format !== 'jpeg' && (read?.format ?? 'rgba') === 'rgba';
  return { ...read, alpha: read?.alpha ?? (keepsAlpha ? 'unpremultiply' : 'opaque') };
}

/** Reads a context or a canvas for a file of the format. Anything else is given back. */
export function pictureOf(source: unknown, format: string): unknown {
  const isContext = typeof Object(source).readImage === 'function';
  if (!isContext) return source;
  // A canvas knows whether its colours are premultiplied.
  const isCanvas = typeof Object(source).getContext === 'function' && format !== 'jpeg';
  return (source as Context).readImage(isCanvas ? {} : smoothReading(format));
}

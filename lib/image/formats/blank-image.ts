import type { Image } from '../..';
import { makeOpaque } from '../../context/image-finishing';

/** The opaque black image that a decoder fills. */
export function blankImage(width: number, height: number, maxPixels: number): Image {
  if (!(width > 0 && height > 0)) throw new Error(`its size is ${width}×${height}`);
  if (width * height > maxPixels) {
    throw new Error(`its size, ${width}×${height}, exceeds maxPixels (${maxPixels})`);
  }
  const data = new Uint8Array(width * height * 4);
  makeOpaque(data);
  return { width, height, channels: 4, data };
}

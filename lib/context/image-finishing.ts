/** The steps of `readImage` that are no part of GL's pixel path. */
import { allocate } from './allocate';

export interface Planes {
  near: number;
  far: number;
  /** Default `'perspective'`. */
  projection?: 'perspective' | 'orthographic';
}

export function toEyeDistance(depths: Float32Array, { near, far, projection }: Planes): void {
  const range = far - near;
  const isLinear = projection === 'orthographic';
  for (let i = 0; i < depths.length; i++) {
    depths[i] = isLinear ? near + depths[i] * range : (near * far) / (far - depths[i] * range);
  }
}

export function applyPalette(
  indices: Uint8Array,
  palette: Uint8Array,
  rgba: Uint8Array = allocate('readImage', Uint8Array, indices.length * 4),
): Uint8Array {
  for (let i = 0; i < indices.length * 4; i++) rgba[i] = palette[indices[i >> 2] * 4 + (i & 3)];
  return rgba;
}

export function unpremultiply(rgba: Uint8Array): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let i = at; i < at + 3; i++) rgba[i] = Math.min(255, Math.round((rgba[i] * 255) / alpha));
  }
}

export function makeOpaque(rgba: Uint8Array): void {
  for (let i = 3; i < rgba.length; i += 4) rgba[i] = 255;
}

export function dropAlpha(rgba: Uint8Array, rgb: Uint8Array): void {
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    rgb[to] = rgba[from];
    rgb[to + 1] = rgba[from + 1];
    rgb[to + 2] = rgba[from + 2];
  }
}

/** Rec. 709 luma. GL's own luminance is a plain sum, which turns most pictures white. */
export function toGrey(rgba: Uint8Array, grey: Uint8Array): void {
  for (let from = 0, to = 0; from < rgba.length; from += 4, to++) {
    grey[to] = 0.2126 * rgba[from] + 0.7152 * rgba[from + 1] + 0.0722 * rgba[from + 2] + 0.5;
  }
}

import { fieldsOf } from '../../../pixels/types';
import { elementType, FORMATS } from './formats';
import { sequence } from './picture';

/** An image in client memory. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  /** Given only for three-dimensional images. */
  readonly depth?: number;
  readonly format: string;
  readonly type: string;
}

/** The value of a pack or unpack mode, by its name without the prefix. */
export type StoreModes = (name: string) => number;

export interface Layout {
  /** Where each group starts, counted in elements, or in bits for a bitmap. */
  readonly starts: readonly number[];
  /** Array elements up to the end of the last row's padding. */
  readonly length: number;
}

export function layoutOf(shape: Shape, mode: StoreModes): Layout {
  const { width, height, depth, format, type } = shape;
  const elementBits = type === 'BITMAP' ? 1 : elementType(type).bits;
  const perGroup = fieldsOf(type).length > 0 ? 1 : FORMATS[format].length;
  const unit = Math.max(1, (8 * mode('ALIGNMENT')) / elementBits);
  const rowStride = Math.ceil((perGroup * (mode('ROW_LENGTH') || width)) / unit) * unit;
  const imageStride = rowStride * (mode('IMAGE_HEIGHT') || height);
  const first =
    mode('SKIP_PIXELS') * perGroup +
    mode('SKIP_ROWS') * rowStride +
    (depth === undefined ? 0 : mode('SKIP_IMAGES') * imageStride);
  const starts = sequence(width * height * (depth ?? 1), (at) => {
    const row = Math.floor(at / width);
    const image = Math.floor(row / height);
    return first + image * imageStride + (row % height) * rowStride + (at % width) * perGroup;
  });
  const end = Math.ceil(((starts.at(-1) ?? 0) + perGroup) / unit) * unit;
  return { starts, length: type === 'BITMAP' ? end / 8 : end };
}

/** The mask of a bitmap's element within its byte. */
export function bitOf(position: number, mode: StoreModes): number {
  return mode('LSB_FIRST') ? 1 << (position % 8) : 0x80 >> (position % 8);
}

/** The bytes of one element, most significant first: swapped, on a little-endian host. */
export function swappedBytes(value: number, type: string): number[] {
  const element = new globalThis[elementType(type).array]([value]);
  return [...new Uint8Array(element.buffer)].reverse();
}

export function swapsBytes(type: string, mode: StoreModes): boolean {
  return mode('SWAP_BYTES') !== 0 && elementType(type).bits > 8;
}

// Where the pixels of an upload or a read lie in an array.
import { viewName } from '../../errors';
import { GL } from '../../generated/webgl/constants';
import { expectState, expectValue } from '../refusal';
import type { State } from '../state';

export type NumberArray =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array;
interface ArrayClass {
  new (source: number | ArrayBufferLike): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

/** The bits of each component, the first in the highest unless `isReversed`. */
export interface Packing {
  readonly bits: readonly number[];
  readonly isReversed?: boolean;
}

// prettier-ignore
const TYPES = new Map<number, readonly [ArrayClass, Packing?]>([
  [GL.BYTE, [Int8Array]], [GL.UNSIGNED_BYTE, [Uint8Array]], [GL.SHORT, [Int16Array]],
  [GL.UNSIGNED_SHORT, [Uint16Array]], [GL.INT, [Int32Array]], [GL.UNSIGNED_INT, [Uint32Array]],
  [GL.FLOAT, [Float32Array]], [GL.HALF_FLOAT, [Uint16Array]], [GL.HALF_FLOAT_OES, [Uint16Array]],
  [GL.UNSIGNED_SHORT_5_6_5, [Uint16Array, { bits: [5, 6, 5] }]],
  [GL.UNSIGNED_SHORT_4_4_4_4, [Uint16Array, { bits: [4, 4, 4, 4] }]],
  [GL.UNSIGNED_SHORT_5_5_5_1, [Uint16Array, { bits: [5, 5, 5, 1] }]],
  [GL.UNSIGNED_INT_2_10_10_10_REV, [Uint32Array, { bits: [10, 10, 10, 2], isReversed: true }]],
  [GL.UNSIGNED_INT_10F_11F_11F_REV, [Uint32Array, { bits: [11, 11, 10], isReversed: true }]],
  [GL.UNSIGNED_INT_5_9_9_9_REV, [Uint32Array, { bits: [9, 9, 9], isReversed: true }]],
  [GL.UNSIGNED_INT_24_8, [Uint32Array, { bits: [24, 8] }]],
]);

/** Which of red, green, blue and alpha a format holds. */
// prettier-ignore
const CHANNELS = new Map<number, readonly number[]>([
  [GL.RED, [0]], [GL.RED_INTEGER, [0]], [GL.LUMINANCE, [0]], [GL.DEPTH_COMPONENT, [0]], [GL.ALPHA, [3]],
  [GL.RG, [0, 1]], [GL.RG_INTEGER, [0, 1]], [GL.DEPTH_STENCIL, [0, 1]], [GL.LUMINANCE_ALPHA, [0, 3]],
  [GL.RGB, [0, 1, 2]], [GL.RGB_INTEGER, [0, 1, 2]], [GL.RGBA, [0, 1, 2, 3]], [GL.RGBA_INTEGER, [0, 1, 2, 3]],
]);

export const channelsOf = (format: number): readonly number[] => CHANNELS.get(format) ?? [];
export const arrayClassOf = (type: number): ArrayClass | undefined => TYPES.get(type)?.[0];
export const packingOf = (type: number): Packing | undefined => TYPES.get(type)?.[1];

export function elementsPerPixel(format: number, type: number): number {
  return packingOf(type) ? 1 : channelsOf(format).length;
}

export function expectArrayOf(type: number, array: ArrayBufferView): void {
  expectState(viewName(array)?.replace('Clamped', '') === arrayClassOf(type)?.name);
}

/** The bytes from an element on: so many elements, or all the rest for 0. */
export function bytesOf(array: ArrayBufferView, start = 0, count = 0): Uint8Array {
  const size = (array as NumberArray).BYTES_PER_ELEMENT ?? 1;
  const length = count > 0 ? count * size : array.byteLength - start * size;
  expectValue(start >= 0 && length >= 0 && start * size + length <= array.byteLength);
  return length === 0
    ? new Uint8Array(0)
    : new Uint8Array(array.buffer, array.byteOffset + start * size, length);
}

export function storeMode(state: State, name: number): number {
  const isAlignment = name === GL.PACK_ALIGNMENT || name === GL.UNPACK_ALIGNMENT;
  const conversion = name === GL.UNPACK_COLORSPACE_CONVERSION_WEBGL ? GL.BROWSER_DEFAULT_WEBGL : 0;
  return state.pixelStore.get(name) ?? (isAlignment ? 4 : conversion);
}

// prettier-ignore
export const UNPACK_MODES = [
  GL.UNPACK_ALIGNMENT, GL.UNPACK_ROW_LENGTH, GL.UNPACK_SKIP_PIXELS, GL.UNPACK_SKIP_ROWS,
  GL.UNPACK_IMAGE_HEIGHT, GL.UNPACK_SKIP_IMAGES,
];
export const PACK_MODES = [
  GL.PACK_ALIGNMENT,
  GL.PACK_ROW_LENGTH,
  GL.PACK_SKIP_PIXELS,
  GL.PACK_SKIP_ROWS,
];

/** Runs `transfer` while Mesa takes rows to be tight. */
export function whileTight<Result>(
  state: State,
  modes: readonly number[],
  transfer: () => Result,
): Result {
  modes.forEach((mode, at) => state.gl.pixelStorei(mode, at === 0 ? 1 : 0));
  try {
    return transfer();
  } finally {
    for (const mode of modes) state.gl.pixelStorei(mode, storeMode(state, mode));
  }
}

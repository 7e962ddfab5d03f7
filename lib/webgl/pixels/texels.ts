// Single pixels in any type, as numbers from 0 to 1.
import { GL } from '../../generated/webgl/constants';
import { type NumberArray, packingOf } from './layout';

const float = new Float32Array(1);
const floatBits = new Uint32Array(float.buffer);
const LEAST_NORMAL_HALF = 2 ** -14;

function toHalf(value: number): number {
  const [sign, size] = [value < 0 ? 0x8000 : 0, Math.abs(value)];
  if (Number.isNaN(value)) return 0x7e00;
  if (size < LEAST_NORMAL_HALF) return sign | Math.round(size * 2 ** 24);
  float[0] = size;
  return sign | Math.min(0x7c00, (floatBits[0] - (112 << 23) + 0x1000) >>> 13);
}

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const finite =
    exponent === 0 ? fraction * LEAST_NORMAL_HALF : (1 + fraction) * 2 ** (exponent - 15);
  const size = exponent < 31 ? finite : fraction > 0 ? NaN : Infinity;
  return bits & 0x8000 ? -size : size;
}

export interface Codec {
  read(array: NumberArray, pixel: number, components: Float64Array): void;
  write(array: NumberArray, pixel: number, components: Float64Array): void;
}

// prettier-ignore
const FULL_SCALES = new Map<number, number>([
  [GL.UNSIGNED_BYTE, 255], [GL.BYTE, 127], [GL.UNSIGNED_SHORT, 65535], [GL.SHORT, 32767],
  [GL.UNSIGNED_INT, 2 ** 32 - 1], [GL.INT, 2 ** 31 - 1],
]);

function plainCodec(type: number, count: number): Codec {
  const scale = FULL_SCALES.get(type);
  const isHalf = type === GL.HALF_FLOAT || type === GL.HALF_FLOAT_OES;
  return {
    read(array, pixel, components): void {
      for (let at = 0; at < count; at++) {
        const stored = array[pixel * count + at];
        components[at] = isHalf ? fromHalf(stored) : stored / (scale ?? 1);
      }
    },
    write(array, pixel, components): void {
      for (let at = 0; at < count; at++) {
        const value = components[at];
        array[pixel * count + at] = isHalf
          ? toHalf(value)
          : scale
            ? Math.round(value * scale)
            : value;
      }
    },
  };
}

/** `count` is the number of components. Packed floats can only be written. */
export function codecOf(type: number, count: number): Codec {
  const packing = packingOf(type);
  if (!packing) return plainCodec(type, count);
  const { bits, isReversed } = packing;
  const sum = (widths: readonly number[]): number => widths.reduce((all, width) => all + width, 0);
  const shifts = bits.map((_, at) => sum(isReversed ? bits.slice(0, at) : bits.slice(at + 1)));
  const masks = bits.map((width) => 2 ** width - 1);
  const isFloat = type === GL.UNSIGNED_INT_10F_11F_11F_REV;
  return {
    read(array, pixel, components): void {
      for (let at = 0; at < count; at++)
        components[at] = ((array[pixel] >>> shifts[at]) & masks[at]) / masks[at];
    },
    write(array, pixel, components): void {
      let word = 0;
      for (let at = 0; at < count; at++) {
        const value = components[at];
        word |=
          (isFloat ? toHalf(value) >> (15 - bits[at]) : Math.round(value * masks[at])) <<
          shifts[at];
      }
      array[pixel] = word;
    },
  };
}

import type { InputArray } from './case';
import { elementType, FORMATS } from './model/formats';
import { layoutOf, type Shape, type StoreModes, swappedBytes, swapsBytes } from './model/layout';
import { sequence } from './model/picture';

export function floats(...data: number[]): InputArray {
  return { array: 'Float32Array', data };
}

export function doubles(...data: number[]): InputArray {
  return { array: 'Float64Array', data };
}

export function integers(...data: number[]): InputArray {
  return { array: 'Int32Array', data };
}

export function names(...data: number[]): InputArray {
  return { array: 'Uint32Array', data };
}

export function bytes(...data: number[]): InputArray {
  return { array: 'Uint8Array', data };
}

/** Arbitrary test data that is the same on every run. */
export class Inputs {
  private state = 1;

  constructor(seed: string) {
    for (const letter of seed) this.state = (this.state * 31 + letter.charCodeAt(0)) % 2147483646;
    this.state++;
  }

  /** An integer from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return Math.floor((this.state / 2147483647) * limit);
  }

  /** Numbers of three decimals from `low` to `high`. */
  fractions(count: number, low = 0, high = 1): number[] {
    return sequence(count, () => Math.round(1000 * low + this.below(1001) * (high - low)) / 1000);
  }

  integers(count: number, limit: number): number[] {
    return sequence(count, () => this.below(limit));
  }

  /** Client memory for an image, with arbitrary values in its padding too. */
  image(shape: Shape, mode: StoreModes): InputArray {
    const { type } = shape;
    const data = sequence(layoutOf(shape, mode).length, () => this.element(shape));
    if (!swapsBytes(type, mode)) return { array: elementType(type).array, data };
    return bytes(...data.flatMap((value) => swappedBytes(value, type)));
  }

  private element({ format, type }: Shape): number {
    const { bits, signed } = elementType(type);
    // How many integer bits an index keeps is open, so indices stay small.
    if (FORMATS[format] === 'i') return this.below(bits === 8 ? 2 ** (signed ? 7 : 8) : 1000);
    if (type === 'FLOAT') return this.fractions(1)[0];
    // One signed value in five is negative, and clamps to 0.
    return signed ? this.below(1.25 * 2 ** (bits - 1)) - 2 ** (bits - 3) : this.below(2 ** bits);
  }
}

import { fieldsOf } from '../../../pixels/types';
import type { InputArray } from '../case';
import { elementType, FORMATS } from './formats';
import { bitOf, layoutOf, type Shape, type StoreModes, swapsBytes } from './layout';
import { type Group, type Picture, sequence } from './picture';

function elementsOf(input: InputArray, type: string, mode: StoreModes): ArrayLike<number> {
  const { array, bits } = elementType(type);
  const bytes = new Uint8Array(new globalThis[input.array](input.data).buffer);
  if (swapsBytes(type, mode)) {
    for (let at = 0; at < bytes.length; at += bits / 8) bytes.subarray(at, at + bits / 8).reverse();
  }
  return new globalThis[array](bytes.buffer);
}

function toFloat(value: number, type: string): number {
  if (type === 'FLOAT') return value;
  const { bits, signed } = elementType(type);
  return (signed ? 2 * value + 1 : value) / (2 ** bits - 1);
}

function toRgba(values: Group, letters: string): Group {
  const named = (letter: string): number | undefined => values[letters.indexOf(letter)];
  return [...[...'rgb'].map((letter) => named(letter) ?? named('l') ?? 0), named('a') ?? 1];
}

/** Client memory to indices, depths or RGBA groups (section 3.6.4). Slices become more rows. */
export function unpack(input: InputArray, shape: Shape, mode: StoreModes): Picture {
  const { type } = shape;
  const letters = FORMATS[shape.format];
  const fields = fieldsOf(type);
  const elements = elementsOf(input, type, mode);
  const groups = layoutOf(shape, mode).starts.map((start) => {
    if (type === 'BITMAP') return [elements[start >> 3] & bitOf(start, mode) ? 1 : 0];
    if (letters === 'i') return [elements[start]];
    const values =
      fields.length > 0
        ? fields.map(
            ({ bits, shift }) => ((elements[start] >>> shift) % 2 ** bits) / (2 ** bits - 1),
          )
        : sequence(letters.length, (at) => toFloat(elements[start + at], type));
    return letters === 'd' ? values : toRgba(values, letters);
  });
  return { width: shape.width, height: shape.height * (shape.depth ?? 1), groups };
}

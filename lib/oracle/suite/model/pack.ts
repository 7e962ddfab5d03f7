import { fieldsOf } from '../../../pixels/types';
import type { OutputArray } from '../case';
import { elementType, FORMATS } from './formats';
import { bitOf, layoutOf, type Shape, type StoreModes, swappedBytes, swapsBytes } from './layout';
import { clamp, type Group, nearest, OPEN, sequence, wrap } from './picture';

const FILL = 90;

export interface Packing {
  /** How far a component may be off, as a part of the range from 0 to 1. */
  readonly precision: number;
  /** The components are histogram counts, which are clamped to the type but not scaled. */
  readonly counts?: boolean;
  /** The groups come from a stored image, so luminance is red, where a read sums three terms. */
  readonly isStored?: boolean;
}

function selected(group: Group, letters: string, { isStored }: Packing): Group {
  if (group.length === 1) return group;
  const [red, green, blue] = group;
  const luminance = isStored ? red : red + green + blue;
  return [...letters].map((letter) => group['rgba'.indexOf(letter)] ?? luminance);
}

function largest(type: string): number {
  const { bits, signed } = elementType(type);
  return type === 'BITMAP' ? 1 : 2 ** (signed ? bits - 1 : bits) - 1;
}

function fromIndex(index: number, type: string): number {
  if (type !== 'FLOAT') return wrap(index, largest(type) + 1);
  // Whether the bits that a right shift moved past the binary point are kept is open.
  return Number.isInteger(index) ? index : OPEN;
}

function fromComponent(component: number, type: string): number {
  if (type === 'FLOAT') return Math.round(component * 1e6) / 1e6;
  const { bits, signed } = elementType(type);
  const scaled = (2 ** bits - 1) * component;
  return Math.round(signed ? (scaled - 1) / 2 : scaled) + 0;
}

function elementsOf(group: Group, { format, type }: Shape, packing: Packing): Group {
  const values = selected(group, FORMATS[format], packing);
  const fields = fieldsOf(type);
  if (packing.counts && fields.length === 0)
    return values.map((count) => Math.min(count, largest(type)));
  if (FORMATS[format] === 'i') return [fromIndex(values[0], type)];
  const components = values.map(clamp);
  if (fields.length === 0) return components.map((component) => fromComponent(component, type));
  const parts = fields.map(({ bits, shift }, at) => {
    const most = 2 ** bits - 1;
    return (
      (packing.counts ? Math.min(values[at], most) : nearest(components[at] * most)) * 2 ** shift
    );
  });
  return [parts.reduce((sum, part) => sum + part)];
}

function toleranceOf({ format, type }: Shape, { precision }: Packing): number {
  if (precision === 0 || FORMATS[format] === 'i' || fieldsOf(type).length > 0) return 0;
  return type === 'FLOAT' ? precision : Math.max(1, Math.round(precision * largest(type)));
}

/** A tolerance means nothing after a swap, so only the bytes that it cannot change are expected. */
function certainBytes(value: number, tolerance: number, type: string): number[] {
  const low = swappedBytes(value - tolerance, type);
  const high = swappedBytes(value + tolerance, type);
  const doubt = Number.isNaN(value) ? 0 : low.findIndex((byte, at) => byte !== high[at]);
  return low.map((byte, at) => (doubt >= 0 && at >= doubt ? OPEN : byte));
}

function packBitmap(groups: readonly Group[], shape: Shape, mode: StoreModes): OutputArray {
  const { starts, length } = layoutOf(shape, mode);
  // With a fill of 0 it does not matter whether the unused bits of a byte are kept or cleared.
  const bytes = sequence(length, () => 0);
  groups.forEach(([index], at) => {
    bytes[starts[at] >> 3] += fromIndex(index, 'BITMAP') * bitOf(starts[at], mode);
  });
  return { out: 'Uint8Array', fill: 0, expect: bytes.map(orNull), tolerance: 0 };
}

function orNull(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

/** Groups to the array that a read must leave behind (section 4.3.2). */
export function pack(
  groups: readonly Group[],
  shape: Shape,
  mode: StoreModes,
  packing: Packing,
): OutputArray {
  const { width, height, format, type } = shape;
  if (type === 'BITMAP') return packBitmap(groups, shape, mode);
  const { starts, length } = layoutOf(shape, mode);
  const { array, bits } = elementType(type);
  const tolerance = toleranceOf(shape, packing);
  const written = sequence<number | undefined>(length, () => undefined);
  groups.forEach((group, at) => {
    elementsOf(group, shape, packing).forEach((value, k) => (written[starts[at] + k] = value));
  });
  if (swapsBytes(type, mode)) {
    const bytes = written.flatMap((value) =>
      value === undefined ? sequence(bits / 8, () => FILL) : certainBytes(value, tolerance, type),
    );
    return { out: 'Uint8Array', fill: FILL, expect: bytes.map(orNull), tolerance: 0 };
  }
  const expect = written.map((value) => orNull(value ?? FILL));
  const channels = FORMATS[format].length;
  const tight = groups.length === width * height && length === groups.length * channels;
  return {
    out: array,
    fill: FILL,
    expect,
    tolerance,
    ...(tight && { image: { width, height, channels } }),
  };
}

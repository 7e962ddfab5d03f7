import { viewName } from '../../errors';
import type { ArrayName } from '../suite/case';
import type { ArrayArgument } from './call';

export const arrayClasses = {
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
} as const;

export type NumberArray = InstanceType<(typeof arrayClasses)[ArrayName]>;

/** Longer arrays are written in base64, which is a third of the size and far quicker to read. */
const MOST_LISTED_ELEMENTS = 4096;

export function isArrayName(name: unknown): name is ArrayName {
  return typeof name === 'string' && Object.hasOwn(arrayClasses, name);
}

/** Views of other classes, such as DataView, count as bytes. */
export function arrayNameOf(view: ArrayBufferView): ArrayName {
  const name = viewName(view);
  return isArrayName(name) ? name : 'Uint8Array';
}

export function lengthOf(view: ArrayBufferView): number {
  return view.byteLength / arrayClasses[arrayNameOf(view)].BYTES_PER_ELEMENT;
}

/** The view's own memory, not a copy. */
export function bytesOf(view: ArrayBufferView): Buffer {
  if (view.byteLength === 0) return Buffer.alloc(0);
  return Buffer.from(view.buffer, view.byteOffset, view.byteLength);
}

export function arrayFromBytes(name: ArrayName, bytes: Uint8Array): NumberArray {
  const kind = arrayClasses[name];
  const array = new kind(Math.ceil(bytes.length / kind.BYTES_PER_ELEMENT));
  bytesOf(array).set(bytes);
  return array;
}

export function decodeArray({ array, data, base64, length }: ArrayArgument): NumberArray {
  if (base64 !== undefined) return arrayFromBytes(array, Buffer.from(base64, 'base64'));
  const decoded = new arrayClasses[array](data?.length ?? length ?? 0);
  if (data) decoded.set(data);
  return decoded;
}

/** The shortest decimal that reads back as the same single-precision number. */
export function shortestFloat(value: number): number {
  for (let digits = 6; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return Number(value.toPrecision(9));
}

/** Keeps every bit, since float arrays often carry packed colours that look like NaN. */
export function encodeArray(view: ArrayBufferView): ArrayArgument {
  const array = arrayNameOf(view);
  if (lengthOf(view) <= MOST_LISTED_ELEMENTS) {
    const data = Array.from(arrayFromBytes(array, bytesOf(view)));
    if (data.every((value) => Number.isFinite(value) && !Object.is(value, -0))) {
      return { array, data: array === 'Float32Array' ? data.map(shortestFloat) : data };
    }
  }
  return { array, base64: bytesOf(view).toString('base64') };
}

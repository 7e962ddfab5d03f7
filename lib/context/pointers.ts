/**
 * Turns pointer arguments into what the addon takes. Any getter of the caller's runs here, before
 * the command is queued. The addon checks the sizes, as only it knows the state they depend on.
 */
import { constants as c } from '../generated/constants';
import { errorFor, outOfRange, viewName, wrongType } from '../errors';
import { allocate } from './allocate';
import * as scalars from './scalars';
import type { Element } from './signature';

/** An element type, or for a `void` pointer the GL `type` that goes with it. */
type Contents = Element | 'Boolean' | number;

type NumberArray = ArrayBufferView & { readonly length: number; [index: number]: number };

/** Stands for an output that was left out. The addon calls it once it knows the size. */
export type Allocator = (bytes: number) => ArrayBufferView;

interface ArrayClass {
  new (length: number): NumberArray;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): NumberArray;
  readonly BYTES_PER_ELEMENT: number;
  readonly name: string;
}

interface ArrayKind {
  readonly Class: ArrayClass;
  readonly name: string;
  readonly check: scalars.Check;
  readonly allocate: Allocator;
}

const kind = (Class: ArrayClass, check: scalars.Check): ArrayKind => ({
  Class,
  name: Class.name,
  check,
  allocate: (bytes) => new Class(Math.ceil(bytes / Class.BYTES_PER_ELEMENT)),
});

const KINDS: Record<Element | 'Boolean', ArrayKind> = {
  Int8: kind(Int8Array, scalars.checkInt8),
  Uint8: kind(Uint8Array, scalars.checkUint8),
  Int16: kind(Int16Array, scalars.checkInt16),
  Uint16: kind(Uint16Array, scalars.checkUint16),
  Int32: kind(Int32Array, scalars.checkInt32),
  Uint32: kind(Uint32Array, scalars.checkUint32),
  Float32: kind(Float32Array, scalars.checkNumber),
  Float64: kind(Float64Array, scalars.checkNumber),
  Boolean: kind(Uint8Array, scalars.checkBoolean),
  void: kind(Uint8Array, scalars.checkUint8),
};

const KINDS_BY_TYPE = new Map<number, ArrayKind>([
  [c.BYTE, KINDS.Int8],
  [c.SHORT, KINDS.Int16],
  [c.INT, KINDS.Int32],
  [c.FLOAT, KINDS.Float32],
]);
for (const [name, type] of Object.entries(c)) {
  if (name.startsWith('UNSIGNED_SHORT')) KINDS_BY_TYPE.set(type, KINDS.Uint16);
  if (name.startsWith('UNSIGNED_INT')) KINDS_BY_TYPE.set(type, KINDS.Uint32);
}

/** A sparse array claims any length for free, and copying it would take minutes. */
const LONGEST_PLAIN_ARRAY = 2 ** 26;
const RAW_VIEWS = new Set<string | undefined>(['Uint8Array', 'Uint8ClampedArray', 'DataView']);

const kindOf = (contents: Contents): ArrayKind =>
  typeof contents === 'number' ? (KINDS_BY_TYPE.get(contents) ?? KINDS.void) : KINDS[contents];

const isUntyped = (contents: Contents): boolean =>
  contents === 'void' || typeof contents === 'number';

export const allocators = (contents: Contents): Allocator => kindOf(contents).allocate;

function view(
  where: string,
  name: string,
  value: unknown,
  contents: Contents,
  alternatives = '',
): ArrayBufferView {
  if (isUntyped(contents)) {
    if (ArrayBuffer.isView(value)) return value;
    throw wrongType(where, name, `a typed array, Buffer or DataView${alternatives}`, value);
  }
  const { Class, name: expected } = kindOf(contents);
  const received = viewName(value);
  if (received === expected || RAW_VIEWS.has(received)) return value as ArrayBufferView;
  throw wrongType(where, name, `a ${Class.name}, Buffer or DataView${alternatives}`, value);
}

function lengthOf(where: string, name: string, values: readonly unknown[]): number {
  const { length } = values;
  if (length >= 0 && length <= LONGEST_PLAIN_ARRAY) return length;
  const limit = `a plain array may have ${LONGEST_PLAIN_ARRAY} elements; use a typed array`;
  throw errorFor('ERR_OSMESA_LIMIT', `${where}: ${name} is too long: ${limit}`);
}

function offset(where: string, name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw outOfRange(where, name, 'an array, or an offset of 0 bytes or more', value);
}

export function input(
  where: string,
  name: string,
  value: unknown,
  contents: Contents,
  takesOffset = false,
): ArrayBufferView | number {
  if (takesOffset && typeof value === 'number') return offset(where, name, value);
  if (contents === 'void') return view(where, name, value, contents);
  if (!Array.isArray(value)) return view(where, name, value, contents, ', or a plain array');
  const { Class, check } = kindOf(contents);
  const copy = allocate(where, Class, lengthOf(where, name, value));
  const elementName = `each element of ${name}`;
  for (let i = 0; i < copy.length; i++) {
    const element: number = value[i];
    check(where, elementName, element);
    copy[i] = element;
  }
  return copy;
}

/** Memory that GL writes to or keeps, for which a copy would not do. */
export function output(
  where: string,
  name: string,
  value: unknown,
  contents: Contents,
  takesOffset = false,
): ArrayBufferView | number {
  if (takesOffset && typeof value === 'number') return offset(where, name, value);
  return view(where, name, value, contents, takesOffset ? ', or an offset' : '');
}

export const retained = output;

export function indexLists(
  where: string,
  name: string,
  value: unknown,
  type: number,
): (ArrayBufferView | number)[] {
  if (!Array.isArray(value)) throw wrongType(where, name, 'an array of arrays or offsets', value);
  const lists: (ArrayBufferView | number)[] = [];
  const length = lengthOf(where, name, value);
  while (lists.length < length) {
    lists.push(input(where, `each element of ${name}`, value[lists.length], type, true));
  }
  return lists;
}

function isDetached(buffer: ArrayBufferLike): boolean {
  try {
    return new Uint8Array(buffer).length < 0;
  } catch {
    return true;
  }
}

function bytesIn(value: ArrayBufferView): number {
  try {
    return value.byteLength;
  } catch {
    return 0; // A DataView throws once its buffer is detached or too small for it.
  }
}

function tooShort(where: string, name: string, count: number, value: unknown): Error {
  if (ArrayBuffer.isView(value) && isDetached(value.buffer)) {
    return errorFor('ERR_OSMESA_DETACHED', `${where}: the buffer of ${name} is detached`);
  }
  return errorFor('ERR_OSMESA_ARRAY_TOO_SHORT', `${where}: ${name} must hold ${count} values`);
}

/** The first `count` values of a short input, in a form that reading cannot change. */
export function vector(
  where: string,
  name: string,
  value: unknown,
  contents: Exclude<Contents, number>,
  count: number,
): ArrayLike<number> {
  const { Class, check, name: expected } = KINDS[contents];
  if (Array.isArray(value)) {
    if (value.length < count) throw tooShort(where, name, count, value);
    const values: number[] = [];
    for (let i = 0; i < count; i++) {
      values.push(value[i]);
      check(where, name, values[i]);
    }
    return values;
  }
  if (viewName(value) === expected) {
    // An element tells the true length, where `length` may be overridden.
    if ((value as NumberArray)[count - 1] === undefined) throw tooShort(where, name, count, value);
    return value as NumberArray;
  }
  const raw = view(where, name, value, contents, ', or a plain array');
  const bytes = count * Class.BYTES_PER_ELEMENT;
  if (bytesIn(raw) < bytes) throw tooShort(where, name, count, raw);
  return new Class(new Uint8Array(raw.buffer, raw.byteOffset, bytes).slice().buffer, 0, count);
}

/** The output of a call. One that was left out is empty if the call failed with a GL error. */
export function returned(given: ArrayBufferView | Allocator | number, fresh: unknown): unknown {
  if (typeof given === 'number') return undefined;
  return typeof given === 'function' ? (fresh ?? given(0)) : given;
}

export const bufferOf = (mapping: unknown): ArrayBuffer | null =>
  mapping === null ? null : (mapping as Uint8Array<ArrayBuffer>).buffer;

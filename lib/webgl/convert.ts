// Web IDL's conversions of arguments, beside those that are one operator.
import { errorFor, viewName, wrongType } from '../errors';

type Class<Instance> = abstract new (...values: never[]) => Instance;
export type List = Float32Array | Int32Array | Uint32Array;

/** A sparse array claims any length for free, and copying it would take minutes. */
const LONGEST_SEQUENCE = 2 ** 26;

export function tooFew(where: string, least: number, given: number): Error {
  return errorFor(
    'ERR_OSMESA_ARGUMENT_TYPE',
    `${where}: it takes ${least} arguments, and got ${given}`,
  );
}

export function longLong(value: unknown): number {
  const number = +(value as number);
  return Number.isFinite(number)
    ? Math.trunc(Math.max(-(2 ** 53), Math.min(2 ** 53, number))) + 0
    : 0;
}

export function object<Instance>(
  where: string,
  name: string,
  value: unknown,
  kind: Class<Instance>,
): Instance {
  if (value instanceof kind) return value;
  throw wrongType(where, name, `a ${kind.name}`, value);
}

export function objectOrNull<Instance>(
  where: string,
  name: string,
  value: unknown,
  kind: Class<Instance>,
): Instance | null {
  return value === null || value === undefined ? null : object(where, name, value, kind);
}

function sequence(where: string, name: string, value: unknown): unknown[] {
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value))
    throw wrongType(where, name, 'an array', value);
  // A detached array has no elements, and no iterator either.
  if (ArrayBuffer.isView(value) && value.byteLength === 0) return [];
  if (!Array.isArray(value)) return Array.from(value as Iterable<unknown>);
  if (value.length <= LONGEST_SEQUENCE) return value;
  throw errorFor('ERR_OSMESA_LIMIT', `${where}: ${name} has over ${LONGEST_SEQUENCE} elements`);
}

export function list<Typed extends List>(
  where: string,
  name: string,
  value: unknown,
  kind: new (values: ArrayLike<number>) => Typed,
): Typed {
  if (ArrayBuffer.isView(value) && (value instanceof kind || viewName(value) === kind.name))
    return value as Typed;
  return new kind(sequence(where, name, value) as number[]);
}

export function strings(where: string, name: string, value: unknown): string[] {
  return Array.from(sequence(where, name, value), (item) => `${item}`);
}

export function view(where: string, name: string, value: unknown): ArrayBufferView {
  if (ArrayBuffer.isView(value)) return value;
  throw wrongType(where, name, 'a typed array or a DataView', value);
}

/** The arguments from `start` to before `end`, as 32-bit integers. */
export function integers(values: readonly unknown[], start: number, end: number): number[] {
  return values.slice(start, end).map((value) => (value as number) | 0);
}

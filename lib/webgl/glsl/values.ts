// Constant folding, as far as the sizes of arrays need it. A value is its scalars in a flat list.
import { applyBinary } from './operators';
import { isMatrix, rowsOf, type Type } from './types';

export type Value = readonly number[];

/** Rounds or wraps a number to a scalar of the kind. */
export function asScalar(kind: Type['kind'], value: number): number {
  if (kind === 'int') return value | 0;
  if (kind === 'uint') return value >>> 0;
  return kind === 'bool' ? Number(value !== 0) : Math.fround(value);
}

/** Applies a function to each component. A scalar operand serves for all of them. */
export function foldEach(
  type: Type,
  operands: readonly Value[],
  apply: (...scalars: number[]) => number,
): Value | undefined {
  if (type.size > 16) return undefined;
  const result: number[] = [];
  for (let index = 0; index < type.size; index++) {
    result.push(asScalar(type.kind, apply(...operands.map((value) => value[index] ?? value[0]))));
  }
  return result;
}

export function foldBinary(sign: string, type: Type, left: Value, right: Value): Value | undefined {
  if (sign === '==' || sign === '!=') {
    return [Number(left.every((scalar, index) => scalar === right[index]) === (sign === '=='))];
  }
  const wraps = sign === '*' && type.kind !== 'float';
  return foldEach(type, [left, right], wraps ? Math.imul : (a, b) => applyBinary(sign, a, b));
}

export function foldConstructor(type: Type, first: Type, operands: Value[]): Value | undefined {
  if (type.kind === 'struct' || type.kind === 'array') return operands.flat();
  const scalars = operands.length === 1 ? operands[0] : operands.flat();
  if (!isMatrix(type) || (scalars.length > 1 && !isMatrix(first))) {
    return foldEach(type, [scalars], (scalar) => scalar);
  }
  return Array.from({ length: type.size }, (_, index) => {
    const column = Math.floor(index / rowsOf(type));
    const row = index % rowsOf(type);
    if (scalars.length === 1) return row === column ? scalars[0] : 0;
    const inside = column < first.length && row < rowsOf(first);
    return inside ? scalars[column * rowsOf(first) + row] : Number(row === column);
  });
}

const EACH = new Map<string, (...scalars: number[]) => number>([
  ...(
    [
      'abs',
      'sign',
      'floor',
      'ceil',
      'trunc',
      'min',
      'max',
      'pow',
      'exp',
      'log',
      'log2',
      'sqrt',
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
    ] as const
  ).map((name) => [name, Math[name]] as const),
  ['atan', (y, x = 1) => Math.atan2(y, x)],
  ['round', Math.round],
  ['radians', (x) => (x * Math.PI) / 180],
  ['degrees', (x) => (x * 180) / Math.PI],
  ['exp2', (x) => 2 ** x],
  ['inversesqrt', (x) => 1 / Math.sqrt(x)],
  ['fract', (x) => x - Math.floor(x)],
  ['mod', (x, y) => x - y * Math.floor(x / y)],
  ['clamp', (x, least, most) => Math.min(Math.max(x, least), most)],
  ['mix', (x, y, share) => x * (1 - share) + y * share],
  ['step', (edge, x) => Number(x >= edge)],
]);

function dot(a: Value, b: Value = a): number {
  return a.reduce((sum, scalar, index) => sum + scalar * b[index], 0);
}

export function foldCall(name: string, type: Type, operands: Value[]): Value | undefined {
  if (name === 'dot') return [Math.fround(dot(operands[0], operands[1]))];
  if (name === 'length') return [Math.fround(Math.sqrt(dot(operands[0])))];
  const apply = EACH.get(name);
  return apply && operands.length <= 3 ? foldEach(type, operands, apply) : undefined;
}

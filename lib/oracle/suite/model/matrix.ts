import { sequence } from './picture';

/** Sixteen numbers, column by column. */
export type Matrix = readonly number[];

export function transform(matrix: Matrix, vector: readonly number[]): number[] {
  return sequence(4, (row) => vector.reduce((sum, value, at) => sum + matrix[4 * at + row] * value, 0));
}

export function product(left: Matrix, right: Matrix): number[] {
  return [0, 4, 8, 12].flatMap((at) => transform(left, right.slice(at, at + 4)));
}

export function transposed(matrix: Matrix): number[] {
  return sequence(16, (at) => matrix[4 * (at % 4) + (at >> 2)]);
}

export function fromRows(...rows: (readonly number[])[]): number[] {
  return transposed(rows.flat());
}

export const IDENTITY: Matrix = sequence(16, (at) => (at % 5 === 0 ? 1 : 0));

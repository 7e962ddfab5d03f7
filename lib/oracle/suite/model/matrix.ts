import { sequence } from './picture';

/** Sixteen numbers, column by column. */
export type Matrix = readonly number[];

export function transform(matrix: Matrix, vector: readonly number[]): number[] {
  return sequence(4, (row) =>
    vector.reduce((sum, value, at) => sum + matrix[4 * at + row] * value, 0),
  );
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

export function translation(x: number, y: number, z: number): Matrix {
  return fromRows([1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z], [0, 0, 0, 1]);
}

export function scaling(x: number, y: number, z: number): Matrix {
  return fromRows([x, 0, 0, 0], [0, y, 0, 0], [0, 0, z, 0], [0, 0, 0, 1]);
}

export function normalized(vector: readonly number[]): number[] {
  return vector.map((value) => value / Math.hypot(...vector));
}

export function rotation(degrees: number, ...axis: number[]): Matrix {
  const u = normalized(axis);
  const angle = (degrees * Math.PI) / 180;
  const cross = [
    [0, -u[2], u[1]],
    [u[2], 0, -u[0]],
    [-u[1], u[0], 0],
  ];
  const rows = sequence(3, (i) =>
    sequence(
      3,
      (j) =>
        u[i] * u[j] +
        Math.cos(angle) * (Number(i === j) - u[i] * u[j]) +
        Math.sin(angle) * cross[i][j],
    ),
  );
  return fromRows(...rows.map((row) => [...row, 0]), [0, 0, 0, 1]);
}

export function orthographic(...[l, r, b, t, n, f]: number[]): Matrix {
  return fromRows(
    [2 / (r - l), 0, 0, -(r + l) / (r - l)],
    [0, 2 / (t - b), 0, -(t + b) / (t - b)],
    [0, 0, -2 / (f - n), -(f + n) / (f - n)],
    [0, 0, 0, 1],
  );
}

export function perspective(...[l, r, b, t, n, f]: number[]): Matrix {
  return fromRows(
    [(2 * n) / (r - l), 0, (r + l) / (r - l), 0],
    [0, (2 * n) / (t - b), (t + b) / (t - b), 0],
    [0, 0, -(f + n) / (f - n), (-2 * f * n) / (f - n)],
    [0, 0, -1, 0],
  );
}

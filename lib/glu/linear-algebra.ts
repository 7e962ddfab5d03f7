/** Matrices are 16 numbers, column after column, as in GL. */
export type Vector = readonly number[];

export function dot(a: Vector, b: Vector): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

export function subtract(a: Vector, b: Vector): Vector {
  return a.map((value, i) => value - b[i]);
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The unit vector along `vector`, or null if it has no direction. */
export function normalize(vector: Vector): Vector | null {
  const length = Math.hypot(...vector);
  return length > 0 ? vector.map((value) => value / length) : null;
}

const AXES = [0, 1, 2, 3];

function rowOf(matrix: Vector, row: number): number[] {
  return AXES.map((column) => matrix[4 * column + row]);
}

export function transform(matrix: Vector, vector: Vector): Vector {
  return AXES.map((row) => dot(rowOf(matrix, row), vector));
}

/** The vector that `matrix` takes to `image`, by Gauss-Jordan elimination; null if singular. */
export function solve(matrix: Vector, image: Vector): Vector | null {
  const rows = AXES.map((row) => [...rowOf(matrix, row), image[row]]);
  for (const column of AXES) {
    let best = column;
    for (let row = column + 1; row < 4; row++) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    }
    const divisor = rows[best][column];
    if (divisor === 0) return null;
    const pivot = rows[best].map((value) => value / divisor);
    rows[best] = rows[column];
    for (const row of AXES) {
      const factor = rows[row][column];
      rows[row] = row === column ? pivot : rows[row].map((value, i) => value - factor * pivot[i]);
    }
  }
  return rows.map((row) => row[4]);
}

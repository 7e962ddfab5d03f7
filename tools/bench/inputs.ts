import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const OUT = join(__dirname, '../../out/bench');

export interface Size {
  width: number;
  height: number;
  triangles: number;
}

export const STANDARD: Size = { width: 1920, height: 1080, triangles: 100_000 };
export const TENFOLD: Size = { width: 6072, height: 3415, triangles: 1_000_000 };

/** The fractional parts of multiples of an irrational number cover [0, 1) evenly. */
const spread = (i: number, step: number): number => (i * step) % 1;

/** Vertices as red, green, blue, x, y, z: triangles of a few pixels each, all over the frame. */
function vertices({ width, height, triangles }: Size): Float32Array {
  const values = new Float32Array(triangles * 18);
  for (let i = 0; i < triangles; i++) {
    const colour = [0.414214, 0.732051, 0.236068].map((step) => spread(i, step));
    const [x, y] = [0.7548776662, 0.569840291].map((step) => 1.98 * spread(i, step) - 0.99);
    const corners = [x, y, x + 8 / width, y, x, y + 8 / height];
    for (let k = 0; k < 3; k++) {
      values.set([...colour, corners[2 * k], corners[2 * k + 1], 0], i * 18 + k * 6);
    }
  }
  return values;
}

function picture({ width, height }: Size): Uint8Array {
  return new Uint8Array(width * height * 4).map((_, i) => Math.imul(i, i ^ 0x9e3779b1) >>> 24);
}

const written = new Set<string>();

/** Writes the data that every side reads, and returns its folder. */
export function inputFolder(size: Size): string {
  const folder = join(OUT, `${size.width}x${size.height}`);
  if (!written.has(folder)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'vertices'), vertices(size));
    writeFileSync(join(folder, 'picture'), picture(size));
    written.add(folder);
  }
  return folder;
}

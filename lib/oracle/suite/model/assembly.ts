import { type Group, sequence } from './picture';

/** A point, segment or polygon: which vertices it has, and which colours it under flat shading. */
export interface Piece {
  readonly vertices: readonly number[];
  readonly provoking: number;
}

function pieces(count: number, verticesOf: (at: number) => number[]): Piece[] {
  return sequence(Math.max(0, Math.floor(count)), (at) => {
    const vertices = verticesOf(at);
    return { vertices, provoking: Math.max(...vertices) };
  });
}

const separate = (size: number) => (count: number) =>
  pieces(count / size, (at) => sequence(size, (corner) => size * at + corner));

/** What each mode of `begin` makes of `count` vertices (section 2.6.1 and table 2.12). */
export const ASSEMBLY: Readonly<Record<string, (count: number) => Piece[]>> = {
  POINTS: separate(1),
  LINES: separate(2),
  LINE_STRIP: (count) => pieces(count - 1, (at) => [at, at + 1]),
  LINE_LOOP: (count) => [...ASSEMBLY.LINE_STRIP(count), { vertices: [count - 1, 0], provoking: 0 }],
  TRIANGLES: separate(3),
  TRIANGLE_STRIP: (count) =>
    pieces(count - 2, (at) => (at % 2 ? [at + 1, at, at + 2] : [at, at + 1, at + 2])),
  TRIANGLE_FAN: (count) => pieces(count - 2, (at) => [0, at + 1, at + 2]),
  QUADS: separate(4),
  QUAD_STRIP: (count) => pieces(count / 2 - 1, (at) => [0, 1, 3, 2].map((one) => 2 * at + one)),
  POLYGON: (count) => [{ vertices: sequence(count, (at) => at), provoking: 0 }],
};

/**
 * Whether a segment along a row or column of pixel centres fills a pixel. Section 3.4.1 leaves its
 * two ends open.
 */
export function isOnSegment(
  [from, to]: readonly Group[],
  x: number,
  y: number,
): boolean | undefined {
  const centre = [x + 0.5, y + 0.5];
  const isAt = (end: Group): boolean => end[0] === centre[0] && end[1] === centre[1];
  if (isAt(from) || isAt(to)) return undefined;
  return centre.every((value, axis) => (value - from[axis]) * (value - to[axis]) <= 0);
}

import { OsmesaRangeError } from '../errors';
import type { Vector } from './linear-algebra';

/** Each costs the library about a kilobyte. */
const MOST_VERTICES = 2 ** 18;
/** The library walks a whole contour wherever that turns back or crosses another. */
const MOST_STEPS = 2 ** 27;
/** A crossing splits edges and faces besides, and costs about as much as this many turns. */
const TURNS_A_CROSSING = 2;

function turnsAlong(contour: Vector[], axis: number): number {
  const signs = contour.slice(1).map((vertex, i) => Math.sign(vertex[axis] - contour[i][axis]));
  return signs.filter(Boolean).filter((sign, i, moves) => sign !== moves[i - 1]).length;
}

/** Refuses a polygon that would hold up the process. Call the result for each crossing. */
export function limitWork(where: string, contours: Vector[][]): () => void {
  const vertices = contours.reduce((sum, { length }) => sum + length, 0);
  const turns = Math.max(
    ...[0, 1, 2].map((axis) => contours.reduce((sum, loop) => sum + turnsAlong(loop, axis), 0)),
  );
  const check = (crossings: number): void => {
    const steps = vertices * (turns + TURNS_A_CROSSING * crossings);
    if (vertices + crossings <= MOST_VERTICES && steps <= MOST_STEPS) return;
    const found = `${vertices} vertices, ${turns} turns and at least ${crossings} crossings`;
    const message = `${where}: a polygon of ${found} is too intricate; simplify it, or draw it in parts`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  };
  let crossings = 0;
  check(crossings);
  return () => check(++crossings);
}

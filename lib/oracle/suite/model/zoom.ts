import { OPEN } from './picture';

/** Positions need only four bits below the pixel, so a centre this near an edge may go either way. */
const EDGE_MARGIN = 1 / 16;

/**
 * Along one axis, the source pixel whose zoomed rectangle holds the centre of window pixel `at`.
 * It is `undefined` where there is none, and open where the centre lies on an edge.
 */
export function sourceOf(
  at: number,
  origin: number,
  zoom: number,
  size: number,
): number | undefined {
  if (zoom === 0 || size === 0) return undefined;
  const position = (at + 0.5 - origin) / zoom;
  const edge = Math.round(position);
  if (edge >= 0 && edge <= size && Math.abs((position - edge) * zoom) < EDGE_MARGIN) return OPEN;
  return position >= 0 && position < size ? Math.floor(position) : undefined;
}

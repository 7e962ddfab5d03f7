/** A stretch of one axis of the picture, in pixels. */
export interface Span {
  start: number;
  length: number;
}

/** Something for x, and the same for y. */
export type Axes<Value> = readonly [across: Value, up: Value];

/** The viewport that GL is given along one axis, relative to the tile. */
export interface Fitted extends Span {
  /** What takes the device coordinates of the program's viewport to those of this one. */
  scale: number;
  shift: number;
}

const STIPPLE_PERIOD = 32;

export function cutAxis(total: number, bufferLength: number, longestViewport: number): Span[] {
  if (total <= bufferLength) return [{ start: 0, length: total }];
  const room = Math.min(bufferLength, longestViewport / 2);
  const step = room - (room > STIPPLE_PERIOD ? room % STIPPLE_PERIOD : 0);
  return Array.from({ length: Math.ceil(total / step) }, (_, i) => ({
    start: i * step,
    length: Math.min(step, total - i * step),
  }));
}

/**
 * Gives a tile as much of the viewport as the driver allows, reaching far past the tile. GL drops
 * a point, a wide line or a raster position whose centre is outside the viewport, so with a
 * viewport of the tile's own size they would be cut off at every seam.
 */
export function fitViewport(viewport: Span, tile: Span, longest: number): Fitted {
  if (viewport.length <= longest) {
    return { start: viewport.start - tile.start, length: viewport.length, scale: 1, shift: 0 };
  }
  const centred = tile.start - viewport.start - Math.floor((longest - tile.length) / 2);
  const skipped = Math.max(0, Math.min(centred, viewport.length - longest));
  return {
    start: viewport.start + skipped - tile.start,
    length: longest,
    scale: viewport.length / longest,
    shift: (viewport.length - 2 * skipped) / longest - 1,
  };
}

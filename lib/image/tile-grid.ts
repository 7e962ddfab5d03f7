/** A tile's place along one axis of the picture, in pixels. */
export interface Span {
  start: number;
  length: number;
  /** The viewport along this axis, relative to the tile. */
  viewportStart: number;
  viewportLength: number;
  /** What takes the whole picture's device coordinates to the viewport's. */
  scale: number;
  shift: number;
}

const STIPPLE_PERIOD = 32;

/**
 * Cuts one axis into tiles. Each gets the longest viewport that the driver allows, reaching far
 * past the tile. GL drops a point, a wide line or a raster position whose centre is outside the
 * viewport, so with a viewport of the tile's own size they would be cut off at every seam.
 */
export function cutAxis(total: number, bufferLength: number, longestViewport: number): Span[] {
  const room = Math.min(bufferLength, longestViewport / 2);
  const step = room - (room > STIPPLE_PERIOD ? room % STIPPLE_PERIOD : 0);
  const viewportLength = Math.min(total, longestViewport);
  const spans: Span[] = [];
  for (let start = 0; start < total; start += step) {
    const centred = start - Math.floor((viewportLength - step) / 2);
    const origin = Math.max(0, Math.min(centred, total - viewportLength));
    spans.push({
      start,
      length: Math.min(step, total - start),
      viewportStart: origin - start,
      viewportLength,
      scale: total / viewportLength,
      shift: (total - 2 * origin) / viewportLength - 1,
    });
  }
  return spans;
}

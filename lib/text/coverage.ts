// Finds how much of each pixel lies inside an outline, exactly, by summing signed areas.

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/**
 * Notes a piece of an edge that rises by `rise` within one row, between x = `from` and `to`. Each
 * cell holds how much more of its pixel is covered than of the pixel to its left.
 */
function addPiece(row: Float64Array, from: number, to: number, rise: number): void {
  const width = row.length - 1;
  const [left, right] = from < to ? [from, to] : [to, from];
  if (left >= width) return;
  if (right <= 0) {
    row[0] += rise;
    return;
  }
  const shareOf = (start: number, end: number): number =>
    right > left ? (rise * (end - start)) / (right - left) : rise;
  if (left < 0) row[0] += shareOf(left, 0);
  const last = Math.min(Math.floor(right), width - 1);
  for (let x = Math.max(Math.floor(left), 0); x <= last; x++) {
    const [start, end] = [Math.max(left, x), Math.min(right, x + 1)];
    const [share, uncovered] = [shareOf(start, end), (start + end) / 2 - x];
    row[x] += share * (1 - uncovered);
    row[x + 1] += share * uncovered;
  }
}

/** Calls `visit` for each pixel of `box`, from the bottom row up, with its coverage from 0 to 1. */
export function forEachCoverage(
  edges: number[],
  box: Box,
  visit: (pixel: number, coverage: number) => void,
): void {
  const [width, height] = [box.right - box.left, box.top - box.bottom];
  const cells = new Float64Array((width + 1) * height);
  const rows = Array.from({ length: height }, (_, y) =>
    cells.subarray(y * (width + 1), (y + 1) * (width + 1)),
  );
  for (let at = 0; at < edges.length; at += 4) {
    const [x0, y0] = [edges[at] - box.left, edges[at + 1] - box.bottom];
    const [x1, y1] = [edges[at + 2] - box.left, edges[at + 3] - box.bottom];
    if (y0 === y1) continue;
    const [low, high] = [Math.max(Math.min(y0, y1), 0), Math.min(Math.max(y0, y1), height)];
    const xAt = (y: number): number => x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
    for (let y = Math.floor(low); y < high; y++) {
      const [start, end] = [Math.max(low, y), Math.min(high, y + 1)];
      addPiece(rows[y], xAt(start), xAt(end), Math.sign(y1 - y0) * (end - start));
    }
  }
  for (const [y, row] of rows.entries()) {
    for (let x = 0, sum = 0; x < width; x++) {
      sum += row[x];
      visit(y * width + x, Math.min(Math.abs(sum), 1));
    }
  }
}

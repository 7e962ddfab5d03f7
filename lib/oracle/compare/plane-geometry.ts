import type { Vertex } from './feedback';

export type Edge = readonly [from: Vertex, to: Vertex];

/** The sides of a polygon, a line itself, or a point as an edge of no length. */
export function edgesOf(vertices: readonly Vertex[]): Edge[] {
  const edges = vertices.map((from, at): Edge => [from, vertices[(at + 1) % vertices.length]]);
  return vertices.length === 2 ? [edges[0]] : edges;
}

export function separation([x0, y0]: Vertex, [x1, y1]: Vertex): number {
  return Math.hypot(x1 - x0, y1 - y0);
}

export function distance([x, y]: Vertex, [[x0, y0], [x1, y1]]: Edge): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0;
  const part = Math.min(1, Math.max(0, along));
  return Math.hypot(x - x0 - part * dx, y - y0 - part * dy);
}

export function perimeterOf(vertices: readonly Vertex[]): number {
  return edgesOf(vertices).reduce((sum, edge) => sum + separation(...edge), 0);
}

export function centreOf(vertices: readonly Vertex[]): Vertex {
  return [0, 1].map(
    (axis) => vertices.reduce((sum, vertex) => sum + vertex[axis], 0) / vertices.length,
  );
}

const turn = ([x, y]: Vertex, [[x0, y0], [x1, y1]]: Edge): number =>
  (x0 - x) * (y1 - y) - (x1 - x) * (y0 - y);

export function areaOf(vertices: readonly Vertex[]): number {
  return Math.abs(edgesOf(vertices).reduce((sum, edge) => sum + turn(vertices[0], edge), 0)) / 2;
}

/** Whether a place is within `reach` of a point, a line or a convex polygon. */
export function touches(place: Vertex, vertices: readonly Vertex[], reach: number): boolean {
  const edges = edgesOf(vertices);
  if (edges.some((edge) => distance(place, edge) <= reach)) return true;
  const turns = edges.map((edge) => turn(place, edge));
  const isInside = turns.every((one) => one >= 0) !== turns.every((one) => one <= 0);
  return vertices.length > 2 && isInside;
}

/** The centres of a window's pixels that lie within `reach` of an edge. */
export function* centresNear(edge: Edge, reach: number, size: Vertex): Generator<Vertex> {
  const [from, to] = edge;
  const major = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  const minor = 1 - major;
  const slope = (to[minor] - from[minor]) / (to[major] - from[major]) || 0;
  const first = Math.max(0, Math.floor(Math.min(from[major], to[major]) - reach));
  const last = Math.min(size[major], Math.max(from[major], to[major]) + reach);
  for (let along = first + 0.5; along <= last; along++) {
    const middle = from[minor] + slope * (along - from[major]);
    const most = Math.min(size[minor], middle + 2 * reach);
    for (let across = Math.max(0, Math.floor(middle - 2 * reach)) + 0.5; across <= most; across++) {
      const centre = major === 0 ? [along, across] : [across, along];
      if (distance(centre, edge) <= reach) yield centre;
    }
  }
}

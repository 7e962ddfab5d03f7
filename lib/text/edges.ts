// Turns laid-out text into straight edges in window coordinates.
import { OsmesaRangeError } from '../errors';
import type { Box } from './coverage';
import type { Curve } from './font';
import type { Layout } from './layout';

/** How far an edge may stray from its curve, in pixels. */
const TOLERANCE = 0.02;
const MOST_STEPS = 256;
const MOST_EDGES = 2 ** 21;

/** One coordinate of a point on a curve, by de Casteljau's construction. */
function valueAt(controls: number[], t: number): number {
  const values = [...controls];
  for (let count = values.length - 1; count > 0; count--) {
    for (let i = 0; i < count; i++) values[i] += t * (values[i + 1] - values[i]);
  }
  return values[0];
}

/** By Wang's bound, from the second differences of the control points. */
function stepsFor(xs: number[], ys: number[]): number {
  const degree = xs.length - 1;
  let bend = 0;
  for (let i = 1; i < degree; i++) {
    const second = (values: number[]): number => values[i - 1] - 2 * values[i] + values[i + 1];
    bend = Math.max(bend, Math.hypot(second(xs), second(ys)));
  }
  const steps = Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * TOLERANCE)));
  return Math.min(Math.max(steps, 1), MOST_STEPS);
}

/** A glyph at one size: x and y of each edge's two ends, and the box around them. */
interface Shape extends Box {
  edges: number[];
}

function flatten(curves: Curve[], size: number): Shape {
  const edges: number[] = [];
  for (const curve of curves) {
    const [xs, ys] = [0, 1].map((axis) =>
      curve.filter((_, i) => i % 2 === axis).map((value) => size * value),
    );
    const steps = stepsFor(xs, ys);
    for (let step = 0; step < steps && edges.length <= 4 * MOST_EDGES; step++) {
      const [from, to] = [step / steps, (step + 1) / steps];
      edges.push(valueAt(xs, from), valueAt(ys, from), valueAt(xs, to), valueAt(ys, to));
    }
  }
  return { edges, ...boundsOf(edges) };
}

export function boundsOf(edges: number[]): Box {
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (let at = 0; at < edges.length; at += 2) {
    box.left = Math.min(box.left, edges[at]);
    box.right = Math.max(box.right, edges[at]);
    box.bottom = Math.min(box.bottom, edges[at + 1]);
    box.top = Math.max(box.top, edges[at + 1]);
  }
  return box;
}

/** The edges of the glyphs that reach into `visible`. `origins` has the start of each line. */
export function edgesOf(
  where: string,
  { font, size, lines }: Layout,
  origins: [x: number, y: number][],
  visible: Box,
): number[] {
  const shapes = new Map<number, Shape>();
  const edges: number[] = [];
  let count = 0;
  const spend = (shape: Shape): void => {
    if ((count += shape.edges.length / 4) <= MOST_EDGES) return;
    const message = `${where}: the outlines have more than ${MOST_EDGES} edges; draw the text in parts`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  };
  for (const [nth, { glyphs }] of lines.entries()) {
    for (const glyph of glyphs) {
      let shape = shapes.get(glyph.id);
      if (!shape) {
        shapes.set(glyph.id, (shape = flatten(font.outlineOf(glyph.id), size)));
        spend(shape);
      }
      const [x, y] = [origins[nth][0] + glyph.x, origins[nth][1] + glyph.y];
      if (x + shape.right <= visible.left || x + shape.left >= visible.right) continue;
      if (y + shape.top <= visible.bottom || y + shape.bottom >= visible.top) continue;
      spend(shape);
      shape.edges.forEach((value, at) => edges.push(value + (at % 2 ? y : x)));
    }
  }
  return edges;
}

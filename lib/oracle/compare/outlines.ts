import type { Context } from '../../index';
import type { Call } from '../program/call';
import { Reference } from './reference';

type Point = readonly [x: number, y: number];
type Edge = readonly [from: Point, to: Point];

const FEEDBACK_FLOATS = 1 << 21;

function distance([x, y]: Point, [[x0, y0], [x1, y1]]: Edge): number {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const along = ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy) || 0;
  const part = Math.min(1, Math.max(0, along));
  return Math.hypot(x - x0 - part * dx, y - y0 - part * dy);
}

/** The centres of a window's pixels that lie within `reach` of an edge. */
function* centresNear(edge: Edge, reach: number, size: Point): Generator<Point> {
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
      const centre: Point = major === 0 ? [along, across] : [across, along];
      if (distance(centre, edge) <= reach) yield centre;
    }
  }
}

/**
 * A reference that draws in feedback mode, to learn where the edges of polygons lie. Nudging alone
 * can step right over a sliver, or off a polygon whose colours change fast.
 */
export class Outlines extends Reference {
  private readonly feedback = new Float32Array(FEEDBACK_FLOATS);
  private isListening = false;

  constructor(gl: Context) {
    super(gl);
    gl.feedbackBuffer(FEEDBACK_FLOATS, gl['2D'], this.feedback);
  }

  follow(call: Call): void {
    if (!/^(renderMode|feedbackBuffer|passThrough|readPixels)$/.test(call[0])) this.run(call);
  }

  listen(): void {
    // Which way a sliver faces is open too.
    this.gl.disable(this.gl.CULL_FACE);
    this.gl.renderMode(this.gl.FEEDBACK);
    this.isListening = true;
  }

  /** Opens the pixels on the outline of what was drawn since `listen`, and those in slivers. */
  openEdges(open: Uint8Array, reach: number): void {
    if (!this.isListening) return;
    this.isListening = false;
    const { width, height } = this.gl;
    const polygons = this.takePolygons();
    const drawn = new Set(polygons.flat().map(String));
    for (const edges of polygons) {
      for (const edge of edges) {
        const isInner = drawn.has(String(edge.toReversed()));
        for (const centre of centresNear(edge, reach, [width, height])) {
          if (isInner && edges.every((other) => other === edge || distance(centre, other) > reach))
            continue;
          open[Math.floor(centre[1]) * width + Math.floor(centre[0])] = 1;
        }
      }
    }
  }

  private takePolygons(): Edge[][] {
    const { gl, feedback } = this;
    const used = gl.renderMode(gl.RENDER);
    const end = used < 0 ? feedback.length : used;
    const polygons: Edge[][] = [];
    for (let at = 0; at < end;) {
      const token = feedback[at++];
      const isLine = token === gl.LINE_TOKEN || token === gl.LINE_RESET_TOKEN;
      const length = token === gl.POLYGON_TOKEN ? feedback[at++] : isLine ? 2 : 1;
      const corners = Array.from({ length }, (): Point => [feedback[at++], feedback[at++]]);
      if (length < 3 || at > end) continue;
      polygons.push(corners.map((corner, index) => [corner, corners[(index + 1) % length]]));
    }
    return polygons;
  }
}

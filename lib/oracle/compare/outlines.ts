import type { Context } from '../../index';
import { clipVolumeOf, mayBeCut } from './clip-volume';
import type { Block } from './feedback';
import { Listener } from './listener';
import { centresNear, distance, type Edge, edgesOf } from './plane-geometry';
import { isOn, query } from './state';

/** How far beyond its ideal shape a line or a smooth edge may make fragments. */
const LOOSE_REACH = 1.5;

/**
 * Learns where the edges of polygons lie. Nudging alone can step right over a sliver, or off a
 * polygon whose colours change fast.
 */
export class Outlines extends Listener {
  constructor(gl: Context) {
    super(gl, '3D');
  }

  /** The pixels on the outline of polygons, and those in slivers, once for each edge. */
  *edgePixels(blocks: readonly Block[], reach: number): Generator<number> {
    const polygons = blocks
      .filter(({ kind }) => kind === 'polygon')
      .map(({ vertices }) => edgesOf(vertices.map((vertex) => vertex.slice(0, 2))));
    const drawn = new Set(polygons.flat().map(String));
    for (const edges of polygons) {
      for (const edge of edges) {
        const isInner = drawn.has(String(edge.toReversed()));
        for (const centre of centresNear(edge, reach, [this.size.width, this.size.height])) {
          if (isInner && edges.every((other) => other === edge || distance(centre, other) > reach))
            continue;
          yield this.pixelAt(centre);
        }
      }
    }
  }

  /** The pixels that a line, a smooth point or a smooth edge may or may not cover. */
  *loosePixels(blocks: readonly Pick<Block, 'kind' | 'vertices'>[]): Generator<number> {
    const { gl } = this;
    const [[width], [size]] = [query(gl, 'LINE_WIDTH'), query(gl, 'POINT_SIZE')];
    for (const { kind, vertices } of blocks) {
      const reach = LOOSE_REACH + (kind === 'line' ? width / 2 : kind === 'point' ? size : 0);
      for (const edge of edgesOf(vertices)) {
        for (const centre of centresNear(edge, reach, [this.size.width, this.size.height]))
          yield this.pixelAt(centre);
      }
    }
  }

  /** The pixels of lines whose stipple may start anywhere, as one of them was clipped. */
  unphasedPixels(blocks: readonly Block[]): Iterable<number> {
    const lines = blocks.filter(({ kind }) => kind === 'line');
    if (lines.length === 0 || !isOn(this.gl, 'LINE_STIPPLE')) return [];
    const volume = clipVolumeOf(this.gl);
    const isClipped = lines.some(({ vertices }) => vertices.some((end) => mayBeCut(end, volume)));
    return isClipped ? this.loosePixels(lines) : [];
  }

  /** The sides that the view volume adds to an outline. Section 2.12 has them, and Mesa has not. */
  cutPixels(blocks: readonly Block[]): Iterable<number> {
    if (!query(this.gl, 'POLYGON_MODE').includes(this.gl.LINE)) return [];
    const volume = { ...clipVolumeOf(this.gl), hasPlanes: false };
    const cuts = blocks
      .flatMap(({ kind, vertices }) => (kind === 'line' ? vertices : []))
      .filter((end) => mayBeCut(end, volume));
    return this.loosePixels(
      cuts.slice(1).map((end, at) => ({ kind: 'line', vertices: [cuts[at], end] })),
    );
  }

  private pixelAt([x, y]: Edge[0]): number {
    return Math.floor(y) * this.size.width + Math.floor(x);
  }
}

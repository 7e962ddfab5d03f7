import { clamp, type Group, OPEN, type Picture, pictureOf, sequence, wrap } from './picture';
import type { PixelState } from './state';
import { sourceOf } from './zoom';

/** The side of the window of every case. */
export const SIDE = 8;

/** The number of values that an 8-bit index or stencil buffer holds. */
const INDEX_COUNT = 256;

export interface Pixel {
  readonly color: Group;
  readonly depth: number;
  readonly stencil: number;
}

export type BufferName = keyof Pixel;

/** What a fragment operation stores, given what would be stored without it and what is there. */
export type Operation = (incoming: Pixel, stored: Pixel) => Pixel;

export interface RasterPosition {
  readonly x: number;
  readonly y: number;
  readonly depth: number;
  readonly color: Group;
}

/** Keeps what two outcomes share, and leaves the rest open. */
export function either(one: Pixel, other: Pixel): Pixel {
  const shared = (a: number, b: number): number => (a === b ? a : OPEN);
  return {
    color: one.color.map((value, at) => shared(value, other.color[at])),
    depth: shared(one.depth, other.depth),
    stencil: shared(one.stencil, other.stencil),
  };
}

/** A single-buffered window, and the last steps of a pixel rectangle's way into it. */
export class Surface {
  raster: RasterPosition;
  zoom = { x: 1, y: 1 };
  scissorBox: number[];
  stencilMask = INDEX_COUNT - 1;
  operation: Operation = (incoming) => incoming;
  private readonly unknown: Pixel;
  private pixels: Pixel[];

  constructor(
    private readonly state: PixelState,
    readonly holdsIndices: boolean,
    readonly side: number,
  ) {
    this.scissorBox = [0, 0, side, side];
    const channels = holdsIndices ? 1 : 4;
    this.raster = { x: 0, y: 0, depth: 0, color: sequence(channels, () => 1) };
    this.unknown = { color: sequence(channels, () => OPEN), depth: OPEN, stencil: OPEN };
    this.pixels = sequence(side * side, () => this.unknown);
  }

  read(buffer: BufferName, left: number, bottom: number, width: number, height: number): Picture {
    return pictureOf(width, height, (i, j) => {
      const [x, y] = [left + i, bottom + j];
      const inside = x >= 0 && x < this.side && y >= 0 && y < this.side;
      return [(inside ? this.pixels[y * this.side + x] : this.unknown)[buffer]].flat();
    });
  }

  /** Rasterizes groups that have been through pixel transfer. */
  draw(buffer: BufferName, picture: Picture): void {
    const { raster, zoom } = this;
    this.pixels = this.pixels.map((stored, at) => {
      const [x, y] = [at % this.side, Math.floor(at / this.side)];
      const i = sourceOf(x, raster.x, zoom.x, picture.width);
      const j = sourceOf(y, raster.y, zoom.y, picture.height);
      if (i === undefined || j === undefined || this.scissorsOut(x, y)) return stored;
      if (Number.isNaN(i + j)) return this.unknown;
      return this.written(buffer, picture.groups[j * picture.width + i], stored);
    });
  }

  private scissorsOut(x: number, y: number): boolean {
    const [left, bottom, width, height] = this.scissorBox;
    const inside = x >= left && x < left + width && y >= bottom && y < bottom + height;
    return this.state.enabled.has('SCISSOR_TEST') && !inside;
  }

  private written(buffer: BufferName, group: Group, stored: Pixel): Pixel {
    if (buffer === 'stencil') {
      const index = wrap(group[0], INDEX_COUNT);
      const merged = (index & this.stencilMask) | (stored.stencil & ~this.stencilMask);
      return { ...stored, stencil: Number.isNaN(index) ? OPEN : merged };
    }
    const color = buffer === 'color' ? group : this.raster.color;
    const depth = buffer === 'depth' ? group[0] : this.raster.depth;
    const incoming = {
      color: color.map((value) => (this.holdsIndices ? wrap(value, INDEX_COUNT) : clamp(value))),
      depth: this.state.enabled.has('DEPTH_TEST') ? depth : stored.depth,
      stencil: stored.stencil,
    };
    return this.operation(incoming, stored);
  }
}

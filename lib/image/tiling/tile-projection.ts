import type { Context } from '../..';
import { OsmesaError } from '../../errors';
import type { ListWatch } from './list-watch';
import type { Axes, Fitted } from './tile-grid';

export function listRefusal(where: string): OsmesaError {
  const message = `${where}: a display list cannot set the projection or the viewport of a picture that is supersampled, or larger than a viewport can be; set them outside the list`;
  return new OsmesaError('ERR_OSMESA_UNSUPPORTED', message);
}

/** Keeps a scale and a shift in front of the program's projection, and out of its sight. */
export class TileProjection {
  private own: Float64Array;
  /** What GL held after the last `load`. */
  private loaded: Float64Array;
  /** None while the program draws to a framebuffer object. */
  private viewport?: Axes<Fitted>;
  private depth: number;
  private isChangedByList = false;

  constructor(
    private readonly where: string,
    private readonly gl: Context,
    private readonly jitter: Axes<number>,
    private readonly lists: ListWatch,
  ) {
    this.own = this.loaded = gl.getDoublev(gl.PROJECTION_MATRIX);
    this.depth = this.stackDepth();
  }

  private stackDepth(): number {
    return this.gl.getIntegerv(this.gl.PROJECTION_STACK_DEPTH)[0];
  }

  private load(matrix: Float64Array): void {
    const { gl } = this;
    const [mode] = gl.getIntegerv(gl.MATRIX_MODE);
    gl.matrixMode(gl.PROJECTION);
    gl.loadMatrixd(matrix);
    gl.matrixMode(mode);
    this.loaded = gl.getDoublev(gl.PROJECTION_MATRIX);
  }

  private apply(jitter: Axes<number>): void {
    const matrix = this.own.slice();
    this.viewport?.forEach(({ length, scale, shift }, row) => {
      const offset = shift + (2 * jitter[row]) / Math.max(length, 1);
      for (let at = row; at < 16; at += 4) {
        matrix[at] = scale * matrix[at] + offset * matrix[at - row + 3];
      }
    });
    this.load(matrix);
  }

  /** Only a display list can have changed the matrix unseen. */
  private followLists(): void {
    const now = this.gl.getDoublev(this.gl.PROJECTION_MATRIX);
    const isSame = (value: number, i: number): boolean =>
      value === this.loaded[i] || Object.is(value, this.loaded[i]);
    // The stack must hold the program's own matrices, and a list would push the tile's.
    if (this.stackDepth() !== this.depth) throw listRefusal(this.where);
    if (now.every(isSame)) return;
    [this.own, this.loaded] = [now.slice(), now];
    if (!this.viewport) return;
    const place = this.viewport.map(({ scale, shift }) => [scale, shift]).join();
    // A fraction of a pixel can be lost in rounding, and then a list would seem to have loaded.
    const isMoved = this.jitter.some((offset) => offset !== 0);
    if (isMoved || !this.lists.acceptsMatrix(now, place)) throw listRefusal(this.where);
    this.isChangedByList = true;
    this.viewport.forEach(({ scale, shift }, row) => {
      for (let at = row; at < 16; at += 4) {
        this.own[at] = (now[at] - shift * now[at - row + 3]) / scale;
      }
    });
  }

  end(): void {
    this.followLists();
    if (!this.lists.acceptsPass(this.isChangedByList)) throw listRefusal(this.where);
  }

  fitTo(viewport?: Axes<Fitted>): void {
    this.followLists();
    this.viewport = viewport;
    this.apply(this.jitter);
  }

  /** Runs a call that reads or changes the projection on the program's own matrix. */
  exposing(call: () => unknown): unknown {
    this.followLists();
    this.load(this.own);
    try {
      return call();
    } finally {
      this.own = this.gl.getDoublev(this.gl.PROJECTION_MATRIX);
      this.depth = this.stackDepth();
      this.apply(this.jitter);
    }
  }

  withoutJitter(call: () => unknown): unknown {
    this.followLists();
    this.apply([0, 0]);
    try {
      return call();
    } finally {
      this.apply(this.jitter);
    }
  }
}

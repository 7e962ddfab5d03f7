import type { Context } from '../..';
import { OsmesaError } from '../../errors';
import { Interception } from './interception';
import { type Axes, fitViewport, type Fitted, type Span } from './tile-grid';
import { listRefusal, TileProjection } from './tile-projection';

/** One drawing of one tile. */
export interface Pass {
  size: Axes<number>;
  tile: Axes<Span>;
  /** The fraction of a pixel by which the picture is moved. */
  jitter: Axes<number>;
}

/** The corner from which the program counts window coordinates. */
export type Origin = 'tile' | 'picture';

const CHANGES_MATRIX =
  /^((load|mult)(Identity|(Transpose)?Matrix[fd])|(push|pop)Matrix|ortho|frustum|(rotate|scale|translate)[fd])$/;
const READS_BUFFER = /^(readPixels|readImage|copy[A-Z]\w+)$/;
const STORE = {
  getDoublev: 'setFloat64',
  getFloatv: 'setFloat32',
  getIntegerv: 'setInt32',
} as const;
const FARTHEST = 2 ** 30;

const near = (value: number): number => Math.max(-FARTHEST, Math.min(value, FARTHEST));

/** The output of a get may be raw bytes. */
function overwrite(output: ArrayBufferView, getter: string, values: number[]): void {
  const view = new DataView(output.buffer, output.byteOffset, output.byteLength);
  const [store, step] = [STORE[getter as keyof typeof STORE], getter === 'getDoublev' ? 8 : 4];
  values.forEach((value, i) => view[store](i * step, value, true));
}

/** Makes a context show one tile, whatever projection and viewport the program sets in it. */
export class TileView {
  private readonly calls: Interception;
  private readonly longest: Int32Array;
  private readonly projection?: TileProjection;
  /** The program's, in the picture's coordinates. */
  private viewport: Axes<Span>;
  /** By the depth of the attribute stack. */
  private readonly savedViewports: (Axes<Span> | undefined)[] = [];
  /** The program's origin, in the picture's coordinates. */
  private readonly origin: number[];

  constructor(
    private readonly where: string,
    private readonly gl: Context,
    private readonly pass: Pass,
    origin: Origin,
  ) {
    const { size, tile, jitter } = pass;
    this.calls = new Interception(gl);
    this.longest = gl.getIntegerv(gl.MAX_VIEWPORT_DIMS);
    this.origin = tile.map(({ start }) => (origin === 'tile' ? start : 0));
    if (size.some((side, axis) => side > this.longest[axis] || jitter[axis] !== 0)) {
      this.projection = new TileProjection(where, gl, jitter);
    }
    this.viewport = [
      { start: 0, length: size[0] },
      { start: 0, length: size[1] },
    ];
    this.show(this.viewport);
    this.followViewport();
    this.answerGets();
    if (this.projection) this.followProjection(this.projection);
    if (origin === 'picture') this.posePicture();
  }

  /** Gives the context back. If the program ended well, `isDrawn` checks that it drew right. */
  end(isDrawn: boolean): void {
    this.calls.end();
    if (isDrawn && !this.gl.destroyed && this.runsAtOnce()) this.projection?.expectUntouched();
  }

  private integer(name: number): number {
    return this.gl.getIntegerv(name)[0];
  }

  /** Not into a display list, and not between `begin` and `end`, where gets give 0. */
  private runsAtOnce(): boolean {
    return this.integer(this.gl.MATRIX_MODE) !== 0 && this.integer(this.gl.LIST_INDEX) === 0;
  }

  private show(viewport: Axes<Span>): void {
    const fit = (axis: number): Fitted => {
      const longest = this.projection ? this.longest[axis] : Infinity;
      return fitViewport(viewport[axis], this.pass.tile[axis], longest);
    };
    const [across, up] = [fit(0), fit(1)];
    this.gl.viewport(near(across.start), near(up.start), across.length, up.length);
    if (!this.runsAtOnce()) return;
    this.viewport = viewport;
    this.projection?.fitTo([across, up]);
  }

  private refuseInList(): void {
    if (this.projection && this.integer(this.gl.LIST_INDEX) !== 0) throw listRefusal(this.where);
  }

  private followViewport(): void {
    const { gl, calls, pass } = this;
    calls.handle(/^viewport$/, (proceed, values) => {
      this.refuseInList();
      proceed();
      const [x, y, width, height] = (values as number[]).map(Math.trunc);
      if (width < 0 || height < 0) return;
      // Whatever the origin, this call can only mean the whole picture.
      const isWhole = x === 0 && y === 0 && width === pass.size[0] && height === pass.size[1];
      const [left, bottom] = isWhole ? [0, 0] : [x + this.origin[0], y + this.origin[1]];
      this.show([
        { start: left, length: width },
        { start: bottom, length: height },
      ]);
    });
    calls.handle(/^pushAttrib$/, (proceed, [mask]) => {
      const depth = this.integer(gl.ATTRIB_STACK_DEPTH);
      proceed();
      if (!this.runsAtOnce()) return;
      this.savedViewports[depth] = (mask as number) & gl.VIEWPORT_BIT ? this.viewport : undefined;
    });
    calls.handle(/^popAttrib$/, (proceed) => {
      proceed();
      if (!this.runsAtOnce()) return;
      const [saved] = this.savedViewports.splice(this.integer(gl.ATTRIB_STACK_DEPTH));
      if (saved) this.show(saved);
    });
  }

  private answerGets(): void {
    const { gl, origin, pass } = this;
    this.calls.handle(/^get(Double|Float|Integer)v$/, (proceed, [name], getter) => {
      const isProjection = name === gl.PROJECTION_MATRIX || name === gl.TRANSPOSE_PROJECTION_MATRIX;
      if (isProjection && this.projection && this.runsAtOnce()) {
        return this.projection.exposing(proceed);
      }
      const output = proceed() as ArrayBufferView;
      if (name === gl.VIEWPORT) {
        const corner = this.viewport.map(({ start }, axis) => start - origin[axis]);
        overwrite(output, getter, [...corner, ...this.viewport.map(({ length }) => length)]);
      } else if (name === gl.SCISSOR_BOX || name === gl.CURRENT_RASTER_POSITION) {
        const inTile = gl.getDoublev(name as number);
        const corner = pass.tile.map(({ start }, axis) => inTile[axis] + start - origin[axis]);
        overwrite(output, getter, corner);
      }
      return output;
    });
  }

  private followProjection(projection: TileProjection): void {
    const { gl, calls } = this;
    calls.handle(/^matrixMode$/, (proceed, [mode]) => {
      if (mode === gl.PROJECTION) this.refuseInList();
      proceed();
    });
    calls.handle(CHANGES_MATRIX, (proceed) => {
      const isProjection = this.integer(gl.MATRIX_MODE) === gl.PROJECTION && this.runsAtOnce();
      return isProjection ? projection.exposing(proceed) : proceed();
    });
    // Bitmaps and images are on the grid of pixels already, and moving them would only blur them.
    calls.handle(/^rasterPos/, (proceed) =>
      this.runsAtOnce() ? projection.withoutJitter(proceed) : proceed(),
    );
  }

  /** Makes the context seem to be as large as the picture. */
  private posePicture(): void {
    const { gl, calls } = this;
    const [width, height] = this.pass.size;
    const [across, up] = this.pass.tile;
    const refuse = (name: string, what: string): never => {
      const message = `${this.where}: a scene cannot call ${name} while it is ${what}`;
      throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', message);
    };
    calls.handle(/^resize$/, (_, __, name) => refuse(name, 'supersampled or drawn in tiles'));
    if (across.length === width && up.length === height) return;

    calls.replace('width', width);
    calls.replace('height', height);
    calls.replace('options', Object.freeze({ ...gl.options, width, height }));
    calls.handle(READS_BUFFER, (_, __, name) => refuse(name, 'drawn in tiles'));
    calls.handle(/^windowPos/, (proceed) => {
      proceed();
      // A bitmap of no size only moves the raster position.
      gl.bitmap(0, 0, 0, 0, -across.start, -up.start, new Uint8Array(0));
    });
    calls.handle(/^scissor$/, (proceed, values) => {
      proceed();
      const [x, y, boxWidth, boxHeight] = (values as number[]).map(Math.trunc);
      gl.scissor(near(x - across.start), near(y - up.start), boxWidth, boxHeight);
    });
    gl.scissor(0, 0, width, height);
  }
}

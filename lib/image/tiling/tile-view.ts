import type { Context } from '../..';
import { OsmesaError } from '../../errors';
import { boundFramebuffers } from '../../glu/framebuffers';
import { Interception } from './interception';
import { type Axes, fitViewport, type Fitted, type Span } from './tile-grid';
import type { ListWatch } from './list-watch';
import { listRefusal, TileProjection } from './tile-projection';
import { moveRasterPosition, moveScissorBox, near } from './window-shift';

/** One drawing of one tile. */
export interface Pass {
  size: Axes<number>;
  tile: Axes<Span>;
  /** The fraction of a pixel by which the picture is moved. */
  jitter: Axes<number>;
  /** The same for all passes of a picture. */
  lists: ListWatch;
}

/** The corner from which the program counts window coordinates. */
export type Origin = 'tile' | 'picture';

/** The program's viewport. */
interface Viewport {
  inPicture: Axes<Span>;
  /** What holds in a framebuffer object. */
  asGiven: Axes<Span>;
}

interface PushedAttributes {
  mask: number;
  viewport: Viewport;
  wasAside: boolean;
}

const CHANGES_MATRIX =
  /^((load|mult)(Identity|(Transpose)?Matrix[fd])|(push|pop)Matrix|ortho|frustum|(rotate|scale|translate)[fd])$/;
const READS_BUFFER = /^(readPixels|readImage|copy[A-Z]\w+)$/;
const STORE = {
  getDoublev: 'setFloat64',
  getFloatv: 'setFloat32',
  getIntegerv: 'setInt32',
} as const;

const spansOf = (x: number, y: number, width: number, height: number): Axes<Span> => [
  { start: x, length: width },
  { start: y, length: height },
];

/** The output of a get may be raw bytes. */
function overwrite(output: ArrayBufferView, getter: string, values: number[]): void {
  const view = new DataView(output.buffer, output.byteOffset, output.byteLength);
  const [store, step] = [STORE[getter as keyof typeof STORE], getter === 'getDoublev' ? 8 : 4];
  values.forEach((value, i) => view[store](i * step, value, true));
}

/**
 * Makes a context's own buffers show one tile, whatever projection and viewport the program sets.
 * It stands aside while the program draws to a framebuffer object, which is no part of the picture.
 */
export class TileView {
  private readonly calls: Interception;
  private readonly longest: Int32Array;
  private readonly projection?: TileProjection;
  private viewport: Viewport;
  /** By the depth of the attribute stack. */
  private readonly pushed: (PushedAttributes | undefined)[] = [];
  /** The program's origin, in the picture's coordinates. */
  private readonly origin: number[];
  /** What takes the program's window coordinates to the tile's. */
  private readonly shift: Axes<number>;
  private isAside = false;
  private hasSwitched = false;
  private hasListedCoordinates = false;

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
    this.shift = [this.origin[0] - tile[0].start, this.origin[1] - tile[1].start];
    if (size.some((side, axis) => side > this.longest[axis] || jitter[axis] !== 0)) {
      this.projection = new TileProjection(where, gl, jitter, pass.lists);
    }
    const whole = spansOf(0, 0, ...size);
    this.viewport = { inPicture: whole, asGiven: whole };
    this.show(this.viewport);
    this.carryOver(gl.CURRENT_BIT);
    this.followViewport();
    this.followFramebuffers();
    this.answerGets();
    if (this.projection) this.followProjection(this.projection);
    if (origin === 'picture') this.posePicture();
  }

  /** Gives the context back. If the program ended well, `isDrawn` checks that it drew right. */
  end(isDrawn: boolean): void {
    this.calls.end();
    if (isDrawn && !this.gl.destroyed && this.runsAtOnce()) this.projection?.end();
  }

  private integer(name: number): number {
    return this.gl.getIntegerv(name)[0];
  }

  /** Not into a display list, and not between `begin` and `end`, where gets give 0. */
  private runsAtOnce(): boolean {
    return this.integer(this.gl.MATRIX_MODE) !== 0 && this.integer(this.gl.LIST_INDEX) === 0;
  }

  private refuse(what: string): never {
    throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${this.where}: ${what}`);
  }

  private show(viewport: Viewport): void {
    const fit = (axis: number): Fitted => {
      if (this.isAside) return { ...viewport.asGiven[axis], scale: 1, shift: 0 };
      const longest = this.projection ? this.longest[axis] : Infinity;
      return fitViewport(viewport.inPicture[axis], this.pass.tile[axis], longest);
    };
    const [across, up] = [fit(0), fit(1)];
    this.gl.viewport(near(across.start), near(up.start), across.length, up.length);
    if (!this.runsAtOnce()) return;
    this.viewport = viewport;
    this.projection?.fitTo(this.isAside ? undefined : [across, up]);
  }

  /** Moves the state of `mask` that was set for the other kind of framebuffer. */
  private carryOver(mask: number): void {
    const { gl, shift } = this;
    if (shift[0] === 0 && shift[1] === 0) return;
    const by: Axes<number> = this.isAside ? [-shift[0], -shift[1]] : shift;
    if (mask & gl.SCISSOR_BIT) moveScissorBox(gl, by);
    if (mask & gl.CURRENT_BIT) moveRasterPosition(gl, by);
  }

  private isCompiling(): boolean {
    return this.integer(this.gl.LIST_INDEX) !== 0;
  }

  private refuseInList(): void {
    if (this.projection && this.isCompiling()) throw listRefusal(this.where);
  }

  /** A list keeps coordinates as they were moved for one framebuffer, but may be called in any. */
  private noteListedCoordinates(): void {
    this.hasListedCoordinates ||= this.isCompiling();
    if (!this.hasListedCoordinates || !this.hasSwitched) return;
    this.refuse(
      'with tiles or supersampling, framebuffer objects cannot be bound inside a display list, nor be used with lists that set window coordinates',
    );
  }

  private followViewport(): void {
    const { gl, calls, pass } = this;
    calls.handle(/^viewport$/, (proceed, values) => {
      this.refuseInList();
      this.noteListedCoordinates();
      proceed();
      const [x, y, width, height] = (values as number[]).map(Math.trunc);
      if (width < 0 || height < 0) return;
      // Whatever the origin, this call can only mean the whole picture.
      const isWhole = x === 0 && y === 0 && width === pass.size[0] && height === pass.size[1];
      const [left, bottom] = isWhole ? [0, 0] : [x + this.origin[0], y + this.origin[1]];
      this.show({
        inPicture: spansOf(left, bottom, width, height),
        asGiven: spansOf(x, y, width, height),
      });
    });
    calls.handle(/^pushAttrib$/, (proceed, [mask]) => {
      const depth = this.integer(gl.ATTRIB_STACK_DEPTH);
      proceed();
      if (!this.runsAtOnce()) return;
      this.pushed[depth] = {
        mask: mask as number,
        viewport: this.viewport,
        wasAside: this.isAside,
      };
    });
    calls.handle(/^popAttrib$/, (proceed) => {
      proceed();
      if (!this.runsAtOnce()) return;
      const [saved] = this.pushed.splice(this.integer(gl.ATTRIB_STACK_DEPTH));
      if (!saved) return;
      if (saved.mask & gl.VIEWPORT_BIT) this.show(saved.viewport);
      if (saved.wasAside !== this.isAside) this.carryOver(saved.mask);
    });
  }

  private followFramebuffers(): void {
    const { gl } = this;
    this.calls.handle(/^(bindFramebuffer(EXT)?|deleteFramebuffers)$/, (proceed) => {
      proceed();
      const isAside = boundFramebuffers(gl).draw !== 0;
      if (isAside === this.isAside || this.integer(gl.MATRIX_MODE) === 0) return;
      [this.isAside, this.hasSwitched] = [isAside, true];
      this.noteListedCoordinates();
      this.show(this.viewport);
      this.carryOver(gl.ALL_ATTRIB_BITS);
    });
  }

  private answerGets(): void {
    const { gl, origin, shift } = this;
    this.calls.handle(/^get(Double|Float|Integer)v$/, (proceed, [name], getter) => {
      const isProjection = name === gl.PROJECTION_MATRIX || name === gl.TRANSPOSE_PROJECTION_MATRIX;
      if (isProjection && this.projection && this.runsAtOnce()) {
        return this.projection.exposing(proceed);
      }
      const output = proceed() as ArrayBufferView;
      if (name === gl.VIEWPORT) {
        const spans = this.isAside ? this.viewport.asGiven : this.viewport.inPicture;
        const corner = spans.map(({ start }, axis) => start - (this.isAside ? 0 : origin[axis]));
        overwrite(output, getter, [...corner, ...spans.map(({ length }) => length)]);
      } else if (
        !this.isAside &&
        (name === gl.SCISSOR_BOX || name === gl.CURRENT_RASTER_POSITION)
      ) {
        const inTile = gl.getDoublev(name as number);
        const corner = shift.map((by, axis) => inTile[axis] - by);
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
    const refuseCall = (name: string, when: string): never =>
      this.refuse(`a scene cannot call ${name} while it is ${when}`);
    calls.handle(/^resize$/, (_, __, name) => refuseCall(name, 'supersampled or drawn in tiles'));
    if (across.length === width && up.length === height) return;

    calls.replace('width', width);
    calls.replace('height', height);
    calls.replace('options', Object.freeze({ ...gl.options, width, height }));
    const inTiles = 'drawn in tiles, except on framebuffer objects';
    calls.handle(READS_BUFFER, (proceed, _, name) =>
      boundFramebuffers(gl).read ? proceed() : refuseCall(name, inTiles),
    );
    calls.handle(/^blitFramebuffer$/, (proceed, _, name) =>
      this.isAside && boundFramebuffers(gl).read ? proceed() : refuseCall(name, inTiles),
    );
    calls.handle(/^windowPos/, (proceed) => {
      this.noteListedCoordinates();
      proceed();
      if (!this.isAside) moveRasterPosition(gl, this.shift);
    });
    calls.handle(/^scissor$/, (proceed, values) => {
      this.noteListedCoordinates();
      proceed();
      if (this.isAside) return;
      const [x, y, boxWidth, boxHeight] = (values as number[]).map(Math.trunc);
      gl.scissor(near(x - across.start), near(y - up.start), boxWidth, boxHeight);
    });
    gl.scissor(0, 0, width, height);
  }
}

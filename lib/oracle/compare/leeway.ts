import type { Context } from '../../index';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';
import type { Stray } from './approximations';
import { allowForBlit } from './blit-leeway';
import type { Size } from './framebuffers';
import { type Phase, runsList, startsGeometry } from './phase';
import { accumulationSteps, hasOwnTexels, shadingSteps } from './roundings';
import { isOn, query } from './state';

const SMOOTHING = ['POINT_SMOOTH', 'POLYGON_SMOOTH'];
const CONVOLVING = ['CONVOLUTION_2D', 'SEPARABLE_2D'];

/** What the specification leaves open in the pixels that were drawn since the last look. */
export class Leeway {
  /** Pixels that may hold anything, bottom row first. */
  open: Uint8Array;
  /** The least and the most that cheaper interpolation may add to each channel, from -1 to 1. */
  private strays?: readonly [least: Float32Array, most: Float32Array];
  /** How many times colours have been computed and rounded. */
  roundings = 1;
  /** Lines may lie a whole pixel away, and the coverage of smooth edges is not laid down. */
  isLoose = false;
  /** A logic operation turns a wrong low bit into anything at all, and some texels are not laid down. */
  isColorOpen = false;

  constructor(
    private readonly gl: Context,
    readonly size: Size & { readonly samples: number },
  ) {
    this.open = new Uint8Array(size.width * size.height);
  }

  /** Takes in a drawing call before it is made. `source` gives the framebuffer that is read. */
  allowFor(call: Call, phase: Phase, source: () => Leeway): void {
    const { gl } = this;
    const [name] = call;
    if (name === 'clear') return;
    if (name === 'blitFramebuffer') return allowForBlit(call, source(), this);
    if (name === 'accum') {
      this.roundings = Math.max(this.roundings, 1 + accumulationSteps(call, phase));
      return;
    }
    const isList = runsList(call);
    const stages = shadingSteps(gl, phase, isList);
    this.roundings = Math.max(this.roundings, 1 + stages + Number(isList || isOn(gl, 'BLEND')));
    this.isColorOpen ||= hasOwnTexels(gl, phase, isList);
    const blendsLogically = isOn(gl, 'BLEND') && query(gl, 'BLEND_EQUATION')[0] === gl.LOGIC_OP;
    if (isOn(gl, 'COLOR_LOGIC_OP') || blendsLogically) {
      const isSmooth = startsGeometry(call) && query(gl, 'SHADE_MODEL')[0] === gl.SMOOTH;
      this.isColorOpen ||= stages > 0 || isSmooth;
    }
    if (name === 'copyPixels') this.openUndefinedCopies(call, source());
    if (!startsGeometry(call)) return;
    this.isLoose ||=
      phase.drawsLines(call) ||
      this.size.samples > 0 ||
      SMOOTHING.some((smoothing) => isOn(gl, smoothing)) ||
      query(gl, 'POLYGON_MODE').some((mode) => mode !== gl.FILL);
  }

  allowStrays(strays: Iterable<Stray>): void {
    let addsUp: boolean | undefined;
    for (const { pixel, least, most } of strays) {
      addsUp ??= isOn(this.gl, 'BLEND');
      const length = 4 * this.open.length;
      const [lows, highs] = (this.strays ??= [new Float32Array(length), new Float32Array(length)]);
      for (let channel = 0; channel < 4; channel++) {
        const at = 4 * pixel + channel;
        lows[at] = addsUp ? lows[at] + least[channel] : Math.min(lows[at], least[channel]);
        highs[at] = addsUp ? highs[at] + most[channel] : Math.max(highs[at], most[channel]);
      }
    }
  }

  /** The pictures of the references, and each as it is when its colours stray either way. */
  withStrays(pictures: readonly ArrayLike<number>[]): ArrayLike<number>[] {
    const strayed = (this.strays ?? []).flatMap((gaps) =>
      pictures.map((picture) => gaps.map((gap, at) => picture[at] + Math.round(255 * gap))),
    );
    return [...pictures, ...strayed];
  }

  openAround(pixel: number): void {
    const { width } = this.size;
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    this.openRectangle([x - 1, x + 2], [y - 1, y + 2]);
  }

  private openRectangle(xs: readonly number[], ys: readonly number[]): void {
    const { width, height } = this.size;
    const span = (ends: readonly number[], size: number): number[] =>
      [Math.floor(Math.min(...ends)), Math.ceil(Math.max(...ends))].map((end) =>
        Math.min(size, Math.max(0, end)),
      );
    const [left, right] = span(xs, width);
    const [bottom, top] = span(ys, height);
    for (let y = bottom; y < top; y++) this.open.fill(1, y * width + left, y * width + right);
  }

  /** What is copied from outside the window, or from an open depth or stencil value, is open. */
  private openUndefinedCopies([, ...parameters]: Call, source: Leeway): void {
    const { gl } = this;
    const [x, y, width, height, type] = parameters.map(numberOf);
    if (width <= 0 || height <= 0) return;
    const [rasterX, rasterY] = query(gl, 'CURRENT_RASTER_POSITION');
    const [[zoomX], [zoomY]] = [query(gl, 'ZOOM_X'), query(gl, 'ZOOM_Y')];
    const openSource = (left: number, right: number, bottom: number, top: number): void => {
      if (left >= right || bottom >= top) return;
      const xs = [left, right].map((column) => rasterX + zoomX * column);
      this.openRectangle(
        xs,
        [bottom, top].map((row) => rasterY + zoomY * row),
      );
    };
    const within = (value: number, size: number): number => Math.min(size, Math.max(0, value));
    const [left, right] = [within(-x, width), within(source.size.width - x, width)];
    const [bottom, top] = [within(-y, height), within(source.size.height - y, height)];
    const before = source.open.slice();
    for (let row = bottom; row < top && type !== gl.COLOR; row++) {
      for (let column = left; column < right; column++) {
        if (before[(y + row) * source.size.width + x + column])
          openSource(column, column + 1, row, row + 1);
      }
    }
    const isInside = right - left === width && top - bottom === height;
    if (!isInside && CONVOLVING.some((name) => isOn(gl, name))) openSource(0, width, 0, height);
    openSource(0, left, 0, height);
    openSource(right, width, 0, height);
    openSource(0, width, 0, bottom);
    openSource(0, width, top, height);
  }
}

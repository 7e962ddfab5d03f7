import type { Context } from '../../index';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';
import type { Executed } from '../program/executor';
import { Reference } from './reference';
import { query } from './state';

export type Direction = readonly [x: number, y: number];

/** One for each quadrant, and none along a diagonal, which would slide such an edge along itself. */
export const DIRECTIONS: readonly Direction[] = [
  [1, 0.5],
  [-0.5, 1],
  [-1, -0.5],
  [0.5, -1],
];

const RASTER_NUDGE = 1 / 64;
const ALPHA_NUDGE = 1 / 255;
/** Less than half a step, so that only a value that must be rounded can go either way. */
const COLOR_NUDGE = 0.4 / 255;
/** Images, geometry and clears get different multiples, so that their depths do not tie. */
const DEPTH_NUDGE = 2 ** -20;
const BIAS_NUDGES = new Map([
  ...['RED', 'GREEN', 'BLUE', 'ALPHA'].map(
    (name) => [numberOf(`${name}_BIAS`), COLOR_NUDGE] as const,
  ),
  [numberOf('DEPTH_BIAS'), DEPTH_NUDGE],
]);

/**
 * A reference whose inputs are all a little off. Where it disagrees with the true one, the result
 * hangs on a tie or an edge, and the specification allows both answers.
 */
export class NudgedReference extends Reference {
  private readonly sign: number;
  private projection?: { readonly own: number[]; readonly shifted: number[] };

  constructor(
    gl: Context,
    private readonly direction: Direction,
  ) {
    super(gl);
    this.sign = Math.sign(direction[0]);
    for (const [bias, nudge] of BIAS_NUDGES) gl.pixelTransferf(bias, this.sign * nudge);
  }

  runNudged(call: Call): Executed {
    const [name, first, second] = call;
    const biasNudge = name.startsWith('pixelTransfer') && BIAS_NUDGES.get(numberOf(first));
    if (biasNudge)
      return this.run(['pixelTransferf', first, numberOf(second) + this.sign * biasNudge]);
    if (name === 'alphaFunc')
      return this.run([name, first, numberOf(second) - this.sign * ALPHA_NUDGE]);

    if (name === 'clearDepth') return this.run([name, numberOf(first) - this.sign * DEPTH_NUDGE]);

    const isRectangle = name === 'drawPixels' || name === 'copyPixels';
    if (isRectangle) this.moveRaster(RASTER_NUDGE);
    const executed = this.run(call);
    if (isRectangle) this.moveRaster(-RASTER_NUDGE);
    if (name.startsWith('rasterPos')) this.moveRaster(RASTER_NUDGE);
    return executed;
  }

  /** Moves what is drawn from now on by so many pixels. */
  shiftGeometry(pixels: number): void {
    const own = query(this.gl, 'PROJECTION_MATRIX');
    const [, , ...sides] = query(this.gl, 'VIEWPORT');
    const shifts = sides.map(
      (side, axis) => (2 * pixels * this.direction[axis]) / Math.max(side, 1),
    );
    shifts.push(4 * this.sign * DEPTH_NUDGE, 0);
    this.loadProjection(own.map((value, at) => value + shifts[at % 4] * own[at | 3]));
    this.projection = { own, shifted: query(this.gl, 'PROJECTION_MATRIX') };
  }

  unshiftGeometry(): void {
    if (!this.projection) return;
    const { own, shifted } = this.projection;
    this.projection = undefined;
    // A display list may have loaded a projection of its own, which must stay.
    const now = query(this.gl, 'PROJECTION_MATRIX');
    if (now.every((value, at) => value === shifted[at])) this.loadProjection(own);
  }

  private loadProjection(matrix: number[]): void {
    const { gl } = this;
    const [mode] = query(gl, 'MATRIX_MODE');
    gl.matrixMode(gl.PROJECTION);
    gl.loadMatrixd(matrix);
    gl.matrixMode(mode);
  }

  private moveRaster(pixels: number): void {
    const [x, y] = this.direction.map((component) => Math.sign(component) * pixels);
    this.gl.bitmap(0, 0, 0, 0, x, y, new Uint8Array(0));
  }
}

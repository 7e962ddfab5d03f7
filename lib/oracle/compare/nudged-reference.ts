import type { Context } from '../../index';
import { decodeArray } from '../program/arrays';
import { type ArrayArgument, type Call, isArray } from '../program/call';
import { numberOf } from '../program/enums';
import type { Executed } from '../program/executor';
import { OtherDiagonal } from './other-diagonal';
import { Reference } from './reference';
import { enabledTarget, forUnits, loadProjection, query } from './state';
import { texelSteps } from './texel-steps';

export type Direction = readonly [x: number, y: number];

/** One for each quadrant, and none along a diagonal, which would slide such an edge along itself. */
export const DIRECTIONS: readonly Direction[] = [
  [1, 0.5],
  [-0.5, 1],
  [-1, -0.5],
  [0.5, -1],
];

export interface Nudge {
  readonly direction: Direction;
  /** What is added to the level of detail. */
  readonly detail: number;
  /** Whether quads are split along their other diagonal. */
  readonly isResplit?: boolean;
}

export const NUDGES: readonly Nudge[] = DIRECTIONS.map((direction) => ({ direction, detail: 0 }));
/**
 * The scale factor may be anything from the largest derivative to the sum of them all: with two
 * coordinates, from half a level below the ideal to one above it.
 */
export const DETAIL_NUDGES: readonly Nudge[] = [-0.55, -0.25, 0.25, 0.6, 1.05].map((detail) => ({
  direction: [0, 0],
  detail,
}));

export const DIAGONAL_NUDGES: readonly Nudge[] = [
  [0, 0] as const,
  DIRECTIONS[0],
  DIRECTIONS[2],
].map((direction) => ({ direction, detail: 0, isResplit: true }));

const RASTER_NUDGE = 1 / 64;
const ALPHA_NUDGE = 1 / 255;
/** Less than half a step, so that only a value that must be rounded can go either way. */
const COLOR_NUDGE = 0.4 / 255;
/** Images, geometry and clears get different multiples, so that their depths do not tie. */
const DEPTH_NUDGE = 2 ** -20;
const DETAIL_GAIN_IN_3D = Math.log2(3);
/** A depth slope may be the larger of two derivatives, or the length of both. */
const SLOPE_RATIO = Math.SQRT2;
/** The smallest resolvable difference of depths is the implementation's own. */
const UNIT_RATIO = 4;
/** In steps of the format: just under half, so that a value that the format holds stays as it is. */
const TEXEL_NUDGE = 0.499;
const COLOR_BIASES = ['RED_BIAS', 'GREEN_BIAS', 'BLUE_BIAS', 'ALPHA_BIAS'];
const BIAS_NUDGES = new Map([
  ...COLOR_BIASES.map((name) => [numberOf(name), COLOR_NUDGE] as const),
  [numberOf('DEPTH_BIAS'), DEPTH_NUDGE],
]);

/**
 * A reference whose inputs are all a little off. Where it disagrees with the true one, the result
 * hangs on a tie or an edge, and the specification allows both answers.
 */
export class NudgedReference extends Reference {
  private readonly sign: number;
  private projection?: { readonly own: number[]; readonly shifted: number[] };
  private readonly detailBiases = new Map<number, { own: number; shifted: number }>();
  private units = 1;
  private readonly direction: Direction;
  private readonly detail: number;
  private readonly otherDiagonal?: OtherDiagonal;

  /** `edge` is how many pixels a clip plane is moved, and `depthBits` are the candidate's. */
  constructor(
    gl: Context,
    { direction, detail, isResplit }: Nudge,
    private readonly edge: number,
    private readonly depthBits?: number,
  ) {
    super(gl);
    this.direction = direction;
    this.detail = detail;
    if (isResplit) this.otherDiagonal = new OtherDiagonal(gl);
    this.sign = Math.sign(direction[0]);
    for (const [bias, nudge] of BIAS_NUDGES) gl.pixelTransferf(bias, this.sign * nudge);
  }

  runNudged(call: Call): Executed {
    const calls = this.otherDiagonal?.rewrite(call) ?? [call];
    let executed: Executed = { result: undefined, outputs: [] };
    for (const one of calls) executed = this.runOne(one);
    return executed;
  }

  private runOne(call: Call): Executed {
    const [name, first, second] = call;
    const biasNudge = name.startsWith('pixelTransfer') && BIAS_NUDGES.get(numberOf(first));
    if (biasNudge)
      return this.run(['pixelTransferf', first, numberOf(second) + this.sign * biasNudge]);
    if (name === 'alphaFunc')
      return this.run([name, first, numberOf(second) - this.sign * ALPHA_NUDGE]);

    if (name === 'clearDepth') return this.run([name, numberOf(first) - this.sign * DEPTH_NUDGE]);
    if (name === 'polygonOffset') {
      const ownBits = this.gl.options.depthBits;
      const coarseness = 2 ** Math.max(0, ownBits - (this.depthBits || ownBits));
      const way = Math.sign(this.direction[1]);
      const [slope, unit] = [
        SLOPE_RATIO ** this.sign,
        UNIT_RATIO ** way * (way > 0 ? coarseness : 1),
      ];
      return this.run([name, numberOf(first) * slope, numberOf(second) * unit]);
    }
    if (name === 'clipPlane' && isArray(second))
      return this.run([name, first, this.nudgedPlane(second)]);
    const steps = texelSteps(this.gl, call);
    if (steps) return this.storeTexels(call, steps);

    const isRectangle = name === 'drawPixels' || name === 'copyPixels';
    if (isRectangle) this.moveRaster(RASTER_NUDGE);
    const executed = this.run(call);
    if (isRectangle) this.moveRaster(-RASTER_NUDGE);
    if (name.startsWith('rasterPos')) this.moveRaster(RASTER_NUDGE);
    return executed;
  }

  /** Moves what is drawn from now on by so many pixels, and alters its level of detail. */
  shiftGeometry(pixels: number, units: number): void {
    this.units = units;
    if (this.detail !== 0) forUnits(this.gl, units, (unit) => this.shiftDetail(unit));
    const own = query(this.gl, 'PROJECTION_MATRIX');
    const [, , ...sides] = query(this.gl, 'VIEWPORT');
    const shifts = sides.map(
      (side, axis) => (2 * pixels * this.direction[axis]) / Math.max(side, 1),
    );
    shifts.push(4 * this.sign * DEPTH_NUDGE, 0);
    loadProjection(
      this.gl,
      own.map((value, at) => value + shifts[at % 4] * own[at | 3]),
    );
    this.projection = { own, shifted: query(this.gl, 'PROJECTION_MATRIX') };
  }

  unshiftGeometry(): void {
    if (!this.projection) return;
    const { own, shifted } = this.projection;
    this.projection = undefined;
    forUnits(this.gl, this.units, (unit) => {
      const bias = this.detailBiases.get(unit);
      if (bias?.shifted === this.detailBias) this.detailBias = bias.own;
    });
    // A display list may have loaded a projection of its own, which must stay.
    const now = query(this.gl, 'PROJECTION_MATRIX');
    if (now.every((value, at) => value === shifted[at])) loadProjection(this.gl, own);
  }

  private get detailBias(): number {
    return this.gl.getTexEnvfv(this.gl.TEXTURE_FILTER_CONTROL, this.gl.TEXTURE_LOD_BIAS)[0];
  }

  private set detailBias(bias: number) {
    this.gl.texEnvf(this.gl.TEXTURE_FILTER_CONTROL, this.gl.TEXTURE_LOD_BIAS, bias);
  }

  private shiftDetail(unit: number): void {
    const own = this.detailBias;
    const gain = enabledTarget(this.gl) === 'TEXTURE_3D' ? DETAIL_GAIN_IN_3D : 1;
    this.detailBias = own + gain * this.detail;
    this.detailBiases.set(unit, { own, shifted: this.detailBias });
  }

  private nudgedPlane(plane: ArrayArgument): ArrayArgument {
    if (plane.array !== 'Float64Array') return plane;
    const data = Array.from(decodeArray(plane));
    const [[, , width], projection] = [
      query(this.gl, 'VIEWPORT'),
      query(this.gl, 'PROJECTION_MATRIX'),
    ];
    const pixelsPerUnit = (width / 2) * Math.hypot(projection[0], projection[4], projection[8]);
    data[3] +=
      ((this.sign * this.edge) / (pixelsPerUnit || Infinity)) * Math.hypot(...data.slice(0, 3));
    return { array: plane.array, data, id: plane.id };
  }

  /** Stores texels rounded all up or all down, so that any finer or truncated value lies between. */
  private storeTexels(call: Call, steps: readonly number[]): Executed {
    const { gl } = this;
    const biases = COLOR_BIASES.map((name) => query(gl, name)[0]);
    const shift = (part: number): void =>
      COLOR_BIASES.forEach((name, at) =>
        gl.pixelTransferf(
          numberOf(name),
          biases[at] + part * Math.max(0, steps[at] - 2 * COLOR_NUDGE),
        ),
      );
    shift(this.sign * TEXEL_NUDGE);
    const executed = this.run(call);
    shift(0);
    return executed;
  }

  private moveRaster(pixels: number): void {
    // In feedback mode, the bitmap that makes the move would be written down.
    if (query(this.gl, 'RENDER_MODE')[0] === this.gl.FEEDBACK) return;
    const [x, y] = this.direction.map((component) => Math.sign(component) * pixels);
    const { gl } = this;
    const [buffer] = query(gl, 'PIXEL_UNPACK_BUFFER_BINDING');
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, 0);
    gl.bitmap(0, 0, 0, 0, x, y, new Uint8Array(0));
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
  }
}

import { constants } from '../../generated/constants';
import type { Argument, ArrayName, Call, CaseContext, InputArray, OutputArray } from './case';
import { Inputs } from './inputs';
import type { Shape } from './model/layout';
import { Model } from './model/model';
import { pack } from './model/pack';
import { type Group, OPEN, pictureOf } from './model/picture';
import { initialValue } from './model/state';
import { type BufferName, SIDE } from './model/surface';

export const MOST_INTEGER = 2 ** 31 - 1;

const IMAGING_SWITCH = /COLOR_TABLE|CONVOLUTION|SEPARABLE|HISTOGRAM|MINMAX/;

/** A call without its last parameter, the array that it writes to. */
export type Query = readonly [method: string, ...parameters: Argument[]];

export function arrayOfQuery(method: string): ArrayName {
  if (/Booleanv$/.test(method)) return 'Uint8Array';
  if (/(Doublev|[pn]dv|ClipPlane)$/.test(method)) return 'Float64Array';
  if (/uiv$/.test(method)) return 'Uint32Array';
  if (/usv$/.test(method)) return 'Uint16Array';
  return /(Integerv|iv)$/.test(method) ? 'Int32Array' : 'Float32Array';
}

/** Writes the calls of one case, while a model works out what they must give. */
export class Script {
  readonly calls: Call[] = [];
  readonly inputs: Inputs;
  readonly model: Model;
  context: CaseContext;
  /** An extension that this case needs, though others of its clause do not. */
  extension?: string;

  constructor(
    seed: string,
    colorMode: 'rgba' | 'index' = 'rgba',
    readonly side = SIDE,
  ) {
    this.inputs = new Inputs(seed);
    this.model = new Model(colorMode === 'index', side);
    this.context = {
      width: this.side,
      height: this.side,
      ...(colorMode === 'index' && { colorMode }),
    };
  }

  needs(options: Partial<CaseContext>): void {
    this.context = { ...this.context, ...options };
  }

  call(...call: Call): void {
    this.calls.push(call);
    this.model.follow(call);
  }

  callAll(calls: readonly Call[]): void {
    for (const call of calls) this.call(...call);
  }

  /** Makes calls that must leave no mark on what the model follows. */
  inVain(...calls: Call[]): void {
    this.calls.push(...calls);
  }

  /** Makes a call that must raise one of `errors`. */
  refuses(call: Call, ...errors: string[]): void {
    this.inVain(call);
    this.expectError(...errors);
  }

  transfer(values: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries(values)) this.call('pixelTransferf', name, value);
  }

  store(prefix: 'PACK' | 'UNPACK', modes: Readonly<Record<string, number>>): void {
    for (const [name, value] of Object.entries(modes))
      this.call('pixelStorei', `${prefix}_${name}`, value);
  }

  /** Sets the raster position in window coordinates. The matrices must be the identity. */
  moveTo(x: number, y: number, depth?: number): void {
    const point = [(2 * x) / this.side - 1, (2 * y) / this.side - 1];
    if (depth === undefined) this.call('rasterPos2f', ...point);
    else this.call('rasterPos3f', ...point, 2 * depth - 1);
    this.model.surface.raster = { x, y, depth: depth ?? 0.5, color: this.model.currentColor };
  }

  /** Moves the raster position without clipping it, so that it may leave the window. */
  moveBy(x: number, y: number): void {
    const { surface } = this.model;
    this.call('bitmap', 0, 0, 0, 0, x, y, { array: 'Uint8Array', data: [0] });
    surface.raster = { ...surface.raster, x: surface.raster.x + x, y: surface.raster.y + y };
  }

  /** Arbitrary client memory for an image under the present unpack modes. */
  image(shape: Shape): InputArray {
    return this.inputs.image(shape, this.model.state.modes('UNPACK'));
  }

  /** Draws an arbitrary image. */
  draw(
    width: number,
    height: number,
    format = this.formatOf('color'),
    type = 'UNSIGNED_BYTE',
  ): void {
    this.call(
      'drawPixels',
      width,
      height,
      format,
      type,
      this.image({ width, height, format, type }),
    );
  }

  /** Fills buffers with arbitrary values. It comes first in a case, while all state is initial. */
  paint(...buffers: BufferName[]): void {
    if (buffers.includes('color')) this.call('disable', 'DITHER');
    if (buffers.includes('depth')) {
      this.callAll([
        ['enable', 'DEPTH_TEST'],
        ['depthFunc', 'ALWAYS'],
      ]);
      this.draw(this.side, this.side, 'DEPTH_COMPONENT', 'FLOAT');
      this.call('disable', 'DEPTH_TEST');
    }
    if (buffers.includes('stencil')) this.draw(this.side, this.side, 'STENCIL_INDEX');
    if (buffers.includes('color')) this.draw(this.side, this.side);
  }

  /** Reads a rectangle, and expects what the model gives. */
  read(x: number, y: number, width: number, height: number, format: string, type: string): void {
    const shape = { width, height, format, type };
    const isOpen = this.model.leavesRowLengthOpen(format);
    if (isOpen) this.call('pixelStorei', 'PACK_ROW_LENGTH', width);
    const expected = this.model.expectedRead(x, y, shape);
    this.call('readPixels', x, y, width, height, format, type, expected);
    if (isOpen) this.call('pixelStorei', 'PACK_ROW_LENGTH', 0);
  }

  /** Turns off all that changes a read, and expects whole buffers to be as the model has them. */
  check(...buffers: BufferName[]): void {
    this.resetTransfer();
    for (const name of [...this.model.state.store.keys()]) {
      if (name.startsWith('PACK_')) this.call('pixelStorei', name, initialValue(name));
    }
    for (const buffer of buffers) {
      this.read(
        0,
        0,
        this.side,
        this.side,
        this.formatOf(buffer),
        buffer === 'depth' ? 'FLOAT' : 'UNSIGNED_BYTE',
      );
    }
  }

  resetTransfer(): void {
    const { state } = this.model;
    for (const name of [...state.transfer.keys()])
      this.call('pixelTransferf', name, initialValue(name));
    for (const name of [...state.enabled])
      if (IMAGING_SWITCH.test(name)) this.call('disable', name);
    if (state.colorMatrix)
      this.callAll([['matrixMode', 'COLOR'], ['loadIdentity'], ['matrixMode', 'MODELVIEW']]);
  }

  /** Expects a buffer to hold what `at` gives for each pixel; `undefined` leaves a pixel open. */
  expectWindow(
    at: (x: number, y: number) => Group | undefined,
    slack = 1,
    buffer: BufferName = 'color',
  ): void {
    const format = this.formatOf(buffer);
    const type = buffer === 'depth' ? 'FLOAT' : 'UNSIGNED_BYTE';
    const open = format === 'RGBA' ? [OPEN, OPEN, OPEN, OPEN] : [OPEN];
    const { groups } = pictureOf(this.side, this.side, (x, y) => at(x, y) ?? open);
    const shape = { width: this.side, height: this.side, format, type };
    const expected = pack(groups, shape, this.model.state.modes('PACK'), {
      precision: slack / 255,
    });
    const tolerance = format === 'COLOR_INDEX' ? slack : expected.tolerance;
    this.call('readPixels', 0, 0, this.side, this.side, format, type, { ...expected, tolerance });
  }

  expectError(...errors: string[]): void {
    this.call('getError', { returns: errors });
  }

  expectEnabled(name: string, enabled: boolean): void {
    this.call('isEnabled', name, { returns: [enabled] });
  }

  /** Calls a query whose last parameter is an array, and expects `values` in it. */
  expectQuery([method, ...parameters]: Query, values: readonly number[], tolerance?: number): void {
    const out = arrayOfQuery(method);
    const expect = values.map((value) => (Number.isNaN(value) ? null : value + 0));
    tolerance ??= out.startsWith('Float') ? 1e-4 : 0;
    this.call(method, ...parameters, { out, fill: 90, expect, tolerance });
  }

  /** The same, for values that the implementation chooses. NaN stands for any. */
  expectAtLeast(
    [method, ...parameters]: Query,
    least: readonly number[],
    more: Partial<OutputArray> = {},
  ): void {
    const expect = least.map((value) => (Number.isNaN(value) ? null : value));
    const upTo = expect.map((value) => (value === null ? null : MOST_INTEGER));
    const out = arrayOfQuery(method);
    this.call(method, ...parameters, {
      out,
      fill: out === 'Uint8Array' ? 90 : -1,
      expect,
      upTo,
      tolerance: 0,
      ...more,
    });
  }

  /** Excuses an implementation whose limit is lower, as the specification allows. */
  requiresAtLeast(query: Query, least: readonly number[]): void {
    this.expectAtLeast(query, least, { isRequirement: true });
  }

  /** Calls a query whose last parameter is an array, and expects one constant in it. */
  expectConstant(query: Query, name: string): void {
    const values: Readonly<Record<string, number>> = constants;
    this.expectQuery(query, [values[name]]);
  }

  /** The format in which a buffer is drawn and read as it is. */
  formatOf(buffer: BufferName): string {
    if (buffer !== 'color') return buffer === 'depth' ? 'DEPTH_COMPONENT' : 'STENCIL_INDEX';
    return this.model.surface.holdsIndices ? 'COLOR_INDEX' : 'RGBA';
  }
}

import type { Call, InputArray, OutputArray } from '../case';
import { ImagingCommands } from './imaging-commands';
import type { Shape } from './layout';
import { pack } from './pack';
import type { Group, Picture } from './picture';
import { initialValue, PixelState } from './state';
import { type BufferName, Surface } from './surface';
import { transferColors, transferDepths, transferIndices } from './transfer';
import { unpack } from './unpack';

/** Looser than the one part in 10^5 that the specification asks of each floating-point step. */
export const FLOAT_PRECISION = 1e-4;

const BUFFERS: Readonly<Record<string, BufferName | undefined>> = {
  DEPTH: 'depth',
  DEPTH_COMPONENT: 'depth',
  STENCIL: 'stencil',
  STENCIL_INDEX: 'stencil',
};

/** The pixel path as the reference pages state it. A method named for a GL command follows it. */
export class Model {
  readonly state = new PixelState();
  readonly surface: Surface;
  currentColor: Group;
  /** How many of its 255 steps a stored colour may be off by. */
  slack = 0;
  private readonly imaging: ImagingCommands;

  constructor(holdsIndices: boolean, side: number) {
    this.surface = new Surface(this.state, holdsIndices, side);
    this.imaging = new ImagingCommands(this.state, this.surface);
    this.currentColor = this.surface.raster.color;
  }

  /** Takes note of a call; one that the model does not know has no effect on it. */
  follow([method, ...parameters]: Call): void {
    for (const owner of [this, this.imaging]) {
      const command: unknown = Reflect.get(owner, method);
      if (typeof command === 'function') Reflect.apply(command, owner, parameters);
    }
  }

  enable(name: string): void {
    this.state.enabled.add(name);
  }

  disable(name: string): void {
    this.state.enabled.delete(name);
  }

  pixelTransferf(name: string, value: number): void {
    if (value === initialValue(name)) this.state.transfer.delete(name);
    else this.state.transfer.set(name, value);
  }

  pixelStorei(name: string, value: number): void {
    if (value === initialValue(name)) this.state.store.delete(name);
    else this.state.store.set(name, value);
  }

  pixelZoom(x: number, y: number): void {
    this.surface.zoom = { x, y };
  }

  pixelMapfv(name: string, _size: number, values: InputArray): void {
    this.state.maps.set(name, values.data);
  }

  scissor(...box: number[]): void {
    this.surface.scissorBox = box;
  }

  stencilMask(mask: number): void {
    this.surface.stencilMask = mask;
  }

  color4f(...color: number[]): void {
    if (!this.surface.holdsIndices) this.currentColor = color;
  }

  indexi(index: number): void {
    if (this.surface.holdsIndices) this.currentColor = [index];
  }

  drawPixels(width: number, height: number, format: string, type: string, input: InputArray): void {
    const picture = unpack(input, { width, height, format, type }, this.state.modes('UNPACK'));
    const buffer = BUFFERS[format] ?? 'color';
    if (buffer === 'color' && (type !== 'UNSIGNED_BYTE' || format === 'COLOR_INDEX'))
      this.loosen(1);
    this.write(buffer, picture);
  }

  copyPixels(x: number, y: number, width: number, height: number, type: string): void {
    const buffer = BUFFERS[type] ?? 'color';
    this.write(buffer, this.surface.read(buffer, x, y, width, height));
  }

  /** Whether a read is narrowed, and nothing says if its rows are packed at the old width. */
  leavesRowLengthOpen(format: string): boolean {
    const { enabled, borderModes, store } = this.state;
    const target = ['CONVOLUTION_2D', 'SEPARABLE_2D'].find((name) => enabled.has(name));
    if (!target || BUFFERS[format] || store.has('PACK_ROW_LENGTH')) return false;
    return (borderModes.get(target) ?? 'REDUCE') === 'REDUCE';
  }

  /** The array that `readPixels` must leave behind. */
  expectedRead(x: number, y: number, shape: Shape): OutputArray {
    const { width, height, format, type } = shape;
    const buffer = BUFFERS[format] ?? 'color';
    const source = this.surface.read(buffer, x, y, width, height);
    const result = this.transferred(buffer, source, format === 'COLOR_INDEX');
    const exact =
      type === 'UNSIGNED_BYTE' &&
      /^(R|G|B|A)/.test(format) &&
      !this.surface.holdsIndices &&
      this.state.leavesColorsAlone;
    const precision = (exact ? 0 : FLOAT_PRECISION) + (buffer === 'color' ? this.slack / 255 : 0);
    const reduced =
      result.groups.length > 0 ? { ...shape, width: result.width, height: result.height } : shape;
    const output = pack(result.groups, reduced, this.state.modes('PACK'), { precision });
    if (reduced.width === width && reduced.height === height) return output;
    // The caller makes room for the whole rectangle, of which a reduced image fills only the start.
    const { out, fill, expect, tolerance } = pack([], shape, this.state.modes('PACK'), {
      precision,
    });
    return {
      out,
      fill,
      tolerance,
      expect: [...output.expect, ...expect.slice(output.expect.length)],
    };
  }

  loosen(slack: number): void {
    if (!this.surface.holdsIndices) this.slack = Math.max(this.slack, slack);
  }

  private transferred(buffer: BufferName, picture: Picture, toIndices: boolean): Picture {
    if (buffer === 'depth') return transferDepths(picture, this.state);
    if (buffer === 'stencil') return transferIndices(picture, 'S', this.state);
    return toIndices
      ? transferIndices(picture, 'I', this.state)
      : transferColors(picture, this.state);
  }

  private write(buffer: BufferName, picture: Picture): void {
    const exact =
      buffer === 'color'
        ? this.state.leavesColorsAlone
        : this.surface.raster.color.every(Number.isInteger);
    if (!exact) this.loosen(1);
    this.surface.draw(buffer, this.transferred(buffer, picture, this.surface.holdsIndices));
  }
}

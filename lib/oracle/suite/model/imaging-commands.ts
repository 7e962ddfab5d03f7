import type { InputArray } from '../case';
import { clamp, mapComponents, overlay, type Picture, sequence } from './picture';
import type { PixelState } from './state';
import type { Surface } from './surface';
import { unpack } from './unpack';

/** The commands of the imaging subset that the model follows, with GL's own parameters. */
export class ImagingCommands {
  private editsColorMatrix = false;

  constructor(
    private readonly state: PixelState,
    private readonly surface: Surface,
  ) {}

  matrixMode(mode: string): void {
    this.editsColorMatrix = mode === 'COLOR';
  }

  loadMatrixf(matrix: InputArray): void {
    if (this.editsColorMatrix) this.state.colorMatrix = matrix.data;
  }

  loadIdentity(): void {
    if (this.editsColorMatrix) this.state.colorMatrix = undefined;
  }

  colorTableParameterfv(target: string, name: string, values: InputArray): void {
    this.state.vectors.set(`${target} ${name}`, values.data);
  }

  convolutionParameterfv(target: string, name: string, values: InputArray): void {
    const data = name === 'CONVOLUTION_BORDER_COLOR' ? values.data.map(clamp) : values.data;
    this.state.vectors.set(`${target} ${name}`, data);
  }

  convolutionParameteri(target: string, _name: string, mode: string): void {
    this.state.borderModes.set(target, mode);
  }

  colorTable(target: string, internal: string, width: number, ...source: Source): void {
    this.define(target, internal, this.unpacked(width, 1, ...source));
  }

  copyColorTable(target: string, internal: string, x: number, y: number, width: number): void {
    this.define(target, internal, this.surface.read('color', x, y, width, 1));
  }

  colorSubTable(target: string, start: number, count: number, ...source: Source): void {
    this.patch(target, start, this.unpacked(count, 1, ...source));
  }

  copyColorSubTable(target: string, start: number, x: number, y: number, count: number): void {
    this.patch(target, start, this.surface.read('color', x, y, count, 1));
  }

  convolutionFilter1D(target: string, internal: string, width: number, ...source: Source): void {
    this.colorTable(target, internal, width, ...source);
  }

  convolutionFilter2D(
    target: string,
    internal: string,
    width: number,
    height: number,
    ...source: Source
  ): void {
    this.define(target, internal, this.unpacked(width, height, ...source));
  }

  copyConvolutionFilter1D(
    target: string,
    internal: string,
    x: number,
    y: number,
    width: number,
  ): void {
    this.copyColorTable(target, internal, x, y, width);
  }

  copyConvolutionFilter2D(
    target: string,
    internal: string,
    ...box: [number, number, number, number]
  ): void {
    this.define(target, internal, this.surface.read('color', ...box));
  }

  separableFilter2D(
    target: string,
    internalFormat: string,
    width: number,
    height: number,
    ...[format, type, row, column]: [...Source, InputArray]
  ): void {
    this.define(target, internalFormat, this.unpacked(width, 1, format, type, row));
    const picture = this.adjusted(target, this.unpacked(height, 1, format, type, column));
    this.state.images.set(`${target} column`, { internalFormat, picture });
  }

  histogram(target: string, width: number, internalFormat: string, sink: boolean): void {
    const groups = sequence(width, () => [0, 0, 0, 0]);
    this.state.statistics.set(target, { internalFormat, sink, groups });
  }

  minmax(target: string, internalFormat: string, sink: boolean): void {
    const groups = [Infinity, -Infinity].map((extreme) => sequence(4, () => extreme));
    this.state.statistics.set(target, { internalFormat, sink, groups });
  }

  resetHistogram(target: string): void {
    for (const counts of this.state.statistics.get(target)?.groups ?? []) counts.fill(0);
  }

  resetMinmax(target: string): void {
    const table = this.state.statistics.get(target);
    if (table) this.minmax(target, table.internalFormat, table.sink);
  }

  private unpacked(width: number, height: number, ...[format, type, input]: Source): Picture {
    return unpack(input, { width, height, format, type }, this.state.modes('UNPACK'));
  }

  /** Tables and filters have a scale and a bias of their own; only tables are clamped. */
  private adjusted(target: string, picture: Picture): Picture {
    const isTable = target.endsWith('COLOR_TABLE');
    const prefix = isTable ? 'COLOR_TABLE' : 'CONVOLUTION_FILTER';
    const scale = this.state.vector(target, `${prefix}_SCALE`);
    const bias = this.state.vector(target, `${prefix}_BIAS`);
    const scaled = mapComponents(picture, (value, at) => value * scale[at] + bias[at]);
    return isTable ? mapComponents(scaled, clamp) : scaled;
  }

  private define(target: string, internalFormat: string, picture: Picture): void {
    this.state.images.set(target, { internalFormat, picture: this.adjusted(target, picture) });
  }

  private patch(target: string, start: number, entries: Picture): void {
    const table = this.state.images.get(target);
    if (!table) return;
    const picture = overlay(table.picture, this.adjusted(target, entries), start, 0);
    this.state.images.set(target, { ...table, picture });
  }
}

type Source = [format: string, type: string, input: InputArray];

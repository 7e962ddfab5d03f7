// Images in the program's memory, laid out as the pixel store says.
import type { Context } from '..';
import { OsmesaRangeError, wrongType } from '../errors';
import { rowStride } from '../pixels/types';
import { type Direction, pixelStoreOf } from './pixel-store';
import type { Raster } from './resample';
import { joinFields, splitFields, type TexelLayout } from './texel-layout';

export class ClientImage {
  /** The bytes that an array needs to hold the image. */
  readonly byteLength: number;
  private readonly rowBytes: number;
  private readonly stride: number;
  private readonly start: number;
  private readonly isSwapped: boolean;
  private readonly alignment: string;

  constructor(
    gl: Context,
    direction: Direction,
    private readonly layout: TexelLayout,
    private readonly width: number,
    private readonly height: number,
  ) {
    const store = pixelStoreOf(gl, direction);
    const { pixelBytes } = layout;
    this.rowBytes = width * pixelBytes;
    this.stride = rowStride(store.ROW_LENGTH || width, pixelBytes, store.ALIGNMENT);
    this.start = store.SKIP_ROWS * this.stride + store.SKIP_PIXELS * pixelBytes;
    this.byteLength = this.start + (height - 1) * this.stride + this.rowBytes;
    this.isSwapped = Boolean(store.SWAP_BYTES);
    this.alignment = `${direction}_ALIGNMENT ${store.ALIGNMENT}`;
  }

  expectRoom(where: string, name: string, data: unknown): void {
    if (!ArrayBuffer.isView(data)) throw wrongType(where, name, 'a typed array or DataView', data);
    if (data.byteLength >= this.byteLength) return;
    const message = `${where}: ${name} must hold ${this.byteLength} bytes at ${this.alignment}, but holds ${data.byteLength}`;
    throw new OsmesaRangeError('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }

  private rowOf(data: ArrayBufferView, y: number): Uint8Array {
    const offset = data.byteOffset + this.start + y * this.stride;
    return new Uint8Array(data.buffer, offset, this.rowBytes);
  }

  private swapIfAsked(bytes: Buffer): void {
    const elementBytes = this.layout.Elements.BYTES_PER_ELEMENT;
    if (this.isSwapped && elementBytes === 2) bytes.swap16();
    if (this.isSwapped && elementBytes === 4) bytes.swap32();
  }

  read(data: ArrayBufferView): Raster {
    const { layout, width, height, rowBytes } = this;
    const elements = new layout.Elements((rowBytes * height) / layout.Elements.BYTES_PER_ELEMENT);
    const bytes = Buffer.from(elements.buffer);
    for (let y = 0; y < height; y++) bytes.set(this.rowOf(data, y), y * rowBytes);
    this.swapIfAsked(bytes);
    return { width, height, components: layout.components, values: splitFields(layout, elements) };
  }

  write(values: Float64Array, data: ArrayBufferView): void {
    const { rowBytes } = this;
    const bytes = Buffer.from(joinFields(this.layout, values).buffer);
    this.swapIfAsked(bytes);
    for (let y = 0; y < this.height; y++) {
      this.rowOf(data, y).set(bytes.subarray(y * rowBytes, (y + 1) * rowBytes));
    }
  }
}

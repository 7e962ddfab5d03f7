import { expectInteger } from '../arguments/expect';
import { OsmesaRangeError, viewName, wrongType } from '../errors';

/** An image from a caller, who may also give grey with alpha. Rows run from the top down. */
export interface Pixels<Data = Uint8Array | Uint8ClampedArray> {
  width: number;
  height: number;
  channels: 1 | 2 | 3 | 4;
  data: Data;
}

export const BYTE_ARRAYS = ['Uint8Array', 'Uint8ClampedArray'];

export function hasData(value: unknown): value is { data: unknown } {
  return typeof value === 'object' && value !== null && 'data' in value;
}

/** Checks an image, and gives it with no more data than it needs. `kind` names it in errors. */
export function expectPixels<Data extends Uint8Array | Uint16Array | Float32Array>(
  where: string,
  image: unknown,
  arrays: readonly string[],
  kind: string,
  longestSide: number,
): Pixels<Data> {
  if (!hasData(image)) throw wrongType(where, 'image', 'the result of gl.readImage()', image);
  const { width, height, channels, data } = image as Pixels<Data>;
  if (!arrays.includes(viewName(data) ?? '')) {
    const expected = 'a Uint8Array (scale depth to bytes first, or encode it as PNG)';
    throw wrongType(where, 'image.data', expected, data);
  }
  expectInteger(where, `the width of ${kind}`, width, 1, longestSide);
  expectInteger(where, `the height of ${kind}`, height, 1, longestSide);
  expectInteger(where, 'image.channels', channels, 1, 4);
  const needed = width * height * channels;
  if (data.length < needed) {
    const unit = data.BYTES_PER_ELEMENT === 1 ? 'bytes' : 'values';
    const message = `${where}: image.data must hold ${needed} ${unit}, but holds ${data.length}`;
    throw new OsmesaRangeError('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }
  return { width, height, channels, data: data.subarray(0, needed) as Data };
}

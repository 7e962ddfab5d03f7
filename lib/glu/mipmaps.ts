import type { Context } from '..';
import { expectContext, expectInteger } from '../arguments/expect';
import { OsmesaRangeError, wrongType } from '../errors';
import { rowStride } from '../pixels/types';
import { requireMemory } from './require-memory';
import { resample, type Raster } from './resample';
import { joinFields, splitFields, texelLayout, type TexelLayout } from './texel-layout';
import { unpackingOf, withTightUnpacking } from './unpacking';

const WHERE = 'build2DMipmaps';
const LARGEST_INT = 2 ** 31 - 1;

/** Reads `data` as `texImage2D` would, under the current unpack settings. */
function unpack(
  gl: Context,
  layout: TexelLayout,
  width: number,
  height: number,
  data: ArrayBufferView,
): Raster {
  const {
    UNPACK_ALIGNMENT: alignment,
    UNPACK_ROW_LENGTH: rowLength,
    UNPACK_SKIP_ROWS: skipRows,
    UNPACK_SKIP_PIXELS: skipPixels,
    UNPACK_SWAP_BYTES: swapBytes,
  } = unpackingOf(gl);
  const elementBytes = layout.Elements.BYTES_PER_ELEMENT;
  const { pixelBytes } = layout;
  const rowBytes = width * pixelBytes;
  const stride = rowStride(rowLength || width, pixelBytes, alignment);
  const start = skipRows * stride + skipPixels * pixelBytes;
  const needed = start + (height - 1) * stride + rowBytes;
  if (!(data.byteLength >= needed)) {
    const message = `${WHERE}: data must hold ${needed} bytes at UNPACK_ALIGNMENT ${alignment}, but holds ${data.byteLength}`;
    throw new OsmesaRangeError('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }

  const elements = new layout.Elements((rowBytes * height) / elementBytes);
  const bytes = Buffer.from(elements.buffer);
  for (let y = 0; y < height; y++) {
    const row = new Uint8Array(data.buffer, data.byteOffset + start + y * stride, rowBytes);
    bytes.set(row, y * rowBytes);
  }
  if (swapBytes && elementBytes === 2) bytes.swap16();
  if (swapBytes && elementBytes === 4) bytes.swap32();
  return { width, height, components: layout.components, values: splitFields(layout, elements) };
}

/** A size halfway between two powers goes up. */
function nearestPowerOfTwo(size: number): number {
  const below = 2 ** (31 - Math.clz32(size));
  return size >= 1.5 * below ? 2 * below : below;
}

const halve = (size: number): number => Math.max(size / 2, 1);

/**
 * Scales an image to the nearest powers of two that fit, and loads it into the bound texture with
 * every smaller level down to 1×1. The parameters are those of `texImage2D`, less level and border.
 * It throws if memory is short.
 */
export function build2DMipmaps(
  gl: Context,
  target: number,
  internalFormat: number,
  width: number,
  height: number,
  format: number,
  type: number,
  data: ArrayBufferView,
): void {
  expectContext(WHERE, gl);
  expectInteger(WHERE, 'target', target, 0, LARGEST_INT);
  expectInteger(WHERE, 'internalFormat', internalFormat, 0, LARGEST_INT);
  expectInteger(WHERE, 'width', width, 1, LARGEST_INT);
  expectInteger(WHERE, 'height', height, 1, LARGEST_INT);
  const layout = texelLayout(WHERE, format, type);
  if (!ArrayBuffer.isView(data)) throw wrongType(WHERE, 'data', 'a typed array or DataView', data);

  let [across, down] = [width, height].map(nearestPowerOfTwo);
  const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
  // Between begin and end there is no answer, and getError would not tell of the error.
  if (!(largest > 0)) return;
  while (Math.max(across, down) > largest) [across, down] = [across, down].map(halve);

  requireMemory(WHERE, `a ${across}×${down} texture`, gl, () => {
    let raster = unpack(gl, layout, width, height, data);
    withTightUnpacking(gl, () => {
      for (let level = 0; ; level++) {
        const scaled = resample(raster, across, down);
        const texels = joinFields(layout, scaled.values);
        gl.texImage2D(target, level, internalFormat, across, down, 0, format, type, texels);
        if (across === 1 && down === 1) return;
        raster = scaled;
        [across, down] = [across, down].map(halve);
      }
    });
  });
}

// Section 4.3.2 does not say whether a convolution that narrows a read also shortens its rows.
import type { Context } from '../../index';
import { pixelBytesOf, rowStride } from '../../pixels/types';
import { bytesOf, type NumberArray } from '../program/arrays';
import { numberOf } from '../program/enums';
import type { PixelOutput } from './judge-pixels';
import { isOn, PACKING, query } from './state';

/** The columns and rows that the enabled filter takes off an image, if it takes columns. */
function reductionOf(gl: Context): number[] | undefined {
  const target = ['CONVOLUTION_2D', 'SEPARABLE_2D'].find((name) => isOn(gl, name));
  if (!target) return undefined;
  const [mode, width, height] = ['BORDER_MODE', 'WIDTH', 'HEIGHT'].map(
    (name) => gl.getConvolutionParameteriv(numberOf(target), numberOf(`CONVOLUTION_${name}`))[0],
  );
  return mode === gl.REDUCE && width > 1 ? [width - 1, height - 1] : undefined;
}

/** This package's results of a reduced read, with their rows as long as the read asked for. */
export function atAskedWidth(
  gl: Context,
  { format, type, rectangle }: PixelOutput,
  results: readonly NumberArray[],
  fill = 0,
): NumberArray[] | undefined {
  const [, , rowLength, skipRows, skipPixels, alignment] = PACKING.map(
    (name) => query(gl, name)[0],
  );
  const isOfColors = !/INDEX|DEPTH/.test(format);
  const reduction = rectangle && isOfColors && rowLength === 0 && reductionOf(gl);
  if (!reduction) return undefined;
  const [width, height] = [rectangle[2] - reduction[0], rectangle[3] - reduction[1]];
  const pixelBytes = pixelBytesOf(format, type);
  const startOf = (row: number, length: number): number =>
    (skipRows + row) * rowStride(length, pixelBytes, alignment) + skipPixels * pixelBytes;
  const end = startOf(height - 1, rectangle[2]) + width * pixelBytes;
  if (width < 1 || end > results[0].byteLength) return undefined;
  return results.map((own) => {
    const spread = own.slice().fill(fill);
    for (let row = 0; row < height; row++) {
      const from = startOf(row, width);
      const pixels = bytesOf(own).subarray(from, from + width * pixelBytes);
      bytesOf(spread).set(pixels, startOf(row, rectangle[2]));
    }
    return spread;
  });
}

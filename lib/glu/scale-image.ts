import type { Context } from '..';
import { expectContext, expectInteger } from '../arguments/expect';
import type { PixelArray } from '../context/types';
import { OsmesaRangeError } from '../errors';
import { allocating } from '../pixels/memory';
import { ClientImage } from './client-image';
import { expectOutsidePrimitive } from './outside-primitive';
import { resample } from './resample';
import { texelLayout, type TexelLayout } from './texel-layout';

const WHERE = 'scaleImage';
const LONGEST_SIDE = 2 ** 16;
const MOST_PIXELS = 2 ** 28;

interface Range {
  /** The stored value that means 1. */
  one: number;
  least: number;
  most: number;
}

function rangeOf({ Elements, fields }: TexelLayout, component: number): Range {
  if (Elements.name === 'Float32Array') return { one: 1, least: -Infinity, most: Infinity };
  const isSigned = Elements.name.startsWith('Int');
  const bits = fields?.[component].bits ?? 8 * Elements.BYTES_PER_ELEMENT - Number(isSigned);
  return { one: 2 ** bits - 1, least: isSigned ? -(2 ** bits) : 0, most: 2 ** bits - 1 };
}

function convert(values: Float64Array, from: TexelLayout, to: TexelLayout, isIndex: boolean): void {
  for (let component = 0; component < from.components; component++) {
    const { one, least, most } = rangeOf(to, component);
    const scale = isIndex ? 1 : one / rangeOf(from, component).one;
    for (let i = component; i < values.length; i += from.components) {
      values[i] = Math.min(most, Math.max(least, values[i] * scale));
    }
  }
}

/**
 * Scales an image, averaging when it shrinks and interpolating when it enlarges, and converts its
 * type. `dataIn` is read under the unpack settings, and `dataOut` filled under the pack settings.
 * Leave `dataOut` out to get a new array.
 */
export function scaleImage<Type extends number, Output extends ArrayBufferView = PixelArray<Type>>(
  gl: Context,
  format: number,
  widthIn: number,
  heightIn: number,
  typeIn: number,
  dataIn: ArrayBufferView,
  widthOut: number,
  heightOut: number,
  typeOut: Type,
  dataOut?: Output,
): Output {
  expectContext(WHERE, gl);
  for (const [name, side] of Object.entries({ widthIn, heightIn, widthOut, heightOut })) {
    expectInteger(WHERE, name, side, 1, LONGEST_SIDE);
  }
  // Filtering takes as many steps as an image of the greater width and the greater height.
  if (Math.max(widthIn, widthOut) * Math.max(heightIn, heightOut) > MOST_PIXELS) {
    const message = `${WHERE}: ${widthIn}×${heightIn} to ${widthOut}×${heightOut} spans more than 2^28 pixels`;
    throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
  }
  const [from, to] = [typeIn, typeOut].map((type) => texelLayout(WHERE, format, type));
  expectOutsidePrimitive(WHERE, gl);
  const source = new ClientImage(gl, 'UNPACK', from, widthIn, heightIn);
  const target = new ClientImage(gl, 'PACK', to, widthOut, heightOut);
  source.expectRoom(WHERE, 'dataIn', dataIn);
  if (dataOut !== undefined) target.expectRoom(WHERE, 'dataOut', dataOut);

  return allocating(WHERE, `a ${widthOut}×${heightOut} image`, () => {
    const output = dataOut ?? new to.Elements(target.byteLength / to.Elements.BYTES_PER_ELEMENT);
    const { values } = resample(source.read(dataIn), widthOut, heightOut);
    convert(values, from, to, format === gl.COLOR_INDEX);
    target.write(values, output);
    return output as Output;
  });
}

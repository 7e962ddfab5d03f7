import type { Context } from '../../index';
import { findDifference } from '../find-difference';
import type { Difference } from '../outcome';
import { arrayClasses, arrayFromBytes, bytesOf, type NumberArray } from '../program/arrays';
import {
  arrayOfType,
  componentsOf,
  fieldsOf,
  isIndexFormat,
  pixelBytesOf,
  rowStride,
} from '../../pixels/types';
import type { ArrayName } from '../suite/case';
import type { Leeway } from './leeway';
import { PACKING, query } from './state';
import type { Tolerance } from './tolerance';

export interface PixelOutput {
  readonly format: string;
  readonly type: string;
  /** Absent for images that do not come from the window, which are taken as one long row. */
  readonly rectangle?: readonly [x: number, y: number, width: number, height: number];
}

interface Unpacked {
  readonly components: Float64Array;
  /** The array with its pixels zeroed: the padding, which a read must leave alone. */
  readonly rest: NumberArray;
}

function elementsOf(output: NumberArray, array: ArrayName, swapBytes: boolean): NumberArray {
  const elements = arrayFromBytes(array, bytesOf(output));
  if (swapBytes && elements.BYTES_PER_ELEMENT === 2) bytesOf(elements).swap16();
  if (swapBytes && elements.BYTES_PER_ELEMENT === 4) bytesOf(elements).swap32();
  return elements;
}

/** Undoes the packing of section 4.3.2, under the pack state of `gl`. */
function unpack(
  gl: Context,
  { format, type, rectangle }: PixelOutput,
  output: NumberArray,
): Unpacked {
  const state = PACKING.map((name) => query(gl, name)[0]);
  const [swapBytes, lsbFirst, rowLength, skipRows, skipPixels, alignment] = state;
  const rest = elementsOf(output, arrayOfType(type) as ArrayName, swapBytes !== 0);
  const fields = fieldsOf(type);
  const channels = componentsOf(format);
  const perPixel = fields.length > 0 ? 1 : channels;
  const [, , width, height] = rectangle ?? [0, 0, Math.floor(rest.length / perPixel), 1];
  const size = rest.BYTES_PER_ELEMENT;
  const stride = rowStride(rowLength || width, pixelBytesOf(format, type), alignment) / size;

  const source = rest.slice();
  const components = new Float64Array(width * height * channels);
  for (let at = 0; at < components.length; at++) {
    const pixel = Math.floor(at / channels);
    const row = rectangle ? (skipRows + Math.floor(pixel / width)) * stride : 0;
    const column = (rectangle ? skipPixels : 0) + (pixel % width);
    const field =
      type === 'BITMAP'
        ? { shift: lsbFirst ? column % 8 : 7 - (column % 8), bits: 1 }
        : fields[at % channels];
    const element = row + (type === 'BITMAP' ? column >> 3 : column * perPixel + (at % perPixel));
    components[at] = field ? (source[element] >>> field.shift) % 2 ** field.bits : source[element];
    rest[element] = 0;
  }
  return { components, rest };
}

/** The value that stands for 1 in a channel. */
function fullScale(type: string, channel: number): number {
  if (type === 'FLOAT') return 1;
  const bits = 8 * arrayClasses[arrayOfType(type) as ArrayName].BYTES_PER_ELEMENT;
  return (
    2 ** (fieldsOf(type)[channel]?.bits ?? (type.startsWith('UNSIGNED') ? bits : bits - 1)) - 1
  );
}

/** The tolerance in the units of one channel of an output. */
export function pixelSlack(
  { format, type }: PixelOutput,
  tolerance: { color: number; depth: number },
  channel: number,
): number {
  // An index may keep any number of bits after the point.
  if (isIndexFormat(format)) return type === 'FLOAT' ? 1 - 2 ** -20 : 0;
  if (format === 'DEPTH_STENCIL' && channel === 1) return 0;
  const part = format.startsWith('DEPTH') ? tolerance.depth : tolerance.color / 255;
  const slack = part * fullScale(type, channel);
  return type === 'FLOAT' ? slack : Math.ceil(slack - 1e-9);
}

/** Compares an array of packed pixels, component by component. */
export function judgePixels(
  gl: Context,
  output: PixelOutput,
  sides: { readonly expected: readonly NumberArray[]; readonly actual: NumberArray },
  tolerance: Required<Tolerance>,
  { open, size }: Leeway,
): Difference | undefined {
  if (bytesOf(sides.expected[0]).equals(bytesOf(sides.actual))) return undefined;
  const expected = sides.expected.map((values) => unpack(gl, output, values));
  const actual = unpack(gl, output, sides.actual);
  const channels = componentsOf(output.format);
  const slacks = Array.from({ length: channels }, (_, channel) =>
    pixelSlack(output, tolerance, channel),
  );
  const [x, y, width, height] = output.rectangle ?? [0, 0, actual.components.length / channels, 1];
  const isOpen = (pixel: number): boolean => {
    const [column, row] = [x + (pixel % width), y + Math.floor(pixel / width)];
    return column < 0 || column >= size.width || open[row * size.width + column] !== 0;
  };
  return (
    findDifference({
      what: 'output',
      expected: expected.map(({ components }) => components),
      actual: actual.components,
      tolerance: (channel) => slacks[channel],
      image: {
        x,
        y,
        width,
        height,
        channels,
        full:
          channels > 1 && output.format !== 'DEPTH_STENCIL' ? fullScale(output.type, 0) : undefined,
      },
      isOpen: output.rectangle && isOpen,
    }) ??
    findDifference({
      what: 'output',
      expected: [expected[0].rest],
      actual: actual.rest,
      tolerance: () => 0,
    })
  );
}

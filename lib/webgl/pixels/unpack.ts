// Flipping, premultiplying and converting, which WebGL adds to an upload. The results are tight.
import { allocate } from '../../context/allocate';
import { GL } from '../../generated/webgl/constants';
import { expectState } from '../refusal';
import type { State } from '../state';
import {
  arrayClassOf,
  channelsOf,
  elementsPerPixel,
  type NumberArray,
  storeMode,
  UNPACK_MODES,
} from './layout';
import type { Picture } from './sources';
import { codecOf } from './texels';

export interface Shape {
  readonly width: number;
  readonly height: number;
  /** Absent for a 2D image. */
  readonly depth?: number;
  readonly format: number;
  readonly type: number;
}

const ALPHA = 3;
/** By the number of a picture's channels: where red, green, blue and alpha are. */
const PLACES = [[], [0, 0, 0], [0, 0, 0, 1], [0, 1, 2], [0, 1, 2, 3]];

export const flips = (state: State): boolean => storeMode(state, GL.UNPACK_FLIP_Y_WEBGL) !== 0;
export const premultiplies = (state: State): boolean =>
  storeMode(state, GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL) !== 0;

function blank({ width, height, depth = 1, format, type }: Shape): NumberArray {
  const kind = arrayClassOf(type) ?? Uint8Array;
  return allocate('an upload', kind, width * height * depth * elementsPerPixel(format, type));
}

export function fromPicture(state: State, picture: Picture, shape: Shape): NumberArray {
  const { width, height, depth = 1, format, type } = shape;
  const [, , left, skipRows, imageHeight, skipImages] = UNPACK_MODES.map((mode) =>
    storeMode(state, mode),
  );
  const sliceRows = shape.depth === undefined ? 0 : imageHeight || height;
  const rowOf = (slice: number, y: number): number =>
    (skipImages + slice) * sliceRows + skipRows + y;
  expectState(
    left + width <= picture.width && (depth === 0 || rowOf(depth - 1, height) <= picture.height),
  );

  const { data, channels: stride, isBitmap } = picture;
  const isFlipped = flips(state) && !isBitmap;
  const places = PLACES[stride];
  const isScaled = premultiplies(state) && !isBitmap && places.length > ALPHA;
  const channels = channelsOf(format);
  const isCopy =
    type === GL.UNSIGNED_BYTE &&
    !isScaled &&
    channels.length === stride &&
    channels.every((channel, at) => places[channel] === at);
  const [result, codec, components] = [
    blank(shape),
    codecOf(type, channels.length),
    new Float64Array(4),
  ];
  for (let row = 0; row < height * depth; row++) {
    const y = rowOf(Math.floor(row / height), row % height);
    const start = ((isFlipped ? picture.height - 1 - y : y) * picture.width + left) * stride;
    if (isCopy) result.set(data.subarray(start, start + width * stride), row * width * stride);
    for (let x = 0, from = start; x < width && !isCopy; x++, from += stride) {
      const alpha = places.length > ALPHA ? data[from + places[ALPHA]] / 255 : 1;
      for (let at = 0; at < channels.length; at++) {
        const channel = channels[at];
        components[at] =
          channel === ALPHA ? alpha : (data[from + places[channel]] / 255) * (isScaled ? alpha : 1);
      }
      codec.write(result, row * width + x, components);
    }
  }
  return result;
}

export function fromArray(state: State, bytes: Uint8Array, shape: Shape): NumberArray {
  const { width, height, format, type } = shape;
  const [alignment, rowLength, skipPixels, skipRows] = UNPACK_MODES.map((mode) =>
    storeMode(state, mode),
  );
  const pixelBytes = (arrayClassOf(type)?.BYTES_PER_ELEMENT ?? 0) * elementsPerPixel(format, type);
  const stride = Math.ceil(((rowLength || width) * pixelBytes) / alignment) * alignment;
  const startOf = (y: number): number => (skipRows + y) * stride + skipPixels * pixelBytes;
  const rowBytes = width * pixelBytes;
  expectState(width * height === 0 || startOf(height - 1) + rowBytes <= bytes.length);

  const result = blank(shape);
  const resultBytes = new Uint8Array(result.buffer);
  for (let y = 0; y < height && width > 0; y++) {
    const start = startOf(flips(state) ? height - 1 - y : y);
    resultBytes.set(bytes.subarray(start, start + rowBytes), y * rowBytes);
  }
  const channels = channelsOf(format);
  const last = channels.length - 1;
  if (!premultiplies(state) || last === 0 || channels[last] !== ALPHA) return result;
  const [codec, components] = [codecOf(type, channels.length), new Float64Array(4)];
  for (let pixel = 0; pixel < width * height; pixel++) {
    codec.read(result, pixel, components);
    for (let at = 0; at < last; at++) components[at] *= components[last];
    codec.write(result, pixel, components);
  }
  return result;
}

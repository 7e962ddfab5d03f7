import { GL } from '../../generated/webgl/constants';
import { compressedFormat } from '../compressed-formats';
import { integers, longLong, tooFew, view } from '../convert';
import { sizedFormat, type Upload, uploadsOf } from '../formats';
import { type Box, ImageSlot, longestSide, type Size } from '../image-rules';
import {
  arrayClassOf,
  bytesOf,
  expectArrayOf,
  type NumberArray,
  storeMode,
  UNPACK_MODES,
  whileTight,
} from '../pixels/layout';
import { type Picture, pictureOf } from '../pixels/sources';
import { flips, fromArray, fromPicture, premultiplies } from '../pixels/unpack';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';
import { facesOf, levelCount } from '../texture-state';
import { bufferAt, isFedBack } from './buffers';
import { boundTexture, defineLevels } from './textures';

/** Where an upload's pixels come from. */
type Pixels =
  | null
  | { readonly offset: number }
  | { readonly array: ArrayBufferView; readonly start: number }
  | { readonly picture: Picture };

// prettier-ignore
const PICTURE_TYPES: readonly number[] = [
  GL.UNSIGNED_BYTE, GL.FLOAT, GL.HALF_FLOAT, GL.HALF_FLOAT_OES, GL.UNSIGNED_SHORT_5_6_5, GL.UNSIGNED_SHORT_4_4_4_4,
  GL.UNSIGNED_SHORT_5_5_5_1, GL.UNSIGNED_INT_10F_11F_11F_REV, GL.UNSIGNED_INT_2_10_10_10_REV,
];

/** From the arguments after `type`. */
function pixelsOf(state: State, where: string, [source, ...rest]: readonly unknown[]): Pixels {
  if (state.version === 2 && rest.length > 0 && source !== null)
    return { array: view(where, 'srcData', source), start: longLong(rest[0]) };
  if (source === null || source === undefined) return null;
  if (state.version === 1 || ArrayBuffer.isView(source))
    return { array: view(where, 'pixels', source), start: 0 };
  return typeof source === 'object'
    ? { picture: pictureOf(where, source) }
    : { offset: longLong(source) };
}

/** Puts the size of a picture among the arguments of a short form, at `at`. */
function inLongForm(
  state: State,
  where: string,
  values: readonly unknown[],
  at: number,
  border: number[],
): [number[], Pixels] {
  const short = at + 3;
  const long = short + 2 + border.length;
  if (values.length >= long)
    return [integers(values, 0, long - 1), pixelsOf(state, where, values.slice(long - 1))];
  if (values.length !== short) throw tooFew(where, long, values.length);
  const numbers = integers(values, 0, short - 1);
  const picture = pictureOf(where, values[short - 1]);
  return [numbers.toSpliced(at, 0, picture.width, picture.height, ...border), { picture }];
}

function uploadsIn(
  state: State,
  format: number,
  type: number,
): { all: Upload[]; fitting: Upload[] } {
  const all = uploadsOf(state);
  expectEnum(all.some((row) => row.format === format) && all.some((row) => row.type === type));
  return { all, fitting: all.filter((row) => row.format === format && row.type === type) };
}

/** Hands `store` the pixels as Mesa takes them. */
function transfer(
  state: State,
  pixels: Pixels,
  size: Size,
  { stored, type }: Upload,
  store: (data: ArrayBufferView | number | null) => void,
): void {
  const buffer = bufferAt(state, GL.PIXEL_UNPACK_BUFFER);
  expectState(
    (pixels !== null && 'offset' in pixels) === (buffer !== null) && !isFedBack(state, buffer),
  );
  if (pixels === null) return store(null);
  const shape = { ...size, format: stored.base, type };
  const storeTight = (data: ArrayBufferView): void =>
    whileTight(state, UNPACK_MODES, () => store(data));
  if ('picture' in pixels) {
    expectState(PICTURE_TYPES.includes(type) && stored.kind !== 'depth');
    return storeTight(fromPicture(state, pixels.picture, shape));
  }
  const [, rowLength, skipPixels, skipRows, imageHeight] = UNPACK_MODES.map((mode) =>
    storeMode(state, mode),
  );
  const isVolume = size.depth !== undefined;
  expectState(skipPixels + size.width <= (rowLength || size.width));
  expectState(!isVolume || skipRows + size.height <= (imageHeight || size.height));
  const isAltered = flips(state) || premultiplies(state);
  if ('offset' in pixels) {
    expectValue(pixels.offset >= 0);
    expectState(!isAltered && pixels.offset % (arrayClassOf(type)?.BYTES_PER_ELEMENT ?? 4) === 0);
    return store(pixels.offset);
  }
  expectArrayOf(type, pixels.array);
  expectState(!(isAltered && isVolume) && (state.version === 2 || stored.kind !== 'depth'));
  expectState(pixels.start <= (pixels.array as NumberArray).length);
  const bytes = bytesOf(pixels.array, pixels.start);
  return isAltered ? storeTight(fromArray(state, bytes, shape)) : store(bytes);
}

function define(
  state: State,
  [target, level, internalFormat]: readonly number[],
  size: Size,
  [border, format, type]: readonly number[],
  pixels: Pixels,
): void {
  const { width, height, depth } = size;
  const slot = new ImageSlot(state, target, level, depth !== undefined);
  const { all, fitting } = uploadsIn(state, format, type);
  expectValue(all.some((row) => row.internalFormat === internalFormat));
  const upload = fitting.find((row) => row.internalFormat === internalFormat);
  expectState(upload);
  slot.expectDefinable(size, border);
  const { stored, driverType } = upload;
  expectState(
    state.version === 2 || stored.kind !== 'depth' || (target === GL.TEXTURE_2D && level === 0),
  );
  const { gl } = state;
  transfer(state, pixels, size, upload, (data) =>
    slot.define(size, internalFormat, stored, () =>
      depth === undefined
        ? gl.texImage2D(target, level, stored.name, width, height, 0, stored.base, driverType, data)
        : gl.texImage3D(
            target,
            level,
            stored.name,
            width,
            height,
            depth,
            0,
            stored.base,
            driverType,
            data,
          ),
    ),
  );
}

function change(
  state: State,
  [target, level]: readonly number[],
  box: Box,
  [format, type]: readonly number[],
  pixels: Pixels,
): void {
  const { x, y, z = 0, width, height, depth } = box;
  const slot = new ImageSlot(state, target, level, depth !== undefined);
  const { fitting } = uploadsIn(state, format, type);
  const image = slot.imageAround(box);
  const upload = fitting.find(({ stored }) => stored === image.format);
  expectState(upload);
  expectValue(pixels !== null || bufferAt(state, GL.PIXEL_UNPACK_BUFFER));
  const { gl } = state;
  const { base } = image.format;
  transfer(state, pixels, { width, height, depth }, upload, (data) =>
    depth === undefined
      ? gl.texSubImage2D(target, level, x, y, width, height, base, upload.driverType, data)
      : gl.texSubImage3D(
          target,
          level,
          x,
          y,
          z,
          width,
          height,
          depth,
          base,
          upload.driverType,
          data,
        ),
  );
}

export function texImage2D(state: State, values: unknown[]): void {
  const [numbers, pixels] = inLongForm(state, 'texImage2D', values, 3, [0]);
  define(state, numbers, { width: numbers[3], height: numbers[4] }, numbers.slice(5), pixels);
}

export function texSubImage2D(state: State, values: unknown[]): void {
  const [numbers, pixels] = inLongForm(state, 'texSubImage2D', values, 4, []);
  const [, , x, y, width, height] = numbers;
  change(state, numbers, { x, y, width, height }, numbers.slice(6), pixels);
}

export function texImage3D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 9);
  const [, , , width, height, depth] = numbers;
  define(
    state,
    numbers,
    { width, height, depth },
    numbers.slice(6),
    pixelsOf(state, 'texImage3D', values.slice(9)),
  );
}

export function texSubImage3D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 10);
  const [, , x, y, z, width, height, depth] = numbers;
  change(
    state,
    numbers,
    { x, y, z, width, height, depth },
    numbers.slice(8),
    pixelsOf(state, 'texSubImage3D', values.slice(10)),
  );
}

export function texStorage3D(
  state: State,
  target: number,
  levels: number,
  internalFormat: number,
  width: number,
  height: number,
  depth?: number,
): void {
  const { gl } = state;
  expectEnum(
    (depth === undefined) === (target === GL.TEXTURE_2D || target === GL.TEXTURE_CUBE_MAP),
  );
  const texture = boundTexture(state, target);
  const format = sizedFormat(state, internalFormat) ?? compressedFormat(state, internalFormat);
  expectEnum(format && format.kind !== 'stencil');
  const image = { width, height, depth: depth ?? 1, internalFormat, format };
  expectValue(
    Math.min(levels, width, height, image.depth) >= 1 &&
      Math.max(width, height) <= longestSide(state, target),
  );
  expectState(texture.$immutableLevels === 0 && levels <= levelCount(target, image));
  state.attempt(() =>
    depth === undefined
      ? gl.texStorage2D(target, levels, format.name, width, height)
      : gl.texStorage3D(target, levels, format.name, width, height, depth),
  );
  texture.$images.clear();
  texture.$immutableLevels = levels;
  defineLevels(state, texture, image, 0, levels - 1);
  if (format.kind !== 'depth') return;
  // Without pixels, the addon stores depths of 1.
  for (let level = 0; level < levels; level++) {
    const [across, up] = [width, height].map((side) => Math.max(1, side >> level));
    for (const face of facesOf(target)) {
      if (depth === undefined)
        gl.texSubImage2D(face, level, 0, 0, across, up, format.base, format.types[0], null);
      else
        gl.texSubImage3D(
          face,
          level,
          0,
          0,
          0,
          across,
          up,
          depth,
          format.base,
          format.types[0],
          null,
        );
    }
  }
}

export { texStorage3D as texStorage2D };

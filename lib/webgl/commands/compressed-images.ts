import { GL } from '../../generated/webgl/constants';
import { type CompressedFormat, compressedFormat } from '../compressed-formats';
import { integers, longLong, view } from '../convert';
import { type Box, ImageSlot, type Size } from '../image-rules';
import { bytesOf } from '../pixels/layout';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';

type Blocks = readonly [bytes: number, data: Uint8Array | number];

/** From the last arguments: a view and a part of it, or a size and an offset into a buffer. */
function blocksOf(state: State, where: string, [first, ...rest]: readonly unknown[]): Blocks {
  const [second, third] = state.version === 2 ? rest : [];
  if (state.version === 2 && rest.length === 1 && !ArrayBuffer.isView(first))
    return [(first as number) | 0, longLong(second)];
  const bytes = bytesOf(view(where, 'data', first), longLong(second), (third as number) >>> 0);
  return [bytes.length, bytes];
}

function formatFor(
  state: State,
  internalFormat: number,
  { width, height, depth = 1 }: Size,
  [bytes]: Blocks,
): CompressedFormat {
  const format = compressedFormat(state, internalFormat);
  expectEnum(format);
  const blocks =
    Math.ceil(width / format.blockWidth) * Math.ceil(height / format.blockHeight) * depth;
  expectValue(bytes === blocks * format.blockBytes);
  return format;
}

function define(
  state: State,
  [target, level, internalFormat]: readonly number[],
  size: Size,
  border: number,
  blocks: Blocks,
): void {
  const { width, height, depth } = size;
  const slot = new ImageSlot(state, target, level, depth !== undefined);
  const format = formatFor(state, internalFormat, size, blocks);
  slot.expectDefinable(size, border);
  expectState(
    !format.needsWholeBlocks ||
      [width, height].every((side) => (side << level) % 4 === 0 || (level > 0 && side <= 2)),
  );
  slot.define(size, internalFormat, format, () =>
    depth === undefined
      ? state.gl.compressedTexImage2D(target, level, format.name, width, height, 0, ...blocks)
      : state.gl.compressedTexImage3D(
          target,
          level,
          format.name,
          width,
          height,
          depth,
          0,
          ...blocks,
        ),
  );
}

function change(
  state: State,
  [target, level]: readonly number[],
  box: Box,
  internalFormat: number,
  blocks: Blocks,
): void {
  const { x, y, z = 0, width, height, depth } = box;
  const slot = new ImageSlot(state, target, level, depth !== undefined);
  const format = formatFor(state, internalFormat, box, blocks);
  expectState(
    slot.imageAround(box).format === format && internalFormat !== GL.COMPRESSED_RGB_ETC1_WEBGL,
  );
  if (depth === undefined)
    state.gl.compressedTexSubImage2D(target, level, x, y, width, height, format.name, ...blocks);
  else
    state.gl.compressedTexSubImage3D(
      target,
      level,
      x,
      y,
      z,
      width,
      height,
      depth,
      format.name,
      ...blocks,
    );
}

export function compressedTexImage2D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 6);
  const [, , , width, height, border] = numbers;
  define(
    state,
    numbers,
    { width, height },
    border,
    blocksOf(state, 'compressedTexImage2D', values.slice(6)),
  );
}

export function compressedTexImage3D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 7);
  const [, , , width, height, depth, border] = numbers;
  define(
    state,
    numbers,
    { width, height, depth },
    border,
    blocksOf(state, 'compressedTexImage3D', values.slice(7)),
  );
}

export function compressedTexSubImage2D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 7);
  const [, , x, y, width, height, format] = numbers;
  change(
    state,
    numbers,
    { x, y, width, height },
    format,
    blocksOf(state, 'compressedTexSubImage2D', values.slice(7)),
  );
}

export function compressedTexSubImage3D(state: State, values: unknown[]): void {
  const numbers = integers(values, 0, 9);
  const [, , x, y, z, width, height, depth, format] = numbers;
  change(
    state,
    numbers,
    { x, y, z, width, height, depth },
    format,
    blocksOf(state, 'compressedTexSubImage3D', values.slice(9)),
  );
}

export const getSupportedProfiles = (state: State): string[] =>
  state.has('WEBGL_compressed_texture_astc') ? ['ldr'] : [];

// The commands that read the read framebuffer.
import { GL } from '../../generated/webgl/constants';
import { isSameImage, readSource, type ReadSource } from '../completeness';
import { integers, longLong, view } from '../convert';
import { type Format, isOfColors, uploadsOf } from '../formats';
import { type Box, ImageSlot } from '../image-rules';
import {
  arrayClassOf,
  bytesOf,
  channelsOf,
  expectArrayOf,
  PACK_MODES,
  packingOf,
  storeMode,
} from '../pixels/layout';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';
import { bufferAt, isFedBack } from './buffers';

type Pair = readonly [format: number, type: number];
// prettier-ignore
const LATER_READ_FORMATS: readonly number[] = [
  GL.RED, GL.RG, GL.RED_INTEGER, GL.RG_INTEGER, GL.RGB_INTEGER, GL.RGBA_INTEGER,
];
const isSigned = ({ kind, types }: Format): boolean =>
  kind === 'fixed' && (types[0] === GL.BYTE || types[0] === GL.SHORT);
const isFloat = ({ kind }: Format): boolean => kind === 'half' || kind === 'float';

function requiredPair(format: Format): Pair {
  if (format.kind === 'int') return [GL.RGBA_INTEGER, GL.INT];
  if (format.kind === 'uint') return [GL.RGBA_INTEGER, GL.UNSIGNED_INT];
  return [GL.RGBA, isFloat(format) ? GL.FLOAT : GL.UNSIGNED_BYTE];
}

function isReadFormat(state: State, format: number): boolean {
  if (format >= GL.ALPHA && format <= GL.RGBA) return true;
  return state.version === 2 && LATER_READ_FORMATS.includes(format);
}

function isReadType(state: State, type: number): boolean {
  if (state.version === 2)
    return (
      arrayClassOf(type) !== undefined &&
      type !== GL.HALF_FLOAT_OES &&
      type !== GL.UNSIGNED_INT_24_8
    );
  const drawsHalves = type === GL.FLOAT && state.has('EXT_color_buffer_half_float');
  return drawsHalves || uploadsOf(state).some((row) => row.type === type && isOfColors(row.stored));
}

/** The second way to read a buffer, which is Mesa's if WebGL has that. */
export function ownPair(state: State, source: ReadSource): Pair {
  const [format, type] = [
    GL.IMPLEMENTATION_COLOR_READ_FORMAT,
    GL.IMPLEMENTATION_COLOR_READ_TYPE,
  ].map((name) => state.integer(name));
  return isReadFormat(state, format) && isReadType(state, type)
    ? [format, type]
    : requiredPair(source.format);
}

export function readPixels(state: State, values: unknown[]): void {
  const [x, y, width, height, format, type] = integers(values, 0, 6);
  const [given, start] = state.version === 2 ? values.slice(6) : [values[6]];
  const isAbsent = given === null || given === undefined;
  const isOffset =
    state.version === 2 && values.length === 7 && !isAbsent && !ArrayBuffer.isView(given);
  const array = isOffset || isAbsent ? undefined : view('readPixels', 'pixels', given);
  const offset = longLong(isOffset ? given : start);

  const buffer = bufferAt(state, GL.PIXEL_PACK_BUFFER);
  expectState(isOffset === (buffer !== null) && !isFedBack(state, buffer));
  expectValue(!isAbsent && width >= 0 && height >= 0 && offset >= 0);
  expectEnum(isReadFormat(state, format) && isReadType(state, type));
  const source = readSource(state);
  if (array) expectArrayOf(type, array);
  const [, rowLength, skipPixels] = PACK_MODES.map((mode) => storeMode(state, mode));
  expectState(skipPixels + width <= (rowLength || width));
  const isPair = (pair: Pair): boolean => pair[0] === format && pair[1] === type;
  const isExact = state.version === 2 && isPair([GL.RGBA, source.format.types[0]]);
  expectState(isPair(requiredPair(source.format)) || isExact || isPair(ownPair(state, source)));
  const destination = array ? bytesOf(array, offset) : offset;
  source.during(() => state.gl.readPixels(x, y, width, height, format, type, destination));
}

function expectCopyable(source: ReadSource, slot: ImageSlot, format: Format, layer = 0): void {
  const [wanted, held] = [format, source.format].map(({ base }) => channelsOf(base));
  const isAlike = isFloat(format) ? isFloat(source.format) : format.kind === source.format.kind;
  expectState(isAlike && !isSigned(format) && wanted.every((channel) => held.includes(channel)));
  expectState(
    !isSameImage(source.attachment, {
      object: slot.texture,
      target: slot.target,
      level: slot.level,
      layer,
    }),
  );
}

/** What lies outside the source is left as it is. */
function copy(
  state: State,
  source: ReadSource,
  { target, level }: ImageSlot,
  box: Box,
  x: number,
  y: number,
): void {
  const [left, bottom] = [Math.max(0, x), Math.max(0, y)];
  const [width, height] = [
    Math.min(source.width, x + box.width) - left,
    Math.min(source.height, y + box.height) - bottom,
  ];
  if (width <= 0 || height <= 0) return;
  const [toX, toY] = [box.x + left - x, box.y + bottom - y];
  source.during(() =>
    box.z === undefined
      ? state.gl.copyTexSubImage2D(target, level, toX, toY, left, bottom, width, height)
      : state.gl.copyTexSubImage3D(target, level, toX, toY, box.z, left, bottom, width, height),
  );
}

/** Of each component that the format has. */
function bitsOf({ base, types }: Format): readonly number[] {
  const packing = types.map(packingOf).find(Boolean);
  return (
    packing?.bits ??
    channelsOf(base).map(() => 8 * (arrayClassOf(types[0])?.BYTES_PER_ELEMENT ?? 0))
  );
}

/** A sized format must have the bits of the source, and no unsized one stands for ten bits. */
function expectBits(source: Format, internalFormat: number, stored: Format): void {
  const held = bitsOf(source);
  const isSized = internalFormat === stored.name && internalFormat !== stored.base;
  expectState(
    isSized ? bitsOf(stored).every((bits, at) => bits === held[at]) : source.name !== GL.RGB10_A2,
  );
}

export function copyTexImage2D(
  state: State,
  target: number,
  level: number,
  internalFormat: number,
  x: number,
  y: number,
  width: number,
  height: number,
  border: number,
): void {
  const slot = new ImageSlot(state, target, level, false);
  const uploads = uploadsOf(state).filter((row) => row.internalFormat === internalFormat);
  expectEnum(uploads.length > 0 && !isSigned(uploads[0].stored));
  slot.expectDefinable({ width, height }, border);
  const source = readSource(state);
  const { stored, driverType } =
    uploads.find((row) => row.stored === source.format) ??
    uploads.find((row) => row.stored.kind === source.format.kind) ??
    uploads[0];
  expectCopyable(source, slot, stored);
  expectBits(source.format, internalFormat, stored);
  const buffer = bufferAt(state, GL.PIXEL_UNPACK_BUFFER);
  slot.define({ width, height }, internalFormat, stored, () => {
    state.gl.bindBuffer(GL.PIXEL_UNPACK_BUFFER, 0);
    state.gl.texImage2D(
      target,
      level,
      stored.name,
      width,
      height,
      0,
      stored.base,
      driverType,
      null,
    );
    state.gl.bindBuffer(GL.PIXEL_UNPACK_BUFFER, buffer?.$name ?? 0);
  });
  copy(state, source, slot, { x: 0, y: 0, width, height }, x, y);
}

function copyInto(
  state: State,
  target: number,
  level: number,
  box: Box,
  x: number,
  y: number,
): void {
  const slot = new ImageSlot(state, target, level, box.z !== undefined);
  const { format } = slot.imageAround(box);
  const source = readSource(state);
  expectCopyable(source, slot, format, box.z);
  copy(state, source, slot, box, x, y);
}

export function copyTexSubImage2D(
  state: State,
  target: number,
  level: number,
  ...[x, y, left, bottom, width, height]: number[]
): void {
  copyInto(state, target, level, { x, y, width, height }, left, bottom);
}

export function copyTexSubImage3D(
  state: State,
  target: number,
  level: number,
  ...[x, y, z, left, bottom, width, height]: number[]
): void {
  copyInto(state, target, level, { x, y, z, width, height }, left, bottom);
}

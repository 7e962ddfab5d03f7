import { types } from 'node:util';
import { wrongType } from '../../errors';
import { GL } from '../../generated/webgl/constants';
import { longLong, view } from '../convert';
import { create, deleteName } from '../names';
import { type BufferRange, OWN, WebGLBuffer } from '../objects';
import { bytesOf } from '../pixels/layout';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';

const COPY_TARGETS: readonly number[] = [GL.COPY_READ_BUFFER, GL.COPY_WRITE_BUFFER];
// prettier-ignore
const LATER_TARGETS: readonly number[] = [
  ...COPY_TARGETS, GL.PIXEL_PACK_BUFFER, GL.PIXEL_UNPACK_BUFFER, GL.TRANSFORM_FEEDBACK_BUFFER, GL.UNIFORM_BUFFER,
];
const USAGES: readonly number[] = [GL.STREAM_DRAW, GL.STATIC_DRAW, GL.DYNAMIC_DRAW];

function expectTarget(state: State, target: number): void {
  expectEnum(
    target === GL.ARRAY_BUFFER ||
      target === GL.ELEMENT_ARRAY_BUFFER ||
      (state.version === 2 && LATER_TARGETS.includes(target)),
  );
}

export function bufferAt(state: State, target: number): WebGLBuffer | null {
  return target === GL.ELEMENT_ARRAY_BUFFER
    ? state.vertexArray.$elements
    : (state.buffers.get(target) ?? null);
}

export function isFedBack({ feedback }: State, buffer: WebGLBuffer | null | undefined): boolean {
  return feedback.$ranges.some((range) => range !== undefined && range.buffer === buffer);
}

/** Whether it is bound where a command other than a draw with transform feedback could use it. */
export function isBoundElsewhere(state: State, buffer: WebGLBuffer): boolean {
  return (
    [...state.buffers].some(
      ([target, bound]) => bound === buffer && target !== GL.TRANSFORM_FEEDBACK_BUFFER,
    ) ||
    state.uniformRanges.some((range) => range?.buffer === buffer) ||
    state.vertexArray.$attributes.some((attribute) => attribute.buffer === buffer)
  );
}

function boundBuffer(state: State, target: number): WebGLBuffer {
  expectTarget(state, target);
  const buffer = bufferAt(state, target);
  expectState(
    buffer &&
      !(isFedBack(state, buffer) && (state.feedback.$run || isBoundElsewhere(state, buffer))),
  );
  return buffer;
}

/** A buffer holds indices or other data for life, so that indices can be checked. */
function claim(state: State, target: number, buffer: WebGLBuffer | null): void {
  state.expectUsable(buffer);
  if (!buffer) return;
  const [holdsIndices, isForIndices] = [buffer.$target, target].map(
    (one) => one === GL.ELEMENT_ARRAY_BUFFER,
  );
  expectState(
    buffer.$target === 0 || holdsIndices === isForIndices || COPY_TARGETS.includes(target),
  );
  buffer.$target ||= target;
}

export const createBuffer = (state: State): WebGLBuffer =>
  create(state, new WebGLBuffer(OWN), 'Buffers');

export const isBuffer = (state: State, buffer: WebGLBuffer | null): boolean =>
  state.isLive(buffer) && buffer.$target !== 0;

export function deleteBuffer(state: State, buffer: WebGLBuffer | null): void {
  if (!state.release(buffer)) return;
  const { buffers, vertexArray, uniformRanges, feedback } = state;
  for (const [target, bound] of buffers) if (bound === buffer) buffers.delete(target);
  if (vertexArray.$elements === buffer) vertexArray.$elements = null;
  for (const attribute of vertexArray.$attributes)
    if (attribute.buffer === buffer) attribute.buffer = null;
  for (const ranges of [uniformRanges, feedback.$ranges])
    ranges.forEach((range, at) => range?.buffer === buffer && (ranges[at] = undefined));
  deleteName(state.gl, 'Buffers', buffer.$name);
}

export function bindBuffer(state: State, target: number, buffer: WebGLBuffer | null): void {
  expectTarget(state, target);
  if (buffer?.$target !== target) claim(state, target, buffer);
  else state.expectUsable(buffer);
  if (target === GL.ELEMENT_ARRAY_BUFFER) state.vertexArray.$elements = buffer;
  else state.buffers.set(target, buffer);
  state.gl.bindBuffer(target, buffer?.$name ?? 0);
}

export function rangesOf(state: State, target: number, index: number): (BufferRange | undefined)[] {
  const isUniform = target === GL.UNIFORM_BUFFER;
  expectEnum(isUniform || target === GL.TRANSFORM_FEEDBACK_BUFFER);
  expectValue(
    index <
      state.limit(
        isUniform ? GL.MAX_UNIFORM_BUFFER_BINDINGS : GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS,
      ),
  );
  return isUniform ? state.uniformRanges : state.feedback.$ranges;
}

function bindIndexed(
  state: State,
  target: number,
  index: number,
  range: BufferRange | undefined,
): void {
  const ranges = rangesOf(state, target, index);
  expectState(target === GL.UNIFORM_BUFFER || !state.feedback.$run);
  claim(state, target, range?.buffer ?? null);
  if (range?.size)
    state.gl.bindBufferRange(target, index, range.buffer.$name, range.offset, range.size);
  else state.gl.bindBufferBase(target, index, range?.buffer.$name ?? 0);
  ranges[index] = range;
  state.buffers.set(target, range?.buffer ?? null);
}

export function bindBufferBase(
  state: State,
  target: number,
  index: number,
  buffer: WebGLBuffer | null,
): void {
  bindIndexed(state, target, index, buffer ? { buffer, offset: 0, size: 0 } : undefined);
}

export function bindBufferRange(
  state: State,
  target: number,
  index: number,
  buffer: WebGLBuffer | null,
  offset: number,
  size: number,
): void {
  rangesOf(state, target, index);
  const isAligned =
    target === GL.UNIFORM_BUFFER
      ? offset % state.limit(GL.UNIFORM_BUFFER_OFFSET_ALIGNMENT) === 0
      : offset % 4 === 0 && size % 4 === 0;
  expectValue(!buffer || (offset >= 0 && size > 0 && isAligned && offset + size < 2 ** 31));
  bindIndexed(state, target, index, buffer ? { buffer, offset, size } : undefined);
}

/** Undefined if the value is neither a view nor a buffer. WebGL 2 may take a part of a view. */
function contentsOf(
  state: State,
  where: string,
  data: unknown,
  part: readonly unknown[],
): Uint8Array | undefined {
  if (state.version === 2 && part.length > 0)
    return bytesOf(view(where, 'srcData', data), longLong(part[0]), (part[1] as number) >>> 0);
  if (ArrayBuffer.isView(data)) return bytesOf(data);
  if (!types.isAnyArrayBuffer(data)) return undefined;
  return data.byteLength > 0 ? new Uint8Array(data) : new Uint8Array(0);
}

export function bufferData(
  state: State,
  [givenTarget, data, givenUsage, ...part]: unknown[],
): void {
  const [target, usage] = [givenTarget, givenUsage].map((value) => (value as number) >>> 0);
  const contents = contentsOf(state, 'bufferData', data, part);
  const size = contents?.length ?? longLong(data);
  const buffer = boundBuffer(state, target);
  expectValue(data !== null && data !== undefined && size >= 0);
  // Each usage has its READ and COPY forms right after it.
  expectEnum(
    USAGES.some(
      (first) => usage === first || (state.version === 2 && usage > first && usage <= first + 2),
    ),
  );
  buffer.$largestIndices.clear();
  state.attempt(() => state.gl.bufferData(target, size, contents ?? null, usage));
  buffer.$byteLength = size;
  buffer.$usage = usage;
}

export function bufferSubData(
  state: State,
  [givenTarget, givenOffset, data, ...part]: unknown[],
): void {
  const [target, offset] = [(givenTarget as number) >>> 0, longLong(givenOffset)];
  const contents = contentsOf(state, 'bufferSubData', data, part);
  if (!contents) throw wrongType('bufferSubData', 'data', 'an ArrayBuffer or a view of one', data);
  const buffer = boundBuffer(state, target);
  expectValue(offset >= 0 && offset + contents.length <= buffer.$byteLength);
  buffer.$largestIndices.clear();
  state.gl.bufferSubData(target, offset, contents.length, contents);
}

export function copyBufferSubData(
  state: State,
  readTarget: number,
  writeTarget: number,
  readOffset: number,
  writeOffset: number,
  size: number,
): void {
  expectValue(Math.min(readOffset, writeOffset, size) >= 0);
  const [source, destination] = [readTarget, writeTarget].map((target) =>
    boundBuffer(state, target),
  );
  expectValue(
    readOffset + size <= source.$byteLength && writeOffset + size <= destination.$byteLength,
  );
  expectState(
    (source.$target === GL.ELEMENT_ARRAY_BUFFER) ===
      (destination.$target === GL.ELEMENT_ARRAY_BUFFER),
  );
  destination.$largestIndices.clear();
  state.gl.copyBufferSubData(readTarget, writeTarget, readOffset, writeOffset, size);
}

export function getBufferSubData(
  state: State,
  target: number,
  offset: number,
  destination: ArrayBufferView,
  start: number,
  count: number,
): void {
  const buffer = boundBuffer(state, target);
  const bytes = bytesOf(destination, start, count);
  expectValue(offset >= 0 && offset + bytes.length <= buffer.$byteLength);
  if (bytes.length > 0) state.gl.readBufferData(target, offset, bytes.length, bytes);
}

export function getBufferParameter(state: State, target: number, name: number): number {
  expectTarget(state, target);
  expectEnum(name === GL.BUFFER_SIZE || name === GL.BUFFER_USAGE);
  const buffer = bufferAt(state, target);
  expectState(buffer);
  return name === GL.BUFFER_SIZE ? buffer.$byteLength : buffer.$usage;
}

import { GL } from '../../generated/webgl/constants';
import { drawnFormats, expectComplete } from '../completeness';
import type { List } from '../convert';
import {
  componentOf,
  expectReady,
  feedBack,
  incompleteTextures,
  verticesHeld,
} from '../draw-rules';
import type { WebGLBuffer, WebGLTexture } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';

const MOST_CACHED_RANGES = 256;
const ALL_BUFFERS = GL.COLOR_BUFFER_BIT | GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;

/** Mesa's texture 0 has no image, and so samples as an incomplete one does. */
function bindOrHide(
  { gl, unit: active }: State,
  bindings: readonly [number, WebGLTexture][],
  isBound: boolean,
): void {
  for (const [unit, { $target: target, $name: name }] of bindings) {
    gl.activeTexture(GL.TEXTURE0 + unit);
    gl.bindTexture(target, isBound ? name : 0);
  }
  gl.activeTexture(GL.TEXTURE0 + active);
}

export function drawArraysInstanced(
  state: State,
  mode: number,
  first: number,
  count: number,
  instances = 1,
): void {
  expectEnum(mode <= GL.TRIANGLE_FAN);
  expectValue(first >= 0 && count >= 0 && instances >= 0);
  const executable = expectReady(state);
  const hidden = incompleteTextures(state, executable);
  if (count === 0 || instances === 0) return;
  expectState(first + count <= Math.min(2 ** 31 - 1, verticesHeld(state, executable, instances)));
  feedBack(state, executable, mode, count, instances);
  if (hidden) bindOrHide(state, hidden, false);
  state.gl.drawVertices(mode, first, count, instances);
  if (hidden) bindOrHide(state, hidden, true);
}

function largestIndex(
  state: State,
  { $largestIndices: largestIndices }: WebGLBuffer,
  count: number,
  type: number,
  offset: number,
): number {
  const key = `${type} ${offset} ${count}`;
  let largest = largestIndices.get(key);
  if (largest === undefined) {
    if (largestIndices.size === MOST_CACHED_RANGES) largestIndices.clear();
    largest = state.gl.largestIndex(count, type, offset, state.version === 2);
    largestIndices.set(key, largest);
  }
  return largest;
}

export function drawElementsInstanced(
  state: State,
  mode: number,
  count: number,
  type: number,
  offset: number,
  instances = 1,
): void {
  const isWide = type === GL.UNSIGNED_INT && state.offers('OES_element_index_uint');
  expectEnum(
    mode <= GL.TRIANGLE_FAN && (isWide || type === GL.UNSIGNED_SHORT || type === GL.UNSIGNED_BYTE),
  );
  expectValue(count >= 0 && offset >= 0 && instances >= 0);
  const bytes = isWide ? 4 : type === GL.UNSIGNED_SHORT ? 2 : 1;
  const { $elements: elements } = state.vertexArray;
  const { $run: run } = state.feedback;
  expectState(offset % bytes === 0 && (!run || run.isPaused));
  const executable = expectReady(state);
  const hidden = incompleteTextures(state, executable);
  expectState(elements);
  if (count === 0 || instances === 0) return;
  expectState(offset + count * bytes <= elements.$byteLength);
  const vertices = verticesHeld(state, executable, instances);
  // If the whole buffer is in range, a draw of any part of it needs no search of its own.
  const fits = (length: number, start: number): boolean =>
    largestIndex(state, elements, length, type, start) < vertices;
  expectState(
    vertices >= 256 ** bytes ||
      fits(Math.floor(elements.$byteLength / bytes), 0) ||
      fits(count, offset),
  );
  if (hidden) bindOrHide(state, hidden, false);
  state.gl.drawIndexed(mode, count, type, offset, instances);
  if (hidden) bindOrHide(state, hidden, true);
}

export { drawArraysInstanced as drawArrays, drawElementsInstanced as drawElements };

export function drawRangeElements(
  state: State,
  mode: number,
  start: number,
  end: number,
  count: number,
  type: number,
  offset: number,
): void {
  expectValue(end >= start);
  drawElementsInstanced(state, mode, count, type, offset);
}

export function clear(state: State, mask: number): void {
  expectValue((mask & ~ALL_BUFFERS) === 0);
  expectComplete(state, GL.DRAW_FRAMEBUFFER);
  if (mask & GL.COLOR_BUFFER_BIT && state.drawFramebuffer)
    expectState(drawnFormats(state).every((format) => !format || componentOf(format) === GL.FLOAT));
  state.gl.clear(mask);
}

/** `other` is the buffer besides `COLOR` that the command clears. */
function bufferClearer(
  method: 'clearBufferfv' | 'clearBufferiv' | 'clearBufferuiv',
  kind: new (length: number) => List,
  component: number,
  other?: number,
) {
  return (state: State, buffer: number, index: number, values: List, start: number): void => {
    const isColor = buffer === GL.COLOR;
    expectEnum(isColor || buffer === other);
    const count = isColor ? 4 : 1;
    expectValue(
      start >= 0 &&
        start + count <= values.length &&
        index >= 0 &&
        index < (isColor ? state.limit(GL.MAX_DRAW_BUFFERS) : 1),
    );
    expectComplete(state, GL.DRAW_FRAMEBUFFER);
    const format = isColor ? drawnFormats(state)[index] : undefined;
    expectState(!format || componentOf(format) === component);
    const padded = new kind(4);
    padded.set(values.subarray(start, start + count));
    state.gl[method](buffer, index, padded);
  };
}

export const clearBufferfv = bufferClearer('clearBufferfv', Float32Array, GL.FLOAT, GL.DEPTH);
export const clearBufferiv = bufferClearer('clearBufferiv', Int32Array, GL.INT, GL.STENCIL);
export const clearBufferuiv = bufferClearer('clearBufferuiv', Uint32Array, GL.UNSIGNED_INT);

export function clearBufferfi(
  state: State,
  buffer: number,
  index: number,
  depth: number,
  stencil: number,
): void {
  expectEnum(buffer === GL.DEPTH_STENCIL);
  expectComplete(state, GL.DRAW_FRAMEBUFFER);
  state.gl.clearBufferfi(buffer, index, depth, stencil);
}

import { GL } from '../../generated/webgl/constants';
import type { List } from '../convert';
import { create, deleteName } from '../names';
import { type Attribute, ATTRIBUTE_COUNT, OWN, WebGLVertexArrayObject } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';

const MOST_STRIDE = 255;
// prettier-ignore
const TYPE_BYTES = new Map<number, number>([
  [GL.BYTE, 1], [GL.UNSIGNED_BYTE, 1], [GL.SHORT, 2], [GL.UNSIGNED_SHORT, 2], [GL.INT, 4],
  [GL.UNSIGNED_INT, 4], [GL.FLOAT, 4], [GL.HALF_FLOAT, 2], [GL.INT_2_10_10_10_REV, 4],
  [GL.UNSIGNED_INT_2_10_10_10_REV, 4],
]);

export const createVertexArray = (state: State): WebGLVertexArrayObject =>
  create(state, new WebGLVertexArrayObject(OWN), 'VertexArrays');

export const isVertexArray = (state: State, array: WebGLVertexArrayObject | null): boolean =>
  state.isLive(array) && array.$target !== 0;

export function deleteVertexArray(state: State, array: WebGLVertexArrayObject | null): void {
  if (!state.release(array)) return;
  if (state.vertexArray === array) state.vertexArray = state.defaultVertexArray;
  deleteName(state.gl, 'VertexArrays', array.$name);
}

export function bindVertexArray(state: State, array: WebGLVertexArrayObject | null): void {
  state.expectUsable(array);
  state.vertexArray = array ?? state.defaultVertexArray;
  state.vertexArray.$target = GL.VERTEX_ARRAY_BINDING;
  state.gl.bindVertexArray(state.vertexArray.$name);
}

function attributeAt(state: State, index: number): Attribute {
  expectValue(index < ATTRIBUTE_COUNT);
  return state.vertexArray.$attributes[index];
}

export function enableVertexAttribArray(state: State, index: number): void {
  attributeAt(state, index).isEnabled = true;
  state.gl.enableVertexAttribArray(index);
}

export function disableVertexAttribArray(state: State, index: number): void {
  attributeAt(state, index).isEnabled = false;
  state.gl.disableVertexAttribArray(index);
}

export function vertexAttribDivisor(state: State, index: number, divisor: number): void {
  attributeAt(state, index).divisor = divisor;
  state.gl.vertexAttribDivisor(index, divisor);
}

function point(
  state: State,
  index: number,
  size: number,
  type: number,
  isNormalized: boolean,
  isInteger: boolean,
  stride: number,
  offset: number,
): void {
  const attribute = attributeAt(state, index);
  const elementBytes = TYPE_BYTES.get(type);
  const isKnown = isInteger
    ? type <= GL.UNSIGNED_INT
    : state.version === 2 || type <= GL.UNSIGNED_SHORT || type === GL.FLOAT;
  expectEnum(elementBytes && isKnown);
  expectValue(size >= 1 && size <= 4 && stride >= 0 && stride <= MOST_STRIDE && offset >= 0);
  const buffer = state.buffers.get(GL.ARRAY_BUFFER) ?? null;
  const isPacked = type > GL.HALF_FLOAT;
  expectState((buffer || offset === 0) && (!isPacked || size === 4));
  expectState(stride % elementBytes === 0 && offset % elementBytes === 0);
  attribute.buffer = buffer;
  attribute.size = size;
  attribute.type = type;
  attribute.isNormalized = isNormalized;
  attribute.isInteger = isInteger;
  attribute.stride = stride;
  attribute.offset = offset;
  attribute.bytes = isPacked ? elementBytes : size * elementBytes;
  state.gl.attribFormat(index, size, type, isNormalized, isInteger, stride, offset);
}

export function vertexAttribPointer(
  state: State,
  index: number,
  size: number,
  type: number,
  isNormalized: boolean,
  stride: number,
  offset: number,
): void {
  point(state, index, size, type, isNormalized, false, stride, offset);
}

export function vertexAttribIPointer(
  state: State,
  index: number,
  size: number,
  type: number,
  stride: number,
  offset: number,
): void {
  point(state, index, size, type, false, true, stride, offset);
}

function setter(type: number, method: 'vertexAttrib4f' | 'vertexAttribI4i' | 'vertexAttribI4ui') {
  return (state: State, index: number, x: number, y = 0, z = 0, w = 1): void => {
    expectValue(index < ATTRIBUTE_COUNT);
    state.constants[index] = { type, values: [x, y, z, w] };
    state.gl[method](index, x, y, z, w);
  };
}

function fromList(count: number, set: ReturnType<typeof setter>) {
  return (state: State, index: number, values: List): void => {
    expectValue(values[count - 1] !== undefined);
    const [x, y, z, w] = values.subarray(0, count);
    set(state, index, x, y, z, w);
  };
}

export const vertexAttrib4f = setter(GL.FLOAT, 'vertexAttrib4f');
export {
  vertexAttrib4f as vertexAttrib1f,
  vertexAttrib4f as vertexAttrib2f,
  vertexAttrib4f as vertexAttrib3f,
};
export const vertexAttribI4i = setter(GL.INT, 'vertexAttribI4i');
export const vertexAttribI4ui = setter(GL.UNSIGNED_INT, 'vertexAttribI4ui');
export const [vertexAttrib1fv, vertexAttrib2fv, vertexAttrib3fv, vertexAttrib4fv] = [
  1, 2, 3, 4,
].map((count) => fromList(count, vertexAttrib4f));
export const vertexAttribI4iv = fromList(4, vertexAttribI4i);
export const vertexAttribI4uiv = fromList(4, vertexAttribI4ui);

export function getVertexAttrib(state: State, index: number, name: number): unknown {
  const attribute = attributeAt(state, index);
  const { type, values } = state.constants[index];
  const kind = type === GL.FLOAT ? Float32Array : type === GL.INT ? Int32Array : Uint32Array;
  const answers: Record<number, unknown> = {
    [GL.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING]: attribute.buffer,
    [GL.VERTEX_ATTRIB_ARRAY_ENABLED]: attribute.isEnabled,
    [GL.VERTEX_ATTRIB_ARRAY_SIZE]: attribute.size,
    [GL.VERTEX_ATTRIB_ARRAY_STRIDE]: attribute.stride,
    [GL.VERTEX_ATTRIB_ARRAY_TYPE]: attribute.type,
    [GL.VERTEX_ATTRIB_ARRAY_NORMALIZED]: attribute.isNormalized,
    [GL.VERTEX_ATTRIB_ARRAY_INTEGER]: state.version === 2 ? attribute.isInteger : undefined,
    [GL.VERTEX_ATTRIB_ARRAY_DIVISOR]: state.offers('ANGLE_instanced_arrays')
      ? attribute.divisor
      : undefined,
    [GL.CURRENT_VERTEX_ATTRIB]: new kind(values),
  };
  expectEnum(answers[name] !== undefined);
  return answers[name];
}

export function getVertexAttribOffset(state: State, index: number, name: number): number {
  expectEnum(name === GL.VERTEX_ATTRIB_ARRAY_POINTER);
  return attributeAt(state, index).offset;
}

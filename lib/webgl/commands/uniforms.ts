// Mesa checks that a command suits the type of its uniform.
import { GL } from '../../generated/webgl/constants';
import type { List } from '../convert';
import { valueTypeOf } from '../glsl-types';
import { OWN, type WebGLProgram, WebGLUniformLocation } from '../objects';
import { expectState, expectValue } from '../refusal';
import { answeredFloats, answeredIntegers, answeredWords, type State } from '../state';
import { executableOf, expectName, RESERVED_NAME } from './programs';
import { expectExisting, nameText } from './shaders';

type Location = WebGLUniformLocation | null;

export function getUniformLocation(state: State, program: WebGLProgram, name: string): Location {
  expectExisting(state, program);
  expectName(state, name);
  const executable = executableOf(state, program);
  const [, stem, element = '0'] = /^(.*?)(?:\[(\d+)\])?$/s.exec(name) ?? [];
  const uniform = executable.uniforms.find((one) => one.name === name || one.name === `${stem}[0]`);
  if (!uniform || Number(element) >= uniform.size || RESERVED_NAME.test(name)) return null;
  const location = state.gl.getUniformLocation(program.$name, nameText(name));
  return location < 0
    ? null
    : new WebGLUniformLocation(OWN, executable, uniform, Number(element), location);
}

export function getUniform(
  state: State,
  program: WebGLProgram,
  { executable, uniform, location }: WebGLUniformLocation,
): unknown {
  expectState(executableOf(state, program) === executable);
  const { component, count } = valueTypeOf(uniform.type);
  const [method, answer] =
    component === GL.FLOAT
      ? (['getUniformfv', answeredFloats] as const)
      : component === GL.UNSIGNED_INT
        ? (['getUniformuiv', answeredWords] as const)
        : (['getUniformiv', answeredIntegers] as const);
  state.gl[method](program.$name, location, answer);
  const values =
    component === GL.BOOL ? Array.from(answer.subarray(0, count), Boolean) : answer.slice(0, count);
  return count === 1 ? values[0] : values;
}

function placeOf(state: State, location: WebGLUniformLocation): number {
  expectState(location.executable === state.program?.$executable && location.executable);
  return location.location;
}

/** Draws must know which units are sampled. */
function noteUnits(
  state: State,
  { uniform, element }: WebGLUniformLocation,
  given: readonly number[],
): void {
  const { units, size, name } = uniform;
  if (!units) return;
  expectState(given.length === 1 || name.endsWith(']'));
  const taken = given.slice(0, size - element);
  expectValue(taken.every((unit) => unit >= 0 && unit < state.units));
  units.splice(element, taken.length, ...taken);
}

export function uniform1i(state: State, location: Location, x: number): void {
  if (!location) return;
  const place = placeOf(state, location);
  if (location.uniform.units) noteUnits(state, location, [x]);
  state.gl.uniform1i(place, x);
}

export function uniform1f(state: State, location: Location, x: number): void {
  if (location) state.gl.uniform1f(placeOf(state, location), x);
}

export function uniform2f(state: State, location: Location, x: number, y: number): void {
  if (location) state.gl.uniform2f(placeOf(state, location), x, y);
}

export function uniform3f(state: State, location: Location, x: number, y: number, z: number): void {
  if (location) state.gl.uniform3f(placeOf(state, location), x, y, z);
}

export function uniform4f(
  state: State,
  location: Location,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  if (location) state.gl.uniform4f(placeOf(state, location), x, y, z, w);
}

export function uniform2i(state: State, location: Location, x: number, y: number): void {
  if (location) state.gl.uniform2i(placeOf(state, location), x, y);
}

export function uniform3i(state: State, location: Location, x: number, y: number, z: number): void {
  if (location) state.gl.uniform3i(placeOf(state, location), x, y, z);
}

export function uniform4i(
  state: State,
  location: Location,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  if (location) state.gl.uniform4i(placeOf(state, location), x, y, z, w);
}

export function uniform1ui(state: State, location: Location, x: number): void {
  if (location) state.gl.uniform1ui(placeOf(state, location), x);
}

export function uniform2ui(state: State, location: Location, x: number, y: number): void {
  if (location) state.gl.uniform2ui(placeOf(state, location), x, y);
}

export function uniform3ui(
  state: State,
  location: Location,
  x: number,
  y: number,
  z: number,
): void {
  if (location) state.gl.uniform3ui(placeOf(state, location), x, y, z);
}

export function uniform4ui(
  state: State,
  location: Location,
  x: number,
  y: number,
  z: number,
  w: number,
): void {
  if (location) state.gl.uniform4ui(placeOf(state, location), x, y, z, w);
}

function partOf<Typed extends List>(
  values: Typed,
  size: number,
  start: number,
  count: number,
): Typed {
  const whole = values.length;
  const length = count || whole - start;
  expectValue(start >= 0 && length > 0 && start + length <= whole && length % size === 0);
  return length === whole ? values : (values.subarray(start, start + length) as Typed);
}

type Scalars = (
  state: State,
  location: Location,
  x: number,
  y: number,
  z: number,
  w: number,
) => void;
type VectorMethod = `uniform${1 | 2 | 3 | 4}${'f' | 'i' | 'ui'}v`;
type MatrixMethod = `uniformMatrix${2 | 3 | 4 | '2x3' | '2x4' | '3x2' | '3x4' | '4x2' | '4x3'}fv`;

/** One vector goes as scalars, which wait in the queue. */
function vectors(method: VectorMethod, scalars: Scalars) {
  const size = parseInt(method.slice('uniform'.length));
  return (state: State, location: Location, values: List, start = 0, count = 0): void => {
    if (!location) return;
    const place = placeOf(state, location);
    const part = partOf(values, size, start, count);
    if (part.length === size) return scalars(state, location, part[0], part[1], part[2], part[3]);
    if (method === 'uniform1iv' && location.uniform.units)
      noteUnits(state, location, Array.from(part));
    state.gl[method](place, part.length / size, part);
  };
}

function matrices(method: MatrixMethod, size: number) {
  return (
    state: State,
    location: Location,
    transpose: boolean,
    values: Float32Array,
    start = 0,
    count = 0,
  ): void => {
    if (!location) return;
    const place = placeOf(state, location);
    expectValue(!transpose || state.version === 2);
    const part = partOf(values, size, start, count);
    const isPlain = part.length === size && !transpose;
    if (isPlain && size === 16) state.gl.setMatrix4(place, part);
    else if (isPlain && size === 9) state.gl.setMatrix3(place, part);
    else state.gl[method](place, part.length / size, transpose, part);
  };
}

export const uniform1fv = vectors('uniform1fv', uniform1f);
export const uniform2fv = vectors('uniform2fv', uniform2f);
export const uniform3fv = vectors('uniform3fv', uniform3f);
export const uniform4fv = vectors('uniform4fv', uniform4f);
export const uniform1iv = vectors('uniform1iv', uniform1i);
export const uniform2iv = vectors('uniform2iv', uniform2i);
export const uniform3iv = vectors('uniform3iv', uniform3i);
export const uniform4iv = vectors('uniform4iv', uniform4i);
export const uniform1uiv = vectors('uniform1uiv', uniform1ui);
export const uniform2uiv = vectors('uniform2uiv', uniform2ui);
export const uniform3uiv = vectors('uniform3uiv', uniform3ui);
export const uniform4uiv = vectors('uniform4uiv', uniform4ui);
export const uniformMatrix2fv = matrices('uniformMatrix2fv', 4);
export const uniformMatrix3fv = matrices('uniformMatrix3fv', 9);
export const uniformMatrix4fv = matrices('uniformMatrix4fv', 16);
export const uniformMatrix2x3fv = matrices('uniformMatrix2x3fv', 6);
export const uniformMatrix2x4fv = matrices('uniformMatrix2x4fv', 8);
export const uniformMatrix3x2fv = matrices('uniformMatrix3x2fv', 6);
export const uniformMatrix3x4fv = matrices('uniformMatrix3x4fv', 12);
export const uniformMatrix4x2fv = matrices('uniformMatrix4x2fv', 8);
export const uniformMatrix4x3fv = matrices('uniformMatrix4x3fv', 12);

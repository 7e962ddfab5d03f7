import { GL } from '../../generated/webgl/constants';
import { link, programInteger } from '../linking';
import {
  ATTRIBUTE_COUNT,
  type Executable,
  OWN,
  type Variable,
  WebGLActiveInfo,
  WebGLProgram,
  type WebGLShader,
} from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';
import { expectExisting, nameText } from './shaders';

const NOT_OF_GLSL = /[^\t-\r -~]|["$'@\\`]/;
export const RESERVED_NAME = /^(_?web)?gl_/;

export function expectName(state: State, name: string): void {
  expectValue(name.length <= (state.version === 2 ? 1024 : 256) && !NOT_OF_GLSL.test(name));
}

export function executableOf(state: State, program: WebGLProgram): Executable {
  expectExisting(state, program);
  expectState(program.$executable);
  return program.$executable;
}

export function createProgram(state: State): WebGLProgram {
  const { gl } = state;
  return state.adopt(new WebGLProgram(OWN), () => gl.createProgram(), gl.deleteProgram.bind(gl));
}

/** Mesa does the same by itself. */
function dropShadersIfGone(state: State, program: WebGLProgram | null): void {
  if (!program?.$isDeleted || state.program === program) return;
  for (const shader of program.$shaders.splice(0)) shader.$users--;
}

export function deleteProgram(state: State, program: WebGLProgram | null): void {
  if (!state.release(program)) return;
  state.gl.deleteProgram(program.$name);
  dropShadersIfGone(state, program);
}

export function attachShader(state: State, program: WebGLProgram, shader: WebGLShader): void {
  for (const object of [program, shader]) expectExisting(state, object);
  expectState(program.$shaders.every(({ $target: target }) => target !== shader.$target));
  program.$shaders.push(shader);
  shader.$users++;
  state.gl.attachShader(program.$name, shader.$name);
}

export function detachShader(state: State, program: WebGLProgram, shader: WebGLShader): void {
  for (const object of [program, shader]) expectExisting(state, object);
  expectState(program.$shaders.includes(shader));
  program.$shaders = program.$shaders.filter((other) => other !== shader);
  shader.$users--;
  state.gl.detachShader(program.$name, shader.$name);
}

export function getAttachedShaders(state: State, program: WebGLProgram): WebGLShader[] {
  expectExisting(state, program);
  return [...program.$shaders];
}

export function bindAttribLocation(
  state: State,
  program: WebGLProgram,
  index: number,
  name: string,
): void {
  expectExisting(state, program);
  expectName(state, name);
  expectValue(index < ATTRIBUTE_COUNT);
  expectState(!RESERVED_NAME.test(name));
  state.gl.bindAttribLocation(program.$name, index, nameText(name));
}

export function transformFeedbackVaryings(
  state: State,
  program: WebGLProgram,
  names: string[],
  mode: number,
): void {
  expectExisting(state, program);
  for (const name of names) expectName(state, name);
  state.gl.setFeedbackVaryings(program.$name, names.length, nameText(names.join('\0')), mode);
}

export function linkProgram(state: State, program: WebGLProgram): void {
  expectExisting(state, program);
  expectState([...state.runningFeedbacks].every(({ $run: run }) => run?.program !== program));
  const result = link(state, program);
  program.$executable = typeof result === 'string' ? undefined : result;
  program.$log = typeof result === 'string' ? result : '';
}

export function useProgram(state: State, program: WebGLProgram | null): void {
  if (program) executableOf(state, program);
  expectState(!state.feedback.$run || state.feedback.$run.isPaused);
  const previous = state.program;
  if (previous === program) return;
  state.program = program;
  state.gl.useProgram(program?.$name ?? 0);
  dropShadersIfGone(state, previous);
}

export function validateProgram(state: State, program: WebGLProgram): void {
  expectExisting(state, program);
  state.gl.validateProgram(program.$name);
}

export function getProgramInfoLog(state: State, program: WebGLProgram): string {
  expectExisting(state, program);
  return program.$log;
}

export function getProgramParameter(
  state: State,
  program: WebGLProgram,
  name: number,
): number | boolean {
  expectExisting(state, program);
  const { $executable: executable } = program;
  switch (name) {
    case GL.DELETE_STATUS:
      return program.$isDeleted;
    case GL.LINK_STATUS:
      return executable !== undefined;
    case GL.VALIDATE_STATUS:
      return executable !== undefined && programInteger(state, program, name) !== 0;
    case GL.ATTACHED_SHADERS:
      return program.$shaders.length;
    case GL.ACTIVE_ATTRIBUTES:
      return executable?.attributes.length ?? 0;
    case GL.ACTIVE_UNIFORMS:
      return executable?.uniforms.length ?? 0;
  }
  expectEnum(state.version === 2);
  if (name === GL.ACTIVE_UNIFORM_BLOCKS) return executable?.blocks.length ?? 0;
  if (name === GL.TRANSFORM_FEEDBACK_VARYINGS) return executable?.varyings.length ?? 0;
  expectEnum(name === GL.TRANSFORM_FEEDBACK_BUFFER_MODE);
  return programInteger(state, program, name);
}

function describer(list: 'attributes' | 'uniforms' | 'varyings') {
  return (state: State, program: WebGLProgram, index: number): WebGLActiveInfo => {
    expectExisting(state, program);
    const variable: Variable | undefined = program.$executable?.[list][index];
    expectValue(variable);
    return new WebGLActiveInfo(OWN, variable.name, variable.type, variable.size);
  };
}

export const getActiveAttrib = describer('attributes');
export const getActiveUniform = describer('uniforms');
export const getTransformFeedbackVarying = describer('varyings');

function locator(method: 'getAttribLocation' | 'getFragDataLocation') {
  return (state: State, program: WebGLProgram, name: string): number => {
    expectExisting(state, program);
    expectName(state, name);
    expectState(program.$executable);
    return RESERVED_NAME.test(name) ? -1 : state.gl[method](program.$name, nameText(name));
  };
}

export const getAttribLocation = locator('getAttribLocation');
export const getFragDataLocation = locator('getFragDataLocation');

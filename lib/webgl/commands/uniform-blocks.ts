import { GL } from '../../generated/webgl/constants';
import { blockValues, variableAt } from '../linking';
import type { Executable, WebGLProgram } from '../objects';
import { expectEnum, expectValue } from '../refusal';
import type { State } from '../state';
import { executableOf, expectName } from './programs';
import { expectExisting, nameText } from './shaders';

const uniformsOf = (program: WebGLProgram): Executable['uniforms'] =>
  program.$executable?.uniforms ?? [];

function blockAt(state: State, program: WebGLProgram, index: number): Executable['blocks'][number] {
  expectExisting(state, program);
  const block = program.$executable?.blocks[index];
  expectValue(block);
  return block;
}

export function getUniformBlockIndex(state: State, program: WebGLProgram, name: string): number {
  expectExisting(state, program);
  expectName(state, name);
  return program.$executable
    ? state.gl.getUniformBlockIndex(program.$name, nameText(name))
    : GL.INVALID_INDEX;
}

export function getActiveUniformBlockName(
  state: State,
  program: WebGLProgram,
  index: number,
): string {
  executableOf(state, program);
  blockAt(state, program, index);
  return variableAt(state, program, GL.ACTIVE_UNIFORM_BLOCKS, index).name;
}

export function getActiveUniformBlockParameter(
  state: State,
  program: WebGLProgram,
  index: number,
  name: number,
): unknown {
  blockAt(state, program, index);
  const valueOf = (parameter: number): number => blockValues(state, program, index, parameter)[0];
  if (name === GL.UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES)
    return Uint32Array.from(
      blockValues(state, program, index, name, valueOf(GL.UNIFORM_BLOCK_ACTIVE_UNIFORMS)),
      (place) => uniformsOf(program).findIndex(({ mesaIndex }) => mesaIndex === place),
    );
  if (
    name === GL.UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER ||
    name === GL.UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER
  )
    return valueOf(name) !== 0;
  expectEnum(
    [
      GL.UNIFORM_BLOCK_BINDING,
      GL.UNIFORM_BLOCK_DATA_SIZE,
      GL.UNIFORM_BLOCK_ACTIVE_UNIFORMS,
    ].includes(name),
  );
  return valueOf(name);
}

export function uniformBlockBinding(
  state: State,
  program: WebGLProgram,
  index: number,
  binding: number,
): void {
  const block = blockAt(state, program, index);
  expectValue(binding < state.limit(GL.MAX_UNIFORM_BUFFER_BINDINGS));
  block.binding = binding;
  state.gl.uniformBlockBinding(program.$name, index, binding);
}

export function getUniformIndices(state: State, program: WebGLProgram, names: string[]): number[] {
  expectExisting(state, program);
  const uniforms = uniformsOf(program);
  return names.map((name) => {
    expectName(state, name);
    return uniforms.findIndex((one) => one.name === name || one.name === `${name}[0]`) >>> 0;
  });
}

export function getActiveUniforms(
  state: State,
  program: WebGLProgram,
  indices: Uint32Array,
  name: number,
): unknown[] {
  expectExisting(state, program);
  const isOfLayout = name >= GL.UNIFORM_BLOCK_INDEX && name <= GL.UNIFORM_IS_ROW_MAJOR;
  expectEnum(isOfLayout || name === GL.UNIFORM_TYPE || name === GL.UNIFORM_SIZE);
  expectValue(indices.every((index) => program.$executable?.uniforms[index]));
  const values = new Int32Array(indices.length);
  const places = indices.map((index) => uniformsOf(program)[index].mesaIndex);
  state.gl.getActiveUniformsiv(program.$name, values.length, places, name, values);
  return Array.from(values, (value) => (name === GL.UNIFORM_IS_ROW_MAJOR ? value !== 0 : value));
}

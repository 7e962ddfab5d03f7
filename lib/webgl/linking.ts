// Links a program, and learns from Mesa what a draw must know of it.
import { GL } from '../generated/webgl/constants';
import { nameText } from './commands/shaders';
import { fromMesaNames, linkFault, type Translation } from './glsl';
import { SAMPLERS, valueTypeOf } from './glsl-types';
import type { Executable, Variable, WebGLProgram } from './objects';
import { answeredIntegers, type State } from './state';

export function programInteger(
  { gl }: State,
  { $name: name }: WebGLProgram,
  parameter: number,
): number {
  gl.getProgramiv(name, parameter, answeredIntegers);
  return answeredIntegers[0];
}

export function variableAt(
  { gl }: State,
  program: WebGLProgram,
  list: number,
  index: number,
): Variable {
  const [type, size, name] = gl.describeActive(program.$name, list, index).split(' ');
  return { name: fromMesaNames(name), type: Number(type), size: Number(size) };
}

export function blockValues(
  { gl }: State,
  { $name: name }: WebGLProgram,
  index: number,
  parameter: number,
  count = 1,
): Int32Array {
  // The addon wants room for an index of each of the block's uniforms.
  const values = new Int32Array(Math.max(count, MOST_BLOCK_UNIFORMS));
  gl.getActiveUniformBlockiv(name, index, parameter, values);
  return values.slice(0, count);
}

/** Of four bytes each, in Mesa's largest block. */
const MOST_BLOCK_UNIFORMS = 16384;

const COMPONENTS = { float: GL.FLOAT, int: GL.INT, uint: GL.UNSIGNED_INT };

function outputsOf({ outputs }: Translation): number[] {
  const components: number[] = [];
  for (const { location, kind } of outputs) components[location] = COMPONENTS[kind];
  return components;
}

function describe(state: State, program: WebGLProgram, fragment: Translation): Executable {
  const listOf = (list: number): Variable[] =>
    Array.from({ length: programInteger(state, program, list) }, (_, index) =>
      variableAt(state, program, list, index),
    );
  const attributes = listOf(GL.ACTIVE_ATTRIBUTES);
  const inputs = attributes.flatMap(({ name, type }) => {
    const first = state.gl.getAttribLocation(program.$name, nameText(name));
    const { columns, component } = valueTypeOf(type);
    return Array.from({ length: first < 0 ? 0 : columns }, (_, at) => ({
      location: first + at,
      type: component,
    }));
  });
  const uniforms = listOf(GL.ACTIVE_UNIFORMS)
    .map((one, mesaIndex) => ({ ...one, mesaIndex }))
    .filter(({ name }) => !name.startsWith('gl_'))
    .map((one) =>
      SAMPLERS.has(one.type) ? { ...one, units: Array<number>(one.size).fill(0) } : one,
    );
  const blocks = listOf(GL.ACTIVE_UNIFORM_BLOCKS).map((_, index) => ({
    size: blockValues(state, program, index, GL.UNIFORM_BLOCK_DATA_SIZE)[0],
    binding: 0,
  }));
  const varyings = listOf(GL.TRANSFORM_FEEDBACK_VARYINGS);
  const sizes = varyings.map(({ type, size }) => 4 * size * valueTypeOf(type).count);
  const isInterleaved =
    sizes.length > 0 &&
    programInteger(state, program, GL.TRANSFORM_FEEDBACK_BUFFER_MODE) === GL.INTERLEAVED_ATTRIBS;
  const feedbackStrides = isInterleaved ? [sizes.reduce((sum, size) => sum + size)] : sizes;
  return {
    attributes,
    inputs,
    uniforms,
    samplers: uniforms.filter((one) => 'units' in one),
    outputs: outputsOf(fragment),
    blocks,
    varyings,
    feedbackStrides,
  };
}

/** The executable, or why there is none. */
export function link(state: State, program: WebGLProgram): Executable | string {
  const [vertex, fragment] = [GL.VERTEX_SHADER, GL.FRAGMENT_SHADER].map(
    (stage) => program.$shaders.find(({ $target: target }) => target === stage)?.$translation,
  );
  if (!vertex || !fragment)
    return `The program has no compiled ${vertex ? 'fragment' : 'vertex'} shader.`;
  const fault = linkFault(vertex, fragment);
  if (fault) return fault;
  state.gl.linkProgram(program.$name);
  if (!programInteger(state, program, GL.LINK_STATUS))
    return fromMesaNames(state.gl.logOf(program.$name, true));
  const executable = describe(state, program, fragment);
  const locations = new Set(executable.inputs.map(({ location }) => location));
  return locations.size < executable.inputs.length
    ? 'Two attributes share a location.'
    : executable;
}

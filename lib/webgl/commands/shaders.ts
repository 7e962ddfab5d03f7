import { GL } from '../../generated/webgl/constants';
import { fromMesaNames, toMesaName, translateShader } from '../glsl';
import type { ShaderParameters } from '../glsl/shader';
import { OWN, type WebGLProgram, WebGLShader, WebGLShaderPrecisionFormat } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import { answeredIntegers, type State } from '../state';

export const textOf = (text: string): Uint8Array => Buffer.from(`${text}\0`, 'latin1');

/** The name of a shader's variable or block, as Mesa knows it. */
export const nameText = (name: string): Uint8Array => textOf(toMesaName(name));

/** What is deleted lives on while it is attached, or in use. */
export function exists(state: State, object: WebGLShader | WebGLProgram | null): boolean {
  if (object?.$owner !== state.serial) return false;
  return (
    !object.$isDeleted ||
    (object instanceof WebGLShader ? object.$users > 0 : state.program === object)
  );
}

export function expectExisting(state: State, object: WebGLShader | WebGLProgram): void {
  expectState(object.$owner === state.serial);
  expectValue(exists(state, object));
}

const isStage = (type: number): boolean => type === GL.VERTEX_SHADER || type === GL.FRAGMENT_SHADER;

export function createShader(state: State, type: number): WebGLShader {
  expectEnum(isStage(type));
  const { gl } = state;
  const shader = state.adopt(
    new WebGLShader(OWN),
    () => gl.createShader(type),
    gl.deleteShader.bind(gl),
  );
  shader.$target = type;
  return shader;
}

export function deleteShader(state: State, shader: WebGLShader | null): void {
  if (state.release(shader)) state.gl.deleteShader(shader.$name);
}

export function shaderSource(state: State, shader: WebGLShader, source: string): void {
  expectExisting(state, shader);
  shader.$source = source;
}

// prettier-ignore
const LIMITS: ShaderParameters = {
  MAX_COMBINED_TEXTURE_IMAGE_UNITS: GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS, MAX_DRAW_BUFFERS: GL.MAX_DRAW_BUFFERS,
  MAX_FRAGMENT_INPUT_COMPONENTS: GL.MAX_FRAGMENT_INPUT_COMPONENTS, MAX_FRAGMENT_UNIFORM_VECTORS: GL.MAX_FRAGMENT_UNIFORM_VECTORS,
  MAX_PROGRAM_TEXEL_OFFSET: GL.MAX_PROGRAM_TEXEL_OFFSET, MAX_TEXTURE_IMAGE_UNITS: GL.MAX_TEXTURE_IMAGE_UNITS,
  MAX_VARYING_VECTORS: GL.MAX_VARYING_VECTORS, MAX_VERTEX_ATTRIBS: GL.MAX_VERTEX_ATTRIBS,
  MAX_VERTEX_OUTPUT_COMPONENTS: GL.MAX_VERTEX_OUTPUT_COMPONENTS, MAX_VERTEX_TEXTURE_IMAGE_UNITS: GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS,
  MAX_VERTEX_UNIFORM_VECTORS: GL.MAX_VERTEX_UNIFORM_VECTORS, MIN_PROGRAM_TEXEL_OFFSET: GL.MIN_PROGRAM_TEXEL_OFFSET,
};

function limitsOf(state: State): ShaderParameters {
  const values = Object.entries(LIMITS).map(([key, name]) => [key, state.limit(name)]);
  return { ...Object.fromEntries(values), MAX_COMBINED_TEXTURE_IMAGE_UNITS: state.units };
}

export function compileShader(state: State, shader: WebGLShader): void {
  expectExisting(state, shader);
  const { gl, version } = state;
  const stage = shader.$target === GL.VERTEX_SHADER ? 'vertex' : 'fragment';
  const translation = translateShader(shader.$source, {
    stage,
    version,
    extensions: new Set(state.extensions.keys()),
    limits: limitsOf(state),
  });
  shader.$translation = undefined;
  if ('log' in translation) return void (shader.$log = translation.log);
  gl.setShaderText(shader.$name, textOf(translation.text));
  gl.compileShader(shader.$name);
  gl.getShaderiv(shader.$name, GL.COMPILE_STATUS, answeredIntegers);
  if (answeredIntegers[0]) shader.$translation = translation;
  // Libraries look for a browser's form of the line, and take any log for a fault.
  shader.$log = shader.$translation
    ? ''
    : fromMesaNames(gl.logOf(shader.$name, false)).replace(
        /^(\d+:\d+)\(\d+\): (?:preprocessor )?(\w+):/gm,
        (_, line: string, kind: string) => `${kind.toUpperCase()}: ${line}:`,
      );
}

export function getShaderParameter(
  state: State,
  shader: WebGLShader,
  name: number,
): number | boolean {
  expectExisting(state, shader);
  if (name === GL.SHADER_TYPE) return shader.$target;
  expectEnum(name === GL.DELETE_STATUS || name === GL.COMPILE_STATUS);
  return name === GL.DELETE_STATUS ? shader.$isDeleted : shader.$translation !== undefined;
}

function reader(read: (shader: WebGLShader) => string) {
  return (state: State, shader: WebGLShader): string => {
    expectExisting(state, shader);
    return read(shader);
  };
}

export const getShaderInfoLog = reader(({ $log: log }) => log);
export const getShaderSource = reader(({ $source: source }) => source);
export const getTranslatedShaderSource = reader(
  ({ $translation: translation }) => translation?.text ?? '',
);

/** Every precision is computed as `highp`. */
export function getShaderPrecisionFormat(
  _: State,
  stage: number,
  precision: number,
): WebGLShaderPrecisionFormat {
  expectEnum(isStage(stage) && precision >= GL.LOW_FLOAT && precision <= GL.HIGH_INT);
  return precision < GL.LOW_INT
    ? new WebGLShaderPrecisionFormat(OWN, 127, 127, 23)
    : new WebGLShaderPrecisionFormat(OWN, 31, 30, 0);
}

export { exists as isShader, exists as isProgram };

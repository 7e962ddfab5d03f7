// What the type of an attribute, a uniform or a varying is made of.
import { GL } from '../generated/webgl/constants';

export interface ValueType {
  /** `FLOAT`, `INT`, `UNSIGNED_INT` or `BOOL`. */
  readonly component: number;
  readonly count: number;
  readonly columns: number;
}

export interface SamplerType {
  readonly target: number;
  /** What it gives: `FLOAT`, `INT` or `UNSIGNED_INT`. */
  readonly component: number;
  readonly isShadow: boolean;
}

const vectors = (...names: number[]): [number, ValueType][] =>
  names.map((name, at) => [name, { component: names[0], count: at + 1, columns: 1 }]);
const matrices = (columns: number, ...names: number[]): [number, ValueType][] =>
  names.map((name, at) => [name, { component: GL.FLOAT, count: columns * (at + 2), columns }]);

const VALUES = new Map([
  ...vectors(GL.FLOAT, GL.FLOAT_VEC2, GL.FLOAT_VEC3, GL.FLOAT_VEC4),
  ...vectors(GL.INT, GL.INT_VEC2, GL.INT_VEC3, GL.INT_VEC4),
  ...vectors(GL.UNSIGNED_INT, GL.UNSIGNED_INT_VEC2, GL.UNSIGNED_INT_VEC3, GL.UNSIGNED_INT_VEC4),
  ...vectors(GL.BOOL, GL.BOOL_VEC2, GL.BOOL_VEC3, GL.BOOL_VEC4),
  ...matrices(2, GL.FLOAT_MAT2, GL.FLOAT_MAT2x3, GL.FLOAT_MAT2x4),
  ...matrices(3, GL.FLOAT_MAT3x2, GL.FLOAT_MAT3, GL.FLOAT_MAT3x4),
  ...matrices(4, GL.FLOAT_MAT4x2, GL.FLOAT_MAT4x3, GL.FLOAT_MAT4),
]);

const TARGETS = [GL.TEXTURE_2D, GL.TEXTURE_CUBE_MAP, GL.TEXTURE_2D_ARRAY, GL.TEXTURE_3D];
const samplers = (
  component: number,
  isShadow: boolean,
  ...names: number[]
): [number, SamplerType][] =>
  names.map((name, at) => [name, { target: TARGETS[at], component, isShadow }]);

// prettier-ignore
export const SAMPLERS = new Map([
  ...samplers(GL.FLOAT, false, GL.SAMPLER_2D, GL.SAMPLER_CUBE, GL.SAMPLER_2D_ARRAY, GL.SAMPLER_3D),
  ...samplers(GL.FLOAT, true, GL.SAMPLER_2D_SHADOW, GL.SAMPLER_CUBE_SHADOW, GL.SAMPLER_2D_ARRAY_SHADOW),
  ...samplers(GL.INT, false, GL.INT_SAMPLER_2D, GL.INT_SAMPLER_CUBE, GL.INT_SAMPLER_2D_ARRAY, GL.INT_SAMPLER_3D),
  ...samplers(GL.UNSIGNED_INT, false, GL.UNSIGNED_INT_SAMPLER_2D, GL.UNSIGNED_INT_SAMPLER_CUBE, GL.UNSIGNED_INT_SAMPLER_2D_ARRAY, GL.UNSIGNED_INT_SAMPLER_3D),
]);

/** A sampler's value is one integer. */
export const valueTypeOf = (type: number): ValueType =>
  VALUES.get(type) ?? (VALUES.get(GL.INT) as ValueType);

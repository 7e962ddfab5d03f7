import type { Language } from './shader';
import { words } from './words';

export type Scalar = 'float' | 'int' | 'uint' | 'bool';

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly precision: string;
  /** Scalars before it in its structure. */
  readonly offset: number;
}

export interface Type {
  /** As Mesa is to read it. Two types are the same if their names are. */
  readonly name: string;
  readonly kind: Scalar | 'void' | 'sampler' | 'struct' | 'array';
  /** Scalars in all. */
  readonly size: number;
  /** What an index gives, of an array, a matrix or a vector. */
  readonly element: Type | undefined;
  /** How many such elements there are; 0 for an array whose initialiser is to say. */
  readonly length: number;
  readonly fields: ReadonlyMap<string, Field> | undefined;
  readonly structDepth: number;
  readonly hasArray: boolean;
  readonly hasSampler: boolean;
}

function basic(name: string, kind: Type['kind'], element?: Type, length = 1): Type {
  const size = (element?.size ?? 1) * length;
  const hasSampler = kind === 'sampler';
  return {
    name,
    kind,
    size,
    element,
    length,
    fields: undefined,
    structDepth: 0,
    hasArray: false,
    hasSampler,
  };
}

export const SAMPLERS = words(`sampler2D samplerCube sampler3D sampler2DArray sampler2DShadow
  samplerCubeShadow sampler2DArrayShadow isampler2D isampler3D isamplerCube isampler2DArray
  usampler2D usampler3D usamplerCube usampler2DArray`);

export const VOID = basic('void', 'void');

function vectorsOf(kind: Scalar, prefix: string): Type[] {
  const scalar = basic(kind, kind);
  return [scalar, ...[2, 3, 4].map((size) => basic(`${prefix}vec${size}`, kind, scalar, size))];
}

const VECTORS: Readonly<Partial<Record<Type['kind'], Type[]>>> = {
  float: vectorsOf('float', ''),
  int: vectorsOf('int', 'i'),
  uint: vectorsOf('uint', 'u'),
  bool: vectorsOf('bool', 'b'),
};

/** A scalar or vector. Where there is none, `void` stands in and Mesa reports the fault. */
export function vector(kind: Type['kind'], size: number): Type {
  return VECTORS[kind]?.[size - 1] ?? VOID;
}

export const FLOAT = vector('float', 1);
export const INT = vector('int', 1);
export const UINT = vector('uint', 1);
export const BOOL = vector('bool', 1);
export const VEC4 = vector('float', 4);

const ALL = new Map<string, Type>([['void', VOID]]);
for (const type of Object.values(VECTORS).flat()) ALL.set(type.name, type);
for (const name of SAMPLERS) ALL.set(name, basic(name, 'sampler'));
for (const columns of [2, 3, 4]) {
  for (const rows of [2, 3, 4]) {
    const fullName = `mat${columns}x${rows}`;
    const name = columns === rows ? `mat${rows}` : fullName;
    const type = basic(name, 'float', vector('float', rows), columns);
    ALL.set(name, type).set(fullName, type);
  }
}

export const BASIC_TYPES: Readonly<Record<Language, ReadonlyMap<string, Type>>> = {
  100: new Map(
    [...ALL].filter(([name]) =>
      /^(void|float|int|bool|[ib]?vec.|mat.|sampler(2D|Cube))$/.test(name),
    ),
  ),
  300: ALL,
};

export function matrix(columns: number, rows: number): Type {
  return ALL.get(`mat${columns}x${rows}`) ?? VOID;
}

export function isMatrix(type: Type): boolean {
  return type.kind === 'float' && type.size > type.length;
}

/** The length of a matrix's columns. */
export function rowsOf(type: Type): number {
  return type.size / type.length;
}

export function arrayOf(element: Type, length: number): Type {
  const { structDepth, hasSampler } = element;
  const array = basic(`${element.name}[${length || ''}]`, 'array', element, length);
  return { ...array, structDepth, hasArray: true, hasSampler };
}

export function structOf(name: string, fields: ReadonlyMap<string, Field>): Type {
  const types = [...fields.values()].map((field) => field.type);
  return {
    ...basic(name, 'struct'),
    size: types.reduce((sum, type) => sum + type.size, 0),
    fields,
    structDepth: 1 + types.reduce((deepest, type) => Math.max(deepest, type.structDepth), 0),
    hasArray: types.some((type) => type.hasArray),
    hasSampler: types.some((type) => type.hasSampler),
  };
}

/** An array's element, or else the type itself. */
export function withoutArray(type: Type): Type {
  return type.kind === 'array' && type.element ? type.element : type;
}

/** A constructor of the type's zero. */
export function zeroOf(type: Type): string {
  let parts = ['0'];
  if (type.fields) parts = [...type.fields.values()].map((field) => zeroOf(field.type));
  if (type.kind === 'array')
    parts = new Array<string>(type.length).fill(zeroOf(withoutArray(type)));
  return `${type.name}(${parts.join()})`;
}

import type { Language } from './shader';
import { BOOL, FLOAT, matrix, rowsOf, type Type, UINT, vector, VOID } from './types';
import { words } from './words';

/** Only what the pass needs. Mesa checks the arguments. */
export interface BuiltinFunction {
  readonly mesaName: string;
  readonly result: (given: readonly Type[]) => Type;
  readonly kind: 'pure' | 'texture' | 'derivative';
  readonly stage?: 'vertex' | 'fragment';
  readonly extension?: string;
}

type Result = BuiltinFunction['result'];

const ofFirst: Result = ([first]) => first;
const ofLast: Result = (given) => given[given.length - 1];
const sizeOfFirst =
  (kind: Type['kind']): Result =>
  ([first]) =>
    vector(kind, first.size);
const texel: Result = ([{ name }]) => {
  if (name.endsWith('Shadow')) return FLOAT;
  return vector(name[0] === 's' ? 'float' : name[0] === 'i' ? 'int' : 'uint', 4);
};

function named(
  names: string,
  result: Result,
  more: Partial<BuiltinFunction> = {},
): [string, BuiltinFunction][] {
  return words(names).map((name) => [name, { mesaName: name, result, kind: 'pure', ...more }]);
}

/** The lookups of GLSL ES 1.00, under the names that later versions give them. */
function oldLookups(
  suffix: string,
  more: Partial<BuiltinFunction> = {},
): [string, BuiltinFunction][] {
  return ['texture2D', 'texture2DProj', 'textureCube'].map((start) => {
    const mesaName = (start + suffix).replace(/2D|Cube|EXT/g, '');
    return [start + suffix, { mesaName, result: texel, kind: 'texture', ...more }];
  });
}

const IN_BOTH = [
  ...named(
    `radians degrees sin cos tan asin acos atan pow exp log exp2 log2 sqrt inversesqrt abs sign
    floor ceil fract mod min max clamp mix cross normalize faceforward reflect refract
    matrixCompMult not`,
    ofFirst,
  ),
  ...named('step smoothstep', ofLast),
  ...named('length distance dot', () => FLOAT),
  ...named('any all', () => BOOL),
  ...named(
    'lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual',
    sizeOfFirst('bool'),
  ),
];

const LOD_EXTENSION = { stage: 'fragment', extension: 'GL_EXT_shader_texture_lod' } as const;

export const BUILTIN_FUNCTIONS: Readonly<Record<Language, ReadonlyMap<string, BuiltinFunction>>> = {
  100: new Map([
    ...IN_BOTH,
    ...oldLookups(''),
    ...oldLookups('Lod', { stage: 'vertex' }),
    ...oldLookups('LodEXT', LOD_EXTENSION),
    ...oldLookups('GradEXT', LOD_EXTENSION),
    ...named('dFdx dFdy fwidth', ofFirst, {
      kind: 'derivative',
      stage: 'fragment',
      extension: 'GL_OES_standard_derivatives',
    }),
  ]),
  300: new Map([
    ...IN_BOTH,
    ...named('sinh cosh tanh asinh acosh atanh trunc round roundEven modf inverse', ofFirst),
    ...named('isnan isinf', sizeOfFirst('bool')),
    ...named('floatBitsToInt', sizeOfFirst('int')),
    ...named('floatBitsToUint', sizeOfFirst('uint')),
    ...named('intBitsToFloat uintBitsToFloat', sizeOfFirst('float')),
    ...named('packSnorm2x16 packUnorm2x16 packHalf2x16', () => UINT),
    ...named('unpackSnorm2x16 unpackUnorm2x16 unpackHalf2x16', () => vector('float', 2)),
    ...named('determinant', () => FLOAT),
    ...named('outerProduct', ([column, row = VOID]) => matrix(row.size, column.size)),
    ...named('transpose', ([first]) => matrix(rowsOf(first), first.length)),
    ...named('dFdx dFdy fwidth', ofFirst, { kind: 'derivative', stage: 'fragment' }),
    ...named('textureSize', ([{ name }]) => vector('int', /3D|Array/.test(name) ? 3 : 2), {
      kind: 'texture',
    }),
    ...named(
      `texture textureProj textureLod textureOffset texelFetch texelFetchOffset textureProjOffset
      textureLodOffset textureProjLod textureProjLodOffset textureGrad textureGradOffset
      textureProjGrad textureProjGradOffset`,
      texel,
      { kind: 'texture' },
    ),
  ]),
};

// Appendix A of GLSL ES 1.00, section 7: whether variables fit a grid of four columns.
import type { ShaderSetting } from './shader';
import type { Storage, Variable } from './symbols';
import { isMatrix, rowsOf, type Type } from './types';

/** Heights of rectangles, by their width less one. */
type Rectangles = [number[], number[], number[], number[]];

function addRectangles(type: Type, copies: number, rectangles: Rectangles): void {
  if (type.kind === 'array' && type.element) {
    if (!type.element.fields) return addRectangles(type.element, type.length, rectangles);
    for (let index = 0; index < type.length; index++) addRectangles(type.element, 1, rectangles);
  } else if (type.fields) {
    for (const field of type.fields.values()) addRectangles(field.type, 1, rectangles);
  } else if (isMatrix(type)) {
    // A mat2 takes two whole rows.
    const side = Math.max(type.length, rowsOf(type));
    rectangles[side === 3 ? 2 : 3].push(copies * side);
  } else if (type.kind !== 'sampler') {
    rectangles[type.size - 1].push(copies);
  }
}

function packsInto(types: readonly Type[], rows: number): boolean {
  if (types.reduce((sum, type) => sum + type.size, 0) * 2 <= rows) return true;
  const rectangles: Rectangles = [[], [], [], []];
  for (const type of types) addRectangles(type, 1, rectangles);
  const [ones, twos, threes, fours] = rectangles.map((heights) => heights.sort((a, b) => b - a));
  const total = (heights: number[]): number => heights.reduce((sum, height) => sum + height, 0);
  const left = rows - total(fours) - total(threes);
  if (left < 0) return false;
  const pairs = [left, left];
  for (const height of twos) {
    const pair = pairs.findIndex((free) => free >= height);
    if (pair < 0) return false;
    pairs[pair] -= height;
  }
  const columns = [pairs[0], pairs[0], pairs[1], pairs[1] + total(threes)];
  for (const height of ones) {
    const tightest = columns.indexOf(Math.min(...columns.filter((free) => free >= height)));
    if (tightest < 0) return false;
    columns[tightest] -= height;
  }
  return true;
}

/** Says which of the uniforms and varyings that a shader uses do not fit, if any. */
export function packingFault(
  globals: readonly Variable[],
  { stage, limits }: ShaderSetting,
): string | undefined {
  const typesOf = (wanted: Storage): Type[] =>
    globals
      .filter(
        ({ storage, used, block, name }) =>
          storage === wanted && used && !block && !name.startsWith('gl_'),
      )
      .map(({ type }) => type);
  const inVertexShader = stage === 'vertex';
  const uniformRows = inVertexShader
    ? limits.MAX_VERTEX_UNIFORM_VECTORS
    : limits.MAX_FRAGMENT_UNIFORM_VECTORS;
  if (!packsInto(typesOf('uniform'), uniformRows))
    return `The ${stage} shader has too many uniforms.`;
  if (!packsInto(typesOf(inVertexShader ? 'output' : 'input'), limits.MAX_VARYING_VECTORS)) {
    return `The ${stage} shader has too many varyings.`;
  }
  return undefined;
}

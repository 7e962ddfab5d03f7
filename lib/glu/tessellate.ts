import type { Context } from '..';
import { expectChoice, expectContext, expectInteger, expectOptions } from '../arguments/expect';
import { outOfRange, wrongType } from '../errors';
import { type Output, runTessellator, takeCoordinates, WINDING_RULES } from './libtess';
import type { Vector } from './linear-algebra';

/** Closed loops of vertices. A vertex is `[x, y]` or `[x, y, z, ...more]`, and all are alike. */
type Contours = readonly (readonly ArrayLike<number>[])[];

export interface TessellateOptions {
  /** Which winding numbers are inside. With the default, `'odd'`, an inner contour is a hole. */
  winding?: 'odd' | 'nonzero' | 'positive' | 'negative' | 'absGeqTwo';
  /**
   * The side from which anticlockwise counts as positive, and which the triangles face. Default: +z
   * for vertices of two numbers, and otherwise the side from which the polygon's area is positive.
   */
  normal?: ArrayLike<number>;
}

const MOST_COMPONENTS = 64;

function expectArray<Item>(where: string, name: string, value: readonly Item[]): Item[] {
  if (!Array.isArray(value)) throw wrongType(where, name, 'an array', value);
  return Array.from(value);
}

function takeVertices(where: string, contours: Contours): Vector[][] {
  let components: number | undefined;
  return expectArray(where, 'contours', contours).map((contour, i) =>
    expectArray(where, `contours[${i}]`, contour).map((given, j) => {
      const name = `contours[${i}][${j}]`;
      const { length } = Object(given);
      if (length === undefined) throw wrongType(where, name, 'a vertex such as [x, y]', given);
      components ??= expectInteger(where, `the length of ${name}`, length, 2, MOST_COMPONENTS);
      if (length !== components) {
        throw outOfRange(where, `the length of ${name}`, `${components} like the first`, length);
      }
      return takeCoordinates(where, name, given, components);
    }),
  );
}

function blend(position: Vector, sources: (Vector | null)[], weights: number[]): Vector {
  return (sources[0] as Vector).map(
    (_, i) =>
      position[i] ?? sources.reduce((sum, source, j) => sum + weights[j] * (source?.[i] ?? 0), 0),
  );
}

function run(
  where: string,
  contours: Contours,
  options: TessellateOptions,
  boundaryOnly: boolean,
): Output<Vector>[][] {
  expectOptions(where, options, ['winding', 'normal']);
  const rules = Object.keys(WINDING_RULES) as (keyof typeof WINDING_RULES)[];
  const winding = expectChoice(where, 'winding', options.winding ?? 'odd', rules);
  const loops = takeVertices(where, contours);
  const isFlat = loops.some(([vertex]) => vertex?.length === 2);
  return runTessellator(where, {
    contours: loops.map((loop) =>
      loop.map((data) => ({ position: [data[0], data[1], data[2] ?? 0], data })),
    ),
    windingRule: WINDING_RULES[winding],
    normal: takeCoordinates(where, 'normal', options.normal ?? [0, 0, Number(isFlat)], 3),
    boundaryOnly,
    combine: blend,
  });
}

const verticesOf = (primitive: Output<Vector>[]): number[][] =>
  primitive.map(({ data }) => [...data]);

/**
 * Cuts a flat polygon into triangles, and gives their vertices, three for each. It may be concave,
 * have holes and cross itself. Where edges cross, the numbers after x, y and z are interpolated.
 */
export function tessellate(contours: Contours, options: TessellateOptions = {}): number[][] {
  return run('tessellate', contours, options, false).flatMap(verticesOf);
}

/** Gives the loops that bound what `tessellate` would fill: holes clockwise, and the others not. */
export function tessellateOutline(
  contours: Contours,
  options: TessellateOptions = {},
): number[][][] {
  return run('tessellateOutline', contours, options, true).map(verticesOf);
}

/**
 * Draws the triangles of `tessellate`. Under `polygonMode` `LINE`, only the boundary shows.
 *
 * @example
 * fillPolygon(gl, [coast, lake]);
 */
export function fillPolygon(
  gl: Context,
  contours: Contours,
  options: TessellateOptions = {},
): void {
  expectContext('fillPolygon', gl);
  const corners = run('fillPolygon', contours, options, false).flat();
  gl.begin(gl.TRIANGLES);
  for (const { data, startsBoundary } of corners) {
    gl.edgeFlag(startsBoundary);
    gl.vertex3d(data[0], data[1], data[2] ?? 0);
  }
  gl.edgeFlag(true);
  gl.end();
}

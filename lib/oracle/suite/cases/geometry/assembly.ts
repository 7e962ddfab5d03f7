import type { Call, Draft, InputArray } from '../../case';
import { clause, forEach } from '../../clause';
import { bytes, floats, integers } from '../../inputs';
import { ASSEMBLY, isOnSegment } from '../../model/assembly';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { polygonOf, primitive, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';

/** Pairs of coordinates, from a flat list. */
export const pointsOf = (...values: number[]): Group[] =>
  sequence(values.length / 2, (at) => values.slice(2 * at, 2 * at + 2));

const HOOK = pointsOf(0.5, 0.5, 7.5, 0.5, 7.5, 6.5, 3.5, 6.5, 3.5, 3.5, 0.5, 3.5);
const ZIGZAG = pointsOf(0, 7, 1, 0, 3, 6, 4, 1, 7, 8, 8, 2);
const CONVEX = pointsOf(0, 1, 5, 0, 8, 3, 6, 8, 1, 6);

/** Vertices for each mode. Some end with too few for one more piece, which must be dropped. */
const FIGURES: Readonly<Record<string, readonly Group[]>> = {
  POINTS: HOOK,
  LINES: HOOK.slice(0, 5),
  LINE_STRIP: HOOK,
  LINE_LOOP: HOOK,
  TRIANGLES: pointsOf(0, 0, 6, 1, 1, 5, 8, 2, 7, 8, 2, 7, 0, 8, 4, 4),
  TRIANGLE_STRIP: ZIGZAG,
  TRIANGLE_FAN: CONVEX,
  QUADS: pointsOf(0, 0, 3, 1, 4, 6, 0, 7, 5, 0, 8, 0, 8, 8, 6, 5, 0, 8, 4, 4, 4, 8),
  QUAD_STRIP: [...ZIGZAG, [8, 8]],
  POLYGON: CONVEX,
};

const colorOf = (vertex: number): Group => [vertex / 10, 1 - vertex / 10, vertex % 2, 1];

/** What a window shows of a primitive, whose pieces take `paint` of their provoking vertex. */
export function pictureOfPrimitive(
  mode: string,
  points: readonly Group[],
  paint: (vertex: number) => Group = () => WHITE,
  beneath: (x: number, y: number) => Group | undefined = () => BACK,
): (x: number, y: number) => Group | undefined {
  return ASSEMBLY[mode](points.length).reduce((under, { vertices, provoking }) => {
    const corners = vertices.map((vertex) => points[vertex]);
    const shape = corners.length > 2 ? polygonOf(corners, WHITE, BACK) : undefined;
    const covers = (x: number, y: number): boolean | undefined => {
      if (corners.length === 1) return corners[0][0] === x + 0.5 && corners[0][1] === y + 0.5;
      if (!shape) return isOnSegment(corners, x, y);
      return shape(x, y) && shape(x, y) === WHITE;
    };
    return (x, y) => {
      const isCovered = covers(x, y);
      if (isCovered === undefined) return undefined;
      return isCovered ? paint(provoking) : under(x, y);
    };
  }, beneath);
}

/** Each way to draw elements `first` on from the arrays. The second part of a multiple is a dud. */
const ARRAY_DRAWS: Readonly<
  Record<string, (mode: string, first: number, count: number) => Call[]>
> = {
  'array-element': (mode, first, count) => [
    ['begin', mode],
    ...sequence(count, (at): Call => ['arrayElement', first + at]),
    ['end'],
  ],
  'draw-arrays': (mode, first, count) => [['drawArrays', mode, first, count]],
  'draw-elements': (mode, first, count) => [
    ['drawElements', mode, count, 'UNSIGNED_BYTE', indices(first, count)],
  ],
  'draw-range-elements': (mode, first, count) => [
    [
      'drawRangeElements',
      mode,
      first,
      first + count - 1,
      count,
      'UNSIGNED_BYTE',
      indices(first, count),
    ],
  ],
  'multi-draw-arrays': (mode, first, count) => [
    ['multiDrawArrays', mode, integers(0, first), integers(0, count), 2],
  ],
  'multi-draw-elements': (mode, first, count) => [
    [
      'multiDrawElements',
      mode,
      integers(0, count),
      'UNSIGNED_BYTE',
      [bytes(0), indices(first, count)],
      2,
    ],
  ],
};

/** With one more than is drawn, which a draw that goes too far would reach. */
function indices(first: number, count: number): InputArray {
  return bytes(...sequence(count + 1, (at) => first + at));
}

function fromArrays(s: Script, mode: string, draw: (typeof ARRAY_DRAWS)[string]): void {
  const figure = FIGURES[mode];
  const stray = [5.5, 4.5];
  const points = [stray, stray, ...figure, stray];
  clearTo(s, BACK);
  s.callAll([
    ['shadeModel', 'FLAT'],
    ['vertexPointer', 2, 'FLOAT', 0, floats(...points.flat().map((value) => toDevice(value)))],
    [
      'colorPointer',
      4,
      'FLOAT',
      0,
      floats(...points.flatMap((_, at) => colorOf(Math.abs(at - 2)))),
    ],
    ['enableClientState', 'VERTEX_ARRAY'],
    ['enableClientState', 'COLOR_ARRAY'],
    ...draw(mode, 2, figure.length),
  ]);
  s.expectWindow(pictureOfPrimitive(mode, figure, colorOf));
}

export function assemblyCases(): Draft[] {
  const modes = Object.keys(FIGURES);
  const send = (s: Script, mode: string): void =>
    primitive(s, mode, ...FIGURES[mode].map(([x, y]) => vertexAt(x, y)));
  return [
    ...clause(
      'assembly/modes',
      'Each mode joins its vertices in its own way, and drops those that are left over.',
      forEach(modes, (s, mode) => {
        clearTo(s, BACK);
        send(s, mode);
        s.expectWindow(pictureOfPrimitive(mode, FIGURES[mode]));
      }),
    ),
    ...clause(
      'assembly/flat',
      'With flat shading each piece of a primitive takes the colour of one of its vertices.',
      forEach(modes, (s, mode) => {
        clearTo(s, BACK);
        s.call('shadeModel', 'FLAT');
        const calls = FIGURES[mode].flatMap(([x, y], at): Call[] => [
          ['color4f', ...colorOf(at)],
          vertexAt(x, y),
        ]);
        primitive(s, mode, ...calls);
        s.expectWindow(pictureOfPrimitive(mode, FIGURES[mode], colorOf));
      }),
    ),
    ...clause(
      'assembly/winding',
      'All the pieces of a strip or fan are wound as the first is, and only polygons are culled.',
      forEach(modes, (s, mode) => {
        const picture = pictureOfPrimitive(mode, FIGURES[mode]);
        s.call('enable', 'CULL_FACE');
        for (const face of ['BACK', 'FRONT', 'FRONT_AND_BACK']) {
          clearTo(s, BACK);
          s.call('cullFace', face);
          send(s, mode);
          s.expectWindow(face === 'BACK' || /POINT|LINE/.test(mode) ? picture : () => BACK);
        }
      }),
    ),
    ...Object.entries(ARRAY_DRAWS).flatMap(([name, draw]) =>
      clause(
        `assembly/${name}`,
        'Elements of the arrays are joined as the same vertices are between begin and end.',
        forEach(modes, (s, mode) => fromArrays(s, mode, draw)),
      ),
    ),
  ];
}

import type { Call, Draft } from '../case';
import { type Body, clause, forEach, type Setting } from '../clause';
import type { Group } from '../model/picture';
import type { Script } from '../script';
import { box, polygonOf, primitive, vertexAt } from '../shapes';

/** Colours or indices along a ramp, so that the same cases serve both colour modes. */
export interface Ink {
  readonly clear: Body;
  readonly background: Group;
  /** The value at a place on the ramp, from 0 to 1. */
  readonly at: (place: number) => Group;
  readonly command: string;
  /** The steps that a value may be off by when nothing is interpolated. */
  readonly slack: number;
}

/** For each mode, corners in an order that covers the window, and the one that colours it. */
const FLAT: Readonly<Record<string, readonly [corners: Group[], provoking: number]>> = {
  TRIANGLES: [
    [
      [0, 0],
      [16, 0],
      [0, 16],
    ],
    2,
  ],
  TRIANGLE_STRIP: [
    [
      [0, 0],
      [16, 0],
      [0, 16],
    ],
    2,
  ],
  TRIANGLE_FAN: [
    [
      [0, 0],
      [16, 0],
      [0, 16],
    ],
    2,
  ],
  QUADS: [box(0, 0, 8, 8), 3],
  QUAD_STRIP: [
    [
      [0, 0],
      [8, 0],
      [0, 8],
      [8, 8],
    ],
    3,
  ],
  POLYGON: [box(0, 0, 8, 8), 0],
};

export function primitiveCases(area: string, ink: Ink, setting?: Setting): Draft[] {
  const use = (place: number): Call => [ink.command, ...ink.at(place)];
  const [value, { background, slack }] = [ink.at(0.6), ink];
  const start = (s: Script): void => {
    ink.clear(s);
    s.call(...use(0.6));
  };
  return [
    ...clause(
      `${area}/points`,
      'A point fills the square of its size around its position.',
      forEach(['1', '3'], (s, size) => {
        start(s);
        if (size !== '1') s.call('pointSize', Number(size));
        primitive(s, 'POINTS', vertexAt(2.4, 5.7));
        s.expectWindow(
          (x, y) =>
            2 * Math.max(Math.abs(x - 2), Math.abs(y - 5)) < Number(size) ? value : background,
          slack,
        );
      }),
      setting,
    ),
    ...clause(
      `${area}/lines`,
      'A line fills one pixel for each step along its longer axis.',
      (s) => {
        start(s);
        primitive(s, 'LINES', vertexAt(0.5, 2.5), vertexAt(7.5, 2.5));
        // Either end may be one pixel longer or shorter.
        s.expectWindow((x, y) => (y !== 2 ? background : x % 7 === 0 ? undefined : value), slack);
      },
      setting,
    ),
    ...clause(
      `${area}/polygons`,
      'A polygon fills the pixels whose centres lie inside it.',
      (s) => {
        start(s);
        const corners = [
          [0.8, 1.1],
          [7.3, 2.6],
          [3.2, 7.7],
        ];
        primitive(s, 'TRIANGLES', ...corners.map(([x, y]) => vertexAt(x, y)));
        s.expectWindow(polygonOf(corners, value, background), slack);
      },
      setting,
    ),
    ...clause(
      `${area}/flat`,
      'With flat shading a polygon takes the value of its last vertex, or for POLYGON its first.',
      forEach(Object.keys(FLAT), (s, mode) => {
        const [corners, provoking] = FLAT[mode];
        s.callAll([
          ['disable', 'DITHER'],
          ['shadeModel', 'FLAT'],
        ]);
        primitive(s, mode, ...corners.flatMap(([x, y], at) => [use(at / 5), vertexAt(x, y)]));
        s.expectWindow(() => ink.at(provoking / 5), slack);
      }),
      setting,
    ),
    ...clause(
      `${area}/smooth`,
      'With smooth shading the values of the vertices are interpolated.',
      {
        polygon: (s) => {
          primitive(
            s,
            'QUADS',
            ...box(0, 0, 8, 8).flatMap(([x, y]) => [use((3 * x + 2 * y) / 40), vertexAt(x, y)]),
          );
          s.expectWindow((x, y) => ink.at((3 * x + 2 * y + 2.5) / 40), slack + 1);
        },
        line: (s) => {
          primitive(s, 'LINES', use(0), vertexAt(0, 2.5), use(1), vertexAt(8, 2.5));
          s.expectWindow(
            (x, y) => (y === 2 && x % 7 !== 0 ? ink.at((x + 0.5) / 8) : undefined),
            slack + 1,
          );
        },
      },
      setting,
    ),
  ];
}

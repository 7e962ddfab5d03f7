import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { arrayOf, type DataType, dataTypes, formsOf } from '../../data-types';
import { type Dot, expectDots } from '../../expect-pixels';
import { onCurve, onSurface } from '../../model/bezier';
import { normalized } from '../../model/matrix';
import { type Group, sequence } from '../../model/picture';
import { COLOR_PROBE, NORMAL_PROBE, type Probe, texCoordProbe } from '../../probes';
import type { Script } from '../../script';
import { box, primitive, toDevice } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';
import { pictureOfPrimitive } from './assembly';

const [FLOAT, DOUBLE] = dataTypes('f d');
const BY_SUFFIX = { f: FLOAT, d: DOUBLE };

/** The domain of every map here. */
const [U, V] = [
  [2, 6],
  [-3, 5],
];
const within = ([from, to]: Group, place: number): number => from + place * (to - from);

/** How many values a control point of each map has. */
// prettier-ignore
const SIZES: Readonly<Record<string, number>> = {
  COLOR_4: 4, INDEX: 1, NORMAL: 3, VERTEX_3: 3, VERTEX_4: 4,
  TEXTURE_COORD_1: 1, TEXTURE_COORD_2: 2, TEXTURE_COORD_3: 3, TEXTURE_COORD_4: 4,
};

type Rows = readonly (readonly Group[])[];

/** Defines a map with unused values between its points. In one dimension each row has one point. */
function mapCall(dimensions: number, name: string, rows: Rows, type: DataType): Call {
  const data = rows.flatMap((row) => [...row.flatMap((point) => [...point, 99]), 99, 99]);
  const u = [...U, data.length / rows.length, rows.length];
  const v = dimensions === 2 ? [...V, SIZES[name] + 1, rows[0].length] : [];
  const points = arrayOf(type, [...data, ...data]);
  return [`map${dimensions}${type.suffix}`, `MAP${dimensions}_${name}`, ...u, ...v, points];
}

function define(s: Script, dimensions: number, name: string, rows: Rows, type = FLOAT): void {
  s.call(...mapCall(dimensions, name, rows, type));
  s.call('enable', `MAP${dimensions}_${name}`);
}

/** Control points in window coordinates, as a map of positions. */
const positions = (rows: Rows): Rows =>
  rows.map((row) => row.map(([x, y]) => [toDevice(x), toDevice(y), 0]));

// prettier-ignore
const SHAPES: Readonly<Record<number, Rows>> = {
  1: [[[0.5, 0.5]], [[4.5, 12.5]], [[7.5, 1.5]]],
  2: [[[0.5, 0.5], [0.5, 4.5], [1.5, 7.5]], [[7.5, 1.5], [5.5, 4.5], [7.5, 6.5]]],
};

/** Places on a shape at which it is well inside a pixel. */
// prettier-ignore
const PLACES: Readonly<Record<number, readonly Group[]>> = {
  1: [[0, 0], [0.15, 0], [0.4, 0], [0.65, 0], [1, 0]],
  2: [[0, 0], [0.3, 0.1], [0.7, 0.5], [0.5, 0.9], [0.1, 0.7], [1, 1]],
};

function dotsOn(
  dimensions: number,
  places: readonly Group[],
  color: (place: Group) => Group = () => WHITE,
): Dot[] {
  return places.map((place) => {
    const [x, y] = onSurface(SHAPES[dimensions], place[0], place[1]);
    return { x, y, color: color(place) };
  });
}

const coordinatesOf = ([u, v]: Group): number[] => [within(U, u), within(V, v)];

function evaluate(s: Script, dimensions: number): void {
  const calls = PLACES[dimensions].map((place): Call => [
    `evalCoord${dimensions}f`,
    ...coordinatesOf(place).slice(0, dimensions),
  ]);
  primitive(s, 'POINTS', ...calls);
}

const byDimensions = <Name extends string>(
  names: readonly Name[],
): Record<string, [number, Name]> =>
  Object.fromEntries(
    [1, 2].flatMap((count) => names.map((name) => [`map${count}_${name}`, [count, name]])),
  );

const PROBES: Readonly<Record<string, Probe>> = {
  COLOR_4: COLOR_PROBE,
  NORMAL: NORMAL_PROBE,
  ...Object.fromEntries([1, 2, 3, 4].map((size) => [`TEXTURE_COORD_${size}`, texCoordProbe(3)])),
};

function maps(): Draft[] {
  const arbitrary = (s: Script, dimensions: number, name: string): Rows =>
    sequence(3, () =>
      sequence(dimensions, () =>
        [...s.inputs.fractions(3), ...s.inputs.fractions(1, 0.6)].slice(0, SIZES[name]),
      ),
    );
  return [
    ...clause(
      'evaluator/coordinates',
      'Each form of evalCoord sends the point of the Bézier map at a place in its domain.',
      forRows(formsOf('evalCoord', 'f d', [1, 2]), (s, { type, size, call }) => {
        clearTo(s, BACK);
        define(s, size, 'VERTEX_3', positions(SHAPES[size]), type);
        primitive(s, 'POINTS', ...PLACES[size].map((place) => call(coordinatesOf(place))));
        expectDots(s, dotsOn(size, PLACES[size]), BACK);
      }),
    ),
    ...clause(
      'evaluator/homogeneous',
      'A map of four coordinates wins over one of three, and with neither on no vertex is sent.',
      forRows(byDimensions(['VERTEX_4']), (s, [dimensions]) => {
        const shape = positions(SHAPES[dimensions]);
        clearTo(s, BACK);
        define(s, dimensions, 'VERTEX_3', [[[0.1, 0.1, 0]]]);
        s.call('disable', `MAP${dimensions}_VERTEX_3`);
        evaluate(s, dimensions);
        s.call('enable', `MAP${dimensions}_VERTEX_3`);
        define(
          s,
          dimensions,
          'VERTEX_4',
          shape.map((row) => row.map((point) => [...point, 1].map((one) => 3 * one))),
        );
        evaluate(s, dimensions);
        expectDots(s, dotsOn(dimensions, PLACES[dimensions]), BACK);
      }),
    ),
    ...clause(
      'evaluator/attributes',
      'An enabled map stands in for the current value, which it leaves as it was.',
      forRows(byDimensions(Object.keys(PROBES)), (s, [dimensions, name]) => {
        const [probe, rows] = [PROBES[name], arbitrary(s, dimensions, name)];
        const initial = probe.shows({ COLOR_4: WHITE, NORMAL: [0, 0, 1] }[name] ?? [0]);
        clearTo(s, BACK);
        probe.setUp(s);
        define(s, dimensions, 'VERTEX_3', positions(SHAPES[dimensions]));
        define(s, dimensions, name, rows);
        evaluate(s, dimensions);
        const shown = ([u, v]: Group): Group => probe.shows(onSurface(rows, u, v));
        expectDots(s, dotsOn(dimensions, PLACES[dimensions], shown), BACK, probe.slack);
        s.call('disable', `MAP${dimensions}_${name}`);
        evaluate(s, dimensions);
        expectDots(
          s,
          dotsOn(dimensions, PLACES[dimensions], () => initial),
          BACK,
          probe.slack,
        );
      }),
    ),
    ...clause('evaluator/auto-normal', 'AUTO_NORMAL takes the unit normal of the surface.', (s) => {
      const tilted = positions([
        [
          [0, 0],
          [0, 8],
        ],
        [
          [8, 0],
          [8, 8],
        ],
      ]).map((row) => row.map(([x, y]) => [x, y, -0.5 * x - 0.25 * y]));
      NORMAL_PROBE.setUp(s);
      define(s, 2, 'VERTEX_3', tilted);
      s.call('mapGrid2f', 1, ...U, 1, ...V);
      for (const command of ['enable', 'disable']) {
        s.call(command, 'AUTO_NORMAL');
        s.call('evalMesh2', 'FILL', 0, 1, 0, 1);
        const normal = command === 'enable' ? normalized([0.5, 0.25, 1]) : [0, 0, 1];
        s.expectWindow(() => NORMAL_PROBE.shows(normal), NORMAL_PROBE.slack);
      }
    }),
    ...clause(
      'evaluator/index',
      'An enabled map of indices stands in for the current index.',
      forRows(byDimensions(['INDEX']), (s, [dimensions]) => {
        s.call('clear', 'COLOR_BUFFER_BIT');
        define(s, dimensions, 'VERTEX_3', positions(SHAPES[dimensions]));
        define(s, dimensions, 'INDEX', [[[20]], [[220]]]);
        evaluate(s, dimensions);
        expectDots(
          s,
          dotsOn(dimensions, PLACES[dimensions], ([u]) => onCurve([[20], [220]], u)),
          [0],
        );
      }),
      { colorMode: 'index' },
    ),
  ];
}

/** Both run from 0.5 to 7.5 in the window, x along u and y along v. */
const FLAT: Readonly<Record<number, Rows>> = {
  1: [[[0.5, 2.5]], [[7.5, 2.5]]],
  2: [0.5, 7.5].map((x) => [0.5, 7.5].map((y) => [x, y])),
};

/** A grid with a step of 1 pixel across and 2 up, whose origin is pixel (1, 1). */
function startGrid(s: Script, dimensions: number, { suffix }: DataType): void {
  const u = [5, within(U, 1 / 7), within(U, 6 / 7)];
  const v = [3, within(V, 1 / 7), within(V, 1)];
  clearTo(s, BACK);
  define(s, dimensions, 'VERTEX_3', positions(FLAT[dimensions]));
  s.call(`mapGrid${dimensions}${suffix}`, ...u, ...(dimensions === 2 ? v : []));
}

const gridPoint = (i: number, j = 0.5): Group => [1.5 + i, 1.5 + 2 * j];

function grids(): Draft[] {
  const dots = (...points: Group[]): ReturnType<typeof pictureOfPrimitive> =>
    pictureOfPrimitive('POINTS', points);
  const [[left, bottom], [right, top]] = [gridPoint(2, 1), gridPoint(5, 2)];
  const across = [2, 3, 4, 5];
  const lattice = across.flatMap((i) => [1, 2].map((j) => gridPoint(i, j)));
  const isCorner = dots(...lattice);
  const meshes: Readonly<Record<string, readonly [Call, ReturnType<typeof dots>]>> = {
    '1-point': [['evalMesh1', 'POINT', 2, 5], dots(...[2, 3, 4, 5].map((i) => gridPoint(i)))],
    '1-line': [
      ['evalMesh1', 'LINE', -1, 4],
      pictureOfPrimitive('LINES', [gridPoint(-1), gridPoint(4)]),
    ],
    '2-point': [['evalMesh2', 'POINT', 2, 5, 1, 2], isCorner],
    '2-line': [
      ['evalMesh2', 'LINE', 2, 5, 1, 2],
      (x, y) => {
        if (isCorner(x, y) === WHITE) return undefined;
        return x > left - 1 && x < right && y > bottom && y < top ? WHITE : BACK;
      },
    ],
    '2-fill': [
      ['evalMesh2', 'FILL', 2, 5, 1, 2],
      pictureOfPrimitive('QUADS', box(left, bottom, right, top)),
    ],
  };
  return [
    ...clause(
      'evaluator/grid-points',
      'evalPoint evaluates the maps at one point of the grid that mapGrid spaces evenly.',
      forRows(byDimensions(['f', 'd']), (s, [dimensions, suffix]) => {
        const steps = [
          [0, 0],
          [2, 3],
          [5, 2],
          [-1, 1],
        ].map((step) => step.slice(0, dimensions));
        startGrid(s, dimensions, BY_SUFFIX[suffix]);
        primitive(s, 'POINTS', ...steps.map((step): Call => [`evalPoint${dimensions}`, ...step]));
        s.expectWindow(dots(...steps.map(([i, j]) => gridPoint(i, j))));
      }),
    ),
    ...clause(
      'evaluator/meshes',
      'evalMesh draws a range of the grid as points, lines or polygons.',
      {
        ...forRows(meshes, (s, [call, picture]) => {
          startGrid(s, call.length === 4 ? 1 : 2, FLOAT);
          s.call(...call);
          s.expectWindow(picture);
        }),
        ...forEach(['POINT', 'LINE', 'FILL'], (s, mode) => {
          // With one wide cell, what lies between the points of the grid shows.
          const corners = box(0.5, 0.5, 7.5, 7.5);
          clearTo(s, BACK);
          define(s, 2, 'VERTEX_3', positions(FLAT[2]));
          s.call('mapGrid2f', 1, ...U, 1, ...V);
          s.call('evalMesh2', mode, 0, 1, 0, 1);
          s.expectWindow(
            pictureOfPrimitive(
              { POINT: 'POINTS', LINE: 'LINE_LOOP', FILL: 'QUADS' }[mode],
              corners,
            ),
          );
        }),
        ...forEach(['1-wide-point', '1-wide-line'], (s, name) => {
          const mode = name.endsWith('line') ? 'LINE' : 'POINT';
          clearTo(s, BACK);
          define(s, 1, 'VERTEX_3', positions(FLAT[1]));
          s.call('mapGrid1f', 1, ...U);
          s.call('evalMesh1', mode, 0, 1);
          s.expectWindow(pictureOfPrimitive(`${mode}S`, FLAT[1].flat()));
        }),
      },
    ),
  ];
}

/** Table 5.1: each map starts as one point, with these values. */
function initialPoint(name: string): Group {
  const whole = { COLOR_4: WHITE, INDEX: [1], NORMAL: [0, 0, 1] }[name] ?? [0, 0, 0, 1];
  return whole.slice(0, SIZES[name]);
}

function queries(): Draft[] {
  return clause(
    'evaluator/queries',
    'getMap gives the order, the domain and the tightly packed points of each map.',
    forRows(byDimensions(['f', 'd', 'i']), (s, [dimensions, suffix]) => {
      const expectMap = (name: string, orders: Group, domain: Group, points: Group): void => {
        const query = (part: string): Call => [
          `getMap${suffix}v`,
          `MAP${dimensions}_${name}`,
          part,
        ];
        s.expectQuery(query('ORDER'), orders.slice(0, dimensions));
        s.expectQuery(query('DOMAIN'), domain.slice(0, 2 * dimensions));
        s.expectQuery(query('COEFF'), points);
      };
      for (const name of Object.keys(SIZES)) {
        const rows = sequence(3, () =>
          sequence(dimensions, () => s.inputs.integers(SIZES[name], 50)),
        );
        expectMap(name, [1, 1], [0, 1, 0, 1], initialPoint(name));
        s.call(...mapCall(dimensions, name, rows, suffix === 'd' ? DOUBLE : FLOAT));
        expectMap(name, [3, 2], [...U, ...V], rows.flat(2));
      }
    }),
  );
}

export function evaluatorCases(): Draft[] {
  return [...maps(), ...grids(), ...queries()];
}

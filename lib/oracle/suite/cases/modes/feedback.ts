import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { bytes, doubles, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { primitive, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { pointsOf } from '../geometry/assembly';
import { compile } from '../lists';
import { numbersOf } from '../state/topic';
import { type Entry, expectHeld, near } from './held';

const token = (name: string): number => numbersOf(`${name}_TOKEN`)[0];
/** Window x and y keep at least four bits of their fraction. */
const place = (point: Group): Entry[] => point.map((value) => near(value, 1 / 16));
const fine = (values: Group): Entry[] => values.map((value) => near(value, 1 / 255));
/** Without a stipple, nothing says whether its counter is reset. */
const ANY_LINE: Entry = [token('LINE'), token('LINE_RESET')];

function expectFeedback(
  s: Script,
  type: string,
  draw: () => void,
  entries: readonly Entry[],
): void {
  const size = entries.length + 2;
  s.call('feedbackBuffer', size, type, { ...floats(...sequence(size + 1, () => 90)), id: 0 });
  s.call('renderMode', 'FEEDBACK', { returns: [0] });
  draw();
  s.call('renderMode', 'RENDER', { returns: [entries.length] });
  expectHeld(s, 'Float32Array', [...entries, undefined, undefined, 90]);
}

const TRIANGLE = pointsOf(1, 1.5, 7, 2, 3.25, 6);

function send(s: Script, mode: string, points: readonly Group[]): void {
  primitive(s, mode, ...points.map(([x, y]) => vertexAt(x, y)));
}

const asPolygon = (points: readonly Group[]): Entry[] => [
  token('POLYGON'),
  3,
  ...points.flatMap(place),
];
const asLine = (kind: Entry, ...ends: Group[]): Entry[] => [kind, ...ends.flatMap(place)];
const asPoint = (point: Group): Entry[] => [token('POINT'), ...place(point)];

function primitives(): Draft[] {
  const [a, b, c] = TRIANGLE;
  const shapes: Readonly<Record<string, Entry[]>> = {
    POINTS: TRIANGLE.flatMap(asPoint),
    LINES: asLine(ANY_LINE, a, b),
    LINE_STRIP: [...asLine(ANY_LINE, a, b), ...asLine(ANY_LINE, b, c)],
    LINE_LOOP: [
      [a, b],
      [b, c],
      [c, a],
    ].flatMap((ends) => asLine(ANY_LINE, ...ends)),
    TRIANGLES: asPolygon(TRIANGLE),
  };
  const withState = (
    s: Script,
    calls: Call[],
    mode: string,
    points: Group[],
    entries: Entry[],
  ): void => {
    s.callAll(calls);
    expectFeedback(s, '2D', () => send(s, mode, points), entries);
  };
  return [
    ...clause(
      'feedback/primitives',
      'Each point, line and polygon gives a token and its vertices, and draws nothing.',
      forEach(Object.keys(shapes), (s, mode) => {
        clearTo(s, BACK);
        expectFeedback(s, '2D', () => send(s, mode, TRIANGLE), shapes[mode]);
        s.expectWindow(() => BACK);
      }),
    ),
    ...clause('feedback/stages', 'Feedback comes after clipping, culling and the polygon mode.', {
      'clipped-point': (s) => withState(s, [], 'POINTS', [[9, 1], b], asPoint(b)),
      'clipped-line': (s) =>
        withState(s, [], 'LINES', pointsOf(4, 2, 12, 6), asLine(ANY_LINE, [4, 2], [8, 4])),
      culled: (s) =>
        withState(s, [['enable', 'CULL_FACE']], 'TRIANGLES', [c, b, a, a, b, c], shapes.TRIANGLES),
      corners: (s) =>
        withState(s, [['polygonMode', 'FRONT', 'POINT']], 'TRIANGLES', TRIANGLE, shapes.POINTS),
      stippled: (s) =>
        withState(s, [['enable', 'LINE_STIPPLE']], 'LINE_STRIP', TRIANGLE, [
          ...asLine(token('LINE_RESET'), a, b),
          ...asLine(token('LINE'), b, c),
        ]),
    }),
  ];
}

type Processed = readonly [calls: Call[], type: string, entries: Entry[]];

const UNMOVED = [...place([6, 2]), ...fine([0.75])];

/** What becomes of a point at (6, 2), with a depth of 0.75. */
// prettier-ignore
const PROCESSED: Readonly<Record<string, Processed>> = {
  viewport: [[['viewport', 2, 1, 4, 12]], '2D', place([5, 4])],
  'depth-range': [[['depthRange', 0.6, 0.2]], '3D', [...place([6, 2]), ...fine([0.3])]],
  matrix: [[['translatef', -0.5, 0.25, -1]], '3D', [...place([4, 3]), ...fine([0.25])]],
  'clip-plane': [[['clipPlane', 'CLIP_PLANE0', doubles(-1, 0, 0, 0)], ['enable', 'CLIP_PLANE0']], '2D', []],
  lighting: [[['enable', 'LIGHTING'], ['enable', 'LIGHT0']], '3D_COLOR', [...UNMOVED, ...fine([0.84, 0.84, 0.84, 1])]],
  generation: [[['enable', 'TEXTURE_GEN_S'], ['enable', 'TEXTURE_GEN_T']], '3D_COLOR_TEXTURE', [...UNMOVED, ...fine([1, 1, 1, 1, 0.5, -0.5, 0, 1])]],
};

export function feedbackCases(): Draft[] {
  const [color, coordinates] = [
    [0.2, 0.4, 0.6, 0.8],
    [2, -3, 4, 1],
  ];
  const spatial = [...place([5, 2]), ...fine([0.75])];
  const layouts = {
    '2D': place([5, 2]),
    '3D': spatial,
    '3D_COLOR': [...spatial, ...fine(color)],
    '3D_COLOR_TEXTURE': [...spatial, ...fine([...color, ...coordinates])],
    '4D_COLOR_TEXTURE': [...spatial, ...fine([2, ...color, ...coordinates])],
  };
  const pixelCommands: Readonly<Record<string, Call>> = {
    DRAW_PIXEL: ['drawPixels', 1, 1, 'RGBA', 'UNSIGNED_BYTE', bytes(9, 9, 9, 9)],
    COPY_PIXEL: ['copyPixels', 0, 0, 1, 1, 'COLOR'],
    BITMAP: ['bitmap', 1, 1, 0, 0, 0, 0, bytes(255)],
  };
  return [
    ...primitives(),
    ...clause(
      'feedback/vertices',
      'A vertex is fed back transformed, lit and clipped, with its generated coordinates.',
      forRows(PROCESSED, (s, [calls, type, entries]) => {
        const draw = (): void => primitive(s, 'POINTS', vertexAt(6, 2, 0.75));
        s.callAll(calls);
        expectFeedback(s, type, draw, entries.length ? [token('POINT'), ...entries] : []);
      }),
    ),
    ...clause(
      'feedback/types',
      'The type says how much of a vertex is given: position, depth, w, colour and coordinates.',
      forEach(Object.keys(layouts) as (keyof typeof layouts)[], (s, type) => {
        if (type.includes('COLOR')) s.call('color4f', ...color);
        if (type.includes('TEXTURE')) s.call('texCoord3f', ...coordinates.slice(0, 3));
        const vertex: Call = ['vertex4f', 2 * toDevice(5), 2 * toDevice(2), 1, 2];
        expectFeedback(s, type, () => primitive(s, 'POINTS', vertex), [
          token('POINT'),
          ...layouts[type],
        ]);
      }),
    ),
    ...clause(
      'feedback/pixels',
      'A pixel command gives its token and the raster position, and draws nothing.',
      forEach(Object.keys(pixelCommands), (s, name) => {
        clearTo(s, BACK);
        s.moveTo(5, 2);
        expectFeedback(s, '2D', () => s.inVain(pixelCommands[name]), [
          token(name),
          ...place([5, 2]),
        ]);
        s.expectWindow(() => BACK);
      }),
    ),
    ...clause(
      'feedback/markers',
      'passThrough writes its value in turn with the primitives, and only in feedback mode.',
      forRows({ direct: false, listed: true }, (s, isListed) => {
        const draw = (): void => {
          s.call('passThrough', 4.5);
          send(s, 'POINTS', [[5, 2]]);
          s.call('passThrough', -7);
        };
        s.call('passThrough', 3);
        if (isListed) compile(s, 1, draw);
        const entries = [token('PASS_THROUGH'), 4.5, ...asPoint([5, 2]), token('PASS_THROUGH'), -7];
        expectFeedback(s, '2D', isListed ? (): void => s.call('callList', 1) : draw, entries);
      }),
    ),
    ...clause(
      'feedback/overflow',
      'A full array takes what fits, and the count is -1; the next run starts afresh.',
      (s) => {
        s.call('feedbackBuffer', 4, '2D', { ...floats(90, 90, 90, 90, 90, 90), id: 0 });
        for (const count of [2, 1]) {
          s.call('renderMode', 'FEEDBACK', { returns: [0] });
          send(s, 'POINTS', TRIANGLE.slice(2 - count, 2));
          s.call('renderMode', 'RENDER', { returns: [count === 2 ? -1 : 3] });
          expectHeld(s, 'Float32Array', [
            ...asPoint(TRIANGLE[2 - count]),
            count === 2 ? token('POINT') : undefined,
            90,
          ]);
        }
      },
    ),
  ];
}

import type { Call, Draft } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { bytes, doubles, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { box, COVER, polygonOf, primitive, quad, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { WHITE } from '../transforms';
import { pictureOfPrimitive } from './assembly';

const DRAWN_AS: Readonly<Record<string, string>> = {
  POINT: 'POINTS',
  LINE: 'LINE_LOOP',
  FILL: 'QUADS',
};
const MODES = Object.keys(DRAWN_AS);
const FRAME = box(0.5, 0.5, 6.5, 6.5);

function modes(): Draft[] {
  const [lower, upper] = [box(0.5, 0.5, 6.5, 3.5), box(1.5, 4.5, 7.5, 7.5)];
  return clause(
    'polygon/modes',
    'A polygon is filled, outlined or drawn as its corners, by the mode of the side that shows.',
    forEach(['FRONT', 'BACK', 'FRONT_AND_BACK'], (s, face) => {
      for (const mode of MODES) {
        clearTo(s, BACK);
        s.call('polygonMode', face, mode);
        quad(s, lower);
        quad(s, upper.toReversed());
        const as = (side: string): string => DRAWN_AS[face.includes(side) ? mode : 'FILL'];
        const front = pictureOfPrimitive(as('FRONT'), lower);
        s.expectWindow(pictureOfPrimitive(as('BACK'), upper, undefined, front));
      }
    }),
  );
}

const FLAGS = [1, 0, 1, 0];

/** Each way to send FRAME with the edge flags FLAGS. */
const FLAGGED: Readonly<Record<string, Call[]>> = {
  ...Object.fromEntries(
    ['edgeFlag', 'edgeFlagv'].map((name) => {
      const calls = FRAME.flatMap(([x, y], at): Call[] => [
        [name, name === 'edgeFlag' ? FLAGS[at] : bytes(FLAGS[at])],
        vertexAt(x, y),
      ]);
      return [name, [['begin', 'POLYGON'], ...calls, ['end']]];
    }),
  ),
  ...Object.fromEntries(
    [0, 3].map((stride) => [
      stride ? 'strided-array' : 'array',
      [
        ['vertexPointer', 2, 'FLOAT', 0, floats(...FRAME.flat().map((one) => toDevice(one)))],
        [
          'edgeFlagPointer',
          stride,
          bytes(...FLAGS.flatMap((flag) => (stride ? [flag, 1, 1] : flag)), 1, 1, 1, 1),
        ],
        ['enableClientState', 'VERTEX_ARRAY'],
        ['enableClientState', 'EDGE_FLAG_ARRAY'],
        ['drawArrays', 'QUADS', 0, 4],
      ],
    ]),
  ),
};

function offsets(): Draft[] {
  /** Its depth grows by 0.05 a pixel, from 0.2 at the window's left edge. */
  const ramp = (s: Script): void =>
    primitive(s, 'QUADS', ...FRAME.map(([x, y]) => vertexAt(x, y, 0.2 + 0.05 * x)));
  const start = (s: Script, mode: string): void =>
    s.callAll([
      ['clear', 'DEPTH_BUFFER_BIT'],
      ['enable', 'DEPTH_TEST'],
      ['polygonMode', 'FRONT_AND_BACK', mode],
    ]);
  const seen: Readonly<Record<string, Group>> = { POINT: [6, 6], LINE: [6, 3], FILL: [3, 3] };
  const onlyAt =
    ([left, bottom]: Group, value: Group) =>
    (x: number, y: number) =>
      x === left && y === bottom ? value : undefined;
  return [
    ...clause(
      'polygon/offset-factor',
      "The offset adds `factor` times the polygon's depth slope, in the modes for which it is on.",
      forEach(MODES, (s, enabled) => {
        s.call('polygonOffset', 3, 0);
        s.call('enable', `POLYGON_OFFSET_${enabled}`);
        for (const mode of MODES) {
          start(s, mode);
          ramp(s);
          const depth = 0.2 + 0.05 * (seen[mode][0] + 0.5) + (mode === enabled ? 0.15 : 0);
          s.expectWindow(onlyAt(seen[mode], [depth]), 1, 'depth');
        }
      }),
    ),
    ...clause(
      'polygon/offset-units',
      'One unit of offset is enough to set a polygon apart from another in its plane.',
      forRows({ nearer: -1, none: 0, farther: 1 }, (s, units) => {
        s.call('polygonOffset', 0, units);
        for (const test of ['LESS', 'GREATER']) {
          s.call('enable', 'DEPTH_TEST');
          for (const isOffset of [false, true]) {
            s.call(isOffset ? 'enable' : 'disable', 'POLYGON_OFFSET_FILL');
            s.call('depthFunc', isOffset ? test : 'ALWAYS');
            s.call('color4f', ...(isOffset ? FRONT : BACK));
            quad(s, box(0, 0, 8, 8), 0.3);
          }
          s.expectWindow(() => (units === (test === 'LESS' ? -1 : 1) ? FRONT : BACK));
        }
      }),
    ),
  ];
}

function clipPlanes(): Draft[] {
  const planes = sequence(6, (at) => `CLIP_PLANE${at}`);
  const cut = (s: Script, plane: string, ...equation: number[]): void =>
    s.callAll([
      ['clipPlane', plane, doubles(...equation)],
      ['enable', plane],
    ]);
  return [
    ...clause(
      'clip/each-plane',
      'Each of the six planes cuts by all four of its terms, while it is enabled.',
      forEach(planes, (s, plane) => {
        const [a, b, c, d] = [-0.6, 0.8, 1.5, -0.4];
        clearTo(s, BACK);
        cut(s, plane, a, b, c, d);
        quad(s, box(0, 0, 8, 8), 0.75);
        s.expectWindow((x, y) => {
          const side = a * toDevice(x + 0.5) + b * toDevice(y + 0.5) + c * 0.5 + d;
          return Math.abs(side) < 0.03 ? undefined : side > 0 ? WHITE : BACK;
        });
        s.callAll([['disable', plane], COVER]);
        s.expectWindow(() => WHITE);
      }),
    ),
    ...clause('clip/all-planes', 'What is drawn is inside every enabled plane.', {
      polygon: (s) => {
        clearTo(s, BACK);
        const corners = sequence(6, (at) => [
          Math.cos((at * Math.PI) / 3),
          Math.sin((at * Math.PI) / 3),
        ]);
        for (const [at, plane] of planes.entries()) {
          const angle = ((at + 0.5) * Math.PI) / 3;
          cut(s, plane, -Math.cos(angle), -Math.sin(angle), 0, 0.8 * Math.cos(Math.PI / 6));
        }
        s.call(...COVER);
        s.expectWindow(
          polygonOf(
            corners.map((corner) => corner.map((one) => 4 + 3.2 * one)),
            WHITE,
            BACK,
          ),
        );
      },
      'points-and-lines': (s) => {
        clearTo(s, BACK);
        cut(s, planes[1], -1, 0, 0, 0.125);
        primitive(s, 'POINTS', vertexAt(2.5, 5.5), vertexAt(6.5, 5.5));
        primitive(s, 'LINES', vertexAt(0.5, 1.5), vertexAt(7.5, 1.5));
        s.expectWindow((x, y) => {
          if (y !== 1) return x === 2 && y === 5 ? WHITE : BACK;
          return x % 4 === 0 ? undefined : x < 4 ? WHITE : BACK;
        });
      },
    }),
    ...clause(
      'clip/equations',
      'Each plane starts as zeros, and reads back as it was set.',
      (s) => {
        const equation = (at: number): number[] => [at + 1, -2 - at, at + 0.5, 9 - at];
        for (const [at, plane] of planes.entries()) {
          s.expectQuery(['getClipPlane', plane], [0, 0, 0, 0]);
          s.call('clipPlane', plane, doubles(...equation(at)));
        }
        for (const [at, plane] of planes.entries())
          s.expectQuery(['getClipPlane', plane], equation(at));
      },
    ),
  ];
}

export function polygonCases(): Draft[] {
  return [
    ...modes(),
    ...clause(
      'polygon/edge-flags',
      'An outline has only the edges, and the corners, at which the edge flag was true.',
      forRows(FLAGGED, (s, calls) => {
        clearTo(s, BACK);
        s.callAll([['polygonMode', 'FRONT_AND_BACK', 'LINE'], ...calls]);
        s.expectWindow(pictureOfPrimitive('LINES', FRAME));
        clearTo(s, BACK);
        s.callAll([['polygonMode', 'FRONT_AND_BACK', 'POINT'], ...calls]);
        s.expectWindow(pictureOfPrimitive('POINTS', [FRAME[0], FRAME[2]]));
      }),
    ),
    ...offsets(),
    ...clause(
      'polygon/shared-edges',
      'A pixel on the edge between two polygons is drawn once.',
      (s) => {
        clearTo(s, [0, 0, 0, 0]);
        s.callAll([
          ['blendFunc', 'ONE', 'ONE'],
          ['enable', 'BLEND'],
          ['color4f', 0.4, 0.4, 0.4, 0.4],
        ]);
        const rim = [...box(0, 0, 8, 8), [0, 0]].map(([x, y]) => vertexAt(x, y));
        primitive(s, 'TRIANGLE_FAN', vertexAt(3.5, 3.5), ...rim);
        s.expectWindow(() => [0.4, 0.4, 0.4, 0.4]);
      },
    ),
    ...clause('polygon/depth', 'Depth is interpolated linearly across the window.', (s) => {
      const depthAt = (x: number, y: number): number => 0.1 + 0.07 * x + 0.03 * y;
      s.callAll([
        ['clear', 'DEPTH_BUFFER_BIT'],
        ['enable', 'DEPTH_TEST'],
      ]);
      const corners = box(0, 0, 8, 8).map(([x, y], at): Call => {
        const position = [toDevice(x), toDevice(y), 2 * depthAt(x, y) - 1, 1];
        return ['vertex4f', ...position.map((value) => value * (at + 1))];
      });
      primitive(s, 'QUADS', ...corners);
      s.expectWindow((x, y) => [depthAt(x + 0.5, y + 0.5)], 0.25, 'depth');
    }),
    ...clipPlanes(),
  ];
}

import type { Call, Draft, InputArray } from '../../case';
import { type Body, clause, forEach, forRows } from '../../clause';
import { expectSpans, type Span, spanOf } from '../../expect-pixels';
import { bytes, floats } from '../../inputs';
import { type Group, sequence } from '../../model/picture';
import type { Script } from '../../script';
import { column, primitive, toDevice } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { compile } from '../lists';
import { SampledTexture } from '../texturing/sampled-texture';
import { WHITE } from '../transforms';

/** Every implementation takes a texture of this side, and it holds thousands of points. */
const LARGE_SIDE = 64;
const COUNT = 1100;

const POINTS: Group[] = sequence(COUNT, (at) =>
  [at % LARGE_SIDE, Math.floor(at / LARGE_SIDE)].map((one) => toDevice(one + 0.5, LARGE_SIDE)),
);
const sendPoints: Body = (s) =>
  primitive(s, 'POINTS', ...POINTS.map((point): Call => ['vertex2f', ...point]));

function fromArray(s: Script, draw: Call): void {
  s.callAll([
    ['vertexPointer', 2, 'FLOAT', 0, floats(...POINTS.flat())],
    ['enableClientState', 'VERTEX_ARRAY'],
    draw,
  ]);
}

function indexed(count: number, type: string, array: InputArray['array']): Body {
  const indices = { array, data: sequence(count, (at) => count - 1 - at) };
  return (s) => fromArray(s, ['drawElements', 'POINTS', count, type, indices]);
}

const LONG_DRAWS: Readonly<Record<string, readonly [Body, count: number]>> = {
  immediate: [sendPoints, COUNT],
  listed: [
    (s): void => {
      compile(s, 1, sendPoints);
      s.call('callList', 1);
    },
    COUNT,
  ],
  arrays: [(s): void => fromArray(s, ['drawArrays', 'POINTS', 0, COUNT]), COUNT],
  elements: [indexed(COUNT, 'UNSIGNED_SHORT', 'Uint16Array'), COUNT],
  'byte-elements': [indexed(256, 'UNSIGNED_BYTE', 'Uint8Array'), 256],
};

/** Expects the first rows to be white where `isDrawn` is true; `undefined` leaves a pixel open. */
function expectRows(
  s: Script,
  height: number,
  isDrawn: (x: number, y: number) => boolean | undefined,
): void {
  const spanAt = (x: number, y: number): Span | undefined => {
    const drawn = isDrawn(x, y);
    return drawn === undefined ? undefined : spanOf(drawn ? WHITE : BACK);
  };
  expectSpans(s, spanAt, 1, height);
}

const WIDE_PATTERNS: Readonly<Record<string, Body>> = {
  bitmap: (s) => {
    const bits = s.inputs.integers(LARGE_SIDE / 8, 256);
    clearTo(s, BACK);
    s.inVain(['bitmap', LARGE_SIDE, 1, 0, 0, 0, 0, bytes(...bits)]);
    expectRows(s, 1, (x) => ((bits[x >> 3] << (x & 7)) & 128) > 0);
  },
  stipple: (s) => {
    const [factor, y] = [40, toDevice(0.5, LARGE_SIDE)];
    clearTo(s, BACK);
    s.call('lineStipple', factor, 1);
    s.call('enable', 'LINE_STIPPLE');
    primitive(s, 'LINES', ['vertex2f', y, y], ['vertex2f', -y, y]);
    expectRows(s, 1, (x) => (x === 0 || Math.abs(x - factor) < 2 ? undefined : x < factor));
  },
};

export function sizeCases(): Draft[] {
  return [
    ...clause(
      'sizes/vertices',
      'A draw of many vertices loses none.',
      forRows(LONG_DRAWS, (s, [draw, count]) => {
        clearTo(s, BACK);
        draw(s);
        expectRows(s, Math.ceil(count / LARGE_SIDE) + 1, (x, y) => y * LARGE_SIDE + x < count);
      }),
      { side: LARGE_SIDE },
    ),
    ...clause('sizes/patterns', 'A bitmap or a dash may be many pixels long.', WIDE_PATTERNS, {
      side: LARGE_SIDE,
    }),
    ...clause(
      'sizes/textures',
      'A texture may have a side of 64, and all the levels of that.',
      forEach(['wide', 'tall'], (s, shape) => {
        const axis = shape === 'wide' ? 0 : 1;
        const size = sequence(2, (at) => (at === axis ? LARGE_SIDE : 2));
        const texture = new SampledTexture(s, size, { hasMipmaps: true });
        texture.set({ MIN_FILTER: 'NEAREST_MIPMAP_NEAREST', MAG_FILTER: 'NEAREST' });
        for (const scale of [1, 32]) {
          const along = [54.25 / LARGE_SIDE, scale / LARGE_SIDE, 0] as const;
          texture.expect(sequence(2, (at) => (at === axis ? along : [0.3, 0, 0])));
        }
      }),
    ),
    ...clause('sizes/values', 'Values at and beyond the least limits are handled.', {
      // Evenly spaced control points give a straight line at any order.
      'map-order': (s) => {
        const points = sequence(8, (at) => [toDevice(at + 0.5), toDevice(2.5), 0]);
        clearTo(s, BACK);
        s.call('map1f', 'MAP1_VERTEX_3', 0, 7, 3, 8, floats(...points.flat()));
        s.call('enable', 'MAP1_VERTEX_3');
        primitive(s, 'POINTS', ['evalCoord1f', 2], ['evalCoord1f', 6]);
        s.expectWindow((x, y) => (y === 2 && (x === 2 || x === 6) ? WHITE : BACK));
      },
      'stencil-reference': (s) => {
        clearTo(s, BACK);
        s.call('clear', 'STENCIL_BUFFER_BIT');
        s.call('enable', 'STENCIL_TEST');
        for (const [x, reference] of [-1, 2 ** 20].entries())
          s.callAll([['stencilFunc', 'EQUAL', reference, 255], column(x)]);
        s.expectWindow((x) => (x === 0 ? WHITE : BACK));
      },
    }),
  ];
}

import type { ArrayName, Call, Draft } from '../case';
import { clause, forEach, forRows, INDEX_MODE } from '../clause';
import { bytes, floats } from '../inputs';
import type { Script } from '../script';
import { box, COVER, primitive } from '../shapes';
import { compile } from './lists';

const ARRAYS: Readonly<Record<string, readonly [ArrayName, string]>> = {
  ub: ['Uint8Array', 'UNSIGNED_BYTE'],
  s: ['Int16Array', 'SHORT'],
  i: ['Int32Array', 'INT'],
  f: ['Float32Array', 'FLOAT'],
  d: ['Float64Array', 'DOUBLE'],
};

const CORNERS = box(-1, -1, 1, 1);

/** For each corner: 40 at the left edge of the window, and 200 at the right. */
const RAMP = [40, 200, 200, 40];

function expectRamp(s: Script): void {
  s.expectWindow((x) => [50 + 20 * x]);
}

function pointAtArrays(s: Script, array: ArrayName = 'Int16Array', type = 'SHORT'): void {
  s.callAll([
    ['vertexPointer', 2, 'FLOAT', 0, floats(...CORNERS.flat())],
    ['enableClientState', 'VERTEX_ARRAY'],
  ]);
  s.callAll([
    ['indexPointer', type, 0, { array, data: RAMP }],
    ['enableClientState', 'INDEX_ARRAY'],
  ]);
}

const DRAW_ARRAYS: Call = ['drawArrays', 'QUADS', 0, 4];

export function indexVertexCases(): Draft[] {
  return [
    ...clause(
      'index/current',
      'Each index command sets the current index, of which a vertex keeps the low bits.',
      {
        ...forEach(Object.keys(ARRAYS), (s, suffix) => {
          s.callAll([[`index${suffix}`, 201], COVER]);
          s.expectWindow(() => [201], 0);
          s.callAll([[`index${suffix}v`, { array: ARRAYS[suffix][0], data: [57] }], COVER]);
          s.expectWindow(() => [57], 0);
        }),
        ...forRows({ 'too-large': 512, negative: -256 }, (s, excess) => {
          primitive(
            s,
            'QUADS',
            ...CORNERS.flatMap((corner, at): Call[] => [
              ['indexi', RAMP[at] + (at % 2) * excess],
              ['vertex2f', ...corner],
            ]),
          );
          expectRamp(s);
        }),
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/arrays',
      'The index array gives each vertex its index, in any of its types; the colour array does not.',
      {
        ...forRows(ARRAYS, (s, [array, type]) => {
          pointAtArrays(s, array, type);
          s.call(...DRAW_ARRAYS);
          expectRamp(s);
        }),
        elements: (s) => {
          pointAtArrays(s);
          s.call('drawElements', 'QUADS', 4, 'UNSIGNED_BYTE', bytes(1, 2, 3, 0));
          expectRamp(s);
        },
        'array-element': (s) => {
          pointAtArrays(s);
          primitive(s, 'QUADS', ...CORNERS.map((_, at): Call => ['arrayElement', at]));
          expectRamp(s);
        },
        'in-a-list': (s) => {
          pointAtArrays(s);
          compile(s, 1, () => s.call(...DRAW_ARRAYS));
          s.callAll([
            ['disableClientState', 'INDEX_ARRAY'],
            ['callList', 1],
          ]);
          expectRamp(s);
        },
        'buffer-object': (s) => {
          pointAtArrays(s);
          s.callAll([
            ['bindBuffer', 'ARRAY_BUFFER', 1],
            [
              'bufferData',
              'ARRAY_BUFFER',
              9,
              bytes(0, ...RAMP.flatMap((index) => [index, 0])),
              'STATIC_DRAW',
            ],
          ]);
          s.callAll([['indexPointer', 'UNSIGNED_BYTE', 2, 1], DRAW_ARRAYS]);
          expectRamp(s);
        },
        'not-the-color-array': (s) => {
          pointAtArrays(s);
          s.callAll([
            ['colorPointer', 3, 'FLOAT', 0, floats(...s.inputs.fractions(12))],
            ['enableClientState', 'COLOR_ARRAY'],
          ]);
          s.callAll([['disableClientState', 'INDEX_ARRAY'], ['indexi', 99], DRAW_ARRAYS]);
          s.expectWindow(() => [99], 0);
        },
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/evaluators',
      'MAP2_INDEX gives the vertices of a mesh their indices.',
      (s) => {
        s.call(
          'map2f',
          'MAP2_VERTEX_3',
          0,
          1,
          3,
          2,
          0,
          1,
          6,
          2,
          floats(-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0),
        );
        s.call('map2f', 'MAP2_INDEX', 0, 1, 1, 2, 0, 1, 2, 2, floats(40, 200, 40, 200));
        s.callAll([
          ['enable', 'MAP2_VERTEX_3'],
          ['enable', 'MAP2_INDEX'],
          ['mapGrid2f', 2, 0, 1, 2, 0, 1],
          ['evalMesh2', 'FILL', 0, 2, 0, 2],
        ]);
        expectRamp(s);
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/clipping',
      'A clipped polygon keeps the indices that the whole one would have had.',
      (s) => {
        const corners = box(-1.25, -3, 1.25, 3);
        primitive(
          s,
          'QUADS',
          ...corners.flatMap(([x, y]): Call[] => [
            ['indexi', 120 + 80 * x],
            ['vertex2f', x, y],
          ]),
        );
        expectRamp(s);
      },
      INDEX_MODE,
    ),
  ];
}

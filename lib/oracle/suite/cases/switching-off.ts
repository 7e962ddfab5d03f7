import { membersOf } from '../../program/enums';
import type { Call, Draft } from '../case';
import { type Body, clause, forEach, IMAGING } from '../clause';
import { expectColumns } from '../expect-pixels';
import { bytes, floats } from '../inputs';
import { sequence } from '../model/picture';
import { NORMAL_PROBE } from '../probes';
import type { Script } from '../script';
import { convolution } from '../settings';
import { box, column, primitive, toDevice, vertexAt } from '../shapes';
import { TextureScript } from '../texture-script';
import { BACK, clearTo } from './buffers';
import { WHITE } from './transforms';

/** Draws a column with the capability on, which `calls` make spoil it, and the next with it off. */
function spoiling(name: string, calls: Call[], spoilt = BACK): Body {
  return (s) => {
    clearTo(s, BACK);
    s.callAll([...calls, ['enable', name], column(0), ['disable', name], column(1)]);
    expectColumns(s, [spoilt, WHITE]);
  };
}

/** Sends a vertex from a map of one point, which is in the middle of pixel (2, 2). */
function evaluated(s: Script, dimensions: number, name: string, point: readonly number[]): Call[] {
  const range = [0, 1, point.length, 1];
  s.call(`map${dimensions}f`, name, ...range, ...(dimensions === 2 ? range : []), floats(...point));
  return [
    ['begin', 'POINTS'],
    [`evalCoord${dimensions}f`, ...sequence(dimensions, () => 0)],
    ['end'],
  ];
}

const MIDDLE = [toDevice(2.5), toDevice(2.5), 0, 1];

function vertexMap(s: Script, name: string): void {
  const send = evaluated(s, Number(name[3]), name, MIDDLE.slice(0, Number(name.at(-1))));
  for (const verb of ['enable', 'disable']) {
    clearTo(s, BACK);
    s.callAll([[verb, name], ...send]);
    s.expectWindow((x, y) => (verb === 'enable' && x === 2 && y === 2 ? WHITE : BACK));
  }
}

function indexMap(s: Script, name: string): void {
  const [dimensions, vertices] = [Number(name[3]), name.replace('INDEX', 'VERTEX_4')];
  evaluated(s, dimensions, vertices, MIDDLE);
  const send = evaluated(s, dimensions, name, [77]);
  s.callAll([['enable', vertices], ['enable', name], ['disable', name], ...send]);
  s.expectWindow((x, y) => (x === 2 && y === 2 ? [1] : undefined), 0);
}

function offset(s: Script, mode: string): void {
  const name = `POLYGON_OFFSET_${mode}`;
  s.callAll([
    ['polygonOffset', 3, 0],
    ['polygonMode', 'FRONT', mode],
    ['enable', name],
    ['disable', name],
  ]);
  s.callAll([
    ['clear', 'DEPTH_BUFFER_BIT'],
    ['enable', 'DEPTH_TEST'],
  ]);
  primitive(s, 'QUADS', ...box(0.5, 0.5, 6.5, 6.5).map(([x, y]) => vertexAt(x, y, 0.05 * x)));
  s.expectWindow(
    (x, y) => (x === 6 && y === (mode === 'LINE' ? 3 : 6) ? [0.325] : undefined),
    1,
    'depth',
  );
}

const SUMMARY = 'A capability that is turned off again has no more effect on what is drawn.';

export function switchingOffCases(): Draft[] {
  return [
    ...clause('capability/off', SUMMARY, {
      'color-logic-op': spoiling('COLOR_LOGIC_OP', [['logicOp', 'NOOP']]),
      'cull-face': spoiling('CULL_FACE', [['cullFace', 'FRONT']]),
      'polygon-stipple': spoiling('POLYGON_STIPPLE', [
        ['polygonStipple', bytes(...sequence(128, () => 0))],
      ]),
      lighting: spoiling('LIGHTING', [], [0.04, 0.04, 0.04, 1]),
      normalize: (s) => {
        NORMAL_PROBE.setUp(s);
        s.callAll([
          ['normal3f', 0.3, 0, 0.4],
          ['enable', 'NORMALIZE'],
          column(0),
          ['disable', 'NORMALIZE'],
          column(1),
        ]);
        expectColumns(
          s,
          [
            [0.6, 0, 0.8],
            [0.3, 0, 0.4],
          ].map(NORMAL_PROBE.shows),
          NORMAL_PROBE.slack,
        );
      },
      'edge-flag-array': (s) => {
        clearTo(s, BACK);
        s.callAll([
          [
            'vertexPointer',
            2,
            'FLOAT',
            0,
            floats(
              ...box(0.5, 0.5, 6.5, 6.5)
                .flat()
                .map((one) => toDevice(one)),
            ),
          ],
          ['edgeFlagPointer', 0, bytes(0, 0, 0, 0)],
          ['enableClientState', 'VERTEX_ARRAY'],
          ['enableClientState', 'EDGE_FLAG_ARRAY'],
          ['disableClientState', 'EDGE_FLAG_ARRAY'],
          ['polygonMode', 'FRONT', 'POINT'],
          ['drawArrays', 'QUADS', 0, 4],
        ]);
        s.expectWindow((x, y) => (x % 6 === 0 && y % 6 === 0 ? WHITE : BACK));
      },
      'convolution-1d': (s) => {
        s.extension = IMAGING.extension;
        convolution(s, { target: 'CONVOLUTION_1D' });
        s.call('disable', 'CONVOLUTION_1D');
        new TextureScript(s, 1).upload([4]).expect();
      },
      ...forEach(
        membersOf('MapTarget').filter((name) => name.includes('VERTEX')),
        vertexMap,
      ),
      ...forEach(
        ['POINT', 'LINE'].map((mode) => `POLYGON_OFFSET_${mode}`),
        (s, name) => offset(s, name.split('_')[2]),
      ),
    }),
    ...clause(
      'index/off',
      SUMMARY,
      {
        ...forEach(['MAP1_INDEX', 'MAP2_INDEX'], indexMap),
        'logic-op': (s) => {
          s.callAll([
            ['logicOp', 'SET'],
            ['enable', 'INDEX_LOGIC_OP'],
            column(0),
            ['disable', 'INDEX_LOGIC_OP'],
            column(1),
          ]);
          expectColumns(s, [[255], [1]], 0);
        },
      },
      { colorMode: 'index' },
    ),
  ];
}

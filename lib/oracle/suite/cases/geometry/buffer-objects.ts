import type { Call, Draft, InputArray, OutputArray } from '../../case';
import { clause, forEach } from '../../clause';
import { expectColumns } from '../../expect-pixels';
import { bytes, floats, integers, names } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { primitive } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { compile } from '../lists';
import { WHITE } from '../transforms';
import { columnCorners } from './arrays';

const TARGETS = ['ARRAY_BUFFER', 'ELEMENT_ARRAY_BUFFER'];
const USAGES = ['STREAM', 'STATIC', 'DYNAMIC'].flatMap((pace) =>
  ['DRAW', 'READ', 'COPY'].map((use) => `${pace}_${use}`),
);

export function store(s: Script, target: string, name: number, data: InputArray): void {
  const size = data.data.length * (data.array === 'Float32Array' ? 4 : 1);
  s.call('bindBuffer', target, name);
  s.call('bufferData', target, size, data, 'DYNAMIC_DRAW');
}

/** `values`, and then one byte that must be left alone. */
function holding(...values: number[]): OutputArray {
  return { out: 'Uint8Array', fill: 90, expect: [...values, 90], tolerance: 0 };
}

function expectContents(s: Script, target: string, offset: number, ...values: number[]): void {
  s.call('getBufferSubData', target, offset, values.length, holding(...values));
}

/** Fills a buffer on each target, so that a command that takes the wrong one shows. */
function storeOnBoth(s: Script, target: string): void {
  store(s, TARGETS[1 - TARGETS.indexOf(target)], 2, bytes(9, 9, 9, 9, 9, 9, 9, 9));
  store(s, target, 5, bytes(1, 2, 3, 4, 5, 6));
}

function storage(): Draft[] {
  return [
    ...clause(
      'buffer-object/data',
      'The bound buffer stores bytes, which can be replaced in part and read back.',
      forEach(TARGETS, (s, target) => {
        storeOnBoth(s, target);
        s.expectQuery(['getBufferParameteriv', target, 'BUFFER_SIZE'], [6]);
        s.call('bufferSubData', target, 2, 3, bytes(70, 80, 100, 110));
        expectContents(s, target, 0, 1, 2, 70, 80, 100, 6);
        expectContents(s, target, 3, 80, 100);
        s.call('bindBuffer', target, 2);
        expectContents(s, target, 6, 9, 9);
        s.call('bufferData', target, 20, null, 'STATIC_DRAW');
        s.expectQuery(['getBufferParameteriv', target, 'BUFFER_SIZE'], [20]);
      }),
    ),
    ...clause(
      'buffer-object/state',
      'A buffer starts empty, and keeps the usage that it is given.',
      (s) => {
        const query = (name: string): Call => ['getBufferParameteriv', 'ARRAY_BUFFER', name];
        s.call('bindBuffer', 'ARRAY_BUFFER', 3);
        s.expectQuery(query('BUFFER_SIZE'), [0]);
        s.expectQuery(query('BUFFER_MAPPED'), [0]);
        s.expectConstant(query('BUFFER_ACCESS'), 'READ_WRITE');
        s.expectConstant(query('BUFFER_USAGE'), 'STATIC_DRAW');
        for (const usage of USAGES) {
          s.call('bufferData', 'ARRAY_BUFFER', 4, null, usage);
          s.expectConstant(query('BUFFER_USAGE'), usage);
        }
      },
    ),
    ...clause(
      'buffer-object/deleting',
      'Deleting a buffer frees its name, and unbinds it wherever it is bound.',
      (s) => {
        for (const name of [3, 4, 6, 7]) s.call('bindBuffer', TARGETS[name % 2], name);
        s.call('vertexPointer', 2, 'FLOAT', 0, 0);
        s.call('deleteBuffers', 3, names(6, 99, 3, 7));
        for (const name of [0, 3, 4, 6, 7])
          s.call('isBuffer', name, { returns: [[4, 7].includes(name)] });
        s.expectQuery(['getIntegerv', 'ARRAY_BUFFER_BINDING'], [0]);
        s.expectQuery(['getIntegerv', 'VERTEX_ARRAY_BUFFER_BINDING'], [0]);
        s.expectQuery(['getIntegerv', 'ELEMENT_ARRAY_BUFFER_BINDING'], [7]);
      },
    ),
    ...clause(
      'buffer-object/mapping',
      "A mapping shows the buffer's bytes, and what is written to it stays after unmapBuffer.",
      {
        ...forEach(TARGETS, (s, target) => {
          storeOnBoth(s, target);
          for (const [at, access] of ['READ_WRITE', 'WRITE_ONLY', 'READ_ONLY'].entries()) {
            s.call('mapBuffer', target, access);
            s.call('getBufferPointerv', target, 'BUFFER_MAP_POINTER');
            if (access !== 'WRITE_ONLY')
              s.call('readMapped', target, 0, { ...holding(), expect: [1, at ? 70 : 2] });
            if (access !== 'READ_ONLY') s.call('writeMapped', target, 1 + at, bytes(70 + at));
            s.call('unmapBuffer', target, { returns: [true] });
          }
          expectContents(s, target, 0, 1, 70, 71, 4);
        }),
        state: (s) => {
          storeOnBoth(s, 'ARRAY_BUFFER');
          const query = (name: string): Call => ['getBufferParameteriv', 'ARRAY_BUFFER', name];
          for (const access of ['READ_ONLY', 'WRITE_ONLY', 'READ_WRITE']) {
            s.call('mapBuffer', 'ARRAY_BUFFER', access);
            s.expectQuery(query('BUFFER_MAPPED'), [1]);
            s.expectConstant(query('BUFFER_ACCESS'), access);
            s.call('unmapBuffer', 'ARRAY_BUFFER', { returns: [true] });
            s.expectQuery(query('BUFFER_MAPPED'), [0]);
          }
        },
      },
    ),
  ];
}

/** Each draws the third column, from an element buffer that holds 0 to 11. */
const INDEXED_DRAWS: Readonly<Record<string, Call>> = {
  elements: ['drawElements', 'QUADS', 4, 'UNSIGNED_BYTE', 8],
  'range-elements': ['drawRangeElements', 'QUADS', 8, 11, 4, 'UNSIGNED_BYTE', 8],
  'multi-elements': ['multiDrawElements', 'QUADS', integers(0, 4), 'UNSIGNED_BYTE', [0, 8], 2],
};

function drawing(): Draft[] {
  const start = (s: Script): void => {
    clearTo(s, BACK);
    store(s, 'ARRAY_BUFFER', 1, floats(9, 9, ...columnCorners(3)));
    s.call('vertexPointer', 2, 'FLOAT', 0, 8);
    s.call('enableClientState', 'VERTEX_ARRAY');
  };
  return [
    ...clause(
      'buffer-object/arrays',
      'A pointer is an offset into the buffer that was bound when it was set, which draws then read.',
      {
        'draw-arrays': (s) => {
          start(s);
          store(s, 'ARRAY_BUFFER', 2, bytes(0, 0, 0, 0, ...sequence(36, (at) => 51 * (at % 3))));
          s.call('colorPointer', 3, 'UNSIGNED_BYTE', 0, 4);
          s.call('enableClientState', 'COLOR_ARRAY');
          s.call('bindBuffer', 'ARRAY_BUFFER', 0);
          s.call('drawArrays', 'QUADS', 4, 4);
          expectColumns(s, [BACK, [0, 0.2, 0.4, 1], BACK]);
        },
        'array-element': (s) => {
          start(s);
          primitive(s, 'QUADS', ...[4, 5, 6, 7].map((at): Call => ['arrayElement', at]));
          expectColumns(s, [BACK, WHITE, BACK]);
        },
        changed: (s) => {
          start(s);
          s.call('drawArrays', 'QUADS', 0, 4);
          s.call('bufferSubData', 'ARRAY_BUFFER', 8, 32, floats(...columnCorners(3).slice(16)));
          s.call('drawArrays', 'QUADS', 0, 4);
          expectColumns(s, [WHITE, BACK, WHITE]);
        },
        'in-a-list': (s) => {
          start(s);
          compile(s, 1, () => s.call('drawArrays', 'QUADS', 0, 4));
          s.call('bufferSubData', 'ARRAY_BUFFER', 8, 32, floats(...columnCorners(3).slice(16)));
          s.call('callList', 1);
          expectColumns(s, [WHITE, BACK, BACK]);
        },
      },
    ),
    ...clause(
      'buffer-object/indices',
      'With an element buffer bound, the indices of a draw are an offset into it.',
      forEach(Object.keys(INDEXED_DRAWS), (s, name) => {
        start(s);
        store(s, 'ELEMENT_ARRAY_BUFFER', 2, bytes(...sequence(12, (at) => at)));
        s.call(...INDEXED_DRAWS[name]);
        expectColumns(s, [BACK, BACK, WHITE]);
      }),
    ),
  ];
}

export function bufferObjectCases(): Draft[] {
  return [...storage(), ...drawing()];
}

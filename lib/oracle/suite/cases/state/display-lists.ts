import type { Call, Draft, InputArray } from '../../case';
import { clause, forEach, forRows } from '../../clause';
import { arrayOf, dataTypes } from '../../data-types';
import { expectColumns } from '../../expect-pixels';
import { bytes, floats, names } from '../../inputs';
import { sequence } from '../../model/picture';
import type { Script } from '../../script';
import { box, column, COVER, primitive, toDevice, vertexAt } from '../../shapes';
import { BACK, clearTo, FRONT } from '../buffers';
import { columnCorners } from '../geometry/arrays';
import { compile } from '../lists';
import { WHITE } from '../transforms';

/** Expects white in these columns, and the background in the others. */
function expectDrawn(s: Script, ...columns: number[]): void {
  s.expectWindow((x) => (columns.includes(x) ? WHITE : BACK));
}

const [BYTE, UBYTE, SHORT, USHORT, INT, UINT, FLOAT] = dataTypes('b ub s us i ui f');

/** For each type, a base and offsets that name lists 300, 302 and 303. */
const OFFSETS: Readonly<Record<string, readonly [base: number, InputArray]>> = {
  BYTE: [305, arrayOf(BYTE, [-5, -3, -2])],
  UNSIGNED_BYTE: [100, arrayOf(UBYTE, [200, 202, 203])],
  SHORT: [1000, arrayOf(SHORT, [-700, -698, -697])],
  UNSIGNED_SHORT: [0, arrayOf(USHORT, [300, 302, 303])],
  INT: [70_000, arrayOf(INT, [-69_700, -69_698, -69_697])],
  UNSIGNED_INT: [2, arrayOf(UINT, [298, 300, 301])],
  FLOAT: [0, arrayOf(FLOAT, [300.75, 302, 303])],
  '2_BYTES': [0, bytes(1, 44, 1, 46, 1, 47)],
  '3_BYTES': [0, bytes(0, 1, 44, 0, 1, 46, 0, 1, 47)],
  '4_BYTES': [0, bytes(0, 0, 1, 44, 0, 0, 1, 46, 0, 0, 1, 47)],
};

function calling(): Draft[] {
  return [
    ...clause(
      'lists/geometry',
      'A list draws each time it is called, and also while it is made with COMPILE_AND_EXECUTE.',
      forEach(['COMPILE', 'COMPILE_AND_EXECUTE'], (s, mode) => {
        clearTo(s, BACK);
        compile(s, 3, () => s.call(...column(6)));
        compile(s, 2, () => s.call(...column(1)), mode);
        expectDrawn(s, ...(mode === 'COMPILE' ? [] : [1]));
        clearTo(s, BACK);
        s.callAll([
          ['callList', 2],
          ['translatef', 0.5, 0, 0],
          ['callList', 2],
          ['callList', 9],
        ]);
        expectDrawn(s, 1, 3);
      }),
    ),
    ...clause('lists/call-lists', 'callLists adds the base to each of `n` offsets, in any type.', {
      ...forEach(Object.keys(OFFSETS), (s, type) => {
        const [base, offsets] = OFFSETS[type];
        clearTo(s, BACK);
        for (const at of [0, 1, 2, 3]) compile(s, 300 + at, () => s.call(...column(at)));
        if (base > 0) s.call('listBase', base);
        s.call('callLists', 2, type, offsets);
        expectDrawn(s, 0, 2);
      }),
      'high-offset': (s) => {
        clearTo(s, BACK);
        compile(s, 40_000, () => s.call(...column(2)));
        s.call('callLists', 1, 'UNSIGNED_SHORT', arrayOf(USHORT, [40_000, 1]));
        expectDrawn(s, 2);
      },
      'late-base': (s) => {
        clearTo(s, BACK);
        for (const at of [1, 2]) compile(s, 10 * at, () => s.call(...column(at)));
        compile(s, 1, () => s.call('callLists', 1, 'UNSIGNED_BYTE', bytes(10)));
        s.callAll([
          ['listBase', 10],
          ['callList', 1],
        ]);
        expectDrawn(s, 2);
      },
    }),
    ...clause(
      'lists/depth',
      'Lists can call one another 64 deep, and one that calls itself ends.',
      {
        chain: (s) => {
          clearTo(s, BACK);
          compile(s, 64, () => s.call(...column(5)));
          for (let list = 1; list < 64; list++)
            compile(s, list, () => s.call('callList', list + 1));
          s.call('callList', 1);
          expectDrawn(s, 5);
        },
        recursion: (s) => {
          clearTo(s, BACK);
          compile(s, 1, () => s.callAll([column(4), ['callList', 1]]));
          s.call('callList', 1);
          expectDrawn(s, 4);
        },
      },
    ),
    ...clause(
      'lists/flushing',
      'flush and finish change nothing, and act at once while a list is made.',
      (s) => {
        clearTo(s, BACK);
        compile(s, 1, () => s.callAll([column(2), ['flush'], ['finish']]), 'COMPILE_AND_EXECUTE');
        // Were they in the list, they would now be refused.
        compile(s, 2, () => s.callAll([['flush'], ['finish']]));
        primitive(s, 'POINTS', ['callList', 2]);
        expectDrawn(s, 2);
      },
    ),
    ...clause('lists/replaced', 'A list keeps its old commands until endList.', (s) => {
      clearTo(s, BACK);
      compile(s, 1, () => s.call(...column(0)));
      compile(s, 1, () => s.call('callList', 1), 'COMPILE_AND_EXECUTE');
      expectDrawn(s, 0);
      clearTo(s, BACK);
      compile(s, 1, () => s.call(...column(3)));
      s.call('callList', 1);
      expectDrawn(s, 3);
    }),
  ];
}

/** Each draws the second column from arrays that hold the first three. */
const ARRAY_DRAWS: Readonly<Record<string, Call[]>> = {
  'draw-arrays': [['drawArrays', 'QUADS', 4, 4]],
  'draw-elements': [['drawElements', 'QUADS', 4, 'UNSIGNED_BYTE', bytes(4, 5, 6, 7)]],
  'array-element': [
    ['begin', 'QUADS'],
    ...[4, 5, 6, 7].map((at): Call => ['arrayElement', at]),
    ['end'],
  ],
};

function contents(): Draft[] {
  return [
    ...clause(
      'lists/arrays',
      'A list takes the values of vertex arrays when it is compiled.',
      forRows(ARRAY_DRAWS, (s, calls) => {
        clearTo(s, BACK);
        s.call('vertexPointer', 2, 'FLOAT', 0, floats(...columnCorners(3)));
        s.call('enableClientState', 'VERTEX_ARRAY');
        compile(s, 1, () => s.callAll(calls));
        s.call('vertexPointer', 2, 'FLOAT', 0, floats(...sequence(24, () => 0)));
        expectDrawn(s);
        s.call('callList', 1);
        expectDrawn(s, 1);
      }),
    ),
    ...clause(
      'lists/vertices',
      'A list may hold any part of a primitive, and shares current values.',
      {
        parts: (s) => {
          const [first, ...others] = box(0, 0, 1, 8).map(([x, y]) => vertexAt(x, y));
          clearTo(s, BACK);
          compile(s, 1, () => s.call('begin', 'QUADS'));
          compile(s, 2, () => s.callAll(others.slice(0, 2)));
          s.callAll([['callList', 1], first, ['callList', 2], others[2], ['end']]);
          expectDrawn(s, 0);
        },
        'current-color': (s) => {
          compile(s, 1, () => {
            s.call(...column(0));
            primitive(s, 'POINTS', ['vertex2f', toDevice(7.5), 0], ['color4f', ...FRONT]);
          });
          s.callAll([['color4f', ...BACK], ['callList', 1], column(1)]);
          expectColumns(s, [BACK, FRONT]);
        },
        clear: (s) => {
          clearTo(s, BACK);
          compile(s, 1, () => clearTo(s, FRONT));
          s.expectWindow(() => BACK);
          s.call('callList', 1);
          s.expectWindow(() => FRONT);
        },
      },
    ),
  ];
}

/** A command that makes names, one that puts a name to use, and one that asks about it. */
const OBJECTS: Readonly<Record<string, readonly [string, (name: number) => Call[], string]>> = {
  textures: ['genTextures', (name) => [['bindTexture', 'TEXTURE_2D', name]], 'isTexture'],
  buffers: ['genBuffers', (name) => [['bindBuffer', 'ARRAY_BUFFER', name]], 'isBuffer'],
  queries: [
    'genQueries',
    (name) => [
      ['beginQuery', 'SAMPLES_PASSED', name],
      ['endQuery', 'SAMPLES_PASSED'],
    ],
    'isQuery',
  ],
};

function naming(): Draft[] {
  const taken = [1, 2, 4];
  const generate = (s: Script, command: string, count: number): void =>
    s.call(command, count, {
      out: 'Uint32Array',
      fill: 0,
      expect: sequence(count, () => null),
      tolerance: 0,
      fresh: taken,
    });
  const expectUsed = (s: Script, ask: string, used: readonly number[]): void => {
    for (const name of sequence(8, (at) => at))
      s.call(ask, name, { returns: [used.includes(name)] });
  };
  return [
    ...clause('names/generated', 'New names are not 0, not in use, and never given twice.', {
      ...forRows(OBJECTS, (s, [command, use]) => {
        s.callAll(taken.flatMap(use));
        generate(s, command, 3);
        generate(s, command, 2);
        s.call(command, 0, { out: 'Uint32Array', fill: 90, expect: [90], tolerance: 0 });
      }),
      lists: (s) => {
        for (const name of taken) compile(s, name, () => undefined);
        for (const count of [3, 2]) s.call('genLists', count, { fresh: taken, count });
        s.call('genLists', 0, { returns: [0] });
      },
    }),
    ...clause(
      'names/unused',
      'A new name has no object until it is used; a new list is there, and empty.',
      {
        ...forRows(OBJECTS, (s, [command, , ask]) => {
          s.call(command, 1, {
            out: 'Uint32Array',
            fill: 0,
            expect: [null],
            tolerance: 0,
            fresh: [],
          });
          s.call(ask, { generated: 0 }, { returns: [false] });
        }),
        lists: (s) => {
          s.call('genLists', 3, { fresh: [], count: 3 });
          for (const generated of [0, 2]) s.call('isList', { generated }, { returns: [true] });
        },
      },
    ),
    ...clause(
      'names/deleted',
      'Deleting frees the names that are given, and passes over unused ones.',
      {
        ...forRows(OBJECTS, (s, [command, use, ask]) => {
          s.callAll([1, 2, 3, 5, 6].flatMap(use));
          expectUsed(s, ask, [1, 2, 3, 5, 6]);
          s.call(command.replace('gen', 'delete'), 4, names(2, 0, 7, 5, 6));
          expectUsed(s, ask, [1, 3, 6]);
        }),
        lists: (s) => {
          for (const name of [1, 2, 3, 5, 6]) compile(s, name, () => s.call(...column(name)));
          s.call('deleteLists', 2, 4);
          expectUsed(s, 'isList', [1, 6]);
          clearTo(s, BACK);
          s.callAll([
            ['callList', 1],
            ['callList', 3],
          ]);
          expectDrawn(s, 1);
        },
      },
    ),
  ];
}

function restoring(): Draft[] {
  const spoilers: Readonly<Record<string, Call[]>> = {
    CURRENT_BIT: [['color4f', ...FRONT]],
    COLOR_BUFFER_BIT: [['colorMask', false, true, false, true]],
    ENABLE_BIT: [['enable', 'LIGHTING']],
    POLYGON_BIT: [['polygonMode', 'FRONT', 'POINT']],
    POLYGON_STIPPLE_BIT: [['polygonStipple', bytes(...sequence(128, () => 0))]],
    SCISSOR_BIT: [
      ['scissor', 0, 0, 1, 1],
      ['enable', 'SCISSOR_TEST'],
    ],
    VIEWPORT_BIT: [['viewport', 0, 0, 1, 1]],
    ALL_ATTRIB_BITS: [
      ['color4f', ...FRONT],
      ['viewport', 0, 0, 1, 1],
      ['enable', 'LIGHTING'],
    ],
  };
  return [
    ...clause(
      'attributes/drawing',
      'Drawing after a pop obeys the restored state, however deep the stack was.',
      forEach(Object.keys(spoilers), (s, group) => {
        clearTo(s, BACK);
        if (group === 'POLYGON_STIPPLE_BIT') s.call('enable', 'POLYGON_STIPPLE');
        s.inVain(
          ['pushAttrib', group],
          ...spoilers[group],
          ['pushAttrib', group],
          column(0),
          ['popAttrib'],
          ['popAttrib'],
        );
        s.call(...COVER);
        s.expectWindow(() => WHITE);
      }),
    ),
    ...clause(
      'attributes/depth',
      'Each stack holds as many entries as the state tables ask, and gives them back in turn.',
      forRows(
        {
          server: [['pushAttrib', 'LINE_BIT'], ['lineWidth'], 'LINE_WIDTH', 16],
          client: [
            ['pushClientAttrib', 'CLIENT_PIXEL_STORE_BIT'],
            ['pixelStorei', 'PACK_SKIP_ROWS'],
            'PACK_SKIP_ROWS',
            16,
          ],
        } as const,
        (s, [push, set, variable, depth]) => {
          for (let at = 1; at <= depth; at++) s.inVain([...set, at], push);
          for (let at = depth; at > 0; at--) {
            s.call(push[0].replace('push', 'pop'));
            s.expectQuery(['getIntegerv', variable], [at]);
          }
        },
      ),
    ),
  ];
}

export function displayListCases(): Draft[] {
  return [...calling(), ...contents(), ...naming(), ...restoring()];
}

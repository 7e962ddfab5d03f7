import type { Call, Draft } from '../case';
import { type Body, clause, forEach, forRows, IMAGING } from '../clause';
import { bytes, floats } from '../inputs';
import {
  BASE_FORMAT_NAMES,
  channelsOf,
  COLOR_FORMATS,
  PLAIN_TYPES,
  SIZED_FORMATS,
} from '../model/formats';
import { expectedContents } from '../model/stored';
import type { Script } from '../script';
import {
  COLOR_TABLES,
  colorMaps,
  colorTable,
  overdrive,
  scaleAndBias,
  SCATTERED,
} from '../settings';
import { UNTOUCHED } from './read-errors';
import { drawn } from '../put';

const TABLE = 'COLOR_TABLE';
const PROXY = 'PROXY_COLOR_TABLE';

function expectTable(s: Script, target = TABLE, format = 'RGBA', type = 'UNSIGNED_BYTE'): void {
  s.call(
    'getColorTable',
    target,
    format,
    type,
    expectedContents(s.model.state, target, format, type),
  );
}

function expectWidth(s: Script, target: string, width: number): void {
  s.expectQuery(['getColorTableParameteriv', target, 'COLOR_TABLE_WIDTH'], [width]);
}

function load(s: Script, format: string, type: string): void {
  s.call(
    'colorTable',
    TABLE,
    'RGBA',
    4,
    format,
    type,
    s.image({ width: 4, height: 1, format, type }),
  );
}

function ownScaleAndBias(s: Script, target = TABLE): void {
  s.call('colorTableParameterfv', target, 'COLOR_TABLE_SCALE', floats(0.5, 2, -1, 0.8));
  s.call('colorTableParameterfv', target, 'COLOR_TABLE_BIAS', floats(0.25, -0.5, 1, 0.1));
}

/** The four commands that write entries, for a table that is already 8 wide. */
const WRITERS: Readonly<Record<string, Body>> = {
  table: (s) => load(s, 'RGBA', 'UNSIGNED_BYTE'),
  'sub-table': (s) =>
    s.call(
      'colorSubTable',
      TABLE,
      2,
      3,
      'RGB',
      'FLOAT',
      s.image({ width: 3, height: 1, format: 'RGB', type: 'FLOAT' }),
    ),
  copy: (s) => s.call('copyColorTable', TABLE, 'RGBA', 3, 5, 4),
  'copy-sub-table': (s) => s.call('copyColorSubTable', TABLE, 5, 1, 6, 3),
};

function written(setUp: Body): Record<string, Body> {
  return forRows(WRITERS, (s, write) => {
    s.paint('color');
    colorTable(s);
    setUp(s);
    write(s);
    expectTable(s);
  });
}

function lookUps(): Draft[] {
  return [
    ...clause(
      'table/look-up',
      'An enabled table replaces each clamped component by its nearest entry.',
      {
        ...forEach(COLOR_TABLES, (s, target) => drawn(() => colorTable(s, target))(s)),
        clamped: drawn((s) => {
          overdrive(s);
          colorTable(s);
        }),
        'one-entry': drawn((s) => colorTable(s, TABLE, 'RGBA', 1)),
      },
      IMAGING,
    ),
    ...clause(
      'table/inactive',
      'A table that is disabled, or has no entries, changes nothing.',
      {
        disabled: drawn((s) => {
          colorTable(s);
          s.call('disable', TABLE);
        }),
        empty: drawn((s) => s.call('enable', TABLE)),
      },
      IMAGING,
    ),
    ...clause(
      'table/internal-formats',
      'A table replaces only the components that its base format has.',
      {
        ...forEach(BASE_FORMAT_NAMES, (s, base) => {
          drawn(() => colorTable(s, TABLE, base))(s);
          expectTable(s);
        }),
        sized: (s) => {
          for (const format of SIZED_FORMATS) {
            // Entries of 0 and 1 are the same at every resolution.
            s.call(
              'colorTable',
              TABLE,
              format,
              2,
              'RGBA',
              'UNSIGNED_BYTE',
              bytes(255, 0, 255, 0, 0, 255, 255, 255),
            );
            s.expectConstant(['getColorTableParameteriv', TABLE, 'COLOR_TABLE_FORMAT'], format);
            expectTable(s);
          }
        },
      },
      IMAGING,
    ),
  ];
}

function contents(): Draft[] {
  return [
    ...clause(
      'table/sources',
      'Entries come from memory in any colour format and type, or from the read buffer.',
      {
        ...written(() => undefined),
        'formats-and-types': (s) => {
          const pairs = [
            ...COLOR_FORMATS.map((format) => [format, 'UNSIGNED_BYTE']),
            ...[...PLAIN_TYPES, 'UNSIGNED_SHORT_5_5_5_1'].map((type) => ['RGBA', type]),
          ];
          for (const [format, type] of pairs) {
            load(s, format, type);
            expectTable(s);
          }
        },
      },
      IMAGING,
    ),
    ...clause(
      'table/scale-bias',
      "New entries are scaled, biased and clamped by the table's own parameters.",
      {
        ...written(ownScaleAndBias),
        'not-old-entries': (s) => {
          colorTable(s);
          ownScaleAndBias(s);
          expectTable(s);
        },
        'each-its-own': (s) => {
          ownScaleAndBias(s, COLOR_TABLES[1]);
          for (const target of COLOR_TABLES) colorTable(s, target);
          for (const target of COLOR_TABLES) expectTable(s, target);
        },
      },
      IMAGING,
    ),
    ...clause(
      'table/no-transfer',
      'Entries go in and come out by the store modes, with no pixel transfer.',
      written((s) => {
        scaleAndBias(s);
        colorMaps(s);
        s.store('UNPACK', { SKIP_PIXELS: 2, SWAP_BYTES: 1 });
        s.store('PACK', { SKIP_PIXELS: SCATTERED.SKIP_PIXELS });
      }),
      IMAGING,
    ),
    ...clause(
      'table/queries',
      "A table's entries, width, format, scale and bias can be queried.",
      {
        ...forEach(COLOR_TABLES, (s, target) => {
          s.expectEnabled(target, false);
          expectWidth(s, target, 0);
          s.expectConstant(['getColorTableParameteriv', target, 'COLOR_TABLE_FORMAT'], 'RGBA');
          s.expectQuery(['getColorTableParameterfv', target, 'COLOR_TABLE_SCALE'], [1, 1, 1, 1]);
          s.expectQuery(['getColorTableParameterfv', target, 'COLOR_TABLE_BIAS'], [0, 0, 0, 0]);
          colorTable(s, target);
          ownScaleAndBias(s, target);
          s.expectEnabled(target, true);
          s.expectQuery(['getBooleanv', target], [1]);
          expectWidth(s, target, 8);
          s.expectQuery(
            ['getColorTableParameterfv', target, 'COLOR_TABLE_BIAS'],
            [0.25, -0.5, 1, 0.1],
          );
          s.call('colorTableParameteriv', target, 'COLOR_TABLE_SCALE', {
            array: 'Int32Array',
            data: [2, -3, 0, 1],
          });
          s.expectQuery(['getColorTableParameteriv', target, 'COLOR_TABLE_SCALE'], [2, -3, 0, 1]);
        }),
        entries: (s) => {
          colorTable(s);
          for (const format of ['GREEN', 'ALPHA', 'BGR']) expectTable(s, TABLE, format);
          for (const type of PLAIN_TYPES) expectTable(s, TABLE, 'RGBA', type);
        },
        'absent-sizes': (s) => {
          for (const base of ['ALPHA', 'RGB']) {
            colorTable(s, TABLE, base);
            const absent = ['RED', 'GREEN', 'BLUE', 'ALPHA'].filter(
              (_, at) => channelsOf(base)[at] === undefined,
            );
            for (const name of [...absent, 'LUMINANCE', 'INTENSITY'])
              s.expectQuery(['getColorTableParameteriv', TABLE, `COLOR_TABLE_${name}_SIZE`], [0]);
          }
        },
      },
      IMAGING,
    ),
    ...clause(
      'table/proxy',
      'A proxy tells whether a table would fit, raises no error, and leaves the table alone.',
      forEach(COLOR_TABLES, (s, target) => {
        const proxy = `PROXY_${target}`;
        s.inVain(['colorTable', proxy, 'RGB', 32, 'RGB', 'UNSIGNED_BYTE', null]);
        expectWidth(s, proxy, 32);
        s.expectConstant(['getColorTableParameteriv', proxy, 'COLOR_TABLE_FORMAT'], 'RGB');
        expectWidth(s, target, 0);
        s.refuses(['colorTable', proxy, 'RGB', 2 ** 30, 'RGB', 'UNSIGNED_BYTE', null], 'NO_ERROR');
        expectWidth(s, proxy, 0);
        s.expectQuery(['getColorTableParameteriv', proxy, 'COLOR_TABLE_RED_SIZE'], [0]);
      }),
      IMAGING,
    ),
  ];
}

const DATA = bytes(...new Array<number>(64).fill(7));

const REFUSALS: Readonly<Record<string, readonly Call[]>> = {
  INVALID_ENUM: [
    ['colorTable', 'TEXTURE_2D', 'RGBA', 4, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['colorTable', TABLE, 'DEPTH_COMPONENT', 4, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['colorTable', TABLE, 'RGBA', 4, 'COLOR_INDEX', 'UNSIGNED_BYTE', DATA],
    ['colorTable', TABLE, 'RGBA', 4, 'RGBA', 'BITMAP', DATA],
    ['colorSubTable', PROXY, 0, 4, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['copyColorTable', PROXY, 'RGBA', 0, 0, 4],
    ['colorTableParameterfv', PROXY, 'COLOR_TABLE_SCALE', floats(0, 0, 0, 0)],
    ['colorTableParameterfv', TABLE, 'COLOR_TABLE_WIDTH', floats(0, 0, 0, 0)],
    ['getColorTable', PROXY, 'RGBA', 'UNSIGNED_BYTE', UNTOUCHED],
    ['getColorTable', TABLE, 'DEPTH_COMPONENT', 'UNSIGNED_BYTE', UNTOUCHED],
  ],
  INVALID_VALUE: [
    ['colorTable', TABLE, 'RGBA', 3, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['colorTable', TABLE, 'RGBA', -4, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['colorSubTable', TABLE, 6, 3, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['colorSubTable', TABLE, -1, 3, 'RGBA', 'UNSIGNED_BYTE', DATA],
    ['copyColorTable', TABLE, 'RGBA', 0, 0, 6],
    ['copyColorSubTable', TABLE, 7, 0, 0, 2],
  ],
  INVALID_OPERATION: [['colorTable', TABLE, 'RGBA', 4, 'RGBA', 'UNSIGNED_SHORT_5_6_5', DATA]],
  TABLE_TOO_LARGE: [['copyColorTable', TABLE, 'RGBA', 0, 0, 2 ** 30]],
};

export function colorTableCases(): Draft[] {
  return [
    ...lookUps(),
    ...contents(),
    ...clause(
      'table/errors',
      'A bad target, format, type or width raises its error, and the table stays as it was.',
      forEach(Object.keys(REFUSALS), (s, error) => {
        colorTable(s);
        for (const call of REFUSALS[error]) s.refuses(call, error);
        expectTable(s);
      }),
      IMAGING,
    ),
  ];
}

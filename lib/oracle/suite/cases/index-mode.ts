import type { ArrayName, Call, Case } from '../case';
import { type Body, clause, forEach, forRows, INDEX_MODE } from '../clause';
import { bytes, floats } from '../inputs';
import { FOG_FACTORS, LOGIC_OPS } from '../model/fragments';
import { INDEX_OPERATIONS, TESTS } from '../operations';
import type { Script } from '../script';
import { indexMap, palette, SHIFTS } from '../settings';
import { PLAIN_TYPES } from '../model/formats';
import { box, COVER, coverAt } from '../shapes';
import { arbitraryBits, isSet } from './bitmaps';
import { coverInFog } from './fragments';
import { indexLightingCases } from './lighting';
import { compile, pushed } from './lists';
import { type Ink, primitiveCases } from './primitives';
import { copy, draw, start, under } from '../put';

const CLEARED = 0xa6;
const DRAWN = 0x6c;

function clearToIndex(s: Script, index = CLEARED): void {
  s.callAll([
    ['clearIndex', index],
    ['clear', 'COLOR_BUFFER_BIT'],
  ]);
}

function expectAll(s: Script, index: number): void {
  s.expectWindow(() => [index], 0);
}

/** A case that clears, makes `calls`, covers the window with `DRAWN`, and expects `index`. */
function covered(index: number, ...calls: Call[]): Body {
  return (s) => {
    clearToIndex(s);
    s.callAll([['indexi', DRAWN], ...calls, COVER]);
    expectAll(s, index);
  };
}

const INK: Ink = {
  clear: clearToIndex,
  background: [CLEARED],
  at: (place) => [Math.round(30 + 200 * place)],
  command: 'indexf',
  slack: 0,
};

const ARRAYS: Readonly<Record<string, readonly [ArrayName, string]>> = {
  ub: ['Uint8Array', 'UNSIGNED_BYTE'],
  s: ['Int16Array', 'SHORT'],
  i: ['Int32Array', 'INT'],
  f: ['Float32Array', 'FLOAT'],
  d: ['Float64Array', 'DOUBLE'],
};

function state(): Case[] {
  return [
    ...clause(
      'index/queries',
      'An index context has index bits and no colour bits, and its index state reads back.',
      {
        initial: (s) => {
          const initial = {
            RGBA_MODE: 0,
            INDEX_BITS: 8,
            RED_BITS: 0,
            ALPHA_BITS: 0,
            CURRENT_INDEX: 1,
            CURRENT_RASTER_INDEX: 1,
            INDEX_CLEAR_VALUE: 0,
          };
          for (const [name, value] of Object.entries(initial))
            s.expectQuery(['getIntegerv', name], [value]);
          s.expectEnabled('INDEX_LOGIC_OP', false);
        },
        set: (s) => {
          s.callAll([
            ['indexf', 12],
            ['rasterPos2f', 0, 0],
            ['indexf', 300.5],
            ['clearIndex', 7],
            ['indexMask', 0x35],
            ['color4f', 0.25, 0.5, 0.75, 0],
          ]);
          const set = {
            CURRENT_INDEX: 300.5,
            CURRENT_RASTER_INDEX: 12,
            INDEX_CLEAR_VALUE: 7,
            INDEX_WRITEMASK: 0x35,
          };
          for (const [name, value] of Object.entries(set))
            s.expectQuery(['getFloatv', name], [value]);
          s.expectQuery(['getFloatv', 'CURRENT_COLOR'], [0.25, 0.5, 0.75, 0]);
        },
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/clear',
      'A clear writes the low bits of the clear index, within the scissor and the index mask.',
      {
        plain: (s) => {
          clearToIndex(s, 0x300 + DRAWN);
          expectAll(s, DRAWN);
        },
        'mask-and-scissor': (s) => {
          clearToIndex(s);
          s.callAll([
            ['indexMask', 0x0f],
            ['scissor', 0, 0, 3, 8],
            ['enable', 'SCISSOR_TEST'],
          ]);
          clearToIndex(s, DRAWN);
          s.expectWindow((x) => [x < 3 ? 0xac : CLEARED], 0);
        },
        'masked-with-other-buffers': (s) => {
          clearToIndex(s);
          s.callAll([
            ['indexMask', 0xf0],
            ['clearDepth', 0.25],
            ['clearIndex', DRAWN],
            ['clear', 0x4100],
          ]);
          expectAll(s, 0x66);
          s.expectWindow(() => [0.25], 0.025, 'depth');
        },
        'no-other-operation': (s) => {
          clearToIndex(s);
          s.callAll([
            ['indexMask', 0xf0],
            ['logicOp', 'SET'],
            ['enable', 'INDEX_LOGIC_OP'],
            ['depthFunc', 'NEVER'],
            ['enable', 'DEPTH_TEST'],
          ]);
          clearToIndex(s, DRAWN);
          expectAll(s, 0x66);
        },
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/current',
      'Each index command sets the current index, of which the buffer keeps the low bits.',
      {
        ...forEach(Object.keys(ARRAYS), (s, suffix) => {
          covered(201, [`index${suffix}`, 201])(s);
          covered(57, [`index${suffix}v`, { array: ARRAYS[suffix][0], data: [57] }])(s);
        }),
        wrapped: covered(0x34, ['indexi', 0x234]),
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/arrays',
      'The index array gives each vertex its index, in any of its types.',
      forRows(ARRAYS, (s, [array, type]) => {
        s.callAll([
          ['vertexPointer', 2, 'FLOAT', 0, floats(...box(-1, -1, 1, 1).flat())],
          ['enableClientState', 'VERTEX_ARRAY'],
        ]);
        s.callAll([
          ['indexPointer', type, 0, { array, data: [40, 200, 200, 40] }],
          ['enableClientState', 'INDEX_ARRAY'],
        ]);
        if (type === 'SHORT')
          s.call('drawElements', 'QUADS', 4, 'UNSIGNED_BYTE', bytes(1, 2, 3, 0));
        else s.call('drawArrays', 'QUADS', 0, 4);
        s.expectWindow((x) => [50 + 20 * x]);
      }),
      INDEX_MODE,
    ),
    ...clause(
      'index/attributes',
      'CURRENT_BIT saves the current index; COLOR_BUFFER_BIT the mask, clear index and logic op.',
      {
        current: (s) => {
          s.call('indexi', DRAWN);
          pushed(s, 'CURRENT_BIT', [['indexi', 3]]);
          s.call(...COVER);
          expectAll(s, DRAWN);
        },
        'color-buffer': (s) => {
          s.call('clearIndex', CLEARED);
          pushed(s, 'COLOR_BUFFER_BIT', [
            ['clearIndex', 3],
            ['indexMask', 1],
            ['logicOp', 'SET'],
            ['enable', 'INDEX_LOGIC_OP'],
          ]);
          s.call('clear', 'COLOR_BUFFER_BIT');
          expectAll(s, CLEARED);
          covered(DRAWN)(s);
        },
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/lists',
      'A list holds indices and index state, and applies them when it runs.',
      (s) => {
        clearToIndex(s);
        compile(s, 1, () => s.callAll([['indexMask', 0x0f], ['indexi', DRAWN], COVER]));
        expectAll(s, CLEARED);
        s.expectQuery(['getIntegerv', 'CURRENT_INDEX'], [1]);
        s.call('callList', 1);
        expectAll(s, 0xac);
        s.expectQuery(['getIntegerv', 'CURRENT_INDEX'], [DRAWN]);
      },
      INDEX_MODE,
    ),
  ];
}

function fragments(): Case[] {
  return [
    ...clause(
      'index/bitmap',
      'A bitmap writes the raster index.',
      (s) => {
        clearToIndex(s);
        s.call('indexi', DRAWN);
        s.moveTo(0.25, 0.25);
        const [input, bits] = arbitraryBits(s, 8, 6);
        s.callAll([
          ['indexi', 3],
          ['bitmap', 8, 6, 0, 0, 0, 0, input],
        ]);
        s.expectWindow((x, y) => [isSet(bits, x, y) ? DRAWN : CLEARED], 0);
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/mask',
      'The index mask guards each bit of the buffer from primitives.',
      covered((DRAWN & 0x5a) | (CLEARED & ~0x5a), ['indexMask', 0x5a]),
      INDEX_MODE,
    ),
    ...clause(
      'index/logic-op',
      'INDEX_LOGIC_OP combines the bits of the incoming and the stored index, before the mask.',
      forEach(Object.keys(LOGIC_OPS), (s, name) => {
        const result = LOGIC_OPS[name](DRAWN, CLEARED) & 255;
        covered(result, ['logicOp', name], ['enable', 'INDEX_LOGIC_OP'])(s);
        covered((result & 0xf0) | (CLEARED & 0x0f), ['indexMask', 0xf0])(s);
      }),
      INDEX_MODE,
    ),
    ...clause(
      'index/fog',
      'Fog adds FOG_INDEX times one minus the fog factor to the index.',
      forEach(Object.keys(FOG_FACTORS), (s, mode) => {
        s.callAll([
          ['fogf', 'FOG_INDEX', 150],
          ['indexi', 40],
        ]);
        const factor = coverInFog(s, mode);
        s.expectWindow(() => [40 + (1 - factor) * 150]);
      }),
      INDEX_MODE,
    ),
    ...clause(
      'index/depth-and-stencil',
      'The depth and stencil tests act on index primitives, masked or not.',
      forRows({ plain: 0xff, masked: 0x0f }, (s, mask) => {
        clearToIndex(s);
        s.callAll([
          ['clearDepth', 0.5],
          ['clear', 'DEPTH_BUFFER_BIT'],
          ['clear', 'STENCIL_BUFFER_BIT'],
          ['indexMask', mask],
        ]);
        s.callAll([
          ['enable', 'DEPTH_TEST'],
          ['enable', 'STENCIL_TEST'],
          ['stencilOp', 'KEEP', 'INCR', 'INVERT'],
          ['indexi', DRAWN],
        ]);
        coverAt(s, -0.5);
        s.call('indexi', 3);
        coverAt(s, -0.25);
        expectAll(s, (DRAWN & mask) | (CLEARED & ~mask));
        s.expectWindow(() => [0.25], 0.025, 'depth');
        s.expectWindow(() => [255], 0, 'stencil');
      }),
      INDEX_MODE,
    ),
    ...clause(
      'index/rgba-state',
      'Blending, the alpha test, the colour mask, the colour logic op and colours have no effect.',
      {
        blend: covered(DRAWN, ['blendFunc', 'ZERO', 'ZERO'], ['enable', 'BLEND']),
        'alpha-test': covered(DRAWN, ['alphaFunc', 'NEVER', 0], ['enable', 'ALPHA_TEST']),
        'color-mask': covered(DRAWN, ['colorMask', false, false, false, false]),
        'color-logic-op': covered(DRAWN, ['logicOp', 'SET'], ['enable', 'COLOR_LOGIC_OP']),
        color: covered(
          DRAWN,
          ['color4f', 0.1, 0.2, 0.3, 0.4],
          ['secondaryColor3f', 1, 1, 1],
          ['enable', 'COLOR_SUM'],
        ),
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/pixel-operations',
      'Copied and drawn indices pass fog, the tests, the logic op and the index mask.',
      Object.fromEntries(
        Object.entries({ copy, draw }).flatMap(([how, put]) =>
          Object.entries({ ...TESTS, ...INDEX_OPERATIONS }).map(([name, effect]) => [
            `${how}-${name}`,
            under(put, 'color', effect),
          ]),
        ),
      ),
      INDEX_MODE,
    ),
    ...clause(
      'index/draw-types',
      'Indices of each type, BITMAP too, are drawn without the I_TO colour maps.',
      forEach([...PLAIN_TYPES, 'BITMAP'], (s, type) => {
        start(s, 'color');
        palette(s);
        if (type === 'BITMAP') indexMap(s);
        else s.transfer(SHIFTS['negative-offset']);
        s.draw(4, 3, 'COLOR_INDEX', type);
        s.check('color');
      }),
      INDEX_MODE,
    ),
    ...clause(
      'index/errors',
      'Drawing colours, or using the accumulation buffer, is INVALID_OPERATION.',
      (s) => {
        clearToIndex(s);
        for (const format of ['RGBA', 'LUMINANCE'])
          s.refuses(
            ['drawPixels', 1, 1, format, 'UNSIGNED_BYTE', bytes(1, 2, 3, 4)],
            'INVALID_OPERATION',
          );
        s.refuses(['accum', 'RETURN', 1], 'INVALID_OPERATION');
        expectAll(s, CLEARED);
      },
      INDEX_MODE,
    ),
    ...clause(
      'index/in-rgba-mode',
      'In RGBA mode the index state is kept, and has no effect.',
      (s) => {
        s.callAll([
          ['indexi', 9],
          ['indexMask', 0],
          ['logicOp', 'CLEAR'],
          ['enable', 'INDEX_LOGIC_OP'],
          COVER,
        ]);
        s.expectWindow(() => [1, 1, 1, 1]);
        s.expectQuery(['getIntegerv', 'CURRENT_INDEX'], [9]);
      },
    ),
  ];
}

export function indexModeCases(): Case[] {
  return [
    ...state(),
    ...primitiveCases('index', INK, INDEX_MODE),
    ...indexLightingCases(),
    ...fragments(),
  ];
}

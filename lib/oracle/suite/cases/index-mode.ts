import type { Call, Draft } from '../case';
import { clause, forEach, forRows, INDEX_MODE } from '../clause';
import { bytes } from '../inputs';
import { FOG_FACTORS, LOGIC_OPS } from '../model/fragments';
import { INDEX_OPERATIONS, TESTS } from '../operations';
import { indexMap, palette, SHIFTS } from '../settings';
import { PLAIN_TYPES } from '../model/formats';
import { box, COVER, coverAt, primitive } from '../shapes';
import { arbitraryBits, isSet } from './bitmaps';
import { coverInFog } from './fragments';
import { indexVertexCases } from './index-vertices';
import { indexLightingCases } from './lighting';
import { CLEARED, clearToIndex, covered, DRAWN, expectAll, indexStateCases } from './index-state';
import { type Ink, primitiveCases } from './primitives';
import { copy, draw, start, under } from '../put';

const INK: Ink = {
  clear: clearToIndex,
  background: [CLEARED],
  at: (place) => [Math.round(30 + 200 * place)],
  command: 'indexf',
  slack: 0,
};

function fragments(): Draft[] {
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
      'index/stored-index',
      'The logic op and the mask see what each buffer holds, even from earlier in the same primitive.',
      {
        'front-and-back': (s) => {
          s.needs({ doubleBuffer: true });
          const stored = { FRONT: CLEARED, BACK: 0x19 };
          for (const [name, index] of Object.entries(stored)) {
            s.call('drawBuffer', name);
            clearToIndex(s, index);
          }
          s.callAll([
            ['drawBuffer', 'FRONT_AND_BACK'],
            ['logicOp', 'XOR'],
            ['enable', 'INDEX_LOGIC_OP'],
            ['indexi', DRAWN],
            COVER,
          ]);
          s.call('indexMask', 0x0f);
          clearToIndex(s, 5);
          for (const [name, index] of Object.entries(stored)) {
            s.call('readBuffer', name);
            expectAll(s, ((index ^ DRAWN) & 0xf0) | 5);
          }
        },
        overlapping: (s) => {
          clearToIndex(s);
          s.callAll([
            ['logicOp', 'XOR'],
            ['enable', 'INDEX_LOGIC_OP'],
          ]);
          const square = box(-1, -1, 1, 1).map((corner): Call => ['vertex2f', ...corner]);
          primitive(s, 'QUADS', ['indexi', DRAWN], ...square, ['indexi', 0x19], ...square);
          expectAll(s, CLEARED ^ DRAWN ^ 0x19);
        },
      },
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
      'index/fog-wrap',
      'A fogged index that no longer fits keeps its low bits.',
      (s) => {
        s.callAll([
          ['fogf', 'FOG_INDEX', 160],
          ['indexi', 200],
        ]);
        const factor = coverInFog(s, 'LINEAR');
        s.expectWindow(() => [200 + (1 - factor) * 160 - 256]);
      },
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

export function indexModeCases(): Draft[] {
  return [
    ...indexStateCases(),
    ...primitiveCases('index', INK, INDEX_MODE),
    ...indexVertexCases(),
    ...indexLightingCases(),
    ...fragments(),
  ];
}

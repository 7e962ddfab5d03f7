import type { Call, Draft } from '../case';
import { type Body, clause, forEach, INDEX_MODE } from '../clause';
import type { Script } from '../script';
import { COVER } from '../shapes';
import { compile, pushed } from './lists';

export const CLEARED = 0xa6;
export const DRAWN = 0x6c;

export function clearToIndex(s: Script, index = CLEARED): void {
  s.callAll([
    ['clearIndex', index],
    ['clear', 'COLOR_BUFFER_BIT'],
  ]);
}

export function expectAll(s: Script, index: number): void {
  s.expectWindow(() => [index], 0);
}

/** A case that clears, makes `calls`, covers the window with `DRAWN`, and expects `index`. */
export function covered(index: number, ...calls: Call[]): Body {
  return (s) => {
    clearToIndex(s);
    s.callAll([['indexi', DRAWN], ...calls, COVER]);
    expectAll(s, index);
  };
}

export function indexStateCases(): Draft[] {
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
      'index/raster-index',
      'rasterPos and windowPos take the current index; CURRENT_BIT saves it, and a list sets it when run.',
      forEach(['rasterPos2f', 'windowPos2f'], (s, command) => {
        compile(s, 1, () => s.call(command, 0, 0));
        s.callAll([
          ['indexi', DRAWN],
          ['callList', 1],
        ]);
        pushed(s, 'CURRENT_BIT', [
          ['indexi', 3],
          [command, 0, 0],
        ]);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_INDEX'], [DRAWN]);
      }),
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

import type { Draft } from '../case';
import { clause, forEach, forRows } from '../clause';
import { bytes } from '../inputs';
import { type Group, sequence } from '../model/picture';
import type { Script } from '../script';
import { pushed } from './lists';

export const FRONT: Group = [1, 0.2, 0, 0.6];
export const BACK: Group = [0, 0.4, 1, 0.8];

export function clearTo(s: Script, color: Group): void {
  s.call('clearColor', ...color);
  s.call('clear', 'COLOR_BUFFER_BIT');
}

export function clearFrontAndBack(s: Script): void {
  s.needs({ doubleBuffer: true });
  s.call('drawBuffer', 'FRONT');
  clearTo(s, FRONT);
  s.call('drawBuffer', 'BACK');
  clearTo(s, BACK);
}

/** Expects `color` in the lower left 3×2 pixels of the `changed` buffers, and no other change. */
export function expectFrontAndBack(s: Script, changed: readonly string[], color: Group): void {
  for (const [name, cleared] of Object.entries({ FRONT, BACK })) {
    s.call('readBuffer', name);
    s.expectWindow((x, y) => (changed.includes(name) && x < 3 && y < 2 ? color : cleared));
  }
}

const DRAW_BUFFERS = {
  FRONT: ['FRONT'],
  BACK_LEFT: ['BACK'],
  FRONT_AND_BACK: ['FRONT', 'BACK'],
  LEFT: ['FRONT', 'BACK'],
  NONE: [],
};

export function bufferCases(): Draft[] {
  const named = Object.fromEntries(Object.entries(DRAW_BUFFERS).map((row) => [row[0], row]));
  return [
    ...clause(
      'buffers/clear',
      'A clear fills each named buffer with its clear value, within the scissor and masks.',
      {
        color: (s) => {
          clearTo(s, FRONT);
          s.expectWindow(() => FRONT);
        },
        'color-clamped': (s) => {
          clearTo(s, [2, -1, 0.4, 7]);
          s.expectWindow(() => [1, 0, 0.4, 1]);
        },
        scissor: (s) => {
          clearTo(s, FRONT);
          s.callAll([
            ['scissor', 1, 2, 3, 4],
            ['enable', 'SCISSOR_TEST'],
          ]);
          clearTo(s, BACK);
          s.expectWindow((x, y) => (x >= 1 && x < 4 && y >= 2 && y < 6 ? BACK : FRONT));
        },
        'color-mask': (s) => {
          clearTo(s, FRONT);
          s.call('colorMask', false, true, true, false);
          clearTo(s, BACK);
          s.expectWindow(() => [FRONT[0], BACK[1], BACK[2], FRONT[3]]);
        },
        depth: (s) => {
          s.callAll([
            ['clearDepth', 0.375],
            ['clear', 'DEPTH_BUFFER_BIT'],
          ]);
          s.expectWindow(() => [0.375], 0.025, 'depth');
        },
        'stencil-mask': (s) => {
          s.callAll([
            ['clearStencil', 0x1c3],
            ['clear', 'STENCIL_BUFFER_BIT'],
          ]);
          s.callAll([
            ['stencilMask', 0x0f],
            ['clearStencil', 0x3c],
            ['clear', 'STENCIL_BUFFER_BIT'],
          ]);
          s.expectWindow(() => [0xcc], 0, 'stencil');
        },
      },
    ),
    ...clause(
      'buffers/draw-buffer',
      'Pixels go to each colour buffer that drawBuffer names, and to no other.',
      forRows(named, (s, [name, changed]) => {
        clearFrontAndBack(s);
        s.call('drawBuffer', name);
        s.call('drawPixels', 3, 2, 'RGBA', 'UNSIGNED_BYTE', bytes(...sequence(24, () => 51)));
        expectFrontAndBack(s, changed, [0.2, 0.2, 0.2, 0.2]);
      }),
    ),
    ...clause(
      'buffers/attributes',
      'PIXEL_MODE_BIT saves the read buffer, and COLOR_BUFFER_BIT the draw buffer.',
      (s) => {
        clearFrontAndBack(s);
        s.call('readBuffer', 'FRONT');
        pushed(s, 'PIXEL_MODE_BIT', [['readBuffer', 'BACK']]);
        pushed(s, 'COLOR_BUFFER_BIT', [['drawBuffer', 'FRONT']]);
        s.call('copyPixels', 4, 4, 3, 2, 'COLOR');
        expectFrontAndBack(s, ['BACK'], FRONT);
      },
    ),
    ...clause(
      'buffers/initial',
      'Drawing and reading start at the back buffer, or at the front if it is alone.',
      forRows({ single: false, double: true }, (s, doubleBuffer) => {
        s.needs({ doubleBuffer });
        s.expectQuery(['getBooleanv', 'DOUBLEBUFFER'], [Number(doubleBuffer)]);
        for (const name of ['DRAW_BUFFER', 'READ_BUFFER'])
          s.expectConstant(['getIntegerv', name], doubleBuffer ? 'BACK' : 'FRONT');
      }),
    ),
    ...clause(
      'buffers/no-right-or-auxiliary',
      'Without stereo there is no right buffer, and there are only as many auxiliary ones as it says.',
      forEach(['drawBuffer', 'readBuffer'], (s, command) => {
        s.needs({ doubleBuffer: true });
        s.expectAtLeast(['getIntegerv', 'AUX_BUFFERS'], [0], { upTo: [0], isRequirement: true });
        for (const name of ['RIGHT', 'FRONT_RIGHT', 'BACK_RIGHT', 'AUX0', 'AUX1', 'AUX2', 'AUX3'])
          s.refuses([command, name], 'INVALID_OPERATION');
      }),
    ),
    ...clause(
      'buffers/error-missing',
      'Naming a colour buffer that does not exist is INVALID_OPERATION.',
      (s) => {
        s.refuses(['readBuffer', 'BACK'], 'INVALID_OPERATION');
        s.refuses(['drawBuffer', 'BACK'], 'INVALID_OPERATION');
        s.refuses(['readBuffer', 'FRONT_RIGHT'], 'INVALID_OPERATION');
        s.refuses(['drawBuffer', 'RGBA'], 'INVALID_ENUM');
      },
    ),
  ];
}

import type { Call, Case } from '../case';
import { type Body, clause, forEach, forRows } from '../clause';
import { floats } from '../inputs';
import { initialValue } from '../model/state';
import type { BufferName } from '../model/surface';
import type { Script } from '../script';
import { colorMaps, scaleAndBias, SCATTERED, stencilMap } from '../settings';
import { BUFFERS, copy, draw, start, through } from './rectangles';

const TRANSFER = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'DEPTH'].flatMap((name) => [`${name}_SCALE`, `${name}_BIAS`]);
const STORE = ['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'ALIGNMENT'].flatMap((name) => [`PACK_${name}`, `UNPACK_${name}`]);
const MAPS = ['I_TO_I', 'S_TO_S', 'I_TO_R', 'I_TO_G', 'I_TO_B', 'I_TO_A', 'R_TO_R', 'G_TO_G', 'B_TO_B', 'A_TO_A'].map((name) => `PIXEL_MAP_${name}`);

/** For each buffer, transfer state that changes what a rectangle writes there. */
const TRANSFERS: Readonly<Record<BufferName, Body>> = {
  color: colorMaps,
  depth: (s) => s.transfer({ DEPTH_SCALE: 0.5, DEPTH_BIAS: 0.2 }),
  stencil: stencilMap,
};

/** Compiles `body` into a list. The model follows it at once, so the caller must run it next. */
export function compile(s: Script, list: number, body: Body, mode = 'COMPILE'): void {
  s.call('newList', list, mode);
  body(s);
  s.call('endList');
}

/** Makes `calls` between a push and a pop of the given groups, which must undo them. */
export function pushed(s: Script, groups: string, calls: readonly Call[]): void {
  const stack = groups.startsWith('CLIENT_') ? 'ClientAttrib' : 'Attrib';
  s.inVain([`push${stack}`, groups], ...calls, [`pop${stack}`]);
}

/** Sets each named value in turn, and expects it to read back. */
export function expectSettable(s: Script, setter: string, names: readonly string[], value: number): void {
  for (const name of names) {
    s.expectQuery(['getFloatv', name], [initialValue(name)]);
    s.call(setter, name, value);
    s.expectQuery(['getFloatv', name], [value]);
  }
}

function state(): Case[] {
  return [
    ...clause('state/queries', 'Pixel state starts at its documented value, and reads back as it was set.', {
      transfer: (s) => {
        expectSettable(s, 'pixelTransferf', TRANSFER, -2.5);
        expectSettable(s, 'pixelTransferi', ['INDEX_SHIFT', 'INDEX_OFFSET'], -3);
        expectSettable(s, 'pixelTransferi', ['MAP_COLOR', 'MAP_STENCIL'], 1);
      },
      store: (s) => expectSettable(s, 'pixelStorei', STORE, 2),
      zoom: (s) => {
        s.expectQuery(['getFloatv', 'ZOOM_X'], [1]);
        s.call('pixelZoom', -1.5, 0.25);
        s.expectQuery(['getFloatv', 'ZOOM_X'], [-1.5]);
        s.expectQuery(['getFloatv', 'ZOOM_Y'], [0.25]);
      },
    }),
    ...clause('state/maps', 'Each of the ten maps starts as one entry of 0; colour entries are clamped, indices are not.', {
      floats: (s) => {
        for (const name of MAPS) {
          s.expectQuery(['getIntegerv', `${name}_SIZE`], [1]);
          s.expectQuery(['getPixelMapfv', name], [0]);
          s.call('pixelMapfv', name, 2, floats(0, 3));
          s.expectQuery(['getPixelMapfv', name], [0, /[IS]$/.test(name) ? 3 : 1]);
        }
      },
      integers: (s) => {
        s.call('pixelMapusv', 'PIXEL_MAP_G_TO_G', 3, { array: 'Uint16Array', data: [0, 13107, 65535] });
        s.expectQuery(['getPixelMapfv', 'PIXEL_MAP_G_TO_G'], [0, 0.2, 1]);
        s.call('pixelMapuiv', 'PIXEL_MAP_I_TO_A', 2, { array: 'Uint32Array', data: [2 ** 31, 0] });
        s.expectQuery(['getPixelMapusv', 'PIXEL_MAP_I_TO_A'], [32768, 0], 1);
        s.call('pixelMapuiv', 'PIXEL_MAP_I_TO_I', 2, { array: 'Uint32Array', data: [200, 7] });
        s.expectQuery(['getPixelMapusv', 'PIXEL_MAP_I_TO_I'], [200, 7]);
      },
    }),
    ...clause('state/errors', 'A bad store mode, transfer name or map size raises its error, and changes nothing.', (s) => {
      s.refuses(['pixelStorei', 'PACK_ALIGNMENT', 3], 'INVALID_VALUE');
      s.refuses(['pixelStorei', 'UNPACK_ROW_LENGTH', -1], 'INVALID_VALUE');
      s.refuses(['pixelStorei', 'RED_SCALE', 1], 'INVALID_ENUM');
      s.refuses(['pixelTransferf', 'PACK_ALIGNMENT', 1], 'INVALID_ENUM');
      s.refuses(['pixelMapfv', 'PIXEL_MAP_I_TO_R', 3, floats(0, 0, 0)], 'INVALID_VALUE');
      s.refuses(['pixelMapfv', 'PIXEL_MAP_R_TO_R', 0, floats(0)], 'INVALID_VALUE');
      s.expectQuery(['getIntegerv', 'PACK_ALIGNMENT'], [4]);
      s.expectQuery(['getIntegerv', 'PIXEL_MAP_I_TO_R_SIZE'], [1]);
    }),
  ];
}

function lists(): Case[] {
  return [
    ...clause('lists/transfer', 'A list holds transfer state and copies, and applies them when it runs.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer);
        compile(s, 1, () => {
          TRANSFERS[buffer](s);
          copy(s, buffer);
        });
        s.call('callList', 1);
        s.check(buffer);
      })),
    ...clause('lists/compile-only', 'Compiling a list runs none of its commands.', (s) => {
      start(s, 'color');
      compile(s, 1, () => s.inVain(['pixelTransferf', 'RED_SCALE', 0], ['copyPixels', 0, 0, 3, 3, 'COLOR']));
      s.check('color');
    }),
    ...clause('lists/compile-and-execute', 'COMPILE_AND_EXECUTE runs each command once, and keeps it.', (s) => {
      start(s, 'color', 2, 1);
      s.transfer({ RED_SCALE: 0.5 });
      compile(s, 1, () => copy(s, 'color'), 'COMPILE_AND_EXECUTE');
      s.call('callList', 1);
      s.model.copyPixels(1, 0, 4, 3, 'COLOR');
      s.check('color');
    }),
    ...clause('lists/unpack-early', 'A list unpacks an image when compiled, and transfers it when run.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer);
        s.store('UNPACK', SCATTERED);
        const call: Call = ['drawPixels', 3, 2, s.formatOf(buffer), 'UNSIGNED_BYTE', s.image({ width: 3, height: 2, format: s.formatOf(buffer), type: 'UNSIGNED_BYTE' })];
        compile(s, 1, () => s.inVain(call));
        TRANSFERS[buffer](s);
        s.model.follow(call);
        s.store('UNPACK', { SKIP_ROWS: 0, ALIGNMENT: 1 });
        s.call('callList', 1);
        s.check(buffer);
      })),
    ...clause('lists/immediate', 'Reads and store modes are never compiled: they take effect at once.', (s) => {
      s.paint('color');
      compile(s, 1, () => {
        s.store('PACK', SCATTERED);
        s.read(1, 1, 3, 3, 'RGB', 'UNSIGNED_BYTE');
      });
    }),
    ...clause('lists/nested', 'A list runs whatever the lists that it calls hold at that time.', (s) => {
      start(s, 'color');
      compile(s, 2, () => s.inVain(['pixelTransferf', 'GREEN_BIAS', 1]));
      compile(s, 1, () => s.inVain(['callList', 2], ['copyPixels', 1, 0, 4, 3, 'COLOR']));
      compile(s, 2, scaleAndBias);
      s.call('callList', 1);
      s.model.copyPixels(1, 0, 4, 3, 'COLOR');
      s.check('color');
    }),
    ...clause('lists/errors', 'A compiled command raises its error when the list runs.', (s) => {
      compile(s, 1, () => s.inVain(['copyPixels', 0, 0, -1, 1, 'COLOR']));
      s.expectError('NO_ERROR');
      s.refuses(['callList', 1], 'INVALID_VALUE');
    }),
  ];
}

function stacks(): Case[] {
  const changes: Call[] = [
    ...TRANSFER.map((name): Call => ['pixelTransferf', name, 0.3]),
    ['pixelTransferf', 'INDEX_OFFSET', 9],
    ['pixelTransferf', 'MAP_COLOR', 0],
    ['pixelTransferf', 'MAP_STENCIL', 0],
    ['pixelZoom', 2, 2],
  ];
  return [
    ...clause('attributes/pixel-mode', 'PIXEL_MODE_BIT saves and restores the transfer state and the zoom.',
      forEach(BUFFERS, (s, buffer) =>
        through(draw, buffer, () => {
          TRANSFERS[buffer](s);
          pushed(s, 'PIXEL_MODE_BIT', changes);
        })(s))),
    ...clause('attributes/not-saved', 'No group saves the maps, and only PIXEL_MODE_BIT saves the transfer state.',
      forRows({ maps: ['ALL_ATTRIB_BITS', 'MAP_COLOR'], transfer: ['COLOR_BUFFER_BIT'] }, (s, [groups, lost]) =>
        through(copy, 'color', () => {
          s.call('pushAttrib', groups);
          (lost ? colorMaps : scaleAndBias)(s);
          s.call('popAttrib');
          if (lost) s.call('pixelTransferf', lost, 1);
        })(s))),
    ...clause('attributes/pixel-store', 'CLIENT_PIXEL_STORE_BIT saves and restores the pack and unpack modes.', (s) => {
      start(s, 'color');
      s.store('PACK', SCATTERED);
      s.store('UNPACK', { ALIGNMENT: 1 });
      pushed(s, 'CLIENT_PIXEL_STORE_BIT', STORE.map((name) => ['pixelStorei', name, 2]));
      s.draw(3, 3, 'RGB');
      s.read(2, 3, 5, 5, 'RGB', 'UNSIGNED_BYTE');
    }),
    ...clause('attributes/raster-position', 'CURRENT_BIT saves and restores the raster position and its validity.',
      through(copy, 'color', (s) => pushed(s, 'CURRENT_BIT', [['rasterPos2f', 3, 3]]))),
  ];
}

export function pixelStateCases(): Case[] {
  return [...state(), ...lists(), ...stacks()];
}

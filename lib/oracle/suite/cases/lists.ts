import type { Call, Draft } from '../case';
import { type Body, clause, forEach, forRows } from '../clause';
import type { BufferName } from '../model/surface';
import type { Script } from '../script';
import { colorMaps, scaleAndBias, SCATTERED, stencilMap } from '../settings';
import { STORE, TRANSFER } from './pixel-state';
import { BUFFERS, copy, draw, start, through } from '../put';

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

function lists(): Draft[] {
  return [
    ...clause(
      'lists/transfer',
      'A list holds transfer state and copies, and applies them when it runs.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer);
        compile(s, 1, () => {
          TRANSFERS[buffer](s);
          copy(s, buffer);
        });
        s.call('callList', 1);
        s.check(buffer);
      }),
    ),
    ...clause('lists/compile-only', 'Compiling a list runs none of its commands.', (s) => {
      start(s, 'color');
      compile(s, 1, () =>
        s.inVain(['pixelTransferf', 'RED_SCALE', 0], ['copyPixels', 0, 0, 3, 3, 'COLOR']),
      );
      s.check('color');
    }),
    ...clause(
      'lists/compile-and-execute',
      'COMPILE_AND_EXECUTE runs each command once, and keeps it.',
      (s) => {
        start(s, 'color', 2, 1);
        s.transfer({ RED_SCALE: 0.5 });
        compile(s, 1, () => copy(s, 'color'), 'COMPILE_AND_EXECUTE');
        s.call('callList', 1);
        s.model.copyPixels(1, 0, 4, 3, 'COLOR');
        s.check('color');
      },
    ),
    ...clause(
      'lists/unpack-early',
      'A list unpacks an image when compiled, and transfers it when run.',
      forEach(BUFFERS, (s, buffer) => {
        start(s, buffer);
        s.store('UNPACK', SCATTERED);
        const call: Call = [
          'drawPixels',
          3,
          2,
          s.formatOf(buffer),
          'UNSIGNED_BYTE',
          s.image({ width: 3, height: 2, format: s.formatOf(buffer), type: 'UNSIGNED_BYTE' }),
        ];
        compile(s, 1, () => s.inVain(call));
        TRANSFERS[buffer](s);
        s.model.follow(call);
        s.store('UNPACK', { SKIP_ROWS: 0, ALIGNMENT: 1 });
        s.call('callList', 1);
        s.check(buffer);
      }),
    ),
    ...clause(
      'lists/immediate',
      'Reads and store modes are never compiled: they take effect at once.',
      (s) => {
        s.paint('color');
        compile(s, 1, () => {
          s.store('PACK', SCATTERED);
          s.read(1, 1, 3, 3, 'RGB', 'UNSIGNED_BYTE');
        });
      },
    ),
    ...clause(
      'lists/nested',
      'A list runs whatever the lists that it calls hold at that time.',
      (s) => {
        start(s, 'color');
        compile(s, 2, () => s.inVain(['pixelTransferf', 'GREEN_BIAS', 1]));
        compile(s, 1, () => s.inVain(['callList', 2], ['copyPixels', 1, 0, 4, 3, 'COLOR']));
        compile(s, 2, scaleAndBias);
        s.call('callList', 1);
        s.model.copyPixels(1, 0, 4, 3, 'COLOR');
        s.check('color');
      },
    ),
    ...clause('lists/errors', 'A compiled command raises its error when the list runs.', (s) => {
      compile(s, 1, () => s.inVain(['copyPixels', 0, 0, -1, 1, 'COLOR']));
      s.expectError('NO_ERROR');
      s.refuses(['callList', 1], 'INVALID_VALUE');
    }),
  ];
}

function stacks(): Draft[] {
  const changes: Call[] = [
    ...TRANSFER.map((name): Call => ['pixelTransferf', name, 0.3]),
    ['pixelTransferf', 'INDEX_OFFSET', 9],
    ['pixelTransferf', 'MAP_COLOR', 0],
    ['pixelTransferf', 'MAP_STENCIL', 0],
    ['pixelZoom', 2, 2],
  ];
  return [
    ...clause(
      'attributes/pixel-mode',
      'PIXEL_MODE_BIT saves and restores the transfer state and the zoom.',
      forEach(BUFFERS, (s, buffer) =>
        through(draw, buffer, () => {
          TRANSFERS[buffer](s);
          pushed(s, 'PIXEL_MODE_BIT', changes);
        })(s),
      ),
    ),
    ...clause(
      'attributes/not-saved',
      'No group saves the maps, and only PIXEL_MODE_BIT saves the transfer state.',
      forRows(
        { maps: ['ALL_ATTRIB_BITS', 'MAP_COLOR'], transfer: ['COLOR_BUFFER_BIT'] },
        (s, [groups, lost]) =>
          through(copy, 'color', () => {
            s.call('pushAttrib', groups);
            (lost ? colorMaps : scaleAndBias)(s);
            s.call('popAttrib');
            if (lost) s.call('pixelTransferf', lost, 1);
          })(s),
      ),
    ),
    ...clause(
      'attributes/pixel-store',
      'CLIENT_PIXEL_STORE_BIT saves and restores the pack and unpack modes.',
      (s) => {
        start(s, 'color');
        s.store('PACK', SCATTERED);
        s.store('UNPACK', { ALIGNMENT: 1 });
        pushed(
          s,
          'CLIENT_PIXEL_STORE_BIT',
          STORE.map((name) => ['pixelStorei', name, 2]),
        );
        s.draw(3, 3, 'RGB');
        s.read(2, 3, 5, 5, 'RGB', 'UNSIGNED_BYTE');
      },
    ),
    ...clause(
      'attributes/raster-position',
      'CURRENT_BIT saves and restores the raster position and its validity.',
      through(copy, 'color', (s) => pushed(s, 'CURRENT_BIT', [['rasterPos2f', 3, 3]])),
    ),
  ];
}

export function listAndStackCases(): Draft[] {
  return [...lists(), ...stacks()];
}

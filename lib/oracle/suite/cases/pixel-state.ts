import type { Draft } from '../case';
import { clause, forRows } from '../clause';
import { arrayOf, byConstant, fromFraction } from '../data-types';
import { floats } from '../inputs';
import { sequence } from '../model/picture';
import { initialValue } from '../model/state';
import type { Script } from '../script';

export const TRANSFER = ['RED', 'GREEN', 'BLUE', 'ALPHA', 'DEPTH'].flatMap((name) => [
  `${name}_SCALE`,
  `${name}_BIAS`,
]);
export const STORE = ['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'ALIGNMENT'].flatMap((name) => [
  `PACK_${name}`,
  `UNPACK_${name}`,
]);
const MAPS = [
  'I_TO_I',
  'S_TO_S',
  'I_TO_R',
  'I_TO_G',
  'I_TO_B',
  'I_TO_A',
  'R_TO_R',
  'G_TO_G',
  'B_TO_B',
  'A_TO_A',
].map((name) => `PIXEL_MAP_${name}`);

/** Sets each named value in turn, and expects it to read back. */
export function expectSettable(
  s: Script,
  setter: string,
  names: readonly string[],
  value: number,
): void {
  for (const name of names) {
    s.expectQuery(['getFloatv', name], [initialValue(name)]);
    s.call(setter, name, value);
    s.expectQuery(['getFloatv', name], [value]);
  }
}

export function pixelStateCases(): Draft[] {
  return [
    ...clause(
      'state/queries',
      'Pixel state starts at its documented value, and reads back as it was set.',
      {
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
      },
    ),
    ...clause(
      'state/maps',
      'Each of the ten maps starts as one entry of 0; colour entries are clamped, indices are not.',
      {
        floats: (s) => {
          for (const name of MAPS) {
            s.expectQuery(['getIntegerv', `${name}_SIZE`], [1]);
            s.expectQuery(['getPixelMapfv', name], [0]);
            s.call('pixelMapfv', name, 2, floats(0, 3));
            s.expectQuery(['getPixelMapfv', name], [0, /[IS]$/.test(name) ? 3 : 1]);
          }
        },
        integers: (s) => {
          s.call('pixelMapusv', 'PIXEL_MAP_G_TO_G', 3, {
            array: 'Uint16Array',
            data: [0, 13107, 65535],
          });
          s.expectQuery(['getPixelMapfv', 'PIXEL_MAP_G_TO_G'], [0, 0.2, 1]);
          s.call('pixelMapuiv', 'PIXEL_MAP_I_TO_A', 2, {
            array: 'Uint32Array',
            data: [2 ** 31, 0],
          });
          s.expectQuery(['getPixelMapusv', 'PIXEL_MAP_I_TO_A'], [32768, 0], 1);
          s.call('pixelMapuiv', 'PIXEL_MAP_I_TO_I', 2, { array: 'Uint32Array', data: [200, 7] });
          s.expectQuery(['getPixelMapusv', 'PIXEL_MAP_I_TO_I'], [200, 7]);
        },
      },
    ),
    ...clause(
      'state/map-forms',
      'Each map can be given and read in each type; as integers, colours span the whole range.',
      forRows(byConstant('us ui f'), (s, type) => {
        const entriesOf = (name: string, at: number): number[] =>
          sequence(4, (entry) =>
            /[IS]$/.test(name) ? 9 * at + entry : fromFraction(type, (at + 1) / 12 + entry / 30),
          );
        for (const [at, name] of MAPS.entries())
          s.call(`pixelMap${type.suffix}v`, name, 4, arrayOf(type, [...entriesOf(name, at), 1]));
        for (const [at, name] of MAPS.entries()) {
          const slack = /[IS]$/.test(name) ? 0 : fromFraction(type, 1 / 255);
          s.expectQuery([`getPixelMap${type.suffix}v`, name], [...entriesOf(name, at), 90], slack);
        }
      }),
    ),
    ...clause(
      'state/errors',
      'A bad store mode, transfer name or map size raises its error, and changes nothing.',
      (s) => {
        s.refuses(['pixelStorei', 'PACK_ALIGNMENT', 3], 'INVALID_VALUE');
        s.refuses(['pixelStorei', 'UNPACK_ROW_LENGTH', -1], 'INVALID_VALUE');
        s.refuses(['pixelStorei', 'RED_SCALE', 1], 'INVALID_ENUM');
        s.refuses(['pixelTransferf', 'PACK_ALIGNMENT', 1], 'INVALID_ENUM');
        s.refuses(['pixelMapfv', 'PIXEL_MAP_I_TO_R', 3, floats(0, 0, 0)], 'INVALID_VALUE');
        s.refuses(['pixelMapfv', 'PIXEL_MAP_R_TO_R', 0, floats(0)], 'INVALID_VALUE');
        s.expectQuery(['getIntegerv', 'PACK_ALIGNMENT'], [4]);
        s.expectQuery(['getIntegerv', 'PIXEL_MAP_I_TO_R_SIZE'], [1]);
      },
    ),
  ];
}

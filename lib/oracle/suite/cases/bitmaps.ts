import type { Draft, InputArray } from '../case';
import { clause, forRows } from '../clause';
import { bytes } from '../inputs';
import { pack } from '../model/pack';
import { type Group, groupAt, type Picture, pictureOf, sequence } from '../model/picture';
import { unpack } from '../model/unpack';
import { COLOR_OPERATIONS, FOG, prepare, TESTS, TEXTURING } from '../operations';
import type { Script } from '../script';
import { palette, scaleAndBias, SCATTERED } from '../settings';
import { BACK, clearTo, FRONT } from './buffers';

/** Arbitrary bits in client memory, and the picture that they stand for. */
export function arbitraryBits(s: Script, width: number, height: number): [InputArray, Picture] {
  const shape = { width, height, format: 'COLOR_INDEX', type: 'BITMAP' };
  const input = s.image(shape);
  return [input, unpack(input, shape, s.model.state.modes('UNPACK'))];
}

export function isSet(bits: Picture, x: number, y: number): boolean {
  return groupAt(bits, x, y)?.[0] === 1;
}

function inked(bits: Picture, left: number, bottom: number): (x: number, y: number) => Group {
  return (x, y) => (isSet(bits, x - left, y - bottom) ? FRONT : BACK);
}

function startInking(s: Script): void {
  clearTo(s, BACK);
  s.call('color4f', ...FRONT);
}

function changeTransfer(s: Script): void {
  palette(s);
  scaleAndBias(s);
  s.transfer({ INDEX_OFFSET: 1 });
  s.call('pixelZoom', 2, 2);
}

export function bitmapCases(): Draft[] {
  const modes = {
    plain: {},
    'alignment-1': { ALIGNMENT: 1 },
    scattered: SCATTERED,
    'lsb-first': { ...SCATTERED, LSB_FIRST: 1 },
  };
  const stippleModes = { plain: {}, scattered: { ...SCATTERED, ROW_LENGTH: 41, LSB_FIRST: 1 } };
  return [
    ...clause(
      'bitmap/store-modes',
      'Set bits, found by the unpack modes, take the raster colour; clear bits write nothing.',
      forRows(modes, (s, row) => {
        startInking(s);
        s.moveTo(1.25, 2.25);
        s.store('UNPACK', row);
        const [input, bits] = arbitraryBits(s, 7, 5);
        s.call('bitmap', 7, 5, 0, 0, 0, 0, input);
        s.expectWindow(inked(bits, 1, 2));
      }),
    ),
    ...clause(
      'bitmap/origin-and-move',
      'A bitmap starts at the raster position less its origin, rounded down, and then moves it.',
      (s) => {
        startInking(s);
        s.moveTo(3.75, 4.25);
        const [input, bits] = arbitraryBits(s, 5, 4);
        s.call('bitmap', 5, 4, 2, 1.5, 1.5, -6, input);
        s.expectWindow(inked(bits, 1, 2));
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], [5.25, -1.75, 0.5, 1]);
      },
    ),
    ...clause('bitmap/no-transfer', 'Pixel transfer and zoom have no effect on a bitmap.', (s) => {
      startInking(s);
      s.moveTo(0.25, 0.25);
      changeTransfer(s);
      const [input, bits] = arbitraryBits(s, 8, 6);
      s.call('bitmap', 8, 6, 0, 0, 0, 0, input);
      s.resetTransfer();
      s.expectWindow(inked(bits, 0, 0));
    }),
    ...clause(
      'bitmap/fragments',
      "A bitmap's fragments are textured, fogged and tested with the raster position's data.",
      forRows(
        { texturing: TEXTURING, fog: FOG, ...TESTS, blend: COLOR_OPERATIONS.blend },
        (s, effect) => {
          s.call('color4f', 0.8, 0.6, 0.2, 0.4);
          const buffers = prepare(s, effect);
          s.moveBy(-0.75, -0.75);
          s.call('bitmap', 4, 3, 0, 0, 0, 0, bytes(...sequence(12, () => 255)));
          const { surface } = s.model;
          surface.draw(
            'color',
            pictureOf(4, 3, () => surface.raster.color),
          );
          s.model.loosen(1);
          s.check(...buffers);
        },
      ),
    ),
    ...clause(
      'bitmap/stipple',
      'The polygon stipple is unpacked as a 32×32 bitmap, and masks polygons by window position.',
      forRows(stippleModes, (s, row) => {
        startInking(s);
        s.store('UNPACK', row);
        const [input, bits] = arbitraryBits(s, 32, 32);
        s.callAll([
          ['polygonStipple', input],
          ['enable', 'POLYGON_STIPPLE'],
          ['rectf', -1, -1, 1, 1],
        ]);
        s.expectWindow(inked(bits, 0, 0));
      }),
    ),
    ...clause(
      'bitmap/get-stipple',
      'getPolygonStipple packs the pattern by the pack modes.',
      forRows(stippleModes, (s, row) => {
        const [input, bits] = arbitraryBits(s, 32, 32);
        s.call('polygonStipple', input);
        s.store('PACK', row);
        const shape = { width: 32, height: 32, format: 'COLOR_INDEX', type: 'BITMAP' };
        s.call(
          'getPolygonStipple',
          pack(bits.groups, shape, s.model.state.modes('PACK'), { precision: 0 }),
        );
      }),
    ),
  ];
}

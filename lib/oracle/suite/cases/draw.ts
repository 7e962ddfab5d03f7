import type { Draft } from '../case';
import { type Body, clause, forEach, forRows } from '../clause';
import { bytes, floats } from '../inputs';
import { COLOR_FORMATS, formatsOfPacked, PACKED_TYPES, PLAIN_TYPES } from '../model/formats';
import { sequence } from '../model/picture';
import type { BufferName } from '../model/surface';
import type { Script } from '../script';
import {
  colorMaps,
  indexMap,
  palette,
  scaleAndBias,
  SCATTERED,
  SHIFTS,
  STORE_MODES,
} from '../settings';
import { draw, start } from '../put';
import { rectangleCases } from './rectangles';

/** Draws a 3×2 image for each pair of format and type, each in a place of its own. */
function drawEach(
  s: Script,
  buffer: BufferName,
  pairs: readonly (readonly string[])[],
  setUp?: Body,
): void {
  start(s, buffer, 0, 0);
  setUp?.(s);
  pairs.forEach(([format, type], at) => {
    if (at > 0) s.moveTo(4 * (at % 2), 2 * (at >> 1));
    s.draw(3, 2, format, type);
  });
  s.check(buffer);
}

function withTypes(format: string, ...types: string[]): string[][] {
  return types.map((type) => [format, type]);
}

const BIT_ORDERS = { plain: {}, 'lsb-first': { ...SCATTERED, SKIP_PIXELS: 6, LSB_FIRST: 1 } };

function sources(): Draft[] {
  return [
    ...clause(
      'draw/color-formats',
      'Missing colours are 0, a missing alpha is 1, and luminance fills all three colours.',
      {
        ...forEach(COLOR_FORMATS, (s, format) =>
          drawEach(s, 'color', withTypes(format, 'UNSIGNED_BYTE', 'FLOAT')),
        ),
        'expanded-before-scale': (s) =>
          drawEach(
            s,
            'color',
            [
              ['LUMINANCE', 'UNSIGNED_BYTE'],
              ['GREEN', 'FLOAT'],
            ],
            scaleAndBias,
          ),
      },
    ),
    ...clause(
      'draw/color-types',
      'The largest value of an integer type is 1; a float is taken as it is.',
      {
        ...forEach(PLAIN_TYPES, (s, type) => drawEach(s, 'color', [['RGBA', type]])),
        'float-clamped-late': (s) => {
          start(s, 'color');
          s.transfer({ RED_SCALE: 0.25, GREEN_SCALE: -1 });
          s.call('drawPixels', 2, 1, 'RGBA', 'FLOAT', floats(3, -0.4, 7, -2, 1.6, 0.5, -1, 9));
          s.check('color');
        },
      },
    ),
    ...clause(
      'draw/signed-components',
      'A signed component c of b bits stands for (2c + 1) / (2^b - 1).',
      (s) => {
        start(s, 'color');
        s.transfer({ RED_SCALE: 20, GREEN_SCALE: -20, BLUE_SCALE: 20 });
        s.call('drawPixels', 1, 1, 'RGBA', 'BYTE', { array: 'Int8Array', data: [0, -1, 3, 127] });
        s.check('color');
      },
    ),
    ...clause(
      'draw/packed-types',
      'A packed type holds all the components of a pixel in one element.',
      forEach(PACKED_TYPES, (s, type) =>
        drawEach(
          s,
          'color',
          formatsOfPacked(type).map((format) => [format, type]),
        ),
      ),
    ),
    ...clause('draw/depth-types', 'Depths of each type are converted as colour components are.', {
      unsigned: (s) =>
        drawEach(
          s,
          'depth',
          withTypes('DEPTH_COMPONENT', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT'),
        ),
      signed: (s) => drawEach(s, 'depth', withTypes('DEPTH_COMPONENT', 'BYTE', 'SHORT', 'INT')),
    }),
    ...clause('draw/stencil-types', 'Stencil indices of each type keep their integer value.', (s) =>
      drawEach(s, 'stencil', withTypes('STENCIL_INDEX', ...PLAIN_TYPES)),
    ),
    ...clause(
      'draw/stencil-bitmap',
      'Each bit of a BITMAP image is a stencil index of 0 or 1.',
      forRows(BIT_ORDERS, (s, modes) =>
        drawEach(s, 'stencil', [['STENCIL_INDEX', 'BITMAP']], () => s.store('UNPACK', modes)),
      ),
    ),
    ...clause(
      'draw/index-as-color',
      'In RGBA mode, colour indices go through the four I_TO maps, each masked to its size.',
      {
        types: (s) => drawEach(s, 'color', withTypes('COLOR_INDEX', ...PLAIN_TYPES), palette),
        shifted: (s) =>
          drawEach(s, 'color', [['COLOR_INDEX', 'UNSIGNED_BYTE']], () => {
            palette(s);
            s.transfer(SHIFTS.left);
          }),
        bitmap: (s) =>
          drawEach(s, 'color', [['COLOR_INDEX', 'BITMAP']], () => {
            palette(s);
            s.store('UNPACK', BIT_ORDERS['lsb-first']);
          }),
        'no-other-maps': (s) =>
          drawEach(s, 'color', [['COLOR_INDEX', 'UNSIGNED_BYTE']], () => {
            for (const setUp of [palette, indexMap, colorMaps, scaleAndBias]) setUp(s);
          }),
      },
    ),
    ...clause('draw/store-modes', 'Unpack modes say where rows and pixels lie in memory.', {
      ...forRows(STORE_MODES, (s, modes) =>
        drawEach(s, 'color', withTypes('RGB', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT'), () =>
          s.store('UNPACK', modes),
        ),
      ),
      ...forEach(['depth', 'stencil'], (s, buffer) =>
        drawEach(s, buffer, withTypes(s.formatOf(buffer), 'UNSIGNED_BYTE', 'FLOAT'), () =>
          s.store('UNPACK', SCATTERED),
        ),
      ),
      'not-pack': (s) =>
        drawEach(s, 'color', [['RGB', 'UNSIGNED_SHORT']], () =>
          s.store('PACK', { ...SCATTERED, SWAP_BYTES: 1 }),
        ),
      'not-three-dimensional': (s) =>
        drawEach(s, 'color', [['RGB', 'UNSIGNED_BYTE']], () =>
          s.store('UNPACK', { SKIP_IMAGES: 2, IMAGE_HEIGHT: 5 }),
        ),
    }),
    ...clause(
      'draw/swap-bytes',
      'UNPACK_SWAP_BYTES reverses the bytes within each element, and nothing else.',
      forEach(['color', 'depth', 'stencil'], (s, buffer) => {
        const packed = buffer === 'color' ? ['UNSIGNED_SHORT_4_4_4_4', 'UNSIGNED_INT_8_8_8_8'] : [];
        const types = ['UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT', 'FLOAT', ...packed];
        drawEach(s, buffer, withTypes(s.formatOf(buffer), ...types), () =>
          s.store('UNPACK', { SWAP_BYTES: 1 }),
        );
      }),
    ),
  ];
}

function errors(): Draft[] {
  const data = bytes(...sequence(16, () => 255));
  const refusals: Record<string, [number, string, string, string]> = {
    format: [2, 'COLOR', 'UNSIGNED_BYTE', 'INVALID_ENUM'],
    type: [2, 'RGBA', 'RGBA', 'INVALID_ENUM'],
    bitmap: [2, 'RGBA', 'BITMAP', 'INVALID_ENUM'],
    size: [-1, 'RGBA', 'UNSIGNED_BYTE', 'INVALID_VALUE'],
    packed: [2, 'RGBA', 'UNSIGNED_BYTE_3_3_2', 'INVALID_OPERATION'],
    'no-stencil': [2, 'STENCIL_INDEX', 'UNSIGNED_BYTE', 'INVALID_OPERATION'],
  };
  return clause(
    'draw/errors',
    'A bad enum, size, packed type or missing buffer raises its error, and nothing is drawn.',
    {
      ...forRows(refusals, (s, [width, format, type, error]) => {
        if (format === 'STENCIL_INDEX') s.needs({ stencilBits: 0 });
        s.paint('color');
        s.refuses(['drawPixels', width, 2, format, type, data], error);
        s.check('color');
      }),
      'in-begin': (s) => {
        s.inVain(['begin', 'POINTS'], ['drawPixels', 2, 2, 'RGBA', 'UNSIGNED_BYTE', data], ['end']);
        s.expectError('INVALID_OPERATION');
      },
    },
  );
}

export function drawCases(): Draft[] {
  return [
    ...clause(
      'draw/round-trip',
      'Bytes drawn at the initial raster position are read back unchanged.',
      (s) => {
        s.paint('color');
        s.check('color');
      },
    ),
    ...rectangleCases('draw', draw),
    ...sources(),
    ...errors(),
  ];
}

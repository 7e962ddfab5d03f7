import { fieldsOf } from '../../../pixels/types';
import type { Draft } from '../case';
import { type Body, clause, forEach, forRows, INDEX_MODE } from '../clause';
import { bytes } from '../inputs';
import { formatsOfPacked, FORMATS, PACKED_TYPES, PLAIN_TYPES } from '../model/formats';
import { sequence } from '../model/picture';
import type { BufferName } from '../model/surface';
import { COLOR_MASK, FOG, TESTS } from '../operations';
import type { Script } from '../script';
import {
  colorMaps,
  indexMap,
  overdrive,
  palette,
  scaleAndBias,
  SCATTERED,
  SHIFTS,
  stencilMap,
  STORE_MODES,
} from '../settings';
import { clearFrontAndBack, expectFrontAndBack, FRONT } from './buffers';
import { BUFFERS } from '../put';

/** A case that paints a buffer, runs `setUp`, and reads 3×4 pixels in each of `types`. */
function reading(buffer: BufferName, setUp: Body, format?: string, ...types: string[]): Body {
  return (s) => {
    s.paint(buffer);
    setUp(s);
    for (const type of types.length > 0 ? types : ['UNSIGNED_BYTE', 'FLOAT']) {
      s.read(2, 3, 3, 4, format ?? s.formatOf(buffer), type);
    }
  };
}

const asIs: Body = () => undefined;

/** Keeps the sum of red, green and blue mostly below 1. */
const dim: Body = (s) => s.transfer({ RED_SCALE: 0.5, GREEN_SCALE: 0.25, BLUE_SCALE: 0.375 });

/** Paints colours that give the same fields of a packed type by rounding, cutting or repeating bits. */
function paintForFields(s: Script, format: string, type: string): void {
  const fields = fieldsOf(type);
  const component = (channel: number): number => {
    const bits = fields[FORMATS[format].indexOf('rgba'[channel])]?.bits ?? 8;
    for (;;) {
      const value = s.inputs.below(256);
      const exact = (value * (2 ** bits - 1)) / 255;
      const repeated = (value * 257) >> (16 - bits);
      if (exact % 1 < 0.43 && repeated === Math.floor(exact)) return value;
    }
  };
  s.call(
    'drawPixels',
    3,
    2,
    'RGBA',
    'UNSIGNED_BYTE',
    bytes(...sequence(24, (at) => component(at % 4))),
  );
}

function values(): Draft[] {
  return [
    ...clause(
      'read/rectangle',
      'Pixels come back from (x, y) on, left to right, bottom row first.',
      forEach(BUFFERS, (s, buffer) => {
        reading(buffer, asIs)(s);
        s.read(7, 0, 1, 1, s.formatOf(buffer), 'UNSIGNED_BYTE');
      }),
    ),
    ...clause('read/read-buffer', 'Colours come from the buffer that readBuffer selects.', (s) => {
      clearFrontAndBack(s);
      expectFrontAndBack(s, [], FRONT);
    }),
    ...clause(
      'read/outside',
      'Only the pixels outside the window are undefined; the others keep their place.',
      (s) => {
        s.paint('color');
        s.read(-2, -1, 4, 3, 'RGBA', 'UNSIGNED_BYTE');
        s.read(6, 7, 4, 3, 'RGB', 'FLOAT');
      },
    ),
    ...clause(
      'read/no-fragments',
      'Zoom, the raster position, fog, the scissor and masks have no effect on a read.',
      reading('color', (s) =>
        s.callAll([
          ['pixelZoom', 2, -1],
          ['rasterPos2f', 5, 5],
          ...FOG.calls,
          ...TESTS.scissor.calls,
          ...COLOR_MASK.calls,
        ]),
      ),
    ),
    ...clause(
      'read/color-scale-bias',
      'Each channel has a scale and then a bias of its own.',
      reading('color', scaleAndBias),
    ),
    ...clause(
      'read/color-map',
      'With MAP_COLOR, each clamped component is replaced from the map of its channel.',
      {
        plain: reading('color', colorMaps),
        'after-scale': reading('color', (s) => {
          overdrive(s);
          colorMaps(s);
        }),
      },
    ),
    ...clause(
      'read/color-formats',
      'A format keeps its own components, side by side, and drops the rest.',
      forEach(['RED', 'GREEN', 'BLUE', 'ALPHA', 'RGB', 'BGR', 'BGRA'], (s, format) =>
        reading('color', asIs, format)(s),
      ),
    ),
    ...clause(
      'read/luminance',
      'Luminance is red plus green plus blue; LUMINANCE_ALPHA adds alpha.',
      {
        plain: reading('color', asIs, 'LUMINANCE'),
        scaled: reading('color', dim, 'LUMINANCE'),
        alpha: reading('color', dim, 'LUMINANCE_ALPHA'),
      },
    ),
    ...clause(
      'read/color-clamp',
      'The final components are clamped to [0, 1], whatever the type.',
      forEach(['UNSIGNED_BYTE', 'BYTE', 'SHORT', 'INT', 'FLOAT'], (s, type) =>
        reading('color', overdrive, 'RGBA', type)(s),
      ),
    ),
    ...clause(
      'read/luminance-clamp',
      'A luminance above 1 is clamped, whatever the type.',
      forEach(['UNSIGNED_SHORT', 'UNSIGNED_INT', 'INT'], (s, type) =>
        reading('color', asIs, 'LUMINANCE', type)(s),
      ),
    ),
    ...clause(
      'read/depth-scale-bias',
      'Depths from 0 to 1 are multiplied by DEPTH_SCALE, and DEPTH_BIAS is added.',
      reading('depth', (s) => s.transfer({ DEPTH_SCALE: -0.6, DEPTH_BIAS: 0.7 })),
    ),
    ...clause(
      'read/depth-clamp',
      'Scaled and biased depths are clamped to [0, 1].',
      reading(
        'depth',
        (s) => s.transfer({ DEPTH_SCALE: 3, DEPTH_BIAS: -1 }),
        undefined,
        'FLOAT',
        'SHORT',
      ),
    ),
  ];
}

function indices(buffer: 'stencil' | 'color', name: string, map: Body): Draft[] {
  const setting = buffer === 'color' ? INDEX_MODE : {};
  const widen: Body = (s) => s.transfer({ INDEX_SHIFT: 9, INDEX_OFFSET: 0x1ab });
  return [
    ...clause(
      `read/${name}-shift-offset`,
      `Each ${name} value is shifted, either way, and then offset.`,
      forRows(SHIFTS, (s, shift) =>
        reading(buffer, () => s.transfer(shift), undefined, 'UNSIGNED_BYTE')(s),
      ),
      setting,
    ),
    ...clause(
      `read/${name}-map`,
      `When its map is on, each shifted ${name} value is replaced from that map.`,
      reading(
        buffer,
        (s) => {
          s.transfer({ INDEX_SHIFT: 1, INDEX_OFFSET: 5 });
          map(s);
        },
        undefined,
        'UNSIGNED_BYTE',
        'UNSIGNED_SHORT',
      ),
      setting,
    ),
    ...clause(
      `read/${name}-types`,
      `Each ${name} value is masked to the type's positive range, or made a float.`,
      forEach(PLAIN_TYPES, (s, type) =>
        reading(buffer, type.endsWith('BYTE') ? asIs : widen, undefined, type)(s),
      ),
      setting,
    ),
    ...clause(
      `read/${name}-bitmap`,
      `As BITMAP, each ${name} value gives its lowest bit, in the order that PACK_LSB_FIRST sets.`,
      forRows({ plain: {}, 'lsb-first': { ...SCATTERED, LSB_FIRST: 1 } }, (s, modes) => {
        s.paint(buffer);
        s.store('PACK', modes);
        s.read(1, 2, 7, 5, s.formatOf(buffer), 'BITMAP');
      }),
      setting,
    ),
  ];
}

function memory(): Draft[] {
  return [
    ...clause(
      'read/index-as-color',
      'In index mode, colour formats come from the four I_TO maps, each masked to its size.',
      {
        rgba: reading('color', palette, 'RGBA'),
        shifted: reading(
          'color',
          (s) => {
            palette(s);
            s.transfer({ INDEX_SHIFT: 1, INDEX_OFFSET: 3 });
          },
          'LUMINANCE_ALPHA',
        ),
        'no-other-maps': reading(
          'color',
          (s) => {
            for (const setUp of [palette, indexMap, colorMaps, scaleAndBias]) setUp(s);
          },
          'RGBA',
        ),
      },
      INDEX_MODE,
    ),
    ...clause(
      'read/color-types',
      "A component is multiplied by its type's factor; a float is left as it is.",
      forEach(PLAIN_TYPES, (s, type) => reading('color', asIs, 'RGBA', type)(s)),
    ),
    ...clause(
      'read/depth-types',
      'Depths are converted to each type as colour components are.',
      reading('depth', asIs, undefined, ...PLAIN_TYPES),
    ),
    ...clause(
      'read/packed-types',
      'A packed type holds all the components of a pixel in one element.',
      forEach(PACKED_TYPES, (s, type) => {
        s.call('disable', 'DITHER');
        for (const format of formatsOfPacked(type)) {
          paintForFields(s, format, type);
          s.read(0, 0, 3, 2, format, type);
        }
      }),
    ),
    ...clause(
      'read/store-modes',
      'Pack modes place rows and pixels in memory, and the gaps are left alone.',
      {
        ...forRows(STORE_MODES, (s, modes) =>
          reading(
            'color',
            () => s.store('PACK', modes),
            'RGB',
            'UNSIGNED_BYTE',
            'UNSIGNED_SHORT',
          )(s),
        ),
        ...forEach(['depth', 'stencil'], (s, buffer) =>
          reading(buffer, () => s.store('PACK', SCATTERED))(s),
        ),
        'not-unpack': reading('color', (s) => s.store('UNPACK', { ...SCATTERED, SWAP_BYTES: 1 })),
      },
    ),
    ...clause(
      'read/swap-bytes',
      'PACK_SWAP_BYTES reverses the bytes within each element, and nothing else.',
      forEach(BUFFERS, (s, buffer) =>
        reading(
          buffer,
          () => {
            if (buffer === 'color') dim(s);
            s.store('PACK', { SWAP_BYTES: 1 });
          },
          undefined,
          'UNSIGNED_BYTE',
          'UNSIGNED_SHORT',
          'UNSIGNED_INT',
          'FLOAT',
        )(s),
      ),
    ),
  ];
}

export function readCases(): Draft[] {
  return [
    ...values(),
    ...indices('stencil', 'stencil', stencilMap),
    ...indices('color', 'index', indexMap),
    ...memory(),
  ];
}

import fc from 'fast-check';
import { arrayClasses } from '../../program/arrays';
import type { Argument, Call } from '../../program/call';
import { arrayOfType, isIndexFormat, pixelBytesOf, rowStride } from '../../../pixels/types';
import type { ArrayName } from '../../suite/case';
import { between, flag, type Move, move, noise, oneOf, randomFractions, seed, SIDE } from '../move';

const COLOR_FORMATS = oneOf('RGBA RGB LUMINANCE RED GREEN BLUE ALPHA LUMINANCE_ALPHA BGRA BGR');
const TYPES = oneOf('UNSIGNED_BYTE FLOAT BYTE UNSIGNED_SHORT SHORT UNSIGNED_INT INT');
const PACKED_RGB = oneOf(
  'UNSIGNED_BYTE_3_3_2 UNSIGNED_BYTE_2_3_3_REV UNSIGNED_SHORT_5_6_5 UNSIGNED_SHORT_5_6_5_REV',
);
const PACKED_RGBA = oneOf(`UNSIGNED_SHORT_4_4_4_4 UNSIGNED_SHORT_4_4_4_4_REV UNSIGNED_SHORT_5_5_5_1
  UNSIGNED_SHORT_1_5_5_5_REV UNSIGNED_INT_8_8_8_8 UNSIGNED_INT_8_8_8_8_REV UNSIGNED_INT_10_10_10_2
  UNSIGNED_INT_2_10_10_10_REV`);
const INDEX_FORMATS = oneOf('STENCIL_INDEX STENCIL_INDEX COLOR_INDEX');

const layout = fc.oneof(
  { weight: 3, arbitrary: fc.tuple(oneOf('RGBA'), oneOf('UNSIGNED_BYTE')) },
  { weight: 8, arbitrary: fc.tuple(COLOR_FORMATS, TYPES) },
  { weight: 3, arbitrary: fc.tuple(oneOf('DEPTH_COMPONENT'), TYPES) },
  { weight: 4, arbitrary: fc.tuple(INDEX_FORMATS, TYPES) },
  { weight: 1, arbitrary: fc.tuple(INDEX_FORMATS, oneOf('BITMAP')) },
  { weight: 1, arbitrary: fc.tuple(oneOf('RGB'), PACKED_RGB) },
  { weight: 2, arbitrary: fc.tuple(oneOf('RGBA BGRA'), PACKED_RGBA) },
);

interface Modes {
  readonly alignment: number;
  /** Pixels that a row holds before and after those of the image. */
  readonly skipPixels: number;
  readonly sparePixels: number;
  readonly skipRows: number;
  readonly isReversed: boolean;
}

const INITIAL_MODES: Modes = {
  alignment: 4,
  skipPixels: 0,
  sparePixels: 0,
  skipRows: 0,
  isReversed: false,
};
export const storeModes = fc.option(
  fc.record<Modes>({
    alignment: fc.constantFrom(4, 1, 2, 8),
    skipPixels: between(0, 3),
    sparePixels: between(0, 3),
    skipRows: between(0, 2),
    isReversed: flag,
  }),
  { freq: 2 },
);

export class ClientImage {
  private readonly modes: Modes;
  private readonly rowLength: number;
  private readonly array: ArrayName;
  private readonly length: number;

  constructor(
    private readonly width: number,
    height: number,
    private readonly layout: readonly [format: string, type: string],
    modes: Modes | null,
  ) {
    const [format, type] = layout;
    this.modes = modes ?? INITIAL_MODES;
    const { alignment, skipPixels, sparePixels, skipRows } = this.modes;
    this.rowLength = skipPixels + width + sparePixels;
    this.array = arrayOfType(type) as ArrayName;
    const size = arrayClasses[this.array].BYTES_PER_ELEMENT;
    const rowBytes = rowStride(this.rowLength, pixelBytesOf(format, type), alignment);
    this.length = ((skipRows + height) * rowBytes) / size;
  }

  output(): Argument {
    return { out: this.array, length: this.length, fill: 90 };
  }

  input(from: number): Argument {
    const { array, length } = this;
    const [format, type] = this.layout;
    if (type === 'FLOAT' && !isIndexFormat(format)) return randomFractions(from, length);
    // How many bits an index keeps is open, so only small ones have one meaning.
    const isIndex = isIndexFormat(format) && type !== 'BITMAP';
    const data = new arrayClasses[array](noise(from, length, isIndex ? 128 : 2 ** 32));
    return { array, data: Array.from(data) };
  }

  /** The call, between calls that set its store modes and calls that reset them. */
  around(side: 'PACK' | 'UNPACK', call: Call): Call[] {
    const { alignment, skipPixels, skipRows, isReversed } = this.modes;
    const [format, type] = this.layout;
    // Swapped bytes would make any float or index at all out of harmless ones.
    const canSwap = side === 'PACK' || (type !== 'FLOAT' && !isIndexFormat(format));
    const changes = Object.entries({
      ALIGNMENT: [alignment, 4],
      ROW_LENGTH: [this.rowLength === this.width ? 0 : this.rowLength, 0],
      SKIP_PIXELS: [skipPixels, 0],
      SKIP_ROWS: [skipRows, 0],
      SWAP_BYTES: [Number(isReversed && canSwap), 0],
      LSB_FIRST: [Number(isReversed && type === 'BITMAP'), 0],
    }).filter(([, [value, initial]]) => value !== initial);
    const set = (at: number): Call[] =>
      changes.map(([name, values]) => ['pixelStorei', `${side}_${name}`, values[at]]);
    return [...set(0), call, ...set(1)];
  }
}

const corner = between(-2, SIDE - 2);
const extent = between(1, 9);

export function paint(format: string, type: string): Move {
  return move(1, [between(1, SIDE), between(1, SIDE), seed], (width, height, from) => {
    const pixels = new ClientImage(width, height, [format, type], null).input(from);
    return [['drawPixels', width, height, format, type, pixels]];
  });
}

/** Programs start with these, as most faults do not show on a blank window. */
export const PAINTS = [
  move(1, [seed, between(1, SIDE)], (from, side) => [
    ['enable', 'DEPTH_TEST'],
    ['drawPixels', side, side, 'DEPTH_COMPONENT', 'FLOAT', randomFractions(from, side * side)],
    ['disable', 'DEPTH_TEST'],
  ]),
  paint('STENCIL_INDEX', 'UNSIGNED_BYTE'),
  paint('RGBA', 'UNSIGNED_BYTE'),
];

export const IMAGE_MOVES: readonly Move[] = [
  move(14, [corner, corner, extent, extent, oneOf('COLOR COLOR DEPTH STENCIL')], (...values) => [
    ['copyPixels', ...values],
  ]),
  move(
    12,
    [corner, corner, extent, extent, layout, storeModes],
    (x, y, width, height, kind, modes) => {
      const image = new ClientImage(width, height, kind, modes);
      return image.around('PACK', ['readPixels', x, y, width, height, ...kind, image.output()]);
    },
  ),
  move(10, [extent, extent, layout, storeModes, seed], (width, height, kind, modes, from) => {
    const image = new ClientImage(width, height, kind, modes);
    return image.around('UNPACK', ['drawPixels', width, height, ...kind, image.input(from)]);
  }),
  move(
    2,
    [extent, extent, between(-2, 2), between(-2, 2), storeModes, seed],
    (width, height, origin, step, modes, from) => {
      const image = new ClientImage(width, height, ['COLOR_INDEX', 'BITMAP'], modes);
      return image.around('UNPACK', [
        'bitmap',
        width,
        height,
        origin,
        -origin,
        step,
        step,
        image.input(from),
      ]);
    },
  ),
  move(
    1,
    [
      fc.constantFrom<Call[]>(
        ['copyPixels', 0, 0, -1, 1, 'COLOR'],
        ['copyPixels', 0, 0, 1, 1, 'RGBA'],
        ['readPixels', 0, 0, 1, -1, 'RGBA', 'UNSIGNED_BYTE', { out: 'Uint8Array', length: 4 }],
        [
          'readPixels',
          0,
          0,
          1,
          1,
          'RGBA',
          'UNSIGNED_SHORT_5_6_5',
          { out: 'Uint16Array', length: 4 },
        ],
        ['pixelStorei', 'PACK_ALIGNMENT', 3],
        ['pixelStorei', 'UNPACK_SKIP_ROWS', -1],
      ),
    ],
    (mistake) => [mistake],
  ),
];

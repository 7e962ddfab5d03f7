import { fieldsOf } from '../../../pixels/types';
import type { ArrayName } from '../case';
import type { Group } from './picture';

/** The elements of a group in memory order: colours, luminance, index or depth. */
export const FORMATS: Readonly<Record<string, string>> = {
  RED: 'r',
  GREEN: 'g',
  BLUE: 'b',
  ALPHA: 'a',
  RGB: 'rgb',
  RGBA: 'rgba',
  BGR: 'bgr',
  BGRA: 'bgra',
  LUMINANCE: 'l',
  LUMINANCE_ALPHA: 'la',
  COLOR_INDEX: 'i',
  STENCIL_INDEX: 'i',
  DEPTH_COMPONENT: 'd',
};

export const COLOR_FORMATS = Object.keys(FORMATS).filter((name) => !/[id]/.test(FORMATS[name]));

export interface ElementType {
  readonly array: ArrayName;
  readonly bits: number;
  readonly signed: boolean;
}

const ELEMENT_TYPES: Readonly<Record<string, ElementType>> = {
  UNSIGNED_BYTE: { array: 'Uint8Array', bits: 8, signed: false },
  BYTE: { array: 'Int8Array', bits: 8, signed: true },
  UNSIGNED_SHORT: { array: 'Uint16Array', bits: 16, signed: false },
  SHORT: { array: 'Int16Array', bits: 16, signed: true },
  UNSIGNED_INT: { array: 'Uint32Array', bits: 32, signed: false },
  INT: { array: 'Int32Array', bits: 32, signed: true },
  FLOAT: { array: 'Float32Array', bits: 32, signed: true },
};

export const PLAIN_TYPES = Object.keys(ELEMENT_TYPES);

export const PACKED_TYPES = [
  'UNSIGNED_BYTE_3_3_2',
  'UNSIGNED_BYTE_2_3_3_REV',
  'UNSIGNED_SHORT_5_6_5',
  'UNSIGNED_SHORT_5_6_5_REV',
  'UNSIGNED_SHORT_4_4_4_4',
  'UNSIGNED_SHORT_4_4_4_4_REV',
  'UNSIGNED_SHORT_5_5_5_1',
  'UNSIGNED_SHORT_1_5_5_5_REV',
  'UNSIGNED_INT_8_8_8_8',
  'UNSIGNED_INT_8_8_8_8_REV',
  'UNSIGNED_INT_10_10_10_2',
  'UNSIGNED_INT_2_10_10_10_REV',
];

export function elementType(type: string): ElementType {
  return ELEMENT_TYPES[type === 'BITMAP' ? 'UNSIGNED_BYTE' : type.replace(/_\d.*/, '')];
}

export function formatsOfPacked(type: string): string[] {
  return fieldsOf(type).length === 3 ? ['RGB'] : ['RGBA', 'BGRA'];
}

/** Every format with bytes, and every type with a format that it fits. */
export const ENCODINGS: readonly (readonly [format: string, type: string])[] = [
  ...COLOR_FORMATS.map((format) => [format, 'UNSIGNED_BYTE'] as const),
  ...PLAIN_TYPES.map((type) => ['RGBA', type] as const),
  ...PACKED_TYPES.map((type) => [formatsOfPacked(type)[0], type] as const),
];

/** For red, green, blue and alpha: the channel of the given image that a base format uses. */
const BASE_FORMATS: Readonly<Record<string, readonly (number | undefined)[]>> = {
  ALPHA: [undefined, undefined, undefined, 3],
  LUMINANCE: [0, 0, 0, undefined],
  LUMINANCE_ALPHA: [0, 0, 0, 3],
  INTENSITY: [0, 0, 0, 0],
  RGB: [0, 1, 2, undefined],
  RGBA: [0, 1, 2, 3],
};

export const BASE_FORMAT_NAMES = Object.keys(BASE_FORMATS);

/** The internal formats of table 3.16 that hold colours. */
export const SIZED_FORMATS = [
  ...['ALPHA', 'LUMINANCE', 'INTENSITY', 'RGB', 'RGBA'].flatMap((base) =>
    [4, 8, 12, 16].map((bits) => `${base}${bits}`),
  ),
  ...[
    [4, 4],
    [6, 2],
    [8, 8],
    [12, 4],
    [12, 12],
    [16, 16],
  ].map(([l, a]) => `LUMINANCE${l}_ALPHA${a}`),
  ...['R3_G3_B2', 'RGB5', 'RGB10', 'RGBA2', 'RGB5_A1', 'RGB10_A2'],
];

export function channelsOf(internalFormat: string): readonly (number | undefined)[] {
  if (internalFormat === 'R3_G3_B2') return BASE_FORMATS.RGB;
  return BASE_FORMATS[internalFormat.replace(/\d/g, '').replace('RGB_A', 'RGBA')];
}

/** What a query gives for a stored group: luminance and intensity come back as red. */
export function queried(group: Group, internalFormat: string, missingAlpha: number): Group {
  const channels = channelsOf(internalFormat);
  return group.map((value, at) => (channels[at] === at ? value : at === 3 ? missingAlpha : 0));
}

/** What the pages of several areas have in common. */
import type { Step } from '../../../../lib/context/documented-errors';
import { booleans, floats, invalidEnum, invalidOperation, NO_ENUM } from '../../pages/phrases';

export const RGB = {
  red: 'The red component.',
  green: 'The green component.',
  blue: 'The blue component.',
};
export const RGBA = { ...RGB, alpha: 'The alpha component.' };

export const TEXTURE_UNIT =
  "`TEXTURE0` plus the unit's number, which is below `MAX_TEXTURE_UNITS`.";
export const UNKNOWN_UNIT = invalidEnum(
  'enum',
  '`texture` names no texture unit',
  { texture: NO_ENUM },
  { texture: 0 },
  { texture: 0x84c0 + 0x1000 },
);

/** The last parameter of the commands that have a scalar and a vector form. */
export const VALUE = {
  param: 'Its value.',
  params: 'Its values, or an array of one for a setting that has a single value.',
};
export const ANSWER = 'Receives the value or values.';

export const RASTER_GETS = [
  ...floats('CURRENT_RASTER_POSITION'),
  ...booleans('CURRENT_RASTER_POSITION_VALID'),
];

export const SOURCE_ROW = {
  x: 'Window column of the first pixel.',
  y: 'Window row of the pixels; row 0 is the lowest.',
  width: 'Pixels in the row.',
};
export const SOURCE_RECTANGLE = {
  x: "Window column of the rectangle's left edge.",
  y: "Window row of the rectangle's bottom edge; row 0 is the lowest.",
  width: 'Columns in the rectangle.',
  height: 'Rows in the rectangle.',
};

const PLAIN_TYPES =
  'How a value is stored: `UNSIGNED_BYTE`, `BYTE`, `UNSIGNED_SHORT`, `SHORT`, ' +
  '`UNSIGNED_INT`, `INT`, `FLOAT`,';
const PACKED_TYPES = 'or a packed type such as `UNSIGNED_SHORT_5_6_5` (one number for each pixel).';
const FORMAT = 'What a pixel holds: {}.';

/** The `format` and `type` of an image that may hold indices, and of one that may not. */
export const LAYOUT = {
  format: FORMAT,
  type: `${PLAIN_TYPES} \`BITMAP\` (one bit for each index), ${PACKED_TYPES}`,
};
export const COLOR_LAYOUT = { format: FORMAT, type: `${PLAIN_TYPES} ${PACKED_TYPES}` };
export const RGBA_BYTES = { format: 'RGBA', type: 'UNSIGNED_BYTE' };

const THREE_FIELDS = ['BYTE_3_3_2', 'BYTE_2_3_3_REV', 'SHORT_5_6_5', 'SHORT_5_6_5_REV'];
const FOUR_FIELDS = [
  'SHORT_4_4_4_4',
  'SHORT_5_5_5_1',
  'INT_8_8_8_8',
  'INT_10_10_10_2',
  'SHORT_4_4_4_4_REV',
  'SHORT_1_5_5_5_REV',
  'INT_8_8_8_8_REV',
  'INT_2_10_10_10_REV',
];

export const LAYOUT_ERRORS = [
  invalidEnum('bitmap', '`type` is `BITMAP` and `format` holds no colour or stencil indices', {
    type: 'BITMAP',
  }),
  invalidOperation(
    'packed',
    'a packed `type` does not suit `format`: those with three fields need `RGB`, those ' +
      'with four `RGBA` or `BGRA`',
    ...THREE_FIELDS.map((type) => ({ type: `UNSIGNED_${type}` })),
    ...FOUR_FIELDS.map((type) => ({ format: 'RGB', type: `UNSIGNED_${type}` })),
  ),
];

export const NO_DEPTH_BUFFER = { depthBits: 0, stencilBits: 0 };

/** Binds a buffer object of 16 bytes. */
export const bufferOn = (target: string, name = 1): Step[] => [
  ['bindBuffer', target, name],
  ['bufferData', target, 16, { length: 16 }, 'STATIC_DRAW'],
];

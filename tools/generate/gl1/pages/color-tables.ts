import type { Step } from '../../../../lib/context/documented-errors';
import type { PageError } from '../../pages/page';
import {
  invalidValue,
  negative,
  paragraphs,
  tableTooLarge,
  unknownEnum,
} from '../../pages/phrases';
import { inImagingSubset, KEPT_FORMAT, NOT_COLORS, PACKED } from './imaging-shared';
import { COLOR_LAYOUT, LAYOUT_ERRORS, RGBA_BYTES, SOURCE_ROW } from './shared';

const TABLE = 'The table: {}.';
const LOOK_UP =
  'While `enable` has turned the table on, each component of a transferred pixel that ' +
  'the table has is replaced by the entry it picks, with 0 at the first and 1 at the ' +
  'last. The three tables come before the convolution, after it, and after the colour ' +
  'matrix.';
const SCALED =
  'Entries are scaled and biased as `colorTableParameter` says, and clamped to [0, 1]; ' +
  'pixel transfer plays no part.';
const PROXY = { target: 'PROXY_COLOR_TABLE' };
const DEFINED: Step[] = [
  ['colorTable', 'COLOR_TABLE', 'RGBA', 4, 'RGBA', 'UNSIGNED_BYTE', { length: 16 }],
];
const GETS = ['getColorTable(target, format, type)', 'getColorTableParameteriv(target, pname)'];
const WRONG_WIDTH = invalidValue(
  'width',
  '`width` is neither 0 nor a power of two',
  { width: -1 },
  { width: 3 },
);

/** Twice the largest table that an implementation is known to hold. */
const TOO_WIDE = 2 ** 17;

const rangeErrors = (count: string): PageError[] => [
  negative('start', count),
  invalidValue(
    'range',
    'the range reaches past the end of the table',
    { start: 4 },
    { [count]: 5 },
  ),
];

export const colorTablePages = inImagingSubset([
  {
    page: 'ColorTable',
    summary: 'Loads a colour look-up table of the pixel pipeline.',
    remarks: paragraphs(
      LOOK_UP,
      `${SCALED} Tables start empty. A proxy target stores nothing and only tests the size: ` +
        'if it does not fit, `COLOR_TABLE_WIDTH` becomes 0.',
    ),
    parameters: {
      target: TABLE,
      internalformat: KEPT_FORMAT,
      width: 'Entries in the table.',
      ...COLOR_LAYOUT,
      table:
        'The entries, as one row under the `UNPACK_*` modes of `pixelStore`. A proxy may have ' +
        '`null`.',
    },
    valid: { internalformat: 'RGBA', width: 2, ...RGBA_BYTES },
    errors: [
      unknownEnum(['target', 'internalformat', 'format', 'type'], ...NOT_COLORS, {
        internalformat: 'DEPTH_COMPONENT',
      }),
      ...LAYOUT_ERRORS,
      WRONG_WIDTH,
      tableTooLarge('too-large', 'the table does not fit and `target` is no proxy', {
        width: TOO_WIDE,
        format: 'LUMINANCE',
        table: { length: TOO_WIDE },
      }),
    ],
    gets: GETS,
  },
  {
    page: 'CopyColorTable',
    summary: 'Loads a colour table from a row of the read buffer.',
    remarks: paragraphs(LOOK_UP, SCALED),
    parameters: { target: TABLE, internalformat: KEPT_FORMAT, ...SOURCE_ROW },
    valid: { internalformat: 'RGBA', width: 2 },
    errors: [
      unknownEnum(['target', 'internalformat'], PROXY),
      WRONG_WIDTH,
      tableTooLarge('too-large', 'the table does not fit', { width: 2 ** 24 }),
    ],
    gets: GETS,
  },
  {
    page: 'ColorSubTable',
    summary: 'Overwrites a range of entries in a colour table.',
    remarks: `The table keeps its size and format. ${SCALED}`,
    parameters: {
      target: TABLE,
      start: 'The first entry to overwrite.',
      count: 'How many entries to overwrite.',
      ...COLOR_LAYOUT,
      data: 'The entries, as one row under the `UNPACK_*` modes of `pixelStore`.',
    },
    setup: DEFINED,
    valid: { count: 1, ...RGBA_BYTES },
    errors: [
      unknownEnum(['target', 'format', 'type'], PROXY, ...NOT_COLORS),
      ...LAYOUT_ERRORS,
      ...rangeErrors('count'),
    ],
    gets: GETS,
  },
  {
    page: 'CopyColorSubTable',
    summary: 'Overwrites a range of a colour table with a row of the read buffer.',
    remarks: `The table keeps its size and format. ${SCALED}`,
    parameters: { target: TABLE, start: 'The first entry to overwrite.', ...SOURCE_ROW },
    setup: DEFINED,
    valid: { width: 1 },
    errors: [unknownEnum(['target'], PROXY), ...rangeErrors('width')],
    gets: GETS,
  },
  {
    page: 'ColorTableParameter',
    summary: 'Sets the scale or bias applied to a colour table as it is loaded.',
    remarks:
      'The scale starts as four ones and the bias as four zeros. Entries that are already ' +
      'loaded do not change, so call this first.',
    parameters: {
      target: TABLE,
      pname: 'The setting: {}.',
      params: 'Its values for red, green, blue and alpha.',
    },
    errors: [unknownEnum(['target', 'pname'], PROXY, { pname: 'COLOR_TABLE_WIDTH' })],
    gets: ['getColorTableParameterfv(target, pname)'],
  },
  {
    page: 'GetColorTable',
    summary: 'Reads the entries of a colour table.',
    remarks: `The table comes back as one row, with luminance or intensity as red. ${PACKED}`,
    parameters: { target: TABLE, ...COLOR_LAYOUT, table: 'Receives the entries.' },
    setup: DEFINED,
    valid: RGBA_BYTES,
    errors: [unknownEnum(['target', 'format', 'type'], PROXY, ...NOT_COLORS), ...LAYOUT_ERRORS],
    gets: ['getColorTableParameteriv(target, COLOR_TABLE_WIDTH)'],
  },
  {
    page: 'GetColorTableParameter',
    summary: "Reads a colour table's size, format, scale or bias.",
    remarks:
      'A table starts with width 0 and format `RGBA`. A proxy has no scale or bias, and a ' +
      'width of 0 if its last table did not fit.',
    parameters: {
      target: TABLE,
      pname: 'What to read: {}.',
      params: 'Receives four values for the scale or the bias, and otherwise one.',
    },
    errors: [unknownEnum(['target', 'pname'])],
  },
]);

import type { Page } from '../../pages/page';
import {
  enabled,
  integers,
  invalidValue,
  negative,
  paragraphs,
  unknownEnum,
} from '../../pages/phrases';
import { TEXTURE_UNIT, UNKNOWN_UNIT } from './shared';

const KEPT =
  'The array is not copied: each draw reads it anew. While a buffer object is bound to ' +
  '`ARRAY_BUFFER`, the data comes from that object, even after another is bound. Display ' +
  'lists do not record this call.';
const POINTER = 'The array, or a byte offset if a buffer object is bound to `ARRAY_BUFFER`.';
const STRIDE =
  'Bytes from the start of one element to the start of the next; 0 means that there are ' +
  'no gaps.';

interface ArrayFacts {
  /** What an element holds, as a sentence. */
  holds: string;
  sizes?: { text: string; valid: number; wrong: readonly number[] };
  /** Types that other arrays take. An array without this has no `type`. */
  wrongTypes?: readonly string[];
}

function arrayPage(page: string, name: string, summary: string, facts: ArrayFacts): Page {
  const { holds, sizes, wrongTypes } = facts;
  const array = `${name}_ARRAY`;
  const state = [sizes && 'SIZE', wrongTypes && 'TYPE', 'STRIDE', 'BUFFER_BINDING'].filter(Boolean);
  return {
    page,
    summary,
    remarks: paragraphs(
      `${holds} Draws use it once \`enableClientState\` has turned on \`${array}\`.`,
      KEPT,
    ),
    parameters: {
      ...(sizes && { size: `Values in each element: ${sizes.text}.` }),
      ...(wrongTypes && { type: 'How a value is stored: {}. It starts as `FLOAT`.' }),
      stride: STRIDE,
      pointer: POINTER,
    },
    valid: { ...(sizes && { size: sizes.valid }), ...(wrongTypes && { type: 'FLOAT' }) },
    errors: [
      ...(wrongTypes ? [unknownEnum(['type'], ...wrongTypes.map((type) => ({ type })))] : []),
      ...(sizes
        ? [
            invalidValue(
              'size',
              `\`size\` is not ${sizes.text}`,
              ...sizes.wrong.map((size) => ({ size })),
            ),
          ]
        : []),
      negative('stride'),
    ],
    gets: [
      ...enabled(array),
      ...integers(...state.map((part) => `${array}_${part}`)),
      `getPointerv(${array}_POINTER)`,
    ],
  };
}

const CLIENT_STATE = {
  parameters: { cap: 'The array: {}.' },
  errors: [unknownEnum(['cap'], { cap: 'LIGHTING' })],
  gets: ['isEnabled(cap)'],
};

export const arrayPages: readonly Page[] = [
  arrayPage('VertexPointer', 'VERTEX', 'Describes the array that holds vertex positions.', {
    holds: 'An element holds x, y and perhaps z and w; the size starts as 4.',
    sizes: { text: '2, 3 or 4', valid: 2, wrong: [1, 5] },
    wrongTypes: ['UNSIGNED_BYTE'],
  }),
  arrayPage('ColorPointer', 'COLOR', 'Describes the array that holds vertex colours.', {
    holds:
      'An element holds red, green, blue and perhaps alpha; the size starts as 4. Integers ' +
      'are scaled as by `color`.',
    sizes: { text: '3 or 4', valid: 4, wrong: [2, 5] },
    wrongTypes: ['2_BYTES'],
  }),
  arrayPage(
    'SecondaryColorPointer',
    'SECONDARY_COLOR',
    'Describes the array that holds secondary colours.',
    {
      holds: 'An element holds red, green and blue. Integers are scaled as by `secondaryColor`.',
      sizes: { text: '3', valid: 3, wrong: [2, 5] },
      wrongTypes: ['2_BYTES'],
    },
  ),
  arrayPage(
    'TexCoordPointer',
    'TEXTURE_COORD',
    'Describes the array that holds texture coordinates.',
    {
      holds:
        'Each unit has such an array, and `clientActiveTexture` chooses the one that is set. ' +
        'An element holds s and perhaps t, r and q; the size starts as 4.',
      sizes: { text: '1, 2, 3 or 4', valid: 2, wrong: [0, 5] },
      wrongTypes: ['UNSIGNED_BYTE'],
    },
  ),
  arrayPage('NormalPointer', 'NORMAL', 'Describes the array that holds normals.', {
    holds: 'An element holds three values. Integers are scaled to [-1, 1].',
    wrongTypes: ['UNSIGNED_BYTE'],
  }),
  arrayPage('IndexPointer', 'INDEX', 'Describes the array that holds colour indices.', {
    holds:
      'An element is one colour index, for an index context; `drawElements` has no use for ' +
      'it as a list of vertices.',
    wrongTypes: ['BYTE'],
  }),
  arrayPage('FogCoordPointer', 'FOG_COORD', 'Describes the array that holds fog distances.', {
    holds: 'An element is one distance, as for `fogCoord`.',
    wrongTypes: ['INT'],
  }),
  arrayPage('EdgeFlagPointer', 'EDGE_FLAG', 'Describes the array that holds edge flags.', {
    holds: 'An element is one byte, which is 0 for an interior edge.',
  }),
  {
    page: 'InterleavedArrays',
    summary: 'Sets up and enables several vertex arrays that share one block of memory.',
    remarks: paragraphs(
      'The name of the format spells out one vertex: T for texture coordinates, C for ' +
        'colour, N for normal and V for position, each with its count and F for floats or UB ' +
        'for unsigned bytes. The arrays that it names are turned on, and the others off. Of ' +
        'the texture arrays, only that of `clientActiveTexture` changes.',
      KEPT,
    ),
    parameters: { format: 'The layout: {}.', stride: STRIDE, pointer: POINTER },
    errors: [unknownEnum(['format'], { format: 'FLOAT' }), negative('stride')],
    gets: enabled('VERTEX_ARRAY', 'COLOR_ARRAY', 'NORMAL_ARRAY', 'TEXTURE_COORD_ARRAY'),
  },
  {
    page: 'EnableClientState',
    summary: 'Makes array drawing use one of the vertex arrays.',
    remarks:
      'All arrays start off. Each texture unit has its own `TEXTURE_COORD_ARRAY`, chosen by ' +
      '`clientActiveTexture`. An array that is on must be long enough for every draw. ' +
      'Display lists do not record this call.',
    ...CLIENT_STATE,
  },
  {
    page: 'EnableClientState',
    commands: ['DisableClientState'],
    summary: 'Stops array drawing from using one of the vertex arrays.',
    remarks:
      'Vertices then take the current value of that attribute. Without `VERTEX_ARRAY`, array ' +
      'draws make no vertices. Display lists do not record this call.',
    ...CLIENT_STATE,
  },
  {
    page: 'ClientActiveTexture',
    summary: 'Chooses the texture unit whose coordinate array later array commands affect.',
    remarks:
      'It starts as `TEXTURE0`, and is separate from the choice of `activeTexture`. It ' +
      'governs `texCoordPointer`, `interleavedArrays`, and the switch and queries of ' +
      '`TEXTURE_COORD_ARRAY`. Display lists do not record this call.',
    parameters: { texture: TEXTURE_UNIT },
    errors: [UNKNOWN_UNIT],
    gets: integers('CLIENT_ACTIVE_TEXTURE', 'MAX_TEXTURE_UNITS'),
  },
  {
    page: 'GetPointerv',
    summary: 'Returns the array or offset that was given for a vertex, select or feedback array.',
    remarks:
      'Where C has an output parameter, this has a result. The texture array is that of ' +
      '`clientActiveTexture`.',
    parameters: { pname: 'Which one: {}.' },
    result: 'The array, the offset into a buffer object, or `null` if none was given.',
    errors: [unknownEnum(['pname'], { pname: 'VERTEX_ARRAY' })],
  },
];

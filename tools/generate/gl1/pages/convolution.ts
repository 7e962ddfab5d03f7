import type { PageError } from '../../pages/page';
import {
  eachOf,
  invalidEnum,
  invalidValue,
  lines,
  needsVector,
  negative,
  NO_ENUM,
  unknownEnum,
} from '../../pages/phrases';
import { inImagingSubset, KEPT_FORMAT, NOT_COLORS, NOT_KEPT, PACKED } from './imaging-shared';
import {
  COLOR_LAYOUT,
  LAYOUT_ERRORS,
  RGBA_BYTES,
  SOURCE_RECTANGLE,
  SOURCE_ROW,
  VALUE,
} from './shared';

const LOADED =
  'Weights are scaled and biased as `convolutionParameter` says, and are not clamped; ' +
  'pixel transfer plays no part.';
const UNPACKED = 'under the `UNPACK_*` modes of `pixelStore`';
const ONE_D = 'While `CONVOLUTION_1D` is on, it filters the images of 1D textures, and no others.';
const TWO_D =
  'While `CONVOLUTION_2D` is on, it filters pixel rectangles that are drawn, read or ' +
  'copied, and the images of 2D textures.';
const FILTER = 'The filter: {}.';
const ALWAYS = 'Always {}.';
const KERNEL = { width: 'Columns in the kernel.', height: 'Rows in the kernel.' };
const VALID_ROW = { internalformat: 'RGBA', width: 1 };
const VALID_SQUARE = { ...VALID_ROW, height: 1 };
const FILTER_GETS = [
  'getConvolutionFilter(target, format, type)',
  'getConvolutionParameteriv(target, pname)',
  'isEnabled(target)',
];

/** A side beyond any limit, and RGBA bytes enough for it. */
const TOO_LONG = 1025;
const LONG_IMAGE = { length: TOO_LONG * 4 };

function sizeErrors(sides: readonly string[], images: readonly string[] = []): PageError[] {
  const limits = sides.map(
    (side) => `\`${side}\` exceeds \`MAX_CONVOLUTION_${side.toUpperCase()}\``,
  );
  const arrays = Object.fromEntries(images.map((name) => [name, LONG_IMAGE]));
  return [
    negative(...sides),
    invalidValue(
      'too-large',
      limits.join(', or '),
      ...eachOf(sides, TOO_LONG).map((side) => ({ ...side, ...arrays })),
    ),
  ];
}

const loadErrors = (wrongTarget: string): PageError[] => [
  unknownEnum(
    ['target', 'internalformat', 'format', 'type'],
    { target: wrongTarget },
    ...NOT_COLORS,
    ...NOT_KEPT,
  ),
  ...LAYOUT_ERRORS,
];
const readErrors = (wrongTarget: string): PageError[] => [
  unknownEnum(['target', 'format', 'type'], { target: wrongTarget }, ...NOT_COLORS),
  ...LAYOUT_ERRORS,
];

export const convolutionPages = inImagingSubset([
  {
    page: 'ConvolutionFilter1D',
    summary: 'Loads the kernel that filters 1D images.',
    remarks: `${ONE_D} ${LOADED}`,
    parameters: {
      target: ALWAYS,
      internalformat: KEPT_FORMAT,
      width: KERNEL.width,
      ...COLOR_LAYOUT,
      image: `The weights, ${UNPACKED}.`,
    },
    valid: { ...VALID_ROW, ...RGBA_BYTES },
    errors: [...loadErrors('CONVOLUTION_2D'), ...sizeErrors(['width'], ['image'])],
    gets: FILTER_GETS,
  },
  {
    page: 'ConvolutionFilter2D',
    summary: 'Loads the kernel that filters 2D images.',
    remarks: `${TWO_D} ${LOADED}`,
    parameters: {
      target: ALWAYS,
      internalformat: KEPT_FORMAT,
      ...KERNEL,
      ...COLOR_LAYOUT,
      image: `The weights, bottom row first, ${UNPACKED}.`,
    },
    valid: { ...VALID_SQUARE, ...RGBA_BYTES },
    errors: [...loadErrors('SEPARABLE_2D'), ...sizeErrors(['width', 'height'], ['image'])],
    gets: FILTER_GETS,
  },
  {
    page: 'SeparableFilter2D',
    summary: 'Loads a 2D convolution as a row kernel and a column kernel.',
    remarks:
      'Each weight of the kernel is the product of one from the row and one from the column. ' +
      'It filters 2D images while `SEPARABLE_2D` is on and `CONVOLUTION_2D` is off. ' +
      `${LOADED}`,
    parameters: {
      target: ALWAYS,
      internalformat: KEPT_FORMAT,
      ...KERNEL,
      ...COLOR_LAYOUT,
      row: `The \`width\` horizontal weights, ${UNPACKED}.`,
      column: 'The `height` vertical weights, likewise as one row.',
    },
    valid: { ...VALID_SQUARE, ...RGBA_BYTES },
    errors: [
      ...loadErrors('CONVOLUTION_2D'),
      ...sizeErrors(['width', 'height'], ['row', 'column']),
    ],
    gets: ['getSeparableFilter(target, format, type, row, column)', ...FILTER_GETS.slice(1)],
  },
  {
    page: 'CopyConvolutionFilter1D',
    summary: 'Loads the 1D convolution kernel from a row of the read buffer.',
    remarks: `${ONE_D} ${LOADED}`,
    parameters: { target: ALWAYS, internalformat: KEPT_FORMAT, ...SOURCE_ROW },
    valid: VALID_ROW,
    errors: [
      unknownEnum(['target', 'internalformat'], { target: 'CONVOLUTION_2D' }, ...NOT_KEPT),
      ...sizeErrors(['width']),
    ],
    gets: FILTER_GETS,
  },
  {
    page: 'CopyConvolutionFilter2D',
    summary: 'Loads the 2D convolution kernel from a rectangle of the read buffer.',
    remarks: `${TWO_D} ${LOADED}`,
    parameters: { target: ALWAYS, internalformat: KEPT_FORMAT, ...SOURCE_RECTANGLE },
    valid: VALID_SQUARE,
    errors: [
      unknownEnum(['target', 'internalformat'], { target: 'SEPARABLE_2D' }, ...NOT_KEPT),
      ...sizeErrors(['width', 'height']),
    ],
    gets: FILTER_GETS,
  },
  {
    page: 'ConvolutionParameter',
    summary: "Sets a convolution's border handling, or the scale or bias of its kernel.",
    remarks: lines(
      '- `CONVOLUTION_BORDER_MODE` (at first `REDUCE`): with that, each side of the image ' +
        "shrinks by the kernel's less one. `CONSTANT_BORDER` surrounds the image with the " +
        'border colour and `REPLICATE_BORDER` repeats its edge, so that it keeps its size.',
      '- `CONVOLUTION_BORDER_COLOR` (0, 0, 0, 0): that colour.',
      '- `CONVOLUTION_FILTER_SCALE` (1, 1, 1, 1), `CONVOLUTION_FILTER_BIAS` (0, 0, 0, 0): ' +
        'apply to kernels that are loaded later.',
    ),
    parameters: {
      target: FILTER,
      pname: 'The setting: {}.',
      params: VALUE.param,
      'params[]': VALUE.params,
    },
    valid: { param: 'REDUCE' },
    errors: [
      unknownEnum(['target', 'pname'], { pname: 'CONVOLUTION_WIDTH' }),
      needsVector(
        'CONVOLUTION_BORDER_COLOR',
        'CONVOLUTION_FILTER_SCALE',
        'CONVOLUTION_FILTER_BIAS',
      ),
      invalidEnum(
        'value',
        'the border mode is none of those above',
        { param: NO_ENUM },
        { param: 'CLAMP' },
      ),
    ],
    gets: ['getConvolutionParameterfv(target, pname)'],
  },
  {
    page: 'GetConvolutionFilter',
    summary: 'Reads the 1D or 2D convolution kernel.',
    remarks: `Luminance or intensity comes back as red. ${PACKED}`,
    parameters: { target: FILTER, ...COLOR_LAYOUT, image: 'Receives the weights.' },
    setup: [
      ['convolutionFilter1D', 'CONVOLUTION_1D', 'RGBA', 1, 'RGBA', 'UNSIGNED_BYTE', { length: 4 }],
    ],
    valid: RGBA_BYTES,
    errors: readErrors('SEPARABLE_2D'),
    gets: ['getConvolutionParameteriv(target, pname)'],
  },
  {
    page: 'GetSeparableFilter',
    summary: 'Reads the row and column kernels of the separable convolution.',
    remarks: `Each kernel comes back as one row, with luminance or intensity as red. ${PACKED}`,
    parameters: {
      target: ALWAYS,
      ...COLOR_LAYOUT,
      row: 'Receives the horizontal weights.',
      column: 'Receives the vertical weights.',
      span: 'Unused.',
    },
    setup: [
      [
        'separableFilter2D',
        'SEPARABLE_2D',
        'RGBA',
        1,
        1,
        'RGBA',
        'UNSIGNED_BYTE',
        { length: 4 },
        { length: 4 },
      ],
    ],
    valid: { ...RGBA_BYTES, span: null },
    errors: readErrors('CONVOLUTION_2D'),
    gets: ['getConvolutionParameteriv(target, pname)'],
  },
  {
    page: 'GetConvolutionParameter',
    summary: "Reads a convolution's size, format, border handling, scale or bias.",
    remarks:
      'A kernel starts empty, with format `RGBA`; `convolutionParameter` gives the other ' +
      'initial values. A 1D filter has no height: the reference page makes asking for it ' +
      '`INVALID_ENUM`, and the specification is silent.',
    parameters: {
      target: FILTER,
      pname: 'What to read: {}.',
      params: 'Receives four values for the colour, the scale or the bias, and otherwise one.',
    },
    errors: [unknownEnum(['target', 'pname'])],
  },
]);

import { enabled, invalidValue, tableTooLarge, unknownEnum } from '../../pages/phrases';
import { inImagingSubset, NOT_COLORS, NOT_KEPT, PACKED } from './imaging-shared';
import { COLOR_LAYOUT, LAYOUT_ERRORS, RGBA_BYTES } from './shared';

const COUNTED_FORMAT =
  'The components to follow: `ALPHA`, `LUMINANCE`, `LUMINANCE_ALPHA`, `RGB` or `RGBA`, ' +
  'or a sized form such as `RGBA8`. Luminance follows red.';
const SINK = 'Whether pixels are dropped here, so that they reach no buffer, texture or array.';
const ONLY_TARGET = 'Always {}.';
const NOT_COUNTED = [...NOT_KEPT, { internalformat: 'INTENSITY' }];
const PROXY = { target: 'PROXY_HISTOGRAM' };

export const statisticsPages = inImagingSubset([
  {
    page: 'Histogram',
    summary: 'Sets the size and format of the histogram, and clears its counts.',
    remarks:
      'While `HISTOGRAM` is on, each component of a transferred pixel is clamped and counted ' +
      'in the nearest bin, with 0 at the first and 1 at the last. This follows the colour ' +
      'matrix and its table. It starts with no bins. The proxy only tests the size: if it ' +
      'does not fit, `HISTOGRAM_WIDTH` becomes 0.',
    parameters: {
      target: '{}.',
      width: 'The number of bins.',
      internalformat: COUNTED_FORMAT,
      sink: SINK,
    },
    valid: { width: 2, internalformat: 'RGBA' },
    errors: [
      unknownEnum(['target', 'internalformat'], { target: 'MINMAX' }, ...NOT_COUNTED),
      invalidValue('width', '`width` is neither 0 nor a power of two', { width: -1 }, { width: 3 }),
      tableTooLarge('too-large', 'the histogram does not fit and `target` is not the proxy', {
        width: 2 ** 30,
      }),
    ],
    gets: [
      'getHistogram(target, reset, format, type)',
      'getHistogramParameteriv(target, pname)',
      ...enabled('HISTOGRAM'),
    ],
  },
  {
    page: 'GetHistogram',
    summary: "Reads the histogram's counts, and can reset them.",
    remarks: `The bins come back as one row, with luminance as red. ${PACKED}`,
    parameters: {
      target: ONLY_TARGET,
      reset: 'Whether all counts then return to 0, even those that `format` leaves out.',
      ...COLOR_LAYOUT,
      values: 'Receives the counts.',
    },
    setup: [['histogram', 'HISTOGRAM', 2, 'RGBA', false]],
    valid: RGBA_BYTES,
    errors: [unknownEnum(['target', 'format', 'type'], PROXY, ...NOT_COLORS), ...LAYOUT_ERRORS],
    gets: ['getHistogramParameteriv(target, HISTOGRAM_WIDTH)'],
  },
  {
    page: 'GetHistogramParameter',
    summary: "Reads the histogram's size, format or sink flag.",
    remarks:
      'The histogram starts with width 0, format `RGBA` and no sink. The sizes are the bits ' +
      'in each counter.',
    parameters: { target: '{}.', pname: 'What to read: {}.', params: 'Receives the value.' },
    errors: [unknownEnum(['target', 'pname'], { pname: 'MINMAX_SINK' })],
  },
  {
    page: 'ResetHistogram',
    summary: "Sets all the histogram's counts to zero.",
    remarks: 'Its width, format and sink stay as they are. It is no error if there are no bins.',
    parameters: { target: ONLY_TARGET },
    errors: [unknownEnum(['target'], PROXY)],
    gets: ['getHistogram(target, reset, format, type)'],
  },
  {
    page: 'Minmax',
    summary: 'Sets the format of the minmax table, and resets it.',
    remarks:
      'While `MINMAX` is on, it keeps the least and the greatest of each component of ' +
      'transferred pixels. This follows the histogram. It starts with format `RGBA` and no ' +
      'sink.',
    parameters: { target: ONLY_TARGET, internalformat: COUNTED_FORMAT, sink: SINK },
    errors: [unknownEnum(['target', 'internalformat'], { target: 'HISTOGRAM' }, ...NOT_COUNTED)],
    gets: [
      'getMinmax(target, reset, format, type)',
      'getMinmaxParameteriv(target, pname)',
      ...enabled('MINMAX'),
    ],
  },
  {
    page: 'GetMinmax',
    summary: 'Reads the least and greatest components seen, and can reset them.',
    remarks:
      'The result is a row of two pixels, the least values first, with luminance as red. ' +
      `${PACKED}`,
    parameters: {
      target: ONLY_TARGET,
      reset: 'Whether the table is then reset, as by `resetMinmax`.',
      ...COLOR_LAYOUT,
      values: 'Receives the two pixels.',
    },
    valid: RGBA_BYTES,
    errors: [
      unknownEnum(['target', 'format', 'type'], { target: 'HISTOGRAM' }, ...NOT_COLORS),
      ...LAYOUT_ERRORS,
    ],
    gets: ['getMinmaxParameteriv(target, MINMAX_FORMAT)'],
  },
  {
    page: 'GetMinmaxParameter',
    summary: 'Reads the format or sink flag of the minmax table.',
    remarks: 'The table starts with format `RGBA` and no sink.',
    parameters: { target: ONLY_TARGET, pname: 'What to read: {}.', params: 'Receives the value.' },
    errors: [unknownEnum(['target', 'pname'], { pname: 'HISTOGRAM_SINK' })],
  },
  {
    page: 'ResetMinmax',
    summary: 'Makes the minmax table forget the components it has seen.',
    remarks:
      'Each least value becomes the largest possible, and each greatest the smallest, so ' +
      'that the next pixel sets both.',
    parameters: { target: ONLY_TARGET },
    errors: [unknownEnum(['target'], { target: 'HISTOGRAM' })],
    gets: ['getMinmax(target, reset, format, type)'],
  },
]);

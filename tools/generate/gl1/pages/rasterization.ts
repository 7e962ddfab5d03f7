import type { Page, PageError } from '../../pages/page';
import {
  booleans,
  enabled,
  floats,
  integers,
  invalidValue,
  lines,
  needsVector,
  settings,
  unknownEnum,
} from '../../pages/phrases';
import { VALUE } from './shared';

const notPositive = (name: string): PageError =>
  invalidValue('not-positive', `\`${name}\` is 0 or negative`, { [name]: 0 }, { [name]: -1 });
const sizeRemarks = (smooth: string): string =>
  `It starts as 1. Unless \`${smooth}\` or multisampling is in effect, it is rounded to ` +
  'a whole number, of at least 1. Beyond the supported range the nearest size is drawn, ' +
  'though the get returns what was set.';
const STIPPLE = { valid: { mask: { length: 128 } }, gets: enabled('POLYGON_STIPPLE') };

export const rasterizationPages: readonly Page[] = [
  {
    page: 'PointSize',
    summary: 'Sets the diameter of points, in pixels.',
    remarks: sizeRemarks('POINT_SMOOTH'),
    parameters: { size: 'The side of a square point, or the diameter of a smooth one.' },
    valid: { size: 1 },
    errors: [notPositive('size')],
    gets: [
      ...floats(
        'POINT_SIZE',
        'ALIASED_POINT_SIZE_RANGE',
        'SMOOTH_POINT_SIZE_RANGE',
        'SMOOTH_POINT_SIZE_GRANULARITY',
      ),
      ...enabled('POINT_SMOOTH'),
    ],
  },
  {
    page: 'PointParameter',
    summary: 'Sets how the size of points changes with their distance.',
    remarks: lines(
      '- `POINT_DISTANCE_ATTENUATION` (at first 1, 0, 0): a, b and c. At a distance d from ' +
        'the eye, the size is divided by the square root of a + bd + cd².',
      '- `POINT_SIZE_MIN` (0) and `POINT_SIZE_MAX` (the largest size): bounds on the result, ' +
        'which is undefined if they cross.',
      '- `POINT_FADE_THRESHOLD_SIZE` (1): with multisampling, a point that would be smaller ' +
        'than this fades instead.',
    ),
    parameters: { pname: 'The setting: {}.', ...VALUE },
    errors: [
      unknownEnum(['pname'], { pname: 'POINT_SIZE' }),
      needsVector('POINT_DISTANCE_ATTENUATION'),
      invalidValue(
        'negative',
        'a bound or the threshold is negative',
        ...settings(['POINT_SIZE_MIN', 'POINT_SIZE_MAX', 'POINT_FADE_THRESHOLD_SIZE'], -1),
      ),
    ],
    gets: ['getFloatv(pname)'],
  },
  {
    page: 'LineWidth',
    summary: 'Sets the width of lines, in pixels.',
    remarks: sizeRemarks('LINE_SMOOTH'),
    parameters: {
      width:
        'The width. That of an aliased line is measured along a column or a row, so slanted ' +
        'lines look thinner.',
    },
    valid: { width: 1 },
    errors: [notPositive('width')],
    gets: [
      ...floats(
        'LINE_WIDTH',
        'ALIASED_LINE_WIDTH_RANGE',
        'SMOOTH_LINE_WIDTH_RANGE',
        'SMOOTH_LINE_WIDTH_GRANULARITY',
      ),
      ...enabled('LINE_SMOOTH'),
    ],
  },
  {
    page: 'LineStipple',
    summary: 'Sets the dash pattern of lines.',
    remarks:
      'It acts while `LINE_STIPPLE` is on. The pattern runs on through a strip or a loop, ' +
      'and starts again at each `begin` and for each of `LINES`.',
    parameters: {
      factor: 'Pixels for each bit, clamped to [1, 256]; at first 1.',
      pattern: '16 bits, lowest first, of which the set ones are drawn; at first all are set.',
    },
    valid: { factor: 1 },
    gets: [...integers('LINE_STIPPLE_PATTERN', 'LINE_STIPPLE_REPEAT'), ...enabled('LINE_STIPPLE')],
  },
  {
    page: 'CullFace',
    summary: 'Chooses which sides of polygons culling discards.',
    remarks:
      'It acts while `CULL_FACE` is on, and starts as `BACK`. `frontFace` says which side is ' +
      'which. Points and lines are never culled.',
    parameters: { mode: 'The sides to discard: {}.' },
    errors: [unknownEnum(['mode'], { mode: 'CW' })],
    gets: [...integers('CULL_FACE_MODE'), ...enabled('CULL_FACE')],
  },
  {
    page: 'FrontFace',
    summary: 'Chooses the winding that makes a polygon face front.',
    remarks:
      'It starts as `CCW`. The winding is judged in the window, so a mirroring matrix ' +
      'reverses it. Culling, `polygonMode` and two-sided lighting depend on it.',
    parameters: { mode: '`CCW` for anticlockwise, or `CW` for clockwise.' },
    errors: [unknownEnum(['mode'], { mode: 'FRONT' })],
    gets: integers('FRONT_FACE'),
  },
  {
    page: 'PolygonMode',
    summary: 'Chooses whether polygons are filled, outlined or drawn as their corners.',
    remarks:
      'Both sides start as `FILL`. Outlines and corners are drawn as lines and points are, ' +
      'and obey `edgeFlag`. Culling still applies.',
    parameters: { face: 'The side: {}.', mode: 'How it is drawn: {}.' },
    valid: { face: 'FRONT_AND_BACK' },
    errors: [unknownEnum(['face', 'mode'], { mode: 'LINES' })],
    gets: integers('POLYGON_MODE'),
  },
  {
    page: 'PolygonOffset',
    summary: 'Sets the amount by which polygon offset moves depth values.',
    remarks:
      'The sum of two terms is added to depths before the depth test; a negative sum brings ' +
      'a polygon nearer. Each polygon mode has its own switch, and true points and lines are ' +
      'never moved.',
    parameters: {
      factor: "Multiplies the polygon's steepest change of depth from pixel to pixel; at first 0.",
      units: 'Multiplies the least step that the depth buffer is sure to tell apart; at first 0.',
    },
    gets: [
      ...floats('POLYGON_OFFSET_FACTOR', 'POLYGON_OFFSET_UNITS'),
      ...enabled('POLYGON_OFFSET_FILL', 'POLYGON_OFFSET_LINE', 'POLYGON_OFFSET_POINT'),
    ],
  },
  {
    page: 'PolygonStipple',
    summary: 'Sets the 32×32 pattern that masks filled polygons.',
    remarks:
      'It acts while `POLYGON_STIPPLE` is on. The pattern tiles the window from its lower ' +
      'left corner, and does not move with a polygon. At first all its bits are set.',
    parameters: {
      mask:
        'The bits, bottom row first, under the `UNPACK_*` modes of `pixelStore`: by default ' +
        '128 bytes.',
    },
    ...STIPPLE,
    gets: ['getPolygonStipple()', ...STIPPLE.gets],
  },
  {
    page: 'GetPolygonStipple',
    summary: 'Reads the 32×32 polygon stipple pattern.',
    remarks: 'The bits are stored bottom row first, under the `PACK_*` modes of `pixelStore`.',
    parameters: { mask: 'Receives the bits: by default 128 bytes.' },
    ...STIPPLE,
  },
  {
    page: 'SampleCoverage',
    summary: "Sets the share of each pixel's samples that fragments may cover.",
    remarks:
      'It acts in a multisampled context, while `MULTISAMPLE` and `SAMPLE_COVERAGE` are on. ' +
      'Two draws with one value and opposite `invert` cover different samples.',
    parameters: {
      value: 'The share, clamped to [0, 1]; at first 1.',
      invert: 'Whether to cover the other samples instead; at first false.',
    },
    gets: [
      ...floats('SAMPLE_COVERAGE_VALUE'),
      ...booleans('SAMPLE_COVERAGE_INVERT'),
      ...enabled('SAMPLE_COVERAGE', 'MULTISAMPLE'),
    ],
  },
];

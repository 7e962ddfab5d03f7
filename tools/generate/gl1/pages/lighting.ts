import type { Page } from '../../pages/page';
import {
  enabled,
  integers,
  invalidEnum,
  invalidValue,
  lines,
  needsVector,
  NO_ENUM,
  paragraphs,
  settings,
  unknownEnum,
} from '../../pages/phrases';
import { VALUE } from './shared';

const LIGHT = 'The light: {}.';
const WRONG_LIGHTS = [{ light: 0 }, { light: 0x4000 + 0xfff }];
const INTEGER_COLORS = "In a colour, an integer form maps its type's range to [-1, 1].";
const ATTENUATIONS = ['CONSTANT_ATTENUATION', 'LINEAR_ATTENUATION', 'QUADRATIC_ATTENUATION'];

export const lightingPages: readonly Page[] = [
  {
    page: 'Light',
    summary: 'Sets a parameter of a light, such as its position or a colour.',
    remarks: paragraphs(
      `A light shines while both it and \`LIGHTING\` are on. ${INTEGER_COLORS}`,
      lines(
        '- `AMBIENT` (at first 0, 0, 0, 1), `DIFFUSE` and `SPECULAR` (1, 1, 1, 1 for `LIGHT0`; ' +
          '0, 0, 0, 1 for the others): its colours.',
        '- `POSITION` (0, 0, 1, 0): a place, or with w = 0 the direction towards a distant ' +
          'light. The modelview matrix of this moment transforms it.',
        '- `SPOT_DIRECTION` (0, 0, -1): where the cone points, transformed likewise.',
        "- `SPOT_CUTOFF` (180): degrees from the cone's axis to its edge, or 180 for no cone.",
        '- `SPOT_EXPONENT` (0): how fast the light fades away from the axis.',
        '- `CONSTANT_ATTENUATION` (1), `LINEAR_ATTENUATION` and `QUADRATIC_ATTENUATION` (0): ' +
          'the light of a place is divided by this polynomial of the distance.',
      ),
    ),
    parameters: { light: LIGHT, pname: 'The setting: {}.', ...VALUE },
    valid: { pname: 'SPOT_EXPONENT', param: 128 },
    errors: [
      unknownEnum(['light', 'pname'], ...WRONG_LIGHTS, { pname: 'SHININESS' }),
      needsVector('AMBIENT', 'DIFFUSE', 'SPECULAR', 'POSITION', 'SPOT_DIRECTION'),
      invalidValue(
        'range',
        '`SPOT_EXPONENT` is outside [0, 128], `SPOT_CUTOFF` is outside [0, 90] and not 180, or ' +
          'an attenuation is negative',
        { param: 129 },
        ...[91, 179, 181].map((param) => ({ pname: 'SPOT_CUTOFF', param })),
        ...settings(['SPOT_EXPONENT', 'SPOT_CUTOFF', ...ATTENUATIONS], -1),
      ),
    ],
    gets: [
      'getLightfv(light, pname)',
      'isEnabled(light)',
      ...enabled('LIGHTING'),
      ...integers('MAX_LIGHTS'),
    ],
  },
  {
    page: 'GetLight',
    summary: 'Reads a parameter of a light.',
    remarks:
      '`POSITION` and `SPOT_DIRECTION` come back in eye coordinates. The integer form ' +
      "spreads a colour over its type's range, and rounds other values.",
    parameters: {
      light: LIGHT,
      pname: 'The setting: {}.',
      params:
        'Receives four values for a colour or the position, three for the direction, and ' +
        'otherwise one.',
    },
    errors: [unknownEnum(['light', 'pname'], ...WRONG_LIGHTS, { pname: 'EMISSION' })],
  },
  {
    page: 'LightModel',
    summary: 'Sets a lighting parameter that is common to all lights.',
    remarks: paragraphs(
      lines(
        '- `LIGHT_MODEL_AMBIENT` (at first 0.2, 0.2, 0.2, 1): light that comes from no source.',
        '- `LIGHT_MODEL_LOCAL_VIEWER` (false): highlights are seen from the origin of eye ' +
          'coordinates, and not from far along z.',
        '- `LIGHT_MODEL_TWO_SIDE` (false): the backs of polygons are lit with the back ' +
          'material and reversed normals.',
        '- `LIGHT_MODEL_COLOR_CONTROL` (`SINGLE_COLOR`): with `SEPARATE_SPECULAR_COLOR`, ' +
          'highlights are added after texturing.',
      ),
      INTEGER_COLORS,
    ),
    parameters: { pname: 'The setting: {}.', ...VALUE },
    valid: { pname: 'LIGHT_MODEL_TWO_SIDE' },
    errors: [
      unknownEnum(['pname'], { pname: 'AMBIENT' }),
      needsVector('LIGHT_MODEL_AMBIENT'),
      invalidEnum(
        'value',
        'the value of `LIGHT_MODEL_COLOR_CONTROL` is neither of its two',
        ...settings(['LIGHT_MODEL_COLOR_CONTROL'], NO_ENUM),
      ),
    ],
    gets: ['getFloatv(pname)', ...enabled('LIGHTING')],
  },
  {
    page: 'Material',
    summary: 'Sets how the front or back of surfaces responds to light.',
    remarks: paragraphs(
      'It may be called between `begin` and `end`. A property that follows the colour by ' +
        `\`COLOR_MATERIAL\` cannot be set. ${INTEGER_COLORS}`,
      lines(
        '- `AMBIENT` (at first 0.2, 0.2, 0.2, 1), `DIFFUSE` (0.8, 0.8, 0.8, 1) and `SPECULAR` ' +
          '(0, 0, 0, 1): how much of each kind of light is reflected. `AMBIENT_AND_DIFFUSE` sets ' +
          'two at once. A lit vertex has the alpha of `DIFFUSE`.',
        '- `EMISSION` (0, 0, 0, 1): a glow, which lights nothing else.',
        '- `SHININESS` (0): the higher, the tighter the highlight.',
        '- `COLOR_INDEXES` (0, 1, 1): the ambient, diffuse and specular indices, for an index ' +
          'context.',
      ),
    ),
    parameters: { face: 'The side: {}.', pname: 'The property: {}.', ...VALUE },
    valid: { pname: 'SHININESS', param: 128 },
    errors: [
      unknownEnum(['face', 'pname'], { face: 'LEFT' }, { pname: 'POSITION' }),
      needsVector(
        'AMBIENT',
        'DIFFUSE',
        'AMBIENT_AND_DIFFUSE',
        'SPECULAR',
        'EMISSION',
        'COLOR_INDEXES',
      ),
      invalidValue('range', '`SHININESS` is outside [0, 128]', { param: -1 }, { param: 129 }),
    ],
    gets: ['getMaterialfv(face, pname)'],
  },
  {
    page: 'GetMaterial',
    summary: 'Reads a property of the front or back material.',
    remarks:
      'It reads one side and one property at a time. The integer form spreads a colour over ' +
      "its type's range, and rounds other values.",
    parameters: {
      face: 'The side: {}.',
      pname: 'The property: {}.',
      params:
        'Receives four values for a colour, three for the indices, and one for the shininess.',
    },
    errors: [
      unknownEnum(['face', 'pname'], { face: 'FRONT_AND_BACK' }, { pname: 'AMBIENT_AND_DIFFUSE' }),
    ],
  },
  {
    page: 'ColorMaterial',
    summary: 'Chooses the material properties that follow the current colour.',
    remarks:
      'It acts while `COLOR_MATERIAL` is on. Call it before turning that on, as the chosen ' +
      'properties take the current colour at once, and keep their last value afterwards.',
    parameters: {
      face: 'The side: {}. It starts as `FRONT_AND_BACK`.',
      mode: 'The properties: {}. It starts as `AMBIENT_AND_DIFFUSE`.',
    },
    errors: [unknownEnum(['face', 'mode'], { mode: 'SHININESS' })],
    gets: [
      ...enabled('COLOR_MATERIAL'),
      ...integers('COLOR_MATERIAL_FACE', 'COLOR_MATERIAL_PARAMETER'),
    ],
  },
  {
    page: 'ShadeModel',
    summary: 'Chooses between one colour for each primitive and interpolated colours.',
    remarks:
      'It starts as `SMOOTH`. A flat line, triangle or quad has the colour of its last ' +
      'vertex, and a flat `POLYGON` that of its first.',
    parameters: { mode: '{}.' },
    errors: [unknownEnum(['mode'], { mode: 'FILL' })],
    gets: integers('SHADE_MODEL'),
  },
  {
    page: 'Fog',
    summary: 'Sets a parameter of fog, such as its equation, density or colour.',
    remarks: paragraphs(
      'While `FOG` is on, a fragment at distance c keeps a share f of its colour, and ' +
        `takes the rest from the fog. Alpha is left alone. ${INTEGER_COLORS}`,
      lines(
        '- `FOG_MODE` (at first `EXP`): f is exp(-density × c) for `EXP`, exp(-(density × c)²) ' +
          'for `EXP2`, and (end - c) / (end - start) for `LINEAR`.',
        '- `FOG_DENSITY` (1), `FOG_START` (0) and `FOG_END` (1): the numbers in those formulas.',
        '- `FOG_COLOR` (0, 0, 0, 0), or `FOG_INDEX` (0) in an index context: the fog itself.',
        '- `FOG_COORD_SRC` (`FRAGMENT_DEPTH`): c is the distance from the eye, or with ' +
          '`FOG_COORD` what `fogCoord` gave.',
      ),
    ),
    parameters: { pname: 'The setting: {}.', ...VALUE },
    valid: { pname: 'FOG_DENSITY' },
    errors: [
      unknownEnum(['pname'], { pname: 'FOG' }),
      needsVector('FOG_COLOR'),
      invalidEnum(
        'value',
        'the value of `FOG_MODE` or `FOG_COORD_SRC` is none of those above',
        ...settings(['FOG_MODE', 'FOG_COORD_SRC'], NO_ENUM),
      ),
      invalidValue('negative', '`FOG_DENSITY` is negative', { param: -1 }),
    ],
    gets: ['getFloatv(pname)', ...enabled('FOG')],
  },
];

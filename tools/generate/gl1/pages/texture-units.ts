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
import { TEXTURE_UNIT, UNKNOWN_UNIT, VALUE } from './shared';

const ENV_TARGET =
  '`TEXTURE_FILTER_CONTROL` for `TEXTURE_LOD_BIAS`, `POINT_SPRITE` for `COORD_REPLACE`, and ' +
  'otherwise `TEXTURE_ENV`.';
const ENV_ENUMS = [
  unknownEnum(['target', 'pname'], { target: 'TEXTURE_2D' }),
  invalidEnum(
    'other-target',
    '`pname` belongs to the other `target`',
    { target: 'TEXTURE_FILTER_CONTROL' },
    { pname: 'TEXTURE_LOD_BIAS' },
  ),
];
const ENV_CHOICES = [
  'TEXTURE_ENV_MODE',
  'COMBINE_RGB',
  'COMBINE_ALPHA',
  ...['SRC0', 'SRC1', 'SRC2', 'OPERAND0', 'OPERAND1', 'OPERAND2'].flatMap((name) => [
    `${name}_RGB`,
    `${name}_ALPHA`,
  ]),
];
const COORDINATE = 'The coordinate: {}.';

export const textureUnitPages: readonly Page[] = [
  {
    page: 'ActiveTexture',
    summary: 'Chooses the texture unit that later texture commands affect.',
    remarks:
      'It starts as `TEXTURE0`. Each unit has its own bindings, switches, environment, ' +
      'coordinate generation and matrix stack. Coordinate arrays follow ' +
      '`clientActiveTexture` instead.',
    parameters: { texture: TEXTURE_UNIT },
    errors: [UNKNOWN_UNIT],
    gets: integers('ACTIVE_TEXTURE', 'MAX_TEXTURE_UNITS'),
  },
  {
    page: 'TexEnv',
    summary: "Sets how the active unit combines its texture with a fragment's colour.",
    remarks: paragraphs(
      'Units apply in order, each to the result of the one before. The environment is the ' +
        "unit's, and stays when another texture is bound.",
      lines(
        '- `TEXTURE_ENV_MODE` (at first `MODULATE`): also `REPLACE`, `DECAL`, `BLEND`, `ADD`, ' +
          'or `COMBINE` for the settings below.',
        '- `TEXTURE_ENV_COLOR` (0, 0, 0, 0): the colour of `BLEND` and of the source `CONSTANT`.',
        '- `COMBINE_RGB`, `COMBINE_ALPHA` (`MODULATE`): also `REPLACE`, `ADD`, `ADD_SIGNED`, ' +
          '`SUBTRACT` or `INTERPOLATE`; and for the first, `DOT3_RGB` or `DOT3_RGBA`.',
        '- `SRC*_RGB`, `SRC*_ALPHA` (`TEXTURE`, `PREVIOUS` and `CONSTANT` for 0, 1 and 2): ' +
          'also `PRIMARY_COLOR`, or a unit such as `TEXTURE1`.',
        '- `OPERAND*_RGB` (`SRC_COLOR`, but `SRC_ALPHA` for 2): also `ONE_MINUS_SRC_COLOR` or ' +
          '`ONE_MINUS_SRC_ALPHA`.',
        '- `OPERAND*_ALPHA` (`SRC_ALPHA`): also `ONE_MINUS_SRC_ALPHA`.',
        '- `RGB_SCALE`, `ALPHA_SCALE` (1): multiply what is combined, by 1, 2 or 4.',
        '- `TEXTURE_LOD_BIAS` (0): is added to the level of detail.',
        '- `COORD_REPLACE` (false): while `POINT_SPRITE` is on, s runs from 0 to 1 across each point, ' +
          'and t from its top to its bottom.',
      ),
    ),
    parameters: { target: ENV_TARGET, pname: 'One of the settings above.', ...VALUE },
    valid: { param: 'REPLACE' },
    errors: [
      ...ENV_ENUMS,
      needsVector('TEXTURE_ENV_COLOR'),
      invalidEnum(
        'value',
        'the setting takes a constant, and the value is not one of its own',
        ...settings(ENV_CHOICES, NO_ENUM),
        { pname: 'COMBINE_ALPHA', param: 'DOT3_RGB' },
        { pname: 'OPERAND0_ALPHA', param: 'SRC_COLOR' },
      ),
      invalidValue(
        'scale',
        '`RGB_SCALE` or `ALPHA_SCALE` is not 1, 2 or 4',
        ...[0, 3, 8].flatMap((param) => settings(['RGB_SCALE', 'ALPHA_SCALE'], param)),
      ),
    ],
    gets: ['getTexEnvfv(target, pname)'],
  },
  {
    page: 'GetTexEnv',
    summary: "Reads a parameter of the active unit's texture environment.",
    remarks:
      '`texEnv` gives the meanings and the initial values. The integer form spreads the ' +
      "colour over its type's range.",
    parameters: {
      target: ENV_TARGET,
      pname: 'What to read: {}.',
      params: 'Receives four values for the colour, and otherwise one.',
    },
    errors: ENV_ENUMS,
  },
  {
    page: 'TexGen',
    summary: 'Sets how a texture coordinate is computed from each vertex.',
    remarks: paragraphs(
      "It sets the active unit, and acts while the coordinate's switch, such as " +
        '`TEXTURE_GEN_S`, is on.',
      lines(
        '- `TEXTURE_GEN_MODE` (at first `EYE_LINEAR`): that and `OBJECT_LINEAR` take the ' +
          "vertex's dot product with a plane. `SPHERE_MAP` (for s and t) and `REFLECTION_MAP` " +
          '(s, t and r) follow the reflected line of sight, and `NORMAL_MAP` (s, t and r) the ' +
          'normal.',
        '- `OBJECT_PLANE`, `EYE_PLANE` (1, 0, 0, 0 for s; 0, 1, 0, 0 for t; zeros for r and ' +
          'q): those planes. The second is taken to eye coordinates by the modelview matrix of ' +
          'this moment.',
      ),
    ),
    parameters: { coord: COORDINATE, pname: 'The setting: {}.', ...VALUE },
    valid: { param: 'OBJECT_LINEAR' },
    errors: [
      unknownEnum(['coord', 'pname'], { coord: 'TEXTURE_GEN_S' }),
      needsVector('OBJECT_PLANE', 'EYE_PLANE'),
      invalidEnum(
        'value',
        'the mode is unknown, or is not for that coordinate',
        { param: NO_ENUM },
        { coord: 'R', param: 'SPHERE_MAP' },
        ...['SPHERE_MAP', 'REFLECTION_MAP', 'NORMAL_MAP'].map((param) => ({ coord: 'Q', param })),
      ),
    ],
    gets: [
      'getTexGendv(coord, pname)',
      ...enabled('TEXTURE_GEN_S', 'TEXTURE_GEN_T', 'TEXTURE_GEN_R', 'TEXTURE_GEN_Q'),
    ],
  },
  {
    page: 'GetTexGen',
    summary: 'Reads how a texture coordinate is generated.',
    remarks:
      'It answers for the active unit. `EYE_PLANE` comes back in eye coordinates, so it may ' +
      'differ from what `texGen` got.',
    parameters: {
      coord: COORDINATE,
      pname: 'What to read: {}.',
      params: 'Receives four values for a plane, and one for the mode.',
    },
    errors: [unknownEnum(['coord', 'pname'], { coord: 'TEXTURE_GEN_S' })],
  },
];

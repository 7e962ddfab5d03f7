import type { Step } from '../../../../lib/context/documented-errors';
import type { Page } from '../../pages/page';
import {
  alsoEarning,
  integers,
  invalidEnum,
  invalidOperation,
  invalidValue,
  lines,
  needsVector,
  negative,
  NO_ENUM,
  settings,
  unknownEnum,
} from '../../pages/phrases';
import { VALUE } from './shared';
import { OF_RECTANGLE } from './texture-shapes';

const TARGET = 'The target whose bound texture is meant: {}.';
const BOUND: Step[] = [['bindTexture', 'TEXTURE_2D', 1]];
const WRONG_TARGETS = [{ target: 'PROXY_TEXTURE_2D' }, { target: 'TEXTURE_CUBE_MAP_POSITIVE_X' }];
const CHOICES = [
  'TEXTURE_MIN_FILTER',
  'TEXTURE_MAG_FILTER',
  'TEXTURE_WRAP_S',
  'TEXTURE_WRAP_T',
  'TEXTURE_WRAP_R',
  'TEXTURE_COMPARE_MODE',
  'TEXTURE_COMPARE_FUNC',
  'DEPTH_TEXTURE_MODE',
];

export const textureObjectPages: readonly Page[] = [
  {
    page: 'GenTextures',
    summary: 'Reserves unused names for texture objects.',
    remarks:
      'A name becomes a texture only when `bindTexture` first gets it. The names are never ' +
      '0, and need not be consecutive.',
    parameters: { n: 'How many names to reserve.', textures: 'Receives the names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isTexture(texture)'],
    example: 'const [texture] = gl.genTextures(1);',
  },
  {
    page: 'DeleteTextures',
    summary: 'Frees texture objects and their names.',
    remarks:
      'Wherever a deleted texture was bound, the default texture takes its place. 0 and ' +
      'unused names are skipped.',
    parameters: { n: 'How many names there are.', textures: 'The names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isTexture(texture)'],
  },
  {
    page: 'IsTexture',
    summary: 'Reports whether a name belongs to a texture object.',
    remarks: 'A name from `genTextures` counts only once it has been bound. 0 never does.',
    parameters: { texture: 'The name.' },
    result: 'Whether the object exists; false after an error.',
    setup: BOUND,
    valid: { texture: 1 },
  },
  {
    page: 'BindTexture',
    summary: 'Makes a texture object the current one of a target, creating it if it is new.',
    remarks:
      'A texture holds its images and the settings of `texParameter`, and keeps the target ' +
      'to which it was first bound. Each unit has its own bindings, which start as 0. ' +
      'Binding does not turn texturing on; `enable` does.',
    parameters: {
      target: 'The binding: {}.',
      texture: "Any name, or 0 for the target's default texture.",
    },
    valid: { target: 'TEXTURE_2D', texture: 1 },
    errors: [
      unknownEnum(['target'], ...WRONG_TARGETS),
      {
        ...invalidOperation(
          'other-target',
          'the texture was first bound to another target',
          { target: 'TEXTURE_1D' },
          { target: 'TEXTURE_3D' },
          { target: 'TEXTURE_CUBE_MAP' },
        ),
        setup: BOUND,
      },
    ],
    gets: integers(
      'TEXTURE_BINDING_1D',
      'TEXTURE_BINDING_2D',
      'TEXTURE_BINDING_3D',
      'TEXTURE_BINDING_CUBE_MAP',
      'TEXTURE_BINDING_RECTANGLE',
    ),
  },
  {
    page: 'PrioritizeTextures',
    summary: 'Ranks textures for staying in texture memory.',
    remarks: 'A priority is a hint, and starts as 1. 0 and unused names are skipped.',
    parameters: {
      n: 'How many textures there are.',
      textures: 'Their names.',
      priorities: 'The priority of each, clamped to [0, 1].',
    },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['getTexParameterfv(target, TEXTURE_PRIORITY)'],
  },
  {
    page: 'AreTexturesResident',
    summary: 'Reports whether the given textures are all held in texture memory.',
    remarks:
      'An implementation without texture memory of its own counts every texture as resident.',
    parameters: {
      n: 'How many textures there are.',
      textures: 'Their names.',
      residences: 'Receives the answer for each, but only if some are not resident.',
    },
    result: 'Whether all are resident; false after an error.',
    setup: BOUND,
    valid: { n: 1, textures: [1] },
    errors: [
      negative('n'),
      {
        ...invalidValue(
          'unknown',
          'a name is 0 or belongs to no texture',
          { textures: [0] },
          { textures: [2] },
          { n: 2, textures: [1, 2] },
        ),
        spoilsOutput: true,
      },
    ],
    gets: ['getTexParameteriv(target, TEXTURE_RESIDENT)'],
  },
  {
    page: 'TexParameter',
    summary: 'Sets a parameter of the bound texture, such as a filter or wrap mode.',
    remarks: lines(
      '- `TEXTURE_MIN_FILTER` (at first `NEAREST_MIPMAP_LINEAR`): `NEAREST`, `LINEAR` or one ' +
        'of the four `*_MIPMAP_*` filters. With those, a texture that lacks a level is not ' +
        'applied.',
      '- `TEXTURE_MAG_FILTER` (`LINEAR`): `NEAREST` or `LINEAR`.',
      '- `TEXTURE_WRAP_S`, `TEXTURE_WRAP_T`, `TEXTURE_WRAP_R` (`REPEAT`): also ' +
        '`MIRRORED_REPEAT`, `CLAMP_TO_EDGE`, `CLAMP_TO_BORDER`, or `CLAMP`, with which a ' +
        'linear filter mixes in the border.',
      '- `TEXTURE_BORDER_COLOR` (0, 0, 0, 0): the border of an image that has none of its own.',
      '- `TEXTURE_BASE_LEVEL` (0), `TEXTURE_MAX_LEVEL` (1000): the levels that are used.',
      '- `TEXTURE_LOD_BIAS` (0), `TEXTURE_MIN_LOD` (-1000), `TEXTURE_MAX_LOD` (1000): shift ' +
        'and bound the level of detail.',
      '- `GENERATE_MIPMAP` (false): a later change to the base level rebuilds the smaller ones.',
      '- `TEXTURE_COMPARE_MODE` (`NONE`): with `COMPARE_R_TO_TEXTURE`, a depth texture gives ' +
        'the outcome of comparing r with its depth by `TEXTURE_COMPARE_FUNC` (`LEQUAL`), which ' +
        'takes the values of `depthFunc`.',
      '- `DEPTH_TEXTURE_MODE` (`LUMINANCE`): a depth texture acts as that, as `INTENSITY` or ' +
        'as `ALPHA`.',
      '- `TEXTURE_PRIORITY` (1): as for `prioritizeTextures`.',
      '- `TEXTURE_MAX_ANISOTROPY` (1): above 1, a surface that is seen at a slant may be filtered ' +
        'more finely. Here that applies to 2D colour textures whose filters are both linear.',
      '',
      'A rectangle texture has one level, and coordinates that count texels. It starts as ' +
        '`LINEAR` and `CLAMP_TO_EDGE`, and cannot repeat.',
    ),
    parameters: { target: TARGET, pname: 'One of the settings above.', ...VALUE },
    valid: { target: 'TEXTURE_2D', pname: 'TEXTURE_MAG_FILTER', param: 'NEAREST' },
    errors: [
      unknownEnum(['target', 'pname'], ...WRONG_TARGETS, { pname: 'TEXTURE_RESIDENT' }),
      needsVector('TEXTURE_BORDER_COLOR'),
      invalidEnum(
        'value',
        'the setting takes a constant, and the value is not one of its own',
        ...settings(CHOICES, NO_ENUM),
        { param: 'LINEAR_MIPMAP_LINEAR' },
      ),
      invalidValue(
        'negative',
        '`TEXTURE_BASE_LEVEL` or `TEXTURE_MAX_LEVEL` is negative',
        ...settings(['TEXTURE_BASE_LEVEL', 'TEXTURE_MAX_LEVEL'], -1),
      ),
      {
        ...invalidValue('anisotropy', '`TEXTURE_MAX_ANISOTROPY` is below 1', {
          pname: 'TEXTURE_MAX_ANISOTROPY',
          param: 0,
        }),
        extension: 'GL_EXT_texture_filter_anisotropic',
      },
      {
        ...invalidEnum(
          'rectangle',
          'a rectangle texture is told to repeat, or to use mipmaps',
          ...settings(['TEXTURE_WRAP_S', 'TEXTURE_WRAP_T'], 'REPEAT'),
          { pname: 'TEXTURE_WRAP_S', param: 'MIRRORED_REPEAT' },
          { pname: 'TEXTURE_MIN_FILTER', param: 'NEAREST_MIPMAP_NEAREST' },
        ),
        ...OF_RECTANGLE,
      },
      {
        ...alsoEarning(
          ['INVALID_ENUM', 'INVALID_OPERATION'],
          invalidValue('rectangle-level', "a rectangle texture's base level is not 0", {
            pname: 'TEXTURE_BASE_LEVEL',
            param: 1,
          }),
        ),
        ...OF_RECTANGLE,
      },
    ],
    gets: ['getTexParameterfv(target, pname)'],
  },
  {
    page: 'GetTexParameter',
    summary: 'Reads a parameter of the bound texture.',
    remarks:
      '`texParameter` gives the meanings and the initial values. The integer form spreads ' +
      "the border colour over its type's range. The sizes of images come from " +
      '`getTexLevelParameter`.',
    parameters: {
      target: TARGET,
      pname: 'What to read: {}.',
      params: 'Receives four values for the border colour, and otherwise one.',
    },
    valid: { target: 'TEXTURE_2D' },
    errors: [unknownEnum(['target', 'pname'], ...WRONG_TARGETS, { pname: 'TEXTURE_WIDTH' })],
  },
];

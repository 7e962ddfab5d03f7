import fc from 'fast-check';
import type { Call } from '../../program/call';
import { RESETS, textured, valuesOf } from '../attributes';
import { ask, form, names, parameterForm, queryForm, setParameter, spell } from '../forms';
import { color, floats, fraction, type Move, move, oneOf, seed, upTo } from '../move';
import { primitive, ramp, shape, unsplitMode } from '../shapes';
import { BASE_FORMATS, bound, internalFormat, isCoarse, upload } from './texture-images';

import { mapped, nearest, type Setting } from './textures';

const setEnvironment = (suffix: string, [name, value]: Setting): Call =>
  setParameter('texEnv', suffix, ['TEXTURE_ENV', name], value);
const MODULATE = setEnvironment('i', ['TEXTURE_ENV_MODE', 'MODULATE']);
const ENVIRONMENT_MODE = oneOf('MODULATE REPLACE DECAL BLEND ADD');

const FUNCTIONS = move(
  3,
  [ENVIRONMENT_MODE, internalFormat, color, color, parameterForm, shape, seed],
  (mode, format, rgba, constant, suffix, figure, from) =>
    bound('TEXTURE_2D', 1, [
      ...nearest('TEXTURE_2D'),
      // A decal is defined only for textures that have a colour.
      upload(
        'TEXTURE_2D',
        0,
        mode === 'DECAL' && !format.startsWith('R') ? `RGBA${isCoarse(format) ? 8 : ''}` : format,
        [2, 2],
        0,
        from,
      ),
      setEnvironment(suffix, ['TEXTURE_ENV_MODE', mode]),
      setEnvironment(suffix, ['TEXTURE_ENV_COLOR', constant.map(fraction)]),
      ['color4f', ...rgba.map(fraction)],
      ...mapped('TEXTURE_2D', 'POLYGON', figure, 2, from),
      MODULATE,
    ]),
);

const COMBINATIONS = 'MODULATE REPLACE ADD ADD_SIGNED INTERPOLATE SUBTRACT';
const combiner: fc.Arbitrary<Setting> = fc.oneof(
  fc.tuple(
    oneOf('SRC0_RGB SRC1_RGB SRC2_RGB SRC0_ALPHA SRC1_ALPHA SRC2_ALPHA'),
    oneOf('TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS TEXTURE0 TEXTURE1'),
  ),
  fc.tuple(
    oneOf('OPERAND0_RGB OPERAND1_RGB OPERAND2_RGB'),
    oneOf('SRC_COLOR ONE_MINUS_SRC_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA'),
  ),
  fc.tuple(
    oneOf('OPERAND0_ALPHA OPERAND1_ALPHA OPERAND2_ALPHA'),
    oneOf('SRC_ALPHA ONE_MINUS_SRC_ALPHA'),
  ),
  fc.tuple(oneOf('RGB_SCALE ALPHA_SCALE'), fc.constantFrom(1, 2, 4)),
);
const onSecondUnit = (command: string, calls: readonly Call[]): Call[] => [
  [command, 'TEXTURE1'],
  ...calls,
  [command, 'TEXTURE0'],
];

/** Both units are on, as a combiner may read either. Every implementation has two. */
const COMBINERS = move(
  6,
  [
    oneOf(`${COMBINATIONS} DOT3_RGB DOT3_RGBA`),
    oneOf(COMBINATIONS),
    upTo(5, combiner),
    color,
    BASE_FORMATS,
    parameterForm,
    queryForm,
    form('multiTexCoord2f'),
    unsplitMode,
    shape,
    seed,
  ],
  (rgb, alpha, settings, constant, format, suffix, query, coordinate, mode, figure, from) => {
    const all: Setting[] = [
      ['TEXTURE_ENV_MODE', 'COMBINE'],
      ['COMBINE_RGB', rgb],
      ['COMBINE_ALPHA', alpha],
      ['TEXTURE_ENV_COLOR', constant.map(fraction)],
      ...settings,
    ];
    const calls = primitive(mode, figure, ({ offset }) => [
      spell('color4f', ramp(offset, from)),
      spell('texCoord2f', valuesOf('texCoord', offset, from)),
      spell(coordinate, valuesOf('texCoord', offset, from + 1), 'TEXTURE1'),
    ]);
    return [
      ...onSecondUnit('activeTexture', [
        ['bindTexture', 'TEXTURE_2D', 1],
        ...nearest('TEXTURE_2D'),
        upload('TEXTURE_2D', 0, format, [2, 2], 0, from),
        ...all.map((one) => setEnvironment(suffix, one)),
        ask(`getTexEnv${query}`, ['TEXTURE_ENV', all[all.length - 1][0]]),
        ['enable', 'TEXTURE_2D'],
      ]),
      ...textured(calls, from + 1),
      ...onSecondUnit('activeTexture', [['disable', 'TEXTURE_2D'], MODULATE]),
      ['deleteTextures', ...names(1)],
      RESETS.texCoord,
    ];
  },
);

const SECOND_ARRAY = move(1, [seed], (from) => {
  const corners = (id: number, scale: number): Call[1] => ({
    ...floats([-1, -1, 1, -1, 0, 1].map((value) => scale * value)),
    id,
  });
  const client = (command: string): Call[] => [
    [command, 'VERTEX_ARRAY'],
    ...onSecondUnit('clientActiveTexture', [[command, 'TEXTURE_COORD_ARRAY']]),
  ];
  return [
    ['vertexPointer', 2, 'FLOAT', 0, corners(0, 0.9)],
    ...onSecondUnit('clientActiveTexture', [['texCoordPointer', 2, 'FLOAT', 0, corners(1, 1.3)]]),
    ...client('enableClientState'),
    ...onSecondUnit('activeTexture', textured([['drawArrays', 'TRIANGLES', 0, 3]], from)),
    ...client('disableClientState'),
    ['multiTexCoord2f', 'TEXTURE1', 0, 0],
  ];
});

export const ENVIRONMENT_MOVES: readonly Move[] = [FUNCTIONS, COMBINERS, SECOND_ARRAY];

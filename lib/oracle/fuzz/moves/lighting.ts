import fc from 'fast-check';
import type { Call } from '../../program/call';
import { valuesOf } from '../attributes';
import { ask, form, parameterForm, queryForm, setParameter, spell, stateQuery } from '../forms';
import {
  anyOf,
  between,
  color,
  enabling,
  flag,
  fraction,
  inner,
  maybe,
  type Move,
  move,
  oneOf,
  play,
  seed,
  upTo,
} from '../move';
import { primitive, ramp, shape, unsplitMode } from '../shapes';

const light = anyOf('LightName');
const direction = fc.tuple(between(-2, 2), between(-2, 2), between(2, 4));

/** A parameter of a light, with a value that leaves nothing undefined. */
const lightParameter = fc.oneof(
  fc.tuple(oneOf('AMBIENT DIFFUSE SPECULAR'), color),
  fc.tuple(
    oneOf('POSITION'),
    fc.tuple(between(-2, 2), between(-2, 2), between(2, 4), between(0, 1)),
  ),
  fc.tuple(oneOf('SPOT_DIRECTION'), direction),
  fc.tuple(oneOf('SPOT_CUTOFF'), fc.constantFrom(180, 83, 41, 23)),
  fc.tuple(
    oneOf('SPOT_EXPONENT CONSTANT_ATTENUATION LINEAR_ATTENUATION QUADRATIC_ATTENUATION'),
    between(1, 3),
  ),
);

function setLight(
  name: string,
  suffix: string,
  [parameter, given]: [string, number | number[]],
): Call {
  let value = given;
  if (typeof given === 'object' && parameter !== 'POSITION')
    value = given.map(parameter === 'SPOT_DIRECTION' ? (part) => 0 - part : fraction);
  return setParameter('light', suffix, [name, parameter], value);
}

const MATERIAL_COLORS = anyOf('ColorMaterialMode');

/** Each sets one parameter, and then asks for it. */
const SURFACE_SETTINGS: readonly Move[] = [
  move(
    4,
    [anyOf('Face'), MATERIAL_COLORS, color, parameterForm, queryForm],
    (face, name, rgba, suffix, query) => [
      setParameter('material', suffix, [face, name], rgba.map(fraction)),
      ask(`getMaterial${query}`, [
        face === 'BACK' ? face : 'FRONT',
        name.replace('AMBIENT_AND_', ''),
      ]),
    ],
  ),
  move(
    2,
    [anyOf('Side'), between(0, 12), parameterForm, queryForm],
    (side, shininess, suffix, query) => [
      setParameter('material', suffix, [side, 'SHININESS'], shininess),
      ask(`getMaterial${query}`, [side, 'SHININESS']),
    ],
  ),
  move(1, [color, parameterForm, stateQuery], (rgba, suffix, query) => [
    setParameter('lightModel', suffix, ['LIGHT_MODEL_AMBIENT'], rgba.map(fraction)),
    ask(query, ['LIGHT_MODEL_AMBIENT']),
  ]),
  move(
    3,
    [anyOf('LightModelScalar'), flag, parameterForm, stateQuery],
    (name, isOn, suffix, query) => {
      const control = isOn ? 'SEPARATE_SPECULAR_COLOR' : 'SINGLE_COLOR';
      const value = name.endsWith('CONTROL') ? control : Number(isOn);
      return [setParameter('lightModel', suffix, [name], value), ask(query, [name])];
    },
  ),
];

export const LIGHT_SETTINGS: readonly Move[] = [
  ...SURFACE_SETTINGS,
  move(5, [light, lightParameter, parameterForm, queryForm], (name, parameter, suffix, query) => [
    setLight(name, suffix, parameter),
    ask(`getLight${query}`, [name, parameter[0]]),
  ]),
  move(1, [anyOf('Side'), direction, parameterForm, queryForm], (side, indices, suffix, query) => [
    setParameter('material', suffix, [side, 'COLOR_INDEXES'], indices.map(Math.abs)),
    ask(`getMaterial${query}`, [side, 'COLOR_INDEXES']),
  ]),
];

export const LIGHT_QUERIES = move(2, [upTo(4, inner(LIGHT_SETTINGS), 1)], (settings) =>
  settings.flatMap(play),
);

const lamp = fc.tuple(light, color, upTo(3, lightParameter), parameterForm);
const scaling = fc.tuple(oneOf('NORMALIZE RESCALE_NORMAL'), fc.constantFrom(0.8, 1.25));

export const LIT_FIGURE = move(
  6,
  [
    upTo(3, lamp, 1),
    upTo(3, inner(SURFACE_SETTINGS)),
    maybe(fc.tuple(anyOf('Face'), MATERIAL_COLORS)),
    maybe(scaling),
    form('normal3f'),
    unsplitMode,
    shape,
    seed,
  ],
  (lamps, settings, tracked, scaled, normal, mode, figure, from) => {
    const lit = primitive(mode, figure, ({ offset }) => [
      ...(tracked ? [spell('color4f', ramp(offset, from))] : []),
      spell(normal, valuesOf('normal', offset, from)),
    ]);
    const placed: Call[] = scaled
      ? [['pushMatrix'], ['scalef', scaled[1], scaled[1], scaled[1]], ...lit, ['popMatrix']]
      : lit;
    const switches = [
      'LIGHTING',
      ...lamps.map(([name]) => name),
      tracked && 'COLOR_MATERIAL',
      scaled && scaled[0],
    ];
    return [
      // All lights but the first are black to begin with. Dim ones do not add up to white.
      ...lamps.flatMap(([name, rgba, parameters, suffix]) => [
        setLight(name, 'fv', ['DIFFUSE', rgba.map((part) => 3 + part / 2)]),
        ...parameters.map((parameter) => setLight(name, suffix, parameter)),
      ]),
      ...settings.map((setting) => play(setting)[0]),
      tracked !== null && ['colorMaterial', ...tracked],
      ...enabling(switches, placed),
    ];
  },
);

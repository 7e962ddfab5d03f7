import fc from 'fast-check';
import type { Call } from '../../program/call';
import { RESETS, valuesOf } from '../attributes';
import { ask, names, parameterForm, queryForm, setParameter, spell } from '../forms';
import {
  anyOf,
  between,
  enabling,
  flag,
  floats,
  maybe,
  type Move,
  move,
  noise,
  oneOf,
  play,
  seed,
  upTo,
} from '../move';
import { filledMode, primitive, ramp, type Shape, shape } from '../shapes';
import {
  bound,
  dimensionsOf,
  imagesOf,
  internalFormat,
  sidesOf,
  target,
  upload,
} from './texture-images';
import { changes, underMatrix } from './transforms';

const WHITE = RESETS.color;
const MIN_FILTER = oneOf(
  'NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_NEAREST NEAREST_MIPMAP_LINEAR LINEAR_MIPMAP_LINEAR',
);
const WRAP = oneOf('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT');
const logs = fc.tuple(between(1, 3), between(0, 3), between(0, 2));

/** A shape whose texture coordinates span about `spread`, around the middle of the texture. */
export function mapped(
  name: string,
  mode: string,
  figure: Shape,
  spread: number,
  from: number,
): Call[] {
  const isCube = name === 'TEXTURE_CUBE_MAP';
  const centre = isCube ? noise(from, 3, 4).map((step) => (step - 1.5) / 4) : [0.5, 0.5, 0.5];
  const command = isCube || name === 'TEXTURE_3D' ? 'texCoord3f' : 'texCoord2f';
  const calls = primitive(mode, figure, ({ offset }) => {
    const values = ramp(offset, from);
    return [
      spell(
        command,
        centre.map((middle, at) => middle + (isCube ? 1 : spread) * (values[at] - 0.5)),
      ),
    ];
  });
  return [...enabling([name], calls), RESETS.texCoord];
}

export const nearest = (name: string): Call[] =>
  ['MIN', 'MAG'].map((filter) => ['texParameteri', name, `TEXTURE_${filter}_FILTER`, 'NEAREST']);

export type Setting = [name: string, value: string | number | number[]];
/** The limits of detail never cross, which would leave it undefined. Equal ones pin it down. */
const setting: fc.Arbitrary<Setting> = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(oneOf('TEXTURE_WRAP_S TEXTURE_WRAP_T TEXTURE_WRAP_R'), WRAP) },
  { weight: 1, arbitrary: fc.tuple(oneOf('TEXTURE_BASE_LEVEL TEXTURE_MAX_LEVEL'), between(0, 2)) },
  { weight: 1, arbitrary: fc.tuple(oneOf('TEXTURE_MIN_LOD'), fc.constantFrom(1.25, 0.75, -1)) },
  { weight: 1, arbitrary: fc.tuple(oneOf('TEXTURE_MAX_LOD'), fc.constantFrom(1.25, 2)) },
  { weight: 1, arbitrary: fc.tuple(oneOf('TEXTURE_LOD_BIAS'), fc.constantFrom(2, -2)) },
  {
    weight: 1,
    arbitrary: fc.tuple(
      oneOf('TEXTURE_BORDER_COLOR'),
      fc.tuple(...[0, 1, 2, 3].map(() => between(0, 1))),
    ),
  },
);

function levelsOf(
  name: string,
  format: string,
  sides: readonly number[],
  border: number,
  count: number,
  from: number,
): Call[] {
  const levels = Math.min(count, 1 + Math.log2(Math.max(...sides)));
  return imagesOf(name).flatMap((image, face) =>
    Array.from({ length: levels }, (_, level) =>
      upload(
        image,
        level,
        format,
        sides.map((side) => Math.max(1, side >> level)),
        border,
        from + 7 * face + level,
      ),
    ),
  );
}

const SAMPLING = move(
  12,
  [
    target,
    internalFormat,
    logs,
    fc.constantFrom(0, 0, 0, 1),
    MIN_FILTER,
    oneOf('NEAREST LINEAR'),
    upTo(4, setting),
    parameterForm,
    maybe(queryForm),
    fc.constantFrom(1, 3, 3, 9, 24),
    filledMode,
    shape,
    seed,
  ],
  (
    name,
    format,
    sizes,
    border,
    minify,
    magnify,
    settings,
    suffix,
    query,
    spread,
    mode,
    figure,
    from,
  ) => {
    const isCube = name === 'TEXTURE_CUBE_MAP';
    // Across the faces of a cube, derivatives mean little, so its level of detail is pinned.
    const pins: Setting[] = [
      ['TEXTURE_MIN_LOD', 1.25],
      ['TEXTURE_MAX_LOD', 1.25],
      ...[...'ST'].map((axis): Setting => [`TEXTURE_WRAP_${axis}`, 'CLAMP_TO_EDGE']),
    ];
    const all: Setting[] = [
      ['TEXTURE_MIN_FILTER', minify],
      ['TEXTURE_MAG_FILTER', magnify],
      ...settings,
      ...(isCube ? pins : []),
    ];
    return bound(name, 1, [
      ...levelsOf(
        name,
        format,
        sidesOf(name, sizes),
        border,
        minify.includes('MIPMAP') ? Infinity : 1,
        from,
      ),
      ...all.map(([parameter, value]) =>
        setParameter('texParameter', suffix, [name, parameter], value),
      ),
      WHITE,
      ...mapped(name, mode, figure, spread, from),
      ...(query
        ? settings.map(([parameter]) => ask(`getTexParameter${query}`, [name, parameter]))
        : []),
    ]);
  },
);

/** How levels are generated is open, unless the image has one colour. Too few turn texturing off. */
const LEVELS = move(
  1,
  [oneOf('TEXTURE_2D TEXTURE_1D TEXTURE_3D'), flag, between(-3, 3), parameterForm, shape, seed],
  (name, isGenerated, bias, suffix, figure, from) =>
    bound(name, 1, [
      ['texParameteri', name, 'GENERATE_MIPMAP', Number(isGenerated)],
      upload(name, 0, 'RGBA', Array(dimensionsOf(name)).fill(4), 0, from, true),
      ...(isGenerated && bias % 2 !== 0
        ? levelsOf(name, 'RGBA', Array(dimensionsOf(name)).fill(4), 0, 3, from).slice(1)
        : []),
      setParameter(
        'texEnv',
        suffix,
        ['TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS'],
        Math.max(-2, Math.min(2, bias)),
      ),
      ...mapped(name, 'POLYGON', figure, 6, from),
      ['texEnvf', 'TEXTURE_FILTER_CONTROL', 'TEXTURE_LOD_BIAS', 0],
    ]),
);

/** Two objects keep their own images, and of two targets the higher one wins. */
const OBJECTS = move(2, [target, target, shape, seed], (name, other, figure, from) => {
  const fill = (kind: string, object: number): Call[] => [
    ['bindTexture', kind, object],
    ...nearest(kind),
    ...levelsOf(kind, 'RGBA', sidesOf(kind, [1, 1, 1]), 0, 1, from + 50 * object),
  ];
  const highest = [name, other].find((kind) => kind === 'TEXTURE_CUBE_MAP') ?? name;
  return [
    ...fill(name, 1),
    ...fill(other, 2),
    ['bindTexture', name, 1],
    WHITE,
    ...enabling(
      [name, other].filter((kind) => kind !== highest),
      mapped(highest, 'POLYGON', figure, 2, from),
    ),
    ['deleteTextures', ...names(1, 2)],
  ];
});

const LINEAR_MODES = oneOf('OBJECT_LINEAR EYE_LINEAR');
const generator = fc.oneof(
  fc.tuple(oneOf('S T'), oneOf('OBJECT_LINEAR EYE_LINEAR SPHERE_MAP REFLECTION_MAP NORMAL_MAP')),
  fc.tuple(oneOf('R'), oneOf('OBJECT_LINEAR EYE_LINEAR REFLECTION_MAP NORMAL_MAP')),
  fc.tuple(oneOf('Q'), LINEAR_MODES),
);

const GENERATION = move(
  4,
  [upTo(3, generator, 1), oneOf('i f d iv fv dv'), oneOf('fv dv iv'), maybe(changes), shape, seed],
  (generators, suffix, query, matrix, figure, from) => {
    const settings = generators.flatMap(([axis, mode], at): Call[] => {
      const [x, y, z] = noise(from + at, 3, 5).map((step) => step - 2);
      // q stays well above 0.
      const plane = axis === 'Q' ? [x / 16, y / 16, 0, 2] : [x, y, z, 1];
      const state = mode.endsWith('LINEAR') ? mode.replace('LINEAR', 'PLANE') : 'TEXTURE_GEN_MODE';
      return [
        setParameter('texGen', suffix, [axis, 'TEXTURE_GEN_MODE'], mode),
        ...(mode.endsWith('LINEAR') ? [setParameter('texGen', suffix, [axis, state], plane)] : []),
        ask(`getTexGen${query}`, [axis, state]),
      ];
    });
    const calls = primitive('TRIANGLE_FAN', figure, ({ offset }) => [
      spell('normal3f', valuesOf('normal', offset, from)),
      spell('texCoord3f', ramp(offset, from)),
    ]);
    const moved = underMatrix('MODELVIEW', [['translatef', 0.11, -0.07, -0.13]], calls);
    const generated = enabling(
      ['TEXTURE_3D', ...generators.map(([axis]) => `TEXTURE_GEN_${axis}`)],
      moved,
    );
    return bound('TEXTURE_3D', 1, [
      ...nearest('TEXTURE_3D'),
      upload('TEXTURE_3D', 0, 'RGBA', [2, 2, 2], 0, from),
      ...settings,
      WHITE,
      ...(matrix ? underMatrix('TEXTURE', matrix.flatMap(play), generated) : generated),
      RESETS.texCoord,
    ]);
  },
);

/** Filtered comparisons are the implementation's own affair, and so is a tie. */
const SHADOWS = move(
  2,
  [
    anyOf('TextureFormat', /^(?!DEPTH)/),
    maybe(anyOf('Comparison')),
    oneOf('LUMINANCE INTENSITY ALPHA'),
    parameterForm,
    between(0, 9),
    shape,
    seed,
  ],
  (format, comparison, result, suffix, reference, figure, from) => {
    const set = (name: string, value: string): Call =>
      setParameter('texParameter', suffix, ['TEXTURE_2D', name], value);
    const depths = floats(noise(from, 4, 11).map((tenths) => tenths / 10));
    const calls = primitive('POLYGON', figure, ({ offset }) => [
      spell('texCoord3f', [...ramp(offset, from).slice(0, 2), 0.05 + reference / 10]),
    ]);
    return bound('TEXTURE_2D', 1, [
      ...nearest('TEXTURE_2D'),
      ['texImage2D', 'TEXTURE_2D', 0, format, 2, 2, 0, 'DEPTH_COMPONENT', 'FLOAT', depths],
      set('DEPTH_TEXTURE_MODE', result),
      ...(comparison
        ? [
            set('TEXTURE_COMPARE_MODE', 'COMPARE_R_TO_TEXTURE'),
            set('TEXTURE_COMPARE_FUNC', comparison),
          ]
        : []),
      WHITE,
      ...enabling(['TEXTURE_2D'], calls),
      RESETS.texCoord,
    ]);
  },
);

export const TEXTURE_MOVES: readonly Move[] = [SAMPLING, LEVELS, OBJECTS, GENERATION, SHADOWS];

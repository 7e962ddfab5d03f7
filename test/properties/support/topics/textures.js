const { call, color, enumGroups, member, output, setParameter } = require('../calls');
const { textureUnit, toggle } = require('../calls');
const images = require('./texture-images');

/** Each name keeps to one target, so that its state can be asked for. */
const TEXTURE_NAMES = {
  TEXTURE_1D: [0, 1, 2],
  TEXTURE_2D: [0, 3, 4],
  TEXTURE_3D: [0, 5, 6],
  TEXTURE_CUBE_MAP: [0, 7, 8],
  TEXTURE_RECTANGLE: [0, 9, 10],
};

const WRAPS = 'REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT';
const OBJECT = {
  TEXTURE_MIN_FILTER: 'NEAREST LINEAR NEAREST_MIPMAP_NEAREST LINEAR_MIPMAP_LINEAR',
  TEXTURE_MAG_FILTER: 'NEAREST LINEAR',
  TEXTURE_WRAP_S: WRAPS,
  TEXTURE_WRAP_T: WRAPS,
  TEXTURE_WRAP_R: WRAPS,
  TEXTURE_BORDER_COLOR: color,
  TEXTURE_PRIORITY: (d) => d.real(),
  TEXTURE_MIN_LOD: (d) => d.real(-2, 1),
  TEXTURE_MAX_LOD: (d) => d.real(1, 3),
  TEXTURE_BASE_LEVEL: [0, 0, 1, 20],
  TEXTURE_MAX_LEVEL: [0, 1, 2, 1000],
  TEXTURE_LOD_BIAS: (d) => d.real(-1, 2),
  TEXTURE_COMPARE_MODE: 'NONE COMPARE_R_TO_TEXTURE',
  TEXTURE_COMPARE_FUNC: enumGroups.Comparison,
  DEPTH_TEXTURE_MODE: 'LUMINANCE INTENSITY ALPHA',
  GENERATE_MIPMAP: [0, 1],
  TEXTURE_MAX_ANISOTROPY: [1, 2, 16],
};
const CLAMPS = 'CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER';
const RECTANGLE = {
  ...OBJECT,
  ...{ TEXTURE_WRAP_S: CLAMPS, TEXTURE_WRAP_T: CLAMPS, TEXTURE_WRAP_R: CLAMPS },
  ...{ TEXTURE_MIN_FILTER: 'NEAREST LINEAR', TEXTURE_BASE_LEVEL: [0] },
};

const SOURCES = 'TEXTURE CONSTANT PRIMARY_COLOR PREVIOUS TEXTURE0';
const ALPHA_OPERANDS = 'SRC_ALPHA ONE_MINUS_SRC_ALPHA';
const COMBINERS = 'REPLACE MODULATE ADD ADD_SIGNED INTERPOLATE SUBTRACT';
const ENVIRONMENT = {
  TEXTURE_ENV_MODE: 'REPLACE MODULATE DECAL BLEND ADD COMBINE COMBINE',
  TEXTURE_ENV_COLOR: color,
  COMBINE_RGB: `${COMBINERS} DOT3_RGB DOT3_RGBA`,
  COMBINE_ALPHA: COMBINERS,
  RGB_SCALE: [1, 2, 4],
  ALPHA_SCALE: [1, 2, 4],
};
for (const i of [0, 1, 2]) {
  ENVIRONMENT[`SRC${i}_RGB`] = ENVIRONMENT[`SRC${i}_ALPHA`] = SOURCES;
  ENVIRONMENT[`OPERAND${i}_RGB`] = `SRC_COLOR ONE_MINUS_SRC_COLOR ${ALPHA_OPERANDS}`;
  ENVIRONMENT[`OPERAND${i}_ALPHA`] = ALPHA_OPERANDS;
}
const FILTER_CONTROL = { TEXTURE_LOD_BIAS: OBJECT.TEXTURE_LOD_BIAS };

/** A program keeps mostly to one target, so that its changes meet. */
const targetOf = (d, { target }) => (d.chance(0.8) ? target : member(d, 'TextureTarget'));
const nameOf = (d, options) => d.pick(TEXTURE_NAMES[targetOf(d, options)]);

function bind(d, options) {
  const target = targetOf(d, options);
  return [['bindTexture', target, d.pick(TEXTURE_NAMES[target])]];
}

function usableTexture(d, options) {
  const [[, target, name]] = bind(d, options);
  return [
    ...d.maybe(0.3, ['activeTexture', textureUnit(d)]),
    ['bindTexture', target, name],
    ['texParameteri', target, 'TEXTURE_MIN_FILTER', d.pick('NEAREST LINEAR')],
    ...images.define(d, target),
    ['enable', target],
  ];
}

function environment(d) {
  if (d.chance(0.1)) return [setParameter(d, 'texEnv', ['TEXTURE_FILTER_CONTROL'], FILTER_CONTROL)];
  const pname = d.chance(0.3) ? 'TEXTURE_ENV_MODE' : undefined;
  return [setParameter(d, 'texEnv', ['TEXTURE_ENV'], ENVIRONMENT, pname)];
}

function generation(d) {
  const coordinate = d.pick('S S T T R Q');
  const extraModes = { R: 'NORMAL_MAP REFLECTION_MAP', Q: '' }[coordinate];
  const plane = () => d.reals(4, -1, 1);
  const table = {
    TEXTURE_GEN_MODE: `OBJECT_LINEAR EYE_LINEAR ${extraModes ?? 'SPHERE_MAP NORMAL_MAP'}`,
    OBJECT_PLANE: plane,
    EYE_PLANE: plane,
  };
  return [setParameter(d, 'texGen', [coordinate], table), toggle(d, `TEXTURE_GEN_${coordinate}`)];
}

function manage(d, options) {
  const given = { n: 1, textures: [nameOf(d, options)], priorities: [d.real()] };
  const pattern = '(delete|prioritize)Textures|areTexturesResident';
  return [call(d, pattern, { ...given, residences: output('Uint8Array', 1) })];
}

const parameters = (d, options) =>
  d.several(1, 3, () => {
    const target = targetOf(d, options);
    return [setParameter(d, 'texParameter', [target], /RECT/.test(target) ? RECTANGLE : OBJECT)];
  });

const sprites = (d) => [
  setParameter(d, 'texEnv', ['POINT_SPRITE'], { COORD_REPLACE: [0, 1, 1] }),
  toggle(d, 'POINT_SPRITE'),
];

const textures = {
  groups: 'TEXTURE_BIT TEXTURE_BIT POINT_BIT',
  opening: (d, options) => [
    ...usableTexture(d, options),
    ...d.maybe(0.7, ['enable', 'TEXTURE_GEN_S'], ['enable', 'TEXTURE_GEN_T']),
  ],
  changes: [
    usableTexture,
    bind,
    parameters,
    parameters,
    (d) => d.several(1, 3, () => environment(d)),
    generation,
    sprites,
    (d) => [call(d, 'generateMipmap')],
    manage,
    (d) => [['activeTexture', textureUnit(d)]],
    (d, options) => [toggle(d, targetOf(d, options))],
    (d, options) => images.define(d, targetOf(d, options)),
    (d, options) => [images.replacePart(d, options.target)],
    (d, options) => [d.pick([images.proxy, images.readBack])(d, targetOf(d, options))],
    (d) => (d.chance() ? images.compressed(d) : [['genTextures', 1]]),
  ],
};

module.exports = { TEXTURE_NAMES, textures };

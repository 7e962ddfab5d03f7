const { call, color, member, setParameter, toggle } = require('../calls');

const LIGHT = {
  AMBIENT: color,
  DIFFUSE: color,
  SPECULAR: color,
  POSITION: (d) => [...d.reals(2, -1, 1), d.real(0.5, 2), d.int(0, 1)],
  SPOT_DIRECTION: (d) => [...d.reals(2, -0.4, 0.4), -1],
  SPOT_EXPONENT: (d) => d.real(0, 8),
  SPOT_CUTOFF: [180, 30, 60, 90],
  CONSTANT_ATTENUATION: (d) => d.real(0.5, 2),
  LINEAR_ATTENUATION: (d) => d.real(),
  QUADRATIC_ATTENUATION: (d) => d.real(),
};
const MODEL = {
  LIGHT_MODEL_AMBIENT: color,
  LIGHT_MODEL_LOCAL_VIEWER: [0, 1],
  LIGHT_MODEL_TWO_SIDE: [0, 1],
  LIGHT_MODEL_COLOR_CONTROL: 'SINGLE_COLOR SEPARATE_SPECULAR_COLOR',
};
const MATERIAL = {
  AMBIENT: color,
  DIFFUSE: color,
  AMBIENT_AND_DIFFUSE: color,
  SPECULAR: color,
  EMISSION: color,
  SHININESS: (d) => d.real(0, 20),
  COLOR_INDEXES: (d) => [d.int(0, 50), d.int(50, 150), d.int(150, 255)],
};
const FOG = {
  FOG_MODE: 'LINEAR EXP EXP2',
  FOG_DENSITY: (d) => d.real(0, 2),
  FOG_START: (d) => d.real(-1, 0.4),
  FOG_END: (d) => d.real(0.6, 2),
  FOG_INDEX: (d) => d.int(0, 100),
  FOG_COLOR: color,
  FOG_COORD_SRC: 'FOG_COORD FRAGMENT_DEPTH',
};

const light = (d) => d.pick(['LIGHT0', 'LIGHT0', member(d, 'LightName')]);
const material = (d) => setParameter(d, 'material', [member(d, 'Face')], MATERIAL);

const lighting = {
  groups: 'LIGHTING_BIT CURRENT_BIT',
  opening: (d) => [
    ['enable', 'LIGHTING'],
    ['enable', 'LIGHT0'],
    ...d.maybe(0.4, ['enable', 'COLOR_MATERIAL']),
  ],
  changes: [
    (d) => d.several(1, 3, () => [setParameter(d, 'light', [light(d)], LIGHT)]),
    (d) => [setParameter(d, 'lightModel', [], MODEL)],
    (d) => d.several(1, 3, () => [material(d)]),
    (d) => [call(d, 'colorMaterial')],
    (d) => [call(d, 'color4f')],
    (d) => [toggle(d, ['LIGHTING', 'COLOR_MATERIAL', 'COLOR_MATERIAL', light(d)])],
    (d) => [toggle(d, ['NORMALIZE', 'RESCALE_NORMAL', light(d)])],
  ],
};

const fog = {
  groups: 'FOG_BIT',
  opening: () => [['enable', 'FOG']],
  changes: [
    (d) => d.several(1, 3, () => [setParameter(d, 'fog', [], FOG)]),
    (d) => [toggle(d, 'FOG COLOR_SUM')],
  ],
};

module.exports = { fog, lighting, material };

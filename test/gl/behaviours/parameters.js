const { constants } = require('../../../dist/generated/constants');
const { expectError, expectNear } = require('../probes');

const ARRAYS = { f: Float32Array, i: Int32Array, d: Float64Array };
const COLOUR = { colour: [1, 0, 1, 0] };
const INT_MAX = 2 ** 31 - 1;

/**
 * Setter and getter stems, the arguments before `pname`, and a new value for each `pname`.
 * A getter of null means glGet.
 */
// prettier-ignore
const FAMILIES = [
  ['light', 'getLight', ['LIGHT1'], {
    AMBIENT: COLOUR, DIFFUSE: COLOUR, SPECULAR: COLOUR, POSITION: [1, 2, 3, 4],
    SPOT_DIRECTION: [1, 2, 3], SPOT_EXPONENT: 3, SPOT_CUTOFF: 45, CONSTANT_ATTENUATION: 2,
    LINEAR_ATTENUATION: 3, QUADRATIC_ATTENUATION: 4,
  }],
  ['material', 'getMaterial', ['BACK'], {
    AMBIENT: COLOUR, DIFFUSE: COLOUR, SPECULAR: COLOUR, EMISSION: COLOUR, SHININESS: 9,
    COLOR_INDEXES: [2, 3, 4],
  }],
  ['lightModel', null, [], {
    LIGHT_MODEL_AMBIENT: COLOUR, LIGHT_MODEL_LOCAL_VIEWER: 1, LIGHT_MODEL_TWO_SIDE: 1,
    LIGHT_MODEL_COLOR_CONTROL: 'SEPARATE_SPECULAR_COLOR',
  }],
  ['fog', null, [], {
    FOG_COLOR: COLOUR, FOG_MODE: 'EXP2', FOG_DENSITY: 2, FOG_START: 3, FOG_END: 4, FOG_INDEX: 5,
    FOG_COORD_SRC: 'FOG_COORD',
  }],
  ['pointParameter', null, [], {
    POINT_SIZE_MIN: 2, POINT_SIZE_MAX: 3, POINT_FADE_THRESHOLD_SIZE: 4,
    POINT_DISTANCE_ATTENUATION: [2, 3, 4],
  }],
  ['texParameter', 'getTexParameter', ['TEXTURE_3D'], {
    TEXTURE_MIN_FILTER: 'LINEAR', TEXTURE_MAG_FILTER: 'NEAREST', TEXTURE_WRAP_S: 'CLAMP',
    TEXTURE_WRAP_T: 'MIRRORED_REPEAT', TEXTURE_WRAP_R: 'CLAMP_TO_BORDER',
    TEXTURE_BORDER_COLOR: COLOUR, TEXTURE_PRIORITY: 0, TEXTURE_MIN_LOD: 1, TEXTURE_MAX_LOD: 2,
    TEXTURE_BASE_LEVEL: 3, TEXTURE_MAX_LEVEL: 4, TEXTURE_LOD_BIAS: 2, GENERATE_MIPMAP: 1,
    DEPTH_TEXTURE_MODE: 'ALPHA', TEXTURE_COMPARE_MODE: 'COMPARE_R_TO_TEXTURE',
    TEXTURE_COMPARE_FUNC: 'GEQUAL',
  }],
  ['texEnv', 'getTexEnv', ['TEXTURE_ENV'], {
    TEXTURE_ENV_MODE: 'COMBINE', TEXTURE_ENV_COLOR: COLOUR, COMBINE_RGB: 'DOT3_RGB',
    COMBINE_ALPHA: 'SUBTRACT', RGB_SCALE: 2, ALPHA_SCALE: 4,
    SRC0_RGB: 'CONSTANT', SRC1_RGB: 'TEXTURE1', SRC2_RGB: 'PRIMARY_COLOR',
    SRC0_ALPHA: 'CONSTANT', SRC1_ALPHA: 'TEXTURE', SRC2_ALPHA: 'PREVIOUS',
    OPERAND0_RGB: 'SRC_ALPHA', OPERAND1_RGB: 'ONE_MINUS_SRC_COLOR', OPERAND2_RGB: 'SRC_COLOR',
    OPERAND0_ALPHA: 'ONE_MINUS_SRC_ALPHA', OPERAND1_ALPHA: 'ONE_MINUS_SRC_ALPHA',
    OPERAND2_ALPHA: 'ONE_MINUS_SRC_ALPHA',
  }],
  ['texEnv', 'getTexEnv', ['TEXTURE_FILTER_CONTROL'], { TEXTURE_LOD_BIAS: 2 }],
  ['texGen', 'getTexGen', ['T'], {
    TEXTURE_GEN_MODE: 'SPHERE_MAP', OBJECT_PLANE: [1, 2, 3, 4], EYE_PLANE: [4, 3, 2, 1],
  }, 'fid'],
  ['convolutionParameter', 'getConvolutionParameter', ['CONVOLUTION_2D'], {
    CONVOLUTION_BORDER_MODE: 'REPLICATE_BORDER', CONVOLUTION_BORDER_COLOR: COLOUR,
    CONVOLUTION_FILTER_SCALE: [1, 2, 3, 4], CONVOLUTION_FILTER_BIAS: [4, 3, 2, 1],
  }],
  ['colorTableParameter', 'getColorTableParameter', ['COLOR_TABLE'], {
    COLOR_TABLE_SCALE: [1, 2, 3, 4], COLOR_TABLE_BIAS: [4, 3, 2, 1],
  }],
];
const GET = { f: 'getFloatv', i: 'getIntegerv' };

/** A table entry as numbers of one type. Integer colours span the whole range of the type. */
function numbers(value, type) {
  if (value.colour) return value.colour.map((part) => (type === 'i' ? part * INT_MAX : part));
  return [constants[value] ?? value].flat();
}

const tests = {};

for (const [stem, getter, leading, values, types = 'fi'] of FAMILIES) {
  const lead = leading.map((name) => constants[name]);
  const entries = Object.entries(values);
  const scalars = entries.filter(([, value]) => typeof value !== 'object');
  for (const type of types) {
    const expectValue = (gl, pname, value) => {
      const got = gl[getter ? `${getter}${type}v` : GET[type]](...lead, gl[pname]);
      expect([pname, gl.getError(), got.constructor.name]).toEqual([pname, 0, ARRAYS[type].name]);
      // An integer colour passes through a float, which keeps 24 of its bits.
      expectNear(got, numbers(value, type), value.colour && type === 'i' ? 256 : 1e-6);
    };
    tests[`${stem}${type}v(${leading}) sets every parameter`] = (gl) => {
      for (const [pname, value] of entries) {
        gl[`${stem}${type}v`](...lead, gl[pname], ARRAYS[type].from(numbers(value, type)));
        expectValue(gl, pname, value);
      }
    };
    if (scalars.length === 0) continue;
    tests[`${stem}${type}(${leading}) sets every single-valued parameter`] = (gl) => {
      for (const [pname, value] of scalars) {
        gl[stem + type](...lead, gl[pname], ...numbers(value, type));
        expectValue(gl, pname, value);
      }
    };
    if (scalars.length === entries.length) continue;
    tests[`${stem}${type}(${leading}) refuses the parameters that need an array`] = (gl) => {
      for (const [pname] of entries.filter((entry) => !scalars.includes(entry))) {
        gl[stem + type](...lead, gl[pname], 1);
        expectError(gl, 'INVALID_ENUM');
      }
    };
  }
}

module.exports = tests;

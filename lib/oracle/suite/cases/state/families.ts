import { membersOf } from '../../../program/enums';
import { IMAGING } from '../../clause';
import { type Value, words } from './topic';

/** What a parameter takes: one of these constants or numbers, a colour, or so many numbers. */
export type Domain = readonly (string | number)[] | 'color' | number;

export interface Parameter {
  readonly domain: Domain;
  /** A function where it depends on the subject. NaN stands for any. */
  readonly initial: Value | ((subject: string) => Value);
}

/** Commands that set named parameters of a subject, such as a light, in several types. */
export interface Family {
  readonly setter: string;
  /** Without one, the parameters are state variables. */
  readonly getter?: string;
  /** The argument before the parameter's name, if there is one. */
  readonly subjects: readonly (string | undefined)[];
  readonly parameters: Readonly<Record<string, Parameter>>;
  readonly group: string;
  readonly suffixes?: string;
  readonly hasOnlyVectors?: true;
  readonly extension?: string;
}

const color = (initial: Parameter['initial']): Parameter => ({ domain: 'color', initial });
const numbers = (...initial: number[]): Parameter => ({ domain: initial.length, initial });
/** The first is the initial one. */
const among = (...domain: (string | number)[]): Parameter => ({ domain, initial: domain[0] });
const choice = (names: string): Parameter => among(...words(names));

const [BLACK, ZEROS, ONES] = [
  [0, 0, 0, 1],
  [0, 0, 0, 0],
  [1, 1, 1, 1],
];
const brightAtFirst = color((light) => (light === 'LIGHT0' ? ONES : BLACK));
const plane: Parameter = {
  domain: 4,
  initial: (coordinate) => [Number(coordinate === 'S'), Number(coordinate === 'T'), 0, 0],
};

const WRAPS = choice('REPEAT CLAMP CLAMP_TO_EDGE CLAMP_TO_BORDER MIRRORED_REPEAT');
const MIN_FILTERS = choice(`NEAREST_MIPMAP_LINEAR NEAREST LINEAR NEAREST_MIPMAP_NEAREST
  LINEAR_MIPMAP_NEAREST LINEAR_MIPMAP_LINEAR`);
const SAMPLING = {
  TEXTURE_MIN_FILTER: MIN_FILTERS,
  TEXTURE_MAG_FILTER: choice('LINEAR NEAREST'),
  TEXTURE_BORDER_COLOR: color(ZEROS),
};
const SOURCES = words('TEXTURE PREVIOUS CONSTANT PRIMARY_COLOR TEXTURE0 TEXTURE1');
const OPERANDS = words('SRC_ALPHA ONE_MINUS_SRC_ALPHA SRC_COLOR ONE_MINUS_SRC_COLOR');
const FUNCTIONS = 'MODULATE REPLACE ADD ADD_SIGNED INTERPOLATE SUBTRACT';

const combinerArguments = [0, 1, 2].flatMap((at): [string, Parameter][] => [
  [`SRC${at}_RGB`, { domain: SOURCES, initial: SOURCES[at] }],
  [`SRC${at}_ALPHA`, { domain: SOURCES, initial: SOURCES[at] }],
  [`OPERAND${at}_RGB`, { domain: OPERANDS, initial: at < 2 ? 'SRC_COLOR' : 'SRC_ALPHA' }],
  [`OPERAND${at}_ALPHA`, among(...OPERANDS.slice(0, 2))],
]);

const ENVIRONMENT = { setter: 'texEnv', getter: 'getTexEnv', group: 'TEXTURE_BIT' };
const TEXTURE = { setter: 'texParameter', getter: 'getTexParameter', group: 'TEXTURE_BIT' };
const GENERATION = {
  setter: 'texGen',
  getter: 'getTexGen',
  group: 'TEXTURE_BIT',
  suffixes: 'i f d',
};

// prettier-ignore
export const FAMILIES: Readonly<Record<string, Family>> = {
  light: {
    setter: 'light', getter: 'getLight', subjects: membersOf('LightName'), group: 'LIGHTING_BIT',
    parameters: {
      AMBIENT: color(BLACK), DIFFUSE: brightAtFirst, SPECULAR: brightAtFirst,
      POSITION: numbers(0, 0, 1, 0), SPOT_DIRECTION: numbers(0, 0, -1), SPOT_EXPONENT: numbers(0),
      SPOT_CUTOFF: numbers(180), CONSTANT_ATTENUATION: numbers(1), LINEAR_ATTENUATION: numbers(0),
      QUADRATIC_ATTENUATION: numbers(0),
    },
  },
  material: {
    setter: 'material', getter: 'getMaterial', subjects: ['FRONT', 'BACK'], group: 'LIGHTING_BIT',
    parameters: {
      AMBIENT: color([0.2, 0.2, 0.2, 1]), DIFFUSE: color([0.8, 0.8, 0.8, 1]), SPECULAR: color(BLACK),
      EMISSION: color(BLACK), SHININESS: numbers(0), COLOR_INDEXES: numbers(0, 1, 1),
    },
  },
  'light-model': {
    setter: 'lightModel', subjects: [undefined], group: 'LIGHTING_BIT',
    parameters: {
      LIGHT_MODEL_AMBIENT: color([0.2, 0.2, 0.2, 1]), LIGHT_MODEL_LOCAL_VIEWER: among(0, 1),
      LIGHT_MODEL_TWO_SIDE: among(0, 1),
    },
  },
  'color-control': {
    setter: 'lightModel', subjects: [undefined], group: 'LIGHTING_BIT',
    parameters: { LIGHT_MODEL_COLOR_CONTROL: choice('SINGLE_COLOR SEPARATE_SPECULAR_COLOR') },
  },
  fog: {
    setter: 'fog', subjects: [undefined], group: 'FOG_BIT',
    parameters: {
      FOG_COLOR: color(ZEROS), FOG_MODE: choice('EXP EXP2 LINEAR'), FOG_DENSITY: numbers(1),
      FOG_START: numbers(0), FOG_END: numbers(1), FOG_INDEX: among(0, 5, 9),
    },
  },
  'fog-source': {
    setter: 'fog', subjects: [undefined], group: 'FOG_BIT',
    parameters: { FOG_COORD_SRC: choice('FRAGMENT_DEPTH FOG_COORD') },
  },
  point: {
    setter: 'pointParameter', subjects: [undefined], group: 'POINT_BIT',
    parameters: {
      POINT_SIZE_MIN: numbers(0), POINT_SIZE_MAX: numbers(NaN), POINT_FADE_THRESHOLD_SIZE: numbers(1),
      POINT_DISTANCE_ATTENUATION: numbers(1, 0, 0),
    },
  },
  texture: {
    ...TEXTURE, subjects: ['TEXTURE_1D', 'TEXTURE_2D'],
    parameters: { ...SAMPLING, TEXTURE_WRAP_S: choice('REPEAT CLAMP'), TEXTURE_WRAP_T: choice('REPEAT CLAMP') },
  },
  'any-texture': {
    ...TEXTURE, subjects: membersOf('TextureTarget'),
    parameters: {
      ...SAMPLING, TEXTURE_WRAP_S: WRAPS, TEXTURE_WRAP_T: WRAPS, TEXTURE_WRAP_R: WRAPS,
      TEXTURE_PRIORITY: among(1, 0), TEXTURE_MIN_LOD: numbers(-1000), TEXTURE_MAX_LOD: numbers(1000),
      TEXTURE_BASE_LEVEL: among(0, 2, 3), TEXTURE_MAX_LEVEL: among(1000, 4, 5), TEXTURE_LOD_BIAS: among(0, 2, -1),
      GENERATE_MIPMAP: among(0, 1), DEPTH_TEXTURE_MODE: choice('LUMINANCE INTENSITY ALPHA'),
      TEXTURE_COMPARE_MODE: choice('NONE COMPARE_R_TO_TEXTURE'),
      TEXTURE_COMPARE_FUNC: { domain: membersOf('Comparison'), initial: 'LEQUAL' },
    },
  },
  environment: {
    ...ENVIRONMENT, subjects: ['TEXTURE_ENV'],
    parameters: { TEXTURE_ENV_MODE: choice('MODULATE DECAL BLEND REPLACE'), TEXTURE_ENV_COLOR: color(ZEROS) },
  },
  combiner: {
    ...ENVIRONMENT, subjects: ['TEXTURE_ENV'],
    parameters: {
      TEXTURE_ENV_MODE: choice('MODULATE ADD COMBINE'), COMBINE_RGB: choice(`${FUNCTIONS} DOT3_RGB DOT3_RGBA`),
      COMBINE_ALPHA: choice(FUNCTIONS), RGB_SCALE: among(1, 2, 4), ALPHA_SCALE: among(1, 2, 4),
      ...Object.fromEntries(combinerArguments),
    },
  },
  'unit-bias': {
    ...ENVIRONMENT, subjects: ['TEXTURE_FILTER_CONTROL'], parameters: { TEXTURE_LOD_BIAS: among(0, 2, -1) },
  },
  generation: {
    ...GENERATION, subjects: membersOf('TexGenCoordinate'),
    parameters: { TEXTURE_GEN_MODE: choice('EYE_LINEAR OBJECT_LINEAR'), OBJECT_PLANE: plane, EYE_PLANE: plane },
  },
  'sphere-generation': {
    ...GENERATION, subjects: ['S', 'T'], parameters: { TEXTURE_GEN_MODE: choice('EYE_LINEAR SPHERE_MAP') },
  },
  'cube-generation': {
    ...GENERATION, subjects: ['S', 'T', 'R'],
    parameters: { TEXTURE_GEN_MODE: choice('EYE_LINEAR NORMAL_MAP REFLECTION_MAP') },
  },
  convolution: {
    setter: 'convolutionParameter', getter: 'getConvolutionParameter', group: 'PIXEL_MODE_BIT',
    subjects: membersOf('ConvolutionTarget'), ...IMAGING,
    parameters: {
      CONVOLUTION_BORDER_MODE: choice('REDUCE CONSTANT_BORDER REPLICATE_BORDER'),
      CONVOLUTION_BORDER_COLOR: color(ZEROS), CONVOLUTION_FILTER_SCALE: numbers(...ONES),
      CONVOLUTION_FILTER_BIAS: numbers(...ZEROS),
    },
  },
  'color-table': {
    setter: 'colorTableParameter', getter: 'getColorTableParameter', group: 'PIXEL_MODE_BIT',
    subjects: membersOf('ColorTableTarget'), hasOnlyVectors: true, ...IMAGING,
    parameters: { COLOR_TABLE_SCALE: numbers(...ONES), COLOR_TABLE_BIAS: numbers(...ZEROS) },
  },
};

import { membersOf } from '../../../program/enums';
import { IMAGING } from '../../clause';
import { floats } from '../../inputs';
import { IDENTITY, transposed } from '../../model/matrix';
import { OPEN, sequence } from '../../model/picture';
import {
  type Change,
  joined,
  rotated,
  setting,
  settingEach,
  type Topic,
  type Value,
  words,
} from './topic';

const ZEROS = [0, 0, 0, 0];
const COLORS = [
  [0.2, 0.4, 0.6, 0.8],
  [1, 0, 0.25, 0],
  [0, 0.75, 0, 1],
];

/** A command whose argument must be clamped to [0, 1]. */
function clamping(topic: Topic, ...given: number[]): Topic {
  const [[command], gives] = topic.changes[0];
  const clamped = given.map((value) => Math.min(1, Math.max(0, value)));
  const change: Change = [[command, ...given], { [Object.keys(gives)[0]]: clamped }];
  return { ...topic, changes: [...topic.changes, change] };
}

/** Commands that take the name of their variable, and then its values. */
function named(group: string, command: string, table: Record<string, readonly Value[]>): Topic {
  const topics = Object.entries(table).map(([name, [initial, ...values]]): Topic => {
    const changes = values.map((value): Change => [
      Array.isArray(value)
        ? [`${command}v`, name, floats(...value)]
        : [command, name, value as number],
      { [name]: value },
    ]);
    return { group, initial: { [name]: initial }, changes };
  });
  return joined(...topics);
}

function matrix(mode: string): Topic {
  const depth = mode === 'COLOR' ? 'COLOR_MATRIX_STACK_DEPTH' : `${mode}_STACK_DEPTH`;
  const uneven = sequence(16, (at) => (at % 3 ? at - 5.25 : 0));
  return {
    initial: { [`${mode}_MATRIX`]: IDENTITY, [depth]: 1 },
    changes: [
      [['matrixMode', mode], {}],
      [['pushMatrix'], { [depth]: 2 }],
      [['loadMatrixf', floats(...uneven)], { [`${mode}_MATRIX`]: uneven }],
      [['popMatrix'], { [`${mode}_MATRIX`]: IDENTITY, [depth]: 1 }],
    ],
  };
}

function transposedMatrices(modes: readonly string[]): Topic {
  const matrixOf = (at: number): number[] => sequence(16, (one) => (one % (at + 3) ? one + at : 0));
  return {
    initial: Object.fromEntries(modes.map((mode) => [`TRANSPOSE_${mode}_MATRIX`, IDENTITY])),
    changes: modes.flatMap((mode, at): Change[] => [
      [['matrixMode', mode], {}],
      [
        ['loadMatrixf', floats(...matrixOf(at))],
        { [`TRANSPOSE_${mode}_MATRIX`]: transposed(matrixOf(at)) },
      ],
    ]),
  };
}

function hints(targets: string): Topic {
  const modes = ['NICEST', 'FASTEST', 'DONT_CARE', 'NICEST'];
  return joined(
    ...words(targets).map((name) => setting('HINT_BIT', ['hint', name], name, 'DONT_CARE', modes)),
  );
}

function polygonModes(): Topic {
  let sides = ['FILL', 'FILL'];
  const changes = membersOf('Face').flatMap((face) =>
    membersOf('PolygonMode').map((mode): Change => {
      sides = ['FRONT', 'BACK'].map((side, at) => (face.includes(side) ? mode : sides[at]));
      return [['polygonMode', face, mode], { POLYGON_MODE: sides }];
    }),
  );
  return { group: 'POLYGON_BIT', initial: { POLYGON_MODE: ['FILL', 'FILL'] }, changes };
}

function grids(suffix: string): Topic {
  // prettier-ignore
  return {
    group: 'EVAL_BIT',
    initial: {
      MAP1_GRID_SEGMENTS: 1, MAP1_GRID_DOMAIN: [0, 1],
      MAP2_GRID_SEGMENTS: [1, 1], MAP2_GRID_DOMAIN: [0, 1, 0, 1],
    },
    changes: [
      [[`mapGrid1${suffix}`, 5, -2.25, 0], { MAP1_GRID_SEGMENTS: 5, MAP1_GRID_DOMAIN: [-2.25, 0] }],
      [
        [`mapGrid2${suffix}`, 3, 2.25, 6, 7, -4, 8.75],
        { MAP2_GRID_SEGMENTS: [3, 7], MAP2_GRID_DOMAIN: [2.25, 6, -4, 8.75] },
      ],
    ],
  };
}

function transfer(stages: readonly string[]): Topic {
  const channels = stages.flatMap((stage) =>
    words('RED GREEN BLUE ALPHA').map((one) => stage + one),
  );
  const rows = [...channels, ...(stages.includes('') ? ['DEPTH'] : [])].flatMap((name) => [
    [`${name}_SCALE`, [1, 0, 3]],
    [`${name}_BIAS`, [0, -2]],
  ]);
  return named('PIXEL_MODE_BIT', 'pixelTransferf', Object.fromEntries(rows));
}

/** The same changes through the integer form of their command. */
function inIntegers(topic: Topic): Topic {
  const changes = topic.changes.map(([[command, ...rest], gives]): Change => [
    [command.replace(/f$/, 'i'), ...rest],
    gives,
  ]);
  return { ...topic, changes };
}

const INDEX_TRANSFER = named('PIXEL_MODE_BIT', 'pixelTransferf', {
  MAP_COLOR: [0, 1, 0],
  MAP_STENCIL: [0, 1],
  INDEX_SHIFT: [0, -3, 0],
  INDEX_OFFSET: [0, 7],
});
const LATER_TRANSFER = { ...transfer(['POST_CONVOLUTION_', 'POST_COLOR_MATRIX_']), ...IMAGING };

const BUFFERS = words('FRONT BACK FRONT_LEFT BACK_LEFT LEFT');
const COLOR = 'COLOR_BUFFER_BIT';
const STENCIL = 'STENCIL_BUFFER_BIT';
const BASIC_SOURCES = words(`ZERO ONE DST_COLOR ONE_MINUS_DST_COLOR SRC_ALPHA ONE_MINUS_SRC_ALPHA
  DST_ALPHA ONE_MINUS_DST_ALPHA SRC_ALPHA_SATURATE`);
const BASIC_DESTINATIONS = BASIC_SOURCES.slice(0, -1).map((name) => name.replace('DST_C', 'SRC_C'));

// prettier-ignore
export const SERVER_TOPICS: Readonly<Record<string, Topic>> = {
  color: setting('CURRENT_BIT', ['color4f'], 'CURRENT_COLOR', [1, 1, 1, 1], COLORS),
  'secondary-color': {
    group: 'CURRENT_BIT', initial: { CURRENT_SECONDARY_COLOR: [0, 0, 0, 1] },
    changes: [[['secondaryColor3f', 0.2, 0, 0.6], { CURRENT_SECONDARY_COLOR: [0.2, 0, 0.6, 1] }]],
  },
  index: setting('CURRENT_BIT', ['indexf'], 'CURRENT_INDEX', 1, [7, 0]),
  normal: setting('CURRENT_BIT', ['normal3f'], 'CURRENT_NORMAL', [0, 0, 1], [[0.5, -0.25, 0]]),
  'fog-coord': setting('CURRENT_BIT', ['fogCoordf'], 'CURRENT_FOG_COORD', 0, [2.75]),
  'tex-coord': setting('CURRENT_BIT', ['texCoord4f'], 'CURRENT_TEXTURE_COORDS', [0, 0, 0, 1], [[2.75, 3, -4, 0]]),
  'edge-flag': setting('CURRENT_BIT', ['edgeFlag'], 'EDGE_FLAG', 1, [0, 1]),
  'raster-position': {
    group: 'CURRENT_BIT',
    initial: {
      CURRENT_RASTER_POSITION: [0, 0, 0, 1], CURRENT_RASTER_POSITION_VALID: 1, CURRENT_RASTER_INDEX: 1,
      CURRENT_RASTER_DISTANCE: 0, CURRENT_RASTER_COLOR: [1, 1, 1, 1], CURRENT_RASTER_TEXTURE_COORDS: [0, 0, 0, 1],
    },
    changes: [
      [['color4f', ...COLORS[1]], {}],
      [['texCoord2f', 3, 0], {}],
      [['rasterPos3f', 0, 0, -0.75], {
        CURRENT_RASTER_POSITION: [4, 4, 0.125, 1], CURRENT_RASTER_DISTANCE: 0.75,
        CURRENT_RASTER_COLOR: COLORS[1], CURRENT_RASTER_TEXTURE_COORDS: [3, 0, 0, 1],
      }],
      [['rasterPos2f', 3, 0], {
        CURRENT_RASTER_POSITION_VALID: 0, CURRENT_RASTER_POSITION: OPEN, CURRENT_RASTER_DISTANCE: OPEN,
        CURRENT_RASTER_COLOR: OPEN, CURRENT_RASTER_TEXTURE_COORDS: OPEN, CURRENT_RASTER_INDEX: OPEN,
      }],
    ],
  },

  'matrix-mode': setting('TRANSFORM_BIT', ['matrixMode'], 'MATRIX_MODE', 'MODELVIEW', words('PROJECTION TEXTURE MODELVIEW')),
  'modelview-matrix': matrix('MODELVIEW'),
  'projection-matrix': matrix('PROJECTION'),
  'texture-matrix': matrix('TEXTURE'),
  'color-matrix': { ...matrix('COLOR'), ...IMAGING },
  'transposed-color-matrix': { ...transposedMatrices(['COLOR']), ...IMAGING },
  'transposed-matrices': transposedMatrices(words('PROJECTION TEXTURE MODELVIEW')),
  viewport: setting('VIEWPORT_BIT', ['viewport'], 'VIEWPORT', [0, 0, 8, 8], [[-2, 3, 5, 6], [4, 0, 0, 2]]),
  'depth-range': clamping(setting('VIEWPORT_BIT', ['depthRange'], 'DEPTH_RANGE', [0, 1], [[0.75, 0.25]]), 2, -1),

  fog: named('FOG_BIT', 'fogf', {
    FOG_MODE: words('EXP LINEAR EXP2 EXP'), FOG_DENSITY: [1, 0, 2.75], FOG_START: [0, -3.25, 0],
    FOG_END: [1, 0, 7.25], FOG_INDEX: [0, 9], FOG_COLOR: [ZEROS, ...COLORS],
  }),
  'fog-source': named('FOG_BIT', 'fogi', { FOG_COORD_SRC: words('FRAGMENT_DEPTH FOG_COORD FRAGMENT_DEPTH') }),
  'shade-model': setting('LIGHTING_BIT', ['shadeModel'], 'SHADE_MODEL', 'SMOOTH', ['FLAT', 'SMOOTH']),
  'color-material': settingEach('LIGHTING_BIT', 'colorMaterial',
    { COLOR_MATERIAL_FACE: 'FRONT_AND_BACK', COLOR_MATERIAL_PARAMETER: 'AMBIENT_AND_DIFFUSE' },
    rotated(membersOf('Face'), membersOf('ColorMaterialMode'))),
  'light-model': named('LIGHTING_BIT', 'lightModelf', {
    LIGHT_MODEL_AMBIENT: [[0.2, 0.2, 0.2, 1], ...COLORS], LIGHT_MODEL_LOCAL_VIEWER: [0, 1, 0],
    LIGHT_MODEL_TWO_SIDE: [0, 1],
  }),
  'color-control': named('LIGHTING_BIT', 'lightModeli', {
    LIGHT_MODEL_COLOR_CONTROL: words('SINGLE_COLOR SEPARATE_SPECULAR_COLOR SINGLE_COLOR'),
  }),

  'point-size': setting('POINT_BIT', ['pointSize'], 'POINT_SIZE', 1, [2.75, 5.25]),
  'point-parameters': named('POINT_BIT', 'pointParameterf', {
    POINT_SIZE_MAX: [OPEN, 0, 3.25], POINT_SIZE_MIN: [0, 2.25], POINT_FADE_THRESHOLD_SIZE: [1, 0, 4.25],
    POINT_DISTANCE_ATTENUATION: [[1, 0, 0], [0, 2.75, 4]],
  }),
  'line-width': setting('LINE_BIT', ['lineWidth'], 'LINE_WIDTH', 1, [2.75, 5.25]),
  'line-stipple': {
    group: 'LINE_BIT', initial: { LINE_STIPPLE_REPEAT: 1, LINE_STIPPLE_PATTERN: 0xffff },
    changes: [
      [['lineStipple', 7, 0x9a6d], { LINE_STIPPLE_REPEAT: 7, LINE_STIPPLE_PATTERN: 0x9a6d }],
      [['lineStipple', 300, 0], { LINE_STIPPLE_REPEAT: 256, LINE_STIPPLE_PATTERN: 0 }],
      [['lineStipple', -2, 5], { LINE_STIPPLE_REPEAT: 1, LINE_STIPPLE_PATTERN: 5 }],
    ],
  },
  'cull-face': setting('POLYGON_BIT', ['cullFace'], 'CULL_FACE_MODE', 'BACK', membersOf('Face')),
  'front-face': setting('POLYGON_BIT', ['frontFace'], 'FRONT_FACE', 'CCW', ['CW', 'CCW']),
  'polygon-mode': polygonModes(),
  'polygon-offset': settingEach('POLYGON_BIT', 'polygonOffset',
    { POLYGON_OFFSET_FACTOR: 0, POLYGON_OFFSET_UNITS: 0 }, [[2.75, -3], [0, 4], [-2, 0]]),
  'sample-coverage': settingEach('MULTISAMPLE_BIT', 'sampleCoverage',
    { SAMPLE_COVERAGE_VALUE: 1, SAMPLE_COVERAGE_INVERT: 0 }, [[0.25, 1], [0, 1], [0.75, 0]]),

  'active-texture': setting('TEXTURE_BIT', ['activeTexture'], 'ACTIVE_TEXTURE', 'TEXTURE0', ['TEXTURE1', 'TEXTURE0']),
  ...Object.fromEntries(words('1D 2D 3D CUBE_MAP').map((kind) => [
    `binding-${kind}`,
    setting('TEXTURE_BIT', ['bindTexture', `TEXTURE_${kind}`], `TEXTURE_BINDING_${kind}`, 0, [7, 300, 0]),
  ])),

  scissor: setting('SCISSOR_BIT', ['scissor'], 'SCISSOR_BOX', [0, 0, 8, 8], [[-2, 3, 5, 6], [4, 0, 0, 2]]),
  'alpha-func': settingEach(COLOR, 'alphaFunc', { ALPHA_TEST_FUNC: 'ALWAYS', ALPHA_TEST_REF: 0 },
    rotated<number | string>(membersOf('Comparison'), [0.25, 0, 0.75])),
  'stencil-func': settingEach(STENCIL, 'stencilFunc',
    { STENCIL_FUNC: 'ALWAYS', STENCIL_REF: 0, STENCIL_VALUE_MASK: OPEN },
    rotated<number | string>(membersOf('Comparison'), [77, 0, 200], [0x35, 0xca, 0, 6])),
  'stencil-op': settingEach(STENCIL, 'stencilOp',
    { STENCIL_FAIL: 'KEEP', STENCIL_PASS_DEPTH_FAIL: 'KEEP', STENCIL_PASS_DEPTH_PASS: 'KEEP' },
    rotated(...sequence(3, () => membersOf('StencilOperation').filter((name) => !name.endsWith('WRAP'))))),
  'stencil-mask': setting(STENCIL, ['stencilMask'], 'STENCIL_WRITEMASK', OPEN, [0x35, 0, 0xca]),
  'clear-stencil': setting(STENCIL, ['clearStencil'], 'STENCIL_CLEAR_VALUE', 0, [77, 0]),
  'depth-func': setting('DEPTH_BUFFER_BIT', ['depthFunc'], 'DEPTH_FUNC', 'LESS', membersOf('Comparison')),
  'depth-mask': setting('DEPTH_BUFFER_BIT', ['depthMask'], 'DEPTH_WRITEMASK', 1, [0, 1]),
  'clear-depth': clamping(setting('DEPTH_BUFFER_BIT', ['clearDepth'], 'DEPTH_CLEAR_VALUE', 1, [0.25, 0]), 3),
  'blend-func': settingEach(COLOR, 'blendFunc', { BLEND_SRC: 'ONE', BLEND_DST: 'ZERO' },
    rotated(BASIC_SOURCES, BASIC_DESTINATIONS)),
  'blend-func-separate': settingEach(COLOR, 'blendFuncSeparate',
    { BLEND_SRC_RGB: 'ONE', BLEND_DST_RGB: 'ZERO', BLEND_SRC_ALPHA: 'ONE', BLEND_DST_ALPHA: 'ZERO' },
    rotated(membersOf('BlendSource'), membersOf('BlendDestination'), membersOf('BlendSource'), membersOf('BlendDestination'))),
  'blend-equation': setting(COLOR, ['blendEquation'], 'BLEND_EQUATION', 'FUNC_ADD', membersOf('BlendEquation').toReversed()),
  'blend-color': clamping(setting(COLOR, ['blendColor'], 'BLEND_COLOR', ZEROS, COLORS), 2, -1, 0.5, 3),
  'logic-op': setting(COLOR, ['logicOp'], 'LOGIC_OP_MODE', 'COPY', membersOf('LogicOperation')),
  'color-mask': setting(COLOR, ['colorMask'], 'COLOR_WRITEMASK', [1, 1, 1, 1], [[0, 1, 0, 1], [1, 1, 0, 0], [1, 0, 1, 0]]),
  'index-mask': setting(COLOR, ['indexMask'], 'INDEX_WRITEMASK', OPEN, [0x35, 0, 0xca]),
  'clear-color': clamping(setting(COLOR, ['clearColor'], 'COLOR_CLEAR_VALUE', ZEROS, COLORS), 2, -1, 0.5, 3),
  'clear-index': { ...setting(COLOR, ['clearIndex'], 'INDEX_CLEAR_VALUE', 0, [77, 0]), context: { colorMode: 'index' } },
  'clear-accum': setting('ACCUM_BUFFER_BIT', ['clearAccum'], 'ACCUM_CLEAR_VALUE', ZEROS, [[-0.2, 0.4, -0.6, 0.8], ...COLORS]),
  'draw-buffer': {
    ...setting(COLOR, ['drawBuffer'], 'DRAW_BUFFER', 'BACK', [...BUFFERS, 'NONE', 'FRONT_AND_BACK']),
    context: { doubleBuffer: true },
  },
  'read-buffer': {
    ...setting('PIXEL_MODE_BIT', ['readBuffer'], 'READ_BUFFER', 'BACK', BUFFERS),
    context: { doubleBuffer: true },
  },

  'pixel-zoom': settingEach('PIXEL_MODE_BIT', 'pixelZoom', { ZOOM_X: 1, ZOOM_Y: 1 }, [[-2.75, 0], [0, 3.25]]),
  'scale-bias': transfer(['']),
  'integer-scale-bias': inIntegers(transfer([''])),
  'index-transfer': INDEX_TRANSFER,
  'integer-index-transfer': inIntegers(INDEX_TRANSFER),
  'later-scale-bias': LATER_TRANSFER,
  'integer-later-scale-bias': inIntegers(LATER_TRANSFER),
  'map-sizes': {
    initial: Object.fromEntries(membersOf('PixelMapName').map((name) => [`${name}_SIZE`, 1])),
    changes: membersOf('PixelMapName').map((name) => [['pixelMapfv', name, 4, floats(...ZEROS)], { [`${name}_SIZE`]: 4 }]),
  },

  'float-grids': grids('f'),
  'double-grids': grids('d'),
  'list-base': setting('LIST_BIT', ['listBase'], 'LIST_BASE', 0, [300, 0]),
  hints: hints('PERSPECTIVE_CORRECTION_HINT POINT_SMOOTH_HINT LINE_SMOOTH_HINT POLYGON_SMOOTH_HINT FOG_HINT'),
  'texture-hints': hints('TEXTURE_COMPRESSION_HINT GENERATE_MIPMAP_HINT'),
};

/** The specification's tables 6.5, 6.9 to 6.14, 6.19, 6.20, 6.26, 6.27 and 6.32. */
const { enumGroups } = require('../calls');
const { LIST_NAMES } = require('../topics/lists');
const { QUERY_NAMES } = require('../topics/results');
const { inEyeSpace, last, named, numbers, parameters, section } = require('./items');
const { switches, unsaved, unsavedVariables, variables, words } = require('./items');

const all = (group) => enumGroups[group].join(' ');
const mask = (method) => (values) => [[method, ...values.slice(0, -1), values.at(-1) >>> 0]];

/** No command sets these to given values, so they have no `write`. */
const RASTER = words('POSITION POSITION_VALID DISTANCE COLOR INDEX').map((name) => ({
  ...variables('CURRENT', `CURRENT_RASTER_${name}`),
  isRaster: true,
}));

const CURRENT = [
  variables('CURRENT', 'CURRENT_COLOR', 'color4f'),
  variables('CURRENT', 'CURRENT_SECONDARY_COLOR', (rgba) => [['secondaryColor3fv', rgba]]),
  variables('CURRENT', 'CURRENT_INDEX', 'indexf'),
  variables('CURRENT', 'CURRENT_NORMAL', 'normal3f'),
  variables('CURRENT', 'CURRENT_FOG_COORD', 'fogCoordf'),
  variables('CURRENT', 'EDGE_FLAG', 'edgeFlag'),
  ...RASTER,
];

const clipPlane = (plane) =>
  inEyeSpace({
    label: `the equation of ${plane}`,
    groups: ['TRANSFORM_BIT'],
    read: (gl) => numbers(gl, 'getClipPlane', plane),
    write: (equation) => [['clipPlane', plane, equation]],
  });

const TRANSFORM = [
  ...unsavedVariables(`MODELVIEW_MATRIX PROJECTION_MATRIX COLOR_MATRIX MODELVIEW_STACK_DEPTH
    PROJECTION_STACK_DEPTH COLOR_MATRIX_STACK_DEPTH`),
  variables('VIEWPORT', 'VIEWPORT', 'viewport'),
  variables('VIEWPORT', 'DEPTH_RANGE', 'depthRange'),
  last(variables('TRANSFORM', 'MATRIX_MODE', 'matrixMode')),
  ...switches('TRANSFORM', `NORMALIZE RESCALE_NORMAL ${all('ClipPlaneName')}`),
  ...enumGroups.ClipPlaneName.map(clipPlane),
];

const light = (name) => [
  ...parameters('LIGHTING', 'Light', name, `AMBIENT DIFFUSE SPECULAR ${all('LightScalar')}`),
  ...parameters('LIGHTING', 'Light', name, 'POSITION SPOT_DIRECTION').map(inEyeSpace),
];

const COLORING = [
  ...named('FOG', 'FOG_COLOR FOG_INDEX FOG_DENSITY FOG_START FOG_END FOG_MODE', 'fogfv'),
  ...named('FOG', 'FOG_COORD_SRC', 'fogi'),
  ...switches('FOG', 'FOG COLOR_SUM'),
  variables('LIGHTING', 'SHADE_MODEL', 'shadeModel'),
  ...switches('LIGHTING', `LIGHTING ${all('LightName')}`),
  ...switches('LIGHTING', 'COLOR_MATERIAL').map(last),
  variables('LIGHTING', 'COLOR_MATERIAL_FACE COLOR_MATERIAL_PARAMETER', 'colorMaterial'),
  ...['FRONT', 'BACK'].flatMap((face) =>
    parameters('LIGHTING', 'Material', face, all('MaterialQuery')),
  ),
  ...named('LIGHTING', all('LightModelParameter'), 'lightModelfv'),
  ...enumGroups.LightName.flatMap(light),
];

const RASTERIZATION = [
  variables('POINT', 'POINT_SIZE', 'pointSize'),
  ...switches('POINT', 'POINT_SMOOTH POINT_SPRITE'),
  ...named('POINT', all('PointParameter'), 'pointParameterfv'),
  variables('LINE', 'LINE_WIDTH', 'lineWidth'),
  variables('LINE', 'LINE_STIPPLE_REPEAT LINE_STIPPLE_PATTERN', 'lineStipple'),
  ...switches('LINE', 'LINE_SMOOTH LINE_STIPPLE'),
  ...switches('POLYGON', 'CULL_FACE POLYGON_SMOOTH POLYGON_STIPPLE'),
  ...switches('POLYGON', 'POLYGON_OFFSET_POINT POLYGON_OFFSET_LINE POLYGON_OFFSET_FILL'),
  variables('POLYGON', 'CULL_FACE_MODE', 'cullFace'),
  variables('POLYGON', 'FRONT_FACE', 'frontFace'),
  variables('POLYGON', 'POLYGON_MODE', ([front, back]) => [
    ['polygonMode', 'FRONT', front],
    ['polygonMode', 'BACK', back],
  ]),
  variables('POLYGON', 'POLYGON_OFFSET_FACTOR POLYGON_OFFSET_UNITS', 'polygonOffset'),
  ...switches('MULTISAMPLE', 'MULTISAMPLE SAMPLE_COVERAGE'),
  ...switches('MULTISAMPLE', 'SAMPLE_ALPHA_TO_COVERAGE SAMPLE_ALPHA_TO_ONE'),
  variables('MULTISAMPLE', 'SAMPLE_COVERAGE_VALUE SAMPLE_COVERAGE_INVERT', 'sampleCoverage'),
];

// prettier-ignore
const FRAGMENTS = [
  ...switches('SCISSOR', 'SCISSOR_TEST'),
  variables('SCISSOR', 'SCISSOR_BOX', 'scissor'),
  ...switches('STENCIL_BUFFER', 'STENCIL_TEST'),
  variables('STENCIL_BUFFER', 'STENCIL_FUNC STENCIL_REF STENCIL_VALUE_MASK', mask('stencilFunc')),
  variables('STENCIL_BUFFER', 'STENCIL_FAIL STENCIL_PASS_DEPTH_FAIL STENCIL_PASS_DEPTH_PASS', 'stencilOp'),
  variables('STENCIL_BUFFER', 'STENCIL_WRITEMASK', mask('stencilMask')),
  variables('STENCIL_BUFFER', 'STENCIL_CLEAR_VALUE', 'clearStencil'),
  ...switches('DEPTH_BUFFER', 'DEPTH_TEST'),
  variables('DEPTH_BUFFER', 'DEPTH_FUNC', 'depthFunc'),
  variables('DEPTH_BUFFER', 'DEPTH_WRITEMASK', 'depthMask'),
  variables('DEPTH_BUFFER', 'DEPTH_CLEAR_VALUE', 'clearDepth'),
  ...switches('COLOR_BUFFER', 'ALPHA_TEST BLEND DITHER INDEX_LOGIC_OP COLOR_LOGIC_OP'),
  variables('COLOR_BUFFER', 'ALPHA_TEST_FUNC ALPHA_TEST_REF', 'alphaFunc'),
  variables('COLOR_BUFFER', 'BLEND_SRC_RGB BLEND_DST_RGB BLEND_SRC_ALPHA BLEND_DST_ALPHA', 'blendFuncSeparate'),
  variables('COLOR_BUFFER', 'BLEND_EQUATION', 'blendEquation'),
  variables('COLOR_BUFFER', 'BLEND_COLOR', 'blendColor'),
  variables('COLOR_BUFFER', 'LOGIC_OP_MODE', 'logicOp'),
  variables('COLOR_BUFFER', 'DRAW_BUFFER', 'drawBuffer'),
  variables('COLOR_BUFFER', 'INDEX_WRITEMASK', mask('indexMask')),
  variables('COLOR_BUFFER', 'COLOR_WRITEMASK', 'colorMask'),
  variables('COLOR_BUFFER', 'COLOR_CLEAR_VALUE', 'clearColor'),
  variables('COLOR_BUFFER', 'INDEX_CLEAR_VALUE', 'clearIndex'),
  variables('ACCUM_BUFFER', 'ACCUM_CLEAR_VALUE', 'clearAccum'),
];

const EVALUATORS = [
  ...switches('EVAL', `AUTO_NORMAL ${all('MapTarget')}`),
  variables('EVAL', 'MAP1_GRID_SEGMENTS MAP1_GRID_DOMAIN', 'mapGrid1f'),
  variables('EVAL', 'MAP2_GRID_SEGMENTS MAP2_GRID_DOMAIN', ([un, vn, u1, u2, v1, v2]) => [
    ['mapGrid2f', un, u1, u2, vn, v1, v2],
  ]),
  ...enumGroups.MapTarget.map((map) =>
    unsaved(`the map ${map}`, (gl) =>
      enumGroups.MapQuery.flatMap((query) => [...gl.getMapfv(gl[map], gl[query])]),
    ),
  ),
];

const OTHERS = [
  ...named('HINT', all('HintTarget'), 'hint'),
  variables('LIST', 'LIST_BASE', 'listBase'),
  ...unsavedVariables(`LIST_INDEX LIST_MODE ATTRIB_STACK_DEPTH CLIENT_ATTRIB_STACK_DEPTH
    NAME_STACK_DEPTH RENDER_MODE SELECTION_BUFFER_SIZE FEEDBACK_BUFFER_SIZE FEEDBACK_BUFFER_TYPE`),
  unsaved('the lists that exist', (gl) => LIST_NAMES.map((name) => gl.isList(name))),
  ...QUERY_NAMES.map((id) =>
    unsaved(`occlusion count ${id}`, (gl) => {
      const [active] = gl.getQueryiv(gl.SAMPLES_PASSED, gl.CURRENT_QUERY);
      if (id === active) return 'active';
      return gl.isQuery(id) && gl.getQueryObjectuiv(id, gl.QUERY_RESULT);
    }),
  ),
];

module.exports = [CURRENT, TRANSFORM, COLORING, RASTERIZATION, FRAGMENTS, EVALUATORS, OTHERS].map(
  (items) => section(items),
);

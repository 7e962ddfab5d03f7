import type { GroupRow } from '../../api';
import * as state from './state-variables';

// prettier-ignore
const ARRAYS = [
  'VERTEX_ARRAY', 'NORMAL_ARRAY', 'COLOR_ARRAY', 'SECONDARY_COLOR_ARRAY', 'INDEX_ARRAY',
  'FOG_COORD_ARRAY', 'TEXTURE_COORD_ARRAY', 'EDGE_FLAG_ARRAY',
];

// prettier-ignore
const BLEND_FACTORS = [
  'ZERO', 'ONE', 'SRC_COLOR', 'SRC_ALPHA', 'DST_COLOR', 'DST_ALPHA', 'CONSTANT_COLOR',
  'CONSTANT_ALPHA', 'ONE_MINUS_SRC_COLOR', 'ONE_MINUS_SRC_ALPHA', 'ONE_MINUS_DST_COLOR',
  'ONE_MINUS_DST_ALPHA', 'ONE_MINUS_CONSTANT_COLOR', 'ONE_MINUS_CONSTANT_ALPHA',
];

/** The enums of vertices, fragments and queries: all but those of pixels and textures. */
// prettier-ignore
export const generalGroups: Record<string, GroupRow> = {
  ArrayName: {
    members: ARRAYS,
    uses: ['DisableClientState.array', 'EnableClientState.array'],
  },
  AttribMask: {
    members: [
      'CURRENT_BIT', 'POINT_BIT', 'LINE_BIT', 'POLYGON_BIT', 'POLYGON_STIPPLE_BIT',
      'PIXEL_MODE_BIT', 'LIGHTING_BIT', 'FOG_BIT', 'VIEWPORT_BIT', 'DEPTH_BUFFER_BIT',
      'ACCUM_BUFFER_BIT', 'STENCIL_BUFFER_BIT', 'COLOR_BUFFER_BIT', 'TRANSFORM_BIT', 'ENABLE_BIT',
      'HINT_BIT', 'EVAL_BIT', 'LIST_BIT', 'TEXTURE_BIT', 'SCISSOR_BIT', 'MULTISAMPLE_BIT',
      'ALL_ATTRIB_BITS',
    ],
    uses: ['PushAttrib.mask'],
    unchecked: true,
  },
  BlendEquation: {
    members: ['FUNC_ADD', 'FUNC_SUBTRACT', 'FUNC_REVERSE_SUBTRACT', 'MIN', 'MAX', 'LOGIC_OP'],
    uses: ['BlendEquation.mode'],
  },
  BlendDestination: {
    members: BLEND_FACTORS,
    uses: ['BlendFunc.dfactor', 'BlendFuncSeparate.dfactorRGB', 'BlendFuncSeparate.dfactorAlpha'],
  },
  BlendSource: {
    members: [...BLEND_FACTORS, 'SRC_ALPHA_SATURATE'],
    uses: ['BlendFunc.sfactor', 'BlendFuncSeparate.sfactorRGB', 'BlendFuncSeparate.sfactorAlpha'],
  },
  BufferAccess: { members: ['READ_ONLY', 'WRITE_ONLY', 'READ_WRITE'], uses: ['MapBuffer.access'] },
  BufferParameter: {
    members: ['BUFFER_SIZE', 'BUFFER_USAGE', 'BUFFER_ACCESS', 'BUFFER_MAPPED'],
    uses: ['GetBufferParameteriv.pname'],
  },
  BufferPointerName: { members: ['BUFFER_MAP_POINTER'], uses: ['GetBufferPointerv.pname'] },
  BufferTarget: {
    members: ['ARRAY_BUFFER', 'ELEMENT_ARRAY_BUFFER', 'PIXEL_PACK_BUFFER', 'PIXEL_UNPACK_BUFFER'],
    uses: [
      'BindBuffer.target', 'BufferData.target', 'BufferSubData.target',
      'GetBufferParameteriv.target', 'GetBufferPointerv.target', 'GetBufferSubData.target',
      'MapBuffer.target', 'UnmapBuffer.target',
    ],
  },
  BufferUsage: {
    members: [
      'STREAM_DRAW', 'STREAM_READ', 'STREAM_COPY', 'STATIC_DRAW', 'STATIC_READ', 'STATIC_COPY',
      'DYNAMIC_DRAW', 'DYNAMIC_READ', 'DYNAMIC_COPY',
    ],
    uses: ['BufferData.usage'],
  },
  Capability: { members: [...state.CAPABILITIES, ...ARRAYS], uses: ['Disable.cap', 'Enable.cap'] },
  CapabilityQuery: { members: [...state.CAPABILITIES, ...ARRAYS], uses: ['IsEnabled.cap'] },
  ClearMask: {
    members: ['COLOR_BUFFER_BIT', 'DEPTH_BUFFER_BIT', 'STENCIL_BUFFER_BIT', 'ACCUM_BUFFER_BIT'],
    uses: ['Clear.mask'],
    unchecked: true,
  },
  ClientAttribMask: {
    members: ['CLIENT_PIXEL_STORE_BIT', 'CLIENT_VERTEX_ARRAY_BIT', 'CLIENT_ALL_ATTRIB_BITS'],
    uses: ['PushClientAttrib.mask'],
    unchecked: true,
  },
  ClipPlaneName: {
    members: [
      'CLIP_PLANE0', 'CLIP_PLANE1', 'CLIP_PLANE2', 'CLIP_PLANE3', 'CLIP_PLANE4', 'CLIP_PLANE5',
    ],
    uses: ['ClipPlane.plane', 'GetClipPlane.plane'],
  },
  ColorArrayType: {
    members: [
      'BYTE', 'SHORT', 'INT', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT', 'FLOAT', 'DOUBLE',
    ],
    uses: ['ColorPointer.type', 'SecondaryColorPointer.type'],
  },
  ColorMaterialMode: {
    members: ['EMISSION', 'AMBIENT', 'DIFFUSE', 'SPECULAR', 'AMBIENT_AND_DIFFUSE'],
    uses: ['ColorMaterial.mode'],
  },
  Comparison: {
    members: ['NEVER', 'LESS', 'EQUAL', 'LEQUAL', 'GREATER', 'NOTEQUAL', 'GEQUAL', 'ALWAYS'],
    uses: ['AlphaFunc.func', 'DepthFunc.func', 'StencilFunc.func'],
  },
  CoordinateType: {
    members: ['SHORT', 'INT', 'FLOAT', 'DOUBLE'],
    uses: ['TexCoordPointer.type', 'VertexPointer.type'],
  },
  ElementType: {
    members: ['UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT'],
    counts: { UNSIGNED_SHORT: 2, UNSIGNED_INT: 4 },
    uses: ['DrawElements.type', 'DrawRangeElements.type', 'MultiDrawElements.type'],
  },
  Face: {
    members: ['FRONT', 'BACK', 'FRONT_AND_BACK'],
    uses: ['ColorMaterial.face', 'CullFace.mode', 'Material.face', 'PolygonMode.face'],
  },
  FeedbackType: {
    members: ['2D', '3D', '3D_COLOR', '3D_COLOR_TEXTURE', '4D_COLOR_TEXTURE'],
    uses: ['FeedbackBuffer.type'],
  },
  FogArrayType: { members: ['FLOAT', 'DOUBLE'], uses: ['FogCoordPointer.type'] },
  FogParameter: {
    members: [
      'FOG_MODE', 'FOG_DENSITY', 'FOG_START', 'FOG_END', 'FOG_INDEX', 'FOG_COORD_SRC', 'FOG_COLOR',
    ],
    counts: { FOG_COLOR: 4 },
    uses: ['Fogfv.pname', 'Fogiv.pname'],
  },
  FogScalar: {
    members: ['FOG_MODE', 'FOG_DENSITY', 'FOG_START', 'FOG_END', 'FOG_INDEX', 'FOG_COORD_SRC'],
    uses: ['Fogf.pname', 'Fogi.pname'],
  },
  HintMode: { members: ['FASTEST', 'NICEST', 'DONT_CARE'], uses: ['Hint.mode'] },
  HintTarget: { members: state.HINTS, uses: ['Hint.target'] },
  IndexArrayType: {
    members: ['UNSIGNED_BYTE', 'SHORT', 'INT', 'FLOAT', 'DOUBLE'],
    uses: ['IndexPointer.type'],
  },
  InterleavedFormat: {
    members: [
      'V2F', 'V3F', 'C4UB_V2F', 'C4UB_V3F', 'C3F_V3F', 'N3F_V3F', 'C4F_N3F_V3F', 'T2F_V3F',
      'T2F_C4UB_V3F', 'T2F_C3F_V3F', 'T2F_N3F_V3F', 'T2F_C4F_N3F_V3F', 'T4F_V4F', 'T4F_C4F_N3F_V4F',
    ],
    uses: ['InterleavedArrays.format'],
  },
  LightModelParameter: {
    members: [
      'LIGHT_MODEL_AMBIENT', 'LIGHT_MODEL_LOCAL_VIEWER', 'LIGHT_MODEL_TWO_SIDE',
      'LIGHT_MODEL_COLOR_CONTROL',
    ],
    counts: { LIGHT_MODEL_AMBIENT: 4 },
    uses: ['LightModelfv.pname', 'LightModeliv.pname'],
  },
  LightModelScalar: {
    members: ['LIGHT_MODEL_LOCAL_VIEWER', 'LIGHT_MODEL_TWO_SIDE', 'LIGHT_MODEL_COLOR_CONTROL'],
    uses: ['LightModelf.pname', 'LightModeli.pname'],
  },
  LightName: {
    members: ['LIGHT0', 'LIGHT1', 'LIGHT2', 'LIGHT3', 'LIGHT4', 'LIGHT5', 'LIGHT6', 'LIGHT7'],
    uses: ['GetLight.light', 'Light.light'],
  },
  LightParameter: {
    members: [
      'AMBIENT', 'DIFFUSE', 'SPECULAR', 'POSITION', 'SPOT_DIRECTION', 'SPOT_EXPONENT',
      'SPOT_CUTOFF', 'CONSTANT_ATTENUATION', 'LINEAR_ATTENUATION', 'QUADRATIC_ATTENUATION',
    ],
    counts: { AMBIENT: 4, DIFFUSE: 4, SPECULAR: 4, POSITION: 4, SPOT_DIRECTION: 3 },
    uses: ['GetLight.pname', 'Lightfv.pname', 'Lightiv.pname'],
  },
  LightScalar: {
    members: [
      'SPOT_EXPONENT', 'SPOT_CUTOFF', 'CONSTANT_ATTENUATION', 'LINEAR_ATTENUATION',
      'QUADRATIC_ATTENUATION',
    ],
    uses: ['Lightf.pname', 'Lighti.pname'],
  },
  ListMode: { members: ['COMPILE', 'COMPILE_AND_EXECUTE'], uses: ['NewList.mode'] },
  ListNameType: {
    members: [
      'BYTE', 'SHORT', 'INT', 'UNSIGNED_BYTE', 'UNSIGNED_SHORT', 'UNSIGNED_INT', 'FLOAT', '2_BYTES',
      '3_BYTES', '4_BYTES',
    ],
    counts: {
      SHORT: 2, INT: 4, UNSIGNED_SHORT: 2, UNSIGNED_INT: 4, FLOAT: 4, '2_BYTES': 2, '3_BYTES': 3,
      '4_BYTES': 4,
    },
    uses: ['CallLists.type'],
  },
  LogicOperation: {
    members: [
      'CLEAR', 'SET', 'COPY', 'COPY_INVERTED', 'NOOP', 'INVERT', 'AND', 'AND_REVERSE',
      'AND_INVERTED', 'OR', 'OR_REVERSE', 'OR_INVERTED', 'NAND', 'NOR', 'XOR', 'EQUIV',
    ],
    uses: ['LogicOp.opcode'],
  },
  Map1Target: {
    members: [
      'MAP1_COLOR_4', 'MAP1_INDEX', 'MAP1_NORMAL', 'MAP1_VERTEX_3', 'MAP1_VERTEX_4',
      'MAP1_TEXTURE_COORD_1', 'MAP1_TEXTURE_COORD_2', 'MAP1_TEXTURE_COORD_3',
      'MAP1_TEXTURE_COORD_4',
    ],
    counts: {
      MAP1_COLOR_4: 4, MAP1_NORMAL: 3, MAP1_VERTEX_3: 3, MAP1_VERTEX_4: 4, MAP1_TEXTURE_COORD_2: 2,
      MAP1_TEXTURE_COORD_3: 3, MAP1_TEXTURE_COORD_4: 4,
    },
    uses: ['Map1.target'],
  },
  Map2Target: {
    members: [
      'MAP2_COLOR_4', 'MAP2_INDEX', 'MAP2_NORMAL', 'MAP2_VERTEX_3', 'MAP2_VERTEX_4',
      'MAP2_TEXTURE_COORD_1', 'MAP2_TEXTURE_COORD_2', 'MAP2_TEXTURE_COORD_3',
      'MAP2_TEXTURE_COORD_4',
    ],
    counts: {
      MAP2_COLOR_4: 4, MAP2_NORMAL: 3, MAP2_VERTEX_3: 3, MAP2_VERTEX_4: 4, MAP2_TEXTURE_COORD_2: 2,
      MAP2_TEXTURE_COORD_3: 3, MAP2_TEXTURE_COORD_4: 4,
    },
    uses: ['Map2.target'],
  },
  MapQuery: { members: ['COEFF', 'ORDER', 'DOMAIN'], uses: ['GetMap.query'] },
  MapTarget: {
    members: [
      'MAP1_COLOR_4', 'MAP1_INDEX', 'MAP1_NORMAL', 'MAP1_VERTEX_3', 'MAP1_VERTEX_4',
      'MAP1_TEXTURE_COORD_1', 'MAP1_TEXTURE_COORD_2', 'MAP1_TEXTURE_COORD_3',
      'MAP1_TEXTURE_COORD_4', 'MAP2_COLOR_4', 'MAP2_INDEX', 'MAP2_NORMAL', 'MAP2_VERTEX_3',
      'MAP2_VERTEX_4', 'MAP2_TEXTURE_COORD_1', 'MAP2_TEXTURE_COORD_2', 'MAP2_TEXTURE_COORD_3',
      'MAP2_TEXTURE_COORD_4',
    ],
    counts: {
      MAP1_COLOR_4: 4, MAP1_NORMAL: 3, MAP1_VERTEX_3: 3, MAP1_VERTEX_4: 4, MAP1_TEXTURE_COORD_2: 2,
      MAP1_TEXTURE_COORD_3: 3, MAP1_TEXTURE_COORD_4: 4, MAP2_COLOR_4: 4, MAP2_NORMAL: 3,
      MAP2_VERTEX_3: 3, MAP2_VERTEX_4: 4, MAP2_TEXTURE_COORD_2: 2, MAP2_TEXTURE_COORD_3: 3,
      MAP2_TEXTURE_COORD_4: 4,
    },
    uses: ['GetMap.target'],
  },
  MaterialParameter: {
    members: [
      'AMBIENT', 'DIFFUSE', 'SPECULAR', 'EMISSION', 'SHININESS', 'COLOR_INDEXES',
      'AMBIENT_AND_DIFFUSE',
    ],
    counts: {
      AMBIENT: 4, DIFFUSE: 4, SPECULAR: 4, EMISSION: 4, COLOR_INDEXES: 3, AMBIENT_AND_DIFFUSE: 4,
    },
    uses: ['Materialfv.pname', 'Materialiv.pname'],
  },
  MaterialQuery: {
    members: ['AMBIENT', 'DIFFUSE', 'SPECULAR', 'EMISSION', 'SHININESS', 'COLOR_INDEXES'],
    counts: { AMBIENT: 4, DIFFUSE: 4, SPECULAR: 4, EMISSION: 4, COLOR_INDEXES: 3 },
    uses: ['GetMaterial.pname'],
  },
  MaterialScalar: { members: ['SHININESS'], uses: ['Materialf.pname', 'Materiali.pname'] },
  MatrixMode: {
    members: ['MODELVIEW', 'PROJECTION', 'TEXTURE', 'COLOR'],
    uses: ['MatrixMode.mode'],
  },
  Mesh1Mode: { members: ['POINT', 'LINE'], uses: ['EvalMesh1.mode'] },
  NormalArrayType: {
    members: ['BYTE', 'SHORT', 'INT', 'FLOAT', 'DOUBLE'],
    uses: ['NormalPointer.type'],
  },
  PointerName: {
    members: [
      'VERTEX_ARRAY_POINTER', 'NORMAL_ARRAY_POINTER', 'COLOR_ARRAY_POINTER',
      'SECONDARY_COLOR_ARRAY_POINTER', 'INDEX_ARRAY_POINTER', 'FOG_COORD_ARRAY_POINTER',
      'TEXTURE_COORD_ARRAY_POINTER', 'EDGE_FLAG_ARRAY_POINTER', 'FEEDBACK_BUFFER_POINTER',
      'SELECTION_BUFFER_POINTER',
    ],
    uses: ['GetPointerv.pname'],
  },
  PointParameter: {
    members: [
      'POINT_SIZE_MIN', 'POINT_SIZE_MAX', 'POINT_FADE_THRESHOLD_SIZE', 'POINT_DISTANCE_ATTENUATION',
    ],
    counts: { POINT_DISTANCE_ATTENUATION: 3 },
    uses: ['PointParameterfv.pname', 'PointParameteriv.pname'],
  },
  PointScalar: {
    members: ['POINT_SIZE_MIN', 'POINT_SIZE_MAX', 'POINT_FADE_THRESHOLD_SIZE'],
    uses: ['PointParameterf.pname', 'PointParameteri.pname'],
  },
  PolygonMode: { members: ['POINT', 'LINE', 'FILL'], uses: ['EvalMesh2.mode', 'PolygonMode.mode'] },
  Primitive: {
    members: [
      'POINTS', 'LINES', 'LINE_LOOP', 'LINE_STRIP', 'TRIANGLES', 'TRIANGLE_STRIP', 'TRIANGLE_FAN',
      'QUADS', 'QUAD_STRIP', 'POLYGON',
    ],
    uses: [
      'Begin.mode', 'DrawArrays.mode', 'DrawElements.mode', 'DrawRangeElements.mode',
      'MultiDrawArrays.mode', 'MultiDrawElements.mode',
    ],
  },
  QueryObjectParameter: {
    members: ['QUERY_RESULT', 'QUERY_RESULT_AVAILABLE'],
    uses: ['GetQueryObject.pname'],
  },
  QueryParameter: { members: ['CURRENT_QUERY', 'QUERY_COUNTER_BITS'], uses: ['GetQueryiv.pname'] },
  QueryTarget: {
    members: ['SAMPLES_PASSED'],
    uses: ['BeginQuery.target', 'EndQuery.target', 'GetQueryiv.target'],
  },
  RenderingMode: { members: ['RENDER', 'SELECT', 'FEEDBACK'], uses: ['RenderMode.mode'] },
  ShadingModel: { members: ['FLAT', 'SMOOTH'], uses: ['ShadeModel.mode'] },
  Side: { members: ['FRONT', 'BACK'], uses: ['GetMaterial.face'] },
  StateVariable: {
    members: state.STATE_VARIABLES,
    counts: state.STATE_VALUE_COUNTS,
    uses: ['Get.pname'],
  },
  StencilOperation: {
    members: ['KEEP', 'ZERO', 'REPLACE', 'INCR', 'INCR_WRAP', 'DECR', 'DECR_WRAP', 'INVERT'],
    uses: ['StencilOp.fail', 'StencilOp.zfail', 'StencilOp.zpass'],
  },
  StringName: {
    members: ['VENDOR', 'RENDERER', 'VERSION', 'EXTENSIONS'],
    uses: ['GetString.name'],
  },
  Winding: { members: ['CW', 'CCW'], uses: ['FrontFace.mode'] },
};

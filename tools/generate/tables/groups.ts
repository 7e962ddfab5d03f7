import * as state from './state-variables';

export interface GroupRow {
  /** The constants, for `expand`. `NAME:4` says that four values go with NAME; the default is 1. */
  members: string;
  /** Where the group is used, as `Command.parameter`: a regular expression without `gl`. */
  uses: string;
  /** The generated code leaves the check to Mesa or to a hook, as the error or the set differs. */
  unchecked?: true;
}

const scalars = (members: string): string => members.replace(/\S+:\d+/g, '');
const SIZES = '{RED,GREEN,BLUE,ALPHA,LUMINANCE}_SIZE';
const CUBE_FACES = 'TEXTURE_CUBE_MAP_{POSITIVE,NEGATIVE}_{X,Y,Z}';
const BUFFERS = '{FRONT,BACK}{,_LEFT,_RIGHT} LEFT RIGHT AUX{0..3}';
const FOG = 'FOG_{MODE,DENSITY,START,END,INDEX,COORD_SRC} FOG_COLOR:4';
const LIGHT = `{AMBIENT,DIFFUSE,SPECULAR,POSITION}:4 SPOT_DIRECTION:3 SPOT_{EXPONENT,CUTOFF}
  {CONSTANT,LINEAR,QUADRATIC}_ATTENUATION`;
const LIGHT_MODEL = 'LIGHT_MODEL_AMBIENT:4 LIGHT_MODEL_{LOCAL_VIEWER,TWO_SIDE,COLOR_CONTROL}';
const MATERIAL = '{AMBIENT,DIFFUSE,SPECULAR,EMISSION}:4 SHININESS COLOR_INDEXES:3';
const POINT = 'POINT_{SIZE_MIN,SIZE_MAX,FADE_THRESHOLD_SIZE} POINT_DISTANCE_ATTENUATION:3';
const TEX_ENV = `TEXTURE_ENV_MODE TEXTURE_ENV_COLOR:4 TEXTURE_LOD_BIAS COMBINE_{RGB,ALPHA}
  {SRC,OPERAND}{0..2}_{RGB,ALPHA} {RGB,ALPHA}_SCALE`;
const TEXTURE = `TEXTURE_{MIN,MAG}_FILTER TEXTURE_WRAP_{S,T,R} TEXTURE_BORDER_COLOR:4
  TEXTURE_{PRIORITY,MIN_LOD,MAX_LOD,BASE_LEVEL,MAX_LEVEL,LOD_BIAS,COMPARE_MODE,COMPARE_FUNC}
  DEPTH_TEXTURE_MODE GENERATE_MIPMAP`;
const CONVOLUTION = 'CONVOLUTION_BORDER_MODE CONVOLUTION_{BORDER_COLOR,FILTER_SCALE,FILTER_BIAS}:4';
const COLOR_FORMATS = 'RED GREEN BLUE ALPHA RGB RGBA BGR BGRA LUMINANCE LUMINANCE_ALPHA';
const COUNTED_FORMATS = `{ALPHA,LUMINANCE}{,4,8,12,16} LUMINANCE_ALPHA R3_G3_B2 RGB{,4,5,8,10,12,16}
  LUMINANCE{4_ALPHA4,6_ALPHA2,8_ALPHA8,12_ALPHA4,12_ALPHA12,16_ALPHA16} RGBA{,2,4,8,12,16} RGB5_A1
  RGB10_A2`;
const TABLE_FORMATS = `${COUNTED_FORMATS} INTENSITY{,4,8,12,16}`;
const INTEGERS = '{,UNSIGNED_}{BYTE,SHORT,INT}';
const IMAGING = '(Copy|Get)?(Color(Sub)?Table|(Convolution|Separable)Filter(.D)?|Histogram|Minmax)';

type Row = readonly [members: string, uses: string, unchecked?: true];

// prettier-ignore
const rows: Record<string, Row> = {
  AccumOperation: ['ACCUM LOAD RETURN MULT ADD', 'Accum.op'],
  ArrayName: [`{${state.ARRAYS}}_ARRAY`, '.*ableClientState.array'],
  AttribMask: [`{CURRENT,POINT,LINE,POLYGON,POLYGON_STIPPLE,PIXEL_MODE,LIGHTING,FOG,VIEWPORT}_BIT
    {DEPTH,ACCUM,STENCIL,COLOR}_BUFFER_BIT {TRANSFORM,ENABLE,HINT,EVAL,LIST,TEXTURE,SCISSOR}_BIT
    MULTISAMPLE_BIT ALL_ATTRIB_BITS`, 'PushAttrib.mask', true],
  BlendEquation: ['FUNC_{ADD,SUBTRACT,REVERSE_SUBTRACT} MIN MAX', 'BlendEquation.mode'],
  BlendDestination: ['ZERO ONE {,ONE_MINUS_}{SRC,DST,CONSTANT}_{COLOR,ALPHA}', 'BlendFunc.*.dfactor.*'],
  BlendSource: ['ZERO ONE {,ONE_MINUS_}{SRC,DST,CONSTANT}_{COLOR,ALPHA} SRC_ALPHA_SATURATE', 'BlendFunc.*.sfactor.*'],
  BufferAccess: ['{READ,WRITE}_ONLY READ_WRITE', 'MapBuffer.access'],
  BufferParameter: ['BUFFER_{SIZE,USAGE,ACCESS,MAPPED}', 'GetBufferParameteriv.pname'],
  BufferPointerName: ['BUFFER_MAP_POINTER', 'GetBufferPointerv.pname'],
  BufferTarget: ['{,ELEMENT_}ARRAY_BUFFER', '.*Buffer.*.target'],
  BufferUsage: ['{STREAM,STATIC,DYNAMIC}_{DRAW,READ,COPY}', 'BufferData.usage'],
  Capability: [`${state.CAPABILITIES} {${state.ARRAYS}}_ARRAY`, '(En|Dis)able.cap'],
  CapabilityQuery: [`${state.CAPABILITIES} {${state.ARRAYS}}_ARRAY`, 'IsEnabled.cap'],
  ClearMask: ['{COLOR,DEPTH,STENCIL,ACCUM}_BUFFER_BIT', 'Clear.mask', true],
  ClientAttribMask: ['CLIENT_{PIXEL_STORE,VERTEX_ARRAY}_BIT CLIENT_ALL_ATTRIB_BITS', 'PushClientAttrib.mask', true],
  ClipPlaneName: ['CLIP_PLANE{0..5}', '(Get)?ClipPlane.plane'],
  ColorArrayType: [`${INTEGERS} FLOAT DOUBLE`, '(Secondary)?ColorPointer.type'],
  ColorFormat: [COLOR_FORMATS, `${IMAGING}.format`],
  ColorMaterialMode: ['EMISSION AMBIENT DIFFUSE SPECULAR AMBIENT_AND_DIFFUSE', 'ColorMaterial.mode'],
  ColorTableOrProxy: [`{,PROXY_}${state.COLOR_TABLES}`, '(ColorTable|GetColorTableParameter.v).target'],
  ColorTableParameter: ['COLOR_TABLE_{SCALE,BIAS}:4', 'ColorTableParameter.v.pname'],
  ColorTableQuery: [`COLOR_TABLE_{SCALE:4,BIAS:4,FORMAT,WIDTH,INTENSITY_SIZE,${SIZES}}`, 'GetColorTableParameter.v.pname'],
  ColorTableTarget: [state.COLOR_TABLES, '.*Color(Sub)?Table.*.target'],
  Comparison: ['NEVER LESS EQUAL LEQUAL GREATER NOTEQUAL GEQUAL ALWAYS', '(Alpha|Depth|Stencil)Func.func'],
  CompressedFormat: ['COMPRESSED_{ALPHA,LUMINANCE,LUMINANCE_ALPHA,INTENSITY,RGB,RGBA}', 'Compressed.*.(internal)?format', true],
  Convolution1DTarget: ['CONVOLUTION_1D', '.*ConvolutionFilter1D.target'],
  Convolution2DTarget: ['CONVOLUTION_2D', '.*ConvolutionFilter2D.target'],
  ConvolutionFilterTarget: ['CONVOLUTION_{1D,2D}', 'GetConvolutionFilter.target'],
  ConvolutionParameter: [CONVOLUTION, 'ConvolutionParameter.v.pname'],
  ConvolutionQuery: [`${CONVOLUTION} CONVOLUTION_FORMAT {,MAX_}CONVOLUTION_{WIDTH,HEIGHT}`, 'GetConvolutionParameter.v.pname'],
  ConvolutionScalar: [scalars(CONVOLUTION), 'ConvolutionParameter..pname'],
  ConvolutionTarget: ['CONVOLUTION_{1D,2D} SEPARABLE_2D', '.*ConvolutionParameter.*.target'],
  CoordinateType: ['SHORT INT FLOAT DOUBLE', '(Vertex|TexCoord)Pointer.type'],
  CopyType: ['COLOR DEPTH STENCIL', 'CopyPixels.type'],
  CountedFormat: [COUNTED_FORMATS, '(Histogram|Minmax).internalformat'],
  DrawBufferMode: [`NONE FRONT_AND_BACK ${BUFFERS}`, 'DrawBuffer.buf'],
  ElementType: ['UNSIGNED_{BYTE:1,SHORT:2,INT:4}', '.*Draw.*Elements.type'],
  Face: ['FRONT BACK FRONT_AND_BACK', 'CullFace.mode|(PolygonMode|ColorMaterial|Material.v?).face'],
  FeedbackType: ['2D 3D 3D_COLOR {3D,4D}_COLOR_TEXTURE', 'FeedbackBuffer.type'],
  FogArrayType: ['FLOAT DOUBLE', 'FogCoordPointer.type'],
  FogParameter: [FOG, 'Fog.v.pname'],
  FogScalar: [scalars(FOG), 'Fog..pname'],
  HintMode: ['FASTEST NICEST DONT_CARE', 'Hint.mode'],
  HintTarget: [state.HINTS, 'Hint.target'],
  HistogramOrProxy: ['{,PROXY_}HISTOGRAM', '(Histogram|GetHistogramParameter.v).target'],
  HistogramQuery: [`HISTOGRAM_{WIDTH,FORMAT,SINK,${SIZES}}`, 'GetHistogramParameter.v.pname'],
  HistogramTarget: ['HISTOGRAM', '(Get|Reset)Histogram.target'],
  IndexArrayType: ['UNSIGNED_BYTE SHORT INT FLOAT DOUBLE', 'IndexPointer.type'],
  InterleavedFormat: [`V{2,3}F C4UB_V{2,3}F {C3F,N3F,C4F_N3F}_V3F T2F_{,C4UB_,C3F_,N3F_,C4F_N3F_}V3F
    T4F_{,C4F_N3F_}V4F`, 'InterleavedArrays.format'],
  LightModelParameter: [LIGHT_MODEL, 'LightModel.v.pname'],
  LightModelScalar: [scalars(LIGHT_MODEL), 'LightModel..pname'],
  LightName: ['LIGHT{0..7}', '.*Light.*.light'],
  LightParameter: [LIGHT, '(Get)?Light.v.pname'],
  LightScalar: [scalars(LIGHT), 'Light..pname'],
  ListMode: ['COMPILE COMPILE_AND_EXECUTE', 'NewList.mode'],
  ListNameType: ['{,UNSIGNED_}{BYTE:1,SHORT:2,INT:4} FLOAT:4 2_BYTES:2 3_BYTES:3 4_BYTES:4', 'CallLists.type'],
  LogicOperation: ['CLEAR SET COPY{,_INVERTED} NOOP INVERT {AND,OR}{,_REVERSE,_INVERTED} NAND NOR XOR EQUIV', 'LogicOp.opcode'],
  Map1Target: [`MAP1_{${state.EVALUATOR_MAPS}}`, 'Map1..target'],
  Map2Target: [`MAP2_{${state.EVALUATOR_MAPS}}`, 'Map2..target'],
  MapQuery: ['COEFF ORDER DOMAIN', 'GetMap.v.query'],
  MapTarget: [`MAP{1,2}_{${state.EVALUATOR_MAPS}}`, 'GetMap.v.target'],
  MaterialParameter: [`${MATERIAL} AMBIENT_AND_DIFFUSE:4`, 'Material.v.pname'],
  MaterialQuery: [MATERIAL, 'GetMaterial.v.pname'],
  MaterialScalar: [scalars(MATERIAL), 'Material..pname'],
  MatrixMode: ['MODELVIEW PROJECTION TEXTURE COLOR', 'MatrixMode.mode'],
  Mesh1Mode: ['POINT LINE', 'EvalMesh1.mode'],
  MinmaxQuery: ['MINMAX_{FORMAT,SINK}', 'GetMinmaxParameter.v.pname'],
  MinmaxTarget: ['MINMAX', '.*Minmax.*.target'],
  NormalArrayType: ['BYTE SHORT INT FLOAT DOUBLE', 'NormalPointer.type'],
  PixelFormat: [`${COLOR_FORMATS} {COLOR,STENCIL}_INDEX DEPTH_COMPONENT`, '(Read|Draw)Pixels.format'],
  PixelMapName: [state.PIXEL_MAPS, '.*PixelMap.*.map'],
  PixelStoreParameter: [state.PIXEL_STORE, 'PixelStore..pname'],
  PixelTransferParameter: [state.PIXEL_TRANSFER, 'PixelTransfer..pname'],
  PixelType: [`${INTEGERS} FLOAT BITMAP UNSIGNED_BYTE_{3_3_2,2_3_3_REV}
    UNSIGNED_SHORT_{{5_6_5,4_4_4_4}{,_REV},5_5_5_1,1_5_5_5_REV}
    UNSIGNED_INT_{8_8_8_8{,_REV},10_10_10_2,2_10_10_10_REV}`, `(.*Pixels|.*Tex(Sub)?Image.*|${IMAGING}).type`],
  PointerName: [`{${state.ARRAYS}}_ARRAY_POINTER {FEEDBACK,SELECTION}_BUFFER_POINTER`, 'GetPointerv.pname'],
  PointParameter: [POINT, 'PointParameter.v.pname'],
  PointScalar: [scalars(POINT), 'PointParameter..pname'],
  PolygonMode: ['POINT LINE FILL', '(PolygonMode|EvalMesh2).mode'],
  Primitive: ['POINTS LINES LINE_{LOOP,STRIP} TRIANGLES TRIANGLE_{STRIP,FAN} QUADS QUAD_STRIP POLYGON', '(Begin|.*Draw.*).mode'],
  QueryObjectParameter: ['QUERY_RESULT{,_AVAILABLE}', 'GetQueryObject.*.pname'],
  QueryParameter: ['CURRENT_QUERY QUERY_COUNTER_BITS', 'GetQueryiv.pname'],
  QueryTarget: ['SAMPLES_PASSED', '.*Query.*.target'],
  ReadBufferMode: [BUFFERS, 'ReadBuffer.src'],
  RenderingMode: ['RENDER SELECT FEEDBACK', 'RenderMode.mode'],
  SeparableTarget: ['SEPARABLE_2D', '.*SeparableFilter.*.target'],
  ShadingModel: ['FLAT SMOOTH', 'ShadeModel.mode'],
  Side: ['FRONT BACK', 'GetMaterial.v.face'],
  StateVariable: [state.STATE_VARIABLES, 'Get(Boolean|Double|Float|Integer)v.pname'],
  StencilOperation: ['KEEP ZERO REPLACE {INCR,DECR}{,_WRAP} INVERT', 'StencilOp..*'],
  StringName: ['VENDOR RENDERER VERSION EXTENSIONS', 'GetString.name'],
  TableFormat: [TABLE_FORMATS, `${IMAGING}.internalformat`],
  TexEnvParameter: [TEX_ENV, '.*TexEnv.v.pname'],
  TexEnvScalar: [scalars(TEX_ENV), 'TexEnv..pname'],
  TexEnvTarget: ['TEXTURE_{ENV,FILTER_CONTROL}', '.*TexEnv.*.target'],
  TexGenCoordinate: ['S T R Q', '.*TexGen.*.coord'],
  TexGenParameter: ['TEXTURE_GEN_MODE {OBJECT,EYE}_PLANE:4', '.*TexGen.v.pname'],
  TexGenScalar: ['TEXTURE_GEN_MODE', 'TexGen..pname'],
  Texture1DOrProxy: ['{,PROXY_}TEXTURE_1D', '(Compressed)?TexImage1D.target'],
  Texture1DTarget: ['TEXTURE_1D', '.*Image1D.target'],
  Texture2DOrProxy: [`{,PROXY_}TEXTURE_2D ${CUBE_FACES} PROXY_TEXTURE_CUBE_MAP`, '(Compressed)?TexImage2D.target'],
  Texture2DTarget: [`TEXTURE_2D ${CUBE_FACES}`, '.*Image2D.target'],
  Texture3DOrProxy: ['{,PROXY_}TEXTURE_3D', '(Compressed)?TexImage3D.target'],
  Texture3DTarget: ['TEXTURE_3D', '.*Image3D.target'],
  TextureFormat: [`${TABLE_FORMATS} DEPTH_COMPONENT{,16,24,32}
    COMPRESSED_{ALPHA,LUMINANCE,LUMINANCE_ALPHA,INTENSITY,RGB,RGBA}`, '(Copy)?TexImage.D.internalformat', true],
  TextureImageFormat: [`${COLOR_FORMATS} DEPTH_COMPONENT`, 'GetTexImage.format'],
  TextureImageTarget: [`TEXTURE_{1D,2D,3D} ${CUBE_FACES}`, 'Get(Compressed)?TexImage.target'],
  TextureLevelQuery: [`TEXTURE_{WIDTH,HEIGHT,DEPTH,BORDER,INTERNAL_FORMAT,${SIZES}}
    TEXTURE_{INTENSITY_SIZE,DEPTH_SIZE,COMPRESSED,COMPRESSED_IMAGE_SIZE}`, 'GetTexLevelParameter.v.pname'],
  TextureLevelTarget: [`{,PROXY_}TEXTURE_{1D,2D,3D} ${CUBE_FACES} PROXY_TEXTURE_CUBE_MAP`, 'GetTexLevelParameter.v.target'],
  TextureParameter: [TEXTURE, 'TexParameter.v.pname'],
  TextureQuery: [`${TEXTURE} TEXTURE_RESIDENT`, 'GetTexParameter.v.pname'],
  TextureScalar: [scalars(TEXTURE), 'TexParameter..pname'],
  TextureSourceFormat: [`${COLOR_FORMATS} COLOR_INDEX DEPTH_COMPONENT`, 'Tex(Sub)?Image.D.format'],
  TextureTarget: ['TEXTURE_{1D,2D,3D,CUBE_MAP}', '(BindTexture|.*TexParameter.*).target'],
  TextureUnit: ['TEXTURE{0..31}', '.*ActiveTexture.texture|MultiTexCoord.*.target', true],
  Winding: ['CW CCW', 'FrontFace.mode'],
};

/** The closed sets of enums. A parameter belongs to the first group that uses it. */
export const groupRows = new Map<string, GroupRow>(
  Object.entries(rows).map(([name, [members, uses, unchecked]]) => [
    name,
    { members, uses, unchecked },
  ]),
);

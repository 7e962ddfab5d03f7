// getParameter and getIndexedParameter.
import { GL } from '../../generated/webgl/constants';
import { readSource } from '../completeness';
import { compressedFormats } from '../compressed-formats';
import { storeMode } from '../pixels/layout';
import { expectEnum } from '../refusal';
import { answeredFloats, answeredIntegers, type State } from '../state';
import { textureKey } from '../texture-state';
import { bufferAt, rangesOf } from './buffers';
import { isCapability, isStoreMode } from './fragment-state';
import { ownPair } from './reading';
import { MOST_ANISOTROPY } from './textures';

type Answer = (state: State, name: number) => unknown;
type Row = readonly [name: number, Answer];

function floatsOf({ gl }: State, name: number, count: number): Float32Array {
  gl.getFloatv(name, answeredFloats);
  return answeredFloats.slice(0, count);
}

function integersOf({ gl }: State, name: number, count: number): Int32Array {
  gl.getIntegerv(name, answeredIntegers);
  return answeredIntegers.slice(0, count);
}

const all = (answer: Answer, ...names: number[]): Row[] => names.map((name) => [name, answer]);
const integers = (...names: number[]): Row[] => all((state, name) => state.integer(name), ...names);
const floats = (...names: number[]): Row[] =>
  all((state, name) => floatsOf(state, name, 1)[0], ...names);
const buffer = (name: number, target: number): Row => [name, (state) => bufferAt(state, target)];
const texture = (name: number, target: number): Row => [
  name,
  (state) => state.textures.get(textureKey(state.unit, target)) ?? null,
];
const stencil = (key: keyof State['stencils'][0], ...names: number[]): Row[] =>
  names.map((name, side) => [name, (state) => state.stencils[side][key]]);

// prettier-ignore
const COMMON: readonly Row[] = [
  ...integers(
    GL.ACTIVE_TEXTURE, GL.RED_BITS, GL.GREEN_BITS, GL.BLUE_BITS, GL.ALPHA_BITS, GL.DEPTH_BITS, GL.STENCIL_BITS,
    GL.BLEND_DST_ALPHA, GL.BLEND_DST_RGB, GL.BLEND_EQUATION_ALPHA, GL.BLEND_EQUATION_RGB, GL.BLEND_SRC_ALPHA,
    GL.BLEND_SRC_RGB, GL.CULL_FACE_MODE, GL.DEPTH_FUNC, GL.FRONT_FACE, GL.GENERATE_MIPMAP_HINT,
    GL.MAX_CUBE_MAP_TEXTURE_SIZE, GL.MAX_FRAGMENT_UNIFORM_VECTORS, GL.MAX_RENDERBUFFER_SIZE,
    GL.MAX_TEXTURE_IMAGE_UNITS, GL.MAX_TEXTURE_SIZE, GL.MAX_VARYING_VECTORS, GL.MAX_VERTEX_ATTRIBS,
    GL.MAX_VERTEX_TEXTURE_IMAGE_UNITS, GL.MAX_VERTEX_UNIFORM_VECTORS, GL.SAMPLE_BUFFERS, GL.SAMPLES,
    GL.STENCIL_BACK_FAIL, GL.STENCIL_BACK_FUNC, GL.STENCIL_BACK_PASS_DEPTH_FAIL, GL.STENCIL_BACK_PASS_DEPTH_PASS,
    GL.STENCIL_CLEAR_VALUE, GL.STENCIL_FAIL, GL.STENCIL_FUNC, GL.STENCIL_PASS_DEPTH_FAIL,
    GL.STENCIL_PASS_DEPTH_PASS, GL.SUBPIXEL_BITS,
  ),
  ...floats(GL.DEPTH_CLEAR_VALUE, GL.LINE_WIDTH, GL.POLYGON_OFFSET_FACTOR, GL.POLYGON_OFFSET_UNITS, GL.SAMPLE_COVERAGE_VALUE),
  ...all((state, name) => state.integer(name) !== 0, GL.DEPTH_WRITEMASK, GL.SAMPLE_COVERAGE_INVERT),
  ...all((state, name) => floatsOf(state, name, 2), GL.ALIASED_LINE_WIDTH_RANGE, GL.ALIASED_POINT_SIZE_RANGE, GL.DEPTH_RANGE),
  ...all((state, name) => floatsOf(state, name, 4), GL.BLEND_COLOR, GL.COLOR_CLEAR_VALUE),
  ...all((state, name) => integersOf(state, name, 4), GL.SCISSOR_BOX, GL.VIEWPORT),
  ...all((state, name) => storeMode(state, name) !== 0, GL.UNPACK_FLIP_Y_WEBGL, GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL),
  [GL.UNPACK_COLORSPACE_CONVERSION_WEBGL, storeMode],
  [GL.MAX_VIEWPORT_DIMS, (state, name) => integersOf(state, name, 2)],
  [GL.COLOR_WRITEMASK, (state, name) => Array.from(integersOf(state, name, 4), Boolean)],
  [GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS, (state) => state.units],
  [GL.COMPRESSED_TEXTURE_FORMATS, (state) => Uint32Array.from(compressedFormats(state), (row) => row.internalFormat)],
  [GL.IMPLEMENTATION_COLOR_READ_FORMAT, (state) => ownPair(state, readSource(state))[0]],
  [GL.IMPLEMENTATION_COLOR_READ_TYPE, (state) => ownPair(state, readSource(state))[1]],
  ...stencil('reference', GL.STENCIL_REF, GL.STENCIL_BACK_REF),
  ...stencil('valueMask', GL.STENCIL_VALUE_MASK, GL.STENCIL_BACK_VALUE_MASK),
  ...stencil('writeMask', GL.STENCIL_WRITEMASK, GL.STENCIL_BACK_WRITEMASK),
  buffer(GL.ARRAY_BUFFER_BINDING, GL.ARRAY_BUFFER),
  buffer(GL.ELEMENT_ARRAY_BUFFER_BINDING, GL.ELEMENT_ARRAY_BUFFER),
  texture(GL.TEXTURE_BINDING_2D, GL.TEXTURE_2D),
  texture(GL.TEXTURE_BINDING_CUBE_MAP, GL.TEXTURE_CUBE_MAP),
  [GL.CURRENT_PROGRAM, (state) => state.program],
  [GL.FRAMEBUFFER_BINDING, (state) => state.drawFramebuffer],
  [GL.RENDERBUFFER_BINDING, (state) => state.renderbuffer],
  ...all(() => 'osmesa', GL.VENDOR, GL.RENDERER),
  [GL.VERSION, ({ version }) => `WebGL ${version}.0 (osmesa)`],
  [GL.SHADING_LANGUAGE_VERSION, ({ version }) => `WebGL GLSL ES ${version === 2 ? '3.00' : '1.0'} (osmesa)`],
];

const drawBuffer: Answer = ({ drawFramebuffer, drawingBuffer }, name) =>
  (drawFramebuffer?.$drawBuffers ?? [drawingBuffer.drawBuffer])[name - GL.DRAW_BUFFER0] ?? GL.NONE;

/** WebGL 2 has these, and WebGL 1 with the extension. */
const PROMOTED: Record<string, readonly Row[]> = {
  OES_standard_derivatives: integers(GL.FRAGMENT_SHADER_DERIVATIVE_HINT),
  OES_vertex_array_object: [
    [GL.VERTEX_ARRAY_BINDING, ({ vertexArray }) => (vertexArray.$name ? vertexArray : null)],
  ],
  WEBGL_draw_buffers: [
    ...integers(GL.MAX_COLOR_ATTACHMENTS, GL.MAX_DRAW_BUFFERS),
    ...all(drawBuffer, ...Array.from({ length: 8 }, (_, at) => GL.DRAW_BUFFER0 + at)),
  ],
};

const OF_EXTENSIONS: Record<string, readonly Row[]> = {
  EXT_texture_filter_anisotropic: [[GL.MAX_TEXTURE_MAX_ANISOTROPY_EXT, () => MOST_ANISOTROPY]],
  WEBGL_debug_renderer_info: [
    [GL.UNMASKED_VENDOR_WEBGL, () => 'Mesa'],
    [GL.UNMASKED_RENDERER_WEBGL, () => 'llvmpipe'],
  ],
};

// prettier-ignore
const LATER: readonly Row[] = [
  ...integers(
    GL.MAX_3D_TEXTURE_SIZE, GL.MAX_ARRAY_TEXTURE_LAYERS, GL.MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS,
    GL.MAX_COMBINED_UNIFORM_BLOCKS, GL.MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS, GL.MAX_ELEMENT_INDEX,
    GL.MAX_ELEMENTS_INDICES, GL.MAX_ELEMENTS_VERTICES, GL.MAX_FRAGMENT_INPUT_COMPONENTS,
    GL.MAX_FRAGMENT_UNIFORM_BLOCKS, GL.MAX_FRAGMENT_UNIFORM_COMPONENTS, GL.MAX_PROGRAM_TEXEL_OFFSET,
    GL.MAX_SAMPLES, GL.MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS, GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS,
    GL.MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS, GL.MAX_UNIFORM_BLOCK_SIZE, GL.MAX_UNIFORM_BUFFER_BINDINGS,
    GL.MAX_VARYING_COMPONENTS, GL.MAX_VERTEX_OUTPUT_COMPONENTS, GL.MAX_VERTEX_UNIFORM_BLOCKS,
    GL.MAX_VERTEX_UNIFORM_COMPONENTS, GL.MIN_PROGRAM_TEXEL_OFFSET, GL.UNIFORM_BUFFER_OFFSET_ALIGNMENT,
  ),
  ...floats(GL.MAX_TEXTURE_LOD_BIAS),
  ...all(() => 0, GL.MAX_CLIENT_WAIT_TIMEOUT_WEBGL, GL.MAX_SERVER_WAIT_TIMEOUT),
  buffer(GL.COPY_READ_BUFFER_BINDING, GL.COPY_READ_BUFFER),
  buffer(GL.COPY_WRITE_BUFFER_BINDING, GL.COPY_WRITE_BUFFER),
  buffer(GL.PIXEL_PACK_BUFFER_BINDING, GL.PIXEL_PACK_BUFFER),
  buffer(GL.PIXEL_UNPACK_BUFFER_BINDING, GL.PIXEL_UNPACK_BUFFER),
  buffer(GL.TRANSFORM_FEEDBACK_BUFFER_BINDING, GL.TRANSFORM_FEEDBACK_BUFFER),
  buffer(GL.UNIFORM_BUFFER_BINDING, GL.UNIFORM_BUFFER),
  texture(GL.TEXTURE_BINDING_2D_ARRAY, GL.TEXTURE_2D_ARRAY),
  texture(GL.TEXTURE_BINDING_3D, GL.TEXTURE_3D),
  [GL.READ_BUFFER, (state) => state.readFramebuffer?.$readBuffer ?? state.drawingBuffer.readBuffer],
  [GL.READ_FRAMEBUFFER_BINDING, (state) => state.readFramebuffer],
  [GL.SAMPLER_BINDING, (state) => state.samplers[state.unit] ?? null],
  [GL.TRANSFORM_FEEDBACK_ACTIVE, ({ feedback }) => feedback.$run !== undefined],
  [GL.TRANSFORM_FEEDBACK_PAUSED, ({ feedback }) => feedback.$run?.isPaused ?? false],
  [GL.TRANSFORM_FEEDBACK_BINDING, ({ feedback }) => (feedback.$name ? feedback : null)],
];

const PARAMETERS = new Map<number, { answer: Answer; isOffered(state: State): boolean }>();
function offer(rows: readonly Row[], isOffered: (state: State) => boolean): void {
  for (const [name, answer] of rows) PARAMETERS.set(name, { answer, isOffered });
}
offer(COMMON, () => true);
offer(LATER, ({ version }) => version === 2);
for (const [name, rows] of Object.entries(PROMOTED)) offer(rows, (state) => state.offers(name));
for (const [name, rows] of Object.entries(OF_EXTENSIONS)) offer(rows, (state) => state.has(name));

export function getParameter(state: State, name: number): unknown {
  if (isCapability(state, name)) return state.integer(name) !== 0;
  if (isStoreMode(state, name)) return storeMode(state, name);
  const parameter = PARAMETERS.get(name);
  expectEnum(parameter?.isOffered(state));
  return parameter?.answer(state, name);
}

// prettier-ignore
const OF_DRAW_BUFFERS: readonly number[] = [
  GL.BLEND_EQUATION_RGB, GL.BLEND_EQUATION_ALPHA, GL.BLEND_SRC_RGB, GL.BLEND_SRC_ALPHA, GL.BLEND_DST_RGB,
  GL.BLEND_DST_ALPHA, GL.COLOR_WRITEMASK,
];
const OF_RANGES = new Map<number, readonly number[]>([
  [
    GL.TRANSFORM_FEEDBACK_BUFFER,
    [
      GL.TRANSFORM_FEEDBACK_BUFFER_BINDING,
      GL.TRANSFORM_FEEDBACK_BUFFER_START,
      GL.TRANSFORM_FEEDBACK_BUFFER_SIZE,
    ],
  ],
  [GL.UNIFORM_BUFFER, [GL.UNIFORM_BUFFER_BINDING, GL.UNIFORM_BUFFER_START, GL.UNIFORM_BUFFER_SIZE]],
]);

export function getIndexedParameter(state: State, name: number, index: number): unknown {
  for (const [target, names] of OF_RANGES) {
    if (!names.includes(name)) continue;
    const {
      buffer: bound = null,
      offset = 0,
      size = 0,
    } = rangesOf(state, target, index)[index] ?? {};
    return [bound, offset, size][names.indexOf(name)];
  }
  expectEnum(OF_DRAW_BUFFERS.includes(name) && state.has('OES_draw_buffers_indexed'));
  state.attempt(() => state.gl.getIntegeri_v(name, index, answeredIntegers));
  return name === GL.COLOR_WRITEMASK
    ? Array.from(answeredIntegers.subarray(0, 4), Boolean)
    : answeredIntegers[0];
}

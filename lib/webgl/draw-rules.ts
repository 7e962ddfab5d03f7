// What WebGL asks of the state at a draw, and Mesa does not.
import { GL } from '../generated/webgl/constants';
import { isBoundElsewhere, isFedBack } from './commands/buffers';
import { drawnFormats, expectComplete } from './completeness';
import type { Format } from './formats';
import { SAMPLERS, type SamplerType } from './glsl-types';
import type {
  Attribute,
  BufferRange,
  Executable,
  StoredImage,
  WebGLSampler,
  WebGLTexture,
} from './objects';
import { expectState } from './refusal';
import type { State } from './state';
import { baseImage, isPowerOfTwo, parameterOf, textureKey } from './texture-state';

const STENCIL_VALUES = 0xff;

/** `FLOAT`, `INT` or `UNSIGNED_INT`. */
export function componentOf({ kind }: Format): number {
  return kind === 'int' ? GL.INT : kind === 'uint' ? GL.UNSIGNED_INT : GL.FLOAT;
}

function expectOneStencil(state: State): void {
  const [front, back] = state.stencils;
  const clamped = ({ reference }: typeof front): number =>
    Math.max(0, Math.min(STENCIL_VALUES, reference));
  const differences = (front.valueMask ^ back.valueMask) | (front.writeMask ^ back.writeMask);
  const isAlike = (differences & STENCIL_VALUES) === 0 && clamped(front) === clamped(back);
  expectState(isAlike || state.integer(GL.STENCIL_BITS) === 0);
}

function typeGivenBy({ isInteger, type }: Attribute): number {
  if (!isInteger) return GL.FLOAT;
  return type === GL.BYTE || type === GL.SHORT || type === GL.INT ? GL.INT : GL.UNSIGNED_INT;
}

const bytesIn = ({ buffer, offset, size }: BufferRange): number =>
  Math.min(size || Infinity, buffer.$byteLength - offset);

/** Each colour buffer that a draw may change needs an output of its own type. */
function expectOutputs(state: State, { outputs }: Executable): void {
  if (state.enabled.has(GL.RASTERIZER_DISCARD) || (state.version === 1 && outputs.length === 0))
    return;
  const formats = drawnFormats(state);
  for (let at = 0; at < formats.length; at++) {
    const format = formats[at];
    expectState(!format || outputs[at] === componentOf(format) || state.maskedBuffers & (1 << at));
  }
}

/** Gives the executable that draws. */
export function expectReady(state: State): Executable {
  const executable = state.program?.$executable;
  expectState(executable);
  expectComplete(state, GL.DRAW_FRAMEBUFFER);
  if (state.enabled.has(GL.STENCIL_TEST)) expectOneStencil(state);
  const { $attributes: attributes } = state.vertexArray;
  for (const { isEnabled, buffer } of attributes) expectState(!isEnabled || buffer);
  if (state.offers('WEBGL_draw_buffers')) expectOutputs(state, executable);
  if (state.version === 1) return executable;
  for (const { location, type } of executable.inputs) {
    const attribute = attributes[location];
    expectState(
      type === (attribute.isEnabled ? typeGivenBy(attribute) : state.constants[location].type),
    );
    expectState(!attribute.isEnabled || !isFedBack(state, attribute.buffer));
  }
  for (const { binding, size } of executable.blocks) {
    const range = state.uniformRanges[binding];
    expectState(range && bytesIn(range) >= size && !isFedBack(state, range.buffer));
  }
  return executable;
}

/** How many vertices the arrays hold. They must hold the instances. */
export function verticesHeld(state: State, { inputs }: Executable, instances: number): number {
  let vertices = Infinity;
  let isOnlyInstanced = inputs.length > 0;
  for (const { location } of inputs) {
    const { isEnabled, buffer, offset, bytes, stride, divisor } =
      state.vertexArray.$attributes[location];
    isOnlyInstanced &&= isEnabled && divisor > 0;
    if (!isEnabled || !buffer) continue;
    const count = Math.floor((buffer.$byteLength - offset - bytes) / (stride || bytes)) + 1;
    if (divisor === 0) vertices = Math.min(vertices, count);
    else expectState(Math.ceil(instances / divisor) <= count);
  }
  expectState(state.version === 2 || !isOnlyInstanced);
  return vertices;
}

/** Takes in the vertices that a draw feeds back, if there is room for them. */
export function feedBack(
  state: State,
  { feedbackStrides }: Executable,
  mode: number,
  count: number,
  instances: number,
): void {
  const { $run: run, $ranges: ranges } = state.feedback;
  if (!run || run.isPaused) return;
  expectState(mode === run.mode);
  const corners = mode === GL.TRIANGLES ? 3 : mode === GL.LINES ? 2 : 1;
  const vertices = run.vertices + (count - (count % corners)) * instances;
  feedbackStrides.forEach((stride, index) => {
    const range = ranges[index];
    expectState(
      range && !isBoundElsewhere(state, range.buffer) && vertices * stride <= bytesIn(range),
    );
  });
  run.vertices = vertices;
}

/** False where Mesa would sample a texture that is incomplete in WebGL. */
function isComplete(
  state: State,
  image: StoredImage,
  settings: WebGLTexture | WebGLSampler,
): boolean {
  const { kind } = image.format;
  const minified = parameterOf(settings, GL.TEXTURE_MIN_FILTER);
  if (state.version === 1 && !isPowerOfTwo(image)) {
    const repeats = [GL.TEXTURE_WRAP_S, GL.TEXTURE_WRAP_T].some(
      (name) => parameterOf(settings, name) !== GL.CLAMP_TO_EDGE,
    );
    if (repeats || minified > GL.LINEAR) return false;
  }
  const isNearest =
    parameterOf(settings, GL.TEXTURE_MAG_FILTER) === GL.NEAREST &&
    (minified === GL.NEAREST || minified === GL.NEAREST_MIPMAP_NEAREST);
  if (isNearest) return true;
  if (kind === 'float') return state.has('OES_texture_float_linear');
  if (kind === 'half') return state.offers('OES_texture_half_float_linear');
  return (
    kind !== 'depth' ||
    state.version === 1 ||
    parameterOf(settings, GL.TEXTURE_COMPARE_MODE) !== GL.NONE
  );
}

function expectNoLoop(
  state: State,
  texture: WebGLTexture,
  settings: WebGLTexture | WebGLSampler,
  first: number,
): void {
  const hasMipmaps = parameterOf(settings, GL.TEXTURE_MIN_FILTER) > GL.LINEAR;
  const last = hasMipmaps ? parameterOf(texture, GL.TEXTURE_MAX_LEVEL) : first;
  for (const { object, level } of state.drawFramebuffer?.$attachments.values() ?? [])
    expectState(object !== texture || level < first || level > last);
}

/** Checks the textures that are sampled, and gives the bindings of those that must count as incomplete. */
export function incompleteTextures(
  state: State,
  { samplers }: Executable,
): [unit: number, WebGLTexture][] | undefined {
  let found: [number, WebGLTexture][] | undefined;
  for (const { type, units = [] } of samplers) {
    const { target, component, isShadow } = SAMPLERS.get(type) as SamplerType;
    for (const unit of units) {
      const texture = state.textures.get(textureKey(unit, target));
      if (!texture) continue;
      const { image, level } = baseImage(texture);
      if (!image) continue;
      const settings = state.samplers[unit] ?? texture;
      expectNoLoop(state, texture, settings, level);
      if (!isComplete(state, image, settings)) {
        (found ??= []).push([unit, texture]);
        continue;
      }
      const compares =
        image.format.kind === 'depth' && parameterOf(settings, GL.TEXTURE_COMPARE_MODE) !== GL.NONE;
      expectState(component === componentOf(image.format) && isShadow === compares);
    }
  }
  return found;
}

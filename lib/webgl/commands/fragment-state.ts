// Capabilities, blending, stencil and the other settings that belong to no object.
import { GL } from '../../generated/webgl/constants';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';
import { PACK_MODES, UNPACK_MODES } from '../pixels/layout';

// prettier-ignore
const CAPABILITIES = new Set<number>([
  GL.BLEND, GL.CULL_FACE, GL.DEPTH_TEST, GL.DITHER, GL.POLYGON_OFFSET_FILL,
  GL.SAMPLE_ALPHA_TO_COVERAGE, GL.SAMPLE_COVERAGE, GL.SCISSOR_TEST, GL.STENCIL_TEST,
]);
const EQUATIONS: readonly number[] = [GL.FUNC_ADD, GL.FUNC_SUBTRACT, GL.FUNC_REVERSE_SUBTRACT];
const FACES = new Map<number, readonly number[]>([
  [GL.FRONT, [0]],
  [GL.BACK, [1]],
  [GL.FRONT_AND_BACK, [0, 1]],
]);

export function isCapability(state: State, name: number): boolean {
  return CAPABILITIES.has(name) || (name === GL.RASTERIZER_DISCARD && state.version === 2);
}

export function enable(state: State, name: number): void {
  expectEnum(isCapability(state, name));
  state.enabled.add(name);
  state.gl.enable(name);
}

export function disable(state: State, name: number): void {
  expectEnum(isCapability(state, name));
  state.enabled.delete(name);
  state.gl.disable(name);
}

export function isEnabled(state: State, name: number): boolean {
  expectEnum(isCapability(state, name));
  return state.integer(name) !== 0;
}

export function enablei(state: State, name: number, index: number): void {
  expectEnum(name === GL.BLEND);
  state.gl.enablei(name, index);
}

export function disablei(state: State, name: number, index: number): void {
  expectEnum(name === GL.BLEND);
  state.gl.disablei(name, index);
}

export function blendColor(state: State, ...color: [number, number, number, number]): void {
  const drawsFloats =
    state.offers('WEBGL_color_buffer_float') || state.has('EXT_color_buffer_half_float');
  const [red, green, blue, alpha] = drawsFloats
    ? color
    : color.map((part) => Math.min(1, Math.max(0, part)));
  state.gl.blendColor(red, green, blue, alpha);
}

function expectEquations(state: State, modes: readonly number[]): void {
  const isExtreme = (mode: number): boolean => mode === GL.MIN || mode === GL.MAX;
  expectEnum(
    modes.every(
      (mode) => EQUATIONS.includes(mode) || (isExtreme(mode) && state.offers('EXT_blend_minmax')),
    ),
  );
}

export function blendEquationSeparate(state: State, color: number, alpha = color): void {
  expectEquations(state, [color, alpha]);
  state.gl.blendEquationSeparate(color, alpha);
}

export function blendEquationSeparatei(
  state: State,
  index: number,
  color: number,
  alpha = color,
): void {
  expectEquations(state, [color, alpha]);
  state.gl.blendEquationSeparatei(index, color, alpha);
}

function expectFactors(state: State, factors: readonly number[]): void {
  const isOfColor = (factor: number): boolean =>
    factor === GL.CONSTANT_COLOR || factor === GL.ONE_MINUS_CONSTANT_COLOR;
  const isOfAlpha = (factor: number): boolean =>
    factor === GL.CONSTANT_ALPHA || factor === GL.ONE_MINUS_CONSTANT_ALPHA;
  const isKnown = (factor: number, at: number): boolean =>
    factor <= GL.ONE ||
    isOfColor(factor) ||
    isOfAlpha(factor) ||
    (factor >= GL.SRC_COLOR && factor < GL.SRC_ALPHA_SATURATE) ||
    (factor === GL.SRC_ALPHA_SATURATE && (at % 2 === 0 || state.version === 2));
  expectEnum(factors.every(isKnown));
  const [source, destination] = factors;
  expectState(
    !(isOfColor(source) && isOfAlpha(destination)) &&
      !(isOfAlpha(source) && isOfColor(destination)),
  );
}

export function blendFuncSeparate(
  state: State,
  source: number,
  destination: number,
  sourceAlpha = source,
  destinationAlpha = destination,
): void {
  expectFactors(state, [source, destination, sourceAlpha, destinationAlpha]);
  state.gl.blendFuncSeparate(source, destination, sourceAlpha, destinationAlpha);
}

export function blendFuncSeparatei(
  state: State,
  index: number,
  source: number,
  destination: number,
  sourceAlpha = source,
  destinationAlpha = destination,
): void {
  expectFactors(state, [source, destination, sourceAlpha, destinationAlpha]);
  state.gl.blendFuncSeparatei(index, source, destination, sourceAlpha, destinationAlpha);
}

export {
  blendEquationSeparate as blendEquation,
  blendEquationSeparatei as blendEquationi,
  blendFuncSeparate as blendFunc,
  blendFuncSeparatei as blendFunci,
};

type Mask = [red: boolean, green: boolean, blue: boolean, alpha: boolean];

export function colorMask(state: State, ...mask: Mask): void {
  state.maskedBuffers = mask.includes(true) ? 0 : ~0;
  state.gl.colorMask(...mask);
}

export function colorMaski(state: State, index: number, ...mask: Mask): void {
  expectValue(index < state.limit(GL.MAX_DRAW_BUFFERS));
  if (mask.includes(true)) state.maskedBuffers &= ~(1 << index);
  else state.maskedBuffers |= 1 << index;
  state.gl.colorMaski(index, ...mask);
}

export function depthMask(state: State, flag: boolean): void {
  state.gl.depthMask((state.depthMask = flag));
}

export function depthRange(state: State, near: number, far: number): void {
  expectState(!(near > far));
  state.gl.depthRangef(near, far);
}

export function lineWidth(state: State, width: number): void {
  expectValue(width > 0);
  state.gl.lineWidth(width);
}

export function hint(state: State, target: number, mode: number): void {
  expectEnum(
    target === GL.GENERATE_MIPMAP_HINT ||
      (target === GL.FRAGMENT_SHADER_DERIVATIVE_HINT && state.offers('OES_standard_derivatives')),
  );
  state.gl.hint(target, mode);
}

export function stencilFuncSeparate(
  state: State,
  face: number,
  test: number,
  reference: number,
  valueMask: number,
): void {
  const sides = FACES.get(face);
  expectEnum(sides && test >= GL.NEVER && test <= GL.ALWAYS);
  for (const side of sides) Object.assign(state.stencils[side], { reference, valueMask });
  state.gl.stencilFuncSeparate(face, test, reference, valueMask);
}

export function stencilMaskSeparate(state: State, face: number, mask: number): void {
  const sides = FACES.get(face);
  expectEnum(sides);
  for (const side of sides) state.stencils[side].writeMask = mask;
  state.gl.stencilMaskSeparate(face, mask);
}

export const stencilFunc = (state: State, ...values: [number, number, number]): void =>
  stencilFuncSeparate(state, GL.FRONT_AND_BACK, ...values);
export const stencilMask = (state: State, mask: number): void =>
  stencilMaskSeparate(state, GL.FRONT_AND_BACK, mask);
export const stencilOp = (state: State, ...operations: [number, number, number]): void =>
  state.gl.stencilOpSeparate(GL.FRONT_AND_BACK, ...operations);

export function isStoreMode(state: State, name: number): boolean {
  return [UNPACK_MODES, PACK_MODES].some((modes) =>
    state.version === 2 ? modes.includes(name) : modes[0] === name,
  );
}

export function pixelStorei(state: State, name: number, value: number): void {
  if (name === GL.UNPACK_COLORSPACE_CONVERSION_WEBGL) {
    expectValue(value === GL.NONE || value === GL.BROWSER_DEFAULT_WEBGL);
  } else if (name !== GL.UNPACK_FLIP_Y_WEBGL && name !== GL.UNPACK_PREMULTIPLY_ALPHA_WEBGL) {
    expectEnum(isStoreMode(state, name));
    const isAlignment = name === GL.PACK_ALIGNMENT || name === GL.UNPACK_ALIGNMENT;
    expectValue(isAlignment ? [1, 2, 4, 8].includes(value) : value >= 0);
    state.gl.pixelStorei(name, value);
  }
  state.pixelStore.set(name, value);
}

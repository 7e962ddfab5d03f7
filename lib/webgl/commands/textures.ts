// Texture and sampler objects, and their parameters.
import { GL } from '../../generated/webgl/constants';
import { isInteger, isRenderable } from '../formats';
import { create, deleteName } from '../names';
import { OWN, type StoredImage, WebGLSampler, WebGLTexture } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import type { State } from '../state';
import {
  baseImage,
  facesOf,
  imageKey,
  isPowerOfTwo,
  levelCount,
  parameterOf,
  textureKey,
} from '../texture-state';
import { detach } from './framebuffers';

export const MOST_ANISOTROPY = 16;
const WRAPS = [GL.REPEAT, GL.CLAMP_TO_EDGE, GL.MIRRORED_REPEAT];
// prettier-ignore
const CHOICES = new Map<number, readonly number[]>([
  [GL.TEXTURE_MAG_FILTER, [GL.NEAREST, GL.LINEAR]],
  [GL.TEXTURE_MIN_FILTER, [GL.NEAREST, GL.LINEAR, GL.NEAREST_MIPMAP_NEAREST, GL.LINEAR_MIPMAP_NEAREST, GL.NEAREST_MIPMAP_LINEAR, GL.LINEAR_MIPMAP_LINEAR]],
  [GL.TEXTURE_WRAP_S, WRAPS], [GL.TEXTURE_WRAP_T, WRAPS], [GL.TEXTURE_WRAP_R, WRAPS],
  [GL.TEXTURE_COMPARE_MODE, [GL.NONE, GL.COMPARE_REF_TO_TEXTURE]],
  [GL.TEXTURE_COMPARE_FUNC, [GL.NEVER, GL.LESS, GL.EQUAL, GL.LEQUAL, GL.GREATER, GL.NOTEQUAL, GL.GEQUAL, GL.ALWAYS]],
]);
const isLevel = (name: number): boolean =>
  name === GL.TEXTURE_BASE_LEVEL || name === GL.TEXTURE_MAX_LEVEL;
/** Beyond any texture's levels, and within what Mesa keeps of one. */
const FARTHEST_LEVEL = 1000;

function expectTarget(state: State, target: number): void {
  const isLater = target === GL.TEXTURE_3D || target === GL.TEXTURE_2D_ARRAY;
  expectEnum(
    target === GL.TEXTURE_2D || target === GL.TEXTURE_CUBE_MAP || (isLater && state.version === 2),
  );
}

export function boundTexture(state: State, target: number): WebGLTexture {
  expectTarget(state, target);
  const texture = state.textures.get(textureKey(state.unit, target));
  expectState(texture);
  return texture;
}

export const createTexture = (state: State): WebGLTexture =>
  create(state, new WebGLTexture(OWN), 'Textures');
export const isTexture = (state: State, texture: WebGLTexture | null): boolean =>
  state.isLive(texture) && texture.$target !== 0;

export function deleteTexture(state: State, texture: WebGLTexture | null): void {
  if (!state.release(texture)) return;
  for (const [key, bound] of state.textures) if (bound === texture) state.textures.delete(key);
  detach(state, texture);
  deleteName(state.gl, 'Textures', texture.$name);
}

export function activeTexture(state: State, unit: number): void {
  expectEnum(unit >= GL.TEXTURE0 && unit < GL.TEXTURE0 + state.units);
  state.unit = unit - GL.TEXTURE0;
  state.gl.activeTexture(unit);
}

export function bindTexture(state: State, target: number, texture: WebGLTexture | null): void {
  state.expectUsable(texture);
  expectTarget(state, target);
  const key = textureKey(state.unit, target);
  if (texture) {
    expectState((texture.$target ||= target) === target);
    state.textures.set(key, texture);
  } else {
    state.textures.delete(key);
  }
  state.gl.bindTexture(target, texture?.$name ?? 0);
}

function expectParameter(state: State, name: number, isOfSampler: boolean): void {
  const isOld = name >= GL.TEXTURE_MAG_FILTER && name <= GL.TEXTURE_WRAP_T;
  const isLater =
    CHOICES.has(name) ||
    name === GL.TEXTURE_MIN_LOD ||
    name === GL.TEXTURE_MAX_LOD ||
    (isLevel(name) && !isOfSampler);
  const isAnisotropy =
    name === GL.TEXTURE_MAX_ANISOTROPY_EXT && state.has('EXT_texture_filter_anisotropic');
  expectEnum(isOld || isAnisotropy || (isLater && state.version === 2));
}

/** Gives the value for Mesa. It gets no anisotropy, as its filter can hang. */
function setParameter(
  state: State,
  holder: WebGLTexture | WebGLSampler,
  name: number,
  given: number,
): number | undefined {
  expectParameter(state, name, holder instanceof WebGLSampler);
  const choices = CHOICES.get(name);
  const value = choices || isLevel(name) ? Math.round(given) : Math.fround(given);
  expectEnum(!choices || choices.includes(value));
  const isAnisotropy = name === GL.TEXTURE_MAX_ANISOTROPY_EXT;
  expectValue(isAnisotropy ? value >= 1 : !isLevel(name) || value >= 0);
  holder.$parameters.set(name, value);
  if (!isLevel(name)) return isAnisotropy ? undefined : value;
  state.imageChanges++;
  return Math.min(value, FARTHEST_LEVEL);
}

export function texParameterf(state: State, target: number, name: number, given: number): void {
  const value = setParameter(state, boundTexture(state, target), name, given);
  if (value !== undefined) state.gl.texParameterf(target, name, value);
}

export function getTexParameter(state: State, target: number, name: number): number | boolean {
  const texture = boundTexture(state, target);
  if (state.version === 2 && name === GL.TEXTURE_IMMUTABLE_FORMAT)
    return texture.$immutableLevels > 0;
  if (state.version === 2 && name === GL.TEXTURE_IMMUTABLE_LEVELS) return texture.$immutableLevels;
  expectParameter(state, name, false);
  return parameterOf(texture, name);
}

export function generateMipmap(state: State, target: number): void {
  const texture = boundTexture(state, target);
  const { image, level: first } = baseImage(texture);
  expectState(image && image.width * image.height * image.depth > 0);
  const { format, internalFormat } = image;
  const isFiltered =
    format.kind === 'float'
      ? state.has('OES_texture_float_linear')
      : format.kind !== 'half' || state.offers('OES_texture_half_float_linear');
  const isUnsized = internalFormat === format.base;
  expectState(
    isFiltered &&
      !isInteger(format) &&
      format.kind !== 'depth' &&
      (isUnsized || isRenderable(state, format)),
  );
  expectState(state.version === 2 || (isPowerOfTwo(image) && format.kind !== 'srgb'));
  state.attempt(() => state.gl.generateMipmap(target));
  if (texture.$immutableLevels > 0) return;
  const last = Math.min(
    first + levelCount(target, image) - 1,
    parameterOf(texture, GL.TEXTURE_MAX_LEVEL),
  );
  defineLevels(state, texture, image, first, last);
}

/** Records a chain of images that starts with this one. */
export function defineLevels(
  state: State,
  texture: WebGLTexture,
  image: StoredImage,
  first: number,
  last: number,
): void {
  for (let level = first; level <= last; level++) {
    const halved = (side: number): number => Math.max(1, side >> (level - first));
    const depth = texture.$target === GL.TEXTURE_3D ? halved(image.depth) : image.depth;
    const own = { ...image, width: halved(image.width), height: halved(image.height), depth };
    for (const face of facesOf(texture.$target)) texture.$images.set(imageKey(face, level), own);
  }
  state.imageChanges++;
}

export const createSampler = (state: State): WebGLSampler =>
  create(state, new WebGLSampler(OWN), 'Samplers');
export const isSampler = (state: State, sampler: WebGLSampler | null): boolean =>
  state.isLive(sampler);

export function deleteSampler(state: State, sampler: WebGLSampler | null): void {
  if (!state.release(sampler)) return;
  state.samplers.forEach((bound, unit) => bound === sampler && (state.samplers[unit] = null));
  deleteName(state.gl, 'Samplers', sampler.$name);
}

export function bindSampler(state: State, unit: number, sampler: WebGLSampler | null): void {
  state.expectUsable(sampler);
  expectValue(unit < state.units);
  state.samplers[unit] = sampler;
  state.gl.bindSampler(unit, sampler?.$name ?? 0);
}

export function samplerParameterf(
  state: State,
  sampler: WebGLSampler,
  name: number,
  given: number,
): void {
  state.expectUsable(sampler);
  const value = setParameter(state, sampler, name, given);
  if (value !== undefined) state.gl.samplerParameterf(sampler.$name, name, value);
}

export function getSamplerParameter(state: State, sampler: WebGLSampler, name: number): number {
  state.expectUsable(sampler);
  expectParameter(state, name, true);
  return parameterOf(sampler, name);
}

export { texParameterf as texParameteri, samplerParameterf as samplerParameteri };

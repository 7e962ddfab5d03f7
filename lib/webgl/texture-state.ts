// What follows from a texture's images and parameters.
import { GL } from '../generated/webgl/constants';
import type { StoredImage, WebGLSampler, WebGLTexture } from './objects';

const FACES = [0, 1, 2, 3, 4, 5].map((face) => GL.TEXTURE_CUBE_MAP_POSITIVE_X + face);
// prettier-ignore
const INITIAL = new Map<number, number>([
  [GL.TEXTURE_MAG_FILTER, GL.LINEAR], [GL.TEXTURE_MIN_FILTER, GL.NEAREST_MIPMAP_LINEAR],
  [GL.TEXTURE_WRAP_S, GL.REPEAT], [GL.TEXTURE_WRAP_T, GL.REPEAT], [GL.TEXTURE_WRAP_R, GL.REPEAT],
  [GL.TEXTURE_COMPARE_FUNC, GL.LEQUAL], [GL.TEXTURE_MIN_LOD, -1000], [GL.TEXTURE_MAX_LOD, 1000],
  [GL.TEXTURE_MAX_LEVEL, 1000], [GL.TEXTURE_MAX_ANISOTROPY_EXT, 1],
]);

export const textureKey = (unit: number, target: number): number => (unit << 16) | target;
/** `target` is a face, for a cube map. */
export const imageKey = (target: number, level: number): number => level * 0x10000 + target;
export const isFace = (target: number): boolean => FACES.includes(target);
export const facesOf = (target: number): readonly number[] =>
  target === GL.TEXTURE_CUBE_MAP ? FACES : [target];

export function parameterOf(
  { $parameters: parameters }: WebGLTexture | WebGLSampler,
  name: number,
): number {
  return parameters.get(name) ?? INITIAL.get(name) ?? 0;
}

export function baseImage(texture: WebGLTexture): { image?: StoredImage; level: number } {
  const asked = parameterOf(texture, GL.TEXTURE_BASE_LEVEL);
  const level =
    texture.$immutableLevels > 0 ? Math.min(asked, texture.$immutableLevels - 1) : asked;
  return { image: texture.$images.get(imageKey(facesOf(texture.$target)[0], level)), level };
}

export function isPowerOfTwo({ width, height }: Pick<StoredImage, 'width' | 'height'>): boolean {
  return (width & (width - 1)) === 0 && (height & (height - 1)) === 0;
}

/** From this image down to one pixel. */
export function levelCount(
  target: number,
  { width, height, depth }: Pick<StoredImage, 'width' | 'height' | 'depth'>,
): number {
  return 32 - Math.clz32(Math.max(width, height, target === GL.TEXTURE_3D ? depth : 1));
}

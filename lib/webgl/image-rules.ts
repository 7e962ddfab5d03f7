// What all the commands that define or change a texture's image must check.
import { GL } from '../generated/webgl/constants';
import { boundTexture } from './commands/textures';
import type { Format } from './formats';
import type { StoredImage, WebGLTexture } from './objects';
import { expectEnum, expectState, expectValue } from './refusal';
import type { State } from './state';
import { imageKey, isFace, isPowerOfTwo } from './texture-state';

export interface Size {
  readonly width: number;
  readonly height: number;
  /** Absent for a 2D image. */
  readonly depth?: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
  readonly z?: number;
}

export function longestSide(state: State, target: number): number {
  if (target === GL.TEXTURE_3D) return state.limit(GL.MAX_3D_TEXTURE_SIZE);
  return state.limit(
    isFace(target) || target === GL.TEXTURE_CUBE_MAP
      ? GL.MAX_CUBE_MAP_TEXTURE_SIZE
      : GL.MAX_TEXTURE_SIZE,
  );
}

/** One level of one face of the bound texture. */
export class ImageSlot {
  readonly texture: WebGLTexture;

  constructor(
    private readonly state: State,
    readonly target: number,
    readonly level: number,
    isVolume: boolean,
  ) {
    expectEnum(
      isVolume
        ? target === GL.TEXTURE_3D || target === GL.TEXTURE_2D_ARRAY
        : target === GL.TEXTURE_2D || isFace(target),
    );
    this.texture = boundTexture(state, isFace(target) ? GL.TEXTURE_CUBE_MAP : target);
    expectValue(level >= 0 && level <= Math.log2(longestSide(state, target)));
  }

  expectDefinable({ width, height, depth = 1 }: Size, border: number): void {
    const { state, target, level } = this;
    const most = longestSide(state, target) >> level;
    const layers = target === GL.TEXTURE_2D_ARRAY ? state.limit(GL.MAX_ARRAY_TEXTURE_LAYERS) : most;
    expectValue(
      Math.min(width, height, depth) >= 0 && Math.max(width, height) <= most && depth <= layers,
    );
    expectValue(border === 0 && (!isFace(target) || width === height));
    expectValue(state.version === 2 || level === 0 || isPowerOfTwo({ width, height }));
    expectState(this.texture.$immutableLevels === 0);
  }

  /** Records the image once Mesa has made it. */
  define(
    { width, height, depth = 1 }: Size,
    internalFormat: number,
    format: Format,
    make: () => void,
  ): void {
    this.state.attempt(make);
    this.texture.$images.set(imageKey(this.target, this.level), {
      width,
      height,
      depth,
      internalFormat,
      format,
    });
    this.state.imageChanges++;
  }

  imageAround({ x, y, z = 0, width, height, depth = 1 }: Box): StoredImage {
    expectValue(Math.min(x, y, z, width, height, depth) >= 0);
    const image = this.texture.$images.get(imageKey(this.target, this.level));
    expectState(image);
    expectValue(x + width <= image.width && y + height <= image.height && z + depth <= image.depth);
    return image;
  }
}

// First, since it explains a bundle in which the other imports fail.
import '../bundling';

export { encodeAnimation, type Frames, saveAnimation } from './animation/animation';
export type { AnimationOptions } from './animation/options';
export { decodeImage, type DecodeOptions } from './decode';
export { encodeImage, saveImage } from './encode';
export type { EncodeOptions } from './encode-options';
export { loadTexture, type Texture, type TextureOptions } from './texture';
export { renderTiled, type Tile, type TiledDepthOptions, type TiledOptions } from './tiling/tiles';

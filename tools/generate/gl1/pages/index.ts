import type { Page } from '../../pages/page';
import { arrayPages } from './arrays';
import { attachmentPages } from './attachments';
import { bufferObjectPages } from './buffer-objects';
import { colorTablePages } from './color-tables';
import { compressedTexturePages } from './compressed-textures';
import { convolutionPages } from './convolution';
import { drawPages } from './draws';
import { evaluatorPages } from './evaluators';
import { fragmentPages } from './fragments';
import { framebufferPages } from './framebuffer';
import { framebufferObjectPages } from './framebuffer-objects';
import { lightingPages } from './lighting';
import { listPages } from './lists';
import { occlusionPages } from './occlusion';
import { pixelPages } from './pixels';
import { rasterizationPages } from './rasterization';
import { renderbufferPages } from './renderbuffers';
import { renderModePages } from './render-modes';
import { statePages } from './state';
import { statisticsPages } from './statistics';
import { textureImagePages } from './texture-images';
import { textureObjectPages } from './texture-objects';
import { textureUnitPages } from './texture-units';
import { transformPages } from './transforms';
import { vertexPages } from './vertices';

/** The pages of Khronos's OpenGL 2.1 reference, as far as they concern OpenGL 1.5, and ours for extensions. */
export const pages: readonly Page[] = [
  ...arrayPages,
  ...attachmentPages,
  ...bufferObjectPages,
  ...colorTablePages,
  ...compressedTexturePages,
  ...convolutionPages,
  ...drawPages,
  ...evaluatorPages,
  ...fragmentPages,
  ...framebufferPages,
  ...framebufferObjectPages,
  ...lightingPages,
  ...listPages,
  ...occlusionPages,
  ...pixelPages,
  ...rasterizationPages,
  ...renderbufferPages,
  ...renderModePages,
  ...statePages,
  ...statisticsPages,
  ...textureImagePages,
  ...textureObjectPages,
  ...textureUnitPages,
  ...transformPages,
  ...vertexPages,
];

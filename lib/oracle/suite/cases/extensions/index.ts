import type { Draft } from '../../case';
import { anisotropyCases } from './anisotropy';
import { attachmentCases } from './attachments';
import { blitCases } from './blit';
import { chosenBufferCases } from './chosen-buffers';
import { depthStencilCases } from './depth-stencil';
import { framebufferObjectCases } from './framebuffer-objects';
import { logicEquationCases } from './logic-equation';
import { mipmapCases } from './mipmaps';
import { pixelBufferCases } from './pixel-buffers';
import { pointSpriteCases } from './point-sprites';
import { rectangleTextureCases } from './rectangle-textures';
import { renderTargetCases } from './render-targets';
import { s3tcCases } from './s3tc';

const PARTS = [
  framebufferObjectCases,
  attachmentCases,
  renderTargetCases,
  chosenBufferCases,
  blitCases,
  mipmapCases,
  pixelBufferCases,
  depthStencilCases,
  pointSpriteCases,
  rectangleTextureCases,
  s3tcCases,
  anisotropyCases,
  logicEquationCases,
];

/** The cases of the extensions that came after OpenGL 1.5. */
export function extensionCases(): Draft[] {
  return PARTS.flatMap((part) => part());
}

import type { Draft } from '../../case';
import { attachmentCases } from './attachments';
import { blitCases } from './blit';
import { framebufferObjectCases } from './framebuffer-objects';
import { mipmapCases } from './mipmaps';
import { renderTargetCases } from './render-targets';

const PARTS = [framebufferObjectCases, attachmentCases, renderTargetCases, blitCases, mipmapCases];

/** The cases of the extensions that came after OpenGL 1.5. */
export function extensionCases(): Draft[] {
  return PARTS.flatMap((part) => part());
}

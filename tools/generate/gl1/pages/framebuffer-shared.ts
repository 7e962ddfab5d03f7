/** What the pages of framebuffer objects have in common. */
import type { Step } from '../../../../lib/context/documented-errors';

export const FRAMEBUFFER_OBJECTS = {
  extension: 'GL_ARB_framebuffer_object',
  link: 'https://registry.khronos.org/OpenGL/extensions/ARB/ARB_framebuffer_object.txt',
};

export const EARLY_FRAMEBUFFER_OBJECTS = {
  extension: 'GL_EXT_framebuffer_object',
  link: 'https://registry.khronos.org/OpenGL/extensions/EXT/EXT_framebuffer_object.txt',
};

export const FRAMEBUFFER_TARGET =
  'Where the framebuffer is bound: `DRAW_FRAMEBUFFER`, for which `FRAMEBUFFER` stands too, or ' +
  '`READ_FRAMEBUFFER`.';

// The EXT forms let a case choose its names.
export const bindFramebuffer = (name: number, target = 'FRAMEBUFFER'): Step => [
  'bindFramebufferEXT',
  target,
  name,
];
export const bindRenderbuffer = (name: number): Step => [
  'bindRenderbufferEXT',
  'RENDERBUFFER',
  name,
];

/** Attaches a new renderbuffer of 4×4 pixels. */
export function withRenderbuffer(
  name: number,
  { target = 'FRAMEBUFFER', attachment = 'COLOR_ATTACHMENT0', format = 'RGBA8', samples = 0 } = {},
): Step[] {
  return [
    bindRenderbuffer(name),
    ['renderbufferStorageMultisample', 'RENDERBUFFER', samples, format, 4, 4],
    ['framebufferRenderbuffer', target, attachment, 'RENDERBUFFER', name],
  ];
}

// Which framebuffers are bound. The name 0 stands for the context's own buffers.
import type { Context } from '..';
import { extensionState } from './extension-state';

export interface Framebuffers {
  draw: number;
  read: number;
}

export const OWN_BUFFERS: Framebuffers = { draw: 0, read: 0 };

export function boundFramebuffers(gl: Context): Framebuffers {
  return {
    draw: extensionState(gl, 'framebuffer_object', gl.DRAW_FRAMEBUFFER_BINDING),
    read: extensionState(gl, 'framebuffer_object', gl.READ_FRAMEBUFFER_BINDING),
  };
}

/** Binds those that are not bound yet, and have not been deleted. */
export function bindFramebuffers(gl: Context, { draw, read }: Framebuffers): void {
  const bound = boundFramebuffers(gl);
  const bind = (target: Context['DRAW_FRAMEBUFFER' | 'READ_FRAMEBUFFER'], name: number): void =>
    gl.bindFramebuffer(target, name && gl.isFramebuffer(name) ? name : 0);
  if (draw !== bound.draw) bind(gl.DRAW_FRAMEBUFFER, draw);
  if (read !== bound.read) bind(gl.READ_FRAMEBUFFER, read);
}

export function withFramebuffers<Result>(
  gl: Context,
  framebuffers: Framebuffers,
  action: () => Result,
): Result {
  const before = boundFramebuffers(gl);
  bindFramebuffers(gl, framebuffers);
  try {
    return action();
  } finally {
    bindFramebuffers(gl, before);
  }
}

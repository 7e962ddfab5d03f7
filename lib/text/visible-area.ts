import type { Context } from '..';
import { addon } from '../context/addon';
import * as queue from '../context/queue';
import { boundFramebuffers, withFramebuffers } from '../glu/framebuffers';
import type { Box } from './coverage';

function drawnSize(gl: Context): { width: number; height: number } {
  const { draw } = boundFramebuffers(gl);
  // An incomplete object has no size, and drawing to it gives the error that GL has for that.
  if (!draw || gl.checkFramebufferStatus(gl.DRAW_FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE)
    return gl;
  // GL has no query for the size of a framebuffer.
  return withFramebuffers(gl, { draw, read: draw }, () =>
    queue.afterQueued(gl[queue.ID], addon().describeImage),
  );
}

/** The pixels of the buffers that are drawn to. */
export function visibleArea(gl: Context): Box {
  const { width, height } = drawnSize(gl);
  return { left: 0, bottom: 0, right: width, top: height };
}

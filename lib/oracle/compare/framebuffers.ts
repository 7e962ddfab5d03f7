// What a reference draws to and reads from: its window, which has the name 0, or a framebuffer object.
import { addon } from '../../context/addon';
import * as queue from '../../context/queue';
import type { Context } from '../../index';
import type { Surface } from '../program/call';
import { query } from './state';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An incomplete framebuffer has no pixels. */
export interface Framebuffer extends Surface {
  readonly name: number;
  /** Of a framebuffer object: the attachment that is drawn to, or `NONE`. */
  readonly drawBuffer?: number;
}

export const drawnName = (gl: Context): number => query(gl, 'DRAW_FRAMEBUFFER_BINDING')[0];
export const readName = (gl: Context): number => query(gl, 'READ_FRAMEBUFFER_BINDING')[0];

/** Gives the answer with the drawn framebuffer as the one that is read. */
export function askDrawn<Answer>(gl: Context, ask: () => Answer): Answer {
  const [drawn, read] = [drawnName(gl), readName(gl)];
  if (drawn === read) return ask();
  gl.bindFramebufferEXT(gl.READ_FRAMEBUFFER, drawn);
  const answer = ask();
  gl.bindFramebufferEXT(gl.READ_FRAMEBUFFER, read);
  return answer;
}

function readBuffers(gl: Context): Pick<Surface, 'width' | 'height' | 'depthBits' | 'stencilBits'> {
  if (gl.checkFramebufferStatus(gl.READ_FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE)
    return { width: 0, height: 0, depthBits: 0, stencilBits: 0 };
  const { width, height, hasDepth, hasStencil } = queue.afterQueued(
    gl[queue.ID],
    addon().describeImage,
  );
  return { width, height, depthBits: hasDepth ? 24 : 0, stencilBits: hasStencil ? 8 : 0 };
}

export function readSize(gl: Context): Size {
  return readName(gl) === 0 ? gl : readBuffers(gl);
}

export function drawnFramebuffer(gl: Context): Framebuffer {
  const name = drawnName(gl);
  const window = { ...gl.options, width: gl.width, height: gl.height, name };
  if (name === 0) return window;
  const buffers = askDrawn(gl, () => readBuffers(gl));
  const [drawBuffer] = buffers.width > 0 ? query(gl, 'DRAW_BUFFER') : [gl.NONE];
  const [samples] = buffers.width > 0 ? query(gl, 'SAMPLES') : [0];
  return { ...window, ...buffers, doubleBuffer: false, accumBits: 0, samples, drawBuffer };
}

import type { Context } from '../..';
import { OWN_BUFFERS, withFramebuffers } from '../../glu/framebuffers';
import { withTightUnpacking } from '../../glu/pixel-store';
import type { Axes } from './tile-grid';

const FARTHEST = 2 ** 30;

/** Keeps a moved coordinate within what GL takes. */
export const near = (value: number): number => Math.max(-FARTHEST, Math.min(value, FARTHEST));

export function moveRasterPosition(gl: Context, [x, y]: Axes<number>): void {
  // A bitmap of no size only moves the position, but needs a complete framebuffer all the same.
  withFramebuffers(gl, OWN_BUFFERS, () =>
    withTightUnpacking(gl, () => gl.bitmap(0, 0, 0, 0, x, y, new Uint8Array(0))),
  );
}

export function moveScissorBox(gl: Context, [x, y]: Axes<number>): void {
  const [left, bottom, width, height] = gl.getIntegerv(gl.SCISSOR_BOX);
  gl.scissor(near(left + x), near(bottom + y), width, height);
}

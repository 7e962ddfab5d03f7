// How a helper learns that GL ran out of memory, and leaves the error flag as it would be.
import type { Context } from '..';
import { allocating, outOfMemory } from '../pixels/memory';

/**
 * GL has no call that sets the error flag to a given value. So a harmless mistake sets it, which
 * keeps later errors out as the first one did, and `getError` gives `error` in its place, once.
 */
function putBack(gl: Context, error: number): void {
  gl.pixelStorei(0, 0);
  const { getError } = gl;
  const value = (): number => {
    if (getError.call(gl) === gl.NO_ERROR) return gl.NO_ERROR;
    gl.getError = getError;
    return error;
  };
  Object.defineProperty(gl, 'getError', { value, writable: true, configurable: true });
}

/**
 * Throws if `calls` run out of memory. Any other error of theirs is left for `getError`, unless an
 * earlier one is pending.
 */
export function requireMemory(where: string, what: string, gl: Context, calls: () => void): void {
  const pending = gl.getError();
  let raised: number;
  try {
    allocating(where, what, calls);
  } finally {
    raised = gl.getError();
    const left = pending || (raised === gl.OUT_OF_MEMORY ? gl.NO_ERROR : raised);
    if (left !== gl.NO_ERROR) putBack(gl, left);
  }
  if (raised === gl.OUT_OF_MEMORY) throw outOfMemory(where, what);
}

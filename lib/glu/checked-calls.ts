// How a helper learns of the GL errors of its own calls, and leaves the program's as they were.
import type { Context } from '..';
import { errorFor, OsmesaError } from '../errors';
import { allocating, outOfMemory } from '../pixels/memory';
import { errorString } from './error-string';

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

function failure(where: string, what: string, gl: Context, error: number): Error {
  if (error === gl.OUT_OF_MEMORY) return outOfMemory(where, what);
  const code = error === gl.INVALID_OPERATION ? 'ERR_OSMESA_STATE' : 'ERR_OSMESA_ARGUMENT_RANGE';
  return errorFor(code, `${where}: GL refused ${what} (${errorString(error)})`);
}

/** Throws if `calls` raise a GL error or run out of memory. An earlier error stays pending. */
export function checkCalls(where: string, what: string, gl: Context, calls: () => void): void {
  const pending = gl.getError();
  let raised: number;
  try {
    allocating(where, what, calls);
  } finally {
    raised = gl.getError();
    if (pending !== gl.NO_ERROR) putBack(gl, pending);
  }
  if (raised !== gl.NO_ERROR) throw failure(where, what, gl, raised);
}

/** Ask this first: between `begin` and `end`, `getError` is as mute as any query. */
export function largestTextureSide(where: string, gl: Context): number {
  const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
  if (largest > 0) return largest;
  throw new OsmesaError('ERR_OSMESA_STATE', `${where}: it cannot be called between begin and end`);
}

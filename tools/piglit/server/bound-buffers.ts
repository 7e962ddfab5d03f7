// Whether a pointer is an offset into a buffer object. Between `begin` and `end` the query is an
// error, which would hide whether the test's own call is one, so the answers are kept.
import type { Context } from '../../../lib';

/** By the name of the target. */
export const isBound: Record<string, boolean> = {
  ARRAY_BUFFER: false,
  ELEMENT_ARRAY_BUFFER: false,
  PIXEL_PACK_BUFFER: false,
  PIXEL_UNPACK_BUFFER: false,
};

export function rereadBindings(gl: Context): void {
  for (const target of Object.keys(isBound))
    isBound[target] = Boolean(gl.getIntegerv(Reflect.get(gl, `${target}_BINDING`))[0]);
}

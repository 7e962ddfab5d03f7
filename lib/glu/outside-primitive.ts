import type { Context } from '..';
import { OsmesaError } from '../errors';

/** For helpers that ask GL for its state, which gives no answer between `begin` and `end`. */
export function expectOutsidePrimitive(where: string, gl: Context): void {
  if (gl.getIntegerv(gl.MAX_TEXTURE_SIZE)[0] > 0) return;
  throw new OsmesaError('ERR_OSMESA_STATE', `${where}: it cannot be called between begin and end`);
}

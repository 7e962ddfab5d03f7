import { types } from 'node:util';
import { OsmesaTypeError } from '../errors';

/** A view of a file's bytes, if `value` is those and not something else, such as a path. */
export function bytesOf(where: string, name: string, value: unknown): Uint8Array | undefined {
  if (types.isUint8Array(value)) return value;
  if (!types.isAnyArrayBuffer(value)) return undefined;
  try {
    return new Uint8Array(value);
  } catch {
    throw new OsmesaTypeError('ERR_OSMESA_DETACHED', `${where}: ${name} is detached`);
  }
}

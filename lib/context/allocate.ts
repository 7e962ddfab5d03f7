import { errorFor } from '../errors';

/** Makes an array whose size the caller chose. V8's own error for too little memory has no code. */
export function allocate<Made>(
  where: string,
  Class: new (length: number) => Made,
  length: number,
): Made {
  try {
    return new Class(length);
  } catch {
    const message = `${where}: there is not enough memory for an array of ${length} elements`;
    throw errorFor('ERR_OSMESA_LIMIT', message);
  }
}

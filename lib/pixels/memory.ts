import { OsmesaRangeError } from '../errors';

export function outOfMemory(where: string, what: string): OsmesaRangeError {
  const message = `${where}: there is not enough memory for ${what}`;
  return new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
}

/** Runs work that makes large arrays, for which the engine throws a RangeError with no code. */
export function allocating<Result>(where: string, what: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { name, code } = error as NodeJS.ErrnoException;
    throw name === 'RangeError' && code === undefined ? outOfMemory(where, what) : error;
  }
}

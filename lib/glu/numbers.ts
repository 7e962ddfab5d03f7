import { expectFinite } from '../arguments/expect';
import { OsmesaRangeError, wrongType } from '../errors';

/** Checks each parameter, given under its own name. */
export function expectAllFinite(where: string, parameters: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(parameters)) expectFinite(where, name, value);
}

/** The first `count` numbers of a plain or typed array. */
export function takeNumbers(
  where: string,
  name: string,
  array: ArrayLike<number>,
  count: number,
): number[] {
  if (typeof array !== 'object' || typeof array?.length !== 'number') {
    throw wrongType(where, name, `an array of ${count} numbers`, array);
  }
  if (array.length < count) {
    const message = `${where}: ${name} must hold ${count} numbers, but holds ${array.length}`;
    throw new OsmesaRangeError('ERR_OSMESA_ARRAY_TOO_SHORT', message);
  }
  return Array.from({ length: count }, (_, i) => expectFinite(where, `${name}[${i}]`, array[i]));
}

import { expectFinite } from '../arguments/expect';
import { constants } from '../generated/constants';

const DESCRIPTIONS = new Map<number, string>([
  [constants.NO_ERROR, 'no error'],
  [constants.INVALID_ENUM, 'invalid enumerant'],
  [constants.INVALID_VALUE, 'invalid value'],
  [constants.INVALID_OPERATION, 'invalid operation'],
  [constants.STACK_OVERFLOW, 'stack overflow'],
  [constants.STACK_UNDERFLOW, 'stack underflow'],
  [constants.OUT_OF_MEMORY, 'out of memory'],
  [constants.TABLE_TOO_LARGE, 'table too large'],
]);

/** Describes a value of `gl.getError()`, or gives null for any other number. */
export function errorString(error: number): string | null {
  return DESCRIPTIONS.get(expectFinite('errorString', 'error', error)) ?? null;
}

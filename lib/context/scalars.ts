/** Checks of single values. They run for every call, so each is small enough to be inlined. */
import { outOfRange, wrongType } from '../errors';

export type Check = (where: string, name: string, value: unknown) => void;

export const checkNumber: Check = (where, name, value) => {
  if (typeof value !== 'number') throw wrongType(where, name, 'a number', value);
};

export const checkBoolean: Check = (where, name, value) => {
  if (typeof value === 'boolean' || (typeof value === 'number' && value === value)) return;
  throw wrongType(where, name, 'true, false, 0 or 1', value);
};

function refuse(where: string, name: string, value: unknown, least: number, most: number): never {
  checkNumber(where, name, value);
  throw outOfRange(where, name, `from ${least} to ${most}`, value);
}

/** A fraction passes, and is cut off as in C. */
function integer(least: number, most: number): Check {
  return (where, name, value) => {
    if (typeof value === 'number' && value >= least && value <= most) return;
    refuse(where, name, value, least, most);
  };
}

export const checkInt8 = integer(-128, 127);
export const checkUint8 = integer(0, 255);
export const checkInt16 = integer(-32768, 32767);
export const checkUint16 = integer(0, 65535);
export const checkInt32 = integer(-(2 ** 31), 2 ** 31 - 1);
/** JavaScript's bit operators give negative numbers for masks with the top bit set. */
export const checkUint32 = integer(-(2 ** 31), 2 ** 32 - 1);
export const checkSize = integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);

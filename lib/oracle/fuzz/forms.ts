// One command has many forms, such as color3ub and color4fv. These spell a call in any of them.
import fc, { type Arbitrary } from 'fast-check';
import { signatures } from '../../generated/signatures';
import { arrayClasses } from '../program/arrays';
import type { Argument, Call } from '../program/call';
import { signatureOf } from '../program/commands';
import { numberOf } from '../program/enums';
import type { ArrayName } from '../suite/case';
import { oneOf } from './move';

const ARRAYS: Readonly<Record<string, ArrayName>> = {
  b: 'Int8Array',
  ub: 'Uint8Array',
  s: 'Int16Array',
  us: 'Uint16Array',
  i: 'Int32Array',
  ui: 'Uint32Array',
  f: 'Float32Array',
  d: 'Float64Array',
};
const SUFFIX = '([1-4]?)(u?[bsi]|f|d)(v?)$';
const NORMALIZED = /^(color|secondaryColor|normal)\d/;
const COLOR_PARAMETER = /_COLOR$|AMBIENT|DIFFUSE|SPECULAR|EMISSION/;
/** No element of an output is this by chance, so one that is left alone shows. */
const UNTOUCHED = 90;

/** Any form of the command that `plain` is one form of. Shrinking prefers `plain`. */
export function form(plain: string): Arbitrary<string> {
  const pattern = new RegExp(`^${plain.replace(new RegExp(SUFFIX), '')}${SUFFIX}`);
  const others = signatures
    .map(({ name }) => name)
    .filter((name) => pattern.test(name) && name !== plain);
  return fc.constantFrom(plain, ...others);
}

export function partsOf(name: string): { size: number; array: ArrayName; isVector: boolean } {
  const [, size, type, vector] = new RegExp(SUFFIX).exec(name) as RegExpExecArray;
  return { size: Number(size || 1), array: ARRAYS[type], isVector: vector === 'v' };
}

export const holdsReals = (array: ArrayName): boolean => array.startsWith('Float');

/** Reals as elements of an array. Normalized ones take up the whole range of an integer type. */
export function convert(
  values: readonly number[],
  array: ArrayName,
  isNormalized: boolean,
): number[] {
  const range = 2 ** (8 * arrayClasses[array].BYTES_PER_ELEMENT) - 1;
  return values.map((value) => {
    if (holdsReals(array)) return Number(value.toFixed(4)) + 0;
    if (!isNormalized) return Math.round(value) + 0;
    return Math.round(array.startsWith('Uint') ? range * value : (range * value - 1) / 2) + 0;
  });
}

/** A call of a vertex command, with as many of the values as its form takes. */
export function spell(name: string, values: readonly number[], ...leading: Argument[]): Call {
  const { size, array, isVector } = partsOf(name);
  const data = convert(values.slice(0, size), array, NORMALIZED.test(name));
  return [name, ...leading, ...(isVector ? [{ array, data }] : data)];
}

export const parameterForm = oneOf('i f iv fv');
export const queryForm = oneOf('fv iv');
export const stateQuery = oneOf('getFloatv getIntegerv getDoublev getBooleanv');

/** A call such as `lightfv`, in the form nearest to `suffix` that can hold the value. */
export function setParameter(
  stem: string,
  suffix: string,
  path: readonly string[],
  value: string | number | readonly number[],
): Call {
  const values = typeof value === 'object' ? value : [numberOf(value)];
  const isColor = COLOR_PARAMETER.test(path[path.length - 1]) && values.length === 4;
  const type = suffix[0] === 'i' && !isColor && !values.every(Number.isInteger) ? 'f' : suffix[0];
  if (typeof value !== 'object' && !suffix.endsWith('v')) return [stem + type, ...path, value];
  const array = ARRAYS[type];
  return [`${stem}${type}v`, ...path, { array, data: convert(values, array, isColor) }];
}

/** A query, with room for `length` values in the class of array that its form takes. */
export function ask(name: string, path: readonly Argument[], length = 4): Call {
  const element = signatureOf([name]).parameters.at(-1)?.pointer?.element;
  const out = (element === 'void' ? 'Uint8Array' : `${element}Array`) as ArrayName;
  return [name, ...path, { out, length, fill: UNTOUCHED }];
}

export const names = (...data: number[]): Argument[] => [
  data.length,
  { array: 'Uint32Array', data },
];

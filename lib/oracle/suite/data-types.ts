import { arrayClasses } from '../program/arrays';
import type { Argument, ArrayName, Call, InputArray } from './case';

/** One of the types in which commands and vertex arrays take their values. */
export interface DataType {
  readonly suffix: string;
  readonly constant: string;
  readonly array: ArrayName;
}

const TYPES: readonly DataType[] = [
  { suffix: 'b', constant: 'BYTE', array: 'Int8Array' },
  { suffix: 'ub', constant: 'UNSIGNED_BYTE', array: 'Uint8Array' },
  { suffix: 's', constant: 'SHORT', array: 'Int16Array' },
  { suffix: 'us', constant: 'UNSIGNED_SHORT', array: 'Uint16Array' },
  { suffix: 'i', constant: 'INT', array: 'Int32Array' },
  { suffix: 'ui', constant: 'UNSIGNED_INT', array: 'Uint32Array' },
  { suffix: 'f', constant: 'FLOAT', array: 'Float32Array' },
  { suffix: 'd', constant: 'DOUBLE', array: 'Float64Array' },
];

export const EVERY_TYPE = 'b ub s us i ui f d';
export const COORDINATE_TYPES = 's i f d';

/** `suffixes` has spaces between them. */
export function dataTypes(suffixes: string): DataType[] {
  return TYPES.filter(({ suffix }) => suffixes.split(' ').includes(suffix));
}

export const byConstant = (suffixes: string): Record<string, DataType> =>
  Object.fromEntries(dataTypes(suffixes).map((type) => [type.constant, type]));

export const isFloat = ({ array }: DataType): boolean => array.startsWith('Float');
export const isUnsigned = ({ array }: DataType): boolean => array.startsWith('Uint');
export const bytesIn = ({ array }: DataType): number => arrayClasses[array].BYTES_PER_ELEMENT;

export function arrayOf({ array }: DataType, data: readonly number[]): InputArray {
  return { array, data };
}

/** The value of the type that stands for about `fraction`. Unsigned types drop its sign. */
export function fromFraction(type: DataType, fraction: number): number {
  if (isFloat(type)) return fraction;
  const steps = 2 ** (8 * bytesIn(type)) - 1;
  return Math.floor(isUnsigned(type) ? Math.abs(fraction) * steps : (fraction * steps - 1) / 2);
}

/** What a colour or normal component stands for (table 2.9). */
export function toFraction(type: DataType, value: number): number {
  if (isFloat(type)) return value;
  return (isUnsigned(type) ? value : 2 * value + 1) / (2 ** (8 * bytesIn(type)) - 1);
}

/** One command of a family, such as `color3ubv`. */
export interface Form {
  readonly type: DataType;
  readonly size: number;
  readonly call: (values: readonly number[], ...leading: Argument[]) => Call;
}

/** The scalar and vector forms of a family, by name. Without `sizes` they take one value. */
export function formsOf(
  family: string,
  suffixes: string,
  sizes: readonly (number | '')[] = [''],
): Record<string, Form> {
  const forms: Record<string, Form> = {};
  for (const count of sizes) {
    for (const type of dataTypes(suffixes)) {
      const [name, size] = [`${family}${count}${type.suffix}`, count || 1];
      forms[name] = {
        type,
        size,
        call: (values, ...leading) => [name, ...leading, ...values.slice(0, size)],
      };
      forms[`${name}v`] = {
        type,
        size,
        call: (values, ...leading) => [
          `${name}v`,
          ...leading,
          arrayOf(type, values.slice(0, size)),
        ],
      };
    }
  }
  return forms;
}

/** The first `size` values, and for the rest those of (0, 0, 0, 1). */
export function completed(values: readonly number[], size = values.length): number[] {
  return [0, 0, 0, 1].map((fallback, at) => (at < size ? values[at] : fallback));
}

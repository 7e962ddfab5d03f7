import type { Parameter, Signature } from '../../context/signature';
import { constantAliases } from '../../generated/aliases';
import { arrayClasses, encodeArray, isArrayName } from '../program/arrays';
import { type Argument, type ArrayArgument, type Call, isRecord } from '../program/call';
import { findCommand, withoutCount } from '../program/commands';
import { isConstant, nameOf, NON_FINITE, numberOf } from '../program/enums';
import { arrayOfType } from '../../pixels/types';
import type { ArrayName } from '../suite/case';

export const MOST_ARRAY_BYTES = 2 ** 31 - 1;
const MOST_ID = 4095;

/** Quotes the start of a value, however large or deep it is. */
function quote(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 60)) : String(value);
}

function wholeNumber(value: unknown, name: string, most: number): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most) {
    return value as number;
  }
  throw new Error(`"${name}" must be a whole number from 0 to ${most}, not ${quote(value)}`);
}

/** The package's spelling of a constant, or the value of an extension's that has none. */
function constantOf(spelling: string): string | number {
  const name = spelling
    .trim()
    .toUpperCase()
    .replace(/^GL[_.]/, '');
  return Object.hasOwn(constantAliases, name) ? constantAliases[name] : name;
}

function parseScalar(value: unknown): number | boolean | string {
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string') throw new Error(`expected a number, not ${quote(value)}`);
  if (NON_FINITE.has(value) || isConstant(value)) return value;
  if (/^\s*0x[\da-f]{1,8}\s*$/i.test(value)) return Number(value);
  const names = value.split('|').map(constantOf);
  if (names.length === 1 && typeof names[0] === 'number') return names[0];
  if (!names.every((name) => isConstant(String(name))))
    throw new Error(`${quote(value)} is not an OpenGL 1.5 constant`);
  return names.join('|');
}

function parseElements(array: ArrayName, list: unknown): ArrayArgument {
  if (!Array.isArray(list)) throw new Error(`"data" must be a list, not ${quote(list)}`);
  const data = list.map((element) => numberOf(parseScalar(element)));
  const stored = new arrayClasses[array](data);
  if (array.startsWith('Float')) {
    return data.every(Number.isFinite) ? { array, data } : encodeArray(stored);
  }
  const misfit = data.findIndex((value, at) => stored[at] !== Math.trunc(value));
  if (misfit >= 0) throw new Error(`element ${misfit}, ${data[misfit]}, does not fit ${array}`);
  return { array, data: Array.from(stored) };
}

function parseClass(name: unknown): ArrayName {
  if (isArrayName(name)) return name;
  throw new Error(`${quote(name)} is not one of ${Object.keys(arrayClasses).join(', ')}`);
}

function parseLength(array: ArrayName, length: unknown): number {
  const most = Math.floor(MOST_ARRAY_BYTES / arrayClasses[array].BYTES_PER_ELEMENT);
  return wholeNumber(length, 'length', most);
}

function parseContents({
  array: name,
  data,
  base64,
  length,
}: Record<string, unknown>): ArrayArgument {
  const array = parseClass(name);
  if ([data, base64, length].filter((given) => given !== undefined).length !== 1) {
    throw new Error('an array needs exactly one of "data", "base64" and "length"');
  }
  if (data !== undefined) return parseElements(array, data);
  if (length !== undefined) return { array, length: parseLength(array, length) };
  if (typeof base64 !== 'string' || /[^A-Za-z\d+/=]|=[^=]/.test(base64)) {
    throw new Error('"base64" holds something other than base64');
  }
  if (Buffer.byteLength(base64, 'base64') % arrayClasses[array].BYTES_PER_ELEMENT !== 0) {
    throw new Error(`"base64" does not hold a whole number of elements of ${array}`);
  }
  return { array, base64 };
}

function parseMemory(value: unknown): Argument {
  if (value === null || typeof value === 'number') return value;
  if (isRecord(value) && 'held' in value) return { held: wholeNumber(value.held, 'held', MOST_ID) };
  if (isRecord(value) && 'out' in value) {
    const out = parseClass(value.out);
    const length = parseLength(out, value.length);
    if (value.fill === undefined) return { out, length };
    if (typeof value.fill === 'number') return { out, length, fill: value.fill };
    throw new Error(`"fill" must be a number, not ${quote(value.fill)}`);
  }
  if (isRecord(value) && 'array' in value) {
    const contents = parseContents(value);
    if (value.id === undefined) return contents;
    return { ...contents, id: wholeNumber(value.id, 'id', MOST_ID) };
  }
  throw new Error(`expected a list, or an object with "array", "out" or "held"`);
}

/** A bare list takes its class from the parameter, or else from the call's `type`. */
function classOfList(signature: Signature, parameter: Parameter, values: unknown[]): ArrayName {
  const element = parameter.pointer?.element;
  if (element !== 'void') return parseClass(`${element}Array`);
  const type = values[signature.parameters.findIndex(({ name }) => name === 'type')];
  const array = type !== undefined && arrayOfType(nameOf(numberOf(parseScalar(type))) ?? '');
  return array || 'Uint8Array';
}

function parseArgument(signature: Signature, values: unknown[], at: number): Argument {
  const parameter = signature.parameters[at];
  const value = values[at];
  if (parameter.kind !== 'pointer') return parseScalar(value);
  if (!Array.isArray(value)) return parseMemory(value);
  if (signature.name === 'multiDrawElements' && parameter.name === 'indices') {
    return value.map(parseMemory);
  }
  return parseElements(classOfList(signature, parameter, values), value);
}

function checkMemoryCall([name, , byteOffset, data]: Call): void {
  if (!/^(read|write)(Array|Mapped)$/.test(name)) return;
  wholeNumber(byteOffset, 'byteOffset', MOST_ARRAY_BYTES);
  if (!isRecord(data)) throw new Error(`${name}: data must be an array`);
}

/** Checks a parsed line, and gives it the one spelling that the rest of the oracle knows. */
export function parseCall(line: unknown): Call {
  if (!Array.isArray(line) || typeof line[0] !== 'string') {
    throw new Error('a call is a list that starts with a name, such as ["flush"]');
  }
  const [spelling, ...given] = line as [string, ...unknown[]];
  const signature = findCommand(spelling);
  if (!signature) throw new Error(`${quote(spelling)} is not an OpenGL 1.5 command`);
  const { name, parameters } = signature;
  const values = spelling === name ? given : withoutCount(spelling)(given);
  const least = parameters.findLastIndex(({ pointer }) => pointer?.role !== 'output') + 1;
  if (values.length < least || values.length > parameters.length) {
    const names = parameters.map((parameter) => parameter.name).join(', ');
    throw new Error(`${name} takes (${names}), but the line has ${values.length} arguments`);
  }
  const parsed = values.map((_, at) => {
    try {
      return parseArgument(signature, values, at);
    } catch (error) {
      throw new Error(`${name}: ${parameters[at].name}: ${(error as Error).message}`);
    }
  });
  const call: Call = [name, ...parsed];
  checkMemoryCall(call);
  return call;
}

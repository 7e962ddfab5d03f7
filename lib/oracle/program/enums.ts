import type { Parameter } from '../../context/signature';
import { constants } from '../../generated/constants';
import { enumGroups } from '../../generated/groups';
import { type Argument, type Call, isList } from './call';
import { isCoreMember } from './extensions';

const values = new Map<string, number>(Object.entries(constants));
const firstNames = new Map([...values].reverse().map(([name, value]) => [value, name]));

/** Below this, one number has many meanings, and only its group can name it. */
export const LEAST_UNIQUE_VALUE = 0x200;

export const NON_FINITE = new Set(['NaN', 'Infinity', '-Infinity']);

export function isConstant(name: string): boolean {
  return values.has(name);
}

/** The number that a scalar argument stands for; NaN for any other argument. */
export function numberOf(argument: Argument | undefined): number {
  if (typeof argument === 'number' || typeof argument === 'boolean') return Number(argument);
  if (typeof argument !== 'string') return NaN;
  if (NON_FINITE.has(argument)) return Number(argument);
  return argument.split('|').reduce((bits, name) => {
    const value = values.get(name);
    if (value === undefined) throw new Error(`there is no constant ${name}`);
    return (bits | value) >>> 0;
  }, 0);
}

/** The constants that OpenGL 1.5 has in one of the generated groups, each value under its first name. */
export function membersOf(group: string): readonly string[] {
  const members = enumGroups[group]?.filter((name) => isCoreMember(group, name));
  if (!members) throw new Error(`there is no group ${group}`);
  const numbers = members.map((name) => values.get(name));
  return members.filter((_, at) => numbers.indexOf(numbers[at]) === at);
}

function groupOf(parameter?: Parameter): readonly string[] {
  return enumGroups[parameter?.group ?? ''] ?? [];
}

const groupNames = new Map<string | undefined, Map<number | undefined, string>>();

/** The first name of each value. */
function namesInGroup(parameter?: Parameter): Map<number | undefined, string> {
  const names =
    groupNames.get(parameter?.group) ??
    new Map(
      groupOf(parameter)
        .toReversed()
        .map((name) => [values.get(name), name]),
    );
  groupNames.set(parameter?.group, names);
  return names;
}

export function isInGroup(value: number, parameter: Parameter): boolean {
  return namesInGroup(parameter).has(value);
}

/** The constant with this value, from the parameter's own group if it is there. */
export function nameOf(value: number, parameter?: Parameter): string | undefined {
  const inGroup = namesInGroup(parameter).get(value);
  return inGroup ?? (value >= LEAST_UNIQUE_VALUE ? firstNames.get(value) : undefined);
}

export function errorName(code: number): string {
  return code === 0 ? 'NO_ERROR' : (nameOf(code) ?? String(code));
}

/** `A|B` for a mask that the parameter's group can spell. */
export function maskName(mask: number, parameter: Parameter): string | undefined {
  const names = groupOf(parameter).filter((name) => (numberOf(name) & ~mask) === 0);
  const whole = names.find((name) => numberOf(name) === mask);
  const joined = names.join('|');
  return whole ?? (joined && numberOf(joined) === mask ? joined : undefined);
}

const MAY_HOLD_ENUM = /^(param|internalformat)$/i;

/** A method's argument as a trace has it, with names for constants. */
export function encodeScalar(value: unknown, parameter: Parameter): Argument {
  if (typeof value !== 'number') return value as boolean;
  if (!Number.isFinite(value)) return String(value);
  if (parameter.kind === 'bitfield') return maskName(value, parameter) ?? value;
  const isEnum =
    parameter.kind === 'enum' || (MAY_HOLD_ENUM.test(parameter.name) && value > 0x1000);
  return (isEnum ? nameOf(value, parameter) : undefined) ?? value;
}

function resolve(argument: Argument): Argument {
  if (isList(argument)) return argument.map(resolve);
  return typeof argument === 'string' && !NON_FINITE.has(argument) ? numberOf(argument) : argument;
}

/** The same call with numbers in place of constants. */
export function resolveConstants([name, ...parameters]: Call): Call {
  return [name, ...parameters.map(resolve)];
}

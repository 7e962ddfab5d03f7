// What a captured call needs that this package lacks, and when the picture can do without it.
import type { Parameter, Signature } from '../../context/signature';
import { constants } from '../../generated/constants';
import { isInGroup, LEAST_UNIQUE_VALUE } from '../program/enums';
import type { Value } from './values';

const OUR_CONSTANTS = new Set<number>(Object.values(constants));
const DEBUG_OUTPUT = [0x8242, 0x92e0];

/** The program has had its answers, and the names that it was given are used as they are. */
const ASKS = /^gl(Get(?!Histogram$|Minmax$)|Is[A-Z]|Are[A-Z]|Check\w*Status|Gen(?!erate))/;
/** Of the commands that this package lacks, these change no picture. */
const IS_HARMLESS =
  /^gl(Delete|(Un)?[lL]ockArrays|\w*Debug|\w*Marker|\w*Label|FenceSync|(Client)?WaitSync|AddSwapHint)/;
/** With a last argument of 0, these ask for what is so anyway. */
const MAY_UNBIND = /^gl(Bind[A-Z]|UseProgram)/;

export const isQuestion = (name: string): boolean => ASKS.test(name);

/** Whether a call can be left out, although its command or one of its constants is lacking. */
export function isDispensable(name: string, values: readonly Value[]): boolean {
  if (IS_HARMLESS.test(name) || /^gl(Disable|Hint)/.test(name)) return true;
  if (name === 'glEnable') return DEBUG_OUTPUT.includes(values[0] as number);
  return MAY_UNBIND.test(name) && values.length > 0 && !values.at(-1);
}

export function mayHoldConstant({ name: method }: Signature, { kind, name }: Parameter): boolean {
  return (
    kind === 'enum' || name === 'internalformat' || (name === 'param' && /^(tex|fog)/.test(method))
  );
}

/** A constant in the wrong place is not lacking: it raised the same error in the program. */
export function isLacking(value: number, parameter: Parameter): boolean {
  if (value < LEAST_UNIQUE_VALUE) return false;
  return parameter.name === 'internalformat'
    ? !isInGroup(value, parameter)
    : !OUR_CONSTANTS.has(value);
}

/** What many pages have in common. */
import type { Arguments, Step } from '../../../lib/context/documented-errors';
import { alternatives } from './describe';
import type { PageError } from './page';

/** From a range that Khronos has given to no version and no extension. */
export const NO_ENUM = 0x7123;

/** More pushes than any stack has room for. */
const PUSHES = 1100;

export const paragraphs = (...texts: string[]): string => texts.join('\n\n');
export const lines = (...texts: string[]): string => texts.join('\n');

const getsBy =
  (method: string) =>
  (...names: string[]): string[] =>
    names.map((name) => `${method}(${name})`);

export const booleans = getsBy('getBooleanv');
export const floats = getsBy('getFloatv');
export const integers = getsBy('getIntegerv');
export const enabled = getsBy('isEnabled');

const raisedBy =
  (code: string) =>
  (id: string, condition: string, ...calls: Arguments[]): PageError => ({
    id,
    code,
    when: `if ${condition}`,
    triggers: calls.map((changes) => ({ changes })),
  });

export const invalidEnum = raisedBy('INVALID_ENUM');
export const invalidValue = raisedBy('INVALID_VALUE');
export const invalidOperation = raisedBy('INVALID_OPERATION');
export const tableTooLarge = raisedBy('TABLE_TOO_LARGE');

/** For each of the parameters, a call in which it has `value`. */
export const eachOf = (names: readonly string[], value: number): Arguments[] =>
  names.map((name) => ({ [name]: value }));

/** For each of the names, a call that sets it to `param`. */
export const settings = (pnames: readonly string[], param: number | string): Arguments[] =>
  pnames.map((pname) => ({ pname, param }));

/** `nearMisses` hold constants that are right elsewhere, and that no later version takes here. */
export function unknownEnum(names: readonly string[], ...nearMisses: Arguments[]): PageError {
  const condition = `${alternatives(names)} is not one of its accepted values`;
  return invalidEnum('enum', condition, ...eachOf(names, NO_ENUM), ...nearMisses);
}

export const negative = (...names: string[]): PageError =>
  invalidValue('negative', `${alternatives(names)} is negative`, ...eachOf(names, -1));

/** The error of the scalar forms, for the names that take several values. */
export const needsVector = (...pnames: string[]): PageError => ({
  ...invalidEnum(
    'needs-vector',
    `\`pname\` is ${alternatives(pnames)}, which only the vector forms can set`,
    ...settings(pnames, 0),
  ),
  only: /[^v]$/,
});

/** The valid call is refused between `before` and `after`. */
export function wrongState(
  id: string,
  condition: string,
  before: Step[],
  after: Step[],
): PageError {
  return { ...invalidOperation(id, condition), triggers: [{ before, after }] };
}

/** The valid call is refused for want of the page's setup. */
export function unprepared(id: string, condition: string, code = 'INVALID_OPERATION'): PageError {
  return { id, code, when: `if ${condition}`, triggers: [{}], lacksSetup: true };
}

export const alsoEarning = (also: readonly string[], error: PageError): PageError => ({
  ...error,
  triggers: error.triggers.map((trigger) => ({ ...trigger, also })),
});

/** `choices` holds a step that chooses each stack, where there are several. */
export function overflow(pop: string, choices: Step[][] = [[]]): PageError {
  return {
    id: 'overflow',
    code: 'STACK_OVERFLOW',
    when: 'if the stack is full',
    triggers: choices.map((before) => ({
      ...(before.length > 0 && { before }),
      times: PUSHES,
      after: [[pop]],
    })),
  };
}

export const underflow = unprepared('underflow', 'the stack is empty', 'STACK_UNDERFLOW');

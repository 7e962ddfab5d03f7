import { outOfRange, wrongType } from '../errors';

export function expectFinite(where: string, name: string, value: unknown): number {
  if (typeof value !== 'number') throw wrongType(where, name, 'a number', value);
  if (!Number.isFinite(value)) throw outOfRange(where, name, 'finite', value);
  return value;
}

export function expectInteger(
  where: string,
  name: string,
  value: unknown,
  least: number,
  most: number,
): number {
  const expected = `a whole number from ${least} to ${most}`;
  if (typeof value !== 'number') throw wrongType(where, name, expected, value);
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw outOfRange(where, name, expected, value);
}

export function expectBoolean(where: string, name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw wrongType(where, name, 'true or false', value);
  return value;
}

export function expectChoice<Choice extends string>(
  where: string,
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const expected = `one of ${choices.map((choice) => `'${choice}'`).join(', ')}`;
  throw (typeof value === 'string' ? outOfRange : wrongType)(where, name, expected, value);
}

/** Refuses unknown keys, since a misspelt option would otherwise be ignored in silence. */
export function expectOptions(where: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongType(where, 'options', 'an object', options);
  }
  for (const key of Object.keys(options)) expectChoice(where, 'the name of an option', key, known);
}

/** Goes by shape, so that a recording wrapper counts as a context too. */
export function expectContext(where: string, gl: unknown): void {
  if (typeof (gl as { getError?: unknown } | null | undefined)?.getError !== 'function') {
    throw wrongType(where, 'gl', 'a context from createContext', gl);
  }
}

import { constants } from '../../../../generated/constants';
import type { Call, CaseContext } from '../../case';
import { MOST_INTEGER, type Script } from '../../script';

/** A string is the name of a constant. NaN stands for any number. */
export type Value = number | string | readonly (number | string)[];

export type Values = Readonly<Record<string, Value>>;

/** A call, and the variables that it changes. */
export type Change = readonly [call: Call, gives: Values];

/** A few state variables that go together, from the state tables of chapter 6. */
export interface Topic {
  /** The attribute group that saves them. The client's commands are never put in a list. */
  readonly group?: string;
  readonly isNeverListed?: true;
  readonly initial: Values;
  /** Each differs from the one before it. */
  readonly changes: readonly Change[];
  readonly context?: Partial<CaseContext>;
  readonly extension?: string;
}

export const GETTERS = ['getBooleanv', 'getIntegerv', 'getFloatv', 'getDoublev'];

/** As integers, these span the whole range of the type (section 6.1.2). */
const NORMALIZED =
  /^(CURRENT_.*(COLOR|NORMAL)|(COLOR|ACCUM|DEPTH)_CLEAR_VALUE|(FOG|BLEND)_COLOR|LIGHT_MODEL_AMBIENT|DEPTH_RANGE)$/;

export const words = (text: string): string[] => text.trim().split(/\s+/);

export function numbersOf(value: Value): number[] {
  const known: Readonly<Record<string, number | undefined>> = constants;
  return [value].flat().map((one) => {
    const number = typeof one === 'string' ? known[one] : one;
    if (number === undefined) throw new Error(`there is no constant ${one}`);
    return number;
  });
}

/** A colour component as an integer query gives it, and how far off that may be. */
export const asInteger = (fraction: number): number => Math.round(fraction * MOST_INTEGER);
export const INTEGER_COLOR_SLACK = asInteger(1 / 255);

/** Expects a variable. Without a `getter` it is read in its own type. */
export function expectVariable(s: Script, name: string, value: Value, getter?: string): void {
  const numbers = numbersOf(value);
  const isNormalized = NORMALIZED.test(name);
  // Section 6.1.2 does not say whether the reference value counts as a colour component.
  const isFraction = isNormalized || name === 'ALPHA_TEST_REF';
  getter ??=
    isFraction || name.endsWith('_MATRIX') || !numbers.every(Number.isInteger)
      ? 'getFloatv'
      : 'getIntegerv';
  if (
    numbers.every(Number.isNaN) ||
    (getter === 'getIntegerv' && isFraction && !isNormalized && numbers[0] !== 0)
  )
    return;
  const query = [getter, name] as const;
  if (getter === 'getBooleanv')
    s.expectQuery(
      query,
      numbers.map((one) => (Number.isNaN(one) ? one : Number(one !== 0))),
    );
  else if (getter !== 'getIntegerv') s.expectQuery(query, numbers, isFraction ? 1 / 255 : 1e-4);
  else if (isNormalized) s.expectQuery(query, numbers.map(asInteger), INTEGER_COLOR_SLACK);
  else s.expectQuery(query, numbers.map(Math.round));
}

export function expectVariables(s: Script, values: Values, getter?: string): void {
  for (const [name, value] of Object.entries(values)) expectVariable(s, name, value, getter);
}

/** Starts a case on a topic, and hands `step` each change with the values before and after it. */
export function eachChange(
  s: Script,
  { initial, changes, context = {}, extension }: Topic,
  step: (call: Call, before: Values, after: Values) => void,
): void {
  s.needs(context);
  s.extension = extension;
  let before = initial;
  for (const [call, gives] of changes) {
    const after = { ...before, ...gives };
    step(call, before, after);
    before = after;
  }
}

/** A command that sets one variable to its last arguments. */
export function setting(
  group: string | undefined,
  command: Call,
  name: string,
  initial: Value,
  values: readonly Value[],
): Topic {
  const changes = values.map((value): Change => [
    [...command, ...[value].flat()],
    { [name]: value },
  ]);
  return { group, initial: { [name]: initial }, changes };
}

/** Several topics as one. */
export function joined(...topics: Topic[]): Topic {
  return {
    ...topics[0],
    initial: Object.assign({}, ...topics.map(({ initial }) => initial)),
    changes: topics.flatMap(({ changes }) => changes),
  };
}

/** A command that sets one variable to each of its arguments. */
export function settingEach(
  group: string | undefined,
  command: string,
  initial: Values,
  rows: readonly (readonly (number | string)[])[],
): Topic {
  const variables = Object.keys(initial);
  const changes = rows.map((row): Change => [
    [command, ...row],
    Object.fromEntries(variables.map((name, at) => [name, row[at]])),
  ]);
  return { group, initial, changes };
}

/** Rows in which each list has its turn in one place, and no two places keep step. */
export function rotated<Item>(...lists: (readonly Item[])[]): Item[][] {
  const length = Math.max(...lists.map((list) => list.length));
  return Array.from({ length }, (_, row) =>
    lists.map((list, place) => list[(row + 1 + 2 * place) % list.length]),
  );
}

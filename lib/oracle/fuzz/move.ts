import fc, { type Arbitrary } from 'fast-check';
import { enumGroups } from '../../generated/groups';
import type { ArrayArgument, Call } from '../program/call';
import { isCoreMember } from '../program/extensions';

/** The width and height of every fuzzed window. */
export const SIDE = 16;

/**
 * A few calls that are well defined whatever came before, so that any move can be dropped from a
 * program. Its values come from arbitraries without `map`, which can shrink a given example.
 */
export interface Move {
  readonly weight: number;
  readonly values: Arbitrary<unknown[]>;
  calls(values: unknown[]): Call[];
}

/** A move, with the values that were drawn for it. */
export interface Action {
  readonly move: Move;
  readonly values: unknown[];
}

export function move<Values extends unknown[]>(
  weight: number,
  arbitraries: { [At in keyof Values]: Arbitrary<Values[At]> },
  calls: (...values: Values) => (Call | false)[],
): Move {
  return {
    weight,
    values: fc.tuple<Values>(...arbitraries),
    calls: (values) => calls(...(values as Values)).filter((call) => call !== false),
  };
}

/** An action among the values of another, which sets the stage for it or watches it. */
export type Inner = [move: Move, values: unknown[]];

export function inner(moves: readonly Move[]): Arbitrary<Inner> {
  return fc.oneof(
    ...moves.map((one) => ({
      weight: one.weight,
      arbitrary: fc.tuple(fc.constant(one), one.values),
    })),
  );
}

export const play = ([{ calls }, values]: Inner): Call[] => calls(values);

/** The actions among the values of another. */
export function actionsWithin({ values }: Action): Action[] {
  const search = (value: unknown): Action[] => {
    if (!Array.isArray(value)) return [];
    const [move, own] = value;
    return typeof move?.calls === 'function' ? [{ move, values: own }] : value.flatMap(search);
  };
  return values.flatMap(search);
}

/** The move of an action, and those of the actions within it. */
export function movesOf(action: Action): Move[] {
  return [action.move, ...actionsWithin(action).flatMap(movesOf)];
}

export function callsOf(actions: readonly Action[]): Call[] {
  return actions.flatMap(({ move, values }) => move.calls(values));
}

/** One of the words of `list`. Shrinking prefers the first. */
export const oneOf = (list: string): Arbitrary<string> =>
  fc.constantFrom(...list.trim().split(/\s+/));
/** The constants that OpenGL 1.5 has in a group. */
export function namesOf(group: string, leftOut = /^$/): string[] {
  const names = enumGroups[group];
  if (!names) throw new Error(`there is no group ${group}`);
  return names.filter((name) => isCoreMember(group, name) && !leftOut.test(name));
}
/** One of the constants of a group of `enumGroups`. */
export const anyOf = (group: string, leftOut?: RegExp): Arbitrary<string> =>
  fc.constantFrom(...namesOf(group, leftOut));
export const upTo = <Item>(
  maxLength: number,
  item: Arbitrary<Item>,
  minLength = 0,
): Arbitrary<Item[]> => fc.array(item, { minLength, maxLength, size: 'max' });
/** Null about half of the time. */
export const maybe = <Value>(value: Arbitrary<Value>): Arbitrary<Value | null> =>
  fc.option(value, { freq: 2 });
export const between = (min: number, max: number): Arbitrary<number> => fc.integer({ min, max });
export const flag = fc.boolean();
export const usually = fc.constantFrom(true, true, true, false);
export const seed = fc.noShrink(fc.nat(9999));

/** Twentieths, for `fraction`. */
export const part = between(0, 20);
export const color = fc.tuple(part, part, part, part);
export const fraction = (twentieths: number): number => twentieths / 20;

export function switchTo(isOn: boolean, name: string): Call {
  return [isOn ? 'enable' : 'disable', name];
}

/** The calls, with capabilities that are on for them and off afterwards. */
export function enabling(
  names: readonly (string | false | null)[],
  calls: readonly Call[],
): Call[] {
  const given = [...new Set(names)].filter((name) => typeof name === 'string');
  const turn = (isOn: boolean): Call[] => given.map((name) => switchTo(isOn, name));
  return [...turn(true), ...calls, ...turn(false)];
}

/** Whole numbers below `limit` that depend only on `from`; a shorter list starts a longer one. */
export function noise(from: number, length: number, limit: number): number[] {
  let state = from;
  return Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor(((Math.imul(state ^ (state >>> 15), 2246822519) >>> 0) / 2 ** 32) * limit);
  });
}

export function floats(data: readonly number[]): ArrayArgument {
  return { array: 'Float32Array', data };
}

export function randomFractions(from: number, length: number): ArrayArgument {
  return floats(noise(from, length, 101).map((percent) => percent / 100));
}

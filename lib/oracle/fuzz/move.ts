import fc, { type Arbitrary } from 'fast-check';
import type { ArrayArgument, Call } from '../program/call';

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

export function callsOf(actions: readonly Action[]): Call[] {
  return actions.flatMap(({ move, values }) => move.calls(values));
}

/** One of the words of `list`. Shrinking prefers the first. */
export const oneOf = (list: string): Arbitrary<string> =>
  fc.constantFrom(...list.trim().split(/\s+/));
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

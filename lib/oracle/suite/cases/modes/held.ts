import type { ArrayName } from '../../case';
import type { Script } from '../../script';

/** A value that an array must hold, the least and most that it may be, or `undefined` for any. */
export type Entry = number | readonly [least: number, most: number] | undefined;

export const near = (value: number, slack: number): Entry => [value - slack, value + slack];

/** Expects the start of the array that is held under the id 0. */
export function expectHeld(s: Script, out: ArrayName, entries: readonly Entry[]): void {
  const expect = entries.map((entry) => (typeof entry === 'object' ? entry[0] : (entry ?? null)));
  const upTo = entries.map((entry) => (typeof entry === 'object' ? entry[1] : null));
  s.call('readArray', 0, 0, { out, fill: 0, expect, upTo, tolerance: 0 });
}

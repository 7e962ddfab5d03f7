import type { Difference } from '../outcome';
import type { Harvest } from './judge-feedback';

interface Hit {
  readonly names: string;
  /** The least and the greatest depth, from 0 to 1. */
  readonly depths: readonly number[];
  readonly at: number;
}

const FULL_DEPTH = 2 ** 32 - 1;
const HEAD = 3;

function hitsOf({ count, values }: Harvest): Hit[] {
  const hits: Hit[] = [];
  for (let at = 0; hits.length !== count && at + HEAD + values[at] <= values.length;) {
    const next = at + HEAD + values[at];
    const depths = [values[at + 1] / FULL_DEPTH, values[at + 2] / FULL_DEPTH];
    hits.push({ names: values.subarray(at + HEAD, next).join(' '), depths, at });
    at = next;
  }
  return hits;
}

function byNames(hits: readonly Hit[]): Map<string, Hit[]> {
  const groups = new Map(hits.map(({ names }): [string, Hit[]] => [names, []]));
  for (const hit of hits) groups.get(hit.names)?.push(hit);
  return groups;
}

function mismatch(expected: Hit | undefined, actual: Hit | undefined): Difference {
  const describe = (hit?: Hit): string =>
    hit
      ? `a hit on the names [${hit.names}] at depths ${hit.depths.map((z) => z.toFixed(6)).join(' to ')}`
      : 'no further hit';
  const element = (actual ?? expected)?.at;
  return { what: 'selection', element, expected: [describe(expected)], actual: [describe(actual)] };
}

function judgeHits(
  expected: readonly Hit[][],
  actual: Hit[],
  slack: number,
): Difference | undefined {
  const [truth] = expected;
  const references = expected.map(byNames);
  const groupsOf = (names: string): Hit[][] => references.map((hits) => hits.get(names) ?? []);
  // A hit that only some references have comes from a primitive that grazes the volume.
  const isSure = ({ names }: Hit): boolean =>
    groupsOf(names).every((group, _, [first]) => group.length === first.length);
  const [sure, given] = [truth.filter(isSure), actual.filter(isSure)];
  for (let at = 0; at < Math.max(sure.length, given.length); at++) {
    if (sure[at]?.names !== given[at]?.names) return mismatch(sure[at], given[at]);
  }
  const own = byNames(actual);
  for (const names of new Set([...truth, ...actual].map((hit) => hit.names))) {
    const [groups, hits] = [groupsOf(names), own.get(names) ?? []];
    const sizes = groups.map(({ length }) => length);
    if (hits.length < Math.min(...sizes) || hits.length > Math.max(...sizes))
      return mismatch(groups[0][hits.length], hits[groups[0].length]);
    for (const [nth, hit] of hits.entries()) {
      const peers = isSure(hit) ? groups.map((group) => group[nth]) : groups.flat();
      const isInRange = (depth: number, end: number): boolean =>
        peers.some(({ depths }) => depths[end] - slack <= depth) &&
        peers.some(({ depths }) => depths[end] + slack >= depth);
      if (!hit.depths.every(isInRange)) return mismatch(peers[0], hit);
    }
  }
  return undefined;
}

/** `expected` has the true reference first. Without `values`, only the count can be judged. */
export function judgeSelection(
  expected: readonly Harvest[],
  { count, values }: Pick<Harvest, 'count'> & Partial<Harvest>,
  depthTolerance: number,
): Difference | undefined {
  const references = expected.map(hitsOf);
  const counts = expected.map((side) => side.count);
  const mayOverflow = counts.includes(-1);
  const wrongCount: Difference = { what: 'result', expected: [counts[0]], actual: [count] };
  if (!Number.isInteger(count) || count < -1) return wrongCount;
  if (count < 0 ? !mayOverflow : counts.every((one) => one < 0)) return wrongCount;

  if (values) {
    const hits = hitsOf({ count, values });
    return hits.length < count ? wrongCount : judgeHits(references, hits, depthTolerance);
  }
  // Each reference is nudged one way, but the candidate may keep or lose a hit on every side.
  const doubt = counts.reduce((sum, one) => sum + Math.abs(one - counts[0]), 0);
  return mayOverflow || Math.abs(count - counts[0]) <= doubt ? undefined : wrongCount;
}

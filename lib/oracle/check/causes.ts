/** Groups failures by the command, constant or kind of error that best tells them from matches. */
import { isFailure, type Outcome } from '../outcome';
import { isResult } from '../suite/arguments';
import type { Case } from '../suite/case';

/** Failures that seem to come of one fault. */
export interface Cause {
  /** The simplest of its cases, which is the one to look at first. */
  readonly id: string;
  /** What its cases have in common, and few that match have; such as `drawPixels`. */
  readonly suspect: string;
  /** The ids of its cases, `id` first. */
  readonly cases: readonly string[];
}

/** These are explained apart: a command may check its arguments well, and draw nothing. */
const MATTERS = ['results', 'breakdowns', 'errors'] as const;

/** A case that was judged, and what it had used by then. */
export interface Evidence {
  readonly id: string;
  readonly clause: string;
  readonly hasFailed: boolean;
  readonly matter: (typeof MATTERS)[number];
  readonly features: ReadonlySet<string>;
  /** The lower, the less the case needs. */
  readonly complexity: number;
}

/** What most other cases rest on. One of these speaks for its cause, and weighs most. */
const BASICS = ['buffers/clear/color', 'draw/round-trip/plain', 'primitive/polygons/plain'];
/** Of the cases that use a suspect, at least this share must fail. Some just do not see the fault. */
const LEAST_FAILING_SHARE = 0.6;
/** How much a match counts against a suspect. Higher prefers an exact one to a broad one. */
const EXACTNESS = 4;

function errorsExpected(calls: Case['calls']): string[] {
  return calls.flatMap((call, at) => {
    const result = call[0] === 'getError' && call.find(isResult);
    if (!result || !('returns' in result) || result.returns.includes('NO_ERROR')) return [];
    const isInside = calls[at - 1]?.[0] === 'end' && calls[at - 3]?.[0] === 'begin';
    return `raising ${result.returns[0]}${isInside ? ' between begin and end' : ''}`;
  });
}

function featuresOf(context: Case['context'], calls: Case['calls']): string[] {
  const used = calls
    .filter(([name]) => name !== 'getError')
    .flatMap(([name, ...values]) => [
      name,
      ...values
        .filter((value) => typeof value === 'string')
        .flatMap((value) => [`${name} with ${value}`, value]),
    ]);
  const kinds = Object.entries(context)
    .filter(([name]) => name !== 'width' && name !== 'height')
    .map(([name, value]) => `a context with ${name} ${value}`);
  return [...used, ...kinds];
}

export function evidenceOf({ id, clause, context, calls }: Case, outcome: Outcome): Evidence[] {
  const { verdict, call, difference } = outcome;
  if (verdict === 'unsupported') return [];
  const hasFailed = isFailure(verdict);
  const made = calls.slice(0, call ? call.index + 1 : undefined);
  const used = featuresOf(context, made);
  const complexity = BASICS.includes(id) ? 0 : new Set(used).size;
  const evidence = (matter: Evidence['matter'], features: string[]): Evidence[] => [
    { id, clause: clause.id, hasFailed, matter, features: new Set(features), complexity },
  ];
  if (hasFailed && verdict !== 'differs') {
    const place = call ? made[made.length - 1][0] : 'createContext';
    return evidence('breakdowns', [`${verdict} in ${place}`]);
  }
  const isOfErrors = hasFailed
    ? difference?.what === 'error' && !difference.expected.includes('NO_ERROR')
    : id.startsWith('error/');
  if (!isOfErrors) return evidence('results', used);
  return evidence('errors', [...errorsExpected(made).slice(hasFailed ? -1 : 0), ...used]);
}

function usersOf(evidence: readonly Evidence[]): Map<string, Evidence[]> {
  const users = new Map<string, Evidence[]>();
  for (const one of evidence) {
    for (const feature of one.features) {
      if (!users.has(feature)) users.set(feature, []);
      users.get(feature)?.push(one);
    }
  }
  return users;
}

/**
 * The share of a feature's users that fail, where the simplest count most. A feature that works
 * by itself is thus cleared, however many cases fail that use it with something else.
 */
function guiltOf(users: readonly Evidence[]): number {
  let [failing, all] = [0, 0];
  for (const [rank, { hasFailed }] of users.entries()) {
    all += 1 / (rank + 1);
    if (hasFailed) failing += 1 / (rank + 1);
  }
  return failing / all;
}

function bestCause(evidence: readonly Evidence[]): Cause | undefined {
  const failures = evidence.filter(({ hasFailed }) => hasFailed);
  if (failures.length === 0) return undefined;
  let best = {
    score: 0,
    suspect: failures[0].clause,
    members: failures.filter(({ clause }) => clause === failures[0].clause),
  };
  for (const [suspect, users] of usersOf(evidence)) {
    const members = users.filter(({ hasFailed }) => hasFailed);
    if (members.length < LEAST_FAILING_SHARE * users.length) continue;
    const score = members.length * guiltOf(users) ** EXACTNESS;
    if (score > best.score) best = { score, suspect, members };
  }
  return { id: best.members[0].id, suspect: best.suspect, cases: best.members.map(({ id }) => id) };
}

/** Takes the best suspect for the failures that are left, until none is left. */
function explain(evidence: readonly Evidence[]): Cause[] {
  const causes: Cause[] = [];
  let left = [...evidence].sort((one, other) => one.complexity - other.complexity);
  for (let cause = bestCause(left); cause; cause = bestCause(left)) {
    causes.push(cause);
    const explained = new Set(cause.cases);
    left = left.filter(({ id }) => !explained.has(id));
  }
  return causes;
}

/** Wrong results, then crashes and hangs, then missing errors; and of each the widest first. */
export function causesOf(evidence: readonly Evidence[]): Cause[] {
  return MATTERS.flatMap((matter) =>
    explain(evidence.filter((one) => one.matter === matter)).sort(
      (one, other) => other.cases.length - one.cases.length,
    ),
  );
}

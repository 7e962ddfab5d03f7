import { randomInt } from 'node:crypto';
import fc from 'fast-check';
import { expectInteger, expectOptions } from '../../arguments/expect';
import { Candidate, CANDIDATE_OPTIONS, type CandidateOptions } from '../candidate/candidate';
import { cannotRun } from '../candidate/launch';
import { resolveTolerance, type Tolerance } from '../compare/tolerance';
import { isFailure, type Outcome } from '../outcome';
import { plans } from './programs';
import { type Reproduction, reproductionOf } from './reproduction';
import { shrink } from './shrink';
import { type Trial, Trials } from './trials';

export interface FuzzOptions extends CandidateOptions {
  /** The same seed gives the same programs. The default is a random one. */
  readonly seed?: number;
  /** How many programs to try. The default is 200. */
  readonly runs?: number;
  readonly tolerance?: Tolerance;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface FuzzResult {
  readonly seed: number;
  /** How many programs were tried, the one that failed included. */
  readonly runs: number;
  /** The calls that were left out of the programs, as the candidate does not support them. */
  readonly unsupported: readonly string[];
  /** The smallest failing program that was found. */
  readonly failure?: Outcome & Reproduction;
}

export const DEFAULT_RUNS = 200;
export const MOST_SEED = 2 ** 32 - 1;

/** Tries plans until one fails. An error of the oracle's own is thrown, never shrunk. */
async function search(
  trials: Trials,
  seed: number,
  total: number,
  options: FuzzOptions,
): Promise<{ runs: number; found?: Trial }> {
  let [runs, matches] = [0, 0];
  let last: Trial | undefined;
  const property = fc.asyncProperty(plans, async (plan) => {
    last = await trials.run(plan);
    if (last.outcome.verdict === 'match' && last.actions.length > 0) matches++;
    runs++;
    options.onProgress?.(runs, total);
    return !isFailure(last.outcome.verdict);
  });
  const details = await fc.check(property, { seed, numRuns: total, endOnFailure: true });
  if (last && isFailure(last.outcome.verdict)) return { runs, found: last };
  if (details.failed) throw details.errorInstance;
  if (matches > 0) return { runs };
  const reason = last?.outcome.message ?? 'it supports none of their calls';
  throw cannotRun(options.candidate, `no program could be judged: ${reason}`);
}

/** Runs generated programs on a candidate, and shrinks the first on which it fails. */
export async function fuzz(options: FuzzOptions): Promise<FuzzResult> {
  expectOptions('fuzz', options, [...CANDIDATE_OPTIONS, 'seed', 'runs', 'tolerance', 'onProgress']);
  const { seed = randomInt(1_000_000), runs: total = DEFAULT_RUNS } = options;
  expectInteger('fuzz', 'seed', seed, 0, MOST_SEED);
  expectInteger('fuzz', 'runs', total, 1, Number.MAX_SAFE_INTEGER);
  const tolerance = resolveTolerance(options.tolerance);
  const candidate = new Candidate(options);
  try {
    const trials = new Trials(candidate, tolerance);
    const { runs, found } = await search(trials, seed, total, options);
    const smallest = found && (await shrink(found, trials));
    const failure = smallest && { ...smallest.outcome, ...reproductionOf(smallest) };
    return { seed, runs, unsupported: [...trials.unsupported].sort(), ...(failure && { failure }) };
  } finally {
    candidate.close();
  }
}

import { randomInt } from 'node:crypto';
import { expectInteger, expectOptions } from '../../arguments/expect';
import { Candidate, CANDIDATE_OPTIONS, type CandidateOptions } from '../candidate/candidate';
import { cannotRun } from '../candidate/launch';
import { resolveTolerance, type Tolerance } from '../compare/tolerance';
import { isFailure, type Outcome } from '../outcome';
import { type Reproduction, reproductionOf } from '../reproduction/reproduction';
import { Exclusion } from './exclusion';
import { callsOf } from './move';
import { shrink } from './shrink';
import { suspectsOf } from './suspects';
import { Trials } from './trials';

export interface FuzzOptions extends CandidateOptions {
  /** The same seed gives the same programs. The default is a random one. */
  readonly seed?: number;
  /** How many programs to try. The default is 200. */
  readonly runs?: number;
  /** Commands, constants and areas to leave out. `*` stands for any text. */
  readonly exclude?: readonly string[];
  /** Goes on until it has this many distinct findings. The default is 1. */
  readonly findings?: number;
  readonly tolerance?: Tolerance;
  readonly onProgress?: (done: number, total: number) => void;
}

/** A failing program, shrunk. */
export interface Finding extends Outcome, Reproduction {
  /** The number of the program that it came from, counting from 1. */
  readonly run: number;
  /** The commands and constants in it that were left out from then on, so as not to find it again. */
  readonly suspects: readonly string[];
}

export interface FuzzResult {
  readonly seed: number;
  /** How many programs were tried, those that failed included. */
  readonly runs: number;
  /** The calls that were left out of the programs, as the candidate does not support them. */
  readonly unsupported: readonly string[];
  /** The first failing program that was found, shrunk. */
  readonly failure?: Outcome & Reproduction;
  /** With the option `findings`, all of them. The first is `failure`. */
  readonly findings?: readonly Finding[];
}

export const DEFAULT_RUNS = 200;
export const MOST_SEED = 2 ** 32 - 1;

const OPTIONS = ['seed', 'runs', 'exclude', 'findings', 'tolerance', 'onProgress'];

/** Tries programs until enough have failed. An error of the oracle's own is thrown, never shrunk. */
async function search(
  trials: Trials,
  exclusion: Exclusion,
  options: FuzzOptions & { seed: number; runs: number; findings: number },
): Promise<Pick<FuzzResult, 'runs' | 'failure'> & { findings: Finding[] }> {
  const findings: Finding[] = [];
  let failure: FuzzResult['failure'];
  let [runs, matches] = [0, 0];
  let reason: string | undefined;
  while (runs < options.runs && findings.length < options.findings) {
    const trial = await trials.run(await trials.plan(options.seed, runs++));
    options.onProgress?.(runs, options.runs);
    reason = trial.outcome.message;
    if (trial.outcome.verdict === 'match' && trial.actions.length > 0) matches++;
    if (!isFailure(trial.outcome.verdict)) continue;

    const smallest = await shrink(trial, trials);
    const { context, actions, outcome } = smallest;
    const found = { ...outcome, ...reproductionOf(context, callsOf(actions), outcome) };
    const suspects = suspectsOf(smallest);
    failure ??= found;
    findings.push({ ...found, run: runs, suspects });
    // A candidate that fails without any call would fail every program in the same way.
    if (suspects.length === 0 || (outcome.call?.index ?? 0) < 0) break;
    for (const name of suspects) exclusion.add(name);
  }
  if (failure || matches > 0) return { runs, failure, findings };
  reason ??= `${options.exclude?.length ? 'exclude leaves' : 'it supports'} none of their calls`;
  throw cannotRun(options.candidate, `no program could be judged: ${reason}`);
}

/** Runs generated programs on a candidate, and shrinks those on which it fails. */
export async function fuzz(options: FuzzOptions): Promise<FuzzResult> {
  expectOptions('fuzz', options, [...CANDIDATE_OPTIONS, ...OPTIONS]);
  const { seed = randomInt(1_000_000), runs: total = DEFAULT_RUNS, findings: most = 1 } = options;
  expectInteger('fuzz', 'seed', seed, 0, MOST_SEED);
  expectInteger('fuzz', 'runs', total, 1, Number.MAX_SAFE_INTEGER);
  expectInteger('fuzz', 'findings', most, 1, Number.MAX_SAFE_INTEGER);
  const exclusion = new Exclusion(options.exclude ?? []);
  const tolerance = resolveTolerance(options.tolerance);
  const candidate = new Candidate(options);
  try {
    const trials = await Trials.start(candidate, tolerance, exclusion);
    const settings = { ...options, seed, runs: total, findings: most };
    const { runs, failure, findings } = await search(trials, exclusion, settings);
    return {
      seed,
      runs,
      unsupported: trials.unsupported,
      ...(failure && { failure }),
      ...(options.findings !== undefined && { findings }),
    };
  } finally {
    candidate.close();
  }
}

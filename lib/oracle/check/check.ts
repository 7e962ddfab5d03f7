import { availableParallelism } from 'node:os';
import { expectInteger, expectOptions } from '../../arguments/expect';
import { Candidate, CANDIDATE_OPTIONS, type CandidateOptions } from '../candidate/candidate';
import { resolveTolerance, type Tolerance } from '../compare/tolerance';
import { countVerdicts, type Outcome, type Verdict } from '../outcome';
import type { Clause } from '../suite/case';
import { type Cause, causesOf } from './causes';
import { type Evidence, evidenceOf } from './evidence';
import { runCase } from './run-case';
import { selectCases, type Selection } from './select';

export interface CheckOptions extends CandidateOptions, Selection {
  /** Each case has a tolerance of its own, which `color` and `depth` can only widen. */
  readonly tolerance?: Pick<Tolerance, 'color' | 'depth'>;
  /** How many processes of the candidate run at once. The default is one a core, up to 4. */
  readonly jobs?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface CaseResult extends Outcome {
  readonly id: string;
  readonly clause: Clause;
}

export interface CheckResult {
  readonly counts: Readonly<Record<Verdict, number>>;
  /** The failures, grouped by what they seem to come of. */
  readonly causes: readonly Cause[];
  readonly cases: readonly CaseResult[];
}

export const MOST_JOBS = 64;
const MOST_DEFAULT_JOBS = 4;
/** With fewer cases than this, starting another process costs more than it saves. */
const LEAST_CASES_PER_JOB = 16;

/** Runs the conformance suite on a candidate. Rejects only if the candidate cannot be started. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  expectOptions('check', options, [
    ...CANDIDATE_OPTIONS,
    'filter',
    'exclude',
    'tolerance',
    'jobs',
    'onProgress',
  ]);
  const { tolerance = {}, jobs = Math.min(MOST_DEFAULT_JOBS, availableParallelism()) } = options;
  resolveTolerance(tolerance);
  expectInteger('check', 'jobs', jobs, 1, MOST_JOBS);
  const cases = selectCases(options);
  const length = Math.min(jobs, Math.ceil(cases.length / LEAST_CASES_PER_JOB));
  const candidates = Array.from({ length }, () => new Candidate(options));

  const results: CaseResult[] = [];
  const evidence: Evidence[][] = [];
  let [next, done] = [0, 0];
  const work = async (candidate: Candidate): Promise<void> => {
    try {
      for (let at; (at = next++) < cases.length;) {
        const one = cases[at].write();
        const outcome = await runCase(candidate, one, tolerance);
        results[at] = { id: one.id, clause: one.clause, ...outcome };
        evidence[at] = evidenceOf(one, outcome);
        options.onProgress?.(++done, cases.length);
      }
    } finally {
      next = cases.length;
      candidate.close();
    }
  };
  const endings = await Promise.allSettled(candidates.map(work));
  for (const ending of endings) if (ending.status === 'rejected') throw ending.reason;
  return { counts: countVerdicts(results), causes: causesOf(evidence.flat()), cases: results };
}

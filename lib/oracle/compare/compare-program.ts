import type { Candidate } from '../candidate/candidate';
import { withPreceding } from '../candidate/requests';
import { type Claims, claimsOf, widened } from '../claims/claims';
import { beyondLimit } from '../claims/limits';
import { firstUnclaimed } from '../claims/needs';
import { isFailure, type Outcome } from '../outcome';
import { type Call, surfaceOf } from '../program/call';
import type { Program } from '../program/program';
import { Lockstep } from './lockstep';
import { References } from './references';
import type { Tolerance } from './tolerance';

/**
 * A quick run settles most programs. If it sees a difference, a careful run finds the very call,
 * and lets pass what nudged references show to be a matter of edges and ties, and what the
 * version and the bits that the candidate claims account for.
 */
export async function compareProgram(
  program: Program,
  candidate: Candidate,
  tolerance: Required<Tolerance>,
): Promise<Outcome> {
  const surface = surfaceOf(program.context);
  let suspectFrom = Infinity;
  const run = async (isCareful: boolean, claims: Claims = { bits: {} }): Promise<Outcome> => {
    const references = new References(program, isCareful, tolerance.edge, claims);
    try {
      const allowed = widened(tolerance, claims) ?? tolerance;
      const lockstep = new Lockstep(program, references, candidate, allowed, suspectFrom);
      const outcome = await candidate.withContext(surface, () => lockstep.run());
      suspectFrom = lockstep.firstUnseen;
      return outcome;
    } finally {
      references.destroy();
    }
  };
  const quick = await run(false);
  if (!isFailure(quick.verdict)) return quick;
  const claims = await claimsOf(candidate, surface);
  const outcome = quick.verdict === 'differs' ? await run(true, claims) : quick;
  if (!isFailure(outcome.verdict)) return outcome;
  const made = (): Iterable<Call> => callsUpTo(program, outcome.call?.index ?? -1);
  const excused =
    firstUnclaimed(made(), surface, claims) ??
    (await beyondLimit(candidate, surface, made(), outcome));
  return excused ?? withPreceding(outcome, program.steps());
}

function* callsUpTo(program: Program, last: number): Iterable<Call> {
  let index = 0;
  for (const { call } of program.steps()) {
    if (index++ > last) return;
    yield call;
  }
}

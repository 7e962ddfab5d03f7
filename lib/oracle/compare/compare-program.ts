import type { Candidate } from '../candidate/candidate';
import { withPreceding } from '../candidate/requests';
import type { Outcome } from '../outcome';
import { surfaceOf } from '../program/call';
import type { Program } from '../program/program';
import { Lockstep } from './lockstep';
import { References } from './references';
import type { Tolerance } from './tolerance';

/**
 * A quick run settles most programs. If it sees a difference, a careful run finds the very call,
 * and lets pass what nudged references show to be a matter of edges and ties.
 */
export async function compareProgram(
  program: Program,
  candidate: Candidate,
  tolerance: Required<Tolerance>,
): Promise<Outcome> {
  let suspectFrom = Infinity;
  const run = async (isCareful: boolean): Promise<Outcome> => {
    const references = new References(program, isCareful, tolerance.edge);
    try {
      const lockstep = new Lockstep(program, references, candidate, tolerance, suspectFrom);
      const outcome = await candidate.withContext(surfaceOf(program.context), () => lockstep.run());
      suspectFrom = lockstep.firstUnseen;
      return outcome;
    } finally {
      references.destroy();
    }
  };
  const outcome = await run(false);
  return withPreceding(outcome.verdict === 'differs' ? await run(true) : outcome, program.steps());
}

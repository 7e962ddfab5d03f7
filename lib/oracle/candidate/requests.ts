import { type Candidate, refusalOf } from './candidate';
import type { Reply } from './protocol';
import type { Outcome } from '../outcome';
import type { Call } from '../program/call';
import { printCall } from '../program/print';
import type { Step } from '../program/program';

/** A call of the program. The calls that the oracle adds are laid at the door of one of these. */
export interface Place extends Step {
  readonly index: number;
}

export interface Request {
  readonly call: Call;
  readonly place: Place;
  /** Whether the program can go on if the candidate does not support the call. */
  readonly isOptional?: boolean;
  /** Not called if the candidate refuses the call. */
  readonly judge?: (reply: Reply) => Outcome | undefined;
}

export function placed(outcome: Outcome, { call, index, line }: Place): Outcome {
  return { ...outcome, call: { index, text: printCall(call), ...(line ? { line } : {}) } };
}

/** Sends requests in one go, and returns the first verdict that ends the program, if any. */
export async function submit(candidate: Candidate, requests: readonly Request[]): Promise<Outcome | undefined> {
  const { replies, breakdown } = await candidate.run(requests.map(({ call }) => call));
  for (const [at, { call, place, isOptional, judge }] of requests.entries()) {
    const refusal = at < replies.length ? refusalOf(replies[at]) : breakdown;
    if (refusal?.verdict === 'unsupported' && isOptional) continue;
    if (refusal && call !== place.call) {
      return placed({ ...refusal, message: `then ${printCall(call)}: ${refusal.message}` }, place);
    }
    const outcome = refusal ?? judge?.(replies[at]);
    if (outcome) return placed(outcome, place);
  }
  return undefined;
}

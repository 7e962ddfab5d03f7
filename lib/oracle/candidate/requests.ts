import { type Caller, refusalOf } from './candidate';
import type { Reply } from './protocol';
import { isFailure, type Outcome } from '../outcome';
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
  /** Called instead of `judge` if the call is optional and not supported. */
  readonly judgeRefusal?: () => Outcome | undefined;
}

/** Starts the message when the candidate refuses a call of the oracle's own. */
export const FOLLOW_UP = 'then ';
const MOST_PRECEDING = 40;

export function placed(outcome: Outcome, { call, index, line, number }: Place): Outcome {
  const origin = { ...(line && { line }), ...(number !== undefined && { number }) };
  return { ...outcome, call: { index, text: printCall(call), ...origin } };
}

export function withPreceding(outcome: Outcome, steps: Iterable<Step>): Outcome {
  if (!outcome.call || !isFailure(outcome.verdict)) return outcome;
  const preceding: string[] = [];
  let distance = outcome.call.index;
  for (const { call } of steps) {
    if (distance <= 0) break;
    if (distance-- <= MOST_PRECEDING) preceding.push(printCall(call));
  }
  return { ...outcome, preceding };
}

/** Sends requests in one go, and returns the first verdict that ends the program, if any. */
export async function submit(
  candidate: Caller,
  requests: readonly Request[],
): Promise<Outcome | undefined> {
  const { replies, breakdown } = await candidate.run(requests.map(({ call }) => call));
  for (const [at, { call, place, isOptional, judge, judgeRefusal }] of requests.entries()) {
    const refusal = at < replies.length ? refusalOf(replies[at]) : breakdown;
    const isExcused = refusal?.verdict === 'unsupported' && isOptional;
    if (refusal && !isExcused && call !== place.call) {
      return placed(
        { ...refusal, message: `${FOLLOW_UP}${printCall(call)}: ${refusal.message}` },
        place,
      );
    }
    const outcome = isExcused ? judgeRefusal?.() : (refusal ?? judge?.(replies[at]));
    if (outcome) return placed(outcome, place);
  }
  return undefined;
}

/** A candidate that gives no list of extensions is judged by the commands that it has. */
export async function hasExtension(candidate: Caller, extension: string): Promise<boolean> {
  return !(await firstMissing(candidate, [extension]));
}

export async function firstMissing(
  candidate: Caller,
  extensions: readonly string[],
): Promise<string | undefined> {
  const { replies } = await candidate.run([['getString', 'EXTENSIONS']]);
  const list = replies[0]?.returns;
  if (typeof list !== 'string') return undefined;
  return extensions.find((name) => !list.split(' ').includes(name));
}

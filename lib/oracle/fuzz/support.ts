import { type Candidate, refusalOf } from '../candidate/candidate';
import { FOLLOW_UP } from '../candidate/requests';
import { isDispensable } from '../compare/phase';
import type { Outcome } from '../outcome';
import type { Call, Surface } from '../program/call';
import { variantOf } from '../program/commands';
import { numberOf } from '../program/enums';
import { ask } from './forms';
import { type Action, callsOf } from './move';

/** The calls whose last value an implementation may cut down, and the range that it has. */
const RANGES: Readonly<Record<string, string>> = {
  lineWidth: 'ALIASED_LINE_WIDTH_RANGE',
  pointSize: 'ALIASED_POINT_SIZE_RANGE',
};
const MATCH: Outcome = { verdict: 'match' };

/** A command, and the command with each of its constants. */
function facetsOf([name, ...values]: Call): string[] {
  return [
    name,
    ...values.flatMap((value, at) => (typeof value === 'string' ? `${name} ${at} ${value}` : [])),
  ];
}

/** What a candidate can do in one kind of context, as far as that has been learnt. */
export class Support {
  /** Commands, or commands with certain constants, that the candidate does not support. */
  readonly unsupported = new Set<string>();
  /** Calls that it takes, but whose effect it cannot show, such as an error without `getError`. */
  private readonly unjudged = new Set<string>();
  private readonly tried = new Set<string>();
  private readonly largest = new Map<string, number>();

  constructor(
    private readonly candidate: Candidate,
    private readonly context: Surface,
  ) {}

  allows(action: Action): boolean {
    const isLeftOut = (call: Call): boolean =>
      this.unsupported.has(call[0]) ||
      this.unsupported.has(variantOf(call)) ||
      (this.largest.has(call[0]) && numberOf(call[1]) > (this.largest.get(call[0]) as number)) ||
      (this.unjudged.size > 0 && this.unjudged.has(JSON.stringify(call)));
    return !callsOf([action]).some(isLeftOut);
  }

  learn(call: Call, reason: string): void {
    if (reason.startsWith(FOLLOW_UP)) this.unjudged.add(JSON.stringify(call));
    else this.unsupported.add(reason === `no method ${call[0]}` ? call[0] : variantOf(call));
  }

  /**
   * Tries out what is new in the actions, and sends nothing after a call that is refused. A run
   * sends calls in batches, so there a draw could follow the refusal of its array.
   */
  async tryOut(actions: readonly Action[]): Promise<void> {
    const waiting = [...actions];
    const isNew = (call: Call): boolean => facetsOf(call).some((facet) => !this.tried.has(facet));
    const takeNext = (): Call[] | undefined => {
      for (let action; (action = waiting.shift());) {
        const calls = callsOf([action]);
        if (calls.some(isNew) && this.allows(action)) return calls;
      }
      return undefined;
    };
    for (let calls = takeNext(); calls; calls = takeNext()) {
      const { verdict } = await this.candidate.withContext(this.context, async () => {
        while (calls && (await this.takes(calls, isNew))) calls = takeNext();
        return MATCH;
      });
      if (verdict !== 'match') return;
    }
  }

  private async takes(calls: readonly Call[], isNew: (call: Call) => boolean): Promise<boolean> {
    for (let start = 0; start < calls.length;) {
      const found = calls.findIndex((call, at) => at >= start && isNew(call));
      const batch = calls.slice(start, found < 0 ? undefined : found + 1);
      start += batch.length;
      const { replies, breakdown } = await this.candidate.run(batch);
      for (const [at, call] of batch.entries()) {
        const refusal = at < replies.length ? refusalOf(replies[at]) : breakdown;
        if (refusal?.verdict === 'unsupported' && !isDispensable(call)) {
          this.learn(call, refusal.message ?? '');
          return false;
        }
        for (const facet of facetsOf(call)) this.tried.add(facet);
        // A crash or a hang is left for the run itself to find.
        if (refusal && refusal.verdict !== 'unsupported') return false;
      }
      if (found >= 0 && Object.hasOwn(RANGES, calls[found][0]))
        await this.askForRange(calls[found][0]);
    }
    return true;
  }

  private async askForRange(command: string): Promise<void> {
    const { replies } = await this.candidate.run([ask('getFloatv', [RANGES[command]], 2)]);
    this.largest.set(command, Math.max(1, replies[0]?.outputs[0]?.[1] ?? Infinity));
  }
}

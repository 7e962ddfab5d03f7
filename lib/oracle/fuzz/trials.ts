import type { Candidate } from '../candidate/candidate';
import { FOLLOW_UP, hasExtension } from '../candidate/requests';
import { compareProgram } from '../compare/compare-program';
import type { Tolerance } from '../compare/tolerance';
import type { Outcome } from '../outcome';
import type { Call } from '../program/call';
import { variantOf } from '../program/commands';
import { programOf } from '../program/program';
import { type Action, callsOf } from './move';
import { PLAIN_CONTEXT, type Plan } from './programs';
import { IMAGING_MOVES } from './transfer-moves';

/** A plan as it was run, and what came of it. */
export interface Trial extends Plan {
  readonly outcome: Outcome;
}

/** Runs plans on a candidate, and learns what to leave out of them for it. */
export class Trials {
  /** Commands, or commands with certain constants, that the candidate does not support. */
  readonly unsupported = new Set<string>();
  /** Calls that it takes, but whose effect it cannot show, such as an error without `getError`. */
  private readonly unjudged = new Set<string>();
  private hasImaging?: boolean;

  constructor(
    private readonly candidate: Candidate,
    private readonly tolerance: Required<Tolerance>,
  ) {}

  async run({ context, actions: all }: Plan): Promise<Trial> {
    this.hasImaging ??= await this.askForImaging();
    for (;;) {
      const actions = all.filter((action) => this.isSupported(action));
      const calls = callsOf(actions);
      const outcome = await compareProgram(
        programOf(context, calls),
        this.candidate,
        this.tolerance,
      );
      const refused: Call | undefined = calls[outcome.call?.index ?? -1];
      if (outcome.verdict !== 'unsupported' || !refused) return { context, actions, outcome };
      this.learn(refused, outcome.message ?? '');
    }
  }

  private learn(call: Call, reason: string): void {
    if (reason.startsWith(FOLLOW_UP)) this.unjudged.add(JSON.stringify(call));
    else this.unsupported.add(reason === `no method ${call[0]}` ? call[0] : variantOf(call));
  }

  private isSupported({ move, values }: Action): boolean {
    if (!this.hasImaging && IMAGING_MOVES.includes(move)) return false;
    const isLeftOut = (call: Call): boolean =>
      this.unsupported.has(call[0]) ||
      this.unsupported.has(variantOf(call)) ||
      this.unjudged.has(JSON.stringify(call));
    return !move.calls(values).some(isLeftOut);
  }

  private async askForImaging(): Promise<boolean> {
    const { verdict } = await this.candidate.withContext(PLAIN_CONTEXT, async () => ({
      verdict: (await hasExtension(this.candidate, 'GL_ARB_imaging')) ? 'match' : 'unsupported',
    }));
    return verdict === 'match';
  }
}

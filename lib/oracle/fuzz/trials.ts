import type { Candidate } from '../candidate/candidate';
import { hasExtension } from '../candidate/requests';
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
      const lacksCommand = outcome.message === `no method ${refused[0]}`;
      this.unsupported.add(lacksCommand ? refused[0] : variantOf(refused));
    }
  }

  private isSupported({ move, values }: Action): boolean {
    if (!this.hasImaging && IMAGING_MOVES.includes(move)) return false;
    return !move
      .calls(values)
      .some((call) => this.unsupported.has(call[0]) || this.unsupported.has(variantOf(call)));
  }

  private async askForImaging(): Promise<boolean> {
    const { verdict } = await this.candidate.withContext(PLAIN_CONTEXT, async () => ({
      verdict: (await hasExtension(this.candidate, 'GL_ARB_imaging')) ? 'match' : 'unsupported',
    }));
    return verdict === 'match';
  }
}

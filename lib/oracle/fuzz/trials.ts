import { addedBy } from '../../generated/extensions';
import type { Candidate } from '../candidate/candidate';
import { hasExtension } from '../candidate/requests';
import { claimsOf } from '../claims/claims';
import { compareProgram } from '../compare/compare-program';
import type { Tolerance } from '../compare/tolerance';
import type { Outcome } from '../outcome';
import type { Call, Surface } from '../program/call';
import { lackingFor } from '../program/extensions';
import { programOf } from '../program/program';
import type { Exclusion } from './exclusion';
import { type Action, callsOf } from './move';
import { outlineOf, PLAIN_CONTEXT, type Plan, planOf, type Slot } from './programs';
import { Support } from './support';

/** A plan as it was run, and what came of it. */
export interface Trial extends Plan {
  readonly outcome: Outcome;
}

/** How often a place in a program is drawn anew before it is left empty. */
const MOST_ATTEMPTS = 8;

/** Runs plans on a candidate, and learns what to leave out of them for it. */
export class Trials {
  private readonly supports: Record<Surface['colorMode'], Support>;
  private readonly contexts = new Map<string, boolean>();

  private constructor(
    private readonly candidate: Candidate,
    private readonly tolerance: Required<Tolerance>,
    private readonly exclusion: Exclusion,
  ) {
    const supportOf = (colorMode: Surface['colorMode']): Support =>
      new Support(candidate, { ...PLAIN_CONTEXT, colorMode });
    this.supports = { rgba: supportOf('rgba'), index: supportOf('index') };
  }

  static async start(
    candidate: Candidate,
    tolerance: Required<Tolerance>,
    exclusion: Exclusion,
  ): Promise<Trials> {
    const { verdict } = await candidate.withContext(PLAIN_CONTEXT, async () => ({
      verdict: (await hasExtension(candidate, 'GL_ARB_imaging')) ? 'match' : 'unsupported',
    }));
    if (verdict !== 'match') exclusion.add('imaging');
    const { extensions = [] } = await claimsOf(candidate, PLAIN_CONTEXT);
    for (const names of Object.values(addedBy)) {
      for (const name of names.split(' ')) if (lackingFor(name, extensions)) exclusion.add(name);
    }
    return new Trials(candidate, tolerance, exclusion);
  }

  /** Commands, or commands with certain constants, that the candidate does not support. */
  get unsupported(): string[] {
    return [...this.supports.rgba.unsupported].sort();
  }

  /** The program with this number, made of what the candidate supports. */
  async plan(seed: number, number: number): Promise<Plan> {
    let { context, slots } = outlineOf(seed, number);
    let actions = (await this.has(context)) ? await this.fill(context, slots) : [];
    if (actions.length === 0) {
      [context, slots] = [PLAIN_CONTEXT, outlineOf(seed, number, false).slots];
      actions = await this.fill(context, slots);
    }
    const plan = planOf(context, actions);
    return (await this.has(plan.context)) ? plan : { context, actions };
  }

  async run({ context, actions: all }: Plan): Promise<Trial> {
    const support = this.supports[context.colorMode];
    await support.tryOut(all.filter((action) => this.exclusion.allows(action)));
    for (;;) {
      const actions = all.filter((action) => this.allows(context, action));
      const calls = callsOf(actions);
      const outcome = await compareProgram(
        programOf(context, calls),
        this.candidate,
        this.tolerance,
      );
      const refused: Call | undefined = calls[outcome.call?.index ?? -1];
      if (outcome.verdict !== 'unsupported' || !refused) return { context, actions, outcome };
      support.learn(refused, outcome.message ?? '');
    }
  }

  private allows(context: Surface, action: Action): boolean {
    return this.exclusion.allows(action) && this.supports[context.colorMode].allows(action);
  }

  private async fill(context: Surface, slots: readonly Slot[]): Promise<Action[]> {
    const allowed = (action?: Action): Action | undefined =>
      action && this.allows(context, action) ? action : undefined;
    let actions: (Action | undefined)[] = slots.map(() => undefined);
    for (let attempt = 0; attempt < MOST_ATTEMPTS && actions.includes(undefined); attempt++) {
      actions = actions.map((action, at) => action ?? allowed(slots[at](attempt)));
      await this.supports[context.colorMode].tryOut(
        actions.filter((action) => action !== undefined),
      );
      actions = actions.map(allowed);
    }
    return actions.filter((action) => action !== undefined);
  }

  private async has(context: Surface): Promise<boolean> {
    const key = JSON.stringify(context);
    if (!this.contexts.has(key)) this.contexts.set(key, await this.candidate.supports(context));
    return this.contexts.get(key) as boolean;
  }
}

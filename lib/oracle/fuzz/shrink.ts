import fc from 'fast-check';
import { FILL } from './moves/geometry';
import type { Call } from '../program/call';
import { AREAS, movesIn } from './areas';
import { actionsWithin, callsOf, move } from './move';
import { PLAIN_CONTEXT, type Plan } from './programs';
import type { Trial, Trials } from './trials';

const MOST_TRIES = 400;
/** Each try that hangs costs a whole time limit and a new process. */
const COST_OF_A_HANG = 16;
/** Queries and current values, without which a program is still well defined. */
const NEEDLESS = /^(get|gen|is[A-Z]|(color|secondaryColor|normal|texCoord)\d)/;
/** Other moves make sense only within one of these. */
const FREE_MOVES = new Set(Object.values(AREAS).flatMap(movesIn));

/** Keeps the smallest plan that has the verdict of the first. */
class Shrinker {
  private triesLeft = MOST_TRIES;
  private readonly tried = new Set<string>();

  constructor(
    public best: Trial,
    private readonly trials: Trials,
  ) {}

  async stillFails(change: Partial<Plan>): Promise<boolean> {
    const plan = { ...this.best, ...change };
    const key = JSON.stringify([plan.context, callsOf(plan.actions)]);
    if (this.tried.has(key) || this.triesLeft <= 0) return false;
    const trial = await this.trials.run(plan);
    const fails = trial.outcome.verdict === this.best.outcome.verdict;
    this.triesLeft -= trial.outcome.verdict === 'timed out' ? COST_OF_A_HANG : 1;
    this.tried.add(key);
    if (fails) this.best = trial;
    return fails;
  }

  /** Drops runs of actions, long ones first. */
  async dropActions(): Promise<void> {
    for (let span = this.best.actions.length >> 1; span >= 1; span >>= 1) {
      for (let end = this.best.actions.length; end > 0; end -= span) {
        const start = Math.max(0, end - span);
        await this.stillFails({
          actions: this.best.actions.filter((_, at) => at < start || at >= end),
        });
      }
    }
  }

  /** Puts the actions within an action in its place. */
  async unwrap(): Promise<void> {
    for (const action of this.best.actions) {
      const within = actionsWithin(action).filter(({ move }) => FREE_MOVES.has(move));
      if (within.length === 0) continue;
      await this.stillFails({
        actions: this.best.actions.flatMap((one) => (one === action ? within : [one])),
      });
    }
  }

  /** A fault in the fragment operations does not care which action draws. */
  async fillInstead(): Promise<void> {
    for (const [at, action] of this.best.actions.entries()) {
      const { actions } = this.best;
      if (actions[at] !== action || action.move === FILL.move) continue;
      await this.stillFails({ actions: actions.with(at, FILL) });
    }
  }

  /** What an action does to clean up is not needed after the verdict. */
  async dropTail(): Promise<void> {
    const { actions, outcome } = this.best;
    const calls = callsOf(actions).slice(0, (outcome.call?.index ?? Infinity) + 1);
    const isOpen = (start: string, end: string): boolean =>
      calls.findLast(([name]) => name === start || name === end)?.[0] === start;
    if (isOpen('begin', 'end') || isOpen('newList', 'endList')) return;
    this.triesLeft = 1;
    await this.stillFailsWith(calls);
  }

  /** A command goes with all of its calls, so that values still vary evenly across a polygon. */
  async dropCommands(): Promise<void> {
    for (const command of new Set(callsOf(this.best.actions).map(([name]) => name))) {
      if (!NEEDLESS.test(command)) continue;
      this.triesLeft = 1;
      await this.stillFailsWith(callsOf(this.best.actions).filter(([name]) => name !== command));
    }
  }

  private stillFailsWith(calls: Call[]): Promise<boolean> {
    return this.stillFails({ actions: [{ move: move(0, [], () => calls), values: [] }] });
  }

  /** Has fast-check simplify the values of the actions that are left. */
  async simplifyValues(): Promise<void> {
    const { actions } = this.best;
    const start = actions.map(({ values }) => values);
    const property = fc.asyncProperty(
      fc.tuple(...actions.map(({ move }) => move.values)),
      async (drawn) => {
        if (drawn === start) return false;
        return !(await this.stillFails({
          actions: actions.map(({ move }, at) => ({ move, values: drawn[at] })),
        }));
      },
    );
    await fc.check(property, { examples: [[start]], numRuns: 1 });
  }
}

/** Whole actions go first: fast-check alone would spend its tries on values of needless ones. */
export async function shrink(failure: Trial, trials: Trials): Promise<Trial> {
  const shrinker = new Shrinker(failure, trials);
  for (let before; before !== shrinker.best;) {
    before = shrinker.best;
    await shrinker.dropActions();
    await shrinker.stillFails({ context: PLAIN_CONTEXT });
    await shrinker.unwrap();
    await shrinker.fillInstead();
    await shrinker.simplifyValues();
  }
  await shrinker.dropTail();
  await shrinker.dropCommands();
  return shrinker.best;
}

/** Runs the cases of `osmesa check` on a mutant, in this process, until one fails. */
import { isDeepStrictEqual } from 'node:util';
import { createContext } from '../../lib';
import type { Caller } from '../../lib/oracle/candidate/candidate';
import type { Reply } from '../../lib/oracle/candidate/protocol';
import { runCase } from '../../lib/oracle/check/run-case';
import { isFailure } from '../../lib/oracle/outcome';
import type { Call } from '../../lib/oracle/program/call';
import { resolveConstants } from '../../lib/oracle/program/enums';
import { Executor } from '../../lib/oracle/program/executor';
import { isOutputArray, isResult } from '../../lib/oracle/suite/arguments';
import type { Case } from '../../lib/oracle/suite/case';
import type { Methods, Mutant } from './mutants';

/** The package refuses some arguments with an exception. A mutant must not be caught by that. */
function quietly(methods: Methods): Methods {
  const quiet = Object.entries(methods).map(([name, method]) => [
    name,
    (...values: unknown[]): unknown => {
      try {
        return method(...values);
      } catch {
        return undefined;
      }
    },
  ]);
  return Object.fromEntries(quiet) as Methods;
}

/** Without `methodsOf` it is the package itself. It adds each reply to `replies`. */
function callerOf(replies: Reply[], methodsOf: Mutant['methods'] = () => ({})): Caller {
  let executor: Executor;
  const answer = (call: Call): Reply => {
    try {
      const { result, outputs } = executor.run(resolveConstants(call));
      return { returns: typeof result === 'object' ? null : result, outputs };
    } catch (error) {
      return { outputs: [], error: String(error) };
    }
  };
  return {
    run(calls) {
      const own = calls.map(answer);
      replies.push(...own);
      return Promise.resolve({ replies: own });
    },
    async withContext(surface, work) {
      const context = createContext(surface as Parameters<typeof createContext>[0]);
      const gl = context as unknown as Methods;
      const faulty = quietly(methodsOf(gl));
      const get = (_: Methods, name: string): unknown => faulty[name] ?? gl[name]?.bind(gl);
      executor = new Executor(new Proxy({}, { get }));
      try {
        return await work();
      } finally {
        context.destroy();
      }
    },
  };
}

const STATE_QUERY =
  /^(isEnabled|get(Boolean|Integer|Float|Double)v|get(Light|Material|TexEnv|TexGen|TexParameter|Map)[ifd]v)$/;

function withoutStateQueries(one: Case): Case {
  const isQuery = (call: Case['calls'][number]): boolean =>
    STATE_QUERY.test(call[0]) && call.some((part) => isResult(part) || isOutputArray(part));
  return { ...one, calls: one.calls.filter((call) => !isQuery(call)) };
}

/** These are tried last, to tell which bugs are caught only by their effect on errors. */
export const isErrorCase = (id: string): boolean => id.startsWith('error/');

export interface Fate {
  /** The id of a case that fails on the mutant. */
  readonly catcher?: string;
  /** None does, and yet some reply differs from the package's own. */
  readonly wasSeen?: true;
}

export class Hunter {
  private readonly cases: readonly Case[];
  /** The case that last caught a mutant, which often catches the next one too. */
  private lucky?: Case;

  constructor(
    cases: readonly Case[],
    private readonly ignoresQueries: boolean,
  ) {
    const costOf = ({ id, calls }: Case): number => calls.length + (isErrorCase(id) ? 1e6 : 0);
    this.cases = cases.toSorted((one, other) => costOf(one) - costOf(other));
  }

  async hunt(mutant: Mutant): Promise<Fate> {
    const passed: [Case, Reply[]][] = [];
    for (const one of this.lucky ? [this.lucky, ...this.cases] : this.cases) {
      if (!one.calls.some(mutant.meets)) continue;
      const judged = mutant.fakesQueries || this.ignoresQueries ? withoutStateQueries(one) : one;
      const replies: Reply[] = [];
      const { verdict } = await runCase(callerOf(replies, mutant.methods), judged, {});
      if (isFailure(verdict)) {
        if (mutant.kind === 'error' || !isErrorCase(one.id)) this.lucky = one;
        return { catcher: one.id };
      }
      passed.push([judged, replies]);
    }
    for (const [one, replies] of passed) {
      const sound: Reply[] = [];
      await runCase(callerOf(sound), one, {});
      if (!isDeepStrictEqual(replies, sound)) return { wasSeen: true };
    }
    return {};
  }
}

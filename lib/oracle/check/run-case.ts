import { type ContextOptions, createContext } from '../../index';
import type { Caller } from '../candidate/candidate';
import type { Reply } from '../candidate/protocol';
import { firstMissing, type Request, submit, withPreceding } from '../candidate/requests';
import { claimsOf, lacksAlpha, widened } from '../claims/claims';
import { firstUnclaimed } from '../claims/needs';
import { withoutAlpha } from '../claims/without-alpha';
import { pixelOutputOf } from '../compare/judge-queries';
import type { Tolerance } from '../compare/tolerance';
import { differs, isFailure, type Outcome } from '../outcome';
import { type Argument, type Call, surfaceOf } from '../program/call';
import { resolveConstants } from '../program/enums';
import { Executor } from '../program/executor';
import { printCall } from '../program/print';
import { isGeneratedName, isOutputArray, isRequirement, isResult } from '../suite/arguments';
import type { Call as CaseCall, Case, OutputArray } from '../suite/case';
import { CaseJudge, originOf } from './judge-case';

/** Every case fetches the errors that it earns. */
const NO_ERROR_LEFT: CaseCall = ['getError', { returns: ['NO_ERROR'] }];

/** The call as the candidate gets it, which is without the answers. */
function withoutAnswers([name, ...parameters]: CaseCall, generated: readonly number[]): Call {
  const passed = parameters.flatMap((parameter): Argument[] => {
    if (isResult(parameter)) return [];
    if (isGeneratedName(parameter)) return [generated[parameter.generated]];
    if (!isOutputArray(parameter)) return [parameter];
    return [{ out: parameter.out, length: parameter.expect.length, fill: parameter.fill }];
  });
  return [name, ...passed];
}

/** An implementation that lacks one of these already behaves as the case needs. */
function isDispensable([name, first]: Call): boolean {
  return name === 'flush' || name === 'finish' || (name === 'disable' && first === 'DITHER');
}

function requestOf(original: CaseCall, index: number, caseJudge: CaseJudge): Request {
  const call = withoutAnswers(original, caseJudge.generated);
  const isRequired = original.some(isRequirement);
  const judge = (reply: Reply): Outcome | undefined => {
    const difference = caseJudge.judge(original, call, reply);
    if (!difference || !isRequired) return difference && differs(difference);
    return { verdict: 'unsupported', message: `${printCall(call)} gives less than the case needs` };
  };
  const isOptional = original === NO_ERROR_LEFT || isRequired || isDispensable(call);
  return { call, place: { call, index }, isOptional, judge };
}

/** Calls go in one batch, unless one needs a name from the reply to another. */
function batchesOf(calls: readonly CaseCall[]): CaseCall[][] {
  const batches: CaseCall[][] = [[]];
  for (const call of calls) {
    if (call.some(isGeneratedName)) batches.push([]);
    batches[batches.length - 1].push(call);
  }
  return batches;
}

function runAsWritten(
  candidate: Caller,
  { context, extension, calls }: Case,
  tolerance: Tolerance,
): Promise<Outcome> {
  return candidate.withContext(surfaceOf(context), async () => {
    const missing = extension && (await firstMissing(candidate, extension.split(' ')));
    if (missing)
      return { verdict: 'unsupported', message: `${missing} is not among its extensions` };
    const judge = new CaseJudge(tolerance);
    const made: Request[] = [];
    for (const batch of batchesOf([...calls, NO_ERROR_LEFT])) {
      const requests = batch.map((call, at) => requestOf(call, made.length + at, judge));
      made.push(...requests);
      const outcome = await submit(candidate, requests);
      if (outcome) return withPreceding(outcome, made);
    }
    return { verdict: 'match' };
  });
}

/** The case with the pixels that this package gives when it has no alpha planes. */
function forNoAlpha(one: Case): Case {
  const gl = withoutAlpha(createContext(surfaceOf(one.context) as ContextOptions));
  const executor = new Executor(gl);
  const made: Call[] = [];
  const rewritten = (original: CaseCall): CaseCall => {
    const call = withoutAnswers(original, []);
    const { outputs } = executor.run(resolveConstants(call));
    made.push(call);
    if (!pixelOutputOf(originOf(made))) return original;
    const [name, ...parameters] = original;
    const expecting = (output: OutputArray, values: ArrayLike<number>): OutputArray => {
      const isAllowed = (least: number, at: number): boolean =>
        values[at] >= least - output.tolerance &&
        values[at] <= (output.upTo?.[at] ?? least) + output.tolerance;
      const expect = output.expect.map((least, at) =>
        least === null || isAllowed(least, at) ? least : values[at],
      );
      return { ...output, expect };
    };
    let next = 0;
    return [
      name,
      ...parameters.map((part) => (isOutputArray(part) ? expecting(part, outputs[next++]) : part)),
    ];
  };
  try {
    return { ...one, calls: one.calls.map(rewritten) };
  } finally {
    gl.destroy();
  }
}

/** A case that fails is judged again by the version and the bits that the candidate claims. */
export async function runCase(
  candidate: Caller,
  one: Case,
  tolerance: Tolerance,
): Promise<Outcome> {
  const outcome = await runAsWritten(candidate, one, tolerance);
  if (!isFailure(outcome.verdict) || !outcome.call) return outcome;
  const surface = surfaceOf(one.context);
  const claims = await claimsOf(candidate, surface);
  const made = one.calls.slice(0, outcome.call.index + 1).map((call) => withoutAnswers(call, []));
  const excused = firstUnclaimed(made, surface, claims);
  if (excused) return excused;
  const wider = widened(tolerance, claims);
  const isOfPixels = outcome.difference?.what === 'output' && pixelOutputOf(originOf(made));
  // A framebuffer object has alpha of its own, and its cases leave that of the window open.
  const isOpaque = lacksAlpha(claims) && !one.extension?.includes('framebuffer_object');
  if (!isOfPixels || !(wider || isOpaque)) return outcome;
  return runAsWritten(candidate, isOpaque ? forNoAlpha(one) : one, wider ?? tolerance);
}

import type { Caller } from '../candidate/candidate';
import type { Reply } from '../candidate/protocol';
import { hasExtension, type Request, submit, withPreceding } from '../candidate/requests';
import type { Tolerance } from '../compare/tolerance';
import { differs, type Outcome } from '../outcome';
import { type Argument, type Call, surfaceOf } from '../program/call';
import { printCall } from '../program/print';
import { isGeneratedName, isOutputArray, isResult } from '../suite/arguments';
import type { Call as CaseCall, Case } from '../suite/case';
import { CaseJudge } from './judge-case';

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
  const isRequirement = original.filter(isOutputArray).some((one) => one.isRequirement);
  const judge = (reply: Reply): Outcome | undefined => {
    const difference = caseJudge.judge(original, call, reply);
    if (!difference || !isRequirement) return difference && differs(difference);
    return { verdict: 'unsupported', message: `${printCall(call)} gives less than the case needs` };
  };
  const isOptional = original === NO_ERROR_LEFT || isRequirement || isDispensable(call);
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

export function runCase(
  candidate: Caller,
  { context, extension, calls }: Case,
  tolerance: Tolerance,
): Promise<Outcome> {
  return candidate.withContext(surfaceOf(context), async () => {
    if (extension && !(await hasExtension(candidate, extension))) {
      return { verdict: 'unsupported', message: `${extension} is not among its extensions` };
    }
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

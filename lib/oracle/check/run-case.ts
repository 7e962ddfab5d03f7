import type { Candidate } from '../candidate/candidate';
import type { Reply } from '../candidate/protocol';
import { hasExtension, type Request, submit, withPreceding } from '../candidate/requests';
import { pixelSlack } from '../compare/judge-pixels';
import { pixelOutputOf } from '../compare/judge-queries';
import type { Tolerance } from '../compare/tolerance';
import { findDifference } from '../find-difference';
import { type Difference, differs, type Outcome } from '../outcome';
import { type Argument, type Call, isRecord, surfaceOf } from '../program/call';
import { errorName, numberOf } from '../program/enums';
import { fieldsOf, isIndexFormat } from '../../pixels/types';
import type { Call as CaseCall, Case, OutputArray, Result } from '../suite/case';

/** Every case fetches the errors that it earns. */
const NO_ERROR_LEFT: CaseCall = ['getError', { returns: ['NO_ERROR'] }];

const isExpectation = (value: unknown): value is OutputArray => isRecord(value) && 'out' in value;
const isResult = (value: unknown): value is Result => isRecord(value) && 'returns' in value;

/** The call as the candidate gets it, which is without the answers. */
function withoutAnswers([name, ...parameters]: CaseCall): Call {
  const passed = parameters.flatMap((parameter): Argument[] => {
    if (isResult(parameter)) return [];
    if (!isExpectation(parameter)) return [parameter];
    return [{ out: parameter.out, length: parameter.expect.length, fill: parameter.fill }];
  });
  return [name, ...passed];
}

/** An implementation that lacks one of these already behaves as the case needs. */
function isDispensable([name, first]: Call): boolean {
  return name === 'flush' || name === 'finish' || (name === 'disable' && first === 'DITHER');
}

function judgeResult([name]: Call, { returns }: Result, returned: unknown): Difference | undefined {
  const isNumeric = typeof returned === 'number' || typeof returned === 'boolean';
  if (isNumeric && returns.some((right) => numberOf(right) === Number(returned))) return undefined;
  const isError = name === 'getError';
  const actual =
    isError && typeof returned === 'number' ? errorName(returned) : (returned ?? 'nothing');
  return { what: isError ? 'error' : 'result', expected: returns, actual: [actual as string] };
}

/** What the user's tolerance allows in an array of colours or depths. Fields of bits get none. */
function extraSlack(call: Call, { color = 0, depth = 0 }: Tolerance): number {
  const pixels = pixelOutputOf(call);
  if (!pixels || isIndexFormat(pixels.format) || fieldsOf(pixels.type).length > 0) return 0;
  return pixelSlack(pixels, { color, depth }, 0);
}

function judgeOutput(
  call: Call,
  output: OutputArray,
  actual: ArrayLike<number>,
  tolerance: Tolerance,
): Difference | undefined {
  const slack = Math.max(output.tolerance, extraSlack(call, tolerance));
  const [x, y] = pixelOutputOf(call)?.rectangle ?? [0, 0];
  const full = output.out === 'Uint8Array' && output.image?.channels !== 1 ? 255 : undefined;
  const image = output.image && { ...output.image, x, y, full };
  return findDifference({
    what: 'output',
    expected: [output.expect],
    actual,
    tolerance: () => slack,
    image,
  });
}

function requestOf(original: CaseCall, index: number, tolerance: Tolerance): Request {
  const call = withoutAnswers(original);
  const result = original.find(isResult);
  const judge = ({ returns, outputs }: Reply): Outcome | undefined => {
    let difference = result && judgeResult(call, result, returns);
    for (const [at, output] of original.filter(isExpectation).entries()) {
      difference ??= judgeOutput(call, output, outputs[at], tolerance);
    }
    return difference && differs(difference);
  };
  return { call, place: { call, index }, isOptional: isDispensable(call), judge };
}

export function runCase(
  candidate: Candidate,
  { context, extension, calls }: Case,
  tolerance: Tolerance,
): Promise<Outcome> {
  return candidate.withContext(surfaceOf(context), async () => {
    if (extension && !(await hasExtension(candidate, extension))) {
      return { verdict: 'unsupported', message: `${extension} is not among its extensions` };
    }
    const requests = calls.map((call, index) => requestOf(call, index, tolerance));
    const last = { ...requestOf(NO_ERROR_LEFT, calls.length, tolerance), isOptional: true };
    const outcome = (await submit(candidate, [...requests, last])) ?? { verdict: 'match' };
    return withPreceding(outcome, requests);
  });
}

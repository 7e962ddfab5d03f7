import { fieldsOf, isIndexFormat } from '../../pixels/types';
import type { Reply } from '../candidate/protocol';
import { pixelSlack } from '../compare/judge-pixels';
import { pixelOutputOf } from '../compare/judge-queries';
import type { Tolerance } from '../compare/tolerance';
import { findDifference, markUnwritten } from '../find-difference';
import type { Difference } from '../outcome';
import type { Call } from '../program/call';
import { errorName, numberOf } from '../program/enums';
import { isOutputArray, isResult } from '../suite/arguments';
import type { Call as CaseCall, NamesResult, OutputArray, Result, TextResult } from '../suite/case';

/** The call whose pixels the last of `calls` hands over: itself, unless it empties a pack buffer. */
export function originOf(calls: readonly Call[]): Call {
  const last = calls[calls.length - 1];
  if (last[0] !== 'getBufferSubData' || last[1] !== 'PIXEL_PACK_BUFFER') return last;
  return calls.findLast(([name]) => name !== last[0] && name !== 'end') ?? last;
}

const UNUSED_NAME = 'a name that is not in use';

function judgeValue([name]: Call, { returns }: Result, returned: unknown): Difference | undefined {
  const isNumeric = typeof returned === 'number' || typeof returned === 'boolean';
  if (isNumeric && returns.some((right) => numberOf(right) === Number(returned))) return undefined;
  if (name !== 'getError') return wrongResult(returns, returned);
  const actual = typeof returned === 'number' ? errorName(returned) : returned;
  return { ...wrongResult(returns, actual), what: 'error' };
}

function wrongResult(expected: Difference['expected'], returned: unknown): Difference {
  return { what: 'result', expected, actual: [(returned ?? 'nothing') as string] };
}

function judgeText({ pattern }: TextResult, returned: unknown): Difference | undefined {
  if (typeof returned === 'string' && new RegExp(pattern).test(returned)) return undefined;
  return wrongResult([`a string like /${pattern}/`], returned);
}

/** What the user's tolerance allows in an array of colours or depths. Fields of bits get none. */
function extraSlack(call: Call, { color = 0, depth = 0 }: Tolerance): number {
  const pixels = pixelOutputOf(call);
  if (!pixels || isIndexFormat(pixels.format) || fieldsOf(pixels.type).length > 0) return 0;
  return pixelSlack(pixels, { color, depth }, 0);
}

function judgeElements(
  call: Call,
  output: OutputArray,
  actual: ArrayLike<number>,
  tolerance: Tolerance,
): Difference | undefined {
  const { expect, upTo } = output;
  const slack = Math.max(output.tolerance, extraSlack(call, tolerance));
  const [x, y] = pixelOutputOf(call)?.rectangle ?? [0, 0];
  const full = output.out === 'Uint8Array' && output.image?.channels !== 1 ? 255 : undefined;
  const image = output.image && { ...output.image, x, y, full };
  const expected = upTo ? [expect, upTo] : [expect];
  const raw = findDifference({ what: 'output', expected, actual, tolerance: () => slack, image });
  const found = raw && markUnwritten(raw, output.fill);
  if (!found || !upTo) return found;
  const { pixel, element = 0 } = found;
  const first =
    image && pixel ? ((pixel.y - y) * image.width + pixel.x - x) * image.channels : element;
  const ranges = found.expected.map((least, at) => {
    const most = upTo[first + at] ?? least;
    return most === least ? least : `from ${least} to ${most}`;
  });
  return { ...found, expected: ranges };
}

/** Judges the replies to the calls of one case, in their order. */
export class CaseJudge {
  /** The fresh names that the candidate has handed out. */
  readonly generated: number[] = [];
  private readonly made: Call[] = [];
  private readonly labelled = new Map<string, ArrayLike<number>>();

  constructor(private readonly tolerance: Tolerance) {}

  /** `call` is `original` as the candidate got it. */
  judge(original: CaseCall, call: Call, { returns, outputs }: Reply): Difference | undefined {
    this.made.push(call);
    const result = original.find(isResult);
    let difference = result && this.judgeResult(call, result, returns);
    for (const [at, output] of original.filter(isOutputArray).entries()) {
      difference ??= output.fresh
        ? this.judgeNames(output.fresh, outputs[at])
        : judgeElements(originOf(this.made), output, outputs[at], this.tolerance);
      if (output.agrees) difference ??= this.judgeAgreement(output.agrees, outputs[at]);
    }
    return difference;
  }

  private judgeAgreement(label: string, actual: ArrayLike<number>): Difference | undefined {
    const first = this.labelled.get(label) ?? actual;
    this.labelled.set(label, first);
    return findDifference({ what: 'output', expected: [first], actual, tolerance: () => 0.5 });
  }

  private judgeResult(
    call: Call,
    result: Result | NamesResult | TextResult,
    returned: unknown,
  ): Difference | undefined {
    if ('returns' in result) return judgeValue(call, result, returned);
    if ('pattern' in result) return judgeText(result, returned);
    const names = Array.from({ length: result.count }, (_, at) => Number(returned) + at);
    return this.judgeNames(result.fresh, names) && wrongResult([UNUSED_NAME], returned);
  }

  private judgeNames(taken: readonly number[], names: ArrayLike<number>): Difference | undefined {
    for (const [element, name] of Array.from(names).entries()) {
      if (!(name > 0) || taken.includes(name) || this.generated.includes(name))
        return { what: 'output', element, expected: [UNUSED_NAME], actual: [name] };
      this.generated.push(name);
    }
    return undefined;
  }
}

import type { Reply } from '../candidate/protocol';
import type { Difference } from '../outcome';
import type { NumberArray } from '../program/arrays';
import { type Call, isOutput } from '../program/call';
import { signatureOf } from '../program/commands';
import type { Executed } from '../program/executor';
import { generatesNames, judgeNames } from './judge-names';
import { judgePixels } from './judge-pixels';
import {
  hasOneAnswer,
  judgeResult,
  judgeState,
  otherRoundings,
  pixelOutputOf,
  unroundedQuery,
} from './judge-queries';
import { atAskedWidth } from './reduced-read';
import type { Reference } from './reference';
import type { Source } from './views';

/** Judges what calls return and write to their outputs. */
export class Answers {
  /** Once the candidate has named lists in its own way, which empty ones exist is its own affair. */
  private hasOwnLists = false;

  private hasOwnBufferNames = false;

  constructor(private readonly truth: Reference) {}

  /** If the candidate has named its framebuffers otherwise, only the EXT forms bind the program's names. */
  bindable(call: Call): Call {
    const isStrict = this.hasOwnBufferNames && /^bind(Frame|Render)buffer$/.test(call[0]);
    return isStrict ? [`${call[0]}EXT`, ...call.slice(1)] : call;
  }

  /** The call must not have been made yet. */
  canJudge(call: Call): boolean {
    if (generatesNames(call) || call[0] === 'genLists') return true;
    const isQuery =
      signatureOf(call).returns !== 'void' || /^(get|read(Pixels|Mapped))/.test(call[0]);
    return isQuery && hasOneAnswer(this.truth.gl, call);
  }

  /** `executed` has the true reference first. */
  judge(
    call: Call,
    hasFailed: boolean,
    executed: readonly Executed[],
    reply: Reply,
    { leeway, tolerance: own }: Source,
  ): Difference | undefined {
    const { gl } = this.truth;
    const [name] = call;
    const [{ result }] = executed;
    if (/^gen(Frame|Render)buffers$/.test(name))
      this.hasOwnBufferNames ||= String(executed[0].outputs[0]) !== String(reply.outputs[0]);
    if (generatesNames(call)) return hasFailed ? undefined : judgeNames(gl, call, reply.outputs[0]);
    if (name === 'genLists' && result && reply.returns) {
      this.hasOwnLists ||= result !== reply.returns;
      return undefined;
    }
    if (name === 'isList' && this.hasOwnLists) return undefined;

    const pixels = hasFailed ? undefined : pixelOutputOf(call);
    // A histogram is packed like pixels, but holds counts.
    const tolerance = name === 'getHistogram' ? { ...own, color: 0 } : own;
    let difference = judgeResult(result, reply.returns);
    for (const [at, actual] of reply.outputs.entries()) {
      const expected = executed.map(({ outputs }) => outputs[at]);
      if (!pixels) {
        difference ??= this.judgeValues(call, hasFailed, expected, actual);
        continue;
      }
      const against = (allowed: readonly NumberArray[]): Difference | undefined =>
        judgePixels(gl, pixels, { expected: allowed, actual }, tolerance, leeway);
      const found = against(expected);
      const spread = found && atAskedWidth(gl, pixels, expected, call.find(isOutput)?.fill);
      if (!spread || against(spread)) difference ??= found;
    }
    return difference;
  }

  private judgeValues(
    call: Call,
    hasFailed: boolean,
    expected: readonly NumberArray[],
    actual: NumberArray,
  ): Difference | undefined {
    const difference = judgeState(call, expected, actual);
    const unrounded = difference && !hasFailed && unroundedQuery(call);
    if (!unrounded) return difference;
    const [reals] = this.truth.run(unrounded).outputs;
    return judgeState(call, [...expected, otherRoundings(expected[0], reals)], actual);
  }
}

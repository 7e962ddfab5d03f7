import type { Scene } from '../../index';
import { compareProgram } from '../compare/compare-program';
import { type CompareOptions, withSource } from '../compare/source';
import { isFailure, type Outcome } from '../outcome';
import { surfaceOf } from '../program/call';
import { type Program, programOf } from '../program/program';
import { type Reproduction, reproductionOf } from '../reproduction/reproduction';
import { cutAfter, type Draft, type Line } from './draft';
import { type Judge, Shrinker } from './shrinker';

export interface Shrunk {
  /** What came of the whole program. */
  readonly original: Outcome;
  /** The short program, if the whole one failed. */
  readonly failure?: Outcome & Reproduction;
}

/** Marks an error of the reference as one that the cutting has caused. */
class Rejection extends Error {}

/** A failure with no call to blame, as in `destroy`, needs the whole program. */
function draftOf(program: Program, { call: blamed }: Outcome): Draft {
  const last = blamed?.index ?? Infinity;
  const lines: Line[] = [];
  for (const { call } of program.steps()) {
    if (lines.length > last) break;
    lines.push({ call, isSuspect: lines.length === last });
  }
  return { context: surfaceOf(program.context), lines: cutAfter(lines, last) };
}

/** Compares a scene, trace or capture, and cuts one that fails down to the calls that show it. */
export async function shrink<Input = undefined>(
  source: Scene<Input> | string,
  options: CompareOptions<Input>,
  onProgress?: (calls: number, firstCalls: number) => void,
): Promise<Shrunk> {
  return withSource(source, options, async (program, candidate, tolerance) => {
    const original = await compareProgram(program, candidate, tolerance);
    if (!isFailure(original.verdict)) return { original };
    const first = draftOf(program, original);
    const judge: Judge = async ({ context, lines }) => {
      onProgress?.(shrinker.best.lines.length, first.lines.length);
      const calls = lines.map(({ call }) => call);
      const draft = { ...programOf(context, calls), blame: (): Error => new Rejection() };
      try {
        return await compareProgram(draft, candidate, tolerance);
      } catch (error) {
        if (error instanceof Rejection) return undefined;
        throw error;
      }
    };
    const shrinker = new Shrinker(first, original, judge);
    await shrinker.run();
    const { best, outcome } = shrinker;
    const calls = best.lines.map(({ call }) => call);
    return { original, failure: { ...outcome, ...reproductionOf(best.context, calls, outcome) } };
  });
}

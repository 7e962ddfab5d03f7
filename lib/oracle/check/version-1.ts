import {
  isGeneratedName,
  isInputArray,
  isOutputArray,
  isRequirement,
  isResult,
} from '../suite/arguments';
import type { Argument, Call, Case } from '../suite/case';

const READS = ['readArray', 'readMapped'];
const WRITES = ['writeArray', 'writeMapped'];

/** A call that is made only for a check that version 1 cannot state. */
function isMute([name, ...parameters]: Call): boolean {
  return READS.includes(name) || parameters.some(isRequirement);
}

function needsVersion2([name, ...parameters]: Call): boolean {
  return (
    WRITES.includes(name) || parameters.some((one) => Array.isArray(one) || isGeneratedName(one))
  );
}

function weakened(argument: Argument): Argument[] {
  if (isInputArray(argument)) return [{ array: argument.array, data: argument.data }];
  if (isResult(argument)) return 'returns' in argument ? [argument] : [];
  if (!isOutputArray(argument)) return [argument];
  const { out, fill, tolerance, image, upTo } = argument;
  const expect = argument.expect.map((value, at) =>
    typeof upTo?.[at] === 'number' ? null : value,
  );
  return [{ out, fill, expect, tolerance, ...(image && { image }) }];
}

/**
 * The cases as version 1 of the format can state them. Checks that it has no words for are left
 * out, and so are the cases whose calls it cannot make.
 */
export function inVersion1(cases: readonly Case[]): Case[] {
  return cases
    .filter(({ context, calls }) => !context.samples && !calls.some(needsVersion2))
    .map((one) => ({
      ...one,
      calls: one.calls
        .filter((call) => !isMute(call))
        .map(([name, ...parameters]): Call => [name, ...parameters.flatMap(weakened)]),
    }));
}

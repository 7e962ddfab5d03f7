import { rmSync } from 'node:fs';
import type { Scene } from '../index';
import { compare } from '../oracle/compare/compare';
import type { CompareOptions } from '../oracle/compare/source';
import { describeOutcome } from '../oracle/report/text';
import {
  imagePath,
  type MatcherContext,
  type MatcherResult,
  nameOfNextImage,
  saveDifference,
} from './matcher';

export async function toMatchReference(
  this: MatcherContext,
  candidate: string,
  source: Scene<unknown> | string,
  options: Omit<CompareOptions<unknown>, 'candidate'> = {},
): Promise<MatcherResult> {
  const path = imagePath(this, `${nameOfNextImage(this, 'reference')}.reference.diff.png`);
  const outcome = await compare(source, { ...options, candidate });
  rmSync(path, { force: true });
  if (outcome.verdict === 'match')
    return { pass: true, message: () => `${candidate} matches the reference` };

  const lines = [`${candidate} does not match the reference`, describeOutcome(outcome)];
  const pictures = outcome.difference?.pictures;
  if (pictures && !this.isNot) lines.push(saveDifference(path, pictures));
  // A candidate that could not be judged fails with `.not` too.
  const pass = outcome.verdict === 'unsupported' && this.isNot === true;
  return { pass, message: () => lines.join('\n') };
}

import { outOfRange, wrongType } from '../../errors';
import { fits } from '../patterns';
import { builtInDrafts } from '../suite';
import type { Draft } from '../suite/case';

/** A pattern is the start of a case's id, and `*` in it stands for any text. */
export interface Selection {
  /** Takes only the cases that fit one of these patterns. */
  readonly filter?: readonly string[];
  /** Leaves out the cases that fit one of these patterns. */
  readonly exclude?: readonly string[];
}

/** A pattern that fits nothing is refused, or a misspelt one would make CI pass on no cases. */
function fitting(cases: readonly Draft[], option: string, patterns: readonly string[]): Set<Draft> {
  if (!Array.isArray(patterns) || patterns.some((pattern) => typeof pattern !== 'string')) {
    throw wrongType('check', option, 'a list of strings', patterns);
  }
  const found = patterns.flatMap((pattern) => {
    const matches = cases.filter(({ id }) => fits(id, pattern));
    if (matches.length > 0) return matches;
    const areas = new Set(cases.map(({ id }) => id.split('/')[0]));
    throw outOfRange(
      'check',
      option,
      `the start of a case's id (${[...areas].join(', ')})`,
      pattern,
    );
  });
  return new Set(found);
}

export function selectCases({ filter = [''], exclude = [] }: Selection = {}): Draft[] {
  const all = builtInDrafts();
  const [taken, left] = [fitting(all, 'filter', filter), fitting(all, 'exclude', exclude)];
  const cases = all.filter((one) => taken.has(one) && !left.has(one));
  if (cases.length > 0) return cases;
  throw outOfRange('check', 'the number of cases that filter and exclude leave', 'at least 1', 0);
}

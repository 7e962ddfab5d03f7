import type { RatedResult } from '../check/baseline';
import type { Cause } from '../check/causes';
import { groupBy } from '../group-by';
import { countVerdicts, VERDICTS } from '../outcome';

/** What every form of the report is made from. */
export interface Report {
  readonly candidate: string;
  readonly results: readonly RatedResult[];
  readonly causes?: readonly Cause[];
}

/** Results that are reported as one. The first stands for them all. */
export interface Entry {
  readonly suspect?: string;
  readonly results: readonly RatedResult[];
}

/** The results that `isShown` takes, cause by cause. Those of no cause stand by their clauses. */
export function entriesOf(
  { results, causes = [] }: Report,
  isShown: (result: RatedResult) => boolean,
): Entry[] {
  const shown = new Map(results.filter(isShown).map((result) => [result.id, result]));
  const explained = new Set(causes.flatMap(({ cases }) => cases));
  return [
    ...causes.map(({ suspect, cases }) => ({
      suspect,
      results: cases.flatMap((id) => shown.get(id) ?? []),
    })),
    ...byClause([...shown.values()].filter(({ id }) => !explained.has(id))).map((own) => ({
      results: own,
    })),
  ].filter((entry) => entry.results.length > 0);
}

export const areaOf = ({ id }: RatedResult): string => id.split('/')[0];

export function byClause(results: readonly RatedResult[]): RatedResult[][] {
  return groupBy(results, ({ clause }) => clause.id);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as `12 cases: 10 match, 2 differs`. */
export function tally(results: readonly RatedResult[]): string {
  const counts = countVerdicts(results);
  const parts = VERDICTS.filter((verdict) => counts[verdict] > 0).map((verdict) => {
    const word = verdict === 'differs' && counts[verdict] > 1 ? 'differ' : verdict;
    return `${counts[verdict]} ${word}`;
  });
  return `${counted(results.length, 'case')}: ${parts.join(', ')}`;
}

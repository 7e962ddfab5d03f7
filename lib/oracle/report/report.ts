import type { RatedResult } from '../check/baseline';
import { countVerdicts, VERDICTS } from '../outcome';

/** What every form of the report is made from. */
export interface Report {
  readonly candidate: string;
  readonly results: readonly RatedResult[];
}

export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return [...groups.values()];
}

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

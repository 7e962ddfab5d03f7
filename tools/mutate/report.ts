import { type Fate, isErrorCase } from './hunt';
import { KINDS, type Mutant } from './mutants';
import { type Reason, REASONS } from './survivors';

const LEAST_SHARE = 0.99;

interface Result extends Mutant, Fate {
  readonly reason?: Reason;
}

/** A reason cannot make unobservable what was seen to differ. */
function standingOf({ catcher, wasSeen, reason }: Result): 'caught' | 'missed' | 'unobservable' {
  if (catcher) return 'caught';
  return !wasSeen && reason?.isObservable === false ? 'unobservable' : 'missed';
}

function tally(results: readonly Result[]): Record<string, number> {
  const counts = { mutants: results.length, unobservable: 0, caught: 0, missed: 0 };
  for (const result of results) counts[standingOf(result)]++;
  return counts;
}

/** Prints the survivors and the figures, and returns whether they are good enough. */
export function report(mutants: readonly Mutant[], fates: ReadonlyMap<string, Fate>): boolean {
  const results = mutants.map((mutant): Result => ({
    ...mutant,
    ...fates.get(mutant.id),
    reason: REASONS.find((reason) => reason.mutants.test(mutant.id)),
  }));
  const survivors = results.filter(({ catcher }) => !catcher);
  for (const reason of [...REASONS, undefined]) {
    const lines = survivors
      .filter((one) => one.reason === reason)
      .map((one) => `  ${one.id} (${standingOf(one)})`);
    if (lines.length > 0)
      console.log([reason?.why ?? 'No reason is known.', ...lines, ''].join('\n'));
  }
  const rows = KINDS.map((kind) => [kind, tally(results.filter((one) => one.kind === kind))]);
  const { caught, missed } = tally(results);
  console.table({ ...Object.fromEntries(rows), all: tally(results) });
  const percent = (whole: number): string => `${((100 * caught) / whole).toFixed(2)}%`;
  console.log(
    `Caught ${percent(caught + missed)} of the observable mutants, and ${percent(results.length)} of all.`,
  );
  const byErrors = results.filter(
    ({ kind, catcher = '' }) => kind !== 'error' && isErrorCase(catcher),
  );
  console.log(`${byErrors.length} that are not about errors were caught only by an error case.`);
  return caught >= LEAST_SHARE * (caught + missed) && survivors.every(({ reason }) => reason);
}

import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { builtInCases } from '../../lib/oracle/suite';
import { Hunter, isErrorCase } from './hunt';
import { allMutants, KINDS, type Mutant } from './mutants';
import { REASONS } from './survivors';

const USAGE = `Usage: npm run mutate -- [options]

Runs the suite of \`osmesa check\` on thousands of copies of this package, each with one bug, and
lists those that pass. Exits with 1 if fewer than 99% of the observable bugs are caught, or if one
survives that tools/mutate/survivors.ts gives no reason for.

  --only REGEX    only the mutants whose names match
  --every N       only every Nth mutant
  --no-queries    judge no query of state, to see what drawing alone catches
  --jobs N        processes to run at once (default: one a core)`;

const LEAST_SHARE = 0.99;

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: '' },
    every: { type: 'string', default: '1' },
    'no-queries': { type: 'boolean', default: false },
    jobs: { type: 'string', default: String(availableParallelism()) },
    help: { type: 'boolean' },
  },
});

function count(name: 'every' | 'jobs'): number {
  if (!/^[1-9]\d*$/.test(values[name]))
    throw new Error(`--${name} must be a whole number, not ${values[name]}`);
  return Number(values[name]);
}

function chosenMutants(): Mutant[] {
  const [pattern, step] = [new RegExp(values.only), count('every')];
  const mutants = allMutants().filter(({ id }, at) => pattern.test(id) && at % step === 0);
  if (mutants.length === 0) throw new Error(`no mutant matches ${values.only}`);
  return mutants;
}

/** The id of each mutant, and of the case that caught it. */
type Catches = [mutant: string, catcher: string][];

/** A job is given runs of mutants, and answers each with those that were caught. */
function serve(): void {
  const mutants = chosenMutants();
  const hunter = new Hunter(builtInCases(), values['no-queries']);
  const answer = async ([from, to]: number[]): Promise<void> => {
    const catches: Catches = [];
    for (const mutant of mutants.slice(from, to)) {
      const catcher = await hunter.hunt(mutant);
      if (catcher) catches.push([mutant.id, catcher]);
    }
    process.send?.(catches);
  };
  process.on('message', (run: number[]) => void answer(run));
}

async function huntAll(total: number): Promise<Map<string, string>> {
  const RUN = 50;
  const catchers = new Map<string, string>();
  let next = 0;
  const work = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const job = fork(__filename, process.argv.slice(2));
      const give = (): unknown =>
        next < total ? job.send([next, (next += RUN)]) : job.disconnect();
      job.on('message', (catches: Catches) => {
        for (const [mutant, catcher] of catches) catchers.set(mutant, catcher);
        give();
      });
      job.on('exit', (code, signal) =>
        code === 0 ? resolve() : reject(new Error(`a job ended with ${signal ?? code}`)),
      );
      give();
    });
  await Promise.all(Array.from({ length: count('jobs') }, work));
  return catchers;
}

function report(mutants: readonly Mutant[], catchers: ReadonlyMap<string, string>): boolean {
  const reasonOf = ({ id }: Mutant): (typeof REASONS)[number] | undefined =>
    !catchers.has(id) ? REASONS.find((reason) => reason.mutants.test(id)) : undefined;
  const alive = mutants.filter(({ id }) => !catchers.has(id));
  for (const reason of [...REASONS, undefined]) {
    const own = alive.filter((mutant) => reasonOf(mutant) === reason);
    const title = reason
      ? `${reason.isObservable ? 'Missed' : 'Not observable'}: ${reason.why}`
      : 'Missed, for no known reason.';
    if (own.length > 0) console.log([title, ...own.map(({ id }) => `  ${id}`), ''].join('\n'));
  }
  const row = (own: readonly Mutant[]): Record<string, number> => {
    const caught = own.filter(({ id }) => catchers.has(id)).length;
    const unobservable = own.filter((mutant) => reasonOf(mutant)?.isObservable === false).length;
    return {
      mutants: own.length,
      unobservable,
      caught,
      missed: own.length - unobservable - caught,
    };
  };
  const rows = KINDS.map((kind) => [kind, row(mutants.filter((mutant) => mutant.kind === kind))]);
  const { caught, missed } = row(mutants);
  console.table({ ...Object.fromEntries(rows), all: row(mutants) });
  const percent = (whole: number): string => `${((100 * caught) / whole).toFixed(2)}%`;
  console.log(
    `Caught ${percent(caught + missed)} of the observable mutants, and ${percent(mutants.length)} of all.`,
  );
  const byErrors = mutants.filter(
    ({ id, kind }) => kind !== 'error' && isErrorCase(catchers.get(id) ?? ''),
  );
  console.log(
    `${byErrors.length} of those that are not about errors were caught only by an error case.`,
  );
  return caught >= LEAST_SHARE * (caught + missed) && alive.every(reasonOf);
}

async function main(): Promise<void> {
  if (values.help) return console.log(USAGE);
  if (process.send && process.env.MUTATE_JOB) return serve();
  process.env.MUTATE_JOB = '1';
  const mutants = chosenMutants();
  if (!report(mutants, await huntAll(mutants.length))) process.exitCode = 1;
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(2);
});

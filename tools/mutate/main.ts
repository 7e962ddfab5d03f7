import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { builtInCases } from '../../lib/oracle/suite';
import { type Fate, Hunter } from './hunt';
import { allMutants, type Mutant } from './mutants';
import { report } from './report';

const USAGE = `Usage: npm run mutate -- [options]

Runs the suite of \`osmesa check\` on thousands of copies of this package, each with one bug, and
lists those that pass. Exits with 1 if fewer than 99% of the observable bugs are caught, or if one
survives that tools/mutate/survivors.ts gives no reason for.

  --only REGEX    only the mutants whose names match
  --every N       only every Nth mutant
  --no-queries    judge no query of state, to see what drawing alone catches
  --jobs N        processes to run at once (default: one a core)`;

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

type Fates = [mutant: string, Fate][];

/** A job is given runs of mutants, and answers each with their fates. */
function serve(): void {
  const mutants = chosenMutants();
  const hunter = new Hunter(builtInCases(), values['no-queries']);
  const answer = async ([from, to]: number[]): Promise<void> => {
    const fates: Fates = [];
    for (const mutant of mutants.slice(from, to))
      fates.push([mutant.id, await hunter.hunt(mutant)]);
    process.send?.(fates);
  };
  process.on('message', (run: number[]) => void answer(run));
}

async function huntAll(total: number): Promise<Map<string, Fate>> {
  const RUN = 50;
  const fates = new Map<string, Fate>();
  let next = 0;
  const work = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const job = fork(__filename, process.argv.slice(2));
      const give = (): unknown =>
        next < total ? job.send([next, (next += RUN)]) : job.disconnect();
      job.on('message', (run: Fates) => {
        for (const [mutant, fate] of run) fates.set(mutant, fate);
        give();
      });
      job.on('exit', (code, signal) =>
        code === 0 ? resolve() : reject(new Error(`a job ended with ${signal ?? code}`)),
      );
      give();
    });
  await Promise.all(Array.from({ length: count('jobs') }, work));
  return fates;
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

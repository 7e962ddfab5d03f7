import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { signatures } from '../../lib/generated/signatures';
import { generateProgram, type Program } from './program';
import { shrink } from './shrink';
import { OUT, prepare, Runner, type Outcome } from './subject';
import { generateWebglProgram, webglMethods } from './webgl/program';

const USAGE = `Usage: npm run fuzz -- [options]

Calls every command with ill-formed arguments, on the ASan and UBSan build, and shrinks each
crash, hang, uncoded exception or uninitialised result. Exits with 1 if it finds any.

  --webgl          call the methods of WebGL in place of OpenGL's
  --seed N         which programs to make (default 1)
  --programs N     how many to run (default 200)
  --seconds N      run for this long instead
  --skip REGEX     leave out the calls that match, to get past a known fault
  --replay FILE    run the programs in FILE, which blank lines separate
  --backend NAME   replay on this backend; may be repeated (default: osmesa and egl)
  --time-limit N   processor seconds after which a program counts as hung (default 20)
  --no-sanitizer   use the ordinary build`;

/** Shrinking a hang waits out the time limit at every step, so it uses this share of it. */
const SHRINKING_SHARE = 0.2;

function count(name: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`--${name} must be a whole number, not ${text}`);
  return Number(text);
}

function report(title: string, program: Program, { fault, output }: Outcome): void {
  const excerpt = output.slice(0, 4000).split('\n').slice(0, 16).join('\n');
  console.log(`\n// ${title}: ${fault}\n${program.join('\n')}\n\n${excerpt}`);
}

async function replay(runner: Runner, file: string, backends: string[]): Promise<number> {
  const programs = readFileSync(file, 'utf8').trim().split('\n\n');
  let faults = 0;
  // A program that names no backend runs on each.
  const onEach = (text: string): string[] =>
    text.includes('backend')
      ? [text]
      : backends.map((name) => text.replaceAll('open({', `open({ backend: '${name}',`));
  for (const program of programs.flatMap(onEach).map((text) => text.split('\n'))) {
    const outcome = await runner.run(program);
    if (outcome.fault) report(`fault ${++faults}`, program, outcome);
  }
  console.log(`${programs.length} programs replayed, ${faults} faults`);
  return faults;
}

interface Campaign {
  seed: number;
  webgl?: boolean;
  skip?: RegExp;
  goesOn(programs: number): boolean;
}

async function fuzz(runner: Runner, { seed, webgl, skip, goesOn }: Campaign): Promise<number> {
  const methods = webgl ? webglMethods : signatures.map(({ name }) => name);
  const generate = webgl ? generateWebglProgram : generateProgram;
  const unreached = new Set<string>(methods);
  const known = new Set<string>();
  let [programs, lines, accepted, faults] = [0, 0, 0, 0];
  for (; goesOn(programs); programs++) {
    const program = generate(seed, programs).filter((line, i) => !i || !skip?.test(line));
    const outcome = await runner.run(program);
    lines += program.length;
    accepted += outcome.accepted.length;
    for (const i of outcome.accepted) unreached.delete(/^gl\.(\w+)/.exec(program[i])?.[1] ?? '');
    const { fault } = outcome;
    if (!fault) continue;
    faults++;
    if (known.has(fault)) continue;
    // Only a sanitizer's headline says that two faults are the same.
    if (/SUMMARY|runtime error/.test(fault)) known.add(fault);
    const failsAgain = async (candidate: Program): Promise<boolean> =>
      (await runner.run(candidate, SHRINKING_SHARE)).fault === fault;
    console.error(`Program ${programs}: ${fault}`);
    // Shrinking a fault that does not come again would try every line in vain.
    const shrunk = (await failsAgain(program)) ? await shrink(program, failsAgain) : program;
    writeFileSync(join(OUT, `${seed}-${programs}.txt`), `${shrunk.join('\n')}\n`);
    report(`seed ${seed}, program ${programs}`, shrunk, outcome);
  }
  const reached = `${methods.length - unreached.size} of ${methods.length} commands`;
  console.log(`Seed ${seed}: ${programs} programs, ${lines} lines, ${faults} faults.`);
  console.log(`${accepted} lines and ${reached} got past the argument checks.`);
  return faults;
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      seed: { type: 'string', default: '1' },
      programs: { type: 'string', default: '200' },
      seconds: { type: 'string' },
      skip: { type: 'string' },
      replay: { type: 'string' },
      backend: { type: 'string', multiple: true, default: ['osmesa', 'egl'] },
      'time-limit': { type: 'string', default: '20' },
      'no-sanitizer': { type: 'boolean' },
      webgl: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const [seed, programs] = [count('seed', values.seed), count('programs', values.programs)];
  const seconds = values.seconds && count('seconds', values.seconds);
  const skip = values.skip ? new RegExp(values.skip) : undefined;
  const timeLimit = count('time-limit', values['time-limit']);
  const runner = new Runner(prepare(!values['no-sanitizer']), timeLimit);
  const { webgl } = values;
  const start = performance.now();
  const goesOn = (done: number): boolean =>
    seconds ? performance.now() - start < seconds * 1000 : done < programs;
  try {
    const faults = values.replay
      ? await replay(runner, values.replay, values.backend)
      : await fuzz(runner, { seed, webgl, skip, goesOn });
    if (faults > 0) process.exitCode = 1;
  } finally {
    runner.close();
  }
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 2;
});

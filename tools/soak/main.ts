// Shows whether memory stays level under long use: npm run soak [-- WORKLOAD [BACKEND]]
import { spawnSync } from 'node:child_process';
import { workloads, type Backend } from './workloads';

const BACKENDS: Backend[] = ['osmesa', 'egl'];
const MOST_GROWTH_MB = 20;
const HEADINGS = [
  'workload',
  'backend',
  'rounds',
  'warm MB',
  'growth',
  'peak',
  'failed',
  'seconds',
];

function printRow(cells: (string | number)[]): void {
  console.log(cells.map((cell) => String(cell).padStart(9)).join(''));
}

async function soak(name: string, backend: Backend): Promise<boolean> {
  const { rounds, run } = workloads[name];
  const { samples, failures, seconds } = await run(backend, rounds);
  const [warm] = samples;
  const growth = samples[samples.length - 1] - warm;
  const peak = Math.max(...samples) - warm;
  const level = growth < MOST_GROWTH_MB && failures === 0;
  const megabytes = [warm, growth, peak].map((value) => value.toFixed(1));
  printRow([
    name,
    backend,
    rounds,
    ...megabytes,
    failures,
    seconds.toFixed(0),
    level ? 'ok' : 'FAILED',
  ]);
  return level;
}

/** A process for each, so that memory freed by one cannot hide the growth of the next. */
function soakEach(names: string[]): boolean {
  printRow(HEADINGS);
  const statuses = names.flatMap((name) =>
    BACKENDS.map((backend) => {
      const words = [...process.execArgv, __filename, name, backend];
      return spawnSync(process.execPath, words, { stdio: 'inherit' }).status;
    }),
  );
  return statuses.every((status) => status === 0);
}

async function main(name?: string, backend?: string): Promise<boolean> {
  const names = Object.keys(workloads);
  if (name && !names.includes(name)) throw new Error(`The workloads are ${names.join(', ')}`);
  return name && backend ? soak(name, backend as Backend) : soakEach(name ? [name] : names);
}

void main(...process.argv.slice(2)).then((level) => (process.exitCode = level ? 0 : 1));

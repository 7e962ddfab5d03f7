import { readFileSync } from 'node:fs';

export interface Measurement {
  /** Resident memory in MB: when the warm-up ended, then at even steps to the end. */
  samples: number[];
  failures: number;
  seconds: number;
}

const STEPS = 20;

/** The resident memory of a process and its descendants, in MB. */
export function residentMegabytes(pid: number): number {
  const [, kibibytes] = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8')) ?? [];
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  const own = (Number(kibibytes) * 1024) / 1e6;
  return children.map(Number).reduce((sum, child) => sum + residentMegabytes(child), own);
}

/**
 * Warms up with a fifth as many rounds again, then samples process `pid` through `rounds` of work.
 * `run` does the given number of rounds, and says how many of them failed.
 */
export async function measure(
  pid: number,
  rounds: number,
  run: (rounds: number) => Promise<number>,
): Promise<Measurement> {
  let failures = await run(Math.ceil(rounds / 5));
  const samples = [residentMegabytes(pid)];
  const start = performance.now();
  for (let step = 0; step < STEPS; step++) {
    failures += await run(Math.ceil(rounds / STEPS));
    samples.push(residentMegabytes(pid));
  }
  return { samples, failures, seconds: (performance.now() - start) / 1000 };
}

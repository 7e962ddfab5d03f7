import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Backend } from '../side';

const SAMPLE_MS = 30;
const [workload, backend, width, height, folder, output] = process.argv.slice(2);

/** The command line that tools/bench/side.ts describes. */
export const request = {
  workload,
  backend: backend as Backend,
  width: Number(width),
  height: Number(height),
  vertices: (): Float32Array => new Float32Array(readFileSync(join(folder, 'vertices')).buffer),
  picture: (): Uint8Array => readFileSync(join(folder, 'picture')),
};

export interface Work {
  /** Puts the buffers in their starting state. */
  reset?(): void;
  /** The timed part, which ends with a read. */
  run(): void;
  pixels(): NodeJS.ArrayBufferView;
}

function sample(work: Work): number {
  const start = performance.now();
  let runs = 0;
  do {
    work.run();
    runs++;
  } while (performance.now() - start < SAMPLE_MS);
  return (performance.now() - start) / runs;
}

export function serve(work: Work): void {
  work.reset?.();
  process.stdin.on('data', () => console.log(`= ${sample(work)}`));
  process.stdin.on('end', () => {
    work.reset?.();
    work.run();
    writeFileSync(output, work.pixels());
  });
}

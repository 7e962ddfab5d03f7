import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { inputFolder, OUT, type Size } from './inputs';

export type Backend = 'osmesa' | 'egl';

/** One contestant in a row. */
export interface Side {
  name: string;
  /** Milliseconds for one run of the work. */
  sample(): Promise<number>;
  /** Ends the side, and gives the pixels of one run if it makes any. */
  finish(): Promise<Uint8Array | undefined>;
}

export interface Program {
  name: string;
  command: readonly string[];
  env?: NodeJS.ProcessEnv;
}

/**
 * Starts `COMMAND WORKLOAD BACKEND WIDTH HEIGHT INPUT-FOLDER OUTPUT-FILE`. For each line that it
 * reads, the program prints `= NUMBER`; at the end of its input it writes its pixels and exits.
 */
export function startProgram(program: Program, work: string, backend: Backend, size: Size): Side {
  const output = join(OUT, `pixels-${randomUUID()}`);
  const [file, ...lead] = program.command;
  const rest = [work, backend, size.width, size.height, inputFolder(size), output].map(String);
  const child = spawn(file, [...lead, ...rest], {
    env: { ...process.env, ...program.env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const failure = (): Error => new Error(`${program.name} failed in ${work} on ${backend}`);
  // A side that has died is reported when its answer is missing.
  child.stdin.on('error', () => undefined);
  return {
    name: program.name,
    async sample() {
      child.stdin.write('\n');
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value.startsWith('= ')) return Number(line.value.slice(2));
        console.error(line.value);
      }
      throw failure();
    },
    async finish() {
      child.stdin.end();
      if ((await closed) !== 0) throw failure();
      if (!existsSync(output)) return undefined;
      const pixels = readFileSync(output);
      rmSync(output);
      return pixels;
    },
  };
}

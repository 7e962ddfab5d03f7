// Runs one piglit program.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { PIGLIT_DIR } from './profile';

const MOST_OUTPUT = 2 ** 25;

export interface Execution {
  /** Standard output, then standard error. */
  output: string;
  /** What ended it, unless that was an exit with code 0. */
  mishap?: string;
}

export interface Surroundings {
  env: NodeJS.ProcessEnv;
  /** Some tests write files. */
  cwd: string;
  seconds: number;
}

export function execute(
  [program, ...args]: string[],
  { env, cwd, seconds }: Surroundings,
): Promise<Execution> {
  const options = {
    env: { ...process.env, PIGLIT_SOURCE_DIR: PIGLIT_DIR, ...env },
    cwd,
    timeout: 1000 * seconds,
    killSignal: 'SIGKILL',
    maxBuffer: MOST_OUTPUT,
  } as const;
  return new Promise((resolve) => {
    execFile(join(PIGLIT_DIR, 'bin', program), [...args, '-auto'], options, (error, out, err) => {
      const output = `${out}\n${err}`;
      if (!error) resolve({ output });
      else if (typeof error.code === 'number')
        resolve({ output, mishap: `exit code ${error.code}` });
      else if (error.code === 'ENOENT') resolve({ output, mishap: `piglit has no ${program}` });
      else if (error.code) resolve({ output, mishap: error.message });
      else if (error.killed) resolve({ output, mishap: `still running after ${seconds} s` });
      else resolve({ output, mishap: `ended by ${error.signal}` });
    });
  });
}

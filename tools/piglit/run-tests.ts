// Runs tests on a target, several at a time.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, type Execution } from './execute';
import type { Profile } from './profile';
import type { Target } from './targets';
import type { Test } from './tests';

export interface Settings {
  profile: Profile;
  /** A scratch folder. */
  folder: string;
  seconds: number;
  /** Whether sampled tests run in full. */
  slow: boolean;
  /** Where to keep the output of each test. */
  logs?: string;
}

async function runTest(test: Test, target: Target, settings: Settings): Promise<Execution> {
  const { profile, folder, seconds, slow } = settings;
  const entry = profile.get(test.name);
  if (!entry) return { output: '', mishap: 'not in the profile of this piglit' };
  const command = [...entry.command];
  if (test.sampled && !slow) command.push('--quick');
  if (entry.prefersFbo && target.prefersFbo) command.push('-fbo');
  return execute(command, { env: target.env, cwd: folder, seconds });
}

function keepLog(folder: string, { name }: Test, { output, mishap = '' }: Execution): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name.replace(/[^\w.@=-]+/g, '_')}.log`), `${output}${mishap}\n`);
}

/** Calls `onEnd` as each test ends. */
export async function runTests(
  tests: readonly Test[],
  target: Target,
  settings: Settings,
  onEnd: (test: Test, execution: Execution) => void,
): Promise<void> {
  const waiting = tests.values();
  const work = async (): Promise<void> => {
    for (const test of waiting) {
      const execution = await runTest(test, target, settings);
      if (settings.logs) keepLog(join(settings.logs, target.name), test, execution);
      onEnd(test, execution);
    }
  };
  await Promise.all(Array.from({ length: target.jobs }, work));
}

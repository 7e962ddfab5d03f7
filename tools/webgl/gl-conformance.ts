// Runs npm's gl-conformance, a port of Khronos's WebGL 1.0.3 tests, on `createGL`.
// Usage: npm run webgl:conformance -- [PATTERN]
import { type ChildProcess, fork } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from './gl-conformance-child';
import { EXPECTED_FAILURES } from './gl-conformance-failures';

const PROCESSES = 2;
const TIME_LIMIT_MS = 300_000;
const SLOW_MS = 10_000;

/** Read from the index as text, since loading it would compile 70 MB of tests. */
function testNames(): string[] {
  const index = readFileSync(require.resolve('gl-conformance/node-test/index.js'), 'utf8');
  return [...index.matchAll(/\["([^"]+)",require/g)].map(([, name]) => name);
}

function startChild(): ChildProcess {
  // The processes already fill the cores, so threads of Mesa's would only slow them.
  return fork(join(__dirname, 'gl-conformance-child.ts'), {
    execArgv: ['--no-deprecation', '--require', 'tsx/cjs'],
    env: { ...process.env, LP_NUM_THREADS: '0' },
  });
}

/** The outcome of a test, or how its process was lost. */
function runTest(child: ChildProcess, name: string): Promise<Outcome | string> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => settle('it never ended'), TIME_LIMIT_MS);
    const onExit = (code: number | null, signal: string | null): void =>
      settle(`its process ended with ${signal ?? code}`);
    function settle(result: Outcome | string): void {
      clearTimeout(timer);
      child.off('message', settle).off('exit', onExit);
      resolve(result);
    }
    child.on('message', settle).on('exit', onExit).send(name);
  });
}

/** Says what is wrong with a result, if anything. No crash or hang is ever expected. */
function surprise(name: string, result: Outcome | string): string | undefined {
  if (typeof result === 'string') return `LOST ${name}: ${result}`;
  const listed = EXPECTED_FAILURES.some(({ tests }) => tests.includes(name));
  if (result.failures.length === 0) return listed ? `PASS ${name} is listed as failing` : undefined;
  return listed ? undefined : [`FAIL ${name}`, ...result.failures].join('\n    ');
}

async function main(pattern = ''): Promise<void> {
  const names = testNames().filter((name) => new RegExp(pattern).test(name));
  // The slowest tests come last by name, and would leave one process idle at the end.
  const waiting = names.toReversed();
  const started = Date.now();
  const counts = { passed: 0, empty: 0, surprises: 0 };

  async function work(): Promise<void> {
    let child: ChildProcess | undefined;
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      const before = Date.now();
      const result = await runTest((child ??= startChild()), name);
      if (Date.now() - before > SLOW_MS) console.log(`slow ${name}: ${Date.now() - before} ms`);
      if (typeof result === 'string') {
        child.kill('SIGKILL');
        child = undefined;
      } else if (result.failures.length === 0) {
        counts.passed++;
        if (result.passes === 0) counts.empty++;
      }
      const report = surprise(name, result);
      if (report === undefined) continue;
      counts.surprises++;
      console.log(report);
    }
    child?.kill();
  }

  await Promise.all(Array.from({ length: PROCESSES }, work));
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(
    `${counts.passed} of ${names.length} passed (${counts.empty} of them assert nothing), ` +
      `with ${counts.surprises} unexpected results, in ${seconds} s`,
  );
  process.exitCode = counts.surprises > 0 || names.length === 0 ? 1 : 0;
}

void main(process.argv[2]);

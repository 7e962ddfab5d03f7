const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');

const ROOT = join(__dirname, '../..');
const started = [];

afterEach(() => {
  for (const child of started.splice(0)) child.kill('SIGKILL');
});

/** Runs a program to its end, with `env` added to the environment. */
function run(program, words, { env, ...options } = {}) {
  const settings = { encoding: 'utf8', timeout: 900_000, maxBuffer: 2 ** 26, ...options };
  const result = spawnSync(program, words, { ...settings, env: { ...process.env, ...env } });
  if (result.error) throw result.error;
  return { status: result.status, stdout: result.stdout, stderr: result.stderr };
}

/** Like `run`, but gives standard output, and fails with all the output unless the exit code is 0. */
function succeed(program, words, options) {
  const { status, stdout, stderr } = run(program, words, options);
  if (status === 0) return stdout;
  throw new Error(`${program} ${words.join(' ')} exited with ${status}\n${stdout}${stderr}`);
}

/** Polls until `condition` gives something truthy. */
async function until(condition) {
  for (let tries = 0; tries < 6000; tries++) {
    const value = await condition();
    if (value) return value;
    await sleep(10);
  }
  throw new Error(`This never came true: ${condition}`);
}

/** Starts a program that is killed after the test, and gathers what it prints. */
function start(program, words, env) {
  const child = spawn(program, words, { cwd: ROOT, env: { ...process.env, ...env } });
  started.push(child);
  const running = { child, output: '', exit: once(child, 'exit').then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => (running.output += text));
  }
  running.printed = (pattern) =>
    until(() => {
      const match = pattern.exec(running.output);
      if (match || child.stdout.readable) return match;
      throw new Error(`${program} ended without printing ${pattern}:\n${running.output}`);
    });
  return running;
}

function startExample(file, words, env) {
  return start(process.execPath, ['--import', 'tsx', join('examples', file), ...words], env);
}

/** A process that has ended but has not been reaped counts as gone. */
function isAlive(pid) {
  try {
    return !/^State:\s+Z/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
  } catch {
    return false;
  }
}

module.exports = { ROOT, isAlive, run, start, startExample, succeed, until };

const { once } = require('node:events');
const { readdirSync, readFileSync } = require('node:fs');
const { createServer } = require('node:net');
const { join } = require('node:path');
const { readPng } = require('../support/pictures');
const { start, startExample, succeed, until } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const FRAMES = 24;

async function startRedis() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const words = [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--dir',
    scratchFolder(),
  ];
  await start('redis-server', words).printed(/Ready to accept connections/);
  return port;
}

const jobsIn = ({ output }, event) => output.match(new RegExp(`(?<=^${event} )\\d+`, 'gm')) ?? [];

test('no job is lost when one of two workers is killed in the middle of one', async () => {
  const port = await startRedis();
  const env = { REDIS_URL: `redis://127.0.0.1:${port}`, WORKERS: '1', LOCK_MS: '2000' };
  const [doomed, survivor] = [0, 1].map(() => startExample('server/queue-worker.ts', [], env));
  await Promise.all([doomed.printed(/ready/), survivor.printed(/ready/)]);
  const folder = scratchFolder();
  const submitter = startExample('server/queue-submit.ts', [folder, `${FRAMES}`], env);

  // Its first job has to wait for a pool process to start, so it is still in hand.
  const [, interrupted] = await doomed.printed(/started (\d+)/);
  doomed.child.kill('SIGKILL');
  await doomed.exit;
  expect(jobsIn(doomed, 'finished')).not.toContain(interrupted);

  expect([await submitter.exit, submitter.output]).toEqual([
    0,
    `Saved ${FRAMES} frames in ${folder}\n`,
  ]);
  await until(() => jobsIn(survivor, 'finished').includes(interrupted));
  const files = readdirSync(folder).map((name) => readFileSync(join(folder, name)));
  expect(files.map((file) => readPng(file).width)).toEqual(Array(FRAMES).fill(320));
  expect(new Set(files.map((file) => file.toString('hex'))).size).toBe(FRAMES);
  const completed = succeed('redis-cli', ['-p', `${port}`, 'zcard', 'bull:planets:completed']);
  expect(Number(completed)).toBe(FRAMES);

  survivor.child.kill('SIGTERM');
  expect(await survivor.exit).toBe(0);
});

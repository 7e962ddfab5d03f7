const { getEventListeners } = require('node:events');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const fc = require('fast-check');
const { SAMPLED_BACKENDS } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { imagePixel } = require('../support/pictures');
const { ROOT, isAlive, start, succeed, until } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { SCENE, checkpoint, openPool } = require('./pools');

const colour = [1, 2, 3, 255];
const expectRendered = async (result) => expect(imagePixel(await result, 0, 0)).toEqual(colour);
const failureOf = (result) =>
  result.then(
    () => undefined,
    (error) => error,
  );

describe.each(SAMPLED_BACKENDS)('on %s, a job fails alone', (backend) => {
  test.each(
    [
      ['throw', { name: 'RangeError', code: 'E_PAINT', stack: expect.stringContaining(SCENE) }],
      ['throwNull', { message: 'The scene threw null' }],
      ['misuse', { name: 'TypeError', code: 'ERR_OSMESA_ARGUMENT_TYPE' }],
      ['destroy', { code: 'ERR_OSMESA_DESTROYED' }],
      ['spin', { code: 'ERR_OSMESA_TIMEOUT' }, 300],
      ['wait', { code: 'ERR_OSMESA_TIMEOUT' }, 300],
      ['exit', { code: 'ERR_OSMESA_WORKER', message: expect.stringContaining('exit code 3') }],
      ['kill', { code: 'ERR_OSMESA_WORKER', message: expect.stringContaining('signal SIGKILL') }],
      ['disconnect', { code: 'ERR_OSMESA_WORKER' }],
      ['reject', { message: 'left unhandled on purpose' }],
    ].map(([misdeed, error, timeout]) => ({ misdeed, error, timeout })),
  )('$misdeed', async ({ misdeed, error, timeout }) => {
    const { job } = openPool({ workers: 2 }, backend);
    const beside = checkpoint();
    const neighbour = job({ ...beside.input, colour });
    const [culprit, successor] = [job({ misdeed }, { timeout }), job({ colour })];
    const failure = await failureOf(culprit);
    await expectRendered(successor);
    beside.release();
    await expectRendered(neighbour);
    expect(failure).toMatchObject(error);
  });
});

test('an error keeps its causes and fields, as far as they can be copied', async () => {
  const { cause: several, itself } = await failureOf(openPool().job({ misdeed: 'throwWithCause' }));
  expect(several).toBeInstanceOf(AggregateError);
  const [root, text] = several.errors;
  expect(root).toBeInstanceOf(TypeError);
  expect([root.message, root.errno, root.cause, text]).toEqual(['root', -2, { at: [1n] }, 'text']);
  expect([root.stack, root.retry]).toEqual([expect.stringContaining(SCENE), '[Function: retry]']);
  expect(itself).toContain('Error: outer');
});

test("a scene's own process.send is not taken for a result", async () => {
  await expectRendered(openPool().job({ misdeed: 'chatter', colour }));
});

describe('a worker that never starts', () => {
  afterEach(() => jest.useRealTimers());

  /** A pool whose workers first run `source`, which a later pool's do not. */
  function openPoolAfter(source, options) {
    const folder = scratchFolder({ 'first.js': source });
    const env = { ...process.env, NODE_OPTIONS: `--require ${join(folder, 'first.js')}` };
    const replaced = jest.replaceProperty(process, 'env', env);
    const opened = openPool(options);
    replaced.restore();
    return { ...opened, note: join(folder, 'note') };
  }
  const HANG = `require('fs').writeFileSync(__dirname + '/note', String(process.pid)); for (;;);`;
  const pidIn = (note) => until(() => existsSync(note) && Number(readFileSync(note, 'utf8')));

  test('fails its job with the exit code', async () => {
    await expect(openPoolAfter('process.exit(7)').job()).rejects.toMatchObject({
      code: 'ERR_OSMESA_WORKER',
      message: expect.stringContaining('as it started (exit code 7)'),
    });
  });

  test.each([
    [100, 10_000],
    [Infinity, 60_000],
  ])('and hangs is killed: with a timeout of %d, after %d ms', async (timeout, limit) => {
    const { job, note } = openPoolAfter(HANG, { timeout });
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
    const failure = failureOf(job());
    const pid = await pidIn(note);
    jest.advanceTimersByTime(limit);
    expect(await failure).toMatchObject({
      code: 'ERR_OSMESA_WORKER',
      message: `A worker did not start in ${limit} ms`,
    });
    expect(isAlive(pid)).toBe(false);
  });

  test('does not hold up a signal', async () => {
    const [{ job, note }, controller] = [openPoolAfter(HANG), new AbortController()];
    const failure = failureOf(job({}, { signal: controller.signal }));
    const pid = await pidIn(note);
    controller.abort('enough');
    expect([await failure, isAlive(pid)]).toEqual(['enough', false]);
  });

  test.each([
    ["process.execPath = '/no/such/node'", 'ENOENT'],
    ["process.env.LONG = 'x'.repeat(2 ** 20)", 'E2BIG'],
    ["try { for (;;) fs.openSync('/dev/null') } catch {}", 'EMFILE'],
  ])('for want of a process (%s) fails its job', (spoil, cause) => {
    const source = `const { createPool } = require('osmesa/pool');
      process.stdout.write('');
      ${spoil};
      const pool = createPool();
      pool.render('scene.js', {}).catch(({ code, message }) => console.log(code, message)).then(pool.close);`;
    const words = ['-c', 'ulimit -n 200; exec "$@"', 'sh', process.execPath, '--eval', source];
    expect(succeed('sh', words, { cwd: ROOT })).toMatch(
      new RegExp(`^ERR_OSMESA_WORKER .*${cause}`),
    );
  });
});

test("a timer that a job leaves behind cannot end the next job's worker", async () => {
  const { job } = openPool();
  await Promise.all([job({ misdeed: 'exitLater' }), expectRendered(job({ pause: 100, colour }))]);
});

test('a worker that died while idle costs no job, and does not hold up close', async () => {
  const { pool, job } = openPool();
  for (let round = 0; round < 2; round++) {
    const { input, reached } = checkpoint();
    await expectRendered(job({ note: input.note, colour }));
    const { pid } = await reached();
    process.kill(pid, 'SIGKILL');
    await until(() => !isAlive(pid));
  }
  await pool.close();
});

test('a full queue refuses at once, and an aborted job frees its place', async () => {
  const { pool, job } = openPool({ maxQueue: 1 });
  const [held, controller] = [checkpoint(), new AbortController()];
  const running = job({ ...held.input, colour });
  const queued = job({}, { signal: controller.signal });
  await expect(job()).rejects.toMatchObject({ code: 'ERR_OSMESA_QUEUE_FULL' });
  controller.abort();
  await expect(queued).rejects.toMatchObject({ name: 'AbortError' });
  expect(pool.stats()).toEqual({ running: 1, queued: 0 });
  const admitted = job({ colour });
  held.release();
  await Promise.all([running, admitted].map(expectRendered));
});

test('a signal stops a spinning job and its process, with the given reason', async () => {
  const { job } = openPool();
  const [{ input, reached }, controller] = [checkpoint(), new AbortController()];
  const { signal } = controller;
  await expectRendered(job({ colour }, { signal }));
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  const spinning = job({ note: input.note, misdeed: 'spin' }, { signal });
  const { pid } = await reached();
  controller.abort('enough');
  await expect(spinning).rejects.toBe('enough');
  expect(isAlive(pid)).toBe(false);
  await expect(job({}, { signal })).rejects.toBe('enough');
  await expectRendered(job({ colour }));
});

test("the pool's timeout applies by default, and time in the queue does not count", async () => {
  const { job } = openPool({ timeout: 3000 });
  const [spinning, next] = [job({ misdeed: 'spin' }), job({ colour })];
  await expect(spinning).rejects.toThrow(/timeout of 3000 ms/);
  await expectRendered(next);
});

test('close finishes what was accepted, refuses more, and ends the workers', async () => {
  const { pool, job } = openPool();
  const held = checkpoint();
  const jobs = [job({ ...held.input, colour }), job({ colour })];
  const closing = pool.close();
  await expect(job()).rejects.toMatchObject({ code: 'ERR_OSMESA_DESTROYED' });
  const { pid } = await held.reached();
  held.release();
  await Promise.all([...jobs.map(expectRendered), closing]);
  expect(isAlive(pid)).toBe(false);
});

inFullRun(() => {
  test('in any mix of jobs, exactly the bad ones fail', async () => {
    const { pool, job } = openPool({ workers: 2 });
    const misdeeds = fc.constantFrom(undefined, undefined, 'throw', 'exit', 'kill', 'abort');
    const property = fc.asyncProperty(fc.array(misdeeds, { minLength: 6 }), async (plan) => {
      const submit = (misdeed) =>
        misdeed === 'abort'
          ? job({ misdeed: 'wait' }, { signal: AbortSignal.timeout(20) })
          : job({ misdeed });
      const results = await Promise.allSettled(plan.map(submit));
      expect(results.map(({ status }) => status === 'rejected')).toEqual(plan.map(Boolean));
      expect(pool.stats()).toEqual({ running: 0, queued: 0 });
    });
    await fc.assert(property, { seed: 7, numRuns: 3 });
  });
});

describe('the program that owns a pool', () => {
  const startOwner = (input, then) => {
    const options = JSON.stringify({ width: 1, height: 1, input });
    const source = `const pool = require('osmesa/pool').createPool();
      pool.render(${JSON.stringify(SCENE)}, ${options}).then(${then});`;
    return start(process.execPath, ['--eval', source]);
  };

  test('exits in silence after close', async () => {
    const owner = startOwner({}, '() => pool.close()');
    expect([await owner.exit, owner.output]).toEqual([0, '']);
  });

  test('is warned of a GL error that a scene left unread, and gets the picture', async () => {
    const owner = startOwner(
      { misdeed: 'glError' },
      '({ width }) => (console.log(`width ${width}`), pool.close())',
    );
    await owner.printed(/width 1/);
    await owner.printed(/\[OSMESA_GL_ERROR\].*obedient\.js left a GL error \(stack underflow\)/);
    expect(await owner.exit).toBe(0);
  });

  test('leaves no spinning worker behind when it is killed', async () => {
    const { input, reached } = checkpoint();
    const owner = startOwner({ note: input.note, misdeed: 'spin' }, '');
    const { pid } = await reached();
    expect(isAlive(pid)).toBe(true);
    owner.child.kill('SIGKILL');
    await until(() => !isAlive(pid));
  });
});

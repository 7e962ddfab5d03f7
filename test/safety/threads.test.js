const { BACKENDS } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');
const { inOwnProcess } = require('./helpers');

const ALIKE = BACKENDS.map((backend) => [backend, backend]);
const MIXED = BACKENDS.length > 1 ? [BACKENDS] : [];
// The mixed pair uses both backends, so a quick run makes do with it.
const PAIRS = [...ALIKE, ...MIXED].slice(FULL_TESTS ? 0 : -1);

describe.each(PAIRS)('threads on %s and %s', (...backends) => {
  test('four workers and the main thread each get their own pixels', () => {
    const result = inOwnProcess(async (createContext, backends) => {
      const { paints, startPainter } = require('./test/safety/painter');
      const painters = [0, 1, 2, 3].map((i) => startPainter('cycle', backends[i % 2], 100 + i));
      const gl = createContext({ width: 64, height: 64, backend: backends[0] });
      let sound = true;
      const timer = setInterval(() => (sound &&= paints(gl, 200)), 5);
      const counts = (await Promise.all(painters)).map(({ message }) => message);
      clearInterval(timer);
      return [sound, ...counts];
    }, backends);
    expect(result).toEqual([true, 25, 25, 25, 25]);
  });

  test.each(['draw', 'create', 'map'])('terminating a worker in %s disturbs no other', (job) => {
    const result = inOwnProcess(
      async (createContext, [job, ours, theirs]) => {
        const { paints, startPainter } = require('./test/safety/painter');
        const gl = createContext({ width: 64, height: 64, backend: ours });
        const bystander = startPainter('cycle', ours, 50);
        const frames = [];
        for (let i = 0; i < 6; i++) {
          const { worker, message } = await startPainter(job, theirs, 60);
          frames.push(message && paints(gl, i));
          await worker.terminate();
          frames.push(paints(gl, 10 + i));
        }
        return [frames.filter(Boolean).length, (await bystander).message];
      },
      [job, ...backends],
    );
    expect(result).toEqual([12, 25]);
  });

  test('Mesa still works after the only thread that used it has gone', () => {
    const result = inOwnProcess(async (_, backends) => {
      const { startPainter } = require('./test/safety/painter');
      const frames = [];
      for (const backend of [...backends, ...backends]) {
        const { worker, message } = await startPainter('leave', backend, 70);
        await worker.terminate();
        frames.push(message);
      }
      return frames;
    }, backends);
    expect(result).toEqual([true, true, true, true]);
  });

  test.each(['unref', 'exit'])('the process ends by %s while workers are drawing', (way) => {
    const result = inOwnProcess(
      async (_, [way, ...backends]) => {
        const { startPainter } = require('./test/safety/painter');
        const jobs = backends.map((backend, i) => startPainter(['draw', 'create'][i], backend, 80));
        for (const { worker } of await Promise.all(jobs)) worker.unref();
        if (way === 'exit') setImmediate(process.exit, 0);
        return 'started';
      },
      [way, ...backends],
    );
    expect(result).toBe('started');
  });
});

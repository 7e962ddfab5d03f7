const { BACKENDS } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { imagePixel, readPng } = require('../support/pictures');
const { startExample, until } = require('../support/processes');

async function startService(env) {
  const service = startExample('server/thumbnails.ts', [], { HOST: undefined, PORT: '0', ...env });
  const [origin] = await service.printed(/http:\/\/127\.0\.0\.1:\d+/);
  const stats = async () => (await fetch(`${origin}/health`)).json();
  return { service, stats, get: (query, options) => fetch(`${origin}/planet?${query}`, options) };
}

test.each(BACKENDS)('it serves the planet that was asked for, on %s', async (BACKEND) => {
  const { get } = await startService({ BACKEND });
  const response = await get('width=101&height=75&colour=00ff00');
  const image = readPng(await response.arrayBuffer());
  expect([response.headers.get('content-type'), image.width, image.height]).toEqual([
    'image/png',
    101,
    75,
  ]);
  const [red, green, blue] = imagePixel(image, 50, 30);
  expect([red, green > 200, blue]).toEqual([0, true, 0]);
  expect(imagePixel(image, 0, 0)).toEqual([5, 5, 20, 255]);
  const webp = Buffer.from(await (await get('format=webp')).arrayBuffer());
  expect(webp.toString('latin1', 8, 12)).toBe('WEBP');
});

test('bad parameters get 400 and their name', async () => {
  const { get } = await startService();
  for (const query of [
    'width=0',
    'width=1e9',
    'height=a',
    'format=gif',
    'colour=red',
    'tilt=NaN',
  ]) {
    const response = await get(query);
    const error = expect.stringContaining(query.split('=')[0]);
    expect([response.status, await response.json()]).toEqual([400, { error }]);
  }
  expect((await get('library=other.so')).status).toBe(400);
});

test('a burst gets 503 past the queue, and the service recovers', async () => {
  const { get } = await startService({ WORKERS: '1', MAX_QUEUE: '1' });
  const burst = await Promise.all(Array.from({ length: 20 }, () => get('width=1024&height=1024')));
  expect(new Set(burst.map(({ status }) => status))).toEqual(new Set([200, 503]));
  expect(burst.find(({ status }) => status === 503).headers.get('retry-after')).toBe('1');
  expect((await get('')).status).toBe(200);
});

inFullRun(() => {
  test('clients that leave are dropped in silence, and SIGTERM finishes the others', async () => {
    const { service, stats, get } = await startService({ WORKERS: '1' });
    const leaving = new AbortController();
    const order = (count, options) =>
      Promise.allSettled(
        Array.from({ length: count }, () => get('width=1024&height=1024', options)),
      );
    const abandoned = order(30, { signal: leaving.signal });
    await until(async () => (await stats()).queued > 10);
    leaving.abort();
    await abandoned;
    await until(async () => (await stats()).running === 0);

    const kept = order(3);
    await until(async () => (await stats()).queued === 2);
    service.child.kill('SIGTERM');
    const images = (await kept).map(async ({ value }) => readPng(await value.arrayBuffer()).width);
    expect(await Promise.all(images)).toEqual([1024, 1024, 1024]);
    expect([await service.exit, service.output]).toEqual([
      0,
      expect.stringMatching(/^Listening.*\n$/),
    ]);
  });
});

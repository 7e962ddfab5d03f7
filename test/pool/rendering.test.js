const { availableParallelism } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { createPool } = require('osmesa/pool');
const { SAMPLED_BACKENDS } = require('../support/contexts');
const { imagePixel, readPng } = require('../support/pictures');
const { scratchFolder } = require('../support/scratch');
const { checkpoint, openPool } = require('./pools');

const TEAL = [0, 128, 128, 255];
const BLANK = [0, 0, 0, 0];

describe.each(SAMPLED_BACKENDS)('a pool on %s', (backend) => {
  test('supersamples with straight alpha, in a new context each time', async () => {
    const source = `module.exports = (gl) => {
      gl.translatef(-1, 0, 0);
      gl.rectf(0, -1, 0.5, 1);
    }`;
    const scene = join(scratchFolder({ 's.cjs': source }), 's.cjs');
    const { pool } = openPool({}, backend);
    const options = { width: 1, height: 1, backend, supersample: 2 };
    expect([...(await pool.render(scene, options)).data]).toEqual([255, 255, 255, 64]);
    await expect(pool.render(scene, { ...options, supersample: 0 })).rejects.toThrow(/supersample/);
  });

  test('gives pixels, depth or a file', async () => {
    const { job } = openPool({}, backend);
    const expected = [TEAL, TEAL, TEAL, BLANK, BLANK, BLANK].flat();
    const { data, ...shape } = await job({ colour: TEAL });
    expect([shape, [...data]]).toEqual([{ width: 3, height: 2, channels: 4 }, expected]);
    expect(data.buffer.byteLength).toBe(24);
    const depth = await job({}, { read: { format: 'depth' } });
    expect([...depth.data]).toEqual([1, 1, 1, 1, 1, 1]);
    const file = await job({ colour: TEAL }, { encode: { format: 'png' } });
    expect([Buffer.isBuffer(file), [...readPng(file).data]]).toEqual([true, expected]);
  });

  test('gives each of many jobs its own result', async () => {
    const { job } = openPool({ workers: 2 }, backend);
    const colours = Array.from({ length: 60 }, (_, i) => [i, 255 - i, 7, 255]);
    const images = await Promise.all(colours.map((colour, i) => job({ colour }, { width: i + 1 })));
    expect(images.map((image, i) => imagePixel(image, i, 0))).toEqual(colours);
  });

  test("shows a job none of an earlier one's state or pixels, in the same process", async () => {
    const { job } = openPool({}, backend);
    const [first, second] = [checkpoint(), checkpoint()];
    const size = { width: 200, height: 200 };
    const littered = await job({ note: first.input.note, colour: TEAL, misdeed: 'litter' }, size);
    expect([littered.width, imagePixel(littered, 0, 0)]).toEqual([200, TEAL]);
    const { data } = await job({ note: second.input.note, misdeed: 'inspect' }, size);
    expect(data.some(Boolean)).toBe(false);
    expect(await second.reached()).toEqual(await first.reached());
  });
});

test("a job meets no timer, idle callback or time of an earlier one's GLUT", async () => {
  const { pool } = openPool();
  const scene = require.resolve('./scenes/glut-clock.js');
  for (const supersample of [1, 1, 2]) {
    const { data } = await pool.render(scene, { width: 1, height: 1, supersample });
    expect([...data]).toEqual([80, 0, 0, 255]);
  }
});

test('by default a job runs on every core at once, with no further Mesa threads', async () => {
  const { pool, job } = openPool({ workers: undefined });
  const points = Array.from({ length: availableParallelism() }, checkpoint);
  const jobs = [...points.map(({ input }) => job(input)), job()];
  const workers = await Promise.all(points.map(({ reached }) => reached()));
  expect(pool.stats()).toEqual({ running: points.length, queued: 1 });
  expect(new Set(workers.map(({ pid }) => pid)).size).toBe(points.length);
  expect(workers[0].threads).toBe('0');
  for (const { release } of points) release();
  await Promise.all(jobs);
});

test('threads sets how many threads Mesa draws with', async () => {
  const { input, reached } = checkpoint();
  await openPool({ threads: 3 }).job({ note: input.note });
  expect((await reached()).threads).toBe('3');
});

test('the input is copied when the job is submitted', async () => {
  const colour = Uint8Array.from(TEAL);
  const result = openPool().job({ colour });
  colour.fill(0);
  expect(imagePixel(await result, 0, 0)).toEqual(TEAL);
});

test.each([
  ['scene.mjs', 'await 0; export default DRAW'],
  ['scene.cjs', 'module.exports = DRAW'],
  ['compiled.cjs', 'exports.__esModule = true; exports.default = DRAW'],
  ['odd name #1?.mjs', 'export default DRAW'],
])('%s is a scene', async (name, source) => {
  const folder = scratchFolder({
    [name]: source.replace('DRAW', '(gl) => gl.rectf(-1, -1, 1, 1)'),
  });
  const { pool } = openPool();
  const image = await pool.render(pathToFileURL(join(folder, name)), { width: 1, height: 1 });
  expect([...image.data]).toEqual([255, 255, 255, 255]);
});

test('a bad request names its cause, and the pool goes on', async () => {
  const { pool, job } = openPool();
  const folder = scratchFolder({ 'empty.mjs': '', 'broken.mjs': 'export default (' });
  const scene = (name) => pool.render(join(folder, name), { width: 1, height: 1 });
  await expect(scene('none.mjs')).rejects.toThrow(/none\.mjs is not a file/);
  await expect(scene('empty.mjs')).rejects.toThrow(/default export/);
  await expect(scene('broken.mjs')).rejects.toThrow(/broken\.mjs could not be loaded/);
  await expect(pool.render(() => {}, {})).rejects.toThrow(/scene must be a path/);
  await expect(job({ callback() {} })).rejects.toThrow(/input cannot be sent/);
  await expect(job({}, { width: -1 })).rejects.toThrow(/width/);
  await expect(job({}, { sample: 4 })).rejects.toThrow(/sample/);
  await expect(job({}, { timeout: 0 })).rejects.toThrow(/timeout/);
  await expect(job({}, { signal: true })).rejects.toThrow(/AbortSignal/);
  await expect(job({}, { encode: { format: 'gif' } })).rejects.toThrow(/format/);
  expect((await job()).width).toBe(3);
});

test.each([{ workers: 0 }, { threads: 1.5 }, { maxQueue: -1 }, { timeout: NaN }, { size: 2 }])(
  'createPool(%j) is refused',
  (options) => expect(() => createPool(options)).toThrow(Object.keys(options)[0]),
);

const { join } = require('node:path');
const { createHistogram } = require('node:perf_hooks');
const { createPool } = require('osmesa/pool');
const inputs = require('./inputs');

const pool = createPool({ workers: 1 });
afterAll(() => pool.close());

const descriptionInWorker = (name, value) =>
  pool
    .render(join(__dirname, 'scenes/describe-input.js'), {
      width: 1,
      height: 1,
      input: { name, value },
    })
    .catch(({ message }) => message);

test.each(Object.keys(inputs))('%s reaches the scene, and is left as it was', async (name) => {
  const { make, describe } = inputs[name];
  const value = await make();
  const expected = JSON.stringify(await describe(value));
  expect(await descriptionInWorker(name, value)).toBe(expected);
  expect(JSON.stringify(await describe(value))).toBe(expected);
});

test('shared memory is copied when the job is submitted', async () => {
  const buffer = inputs['a SharedArrayBuffer'].make();
  const description = descriptionInWorker('a SharedArrayBuffer', buffer);
  new Uint8Array(buffer).fill(9);
  expect(await description).toContain('[1,2]');
});

test.each([
  [new WebAssembly.Module(Buffer.from('\0asm\x01\0\0\0')), /WebAssembly.Module.*send its bytes/],
  [new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }), /send its buffer/],
  [createHistogram(), /input cannot be sent to a worker/],
])('what is bound to its process is refused: %#', async (value, message) => {
  expect(await descriptionInWorker('', value)).toMatch(message);
});

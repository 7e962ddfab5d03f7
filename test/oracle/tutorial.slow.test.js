const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { osmesa } = require('../cli/osmesa');
const { ROOT } = require('../support/processes');
const { fileOf } = require('./candidates');

// The rasterizer of the manual shares no code with Mesa, so it also guards against false alarms.
const MANUAL = readFileSync(join(ROOT, 'docs/oracle.md'), 'utf8');
const [, SOURCE] = /```js file=rasterizer.mjs\n([^]*?)```/.exec(MANUAL);
const [, SHOWN] = /```text\n(FAIL[^]*?)```/.exec(MANUAL);
const faulty = fileOf('rasterizer.mjs', SOURCE);
const fixed = fileOf(
  'rasterizer.mjs',
  SOURCE.replace('source = pixels', 'source = pixels.slice()'),
);

test('check finds the bug as the manual shows, and passes after the fix', () => {
  expect(osmesa(['check', '--candidate', faulty])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(SHOWN),
  });
  expect(osmesa(['check', '--candidate', fixed]).status).toBe(0);
});

test('so does fuzz', () => {
  const fuzz = (candidate) =>
    osmesa(['fuzz', '--candidate', candidate, '--seed', '1', '--runs', '60']);
  expect(fuzz(faulty)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/at call \d: copyPixels/),
  });
  expect(fuzz(fixed).status).toBe(0);
});

const { spawnSync } = require('node:child_process');
const { SAMPLED_BACKENDS } = require('../support/contexts');

test.each(SAMPLED_BACKENDS)('spec mode prints nothing on %s', (backend) => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [require.resolve('./support/run-quietly'), backend],
    { encoding: 'utf8', timeout: 100_000 },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(Number(stdout)).toBeGreaterThan(250);
});

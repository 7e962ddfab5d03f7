const { spawnSync } = require('node:child_process');
const { join } = require('node:path');

function mutate(only, ...words) {
  const main = join(__dirname, '../../tools/mutate/main.ts');
  const all = ['--import', 'tsx', main, '--only', only, ...words];
  return spawnSync(process.execPath, all, { encoding: 'utf8', timeout: 110_000 });
}

test('the suite catches each kind of mutant', () => {
  const { status, stdout } = mutate('^(accum|drawArrays|loadName|vertex4f|LIGHT1):');
  expect(stdout).toContain('Caught 100.00% of the observable mutants, and 100.00% of all.');
  expect(stdout).not.toMatch(/^│ \w+ +│ 0 /m);
  expect(status).toBe(0);
});

test('a survivor is listed, and one with no reason fails the run', () => {
  const { status, stdout } = mutate('^hint: mode NICEST', '--no-queries', '--jobs', '1');
  expect(stdout).toContain('No reason is known.\n  hint: mode NICEST is DONT_CARE (missed)');
  expect(status).toBe(1);
});

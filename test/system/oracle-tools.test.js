const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { check, fuzz } = require('osmesa/oracle');
const { bin } = require('../../package.json');
const { allBut, changed, fileOf } = require('../oracle/candidates');
const { ROOT, succeed } = require('../support/processes');

describe('the Python example', () => {
  const candidate = join(ROOT, 'examples/candidates/window.py');

  test('matches wherever it is supported', async () => {
    const { counts, cases } = await check({ candidate });
    expect(counts.match).toBeGreaterThan(0);
    expect(counts.match + counts.unsupported).toBe(cases.length);
    expect((await fuzz({ candidate, seed: 1, runs: 50 })).failure).toBeUndefined();
  });

  test('differs once it swaps x and y', async () => {
    const path = fileOf(
      'window.py',
      readFileSync(candidate, 'utf8').replace('(x + i, y + j)', '(y + j, x + i)'),
    );
    succeed('chmod', ['+x', path]);
    expect(
      (await check({ candidate: path, filter: ['draw/round-trip'] })).counts.differs,
    ).toBeGreaterThan(0);
  });
});

test.each([
  ['a pixel', () => ({ clearColor() {} })],
  ['an output', (gl) => ({ getFloatv: (name, out) => gl.getFloatv(name, out).fill(7, 0, 1) })],
  [
    'an error',
    (gl) => ({ pixelStorei: (name, value) => value < 0 || gl.pixelStorei(name, value) }),
  ],
])("the fuzzer's C program compiles, and prints the right value of %s", async (_, fault) => {
  // Elsewhere, a fault may show first in a query.
  const exclude = allBut(['pixels', 'fragments']);
  const { failure } = await fuzz({ candidate: changed(fault), seed: 1, exclude });
  const source = fileOf('difference.c', failure.c);
  succeed('cc', ['-Wall', '-Wextra', '-Werror', source, '-o', `${source}.out`, '-lOSMesa']);
  const printed = succeed(`${source}.out`, []).trim().split(' ').map(Number);
  const errors = { INVALID_ENUM: 0x500, INVALID_VALUE: 0x501, INVALID_OPERATION: 0x502 };
  const expected = failure.difference.expected.map((value) => errors[value] ?? value);
  if (failure.difference.what === 'error') expect(expected).toContain(printed[0]);
  else expect(printed.slice(0, expected.length)).toEqual(expected);
});

test('on a terminal, check shows a bar and wipes it', () => {
  const command = [
    process.execPath,
    join(ROOT, bin.osmesa),
    'check',
    '--candidate',
    'osmesa',
    '--filter',
    'copy/overlap',
  ];
  const inTerminal = 'import pty, sys; pty.spawn(sys.argv[1:])';
  const shown = succeed('python3', ['-c', inTerminal, ...command], { env: { TERM: 'xterm' } });
  expect(shown).toMatch(/\[#+\.+\] 1\/\d+ cases/);
  expect(shown.split('\x1b[K').at(-1)).toMatch(/^\d+ cases: \d+ match/);
});

const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compare, fuzz } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { scratchFolder } = require('../support/scratch');
const { allBut, changed, fileOf } = require('./candidates');
const FAULTS = require('./fuzz-faults');

// Leaving out the other areas only saves time: docs/oracle.md has the figures for a default run.
test.each(FAULTS)('fuzz finds that %s', async (_, areas, culprit, fault) => {
  const candidate = changed(fault);
  const { failure } = await fuzz({ candidate, seed: 1, exclude: allBut(areas) });
  expect(failure.calls.join()).toMatch(culprit);
  const again = await compare(fileOf('found.jsonl', failure.trace), { candidate });
  expect(again).toMatchObject({ verdict: 'differs', message: failure.message });
});

test('--findings reports each of two faults once, in every form', () => {
  const candidate = changed((gl) => ({
    pixelZoom() {},
    accum: (operation) => gl.accum(operation, 1),
  }));
  const folder = scratchFolder();
  const { status, stdout } = osmesa([
    ...[
      'fuzz',
      '--candidate',
      candidate,
      '--seed',
      '1',
      '--runs',
      '30',
      '--findings',
      '9',
      '--json',
    ],
    ...[
      '--exclude',
      allBut(['pixels', 'accumulation']).join(),
      '--out',
      folder,
      '--html',
      join(folder, 'page.html'),
    ],
  ]);
  const { failure, findings, runs } = JSON.parse(stdout);
  expect([status, runs]).toEqual([1, 30]);
  expect(findings.map(({ calls }) => /pixelZoom|accum/.exec(calls.join())[0]).sort()).toEqual([
    'accum',
    'pixelZoom',
  ]);
  expect(findings[0]).toMatchObject(failure);
  expect(readdirSync(folder)).toHaveLength(7);
  expect(readFileSync(join(folder, 'difference-2.jsonl'), 'utf8')).toBe(findings[1].trace);
  expect(readFileSync(join(folder, 'page.html'), 'utf8').match(/<article/g)).toHaveLength(2);
});

test('nothing is drawn from an array that the candidate has refused', async () => {
  const candidate = changed((gl, _, isRefused = false) => ({
    colorPointer() {
      isRefused = true;
      throw new Error('not supported');
    },
    destroy: () => [
      gl.destroy(),
      isRefused && require('node:fs').appendFileSync(`${__filename}.log`, ''),
    ],
    enableClientState(name) {
      if (isRefused) require('node:fs').appendFileSync(`${__filename}.log`, 'a call followed');
      gl.enableClientState(name);
    },
  }));
  const result = await fuzz({ candidate, seed: 1, runs: 6, exclude: allBut(['arrays']) });
  expect(result.failure).toBeUndefined();
  expect(result.unsupported.join()).toContain('colorPointer');
  expect(readFileSync(`${candidate}.log`, 'utf8')).toBe('');
});

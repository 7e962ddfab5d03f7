const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { check } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { scratchFolder } = require('../support/scratch');
const { changed } = require('./candidates');

const filter = ['copy/one-pixel', 'copy/overlap', 'draw/round-trip', 'read/color-', 'assembly/'];
const candidate = changed((gl) => ({
  drawPixels() {},
  begin(mode) {
    if (mode === gl.QUAD_STRIP) throw new Error('oops');
    gl.begin(mode);
  },
}));

test('each fault is one cause, which holds all its failures, the simplest first', async () => {
  const { causes, cases } = await check({ candidate, filter });
  expect(causes.map(({ suspect }) => suspect)).toEqual(['drawPixels', 'crashed in begin']);
  expect(causes[0].id).toBe('draw/round-trip/plain');
  const failed = cases.filter(({ verdict }) => verdict !== 'match').map(({ id }) => id);
  expect(causes.flatMap((cause) => cause.cases).sort()).toEqual(failed.sort());
});

test('every report leads with the causes', () => {
  const [html, xml] = ['report.html', 'report.xml'].map((name) => join(scratchFolder(), name));
  const words = ['--candidate', candidate, '--filter', filter.join(), '--html', html];
  const { stdout } = osmesa(['check', ...words, '--junit', xml]);
  expect(stdout).toMatch(/^2 likely causes.*\n +\d+ {2}drawPixels: see draw\/round-trip\/plain\n/);
  expect(stdout.match(/^FAIL /gm)).toHaveLength(2);
  expect(/<testsuite name="(.*?)"/.exec(readFileSync(xml, 'utf8'))[1]).toBe('draw/round-trip');
  expect(/<li><b>(.*?)</.exec(readFileSync(html, 'utf8'))[1]).toBe('drawPixels');
});

test('an output that was left alone is said to be so', async () => {
  const silent = changed(() => ({ readPixels() {} }));
  const { cases } = await check({ candidate: silent, filter: ['draw/round-trip/'] });
  expect(cases[0].message).toMatch(/not written/);
});

test('a fault in all forms of a command, or in one kind of primitive, is one cause', async () => {
  const faulty = changed((gl) => ({
    ...Object.fromEntries(
      ['b', 'bv', 's', 'sv', 'i', 'iv'].map((type) => [`normal3${type}`, () => {}]),
    ),
    begin(mode) {
      if (mode === gl.POINTS) gl.disable(gl.TEXTURE_2D);
      gl.begin(mode);
    },
  }));
  const { causes } = await check({
    candidate: faulty,
    filter: ['current/normal', 'texgen/', 'stages/points', 'texenv/replace'],
  });
  expect(causes.map(({ suspect }) => suspect)).toEqual(['POINTS under TEXTURE_2D', 'normal']);
});

test('missing errors go by their kind, with the outputs that the calls should not write', async () => {
  const lax = changed((gl) => ({
    getError: () => [gl.getError(), 0][1],
    getClipPlane: (plane, out) => void out.fill(0, 0, 4),
  }));
  const filter = ['error/getClipPlane/getClipPlane-enum', 'error/cullFace/cullFace-enum'];
  const { causes, cases } = await check({ candidate: lax, filter });
  expect(causes.map(({ suspect }) => suspect)).toEqual(['raising INVALID_ENUM']);
  expect(cases.map(({ message }) => message).join()).toContain('is 0, but should still be 90');
});

const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { replay } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { changed } = require('../oracle/candidates');
const { succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

const cwd = scratchFolder();
const capture = join(cwd, 'program.trace');
let drawn;

beforeAll(() => {
  const source = join(__dirname, 'fixtures/captured.c');
  succeed('cc', [source, '-o', 'program', '-lEGL', '-lGL', '-lm'], { cwd });
  const options = { cwd, encoding: 'buffer', env: { EGL_PLATFORM: 'surfaceless' } };
  drawn = succeed('apitrace', ['trace', '--api', 'egl', '-o', capture, './program'], options);
});

test.each(['snappy', 'zlib', 'brotli'])(
  "apitrace's %s replays to the program's own picture",
  async (container) => {
    const path = join(cwd, `${container}.trace`);
    succeed('apitrace', ['repack', `--${container}`, capture, path]);
    const gl = await replay(path);
    const pixels = gl.readPixels(0, 0, gl.width, gl.height, gl.RGB, gl.UNSIGNED_BYTE);
    gl.destroy();
    expect([pixels.length, new Set(drawn).size > 100]).toEqual([96 * 64 * 3, true]);
    expect(pixels.filter((value, at) => Math.abs(value - drawn[at]) > 8).length).toBeLessThan(
      0.005 * pixels.length,
    );
  },
);

test('a fault after 10,000 calls shrinks to a C program that prints the right pixel', () => {
  const candidate = changed(() => ({ shadeModel() {} }));
  const { stdout } = osmesa(
    ['shrink', capture, '--candidate', candidate, '-o', 'short.jsonl', '--json'],
    { cwd },
  );
  const { original, failure } = JSON.parse(stdout);
  expect(original.call.number).toBeGreaterThan(10_000);
  expect(failure.calls.length).toBeLessThanOrEqual(25);
  expect(readFileSync(join(cwd, 'short.c'), 'utf8')).toContain('glShadeModel(GL_FLAT);');
  succeed('cc', ['-Wall', '-Werror', 'short.c', '-o', 'short', '-lOSMesa'], { cwd });
  const printed = succeed('./short', [], { cwd }).trim().split(' ').map(Number);
  expect(printed).toEqual(failure.difference.expected);
});

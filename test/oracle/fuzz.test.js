const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compare, fuzz } = require('osmesa/oracle');
const ts = require('typescript');
const { osmesa } = require('../cli/osmesa');
const { BACKENDS } = require('../support/contexts');
const { FULL_TESTS, inFullRun } = require('../support/full-run');
const { ROOT } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { allBut, changed, fileOf } = require('./candidates');

const ignoresZoom = () => ({ pixelZoom() {} });

test(`the package on ${BACKENDS.at(-1)} does not differ from itself on ${BACKENDS[0]}`, async () => {
  const runs = FULL_TESTS ? 40 : 6;
  const result = await fuzz({ candidate: 'osmesa', backend: BACKENDS.at(-1), seed: 1, runs });
  expect(result).toEqual({ seed: 1, runs, unsupported: [] });
});

const FAULTS = [
  ['pixelZoom', ignoresZoom],
  ['scissor', () => ({ scissor() {} })],
  ['rectf', (gl) => ({ rectf: (x, ...rest) => gl.rectf(x + 0.2, ...rest) })],
].slice(0, FULL_TESTS ? Infinity : 1);

test.each(FAULTS)(
  'a fault in %s shrinks to a trace of a few calls that shows it',
  async (name, fault) => {
    const candidate = changed(fault);
    const exclude = FULL_TESTS ? [] : allBut(['pixels']);
    const { failure } = await fuzz({ candidate, seed: 1, exclude });
    expect(failure.calls.length).toBeLessThanOrEqual(4);
    expect(failure.calls.join()).toContain(name);
    const again = await compare(fileOf('found.jsonl', failure.trace), { candidate });
    expect(again).toMatchObject({ verdict: 'differs', message: failure.message });
  },
);

inFullRun(() => {
  test('a candidate that is off only as far as OpenGL allows passes', async () => {
    const candidate = changed((gl) => ({
      vertex3f: (x, y, z) => gl.vertex3f(x + 0.004, y - 0.003, z + 1e-6),
      rectf: (left, bottom, right, top) =>
        gl.rectf(left + 0.003, bottom, right - 0.002, top + 0.004),
      clearColor: (...color) => gl.clearColor(...color.map((part) => Math.floor(255 * part) / 255)),
      pixelTransferf: (name, value) => gl.pixelTransferf(name, value * (1 + 1e-6)),
      rasterPos2f: (x, y) => gl.rasterPos2f(x * (1 - 1e-6), y * (1 - 1e-6)),
    }));
    expect((await fuzz({ candidate, seed: 1, runs: 40 })).failure).toBeUndefined();
  });
});

test('a crash is shrunk too, and its message stays in a comment', async () => {
  const candidate = changed(() => ({
    copyPixels(x, y, width) {
      if (width >= 5) throw new Error('wide */ \\\nint oops;');
    },
    drawPixels: undefined,
    clear: undefined,
    bitmap: undefined,
    begin: undefined,
    rectf: undefined,
    pixelTransferf: undefined,
    pixelTransferi: undefined,
    getError: undefined,
  }));
  const { failure } = await fuzz({ candidate, seed: 1 });
  expect(failure).toMatchObject({ verdict: 'crashed', calls: ['copyPixels(0, 0, 5, 1, COLOR)'] });
  for (const source of [failure.c, failure.typescript])
    expect(source).toMatch(/^\/\/ .*int oops;\n/);
});

inFullRun(() => {
  test('the command repeats itself for a seed, and saves TypeScript that type-checks', () => {
    const folder = scratchFolder();
    const words = ['fuzz', '--candidate', changed(ignoresZoom), '--seed', '2'];
    const { status, stdout } = osmesa([...words, '--out', folder]);
    const { failure } = JSON.parse(osmesa([...words, '--json']).stdout);
    expect(status).toBe(1);
    for (const [extension, text] of Object.entries({
      jsonl: failure.trace,
      ts: failure.typescript,
      c: failure.c,
    })) {
      expect(readFileSync(join(folder, `difference.${extension}`), 'utf8')).toBe(text);
      expect(stdout).toContain(text);
    }
    const program = ts.createProgram([join(folder, 'difference.ts')], {
      strict: true,
      skipLibCheck: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Node16,
      paths: { osmesa: [join(ROOT, 'dist/index.d.ts')] },
    });
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  });
});

test.each([
  [0, ['osmesa', '--runs', '3', '--seed', '7'], /No difference in 3 programs of seed 7/],
  [2, ['osmesa', '--runs', '0'], /--runs/],
  [2, ['osmesa', '--exclude', 'shaders'], /exclude.*an area \(pixels, .*shaders/],
  [2, ['missing.js'], /no such file/],
  [
    2,
    [fileOf('empty.js', 'exports.createContext = () => ({})'), '--runs', '3', '--seed', '1'],
    /no program could be judged.*readPixels/,
  ],
])('the command exits with %d (%#)', (code, words, message) => {
  const { status, stdout, stderr } = osmesa(['fuzz', '--candidate', ...words]);
  expect([status, stdout + stderr]).toEqual([code, expect.stringMatching(message)]);
});

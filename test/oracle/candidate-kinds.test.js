const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { check } = require('osmesa/oracle');
const { bin } = require('../../package.json');
const { ROOT, isAlive, start, succeed, until } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { changed, fileOf, shellScript } = require('./candidates');

/** A case that copies, and then one that does not. */
const filter = ['copy/one-pixel/', 'draw/round-trip/'];
const PACKAGE = JSON.stringify(require.resolve('osmesa'));
const GREETS = `read line; echo '{"returns":1}'`;

async function firstAndLast(candidate, options) {
  const { cases } = await check({ candidate, filter, ...options });
  return [cases[0], cases.at(-1)];
}

describe('a module', () => {
  test.each([
    ['candidate.mjs', `export { createContext } from ${PACKAGE};`],
    [
      'candidate.cjs',
      `module.exports = { createContext: async (o) => require(${PACKAGE}).createContext(o) };`,
    ],
    ['candidate.js', `exports.__esModule = true; exports.default = require(${PACKAGE});`],
  ])('loads as %s', async (name, source) => {
    expect(await firstAndLast(fileOf(name, source))).toMatchObject([
      { verdict: 'match' },
      { verdict: 'match' },
    ]);
  });

  test.each([
    ['is missing', 'unsupported', /no method copyPixels/, () => ({ copyPixels: undefined })],
    [
      'says so',
      'unsupported',
      /Not implemented/,
      () => ({
        copyPixels() {
          throw new Error('Not implemented');
        },
      }),
    ],
    [
      'throws',
      'crashed',
      /threw: oops/,
      () => ({
        copyPixels() {
          throw new Error('oops');
        },
      }),
    ],
    ['exits', 'crashed', /exited with code 0/, () => ({ copyPixels: () => process.exit(0) })],
    [
      'faults',
      'crashed',
      /SIGSEGV/,
      () => ({ copyPixels: () => process.kill(process.pid, 'SIGSEGV') }),
    ],
    [
      'loops',
      'timed out',
      /no answer within 3000 ms/,
      () => ({
        copyPixels() {
          for (;;);
        },
      }),
    ],
    [
      'prints for ever',
      'timed out',
      /printed more than 16 MiB/,
      () => ({
        copyPixels() {
          for (;;) console.error('x'.repeat(9999));
        },
      }),
    ],
  ])('whose copyPixels %s is %s, and the run goes on', async (_, verdict, message, change) => {
    const [first, last] = await firstAndLast(changed(change), { timeout: 3000 });
    expect(first).toMatchObject({ verdict, message: expect.stringMatching(message) });
    expect(first.call.text).toMatch(/^copyPixels/);
    expect((first.output ?? '').length).toBeLessThanOrEqual(2048);
    expect(last.verdict).toBe('match');
  });

  test('may print on stdout, and that is kept with its case', async () => {
    const talking = (gl) => ({
      copyPixels: (...all) => [console.log('{"error":"no"}'), gl.copyPixels(...all)],
    });
    const [first, last] = await firstAndLast(changed(talking));
    expect([first.verdict, first.output, last.output]).toEqual([
      'match',
      '{"error":"no"}',
      undefined,
    ]);
  });
});

test('a shared library with only a few entry points gets verdicts', async () => {
  const library = join(scratchFolder(), 'libtiny.so');
  succeed('cc', ['-shared', '-fPIC', '-o', library, join(__dirname, 'fixtures/tiny-osmesa.c')]);
  const { cases } = await check({
    candidate: library,
    filter: ['copy/one-pixel/', 'draw/round-trip/', 'copy/error-size/', 'lighting/equation/'],
  });
  const verdictsOf = (clause) => [
    ...new Set(cases.filter(({ id }) => id.startsWith(clause)).map(({ verdict }) => verdict)),
  ];
  expect(verdictsOf('draw/round-trip')).toEqual(['match']);
  expect(verdictsOf('copy/one-pixel')).toEqual(['differs']);
  expect(verdictsOf('copy/error-size')).toEqual(['crashed']);
  expect(verdictsOf('lighting')).toEqual(['unsupported']);
});

describe('an executable', () => {
  test.each([
    [
      'text',
      'while read line; do echo hello; done',
      /broke the protocol: "hello" is not a JSON object/,
    ],
    ['no outputs', 'while read line; do echo {}; done', /"outputs" must hold the whole Uint8Array/],
    ['a line without end', 'read line; cat /dev/zero', /a line has no end/],
    ['an exit', 'read line; exit 3', /exited with code 3/],
  ])('that answers with %s has crashed', async (_, body, message) => {
    const [first] = await firstAndLast(shellScript(`${GREETS}; ${body}`));
    expect(first).toMatchObject({ verdict: 'crashed', message: expect.stringMatching(message) });
  });

  function sleeper() {
    const record = join(scratchFolder(), 'pid');
    const pid = () => existsSync(record) && Number(readFileSync(record, 'utf8'));
    return { candidate: shellScript(`sleep 100 & echo $! > ${record}; ${GREETS}; wait`), pid };
  }

  test('that hangs is ended together with its children', async () => {
    const { candidate, pid } = sleeper();
    expect((await firstAndLast(candidate, { timeout: 200 }))[1].verdict).toBe('timed out');
    await until(() => !isAlive(pid()));
  });

  test('is ended when the command is interrupted', async () => {
    const { candidate, pid } = sleeper();
    const words = ['check', '--candidate', candidate, '--jobs', '1', '--timeout', '90000'];
    const { child } = start(process.execPath, [join(ROOT, bin.osmesa), ...words]);
    expect(isAlive(await until(pid))).toBe(true);
    child.kill('SIGINT');
    await until(() => !isAlive(pid()) && child.signalCode === 'SIGINT');
  });
});

test.each([
  ['does not exist', () => 'missing.js', /no such file/],
  ['is a folder', () => scratchFolder(), /not a module/],
  ['is plain text', () => fileOf('notes.txt', 'hello'), /chmod \+x/],
  [
    'has a syntax error',
    () => fileOf('candidate.js', 'function ('),
    /Function statements require|Unexpected/,
  ],
  ['exports nothing', () => fileOf('candidate.js', ''), /does not export a function createContext/],
  ['is no library', () => fileOf('libnot.so', 'hello'), /libnot.so/],
  ['does not greet', () => shellScript('echo why >&2'), /must answer \["hello",1\][^]*why/],
])('a candidate that %s cannot run', async (_, candidate, message) => {
  await expect(check({ candidate: candidate(), filter })).rejects.toMatchObject({
    code: 'ERR_OSMESA_CANDIDATE',
    message: expect.stringMatching(message),
  });
});

const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { XMLParser, XMLValidator } = require('fast-xml-parser');
const { createContext } = require('osmesa');
const { conformanceCases } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { inFullRun } = require('../support/full-run');
const { scratchFolder } = require('../support/scratch');
const { changed, fileOf, traceText } = require('./candidates');

const FEW = ['--filter', 'copy/one-pixel,copy/error-type,draw/round-trip'];
const IDS = conformanceCases({ filter: FEW[1].split(',') }).map(({ id }) => id);
const newPath = (name) => join(scratchFolder(), name);
const check = (candidate, ...words) => osmesa(['check', '--candidate', candidate, ...words]);
const skipsCopies = (gl) => ({ copyPixels: (x, y, w, h, type) => gl.copyPixels(x, y, 0, 0, type) });

test('exits with 0 when all match, and prints no bar into a pipe', () => {
  const stdout = `${IDS.length} cases: ${IDS.length} match\n`;
  expect(check('osmesa', ...FEW)).toEqual({ status: 0, stdout, stderr: '' });
});

test('exits with 1 on a difference, and gives the rule, the pixel and the calls', () => {
  const { status, stdout } = check(changed(skipsCopies), ...FEW);
  expect(status).toBe(1);
  expect(stdout).toContain('FAIL copy/one-pixel/');
  expect(stdout).toContain(conformanceCases({ filter: ['copy/one-pixel'] })[0].clause.summary);
  expect(stdout).toMatch(/pixel \(5, 2\) of the output is \(.*\), but should be \(.*\)/);
  expect(stdout).toContain('copyPixels(0, 0, 1, 1, COLOR)');
});

test('--json has every case, in order', () => {
  const report = JSON.parse(check(changed(skipsCopies), ...FEW, '--json').stdout);
  expect(report).toMatchObject({
    format: 'osmesa-check',
    version: 1,
    counts: { differs: 1, match: IDS.length - 1 },
  });
  expect(report.cases.map(({ id }) => id)).toEqual(IDS);
  expect(report.cases[0].difference).toEqual({
    what: 'output',
    pixel: { x: 5, y: 2 },
    expected: expect.any(Array),
    actual: expect.any(Array),
    count: 1,
  });
});

inFullRun(() => {
  test('--tolerance widens what a case allows', () => {
    const dull = changed((gl) => ({
      drawPixels: (...all) =>
        gl.drawPixels(
          ...all.slice(0, 4),
          all[4].map((byte) => byte & ~3),
        ),
    }));
    const statusAt = (color) =>
      check(dull, '--filter', 'copy/one-pixel', '--tolerance', `color=${color}`).status;
    expect([statusAt(2), statusAt(3)]).toEqual([1, 0]);
  });
});

test("JUnit XML counts each kind of ending, and keeps a candidate's text as text", () => {
  const candidate = changed(() => ({
    copyPixels(x, y, width) {
      console.error(']]></system-err>\x1b[2J\0');
      throw new Error(width === 1 ? '<b a="1">&\ud800\x07' : 'not supported');
    },
    readPixels() {},
  }));
  const path = newPath('new/results.xml');
  const { stdout } = check(candidate, ...FEW, '--junit', path);
  const xml = readFileSync(path, 'utf8');
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(xml + stdout).not.toMatch(/(?![\n\t])\p{Cc}/u);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    htmlEntities: true,
  });
  const { testsuites } = parser.parse(xml);
  const count = (start) => String(IDS.filter((id) => id.startsWith(start)).length);
  expect(testsuites).toMatchObject({
    tests: count(''),
    errors: '1',
    skipped: count('copy/error'),
    failures: count('draw'),
  });
  const { error, 'system-err': printed } = testsuites.testsuite
    .flatMap(({ testcase }) => testcase)
    .find((one) => one.error);
  expect(error.message).toBe('threw: <b a="1">&\ufffd\ufffd');
  expect(printed).toBe(']]></system-err>\ufffd[2J\ufffd');
});

inFullRun(() => {
  describe('a baseline', () => {
    let path, first;
    const against = (change, ...words) =>
      check(changed(change), ...FEW, '--baseline', path, ...words);
    beforeAll(() => {
      path = newPath('known.json');
      expect(against(skipsCopies, '--update-baseline').status).toBe(0);
      first = readFileSync(path);
    });
    beforeEach(() => writeFileSync(path, first));

    test.each([
      ['the known failure', skipsCopies, 0, '0 regressions, 1 known failure, 0 fixed'],
      ['a fix', () => ({}), 0, '0 regressions, 0 known failures, 1 fixed'],
      ['a new failure', () => ({ copyPixels() {} }), 1, 'FAIL copy/error-type'],
      ['a lost command', () => ({ getError: undefined }), 1, 'FAIL copy/error-type'],
      [
        'a crash in place of a difference',
        () => ({ rasterPos2f: () => process.exit(1) }),
        1,
        'FAIL copy/one-pixel',
      ],
    ])('rates %s', (_, change, status, text) => {
      expect(against(change)).toMatchObject({ status, stdout: expect.stringContaining(text) });
    });

    test('lists a failing case that it does not name, and passes', () => {
      const baseline = JSON.parse(first);
      delete baseline.cases['copy/one-pixel/plain'];
      writeFileSync(path, JSON.stringify(baseline));
      const { status, stdout } = against(skipsCopies);
      expect(status).toBe(0);
      expect(stdout).toMatch(/Newer than the baseline.*\n {2}copy\/one-pixel\/plain: differs/);
      expect(JSON.parse(against(skipsCopies, '--json').stdout).cases[0].baseline).toBe('new');
    });

    test('does not excuse a scene that it does not name', () => {
      const trace = fileOf('trace.jsonl', traceText([['rectf', 0, 0, 1, 1]]));
      const candidate = changed(() => ({ rectf() {} }));
      expect(check(candidate, '--scene', trace, '--baseline', path).status).toBe(1);
    });

    test('keeps the cases that an update did not run, and may be saved as UTF-16', () => {
      against(() => ({}), '--update-baseline', '--exclude', 'copy/');
      writeFileSync(path, `\ufeff${readFileSync(path, 'utf8')}`, 'utf16le');
      expect(against(skipsCopies).status).toBe(0);
    });

    test.each([
      ['{"name":"mine"}', /"format"/],
      ['{"format":"osmesa-baseline","version":2}', /version 2/],
      ['{"format":"osmesa-baseline","version":1,"cases":{"a":"bad"}}', /verdict of a/],
    ])('that reads %s is refused, and not overwritten', (text, message) => {
      writeFileSync(path, text);
      expect(against(skipsCopies, '--update-baseline')).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(message),
      });
      expect(readFileSync(path, 'utf8')).toBe(text);
    });
  });
});

test('exported cases can be run with nothing but the file', () => {
  const path = newPath('cases.jsonl');
  expect(osmesa(['check', '--export', path, '--filter', 'copy/overlap']).status).toBe(0);
  const [header, { context, calls }] = readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(header).toMatchObject({ format: 'osmesa-cases', version: 1 });
  const gl = createContext(context);
  const decode = (value) => {
    if (typeof value !== 'object') return header.constants[value] ?? value;
    return new globalThis[value.array ?? value.out](value.data ?? value.expect.length);
  };
  const results = calls.map(([name, ...values]) => gl[name](...values.map(decode)));
  expect([...results.at(-1)]).toEqual(calls.at(-1).at(-1).expect);
  gl.destroy();
});

test('only version 2 of the export has the cases and checks that need it', () => {
  const exported = (...words) => {
    const path = newPath('cases.jsonl');
    osmesa(['check', '--export', path, '--filter', 'select/names/load,array/read-late', ...words]);
    const [header, ...cases] = readFileSync(path, 'utf8').trim().split('\n');
    return [JSON.parse(header).version, cases.length, cases.join().includes('readArray')];
  };
  expect(exported()).toEqual([1, 1, false]);
  expect(exported('--export-version', '2')).toEqual([2, 2, true]);
});

test('a limit that is too low for a case excuses it, and a value out of its range fails', () => {
  const candidate = changed(() => ({ getIntegerv: (_, out) => out.fill(2) }));
  const filter = 'texenv/units/4,state/limits/max-lights';
  const { cases } = JSON.parse(check(candidate, '--filter', filter, '--json').stdout);
  expect(cases.map(({ verdict, message }) => [verdict, message])).toEqual([
    ['differs', 'element 0 of the output is 2, but should be from 8 to 2147483647'],
    ['unsupported', expect.stringContaining('MAX_TEXTURE_UNITS')],
  ]);
});

test('--list follows the filters', () => {
  const { stdout } = osmesa(['check', '--list', '--filter', '*/depth-zoom', '--exclude', 'copy']);
  expect(new Set(stdout.match(/^\w+\/[\w-]+/gm))).toEqual(new Set(['draw/depth-zoom']));
});

test('--scene takes a module or a trace', () => {
  const candidate = changed(() => ({ rectf() {} }));
  const scene = fileOf('scene.mjs', 'export default (gl) => gl.rectf(0, 0, 1, 1);');
  expect(check(candidate, '--scene', scene, '--size', '20x10').stdout).toContain('pixel (10, 5)');
  const trace = fileOf('trace.jsonl', traceText([['rectf', 0, 0, 1, 1]]));
  expect(check(candidate, '--scene', trace)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('at line 2: rectf'),
  });
});

test.each([
  [[], /--candidate is required/],
  [['--candidate', 'missing.js'], /cannot run the candidate missing.js: no such file/],
  [
    ['--candidate', fileOf('empty.js', 'exports.createContext = () => ({})'), ...FEW],
    /supports nothing.*no method/,
  ],
  [['--candidate', 'osmesa', '--filter', 'copy/overlop'], /filter .*"copy\/overlop"/],
  [['--candidate', 'osmesa', '--tolerance', 'colour=1'], /--tolerance/],
  [['--candidate', 'osmesa', '--baseline', 'missing.json'], /--update-baseline/],
  [['--candidate', 'osmesa', '--update-baseline'], /needs --baseline/],
  [['--candidate', 'osmesa', '--export-version', '2'], /needs --export/],
  [['--export', 'unwritten.jsonl', '--export-version', '3'], /--export-version/],
  [['--candidate', 'osmesa', '--list'], /run nothing/],
  [['--candidate', 'osmesa', ...FEW, '--html', __dirname], /cannot write/],
])('exits with 2 when it cannot run (%#)', (words, message) => {
  expect(osmesa(['check', ...words])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

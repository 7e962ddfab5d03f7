// The logic of tools/piglit. None of this needs piglit itself.
const { loadTool } = require('../support/load-tool');

const { judge } = loadTool('piglit/verdict.ts');
const { reasonFor } = loadTool('piglit/survey.ts');
const { TESTS } = loadTool('piglit/tests.ts');
const { NEVER_STARTED, REASONS } = loadTool('piglit/left-out.ts');
const { parseOptions } = loadTool('piglit/options.ts');

/** A run that prints `lines`, and then reports `result` as piglit does. */
function ended(result, ...lines) {
  const output = [...lines, `PIGLIT: {"result": "${result}" }`, ''].join('\n');
  return { output, mishap: result === 'fail' ? 'exit code 1' : undefined };
}

const subtest = (name, result) => `PIGLIT: {"subtest": {"${name}" : "${result}"}}`;

describe('verdicts', () => {
  test.each([
    ['a pass', ended('pass', subtest('a', 'skip')), 'pass', ''],
    ['a failure', ended('fail', 'Probe at (0,0)', 'Expected 1'), 'fail', 'Probe at (0,0)'],
    ['a skip', ended('skip', 'Testing', 'Test requires GL_X'), 'skip', 'Test requires GL_X'],
    ['a warning', ended('warn', 'Imprecise'), 'fail', 'Imprecise'],
    ['a pass with a failed subtest', ended('pass', subtest('a', 'fail')), 'fail', 'subtests: a'],
    ['a pass with a throw', ended('pass', 'bridge: end threw'), 'fail', 'bridge: end threw'],
    ['a crash after a pass', { ...ended('pass'), mishap: 'SIGSEGV' }, 'fail', 'SIGSEGV'],
    ['a result after an open line', { output: `GL_X${ended('pass').output}` }, 'pass', ''],
    ['silence', { output: '' }, 'fail', 'no result'],
  ])('%s', (_, execution, result, note) => {
    expect(judge(execution)).toEqual({ result, note });
  });

  test('an excuse covers its own subtests, and nothing else', () => {
    const resultOf = (execution) => judge(execution, { subtests: ['wrong'] }).result;
    const wrong = subtest('wrong', 'fail');
    expect(resultOf(ended('fail', wrong, subtest('right', 'pass')))).toBe('pass');
    expect(resultOf(ended('fail', wrong, subtest('right', 'fail')))).toBe('fail');
    expect(resultOf(ended('fail', subtest('right', 'pass')))).toBe('fail');
    expect(resultOf({ output: wrong, mishap: 'ended by SIGSEGV' })).toBe('fail');
  });

  test('an excuse covers its own complaint, so many times, and nothing else', () => {
    const resultOf = (...lines) =>
      judge(ended('fail', ...lines), { complaint: /No RG/, times: 2, progress: /^Testing/ }).result;
    expect(resultOf('No RG', 'No RG')).toBe('pass');
    expect(resultOf('Testing', 'No RG', 'No RG')).toBe('pass');
    expect(resultOf('Testing')).toBe('fail');
    expect(resultOf('No RG')).toBe('fail');
    expect(resultOf('No RG', 'No RG', 'No RG')).toBe('fail');
    expect(resultOf('No RG', 'Probe at (0,0)', 'No RG')).toBe('fail');
  });
});

describe('the lists', () => {
  const names = TESTS.map(({ name }) => name);

  test('no test is listed twice', () => {
    expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
  });

  test('no listed test is also left out', () => {
    const isLeftOut = (name) => [...NEVER_STARTED, ...REASONS].some((row) => row.names?.test(name));
    expect(names.filter(isLeftOut)).toEqual([]);
  });

  test('a rule explains a skip that names its need, and no other ending', () => {
    const need = 'Test requires GL_ARB_sync';
    expect(reasonFor('new', ended('skip', need))).toMatch(/an extension that the package lacks/);
    expect(reasonFor('new', ended('skip'))).toBeUndefined();
    expect(reasonFor('new', ended('fail', need))).toBeUndefined();
    expect(reasonFor('new', ended('pass', need))).toBeUndefined();
  });

  test('a reason for a named test needs its evidence', () => {
    const name = 'spec@!opengl 1.1@windowoverlap';
    expect(reasonFor(name, { output: '', mishap: 'piglit has no it' })).toMatch(/not built/);
    expect(reasonFor(name, ended('fail'))).toBeUndefined();
  });
});

test.each([
  ['--backend glx', /--backend must be osmesa or egl, not glx/],
  ['--timeout 0', /--timeout must be a whole number/],
  ['--bare --driver', /--bare runs without the package/],
  ['--survey --driver', /--survey is of spec mode/],
  ['one two', /one pattern/],
])('the options "%s" are refused', (words, message) => {
  expect(() => parseOptions(words.split(' '))).toThrow(message);
});

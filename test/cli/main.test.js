const { readFileSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { version } = require('../../package.json');
const { BACKENDS, open } = require('../support/contexts');
const { scratchFolder } = require('../support/scratch');
const { osmesa } = require('./osmesa');

const COMMANDS = ['doctor', 'render', 'check', 'fuzz', 'shrink', 'convert'];
const withoutAddon = () => ({ env: { OSMESA_ADDON: join(scratchFolder(), 'none.node') } });

test('--help lists the commands, even without the addon', () => {
  const { status, stdout } = osmesa(['--help'], withoutAddon());
  expect([status, stdout.match(/(?<=^ {2})\w+/gm)]).toEqual([0, COMMANDS]);
});

test.each(COMMANDS)('%s --help gives its usage', (name) => {
  const stdout = expect.stringMatching(new RegExp(`^Usage: osmesa ${name}[^]*--help`));
  expect(osmesa([name, '--help'])).toEqual({ status: 0, stdout, stderr: '' });
});

test("--version gives the package's version", () => {
  expect(osmesa(['--version']).stdout).toBe(`${version}\n`);
});

test.each([
  ['', /name a command/],
  ['constructor', /"constructor" is not a command/],
  ['render', /SCENE is missing/],
  ['render a.js', /--output is required/],
  ['render a.js -o', /-o must be followed by FILE/],
  ['render a.js -o --size 1x1', /-o must be followed by FILE/],
  ['render a.js b.js -o a.png', /"b.js" is one argument too many/],
  ['render a.js -o a.png --sise 1x1', /there is no option --sise/],
  ['check --candidate a.js --json=yes', /--json takes no value/],
])('"osmesa %s" says what is wrong, with the usage', (line, message) => {
  const { status, stdout, stderr } = osmesa(line.split(' ').filter(Boolean));
  expect([status, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(stderr).toContain('Usage: osmesa');
});

test('doctor finds the addon, each backend and sharp', () => {
  const { status, stdout, stderr } = osmesa(['doctor']);
  expect([status, stderr]).toEqual([0, '']);
  for (const [backend, library] of Object.entries({ osmesa: 'libOSMesa', egl: 'libEGL' })) {
    const [state, detail] = BACKENDS.includes(backend)
      ? ['ok', `Mesa \\d+\\.\\d+.*${library}`]
      : ['missing', 'createContext'];
    expect(stdout).toMatch(new RegExp(`^${state} +backend ${backend} +${detail}`, 'm'));
  }
  expect(stdout).toMatch(/^ok +image files +sharp \d/m);
});

test('doctor reports an addon that does not load', () => {
  const stdout = expect.stringMatching(/^missing +native addon[^]*none\.node[^]*Cannot render/m);
  expect(osmesa(['doctor'], withoutAddon())).toEqual({ status: 1, stdout, stderr: '' });
});

test.each(BACKENDS)('doctor --library tries that file, here one for %s', (backend) => {
  const { library } = open({ backend }).info;
  const mapped = readFileSync('/proc/self/maps', 'utf8').split(/\s+/);
  const cwd = scratchFolder();
  symlinkSync(
    mapped.find((word) => word.includes(library)),
    join(cwd, 'mine.so'),
  );
  const stdout = expect.stringMatching(`ok +backend ${backend} +Mesa .* from ${cwd}/mine.so`);
  expect(osmesa(['doctor', '--library', 'mine.so'], { cwd })).toMatchObject({ status: 0, stdout });
});

test("doctor --library says why a file does not load, and does not fall back on the system's", () => {
  const cwd = scratchFolder({ 'text.so': 'no library' });
  const { status, stdout } = osmesa(['doctor', '--library', 'text.so'], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/text\.so: file too short/)]);
  expect(stdout).not.toContain('To install');
});

const { existsSync, readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { ROOT, succeed } = require('../../support/processes');
const { nodeOnDebian } = require('./debian');
const { Project, pack } = require('./projects');

const SCRIPTS = {
  'run-suite.js': readFileSync(join(__dirname, 'run-suite.js')),
  'run-case.js': readFileSync(join(ROOT, 'test/conformance/support/run-case.js')),
  'released-ids.txt': readFileSync(join(ROOT, 'test/conformance/released-ids.txt')),
};
const BASE_LIBRARY = /^(lib(c|m|dl|pthread|gcc_s)|ld-linux-[\w-]+)\.so\.\d$/;

let tarball, project;

// It compiles the addon twice, and then emulates a processor.
jest.setTimeout(1_800_000);

beforeAll(() => {
  tarball = pack(['run', 'pack:portable', '--silent', '--', '--silent']);
  project = new Project(SCRIPTS).install('npm', tarball, ['--ignore-scripts']);
});

test('it leaves no binary behind for a later `npm pack` to ship', () => {
  const isLeft = (arch) => existsSync(join(dirname(tarball), `prebuilds/linux-${arch}`));
  expect(['x64', 'arm64'].filter(isLeft)).toEqual([]);
});

describe.each(['x64', 'arm64'])('the binary for %s', (arch) => {
  function readElf(flag, pattern) {
    const binary = project.path(`node_modules/osmesa/prebuilds/linux-${arch}/osmesa.node`);
    const listing = succeed('readelf', ['--wide', flag, binary], { env: { LC_ALL: 'C' } });
    return listing.match(pattern);
  }

  test('links to nothing but glibc and libgcc', () => {
    const libraries = readElf('--dynamic', /(?<=Shared library: \[)[^\]]+/g);
    expect(libraries.filter((name) => !BASE_LIBRARY.test(name))).toEqual([]);
  });

  test('needs no symbol from after glibc 2.31', () => {
    const minors = readElf('--version-info', /(?<=Name: GLIBC_2\.)\d+/g);
    expect(Math.max(...minors)).toBeLessThanOrEqual(31);
  });

  test('neither takes a C++ symbol from the process nor gives it one', () => {
    const symbols = readElf('--dyn-syms', /(?<= (GLOBAL|WEAK|UNIQUE) +\w+ +\w+ )\S+/g);
    expect(symbols).toContain('napi_register_module_v1');
    // The _ZGTt functions are weak hooks for transactional memory, which nothing calls.
    expect(symbols.filter((name) => /^_Z(?!GTt)/.test(name))).toEqual([]);
  });
});

// Debian 11's Mesa is too old for index mode. It also departs from sections 3.5.5 and 3.8.8: one
// unit of offset is lost, and two mipmap levels are not weighted by the fraction of their level.
const DEBIAN_11 = {
  suite: 'bullseye',
  glibc: '2.31',
  mesa: '20.3.5',
  indexMode: false,
  departures: [
    'polygon/offset-units/nearer',
    'sampling/detail/negative-bias',
    'sampling/detail/min-lod',
    'sampling/detail/unit-bias',
  ],
};
const DEBIAN_12 = { suite: 'bookworm', glibc: '2.36', mesa: '22.3.6', indexMode: true };

test.each([
  { ...DEBIAN_11, arch: 'x64', backend: 'osmesa' },
  { ...DEBIAN_11, arch: 'x64', backend: 'egl' },
  { ...DEBIAN_11, arch: 'arm64', backend: 'osmesa' },
  { ...DEBIAN_12, arch: 'arm64', backend: 'egl' },
])('the suite holds on $suite for $arch, with $backend', (system) => {
  const { suite, arch, glibc, mesa, backend, indexMode, departures = [] } = system;
  const { command, env } = nodeOnDebian(suite, arch);
  const [program, ...words] = [...command, 'run-suite.js', JSON.stringify({ backend, indexMode })];
  const { cases, failures, ...report } = JSON.parse(project.succeed(program, words, env));
  expect(report).toEqual({
    arch,
    glibc,
    mesa,
    isWhite: true,
    refusal: 'ERR_OSMESA_ARRAY_TOO_SHORT',
  });
  expect(failures.filter((text) => !departures.includes(text.split(':')[0]))).toEqual([]);
  expect(cases).toBeGreaterThan(700);
});

const {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} = require('node:fs');
const { dirname, join } = require('node:path');
const manifest = require('../../../package.json');
const { BACKENDS } = require('../../support/contexts');
const { linkedFiles } = require('../../support/markdown');
const { ROOT, succeed } = require('../../support/processes');
const { scratchFolder } = require('../../support/scratch');
const { Project, forbid, pack, tool } = require('./projects');

const PLATFORM = `${process.platform}-${process.arch}`;
const BINARY = `prebuilds/${PLATFORM}/osmesa.node`;
const BUILD_TOOLS = ['cc', 'c++', 'gcc', 'g++', 'clang', 'clang++', 'make', 'python', 'python3'];
const ENTRY_POINTS = [
  '',
  '/c',
  '/glu',
  '/glut',
  '/text',
  '/image',
  '/webgl',
  '/pool',
  '/oracle',
  '/jest',
].map((subpath) => `osmesa${subpath}`);
const DRAW = `
  const gl = createContext({ width: 1, height: 1, backend: process.env.BACKEND });
  gl.color3f(1, 0, 1);
  gl.rectf(-1, -1, 1, 1);
  console.log(gl.info.backend, gl.readImage().data.join());`;
const REQUIRE_AND_DRAW = `const { createContext } = require('osmesa'); ${DRAW}`;

const printed = (text) => ({ status: 0, stdout: `${text}\n`, stderr: '' });
const drewOn = (backend) => printed(`${backend} 255,0,255,255`);

const projects = {};
const noCompiler = forbid(BUILD_TOOLS);
let tarball;

function installTarball(manager) {
  return new Project().install(manager, tarball, ['--ignore-scripts'], { PATH: noCompiler.PATH });
}

beforeAll(() => {
  tarball = pack();
  for (const manager of ['npm', 'pnpm']) projects[manager] = installTarball(manager);
});

describe('the tarball', () => {
  const listing = () => succeed('tar', ['-tzf', tarball]).match(/(?<=^package\/).+/gm);

  test("holds this platform's binary and the addon's sources, and nothing for development", () => {
    const files = listing();
    expect(files).toEqual(expect.arrayContaining([BINARY, 'binding.gyp', 'README.md', 'LICENSE']));
    expect(files.filter((file) => /^(test|build|lib)\/|\/\./.test(file))).toEqual([]);
  });

  test('holds every file that its pages link to', () => {
    const pages = listing().filter((file) => file.endsWith('.md'));
    const links = pages.flatMap((page) =>
      linkedFiles(projects.npm.path(`node_modules/osmesa/${page}`)),
    );
    expect(links).toContainEqual(expect.stringContaining('/examples/'));
    expect(links.filter((file) => !existsSync(file))).toEqual([]);
  });

  test('has no install script, and depends on neither Fastify nor BullMQ', () => {
    expect(Object.keys(manifest.scripts).filter((name) => /install$/.test(name))).toEqual([]);
    const installed = readdirSync(projects.npm.path('node_modules'));
    expect(installed.filter((name) => /fastify|bullmq|redis/.test(name))).toEqual([]);
  });

  test('passes publint', () => void succeed(tool('publint'), ['--strict', tarball]));

  test('passes arethetypeswrong', () => void succeed(tool('attw'), [tarball]));
});

describe.each(['npm', 'pnpm'])('installed by %s with no scripts and no compiler', (manager) => {
  test("osmesa render and the README's example run", () => {
    projects[manager].expectToRender({ env: { PATH: noCompiler.PATH } });
    projects[manager].expectToRunReadmeExample();
    expect(noCompiler.called()).toEqual([]);
  });

  test.each(ENTRY_POINTS)('import and require give the same %s', (name) => {
    const source = `
      import assert from 'node:assert';
      import { createRequire } from 'node:module';
      import * as imported from '${name}';
      const required = Object.entries(createRequire(import.meta.url)('${name}'));
      for (const [key, value] of required) assert.strictEqual(imported[key], value, key);
      console.log(required.length > 0);`;
    const project = projects[manager];
    expect(project.node([project.write('both.mjs', source)])).toEqual(printed('true'));
  });

  test.each(['labelled-map', 'textbook', 'turntable'])(
    'the example %s needs nothing else',
    (name) => {
      const project = projects[manager];
      const source = readFileSync(project.path(`node_modules/osmesa/examples/${name}.mjs`), 'utf8');
      const result = project.node([project.write('example.mjs', source), `${name}.webp`]);
      expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
      expect(existsSync(project.path(`${name}.webp`))).toBe(true);
    },
  );

  test('the core loads no other package', () => {
    const foreign = `Object.keys(require.cache).filter((file) => !file.includes('/node_modules/osmesa/'))`;
    const { stdout } = projects[manager].node([
      '-e',
      `${REQUIRE_AND_DRAW} console.log(${foreign})`,
    ]);
    expect(stdout).toBe('osmesa 255,0,255,255\n[]\n');
  });

  test('an esbuild bundle with the package left external renders through the pool', () => {
    const project = projects[manager];
    const source = `
      import { createPool } from 'osmesa/pool';
      const pool = createPool();
      pool.render('scene.mjs', { width: 1, height: 2 })
        .then(({ data }) => console.log(data.join()))
        .finally(() => pool.close());`;
    const flags = ['--bundle', '--platform=node', '--external:osmesa'];
    for (const [format, file] of Object.entries({ esm: 'out/app.mjs', cjs: 'out/app.cjs' })) {
      const output = [`--format=${format}`, `--outfile=${file}`];
      project.succeed(tool('esbuild'), [project.write('app.ts', source), ...flags, ...output]);
      expect(project.node([file])).toEqual(printed('0,255,0,255,0,0,0,0'));
    }
  });

  test.each([
    ['node16', 'node16', 'typed.mts'],
    ['node16', 'node16', 'typed.cts'],
    ['bundler', 'esnext', 'typed.ts'],
  ])('TypeScript resolves by %s (module %s) from %s', (moduleResolution, module, file) => {
    const source = `
      ${ENTRY_POINTS.map((name, i) => `export * as entry${i} from '${name}';`).join('\n')}
      import { createContext } from 'osmesa';
      const gl = createContext({ width: 1, height: 1 });
      export const floats: Float32Array = gl.readPixels(0, 0, 1, 1, gl.RGB, gl.FLOAT);
      // @ts-expect-error: with untyped imports, this would pass.
      gl.clear('everything');`;
    const typeRoots = [join(ROOT, 'node_modules/@types')];
    const environment = { target: 'es2022', lib: ['es2022'], typeRoots, types: ['node'] };
    const compilerOptions = {
      ...environment,
      module,
      moduleResolution,
      strict: true,
      noEmit: true,
    };
    const project = projects[manager];
    const files = [project.write(file, source)];
    project.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
    project.succeed(tool('tsc'), []);
  });

  test("a user's jest suite runs, in one process and in two", () => {
    const project = projects[manager];
    const source = `
      const { createContext } = require('osmesa');
      const { decodeImage, encodeImage } = require('osmesa/image');
      require('osmesa/jest');
      test('a colour survives a round trip', async () => {
        const gl = createContext({ width: 1, height: 1 });
        gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, new Float32Array([1, 0, 1, 1]));
        const { data } = await decodeImage(await encodeImage(gl.readImage()));
        expect(data).toEqual(Uint8Array.of(255, 0, 255, 255));
        expect(gl.readPixels(0, 0, 1, 1, gl.RED, gl.FLOAT)).toEqual(Float32Array.of(1));
        expect(() => gl.clear('all')).toThrow(TypeError);
        expect(() => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.BYTE, new Int8Array(1))).toThrow(RangeError);
      });`;
    for (const name of ['a.test.js', 'b.test.js']) project.write(name, source);
    for (const flag of ['--runInBand', '--maxWorkers=2']) {
      const { status, stderr } = project.run(tool('jest'), [flag, '--no-cache']);
      expect([status, stderr]).toEqual([0, expect.stringMatching(/Tests: +2 passed, 2 total/)]);
    }
  });
});

test.each([
  ['is missing', 'npm', (path) => rmSync(path), /no prebuilt binary/],
  ['does not load', 'pnpm', (path) => writeFileSync(path, 'x'.repeat(99)), /invalid ELF header/],
])("where the binary %s (%s), the error's command builds one", (_, manager, spoil, cause) => {
  const project = installTarball(manager);
  spoil(project.path(`node_modules/osmesa/${BINARY}`));
  const { stderr } = project.node(['-e', REQUIRE_AND_DRAW]);
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(new RegExp(`${PLATFORM}[^]*ERR_OSMESA_ADDON`));
  const [command] = /npm run build:addon .*/.exec(stderr);
  const stdout = expect.stringContaining(command);
  expect(project.osmesa(['doctor'])).toMatchObject({ status: 1, stdout });
  project.succeed('sh', ['-c', command]);
  project.expectToRender();
});

describe('on a machine that lacks a library', () => {
  const auditor = join(scratchFolder(), 'hide-libraries.so');
  const without = (names) => ({ env: { LD_AUDIT: auditor, HIDDEN_LIBRARIES: `*@(${names})*` } });

  beforeAll(() => {
    succeed('cc', ['-shared', '-fPIC', '-o', auditor, join(__dirname, 'hide-libraries.c')]);
  });

  test.each([
    ['libOSMesa', 'egl'],
    ['libEGL', 'osmesa'],
  ])('without %s, it renders on %s', (library, backend) => {
    expect(projects.npm.node(['-e', REQUIRE_AND_DRAW], without(library))).toEqual(drewOn(backend));
    projects.npm.expectToRender(without(library));
    const { status, stdout } = projects.npm.osmesa(['doctor'], without(library));
    expect([status, stdout]).toEqual([0, expect.stringContaining(`with backend ${backend}`)]);
    expect(stdout).toMatch(/^missing +backend/m);
  });

  test.each(['libOSMesa|libEGL', 'libOSMesa|libEGL_mesa'])(
    'without %s, the error and doctor give the install commands',
    (libraries) => {
      const error = projects.npm.node(['-e', REQUIRE_AND_DRAW], without(libraries));
      const doctor = projects.npm.osmesa(['doctor'], without(libraries));
      expect([doctor.status, error.stderr]).toEqual([
        1,
        expect.stringContaining('ERR_OSMESA_BACKEND'),
      ]);
      for (const text of [error.stderr, doctor.stdout]) {
        expect(text).toMatch(/Debian.*apt(-get)? install .*mesa/);
        expect(text).toMatch(/Ubuntu.*apt(-get)? install .*mesa/);
        expect(text).toMatch(/Fedora.*dnf install .*mesa/);
        expect(text).toMatch(/Alpine.*apk add .*mesa/);
      }
    },
  );
});

describe.each(BACKENDS)('on %s', (BACKEND) => {
  test.each(['.', 'absent'])('it renders in silence with a read-only home (%s)', (name) => {
    const home = scratchFolder();
    for (const folder of [dirname(home), projects.npm.folder]) chmodSync(folder, 0o755);
    chmodSync(home, 0o555);
    // Root may write anywhere, so it runs the program as nobody.
    const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
    const env = {
      BACKEND,
      HOME: join(home, name),
      XDG_CACHE_HOME: undefined,
      XDG_RUNTIME_DIR: undefined,
    };
    expect(projects.npm.node(['-e', REQUIRE_AND_DRAW], { env, ...user })).toEqual(drewOn(BACKEND));
  });

  test.each([
    ['before', 'await resize(); draw(); await resize();'],
    ['after', 'draw(); await resize();'],
  ])('it works with sharp loaded %s it', (_, order) => {
    const source = `
      const draw = () => { ${REQUIRE_AND_DRAW} };
      async function resize() {
        const svg = '<svg width="4" height="4"><rect width="4" height="4" fill="red"/></svg>';
        const png = await require('sharp')(Buffer.from(svg)).resize(1).png().toBuffer();
        require('node:assert').equal((await require('sharp')(png).raw().toBuffer()).join(), '255,0,0,255');
      }
      (async () => { ${order} })();`;
    expect(projects.npm.node(['-e', source], { env: { BACKEND } })).toEqual(drewOn(BACKEND));
  });
});

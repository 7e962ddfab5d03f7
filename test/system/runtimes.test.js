// Runs the checkout on other runtimes, and under an older Jest, all installed from npm.
const { readdirSync, symlinkSync } = require('node:fs');
const { join } = require('node:path');
const { BACKENDS } = require('../support/contexts');
const { imagePixel, readPng } = require('../support/pictures');
const { ROOT, run, succeed } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');

// The packages `bun` and `node` only fetch these, in install scripts.
const BUN_PACKAGE = `@oven/bun-linux-${process.arch === 'arm64' ? 'aarch64' : process.arch}`;
const NODE_PACKAGE = `node-linux-${process.arch}`;
const tools = scratchFolder({ 'package.json': '{}' });
const installed = (...parts) => join(tools, 'node_modules', ...parts);
const BUN = installed(BUN_PACKAGE, 'bin/bun');
const NODE_22 = installed(NODE_PACKAGE, 'bin/node');
const CLI = join(ROOT, 'dist/cli/main.js');

beforeAll(() => {
  const packages = [`${BUN_PACKAGE}@1.5.0`, `${NODE_PACKAGE}@22.23.3`, 'jest@29'];
  const flags = ['--ignore-scripts', '--no-audit', '--prefer-offline', '--prefix', tools];
  succeed('npm', ['install', ...flags, ...packages]);
});

function project(files) {
  const folder = scratchFolder({ 'node_modules/.keep': '', ...files });
  symlinkSync(ROOT, join(folder, 'node_modules/osmesa'));
  return folder;
}

describe.each([
  ['Bun', BUN],
  ['Node.js 22', NODE_22],
])('on %s', (_, runtime) => {
  /** Runs `body` with a pool, and gives the value that it returns. */
  function withPool(body, files) {
    const main = `const pool = require('osmesa/pool').createPool({ workers: 1 });
      const SCENES = ${JSON.stringify(join(ROOT, 'test/pool/scenes'))};
      const render = (scene, more) => pool.render(scene, { width: 1, height: 2, ...more });
      const job = (input, more) => render(SCENES + '/obedient.js', { input, ...more });
      const failure = (result) => result.then(() => 'no failure', (error) => error);
      (async () => { ${body} })().then((value) => console.log(JSON.stringify(value))).then(pool.close);`;
    const cwd = project({ 'main.cjs': main, ...files });
    return JSON.parse(succeed(runtime, ['main.cjs'], { cwd, timeout: 120_000 }));
  }

  test.each(BACKENDS)('the pool gives pixels and files on %s', (backend) => {
    const [pixels, file] = withPool(`
      const [input, backend] = [{ colour: Uint8Array.of(1, 2, 3, 255) }, '${backend}'];
      const file = await job(input, { backend, encode: { format: 'png' } });
      return [[...(await job(input, { backend })).data], file.toString('base64')];`);
    expect(pixels).toEqual([1, 2, 3, 255, 0, 0, 0, 0]);
    expect(imagePixel(readPng(Buffer.from(file, 'base64')), 0, 0)).toEqual([1, 2, 3, 255]);
  });

  test('a job fails alone', () => {
    const results = withPool(`const results = [];
      for (const misdeed of ['throw', 'spin', 'wait', 'exit', 'kill', 'reject', 'throwWithCause']) {
        const error = await failure(job({ misdeed }, { timeout: 2000 }));
        results.push([error.code ?? error.cause?.message ?? error.message, (await job({})).width]);
      }
      return results;`);
    const [timeout, worker] = ['ERR_OSMESA_TIMEOUT', 'ERR_OSMESA_WORKER'];
    const causes = [
      'E_PAINT',
      timeout,
      timeout,
      worker,
      worker,
      'left unhandled on purpose',
      'several',
    ];
    expect(results).toEqual(causes.map((cause) => [cause, 1]));
  });

  test("a worker is kept, unless a job leaves a timer that could end the next one's", () => {
    const pids = withPool(`const pids = [];
      for (const misdeed of [undefined, 'exitLater', undefined]) {
        await job({ note: 'note', pause: misdeed ? 0 : 100, misdeed });
        pids.push(JSON.parse(require('fs').readFileSync('note', 'utf8'))[0]);
      }
      return pids;`);
    expect(pids.map((pid) => pid === pids[0])).toEqual([true, true, false]);
  });

  test('inputs arrive as they were', () => {
    const [arrived, sent] = withPool(`const [arrived, sent] = [{}, {}];
      for (const [name, { make, describe }] of Object.entries(require(SCENES + '/../inputs'))) {
        const input = { name, value: await make() };
        sent[name] = JSON.stringify(await describe(input.value));
        arrived[name] = (await failure(render(SCENES + '/describe-input.js', { input }))).message;
      }
      return [arrived, sent];`);
    expect(Object.keys(sent)).toContain('a Blob');
    expect(arrived).toEqual(sent);
  });

  test.each(['broken.mjs', 'broken.mts'])('a syntax error in %s has its line', (name) => {
    const files = { [name]: '\n\nconst colour = [1, 0;\n' };
    const message = withPool(`return (await failure(render('${name}'))).message;`, files);
    expect(message).toContain(`${name}:3: `);
  });
});

describe('a TypeScript scene on Node.js 22', () => {
  const SCENE = 'export default (gl: any): void => gl.rectf(-1, -1, 1, 1);';
  const render = (type, name, source, env) => {
    const cwd = project({ 'package.json': JSON.stringify({ type }), [name]: source });
    return run(NODE_22, [CLI, 'render', name, '-o', 'out.png'], { cwd, env });
  };
  const TSX = { NODE_OPTIONS: `--import ${require.resolve('tsx')}` };

  test('in a CommonJS package is refused with three cures, each of which works', () => {
    const stderr = expect.stringMatching(
      /for CommonJS, rename it to \.mts, or .*"module".*, or .*tsx/,
    );
    expect(render('commonjs', 'scene.ts', SCENE)).toMatchObject({ status: 2, stderr });
    expect(render('commonjs', 'scene.mts', SCENE).status).toBe(0);
    expect(render('module', 'scene.ts', SCENE).status).toBe(0);
    expect(render('commonjs', 'scene.ts', SCENE, TSX).status).toBe(0);
  });

  test('that needs compiling is sent to tsx', () => {
    const source = `enum Side { Left }\n${SCENE}`;
    expect(render('module', 'scene.ts', source).stderr).toMatch(/scene\.ts:1: .*enum.*install tsx/);
    expect(render('module', 'scene.ts', source, TSX).status).toBe(0);
  });
});

test('Jest 29 writes, compares and replaces a snapshot as it is told', () => {
  const cwd = project({
    'package.json': '{"jest":{"transform":{}}}',
    'my.test.js': `require('osmesa/jest');
      jest.retryTimes(1);
      const image = { width: 1, height: 1, channels: 1, data: Uint8Array.of(process.env.GREY) };
      test('a', () => expect(image).toMatchImageSnapshot());`,
  });
  const summary = (GREY, flag) => {
    const words = [installed('jest/bin/jest.js'), '-i', flag];
    const { status, stderr } = run(process.execPath, words, { cwd, env: { GREY } });
    return `${status}: ${/^Snapshots: +(.*),/m.exec(stderr)?.[1] ?? stderr}`;
  };
  expect(summary(10, '--ci')).toBe('1: 1 failed');
  expect(summary(10, '--ci=false')).toBe('0: 1 written');
  expect(summary(20, '--ci=false')).toBe('1: 1 failed');
  expect(summary(20, '-u')).toBe('0: 1 updated');
  expect(summary(20, '--ci')).toBe('0: 1 passed');
  expect(readdirSync(join(cwd, '__image_snapshots__/my.test.js'))).toEqual(['a-ca9781-1.png']);
});

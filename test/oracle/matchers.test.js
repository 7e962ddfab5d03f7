const { mkdirSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { open } = require('../support/contexts');
const { run } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { changed } = require('./candidates');

/** A user's project with one test file. `jest(red)` runs it with that value for `RED`. */
function project(body) {
  const config = {
    transform: {},
    testTimeout: 100_000,
    setupFilesAfterEnv: [require.resolve('osmesa/jest')],
  };
  const folder = scratchFolder({
    'package.json': JSON.stringify({ jest: config }),
    'my.test.js': `const { createContext } = require(${JSON.stringify(require.resolve('osmesa'))});
      const RED = Number(process.env.RED);
      const scene = (gl) => [gl.color3ub(RED, 0, 0), gl.rectf(0, 0, 1, 1)];
      const drawn = (width = 4) => [createContext({ width, height: 2 })].find(scene);
      ${body}`,
  });
  const images = join(folder, '__image_snapshots__/my.test.js');
  return {
    folder,
    images,
    files: () => readdirSync(images).sort(),
    image: (name) => PNG.sync.read(readFileSync(join(images, name))),
    jest: (red, flag = '--ci=false', env = {}) =>
      run(process.execPath, [require.resolve('jest/bin/jest'), '-i', flag], {
        cwd: folder,
        env: { RED: red, ...env },
      }),
  };
}

const ending = (status, text) => ({ status, stderr: expect.stringContaining(text) });
const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 4)];

test('a snapshot is written, compared, and replaced only under -u', () => {
  const { jest, files, image } = project(
    `test('a', () => expect(drawn()).toMatchImageSnapshot({ name: 'box' }));`,
  );
  expect(jest(100, '--ci')).toMatchObject(ending(1, '--ci forbids'));
  expect(jest(100)).toMatchObject(ending(0, '1 snapshot written'));
  expect(pixelAt(image('box.png'), 3, 0)).toEqual([100, 0, 0, 255]);
  expect(jest(101).status).toBe(0);

  expect(jest(102)).toMatchObject(
    ending(
      1,
      'pixel (2, 1) of the colour buffer is (102, 0, 0, 255), but should be (100, 0, 0, 255)',
    ),
  );
  expect([3, 9, 15].map((x) => pixelAt(image('box.diff.png'), x, 0)[0])).toEqual([100, 102, 255]);
  expect(pixelAt(image('box.png'), 3, 0)[0]).toBe(100);

  expect(jest(102, '-u')).toMatchObject(ending(0, '1 snapshot updated'));
  expect(files()).toEqual(['box.png']);
  expect(pixelAt(image('box.png'), 3, 0)[0]).toBe(102);
});

test('images get names of their own, which a retry does not change', () => {
  const { jest, files } = project(`jest.retryTimes(1);
    test.each(['a < b', 'a > b'])('%s', () => {
      expect(drawn().readImage({ format: 'rgb' })).toMatchImageSnapshot();
      expect(drawn(6).readImage({ format: 'grey' })).toMatchImageSnapshot({ tolerance: 0 });
    });`);
  expect(jest(100).status).toBe(0);
  expect(files()).toHaveLength(4);
  expect(jest(200)).toMatchObject(ending(1, '2 failed'));
  expect(files().filter((name) => !name.includes('.diff.'))).toHaveLength(4);
});

test("an image that matches at the second try passes, beside Jest's own snapshots", () => {
  const { jest, folder } = project(`jest.retryTimes(1);
    let tries = 0;
    test('a', () => {
      const gl = drawn(RED === 1 && tries++ === 0 ? 6 : 4);
      gl.clear(gl.COLOR_BUFFER_BIT);
      expect('before').toMatchSnapshot();
      expect(gl).toMatchImageSnapshot();
      expect('after').toMatchSnapshot();
    });`);
  const texts = () =>
    ['my.test.js', '__snapshots__/my.test.js.snap'].map((name) =>
      readFileSync(join(folder, name), 'utf8'),
    );
  expect(jest(0)).toMatchObject(ending(0, '3 written, 3 total'));
  const before = texts();
  expect(before[1]).toContain('exports[`a 2`] = `"after"`');
  expect(jest(1)).toMatchObject(ending(0, '3 passed, 3 total'));
  expect(jest(1, '-u')).toMatchObject(ending(0, '1 updated, 2 passed, 3 total'));
  expect(texts()).toEqual(before);
});

test('a snapshot records its Mesa, and a mismatch mentions a change of it', async () => {
  const { mesaVersion } = open().info;
  const { jest, images } = project(`
    const gl = drawn();
    if (process.env.MESA) gl.info = { ...gl.info, mesaVersion: process.env.MESA };
    test('context', () => expect(gl).toMatchImageSnapshot({ name: 'context' }));
    test('image', () => expect(gl.readImage()).toMatchImageSnapshot({ name: 'image' }));`);
  const recorded = async (name) =>
    (await sharp(readFileSync(join(images, name))).metadata()).comments;
  jest(100, '-u', { MESA: '19.0.1' });
  expect(await recorded('context.png')).toEqual([{ keyword: 'Mesa version', text: '19.0.1' }]);
  expect(await recorded('image.png')).toEqual([{ keyword: 'Mesa version', text: mesaVersion }]);
  expect(jest(100).status).toBe(0);
  const { stderr } = jest(200);
  expect(stderr).toContain('2 failed');
  expect(new Set(stderr.match(/made with Mesa .*/g))).toEqual(
    new Set([`made with Mesa 19.0.1, and this is Mesa ${mesaVersion}, which may be the cause.`]),
  );
});

test('a snapshot with no Mesa version, as 0.1.0 wrote it, is compared and left as it is', () => {
  const { jest, images } = project(`test('a b', () => expect(drawn(2)).toMatchImageSnapshot());`);
  const data = Buffer.alloc(16);
  data.set([100, 0, 0, 255], 4);
  const [path, png] = [
    join(images, 'a-b-c8687a-1.png'),
    PNG.sync.write({ width: 2, height: 2, data }),
  ];
  mkdirSync(images, { recursive: true });
  writeFileSync(path, png);
  expect(jest(100, '--ci')).toMatchObject(ending(0, '1 passed'));
  expect(jest(200)).toMatchObject({ status: 1, stderr: expect.not.stringContaining('Mesa') });
  expect(readFileSync(path).equals(png)).toBe(true);
});

test('another size, a damaged file and a value that is no image each get their message', () => {
  const { jest, images } = project(`
    test('size', () => expect(drawn(RED)).toMatchImageSnapshot());
    test('file', () => expect(drawn()).toMatchImageSnapshot({ name: 'damaged' }));
    test('value', () => expect('text').toMatchImageSnapshot());`);
  jest(4);
  writeFileSync(join(images, 'damaged.png'), 'text');
  const { stderr } = jest(6);
  for (const text of [
    'is 6x2, but should be 4x2',
    'cannot be read as a PNG',
    'must be a context',
  ]) {
    expect(stderr).toContain(text);
  }
});

test('toMatchReference names the call, and writes a difference image until it passes', () => {
  const candidate = changed((gl) => ({
    color3ub: (red, ...rest) => gl.color3ub(red & 127, ...rest),
  }));
  const { jest, files, image } = project(`test('a', () =>
    expect(${JSON.stringify(candidate)}).toMatchReference(scene, { context: { width: 4, height: 2 } }));`);
  expect(jest(200)).toMatchObject(ending(1, 'at call 2: rectf(0, 0, 1, 1)'));
  expect([3, 9].map((x) => pixelAt(image(files()[0]), x, 0)[0])).toEqual([200, 72]);
  expect(jest(100).status).toBe(0);
  expect(files()).toEqual([]);
});

test('a candidate that cannot be judged neither matches nor fails to', async () => {
  require('osmesa/jest');
  const candidate = changed(() => ({ rectf: undefined }));
  const scene = (gl) => gl.rectf(0, 0, 1, 1);
  await expect(expect(candidate).toMatchReference(scene)).rejects.toThrow('no method rectf');
  await expect(expect(candidate).not.toMatchReference(scene)).rejects.toThrow('no method rectf');
});

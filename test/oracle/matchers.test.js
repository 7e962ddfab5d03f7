const { readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const { run } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { changed } = require('./candidates');

/** A user's project with one test file. `jest(red)` runs it with that value for `RED`. */
function project(body) {
  const config = { transform: {}, setupFilesAfterEnv: [require.resolve('osmesa/jest')] };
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
    images,
    files: () => readdirSync(images).sort(),
    image: (name) => PNG.sync.read(readFileSync(join(images, name))),
    jest: (red, flag = '--ci=false') =>
      run(process.execPath, [require.resolve('jest/bin/jest'), '-i', flag], {
        cwd: folder,
        env: { RED: red },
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

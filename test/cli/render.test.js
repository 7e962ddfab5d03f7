const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { record } = require('osmesa/oracle');
const { BACKENDS } = require('../support/contexts');
const { imagePixel, readPng } = require('../support/pictures');
const { scratchFolder } = require('../support/scratch');
const { osmesa } = require('./osmesa');

const SCENE = `export default async (gl, { colour = [255, 0, 0] } = {}) => {
  await new Promise((resolve) => setTimeout(resolve));
  gl.color3ubv(colour);
  gl.rectf(-1, 0, 1, 1);
};`;

function render(files, words, env) {
  const cwd = scratchFolder(files);
  const result = osmesa(['render', Object.keys(files)[0], '-o', 'out.png', ...words], { cwd, env });
  const file = join(cwd, 'out.png');
  return { ...result, image: existsSync(file) ? readPng(file) : undefined };
}

function trace() {
  const path = join(scratchFolder(), 'trace.jsonl');
  const gl = record(path, { width: 5, height: 2 });
  gl.color3f(0, 1, 0);
  gl.rectf(-1, 0, 1, 1);
  gl.destroy();
  return readFileSync(path, 'utf8');
}

const corners = (image) => [imagePixel(image, 0, 0), imagePixel(image, 0, image.height - 1)];

describe.each(BACKENDS)('osmesa render on %s', (backend) => {
  const onBackend = ['--context', JSON.stringify({ backend })];

  test('draws a scene upright and in silence', () => {
    const words = ['--size', '7x4', '--input', '{"colour":[1,2,3]}', ...onBackend];
    const { image, ...result } = render({ 'scene.mjs': SCENE }, words);
    expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
    expect([image.width, image.height, ...corners(image)]).toEqual([
      7,
      4,
      [1, 2, 3, 255],
      [0, 0, 0, 0],
    ]);
  });

  test('draws a trace at its own size', () => {
    const { image } = render({ 'a.jsonl': trace() }, [
      ...onBackend,
      '--read',
      '{"alpha":"opaque"}',
    ]);
    expect([image.width, ...corners(image)]).toEqual([5, [0, 255, 0, 255], [0, 0, 0, 255]]);
  });
});

test('the size is 512×512 by default, and a timer left running does not hold up the exit', () => {
  const { status, image } = render(
    { 's.cjs': 'module.exports = () => void setInterval(() => {}, 9)' },
    [],
  );
  expect([status, image.width, image.height]).toEqual([0, 512, 512]);
});

test('a TypeScript scene loads through tsx', () => {
  const files = { 's.ts': 'export default (gl: any): void => gl.rectf(-1, -1, 1, 1);' };
  const NODE_OPTIONS = `--import ${pathToFileURL(require.resolve('tsx'))}`;
  expect(imagePixel(render(files, [], { NODE_OPTIONS }).image, 0, 0)).toEqual([255, 255, 255, 255]);
});

test('a GL error left by the scene is pointed out', () => {
  const { status, stderr } = render({ 's.cjs': 'module.exports = (gl) => gl.popMatrix()' }, []);
  expect([status, stderr]).toEqual([0, expect.stringContaining('stack underflow')]);
});

test.each([
  ['export default () => { throw new Error("no ink"); }', /no ink\n.*scene\.mjs:1/],
  ['export default (gl) => gl.clear("all")', /mask must be[^]*scene\.mjs:1/],
  ['export default () => new Promise(() => {})', /never settles/],
  ['export default () => new Promise(() => setTimeout(() => { throw "late"; }))', /late/],
  ['export const draw = () => {}', /default export/],
  ['export default (', /scene\.mjs could not be loaded/],
  ['import "./lost.mjs"', /lost\.mjs/],
])('the scene `%s` fails and writes nothing', (source, message) => {
  const result = render({ 'scene.mjs': source }, []);
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
    image: undefined,
  });
});

test.each([
  [['--size', '640'], /--size must be a width and height like 640x480/],
  [['--size', '999999x1'], /width.*262144/],
  [['--input', '{a:1}'], /--input must be JSON/],
  [['--context', '4'], /--context must be a JSON object/],
  [['--context', '{"sample":4}'], /sample/],
  [['--quality', '-5'], /--quality must be a whole number from 1 to 100/],
  [['-o', 'out.bmp'], /must end in \.png, \.jpg, \.webp or \.gif/],
  [['-o', 'no/out.png'], /cannot write .*no\/out\.png/],
])('%j is refused without a stack trace', (words, message) => {
  const result = render({ 'scene.mjs': SCENE }, words);
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
    image: undefined,
  });
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test('a trace that is broken, or asked for at another size, is refused', () => {
  expect(render({ 'a.jsonl': 'hello\n' }, []).stderr).toMatch(/a\.jsonl.*1/);
  expect(render({ 'a.jsonl': trace() }, ['--size', '9x9']).stderr).toMatch(/draws at 5x2/);
  expect(render({ 'a.jsonl': trace() }, ['--size', '5x2']).status).toBe(0);
});

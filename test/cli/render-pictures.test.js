const { closeSync, openSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { inFullRun } = require('../support/full-run');
const { readPng } = require('../support/pictures');
const { ROOT, run } = require('../support/processes');
const { scratchFolder } = require('../support/scratch');
const { osmesa } = require('./osmesa');

const folderWith = (body) =>
  scratchFolder({ 's.mjs': `export default (gl, input) => { ${body} }` });

function render(body, words) {
  const options = { cwd: folderWith(body), encoding: 'buffer' };
  const { status, stdout, stderr } = osmesa(['render', 's.mjs', '-o', '-', ...words], options);
  return { status, file: stdout, stderr: String(stderr) };
}

test('a picture past the size of a context goes to stdout, and what the scene prints does not', () => {
  const body = `console.log('hello'); gl.matrixMode(gl.PROJECTION); gl.loadIdentity();
    gl.ortho(0, gl.width, 0, gl.height, -1, 1); gl.rectf(16990, 0, 16992, 1);`;
  const { file, stderr } = render(body, ['--size', '17000x1']);
  const { width, data } = readPng(file);
  expect([width, data.indexOf(255) / 4, data.lastIndexOf(255)]).toEqual([
    17_000,
    16_990,
    4 * 16_992 - 1,
  ]);
  expect(stderr).toMatch(/^(hello\n)+$/);
});

test("the picture is the context's own when the scene leaves a framebuffer object bound", () => {
  const body = 'gl.rectf(-1, -1, 1, 1); gl.bindFramebufferEXT(gl.FRAMEBUFFER, 1);';
  const { width, data } = readPng(render(body, ['--size', '2x1']).file);
  expect([width, ...new Set(data)]).toEqual([2, 255]);
});

test('an animation tells the scene its frame and time', async () => {
  const body = `gl.color3ub(input.red + input.frame, input.frames, 100 * input.time); gl.rectf(-1, -1, 1, 1)`;
  const words = ['--size', '1x1', '--frames', '2', '--fps', '2', '--input', '{"red":9}'];
  const played = sharp(render(body, [...words, '--format', 'gif']).file, { animated: true });
  expect(await played.metadata()).toMatchObject({ format: 'gif', delay: [500, 500] });
  expect([...(await played.removeAlpha().raw().toBuffer())]).toEqual([9, 2, 0, 10, 2, 50]);
});

inFullRun(() => {
  test.each([
    ['--samples', '4'],
    ['--supersample', '4'],
  ])('%s %s gives edges that are not dark', (...words) => {
    const { file } = render('gl.rectf(-1, -1, -0.5, 1)', ['--size', '1x1', ...words]);
    expect([...readPng(file).data]).toEqual([255, 255, 255, 64]);
    const withoutAlpha = ['--size', '1x1', '--read', '{"format":"rgb"}', ...words];
    expect([...readPng(render('gl.rectf(-1, -1, -0.5, 1)', withoutAlpha).file).data]).toEqual([
      64, 64, 64, 255,
    ]);
  });

  test.each([
    [{ format: 'depth' }, 0.75],
    [{ format: 'depth', eyeDistance: { near: 1, far: 5 } }, (2.5 - 1) / (5 - 1)],
  ])('--read %j gives a 16-bit PNG', (read, level) => {
    const body = 'gl.clearDepth(0.75); gl.clear(gl.DEPTH_BUFFER_BIT)';
    const { file } = render(body, ['--size', '1x1', '--read', JSON.stringify(read)]);
    expect(PNG.sync.read(file, { skipRescale: true }).data[0]).toBe(Math.round(65_535 * level));
  });

  test('a full disk behind stdout is reported in one line', () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    expect(osmesa(['render', 's.mjs', '-o', '-'], { cwd: folderWith(''), stdio })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^osmesa: .*cannot write to stdout \(ENOSPC.*\n$/),
    });
    closeSync(stdio[1]);
  });

  test('a terminal shows the progress of an animation, and is not sent the image', () => {
    const cwd = folderWith('');
    const onTerminal = (output) => {
      const command = `"${process.execPath}" "${join(ROOT, 'dist/cli/main.js')}" render s.mjs --frames 3 -o ${output}`;
      return run('script', ['-qec', command, '/dev/null'], { cwd, env: { TERM: 'xterm' } }).stdout;
    };
    expect(onTerminal('a.webp')).toMatch(/\[#{10}\.{20}\] 1\/3 frames[^]*3\/3 frames/);
    expect(readFileSync(join(cwd, 'a.webp')).includes('ANMF')).toBe(true);
    expect(onTerminal('-')).toMatch(/cannot be written to a terminal/);
  });

  test.each([
    [['--format', 'gif'], /give --frames/],
    [['--fps', '10'], /give --frames/],
    [['--frames', '2', '--format', 'png'], /must be WebP or GIF, not PNG/],
    [['--frames', '2', '--fps', 'fast'], /--fps must be a number/],
    [['--frames', '2', '--input', '7'], /--input must be a JSON object/],
    [['--supersample', '9'], /--supersample must be a whole number from 1 to 8/],
  ])('%j is refused, and nothing is written', (words, message) => {
    const { status, file, stderr } = render('', words);
    expect([status, file.length, stderr]).toEqual([2, 0, expect.stringMatching(message)]);
  });
});

const { check, compare } = require('osmesa/oracle');
const { osmesa } = require('../cli/osmesa');
const { changed } = require('./candidates');

const context = { width: 8, height: 8 };
const verdictsOf = ({ cases }) => [...new Set(cases.map(({ verdict }) => verdict))];

describe('a candidate whose blendColor does nothing', () => {
  const saying = (version) =>
    changed(`(gl) => ({
      blendColor() {},
      getString: (name) => (name === gl.VERSION ? '${version}' : gl.getString(name)),
    })`);
  const scene = (gl) => {
    gl.enable(gl.BLEND);
    gl.blendColor(1, 1, 1, 1);
    gl.blendFunc(gl.CONSTANT_COLOR, gl.ZERO);
    gl.rectf(-1, -1, 1, 1);
  };

  test.each([
    ['1.1', 'unsupported'],
    ['1.4', 'differs'],
  ])('as OpenGL %s is %s', async (version, verdict) => {
    expect((await compare(scene, { candidate: saying(version), context })).verdict).toBe(verdict);
  });
});

describe('a candidate that reads every alpha as 1', () => {
  const claiming = (bits) =>
    changed(`(gl) => ({
      readPixels(x, y, w, h, format, type, out) {
        gl.readPixels(x, y, w, h, format, type, out);
        if (format === gl.RGBA) for (let at = 0; at < w * h; at++) out[4 * at + 3] = 255;
      },
      getIntegerv(name, out) {
        if (name === gl.ALPHA_BITS) out[0] = ${bits};
        else gl.getIntegerv(name, out);
      },
    })`);

  test.each([
    [0, 'match'],
    [8, 'differs'],
    [-1, 'match'],
  ])('with %i bits of alpha, where -1 is no answer, is a %s', async (bits, verdict) => {
    const candidate = claiming(bits);
    const filter = ['draw/round-trip/', 'copy/one-pixel/'];
    expect(verdictsOf(await check({ candidate, filter }))).toEqual([verdict]);
    const scene = (gl) => gl.rectf(-1, -1, 0, 1);
    expect((await compare(scene, { candidate, context })).verdict).toBe(verdict);
  });
});

describe('a variable for the candidate', () => {
  const candidate = changed((gl) => ({
    drawPixels: (...all) => [console.log(process.env.ONE, process.env.TWO), gl.drawPixels(...all)],
  }));
  const run = (...flags) =>
    osmesa(['check', '--candidate', candidate, '--filter', 'draw/round-trip/', '--json', ...flags]);

  test('may be given more than once, and may hold an equals sign', () => {
    const { stdout } = run('--env', 'ONE=1', '--env', 'TWO=a=b');
    expect(JSON.parse(stdout).cases[0].output).toBe('1 a=b');
  });

  test('does not reach the reference', async () => {
    const outcome = await compare((gl) => gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, [1, 1, 1, 1]), {
      candidate,
      context,
      env: { ONE: 'x' },
    });
    expect([outcome.output, process.env.ONE]).toEqual(['x undefined', undefined]);
  });

  test('needs a name and a value', async () => {
    expect(run('--env', 'ONE')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--env must be like'),
    });
    await expect(check({ candidate, env: { ONE: 1 } })).rejects.toThrow(/env must be/);
  });
});

test.each([
  ['1.1', 'unsupported'],
  ['1.3', 'differs'],
])('an old constant in a later use, ignored by OpenGL %s, is %s', async (version, verdict) => {
  const candidate = changed(`(gl) => ({
    texEnvi() {},
    getString: (name) => (name === gl.VERSION ? '${version}' : gl.getString(name)),
  })`);
  expect(verdictsOf(await check({ candidate, filter: ['texenv/add/rgba'] }))).toEqual([verdict]);
});

test.each([
  [64, 'unsupported'],
  [128, 'differs'],
  [32, 'differs'],
])('refusing 128 texels with a limit of %i is %s', async (limit, verdict) => {
  const candidate = changed(`(gl) => ({
    texImage1D: (target, level, format, width, ...rest) => gl.texImage1D(target, level, format, -1, ...rest),
    getIntegerv: (name, out) => (name === gl.MAX_TEXTURE_SIZE ? out.fill(${limit}) : gl.getIntegerv(name, out)),
  })`);
  const scene = (gl) => gl.texImage1D(gl.TEXTURE_1D, 0, gl.RGBA, 128, 0, gl.RGBA, gl.FLOAT, null);
  expect((await compare(scene, { candidate, context })).verdict).toBe(verdict);
});

const fc = require('fast-check');
const { build2DMipmaps } = require('osmesa/glu');
const { onBothBackends, pixelAt } = require('../support/contexts');

const build = (gl, width, height, format, type, data) =>
  build2DMipmaps(gl, gl.TEXTURE_2D, gl.RGBA8, width, height, format, type, data);

const texels = (gl, level) => [...gl.getTexImage(gl.TEXTURE_2D, level, gl.RGBA, gl.UNSIGNED_BYTE)];
const reds = (gl, level) => texels(gl, level).filter((_, i) => i % 4 === 0);

function levelSizes(gl) {
  const ask = (level, name) => gl.getTexLevelParameteriv(gl.TEXTURE_2D, level, name)[0];
  const sizes = [];
  for (let level = 0; level < 15 && ask(level, gl.TEXTURE_WIDTH) > 0; level++) {
    sizes.push(`${ask(level, gl.TEXTURE_WIDTH)}x${ask(level, gl.TEXTURE_HEIGHT)}`);
  }
  return sizes;
}

onBothBackends('build2DMipmaps', (open) => {
  test('each level is the mean of the one above', () => {
    const gl = open();
    build(
      gl,
      4,
      2,
      gl.LUMINANCE,
      gl.UNSIGNED_BYTE,
      Uint8Array.of(0, 20, 100, 120, 40, 60, 140, 160),
    );
    expect([0, 1, 2].map((level) => reds(gl, level))).toEqual([
      [0, 20, 100, 120, 40, 60, 140, 160],
      [30, 130],
      [80],
    ]);
  });

  test.each([
    [5, 3, ['4x4', '2x2', '1x1']],
    [12, 1, ['16x1', '8x1', '4x1', '2x1', '1x1']],
    [1, 1, ['1x1']],
  ])('%d×%d goes to the nearest powers of two', (width, height, sizes) => {
    const gl = open();
    build(gl, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4 * width * height));
    expect(levelSizes(gl)).toEqual(sizes);
  });

  test('an image wider than the largest texture is shrunk to fit', () => {
    const gl = open();
    const [largest] = gl.getIntegerv(gl.MAX_TEXTURE_SIZE);
    build(gl, 2 * largest, 1, gl.RED, gl.UNSIGNED_BYTE, new Uint8Array(2 * largest));
    expect(levelSizes(gl)[0]).toBe(`${largest}x1`);
  });

  test('one colour at any size makes a complete texture of that colour', () => {
    const gl = open();
    gl.enable(gl.TEXTURE_2D);
    const side = fc.integer({ min: 1, max: 40 });
    const property = fc.property(side, side, fc.nat(255), (width, height, grey) => {
      gl.bindTexture(gl.TEXTURE_2D, gl.genTextures(1)[0]);
      build(gl, width, height, gl.RED, gl.FLOAT, new Float32Array(width * height).fill(grey / 255));
      gl.rectf(-1, -1, 1, 1);
      expect(pixelAt(gl, 4, 4)).toEqual([grey, 0, 0, 255]);
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });

  test('packed pixels are averaged field by field', () => {
    const gl = open();
    build(gl, 2, 1, gl.RGBA, gl.UNSIGNED_SHORT_4_4_4_4, Uint16Array.of(0xe02f, 0x0c4f));
    expect(texels(gl, 1)).toEqual([0x77, 0x66, 0x33, 0xff]);
  });

  test("it reads under the program's unpack settings and the view's offset, and keeps them", () => {
    const gl = open();
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 3);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 1);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
    const bytes = Uint8Array.of(9, 9, 9, 9, 9, 9, 10, 20, 9, 9, 30, 40).subarray(1);
    build(gl, 2, 2, gl.RED, gl.UNSIGNED_BYTE, bytes);
    expect([reds(gl, 0), reds(gl, 1)]).toEqual([[10, 20, 30, 40], [25]]);
    const names = [gl.UNPACK_ROW_LENGTH, gl.UNPACK_SKIP_ROWS, gl.UNPACK_ALIGNMENT];
    expect(names.map((name) => gl.getIntegerv(name)[0])).toEqual([3, 1, 4]);
  });

  test('what GL refuses is left for getError', () => {
    const gl = open();
    const errorOf = (target, internalFormat) => {
      build2DMipmaps(gl, target, internalFormat, 1, 1, gl.RED, gl.FLOAT, Float32Array.of(1));
      return gl.getError();
    };
    expect(errorOf(gl.TEXTURE_1D, gl.RGBA8)).toBe(gl.INVALID_ENUM);
    expect(errorOf(gl.TEXTURE_2D, 5)).toBe(gl.INVALID_VALUE);
    expect(errorOf(gl.TEXTURE_2D, gl.DEPTH_COMPONENT)).toBe(gl.INVALID_OPERATION);
    expect([levelSizes(gl), gl.getError()]).toEqual([[], gl.NO_ERROR]);
  });

  test("the program's own error stays pending, and keeps later ones out", () => {
    const gl = open();
    const texel = [1, 1, gl.RED, gl.FLOAT, Float32Array.of(1)];
    gl.popMatrix();
    build(gl, ...texel);
    build2DMipmaps(gl, gl.TEXTURE_2D, 5, ...texel);
    gl.lineWidth(-1);
    gl.begin(gl.POINTS);
    expect(gl.getError()).toBe(gl.NO_ERROR);
    gl.end();
    expect([gl.getError(), gl.getError()]).toEqual([gl.STACK_UNDERFLOW, gl.NO_ERROR]);
    gl.lineWidth(-1);
    expect([gl.getError(), levelSizes(gl)]).toEqual([gl.INVALID_VALUE, ['1x1']]);
  });

  test('bad arguments load nothing', () => {
    const gl = open();
    const bytes = new Uint8Array(18);
    const { RGB, RGBA, UNSIGNED_BYTE } = gl;
    expect(() => build(gl, 3, 2, RGB, UNSIGNED_BYTE, bytes)).toThrow(
      /21 bytes at UNPACK_ALIGNMENT 4/,
    );
    expect(() => build(gl, 2 ** 31 - 1, 2 ** 31 - 1, RGB, UNSIGNED_BYTE, bytes)).toThrow(
      /must hold/,
    );
    expect(() => build(gl, 0, 1, RGB, UNSIGNED_BYTE, bytes)).toThrow(/width/);
    expect(() => build(gl, 1, 1, 7, UNSIGNED_BYTE, bytes)).toThrow(/format/);
    expect(() => build(gl, 1, 1, RGBA, gl.UNSIGNED_SHORT_5_6_5, bytes)).toThrow(/4 components/);
    expect(() => build(gl, 1, 1, RGB, UNSIGNED_BYTE, null)).toThrow(/data must be/);
    expect(levelSizes(gl)).toEqual([]);
  });
});

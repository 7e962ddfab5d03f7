const c = require('osmesa/c');
const { constants } = require('../../dist/generated/constants');
const { signatures } = require('../../dist/generated/signatures');
const { onBothBackends } = require('../support/contexts');
const { CLEAR, RED, centre } = require('./probes');

test('a call before makeCurrent says what to do', () => {
  jest.isolateModules(() => {
    expect(() => require('osmesa/c').glFlush()).toThrow(/makeCurrent/);
  });
});

test('makeCurrent refuses what is not a context', () => {
  expect(() => c.makeCurrent(8)).toThrow(
    expect.objectContaining({ code: 'ERR_OSMESA_ARGUMENT_TYPE' }),
  );
});

test('every constant has its GL_ name', () => {
  expect(Object.keys(constants).length).toBeGreaterThan(765);
  expect(Object.keys(constants).filter((name) => c[`GL_${name}`] !== constants[name])).toEqual([]);
  expect([c.GL_COLOR, c.GL_2D, c.GL_ALL_ATTRIB_BITS]).toEqual([0x1800, 0x600, 0xffffffff]);
});

onBothBackends('osmesa/c', (open) => {
  test.each(['', 'f'])('%sgl names act on the current context', (prefix) => {
    const [current, other] = [open(), open()];
    c.makeCurrent(other);
    c.makeCurrent(current);
    c[`${prefix}glDrawPixels`](1, 1, c.GL_RGBA, c.GL_UNSIGNED_BYTE, RED);
    c[`${prefix}glRasterPos2f`](0, 0);
    c[`${prefix}glCopyPixels`](0, 0, 1, 1, c.GL_COLOR);
    const pixel = c[`${prefix}glReadPixels`](4, 4, 1, 1, c.GL_RGBA, c.GL_UNSIGNED_BYTE);
    expect([[...pixel], centre(current), centre(other)]).toEqual([RED, RED, CLEAR]);
  });

  test("an extension's names stand for the same commands and constants", () => {
    const gl = open();
    c.makeCurrent(gl);
    c.glActiveTextureARB(c.GL_TEXTURE1_ARB);
    c.glVertexPointerEXT(3, c.GL_SHORT, 12, 99, new Int16Array(6));
    const names = [c.GL_ACTIVE_TEXTURE_ARB, c.GL_VERTEX_ARRAY_STRIDE_EXT];
    expect(names.map((name) => c.glGetIntegerv(name)[0])).toEqual([0x84c1, 12]);
    expect([c.GL_CLAMP_TO_EDGE_EXT, c.GL_SOURCE0_RGB_ARB]).toEqual([0x812f, 0x8580]);
  });

  test('each name reaches the method of the same command', () => {
    const gl = open();
    c.makeCurrent(gl);
    gl.destroy();
    for (const { name, cName, parameters } of signatures) {
      const given = parameters.map((_, i) => i);
      Object.defineProperty(gl, name, { value: (...args) => [name, ...args] });
      expect(c[cName](...given)).toEqual([name, ...given]);
      expect(c[`f${cName}`](...given)).toEqual([name, ...given]);
    }
  });
});

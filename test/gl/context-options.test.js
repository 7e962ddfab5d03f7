const { createContext } = require('osmesa');
const { onBothBackends } = require('../support/contexts');
const {
  CLEAR,
  GREEN,
  RED,
  WHITE,
  centre,
  clearTo,
  coveredPixels,
  depthAt,
  expectError,
  fill,
  integers,
  pixelAt,
  stencilAt,
} = require('./probes');

onBothBackends('context options', (open, backend) => {
  test('defaults are resolved, and the buffers start clear', () => {
    const gl = open({ width: 5, height: 3 });
    // prettier-ignore
    expect(gl.options).toMatchObject({
      width: 5, height: 3, depthBits: 24, stencilBits: 8, accumBits: 0, doubleBuffer: false,
      samples: 0, colorMode: 'rgba', conformance: 'spec',
    });
    expect(Object.isFrozen(gl.options)).toBe(true);
    expect(gl.info).toMatchObject({ backend, mesaVersion: expect.stringMatching(/^\d+\.\d+/) });
    expect([pixelAt(gl, 4, 2), depthAt(gl, 4, 2), stencilAt(gl, 4, 2)]).toEqual([CLEAR, 1, 0]);
    expect(integers(gl, 'VIEWPORT')).toEqual([0, 0, 5, 3]);
  });

  describe.each([
    ['depthBits', 'DEPTH', 'DEPTH_COMPONENT', (gl) => gl.depthFunc(gl.NEVER)],
    ['stencilBits', 'STENCIL', 'STENCIL_INDEX', (gl) => gl.stencilFunc(gl.NEVER, 0, 0)],
  ])('%s', (option, buffer, format, failAlways) => {
    test.each([{}, { depthBits: 0, stencilBits: 0 }])('0 removes the buffer, with %j', (rest) => {
      const gl = open({ ...rest, [option]: 0 });
      expect(integers(gl, `${buffer}_BITS`)).toEqual([0]);
      for (const call of [
        () => gl.readPixels(0, 0, 1, 1, gl[format], gl.FLOAT),
        () => gl.drawPixels(1, 1, gl[format], gl.FLOAT, [0]),
        () => gl.copyPixels(0, 0, 1, 1, gl[buffer]),
      ]) {
        call();
        expectError(gl, 'INVALID_OPERATION');
      }
      gl.enable(gl[`${buffer}_TEST`]);
      failAlways(gl);
      expect(fill(gl)).toEqual(WHITE);
    });

    test('the buffer works without the other one', () => {
      const gl = open({ depthBits: 0, stencilBits: 0, [option]: 8 });
      gl.enable(gl[`${buffer}_TEST`]);
      failAlways(gl);
      expect([fill(gl), gl.getError()]).toEqual([CLEAR, 0]);
    });
  });

  test('accumBits gives an accumulation buffer that follows a resize', () => {
    const gl = open({ accumBits: 8 });
    expect(integers(gl, 'ACCUM_ALPHA_BITS')).toEqual([16]);
    gl.resize(20, 20);
    clearTo(gl, RED);
    gl.accum(gl.LOAD, 1);
    clearTo(gl, GREEN);
    gl.accum(gl.RETURN, 1);
    expect(pixelAt(gl, 19, 19)).toEqual(RED);
  });

  test.each([0, 4])('with %i samples, swapBuffers shows the back buffer', (samples) => {
    const gl = open({ doubleBuffer: true, samples });
    const state = ['DOUBLEBUFFER', 'DRAW_BUFFER', 'READ_BUFFER'].flatMap((n) => integers(gl, n));
    expect(state).toEqual([1, gl.BACK, gl.BACK]);
    clearTo(gl, RED);
    gl.readBuffer(gl.FRONT);
    expect(centre(gl)).toEqual(CLEAR);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 0, 1, 1);
    gl.swapBuffers();
    expect(centre(gl)).toEqual(RED);
  });

  test('FRONT_AND_BACK draws to both buffers', () => {
    const gl = open({ doubleBuffer: true });
    gl.drawBuffer(gl.FRONT_AND_BACK);
    expect(fill(gl)).toEqual(WHITE);
    gl.readBuffer(gl.FRONT);
    expect(centre(gl)).toEqual(WHITE);
  });

  test.each(['BACK', 'RIGHT', 'AUX0'])('a single buffer has no %s', (name) => {
    const gl = open();
    for (const choose of ['drawBuffer', 'readBuffer']) {
      gl[choose](gl[name]);
      expectError(gl, 'INVALID_OPERATION');
    }
  });

  test('reads and copies of a multisampled buffer see the resolved image', () => {
    const gl = open({ samples: 4 });
    expect([...integers(gl, 'SAMPLE_BUFFERS'), ...integers(gl, 'SAMPLES')]).toEqual([1, 4]);
    gl.rectf(-1, -1, 0.125, 1);
    const edge = centre(gl);
    expect(Math.abs(edge[0] - 127.5)).toBeLessThan(1);
    expect(gl.readImage().data[4 * 4]).toBe(edge[0]);
    gl.windowPos2i(7, 7);
    gl.copyPixels(4, 4, 1, 1, gl.COLOR);
    expect(pixelAt(gl, 7, 7)).toEqual(edge);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 4, 1, 1, 0);
    expect([...gl.getTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE)]).toEqual(edge);
    expect([depthAt(gl, 0, 0), stencilAt(gl, 0, 0), gl.getError()]).toEqual([1, 0, 0]);
  });

  test('resize clears the buffers, whatever the masks, and keeps the state', () => {
    const gl = open();
    gl.enable(gl.DEPTH_TEST);
    clearTo(gl, RED);
    fill(gl);
    gl.colorMask(false, true, true, true);
    gl.depthMask(false);
    gl.resize(13, 9);
    expect([gl.width, gl.height, coveredPixels(gl), depthAt(gl, 4, 4)]).toEqual([13, 9, 0, 1]);
    expect(integers(gl, 'VIEWPORT')).toEqual([0, 0, 8, 8]);
    gl.viewport(0, 0, 13, 9);
    expect([fill(gl), coveredPixels(gl)]).toEqual([[0, 255, 255, 255], 13 * 9]);
  });

  test('a refused resize changes nothing', () => {
    const gl = open();
    clearTo(gl, RED);
    expect(() => gl.resize(0, 4)).toThrow(/width/);
    expect(() => gl.resize(4, 16385)).toThrow(/height/);
    expect([gl.width, gl.height, centre(gl)]).toEqual([8, 8, RED]);
  });

  test.each(['destroy', Symbol.dispose])('%p ends the context, once', (method) => {
    const gl = open();
    gl[method]();
    gl[method]();
    expect(gl.destroyed).toBe(true);
    for (const call of [() => gl.color3f(0, 0, 0), () => gl.getError(), () => gl.resize(1, 1)]) {
      expect(call).toThrow(expect.objectContaining({ code: 'ERR_OSMESA_DESTROYED' }));
    }
  });

  test.each(['/no/such/library.so', 'libm.so.6'])('library %s is named in the error', (library) => {
    expect(() => open({ library })).toThrow(
      expect.objectContaining({
        code: 'ERR_OSMESA_BACKEND',
        message: expect.stringContaining(library),
      }),
    );
    expect(() => open({ library })).toThrow(/install/);
    expect(fill(open())).toEqual(WHITE);
  });
});

test.each([
  ['width', undefined],
  ['width', '8'],
  ['width', 0],
  ['width', 1.5],
  ['height', NaN],
  ['height', -1],
  ['height', 16385],
  ['depthBits', -1],
  ['depthBits', 64],
  ['stencilBits', 9],
  ['accumBits', 'yes'],
  ['doubleBuffer', 'no'],
  ['samples', 1000],
  ['colorMode', 'cmyk'],
  ['backend', 'glx'],
  ['library', 7],
  ['conformance', 'strict'],
  ['depthbits', 0],
])('the option %s: %p is refused by name', (name, value) => {
  expect(() => createContext({ width: 8, height: 8, [name]: value })).toThrow(
    expect.objectContaining({
      code: expect.stringMatching(/^ERR_OSMESA_(ARGUMENT_|LIMIT)/),
      message: expect.stringContaining(name),
    }),
  );
});

test.each([undefined, null, 8])('createContext(%p) asks for options', (options) => {
  expect(() => createContext(options)).toThrow(/options/);
});

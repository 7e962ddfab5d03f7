const { BLUE, CLEAR, RED, WHITE, centre, clearTo, fill, pixelAt } = require('../gl/probes');
const { onBothBackends } = require('../support/contexts');
const { inFullRun } = require('../support/full-run');
const { INT_MAX, expectRefusal, inOwnProcess } = require('./helpers');

const GIB = 2 ** 30;

onBothBackends('limits', (open, backend) => {
  test('a side may be 16384 and no more', () => {
    const gl = open({ width: 16384, height: 1 });
    clearTo(gl, RED);
    expect(pixelAt(gl, 16383, 0)).toEqual(RED);
    for (const side of [16385, INT_MAX]) {
      expectRefusal(() => open({ width: side }), 'LIMIT', 'ARGUMENT_RANGE');
      expectRefusal(() => gl.resize(1, side), 'LIMIT', 'ARGUMENT_RANGE');
    }
  });

  test('a buffer object past 1 GiB is refused, and keeps its old data', () => {
    const gl = open();
    gl.bindBuffer(gl.ARRAY_BUFFER, 1);
    gl.bufferData(gl.ARRAY_BUFFER, 4, null, gl.STATIC_DRAW);
    for (const size of [GIB + 1, INT_MAX]) {
      expectRefusal(() => gl.bufferData(gl.ARRAY_BUFFER, size, null, gl.STATIC_DRAW), 'LIMIT');
    }
    expect([...gl.getBufferParameteriv(gl.ARRAY_BUFFER, gl.BUFFER_SIZE)]).toEqual([4]);
  });

  test('a fresh array past 1 GiB is refused', () => {
    const gl = open();
    expectRefusal(() => gl.readPixels(0, 0, 16384, 16385, gl.RGBA, gl.UNSIGNED_BYTE), 'LIMIT');
    expectRefusal(() => gl.readPixels(0, 0, INT_MAX, INT_MAX, gl.RGBA, gl.FLOAT), 'LIMIT');
    expectRefusal(() => gl.genTextures(INT_MAX), 'LIMIT');
  });

  test('a texture past the largest size is a GL error', () => {
    const gl = open();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, GIB, GIB, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    expect(gl.getError()).toBe(gl.INVALID_VALUE);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, GIB, GIB, 0);
    expect(gl.getError()).toBe(gl.INVALID_VALUE);
  });

  inFullRun(() => {
    test('context 1025 is refused until another is destroyed', () => {
      const fillUp = (createContext, options) => {
        const contexts = [];
        try {
          while (contexts.length < 1100) contexts.push(createContext(options));
        } catch ({ code }) {
          contexts[0].destroy();
          return [contexts.length, code, createContext(options).getError()];
        }
      };
      const options = { width: 1, height: 1, backend };
      const result = inOwnProcess(fillUp, options, { LP_NUM_THREADS: '0' });
      expect(result).toEqual([1024, 'ERR_OSMESA_LIMIT', 0]);
    });
  });

  test('a list that calls itself stops at the nesting limit', () => {
    const gl = open();
    gl.newList(1, gl.COMPILE);
    gl.translatef(1, 0, 0);
    gl.callList(1);
    gl.endList();
    gl.callList(1);
    expect([gl.getFloatv(gl.MODELVIEW_MATRIX)[12], gl.getError()]).toEqual([64, 0]);
  });

  // Done in full, each of these would take from minutes to years, past the child process's deadline.
  describe.each(['spec', 'driver'])('in %s mode, work without bound', (conformance) => {
    const run = (work) => {
      const body = `(createContext, options) => (${work})(createContext(options), ${INT_MAX})`;
      return inOwnProcess(body, { width: 8, height: 8, backend, conformance });
    };

    test('ends with an error in a list that calls itself twice', () => {
      const error = run((gl) => {
        gl.newList(1, gl.COMPILE);
        gl.callList(1);
        gl.callList(1);
        gl.endList();
        gl.callList(1);
        return gl.getError();
      });
      expect(error).toBe(0x505);
    });

    test.each([
      ['once reaches the nesting limit', 1, 0],
      ['twice ends with an error', 2, 0x505],
    ])('a long list that calls itself %s', (_, calls, error) => {
      const gl = open({ conformance });
      gl.newList(1, gl.COMPILE);
      for (let i = 0; i < 20_000; i++) gl.normal3f(0, 0, 1);
      gl.translatef(1, 0, 0);
      for (let i = 0; i < calls; i++) gl.callList(1);
      gl.endList();
      gl.callList(1);
      expect(gl.getError()).toBe(error);
      const runs = gl.getFloatv(gl.MODELVIEW_MATRIX)[12];
      expect(runs).toBeGreaterThanOrEqual(64);
      expect(runs).toBeLessThan(256);
    });

    test('visits only the lists that exist', () => {
      const exists = run((gl, huge) => {
        gl.newList(7, gl.COMPILE);
        gl.endList();
        for (let i = 0; i < 100; i++) gl.deleteLists(1, huge);
        return gl.isList(7);
      });
      expect(exists).toBe(false);
    });

    test('is refused in an evaluator mesh', () => {
      const error = run((gl, huge) => {
        gl.map2f(gl.MAP2_VERTEX_3, 0, 1, 3, 1, 0, 1, 3, 1, [0, 0, 0]);
        gl.enable(gl.MAP2_VERTEX_3);
        try {
          gl.evalMesh2(gl.POINT, 0, huge, 0, huge);
          return gl.getError();
        } catch ({ code }) {
          return code;
        }
      });
      expect([0x505, 'ERR_OSMESA_LIMIT']).toContain(error);
    });

    test('ends in a stencil bitmap, on which Mesa loops', () => {
      const outcome = run((gl) => {
        try {
          gl.drawPixels(8, 1, gl.STENCIL_INDEX, gl.BITMAP, Uint8Array.of(0xa5));
          return gl.readPixels(0, 0, 8, 1, gl.STENCIL_INDEX, gl.BITMAP)[0];
        } catch ({ code }) {
          return code;
        }
      });
      expect(outcome).toBe(conformance === 'spec' ? 0xa5 : 'ERR_OSMESA_DRIVER_FAULT');
    });
  });

  describe.each([{}, { samples: 4 }])('a huge rectangle on a small buffer with %j', (options) => {
    test.each([0, 0.5])('is copied where it is visible, with a bias of %d', (bias) => {
      const gl = open(options);
      gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, RED);
      gl.pixelTransferf(gl.ALPHA_BIAS, bias);
      gl.windowPos2i(4, 4);
      for (const type of [gl.COLOR, gl.STENCIL]) gl.copyPixels(0, 0, INT_MAX, INT_MAX, type);
      expect([centre(gl), gl.getError()]).toEqual([RED, 0]);
      gl.copyPixels(-INT_MAX, -INT_MAX, INT_MAX, INT_MAX, gl.DEPTH);
      gl.copyPixels(INT_MAX, INT_MAX, INT_MAX, INT_MAX, gl.COLOR);
      expect([pixelAt(gl, 0, 0), gl.getError()]).toEqual([RED, 0]);
    });

    test('is convolved where it is visible', () => {
      const gl = open(options);
      clearTo(gl, RED);
      const half = [gl.INTENSITY, 2, 1, gl.LUMINANCE, gl.FLOAT, [0.5, 0.5]];
      gl.convolutionFilter2D(gl.CONVOLUTION_2D, ...half);
      gl.enable(gl.CONVOLUTION_2D);
      gl.copyPixels(0, 0, INT_MAX, INT_MAX, gl.COLOR);
      gl.disable(gl.CONVOLUTION_2D);
      expect([centre(gl), gl.getError()]).toEqual([RED, 0]);
    });

    test('is zoomed where it is visible', () => {
      const gl = open(options);
      gl.pixelZoom(1e9, 1e9);
      gl.drawPixels(2, 1, gl.RGBA, gl.UNSIGNED_BYTE, [...BLUE, ...RED]);
      expect(pixelAt(gl, 7, 7)).toEqual(BLUE);
    });

    test('is read where it is visible', () => {
      const gl = open(options);
      const pixel = new Uint8Array(4);
      gl.readPixels(INT_MAX, -INT_MAX, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      expect([[...pixel], gl.getError()]).toEqual([CLEAR, 0]);
    });

    test('is filled where it is visible', () => {
      const gl = open(options);
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(0, 0, INT_MAX, INT_MAX);
      expect(fill(gl)).toEqual(WHITE);
    });
  });
});

const { onBothBackends } = require('../../support/contexts');
const { coveredPixels, expectError, floats } = require('../../gl/probes');

const SQUARE = Float32Array.of(-1, -1, 1, -1, 1, 1, -1, 1);

function compiled(gl, body) {
  gl.newList(1, gl.COMPILE);
  body();
  gl.endList();
  expectError(gl, 'NO_ERROR');
  return () => gl.callList(1);
}

function withSquare(gl) {
  gl.vertexPointer(2, gl.FLOAT, 0, SQUARE);
  gl.enableClientState(gl.VERTEX_ARRAY);
  return gl;
}

const DRAWS = {
  drawArrays: (gl, count) => gl.drawArrays(gl.QUADS, 0, count),
  drawElements: (gl, count) => gl.drawElements(gl.QUADS, count, gl.UNSIGNED_BYTE, [0, 1, 2, 3]),
  drawRangeElements: (gl, count) =>
    gl.drawRangeElements(gl.QUADS, 0, 3, count, gl.UNSIGNED_BYTE, [0, 1, 2, 3]),
  multiDrawArrays: (gl, count) => gl.multiDrawArrays(gl.QUADS, [0], [count], 1),
  multiDrawElements: (gl, count) =>
    gl.multiDrawElements(gl.QUADS, [count], gl.UNSIGNED_BYTE, [[0, 1, 2, 3]], 1),
};

onBothBackends('display lists', (open) => {
  test('many smooth quads are split as they are outside a list', () => {
    const quads = (gl) => {
      gl.begin(gl.QUADS);
      for (let i = 0; i < 4 * 30; i++) {
        gl.color3f(i % 2, 0, 1);
        gl.vertex2fv(SQUARE.subarray(2 * (i % 4)));
      }
      gl.end();
    };
    const [direct, listed] = [open(), open()];
    quads(direct);
    compiled(listed, () => quads(listed))();
    expect(listed.readImage()).toEqual(direct.readImage());
  });

  describe.each(Object.entries(DRAWS))('%s', (_, draw) => {
    test('is an error when its list is called in a primitive, and draws nothing', () => {
      const gl = withSquare(open());
      const call = compiled(gl, () => draw(gl, 4));
      gl.begin(gl.QUADS);
      call();
      gl.end();
      expectError(gl, 'INVALID_OPERATION');
      expect(coveredPixels(gl)).toBe(0);
      call();
      expect(coveredPixels(gl)).toBe(64);
    });

    test('raises its error when the list is called, not when it is compiled', () => {
      const gl = withSquare(open());
      compiled(gl, () => draw(gl, -1))();
      expectError(gl, 'INVALID_VALUE');
    });
  });

  test('a listed array draw leaves the current colour as a direct one does', () => {
    const gl = withSquare(open());
    gl.colorPointer(4, gl.UNSIGNED_BYTE, 0, new Uint8Array(16));
    gl.enableClientState(gl.COLOR_ARRAY);
    compiled(gl, () => DRAWS.drawArrays(gl, 4))();
    expect(floats(gl, 'CURRENT_COLOR')).toEqual([1, 1, 1, 1]);
  });

  // With the skipped pixels, these would pass the limit of 1 GiB for a list.
  test('of an atlas, a list holds only the pixels that it draws', () => {
    const gl = open({ width: 16, height: 16 });
    const atlas = new Uint32Array(2048 * 2048).map((_, i) => i);
    gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 2048);
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 2000);
    const call = compiled(gl, () => {
      for (let i = 0; i < 80; i++) {
        gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 16 * i);
        gl.drawPixels(16, 16, gl.RGBA, gl.UNSIGNED_BYTE, atlas);
      }
    });
    call();
    const drawn = gl.readPixels(0, 0, 16, 16, gl.RGBA, gl.UNSIGNED_INT_8_8_8_8_REV);
    expect(drawn).toEqual(drawn.map((_, i) => (2000 + (i >> 4)) * 2048 + 16 * 79 + (i % 16)));
  });

  test('list 0 cannot be called', () => {
    const gl = open();
    gl.callList(0);
    expectError(gl, 'INVALID_VALUE');
  });

  test.each(['VERTEX', 'NORMAL', 'COLOR', 'INDEX', 'TEXTURE_COORD', 'EDGE_FLAG', 'FOG_COORD'])(
    'enable and disable switch the %s array at once, outside any list',
    (name) => {
      const gl = open();
      const array = gl[`${name}_ARRAY`];
      const call = compiled(gl, () => gl.enable(array));
      expect(gl.isEnabled(array)).toBe(true);
      gl.disable(array);
      call();
      expect(gl.isEnabled(array)).toBe(false);
    },
  );

  test('an array of signed bytes is converted by table 2.9, in a list or not', () => {
    const gl = withSquare(open());
    gl.colorPointer(3, gl.BYTE, 0, Int8Array.of(0, 1, 64, 0, 1, 64, 0, 1, 64, 0, 1, 64));
    gl.enableClientState(gl.COLOR_ARRAY);
    const draw = () => DRAWS.drawArrays(gl, 4);
    for (const run of [draw, compiled(gl, draw)]) {
      gl.clear(gl.COLOR_BUFFER_BIT);
      run();
      expect([...gl.readPixels(4, 4, 1, 1, gl.RGB, gl.UNSIGNED_BYTE)]).toEqual([1, 3, 129]);
    }
  });
});

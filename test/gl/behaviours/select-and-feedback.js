const { CLEAR, centre, expectError, expectNear, feedbackOf, integers } = require('../probes');

function point(gl, x, y, z) {
  gl.begin(gl.POINTS);
  gl.vertex3f(x, y, z);
  gl.end();
}

module.exports = {
  'hit records hold the depth range and the name stack'(gl) {
    const hits = new Uint32Array(16);
    gl.selectBuffer(hits.length, hits);
    gl.renderMode(gl.SELECT);
    gl.pushName(99);
    gl.initNames();
    gl.pushName(1);
    gl.pushName(2);
    point(gl, 0, 0, -0.5);
    point(gl, 0, 0, 0.5);
    gl.popName();
    point(gl, 5, 0, 0);
    gl.loadName(3);
    point(gl, 0, 0, 0);
    expect(gl.renderMode(gl.RENDER)).toBe(2);
    expect([0, 3, 4, 5, 8].map((i) => hits[i])).toEqual([2, 1, 2, 1, 3]);
    expectNear(
      [1, 2, 6, 7].map((i) => hits[i] / 2 ** 32),
      [0.25, 0.75, 0.5, 0.5],
    );
    expect(centre(gl)).toEqual(CLEAR);
    expect(gl.getPointerv(gl.SELECTION_BUFFER_POINTER)).toBe(hits);
  },
  'an overflow returns -1 and writes nothing past size'(gl) {
    for (const [mode, values, give] of [
      [gl.SELECT, new Uint32Array(4), (array) => gl.selectBuffer(2, array)],
      [gl.FEEDBACK, new Float32Array(4), (array) => gl.feedbackBuffer(2, gl['3D'], array)],
    ]) {
      give(values.fill(77));
      gl.renderMode(mode);
      point(gl, 0, 0, 0);
      expect(gl.renderMode(gl.RENDER)).toBeLessThan(0);
      expect([...values].map((value) => value === 77)).toEqual([false, false, true, true]);
    }
  },
  'a mode cannot be entered before it has an array'(gl) {
    for (const mode of [gl.SELECT, gl.FEEDBACK]) {
      gl.renderMode(mode);
      expectError(gl, 'INVALID_OPERATION');
      expect(integers(gl, 'RENDER_MODE')).toEqual([gl.RENDER]);
    }
  },
  'feedback reports markers and whole vertices'(gl) {
    gl.color4f(1, 0.5, 0, 1);
    gl.texCoord2f(0.25, 0.75);
    const values = feedbackOf(gl, gl['3D_COLOR_TEXTURE'], () => {
      gl.passThrough(4.5);
      point(gl, 0.5, -0.5, 0);
    });
    const vertex = [6, 2, 0.5, 1, 0.5, 0, 1, 0.25, 0.75, 0, 1];
    expectNear(values, [gl.PASS_THROUGH_TOKEN, 4.5, gl.POINT_TOKEN, ...vertex]);
  },
  'feedback reports pixel commands at the raster position, and draws nothing'(gl) {
    gl.windowPos2i(4, 4);
    const values = feedbackOf(gl, gl['2D'], () => {
      gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT, [1, 1, 1, 1]);
      gl.copyPixels(0, 0, 1, 1, gl.COLOR);
      gl.bitmap(1, 1, 0, 0, 0, 0, Uint8Array.of(255));
    });
    const tokens = [gl.DRAW_PIXEL_TOKEN, gl.COPY_PIXEL_TOKEN, gl.BITMAP_TOKEN];
    expect(values).toEqual(tokens.flatMap((token) => [token, 4, 4]));
    expect(centre(gl)).toEqual(CLEAR);
  },
};

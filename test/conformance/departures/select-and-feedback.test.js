const { onBothBackends } = require('../../support/contexts');
const { expectNear, feedbackOf } = require('../../gl/probes');

const FARTHEST = 2 ** 32 - 1;

/** The least and greatest depth of the one hit that `draw` causes. */
function depthsOf(gl, draw) {
  const records = new Uint32Array(8);
  gl.selectBuffer(8, records);
  gl.renderMode(gl.SELECT);
  draw();
  expect(gl.renderMode(gl.RENDER)).toBe(1);
  return [records[1], records[2]];
}

function primitive(gl, mode, ...vertices) {
  gl.begin(mode);
  for (const vertex of vertices) gl.vertex3fv(vertex);
  gl.end();
}

onBothBackends('selection', (open) => {
  test('depths run from 0 to 2^32 - 1', () => {
    const gl = open();
    expect(depthsOf(gl, () => primitive(gl, gl.POINTS, [0, 0, 1]))).toEqual([FARTHEST, FARTHEST]);
    expect(depthsOf(gl, () => primitive(gl, gl.POINTS, [0, 0, -1]))).toEqual([0, 0]);
    expect(depthsOf(gl, () => primitive(gl, gl.LINES, [0, 0, -3], [0.5, 0, 5]))).toEqual([
      0,
      FARTHEST,
    ]);
    expect(depthsOf(gl, () => gl.rasterPos3f(0, 0, 1))).toEqual([FARTHEST, FARTHEST]);
    expect(depthsOf(gl, () => gl.windowPos3f(99, 99, 0.75))[0]).toBe(Math.round(0.75 * FARTHEST));
  });

  test('a polygon hits whatever its mode, and has no offset', () => {
    const gl = open();
    gl.polygonMode(gl.FRONT_AND_BACK, gl.POINT);
    gl.polygonOffset(0, 10000);
    for (const mode of ['FILL', 'LINE', 'POINT']) gl.enable(gl[`POLYGON_OFFSET_${mode}`]);
    expect(depthsOf(gl, () => gl.rectf(-5, -5, 5, 5))).toEqual([2 ** 31, 2 ** 31]);
  });

  test('the state that a program sees in the mode is its own', () => {
    const gl = open();
    gl.polygonMode(gl.FRONT_AND_BACK, gl.LINE);
    depthsOf(gl, () => {
      gl.rectf(0, 0, 1, 1);
      expect([...gl.getFloatv(gl.DEPTH_RANGE)]).toEqual([0, 1]);
      expect([...gl.getIntegerv(gl.POLYGON_MODE)]).toEqual([gl.LINE, gl.LINE]);
      expect([...gl.getIntegerv(gl.RENDER_MODE)]).toEqual([gl.SELECT]);
    });
  });
});

onBothBackends('feedback', (open) => {
  const TRIANGLE = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
  ];

  test('has no polygon offset', () => {
    const gl = open();
    gl.polygonOffset(0, 10000);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    const values = feedbackOf(gl, gl['3D'], () => primitive(gl, gl.TRIANGLES, ...TRIANGLE));
    expect(values).toEqual([gl.POLYGON_TOKEN, 3, 4, 4, 0.5, 8, 4, 0.5, 4, 8, 0.5]);
  });

  test.each([
    ['TRIANGLES', 1],
    ['POLYGON', 0],
  ])('gives flat %s the clamped colour of one vertex', (mode, red) => {
    const gl = open();
    gl.shadeModel(gl.FLAT);
    const values = feedbackOf(gl, gl['3D_COLOR'], () => {
      gl.begin(gl[mode]);
      TRIANGLE.forEach((vertex, i) => {
        gl.color3f(i - 0.5, 0, 0);
        gl.vertex3fv(vertex);
      });
      gl.end();
    });
    expect([values[5], values[12], values[19]]).toEqual([red, red, red]);
  });

  test('has the texture matrix applied, with no texture enabled', () => {
    const gl = open();
    gl.matrixMode(gl.TEXTURE);
    gl.translatef(1, 2, 3);
    const values = feedbackOf(gl, gl['3D_COLOR_TEXTURE'], () =>
      primitive(gl, gl.POINTS, [0, 0, 0]),
    );
    expectNear(values, [gl.POINT_TOKEN, 4, 4, 0.5, 1, 1, 1, 1, 1, 2, 3, 1]);
  });
});

onBothBackends('feedback of lines', (open) => {
  test('marks each segment at which the stipple restarts (3.4.2)', () => {
    const gl = open();
    const corners = [
      [-0.5, -0.5, 0],
      [0.5, -0.5, 0],
      [0.5, 0.5, 0],
      [-0.5, 0.5, 0],
    ];
    const values = new Float32Array(100);
    gl.enable(gl.LINE_STIPPLE);
    gl.feedbackBuffer(values.length, gl['2D'], values);
    gl.renderMode(gl.FEEDBACK);
    for (const mode of [gl.LINES, gl.LINE_STRIP, gl.LINE_STRIP, gl.LINE_LOOP]) {
      primitive(gl, mode, ...corners);
    }
    const tokens = [...values.subarray(0, gl.renderMode(gl.RENDER))].filter((_, i) => i % 5 === 0);
    const [reset, line] = [gl.LINE_RESET_TOKEN, gl.LINE_TOKEN];
    const strip = [reset, line, line];
    expect(tokens).toEqual([reset, reset, ...strip, ...strip, ...strip, line]);
  });
});

onBothBackends('feedback in index mode', (open) => {
  test('gives the index and the texture coordinates with no buffer to draw to', () => {
    const gl = open({ colorMode: 'index' });
    const values = new Float32Array(9);
    gl.drawBuffer(gl.NONE);
    gl.matrixMode(gl.TEXTURE);
    gl.scalef(2, 2, 2);
    gl.texCoord4f(1, 2, 3, 4);
    gl.indexi(7);
    gl.feedbackBuffer(values.length, gl['3D_COLOR_TEXTURE'], values);
    gl.renderMode(gl.FEEDBACK);
    primitive(gl, gl.POINTS, [0, 0, 0]);
    expect(gl.renderMode(gl.RENDER)).toBe(9);
    expectNear(values.subarray(4), [7, 2, 4, 6, 4]);
  });

  test('gives the index that lights of every kind make (2.14.5)', () => {
    const gl = open({ colorMode: 'index' });
    for (const name of ['LIGHTING', 'LIGHT0', 'LIGHT1', 'NORMALIZE']) gl.enable(gl[name]);
    gl.lightModeli(gl.LIGHT_MODEL_LOCAL_VIEWER, 1);
    gl.lightfv(gl.LIGHT0, gl.DIFFUSE, [0.25, 0.25, 0.25, 1]);
    gl.lightfv(gl.LIGHT0, gl.SPECULAR, [0, 0, 0, 1]);
    gl.lightfv(gl.LIGHT1, gl.DIFFUSE, [0.5, 0.5, 0.5, 1]);
    gl.lightfv(gl.LIGHT1, gl.POSITION, [0, 0, 1, 1]);
    gl.lightf(gl.LIGHT1, gl.SPOT_CUTOFF, 10);
    gl.materialfv(gl.FRONT, gl.COLOR_INDEXES, [20, 120, 200]);
    const values = new Float32Array(10);
    gl.feedbackBuffer(values.length, gl['3D_COLOR'], values);
    gl.renderMode(gl.FEEDBACK);
    primitive(gl, gl.POINTS, [0, 0, -0.5], [0.9, 0, -0.5]);
    expect(gl.renderMode(gl.RENDER)).toBe(10);
    // The second point lies outside the spot.
    expectNear([values[4], values[9]], [95, 45]);
  });
});

onBothBackends('feedback of a clipped triangle of one colour', (open) => {
  test.each(['SMOOTH', 'FLAT'])('gives it to each new vertex, shaded %s', (model) => {
    const gl = open();
    const values = new Float32Array(230);
    gl.shadeModel(gl[model]);
    gl.feedbackBuffer(values.length, gl['3D_COLOR'], values);
    gl.renderMode(gl.FEEDBACK);
    primitive(gl, gl.TRIANGLES, [0, -0.5, 0], [3, 0.5, 0], [0, 3, 0]);
    const count = gl.renderMode(gl.RENDER);
    expect(count).toBeGreaterThan(23);
    // A triangle is two words, then three vertices of three coordinates and four components.
    const isComponent = (_, i) => i % 23 >= 2 && ((i % 23) - 2) % 7 >= 3;
    expectNear(values.subarray(0, count).filter(isComponent), Array((count / 23) * 12).fill(1));
  });
});

onBothBackends('a first stipple of zeros', (open) => {
  test.each(['RENDER', 'SELECT', 'FEEDBACK'])('holds though it was set in %s mode', (mode) => {
    const gl = open();
    gl.selectBuffer(4, new Uint32Array(4));
    gl.feedbackBuffer(4, gl['2D'], new Float32Array(4));
    gl.renderMode(gl[mode]);
    gl.polygonStipple(new Uint8Array(128));
    expect(gl.renderMode(gl.RENDER)).toBe(0);
    gl.enable(gl.POLYGON_STIPPLE);
    gl.rectf(-1, -1, 1, 1);
    expect([...gl.readPixels(0, 0, 1, 1, gl.RGB, gl.UNSIGNED_BYTE).slice(0, 3)]).toEqual([0, 0, 0]);
  });
});

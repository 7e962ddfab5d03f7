const { onBothBackends } = require('../support/contexts');

function withTransfer(gl) {
  for (const name of ['RED_BIAS', 'DEPTH_BIAS', 'INDEX_OFFSET']) gl.pixelTransferf(gl[name], 1);
  gl.pixelZoom(1.5, 1.5);
  return gl;
}

const ownFormat = (gl) => (gl.options.colorMode === 'index' ? gl.COLOR_INDEX : gl.RGBA);

function buffers(gl) {
  return [gl.options.colorMode, 'depth', 'stencil'].map((format) => [
    ...gl.readImage({ format }).data,
  ]);
}

const RECTANGLES = [
  ['a colour copy', 'COPY_PIXEL_TOKEN', (gl) => gl.copyPixels(0, 0, 2, 2, gl.COLOR)],
  ['a depth copy', 'COPY_PIXEL_TOKEN', (gl) => gl.copyPixels(0, 0, 2, 2, gl.DEPTH)],
  ['a stencil copy', 'COPY_PIXEL_TOKEN', (gl) => gl.copyPixels(0, 0, 2, 2, gl.STENCIL)],
  [
    'a colour draw',
    'DRAW_PIXEL_TOKEN',
    (gl) => gl.drawPixels(2, 2, ownFormat(gl), gl.UNSIGNED_BYTE, new Uint8Array(16)),
  ],
  [
    'a draw of stencil bits',
    'DRAW_PIXEL_TOKEN',
    (gl) => gl.drawPixels(2, 2, gl.STENCIL_INDEX, gl.BITMAP, new Uint8Array(8)),
  ],
];

onBothBackends('pixel rectangles', (open) => {
  describe.each(['rgba', 'index'])('in %s mode', (colorMode) => {
    test.each(RECTANGLES)(
      '%s gives one token in feedback mode, and draws nothing',
      (_, token, put) => {
        const gl = withTransfer(open({ colorMode }));
        const before = buffers(gl);
        const feedback = new Float32Array(32);
        gl.color4f(0.25, 0.5, 0.75, 1);
        gl.indexi(77);
        gl.rasterPos3f(0.5, -0.5, 0);
        gl.feedbackBuffer(feedback.length, gl['3D_COLOR'], feedback);
        gl.renderMode(gl.FEEDBACK);
        put(gl);
        const count = gl.renderMode(gl.RENDER);
        const color = colorMode === 'index' ? [77] : [0.25, 0.5, 0.75, 1];
        expect([...feedback.subarray(0, count)]).toEqual([gl[token], 6, 2, 0.5, ...color]);
        expect(buffers(gl)).toEqual(before);
      },
    );

    test.each(RECTANGLES)(
      '%s makes no hit in select mode, and draws nothing',
      (_name, _token, put) => {
        const gl = withTransfer(open({ colorMode }));
        const before = buffers(gl);
        gl.rasterPos2f(0, 0);
        gl.selectBuffer(16, new Uint32Array(16));
        gl.renderMode(gl.SELECT);
        gl.pushName(1);
        put(gl);
        expect(gl.renderMode(gl.RENDER)).toBe(0);
        expect(buffers(gl)).toEqual(before);
      },
    );

    test.each([
      ['COLOR', 9],
      ['DEPTH', 9],
      ['STENCIL', 0],
    ])('a zoomed 2×2 copy of %s counts %d samples in an occlusion query', (type, samples) => {
      const gl = withTransfer(open({ colorMode }));
      gl.beginQuery(gl.SAMPLES_PASSED, 1);
      gl.copyPixels(4, 4, 2, 2, gl[type]);
      gl.endQuery(gl.SAMPLES_PASSED);
      expect(gl.getQueryObjectuiv(1, gl.QUERY_RESULT)[0]).toBe(samples);
    });
  });

  test('in index mode, a fed-back vertex has one index in place of a colour', () => {
    const gl = open({ colorMode: 'index' });
    const feedback = new Float32Array(16);
    gl.feedbackBuffer(feedback.length, gl['3D_COLOR'], feedback);
    gl.renderMode(gl.FEEDBACK);
    gl.indexi(200);
    gl.begin(gl.POINTS);
    gl.vertex2f(0.5, -0.5);
    gl.end();
    const count = gl.renderMode(gl.RENDER);
    expect([...feedback.subarray(0, count)]).toEqual([
      gl.POINT_TOKEN,
      6,
      2,
      0.5,
      expect.closeTo(200, 3),
    ]);
  });

  test('in index mode, a masked clear counts no samples in an occlusion query', () => {
    const gl = open({ colorMode: 'index' });
    gl.indexMask(0x0f);
    gl.beginQuery(gl.SAMPLES_PASSED, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.endQuery(gl.SAMPLES_PASSED);
    expect(gl.getQueryObjectuiv(1, gl.QUERY_RESULT)[0]).toBe(0);
  });
});

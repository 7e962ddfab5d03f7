const { onBothBackends } = require('../../support/contexts');
const { CLEAR, WHITE, depthAt, pixelAt, stencilAt } = require('../../gl/probes');

function dot(gl, xMove = 0) {
  gl.bitmap(1, 1, 0, 0, xMove, 0, [0x80]);
}

onBothBackends('the order of drawing', (open) => {
  test('a bitmap is drawn under the state of its own time', () => {
    const gl = open();
    dot(gl, 1);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.NEVER);
    dot(gl);
    expect([pixelAt(gl, 0, 0), pixelAt(gl, 1, 0)]).toEqual([WHITE, CLEAR]);
  });

  test('bitmaps that overlap give a pixel a fragment each', () => {
    const gl = open();
    gl.enable(gl.STENCIL_TEST);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.INCR);
    for (let i = 0; i < 3; i++) dot(gl);
    expect(stencilAt(gl, 0, 0)).toBe(3);
  });

  test('a bitmap is there for readImage and swapBuffers, and gone after resize', () => {
    const gl = open({ doubleBuffer: true });
    dot(gl, 1);
    expect([...gl.readImage({ region: { x: 0, y: 0, width: 1, height: 1 } }).data]).toEqual(WHITE);
    dot(gl, 1);
    gl.swapBuffers();
    gl.readBuffer(gl.FRONT);
    expect(pixelAt(gl, 1, 0)).toEqual(WHITE);
    gl.drawBuffer(gl.FRONT);
    dot(gl);
    gl.resize(4, 4);
    expect(pixelAt(gl, 2, 0)).toEqual(CLEAR);
  });

  test('a text that is longer than a batch is drawn whole', () => {
    const gl = open({ width: 3000, height: 1 });
    for (let i = 0; i < 1500; i++) dot(gl, 2);
    const row = gl.readPixels(0, 0, 3000, 1, gl.RED, gl.UNSIGNED_BYTE);
    expect([...row]).toEqual(Array.from(row, (_, x) => (x % 2 === 0 ? 255 : 0)));
  });

  test('polygon offset follows the mode of each polygon, not of the one before', () => {
    const gl = open();
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(0, 1000);
    gl.polygonMode(gl.FRONT, gl.LINE);
    gl.begin(gl.TRIANGLES);
    for (const [x, y] of [
      [-0.9, -0.9],
      [0.9, -0.9],
      [0, -0.8],
      [-1, -0.5],
      [0, 1],
      [1, -0.5],
    ])
      gl.vertex2f(x, y);
    gl.end();
    expect(depthAt(gl, 4, 4)).toBeGreaterThanOrEqual(0.5 + 999 / 2 ** 24);
  });
});

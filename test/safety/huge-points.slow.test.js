/** Mesa takes another way for points of over 1000 pixels, which crashes on sprites. */
const { SAMPLED_BACKENDS } = require('../support/contexts');
const { inOwnProcess } = require('./helpers');

/** Gives what feedback and selection report of each way to draw points, and the state after it. */
function reportHugePoints(createContext, { hasSprites, ...options }) {
  const gl = createContext({ width: 8, height: 8, ...options });
  if (hasSprites) gl.enable(gl.POINT_SPRITE);
  gl.polygonMode(gl.FRONT_AND_BACK, gl.POINT);
  gl.vertexPointer(2, gl.FLOAT, 0, Float32Array.of(0, 0));
  gl.enableClientState(gl.VERTEX_ARRAY);
  gl.map1f(gl.MAP1_VERTEX_3, 0, 1, 3, 1, [0, 0, 0]);
  gl.enable(gl.MAP1_VERTEX_3);
  gl.feedbackBuffer(64, gl['2D'], new Float32Array(64));
  gl.selectBuffer(64, new Uint32Array(64));
  const draws = [
    () => (gl.begin(gl.POINTS), gl.vertex2f(0, 0), gl.end()),
    () => gl.drawArrays(gl.POINTS, 0, 1),
    () => gl.evalMesh1(gl.POINT, 0, 0),
    () => gl.rectf(0, 0, 0.5, 0.5),
  ];
  const reportOf = (mode, draw) => (gl.renderMode(mode), draw(), gl.renderMode(gl.RENDER));
  gl.pointParameterf(gl.POINT_SIZE_MAX, 5000);
  return [
    [1, 0],
    [1, 2000],
    [3000, 0],
  ].map(([size, least]) => {
    gl.pointSize(size);
    gl.pointParameterf(gl.POINT_SIZE_MIN, least);
    const reports = draws.map((draw) => [reportOf(gl.FEEDBACK, draw), reportOf(gl.SELECT, draw)]);
    return { reports, state: [...gl.getFloatv(gl.POINT_SIZE), ...gl.getFloatv(gl.POINT_SIZE_MIN)] };
  });
}

describe.each(SAMPLED_BACKENDS)('huge points on %s', (backend) => {
  test.each([
    ['spec', true],
    ['spec', false],
    ['driver', true],
  ])('%s mode reports them as it does small ones (sprites: %s)', (conformance, hasSprites) => {
    const [small, ...huge] = inOwnProcess(reportHugePoints, { backend, conformance, hasSprites });
    // A point is a token and two coordinates, and one hit.
    expect(small.reports[0]).toEqual([3, 1]);
    expect(huge).toEqual([
      { reports: small.reports, state: [1, 2000] },
      { reports: small.reports, state: [3000, 0] },
    ]);
  });
});

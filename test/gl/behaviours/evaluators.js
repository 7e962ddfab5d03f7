const {
  RED,
  centre,
  coveredPixels,
  expectNear,
  feedbackOf,
  useWindowCoordinates,
} = require('../probes');

/** Over [0, 2], with one unused value after each point: x = 1 + 2u, y = 1 + u². */
function defineCurve(gl, type) {
  useWindowCoordinates(gl);
  gl[`map1${type}`](gl.MAP1_VERTEX_3, 0, 2, 4, 3, [1, 1, 0, 9, 3, 1, 0, 9, 5, 5, 0]);
  gl.enable(gl.MAP1_VERTEX_3);
}

/** Over [0, 1] × [0, 2]: x = 1 + 4u, y = 1 + 3v. */
function defineSurface(gl, type) {
  useWindowCoordinates(gl);
  const corners = [1, 1, 0, 5, 1, 0, 1, 7, 0, 5, 7, 0];
  gl[`map2${type}`](gl.MAP2_VERTEX_3, 0, 1, 3, 2, 0, 2, 6, 2, corners);
  gl.enable(gl.MAP2_VERTEX_3);
}

function expectPoint(gl, send, x, y) {
  const values = feedbackOf(gl, gl['2D'], () => {
    gl.begin(gl.POINTS);
    send();
    gl.end();
  });
  expectNear(values, [gl.POINT_TOKEN, x, y]);
}

const tests = {
  'getMap returns the order, the domain and tightly packed points'(gl) {
    defineCurve(gl, 'f');
    defineSurface(gl, 'd');
    for (const get of ['getMapfv', 'getMapdv', 'getMapiv']) {
      const read = (target) => [gl.ORDER, gl.DOMAIN, gl.COEFF].map((q) => [...gl[get](target, q)]);
      expect(read(gl.MAP1_VERTEX_3)).toEqual([[3], [0, 2], [1, 1, 0, 3, 1, 0, 5, 5, 0]]);
      expect(read(gl.MAP2_VERTEX_3)).toEqual([
        [2, 2],
        [0, 1, 0, 2],
        [1, 1, 0, 1, 7, 0, 5, 1, 0, 5, 7, 0],
      ]);
    }
  },
  'evalMesh1 walks the grid'(gl) {
    defineCurve(gl, 'f');
    gl.mapGrid1f(2, 0, 2);
    const values = feedbackOf(gl, gl['2D'], () => gl.evalMesh1(gl.POINT, 1, 2));
    expectNear(values, [gl.POINT_TOKEN, 3, 2, gl.POINT_TOKEN, 5, 5]);
  },
  'evalMesh2 fills a surface in the colour of its map'(gl) {
    defineSurface(gl, 'f');
    gl.map2f(gl.MAP2_COLOR_4, 0, 1, 4, 1, 0, 2, 4, 1, [1, 0, 0, 1]);
    gl.enable(gl.MAP2_COLOR_4);
    gl.mapGrid2f(2, 0, 1, 3, 0, 2);
    gl.evalMesh2(gl.FILL, 0, 2, 0, 3);
    expect([coveredPixels(gl), centre(gl)]).toEqual([24, RED]);
  },
};

for (const type of 'fd') {
  tests[`map1${type} is evaluated by coordinate and by grid point`] = (gl) => {
    defineCurve(gl, type);
    expectPoint(gl, () => gl[`evalCoord1${type}`](0.5), 2, 1.25);
    expectPoint(gl, () => gl[`evalCoord1${type}v`]([1.5]), 4, 3.25);
    gl[`mapGrid1${type}`](4, 0, 2);
    expectPoint(gl, () => gl.evalPoint1(2), 3, 2);
  };
  tests[`map2${type} is evaluated by coordinate and by grid point`] = (gl) => {
    defineSurface(gl, type);
    expectPoint(gl, () => gl[`evalCoord2${type}`](0.5, 1), 3, 4);
    expectPoint(gl, () => gl[`evalCoord2${type}v`]([0.25, 2]), 2, 7);
    gl[`mapGrid2${type}`](4, 0, 1, 2, 0, 2);
    expectPoint(gl, () => gl.evalPoint2(3, 1), 4, 4);
  };
}

module.exports = tests;

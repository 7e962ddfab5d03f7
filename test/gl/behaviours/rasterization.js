const {
  CLEAR,
  GREEN,
  RED,
  WHITE,
  centre,
  clearTo,
  coveredPixels,
  depthAt,
  expectColour,
  expectError,
  expectNear,
  fill,
  floats,
  pixelAt,
  useWindowCoordinates,
} = require('../probes');

function draw(gl, mode, ...points) {
  gl.begin(mode);
  for (const point of points) gl.vertex2f(...point);
  gl.end();
}

const tests = {
  'each polygon mode of begin assembles its vertices'(gl) {
    useWindowCoordinates(gl);
    const [a, b, c, d] = [
      [1, 1],
      [5, 1],
      [5, 4],
      [1, 4],
    ];
    for (const [mode, points] of [
      [gl.TRIANGLES, [a, b, c, a, c, d]],
      [gl.TRIANGLE_STRIP, [a, b, d, c]],
      [gl.TRIANGLE_FAN, [a, b, c, d]],
      [gl.QUADS, [a, b, c, d]],
      [gl.QUAD_STRIP, [a, b, d, c]],
      [gl.POLYGON, [a, b, c, d]],
    ]) {
      clearTo(gl, CLEAR);
      draw(gl, mode, ...points);
      expect(coveredPixels(gl)).toBe(12);
    }
  },
  'begin and end must alternate'(gl) {
    gl.end();
    expectError(gl, 'INVALID_OPERATION');
    gl.begin(gl.POINTS);
    gl.begin(gl.POINTS);
    gl.end();
    expectError(gl, 'INVALID_OPERATION');
  },
  'pointSize widens points'(gl) {
    gl.pointSize(4);
    draw(gl, gl.POINTS, [0, 0]);
    expect(coveredPixels(gl)).toBe(16);
  },
  'lineWidth widens lines'(gl) {
    gl.lineWidth(2);
    draw(gl, gl.LINES, [-1, 0], [1, 0]);
    expect(coveredPixels(gl)).toBe(16);
  },
  'lineStipple dashes lines'(gl) {
    useWindowCoordinates(gl);
    gl.lineStipple(2, 0x5555);
    gl.enable(gl.LINE_STIPPLE);
    draw(gl, gl.LINES, [0, 0.5], [8, 0.5]);
    expect([0, 1, 2, 3, 4].map((x) => pixelAt(gl, x, 0)[3])).toEqual([255, 255, 0, 0, 255]);
  },
  'polygonStipple masks polygons from the bottom left'(gl) {
    const pattern = new Uint8Array(128);
    pattern[4] = 0x20;
    gl.polygonStipple(pattern);
    expect([...gl.getPolygonStipple()]).toEqual([...pattern]);
    gl.enable(gl.POLYGON_STIPPLE);
    fill(gl);
    expect([coveredPixels(gl), pixelAt(gl, 2, 1)]).toEqual([1, WHITE]);
  },
  'cullFace and frontFace choose what is discarded'(gl) {
    gl.enable(gl.CULL_FACE);
    gl.cullFace(gl.FRONT);
    expect(fill(gl)).toEqual(CLEAR);
    gl.frontFace(gl.CW);
    expect(fill(gl)).toEqual(WHITE);
  },
  'polygonMode draws corners'(gl) {
    useWindowCoordinates(gl);
    gl.polygonMode(gl.FRONT_AND_BACK, gl.POINT);
    gl.rectf(1.5, 1.5, 6.5, 6.5);
    expect([coveredPixels(gl), centre(gl)]).toEqual([4, CLEAR]);
  },
  'polygonOffset brings a coplanar polygon forward'(gl) {
    gl.enable(gl.DEPTH_TEST);
    fill(gl);
    gl.color3f(1, 0, 0);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    expect(fill(gl)).toEqual(WHITE);
    gl.polygonOffset(0, -4);
    expect(fill(gl)).toEqual(RED);
    expect(depthAt(gl, 4, 4)).toBeLessThan(0.5);
  },
  'shadeModel interpolates, or takes the last vertex'(gl) {
    const shade = () => {
      gl.begin(gl.QUADS);
      for (const [x, y] of [
        [1, -1],
        [1, 1],
        [-1, 1],
        [-1, -1],
      ]) {
        gl.color3f((1 + x) / 2, (1 - x) / 2, 0);
        gl.vertex2f(x, y);
      }
      gl.end();
      return centre(gl);
    };
    expectColour(shade(), [(255 * 4.5) / 8, (255 * 3.5) / 8, 0, 255]);
    gl.shadeModel(gl.FLAT);
    expect(shade()).toEqual(GREEN);
  },
  'bitmap draws its set bits and moves the raster position'(gl) {
    gl.color3f(1, 0, 0);
    gl.windowPos2i(3, 3);
    gl.bitmap(2, 1, 1, 2, 4, -1, new Uint8Array([0x40]));
    expect([coveredPixels(gl), pixelAt(gl, 3, 1)]).toEqual([1, RED]);
    expectNear(floats(gl, 'CURRENT_RASTER_POSITION'), [7, 2, 0, 1]);
  },
  'sampleCoverage limits the samples that are written'(_, open) {
    const gl = open({ samples: 4 });
    gl.enable(gl.SAMPLE_COVERAGE);
    gl.sampleCoverage(1, true);
    expect(fill(gl)).toEqual(CLEAR);
    gl.sampleCoverage(1, false);
    expect(fill(gl)).toEqual(WHITE);
  },
  'distance attenuation shrinks points'(gl) {
    gl.pointSize(8);
    gl.pointParameterfv(gl.POINT_DISTANCE_ATTENUATION, [16, 0, 0]);
    draw(gl, gl.POINTS, [0, 0]);
    expect(coveredPixels(gl)).toBe(4);
  },
};

for (const type of 'sifd') {
  for (const [name, corners] of [
    [`rect${type}`, [1, 2, 4, 7]],
    [
      `rect${type}v`,
      [
        [1, 2],
        [4, 7],
      ],
    ],
  ]) {
    tests[`${name} fills between its corners`] = (gl) => {
      useWindowCoordinates(gl);
      gl[name](...corners);
      expect([coveredPixels(gl), pixelAt(gl, 1, 2), pixelAt(gl, 3, 6)]).toEqual([15, WHITE, WHITE]);
    };
  }
}

// Neither has a result to see, since every read waits for the drawing before it.
for (const name of ['flush', 'finish']) {
  tests[`${name} reaches GL, which refuses it between begin and end`] = (gl) => {
    gl[name]();
    expectError(gl, 'NO_ERROR');
    gl.begin(gl.POINTS);
    gl[name]();
    gl.end();
    expectError(gl, 'INVALID_OPERATION');
  };
}

module.exports = tests;

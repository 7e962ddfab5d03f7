const { onBothBackends } = require('../../support/contexts');
const { expectNear, pixelAt } = require('../../gl/probes');

/** Covers some samples of each pixel. */
function drawHalfOfTheSamples(gl) {
  gl.enable(gl.SAMPLE_COVERAGE);
  gl.sampleCoverage(0.5, false);
  gl.rectf(-1, -1, 1, 1);
  gl.disable(gl.SAMPLE_COVERAGE);
}

function samplesPassed(gl, draw) {
  gl.beginQuery(gl.SAMPLES_PASSED, 1);
  draw();
  gl.endQuery(gl.SAMPLES_PASSED);
  return gl.getQueryObjectuiv(1, gl.QUERY_RESULT)[0];
}

onBothBackends('multisampling', (open) => {
  test('a masked stencil write keeps the other bits of each sample, and counts in no query', () => {
    const gl = open({ samples: 4 });
    gl.enable(gl.STENCIL_TEST);
    gl.stencilFunc(gl.ALWAYS, 1, 255);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.REPLACE);
    drawHalfOfTheSamples(gl);
    gl.stencilMask(0x80);
    const values = new Uint8Array(64).fill(0xfe);
    expect(
      samplesPassed(gl, () => gl.drawPixels(8, 8, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, values)),
    ).toBe(0);
    gl.stencilOp(gl.KEEP, gl.KEEP, gl.KEEP);
    for (const value of [0x80, 0x81]) {
      gl.stencilFunc(gl.EQUAL, value, 255);
      expect(samplesPassed(gl, () => gl.rectf(-1, -1, 1, 1))).toBe(64 * 2);
    }
  });

  test('a masked RETURN keeps the other channels of each sample, and counts in no query', () => {
    const gl = open({ samples: 4, accumBits: 16 });
    gl.clearAccum(0.2, 0.2, 0.2, 0.2);
    gl.clear(gl.ACCUM_BUFFER_BIT);
    const count = samplesPassed(gl, () => {
      drawHalfOfTheSamples(gl);
      gl.colorMask(true, false, false, false);
      gl.accum(gl.RETURN, 1);
      // Only the samples that were drawn become black: a flattened pixel would keep a quarter.
      gl.colorMask(false, true, true, true);
      gl.color4f(0, 0, 0, 0);
      drawHalfOfTheSamples(gl);
    });
    expect(pixelAt(gl, 3, 3)).toEqual([51, 0, 0, 0]);
    expect(count).toBe(64 * 4);
  });

  test('a fogged rectangle obeys the sample coverage', () => {
    const gl = open({ samples: 4 });
    gl.enable(gl.FOG);
    gl.enable(gl.SAMPLE_COVERAGE);
    gl.sampleCoverage(0.5, false);
    gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, [200, 200, 200, 200]);
    expect(pixelAt(gl, 0, 0)).toEqual([100, 100, 100, 100]);
  });

  const POINTS = {
    'a point': (gl) => {
      gl.begin(gl.POINTS);
      gl.vertex2f(0, 0);
      gl.end();
    },
    'a smooth point': (gl) => {
      gl.enable(gl.POINT_SMOOTH);
      POINTS['a point'](gl);
    },
    "a polygon's vertex": (gl) => {
      gl.polygonMode(gl.BACK, gl.POINT);
      gl.begin(gl.TRIANGLES);
      gl.vertex2f(0, 0);
      gl.edgeFlag(false);
      gl.vertex2f(0, 0.5);
      gl.vertex2f(0.5, 0);
      gl.end();
    },
  };

  test.each(Object.entries(POINTS))('%s is a disc', (_, draw) => {
    const gl = open({ width: 32, height: 32, samples: 4 });
    gl.pointSize(20);
    draw(gl);
    const reds = [...gl.readPixels(0, 0, 32, 32, gl.RED, gl.UNSIGNED_BYTE)];
    const distanceOf = (i) => Math.hypot((i % 32) + 0.5 - 16, (i >> 5) + 0.5 - 16);
    const isWrong = (red, i) =>
      (distanceOf(i) < 9.2 && red < 255) || (distanceOf(i) > 10.8 && red > 0);
    expect(reds.filter(isWrong)).toEqual([]);
    expectNear([reds.reduce((sum, red) => sum + red / 255, 0)], [100 * Math.PI], 4);
    expect(reds.some((red) => red > 0 && red < 255)).toBe(true);
  });

  test('with MULTISAMPLE off, a point is a square again', () => {
    const gl = open({ samples: 4 });
    gl.pointSize(8);
    gl.disable(gl.MULTISAMPLE);
    POINTS['a point'](gl);
    expect(pixelAt(gl, 0, 0)).toEqual([255, 255, 255, 255]);
  });
});

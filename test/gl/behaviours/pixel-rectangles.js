const {
  GREEN,
  RED,
  centre,
  clearTo,
  coveredPixels,
  expectNear,
  integers,
  pixelAt,
} = require('../probes');

const tests = {
  'drawPixels and a zoomed copyPixels land on the raster position'(gl) {
    gl.drawPixels(2, 1, gl.RGBA, gl.UNSIGNED_BYTE, Uint8Array.of(...RED, ...GREEN));
    gl.windowPos2i(2, 4);
    gl.pixelZoom(2, 3);
    gl.copyPixels(0, 0, 2, 1, gl.COLOR);
    expect([coveredPixels(gl), pixelAt(gl, 3, 6), pixelAt(gl, 4, 4)]).toEqual([14, RED, GREEN]);
  },
};

for (const type of 'fi') {
  tests[`pixelStore${type} moves the packed image`] = (gl) => {
    clearTo(gl, RED);
    gl[`pixelStore${type}`](gl.PACK_SKIP_PIXELS, 1);
    const pixels = gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(8).fill(7));
    expect([...pixels]).toEqual([7, 7, 7, 7, ...RED]);
  };
  tests[`pixelTransfer${type} scales a read`] = (gl) => {
    clearTo(gl, [50, 50, 50, 50]);
    gl[`pixelTransfer${type}`](gl.GREEN_SCALE, 3);
    expect(centre(gl)).toEqual([50, 150, 50, 50]);
  };
}

for (const [type, one] of [
  ['f', 1],
  ['ui', 2 ** 32 - 1],
  ['us', 65535],
]) {
  tests[`pixelMap${type}v loads a map that getPixelMap${type}v returns`] = (gl) => {
    gl[`pixelMap${type}v`](gl.PIXEL_MAP_R_TO_R, 2, [one, 0]);
    expect(integers(gl, 'PIXEL_MAP_R_TO_R_SIZE')).toEqual([2]);
    const entries = [...gl[`getPixelMap${type}v`](gl.PIXEL_MAP_R_TO_R)];
    expectNear(
      entries.map((entry) => entry / one),
      [1, 0],
    );
    gl.pixelTransferi(gl.MAP_COLOR, 1);
    expect(centre(gl)).toEqual([255, 0, 0, 0]);
  };
}

module.exports = tests;

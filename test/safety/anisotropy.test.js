/** Mesa's own filter walks over a pixel's whole footprint, however large that is. */
const { SAMPLED_BACKENDS } = require('../support/contexts');
const { inOwnProcess } = require('./helpers');

function drawWildFootprints(createContext, options) {
  const gl = createContext({ width: 8, height: 8, ...options });
  const white = new Uint8Array(4 * 64 * 64).fill(255);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, white);
  gl.generateMipmap(gl.TEXTURE_2D);
  gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, 16);
  gl.enable(gl.TEXTURE_2D);
  const limits = [
    ['MAX_LEVEL', 0, 1000],
    ['MAX_LOD', -3, 1000],
    ['MAX_LOD', 0.5, 1000],
    ['MAX_LOD', NaN, 1000],
    ['MIN_LOD', 1e30, -1000],
    ['LOD_BIAS', -1e9, 0],
    ['LOD_BIAS', NaN, 0],
    ['BASE_LEVEL', 5, 0],
  ];
  const spans = [0, 1e-30, 1, 40, 1e4, 1e7, 2 ** 31, 1e20, 3e38, Infinity, NaN];
  const draw = (from, s, t, q) => {
    gl.begin(gl.TRIANGLES);
    gl.texCoord4f(from, from, 0, 1);
    gl.vertex2f(-1, -1);
    gl.texCoord4f(from + s, from + t / 2, 0, q);
    gl.vertex2f(3, -1);
    gl.texCoord4f(from, from + t, 0, 1);
    gl.vertex2f(-1, 3);
    gl.end();
  };
  for (const filter of [gl.LINEAR, gl.LINEAR_MIPMAP_LINEAR]) {
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
    for (const [name, value, initial] of limits) {
      gl.texParameterf(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], value);
      for (const s of spans) {
        for (const t of spans) [1, 0, -1].forEach((q) => draw(0, s, t, q));
        draw(s, 1, 1, 1);
        draw(-s, 0, 0, 1);
      }
      gl.texParameterf(gl.TEXTURE_2D, gl[`TEXTURE_${name}`], initial);
    }
  }
  gl.clear(gl.COLOR_BUFFER_BIT);
  draw(0, 1, 1e4, 1);
  return [gl.getError(), ...gl.readPixels(4, 4, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE)];
}

describe.each(SAMPLED_BACKENDS)('anisotropy on %s', (backend) => {
  test.each(['spec', 'driver'])('no footprint hangs %s mode', (conformance) => {
    const outcome = inOwnProcess(drawWildFootprints, { backend, conformance });
    expect(outcome).toEqual([0, 255, 255, 255, 255]);
  });
});

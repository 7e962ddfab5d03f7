const { onSampledBackends } = require('../support/contexts');

const SIDE = 64;

/** Stripes that run along t, each four texels wide. */
function enableStripes(gl) {
  const texels = Uint8Array.from({ length: SIDE * SIDE }, (_, at) => (at & 4 ? 255 : 0));
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB8, SIDE, SIDE, 0, gl.LUMINANCE, gl.UNSIGNED_BYTE, texels);
  gl.generateMipmap(gl.TEXTURE_2D);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  gl.enable(gl.TEXTURE_2D);
}

/** Gives the reds of a row, where a pixel covers one texel along s and eight along t. */
function squeezedRow(gl, degree) {
  gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, degree);
  gl.begin(gl.QUADS);
  for (const corner of [0, 1, 3, 2]) {
    const [s, t] = [corner & 1, corner >> 1];
    gl.texCoord2f(s, t);
    gl.vertex2f(2 * s - 1, 2 * t - 1);
  }
  gl.end();
  return [...gl.readPixels(0, 4, SIDE, 1, gl.RED, gl.UNSIGNED_BYTE)];
}

onSampledBackends('anisotropic filtering', (open) => {
  test('it keeps the stripes that a mipmap blurs, and only while it is asked for', () => {
    const gl = open({ width: SIDE, height: 8 });
    enableStripes(gl);
    // Section 3.8.8 takes level 3, each texel of which is half dark and half light.
    const isGrey = (row) => row.every((red) => Math.abs(red - 127.5) < 2);
    expect(isGrey(squeezedRow(gl, 1))).toBe(true);
    const sharp = squeezedRow(gl, 16);
    expect(sharp.map((red) => red > 127)).toEqual(sharp.map((_, x) => (x & 4) !== 0));
    expect(Math.max(...sharp) - Math.min(...sharp)).toBeGreaterThan(192);
    expect(isGrey(squeezedRow(gl, 1))).toBe(true);
  });

  test.each(['spec', 'driver'])('a degree below 1 is refused in %s mode', (conformance) => {
    const gl = open({ conformance });
    const outcomeOf = (degree) => {
      gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, degree);
      return [gl.getError(), ...gl.getTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY)];
    };
    expect(outcomeOf(2)).toEqual([gl.NO_ERROR, 2]);
    for (const degree of [0.99, -2, NaN]) expect(outcomeOf(degree)).toEqual([gl.INVALID_VALUE, 2]);
  });
});

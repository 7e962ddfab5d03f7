const {
  GREEN,
  RED,
  WHITE,
  expectColour,
  expectError,
  fill,
  integers,
  pixelAt,
} = require('../probes');

/** Loads and enables a texture of one row on the active unit. */
function load(gl, ...colours) {
  const { RGBA, TEXTURE_2D } = gl;
  gl.texImage2D(TEXTURE_2D, 0, RGBA, colours.length, 1, 0, RGBA, gl.UNSIGNED_BYTE, colours.flat());
  gl.texParameteri(TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.enable(TEXTURE_2D);
}

module.exports = {
  'each object keeps its image until it is deleted'(gl) {
    const [first, second] = gl.genTextures(2);
    expect(gl.isTexture(first)).toBe(false);
    gl.bindTexture(gl.TEXTURE_2D, first);
    load(gl, RED);
    gl.bindTexture(gl.TEXTURE_2D, second);
    load(gl, GREEN);
    gl.bindTexture(gl.TEXTURE_2D, first);
    expect([fill(gl), gl.isTexture(first)]).toEqual([RED, true]);
    gl.bindTexture(gl.TEXTURE_1D, first);
    expectError(gl, 'INVALID_OPERATION');
    gl.deleteTextures(1, [first]);
    expect([fill(gl), gl.isTexture(first)]).toEqual([WHITE, false]);
    expect(integers(gl, 'TEXTURE_BINDING_2D')).toEqual([0]);
  },
  'priorities are kept, and a software renderer holds every texture'(gl) {
    gl.bindTexture(gl.TEXTURE_2D, 5);
    gl.prioritizeTextures(1, [5], [0.25]);
    expect([...gl.getTexParameterfv(gl.TEXTURE_2D, gl.TEXTURE_PRIORITY)]).toEqual([0.25]);
    expect(gl.areTexturesResident(1, [5], new Uint8Array(1))).toBe(true);
    expect(gl.areTexturesResident(1, [0], new Uint8Array(1))).toBe(false);
    expectError(gl, 'INVALID_VALUE');
  },
  'each environment mode has its formula'(gl) {
    load(gl, [255, 102, 0, 102]);
    gl.color4f(0.2, 0.5, 1, 1);
    gl.texEnvfv(gl.TEXTURE_ENV, gl.TEXTURE_ENV_COLOR, [0, 1, 0, 0]);
    for (const [mode, colour] of [
      [gl.REPLACE, [255, 102, 0, 102]],
      [gl.MODULATE, [51, 51, 0, 102]],
      [gl.DECAL, [132.6, 117.3, 153, 255]],
      [gl.BLEND, [0, 178.5, 255, 102]],
      [gl.ADD, [255, 229.5, 255, 102]],
    ]) {
      gl.texEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, mode);
      expectColour(fill(gl), colour);
    }
  },
  'a second unit combines with the first, by its own coordinates'(gl) {
    load(gl, WHITE);
    gl.activeTexture(gl.TEXTURE1);
    gl.bindTexture(gl.TEXTURE_2D, 1);
    load(gl, RED, GREEN);
    gl.texEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, gl.COMBINE);
    gl.texEnvi(gl.TEXTURE_ENV, gl.COMBINE_RGB, gl.SUBTRACT);
    gl.texEnvi(gl.TEXTURE_ENV, gl.SRC0_RGB, gl.PREVIOUS);
    gl.texEnvi(gl.TEXTURE_ENV, gl.SRC1_RGB, gl.TEXTURE);
    gl.multiTexCoord1f(gl.TEXTURE1, 0.75);
    expect(fill(gl)).toEqual([255, 0, 255, 255]);
  },
  'wrap modes and the linear filter'(gl) {
    load(gl, RED, GREEN);
    gl.texCoord2f(1.25, 0.5);
    expect(fill(gl)).toEqual(RED);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    expect(fill(gl)).toEqual(GREEN);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
    gl.texCoord2f(0.5, 0.5);
    expectColour(fill(gl), [127.5, 127.5, 0, 255]);
  },
  'texGen computes coordinates from positions'(gl) {
    load(gl, RED, GREEN);
    gl.texGeni(gl.S, gl.TEXTURE_GEN_MODE, gl.OBJECT_LINEAR);
    gl.texGenfv(gl.S, gl.OBJECT_PLANE, [0, 0.5, 0, 0.5]);
    gl.enable(gl.TEXTURE_GEN_S);
    fill(gl);
    expect([pixelAt(gl, 4, 3), pixelAt(gl, 4, 4)]).toEqual([RED, GREEN]);
  },
};

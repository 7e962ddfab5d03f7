const { pixelAt } = require('../support/contexts');

const CLEAR = [0, 0, 0, 0];
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const WHITE = [255, 255, 255, 255];

const integers = (gl, name) => [...gl.getIntegerv(gl[name])];
const floats = (gl, name) => [...gl.getFloatv(gl[name])];
const centre = (gl) => pixelAt(gl, gl.width >> 1, gl.height >> 1);
const depthAt = (gl, x, y) => gl.readPixels(x, y, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT)[0];
const stencilAt = (gl, x, y) => gl.readPixels(x, y, 1, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE)[0];

/** Covers the viewport, under identity matrices, and returns the colour that results. */
function fill(gl) {
  gl.rectf(-1, -1, 1, 1);
  return centre(gl);
}

/** Clears the colour buffer to a colour given in bytes. */
function clearTo(gl, colour) {
  gl.clearColor(...colour.map((byte) => byte / 255));
  gl.clear(gl.COLOR_BUFFER_BIT);
}

/** The number of pixels whose alpha is not 0. */
function coveredPixels(gl) {
  const pixels = gl.readPixels(0, 0, gl.width, gl.height, gl.RGBA, gl.UNSIGNED_BYTE);
  return pixels.filter((byte, i) => i % 4 === 3 && byte > 0).length;
}

/** What `draw` writes to the feedback array. */
function feedbackOf(gl, type, draw) {
  const values = new Float32Array(512);
  gl.feedbackBuffer(values.length, type, values);
  gl.renderMode(gl.FEEDBACK);
  draw();
  return [...values.subarray(0, gl.renderMode(gl.RENDER))];
}

/** Compares lists of numbers; the default tolerance allows for single precision. */
function expectNear(actual, expected, tolerance = 1e-5) {
  const near = (value, i) => (Math.abs(value - expected[i]) <= tolerance ? expected[i] : value);
  expect([...actual].map(near)).toEqual([...expected]);
}

/** GL leaves the rounding of a computed colour open, so each byte may be off by one. */
const expectColour = (actual, expected) => expectNear(actual, expected, 1);

function expectError(gl, name) {
  expect(gl.getError()).toBe(gl[name]);
}

// prettier-ignore
module.exports = {
  BLUE, CLEAR, GREEN, RED, WHITE,
  centre, clearTo, coveredPixels, depthAt, feedbackOf, fill, floats, integers, pixelAt, stencilAt,
  expectColour, expectError, expectNear,
};

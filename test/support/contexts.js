const { createContext } = require('osmesa');

const BACKENDS = ['osmesa', 'egl'];
const live = [];

afterEach(() => {
  for (const gl of live.splice(0)) gl.destroy();
});

/** Makes a context, 8×8 unless told otherwise, that is destroyed after the test. */
function open(options) {
  const gl = createContext({ width: 8, height: 8, ...options });
  live.push(gl);
  return gl;
}

/** Runs `body` as a suite for each backend, handing it an `open` bound to that backend. */
function onBothBackends(title, body) {
  describe.each(BACKENDS)(`${title} on %s`, (backend) => {
    body((options) => open({ backend, ...options }), backend);
  });
}

/** One pixel of the read buffer as `[red, green, blue, alpha]`, from 0 to 255. */
function pixelAt(gl, x, y) {
  return [...gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE)];
}

module.exports = { BACKENDS, onBothBackends, open, pixelAt };

const { createContext } = require('osmesa');
const { FULL_TESTS } = require('./full-run');

/** The backends that this machine has. */
const BACKENDS = JSON.parse(process.env.OSMESA_TEST_BACKENDS)
  .filter(({ absence }) => !absence)
  .map(({ backend }) => backend);

/** For costly suites: all in a full run, and otherwise the one that is not the default. */
const SAMPLED_BACKENDS = FULL_TESTS ? BACKENDS : BACKENDS.slice(-1);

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
const onEachOf = (backends) => (title, body) => {
  describe.each(backends)(`${title} on %s`, (backend) => {
    body((options) => open({ backend, ...options }), backend);
  });
};
const onBothBackends = onEachOf(BACKENDS);
const onSampledBackends = onEachOf(SAMPLED_BACKENDS);

/** One pixel of the read buffer as `[red, green, blue, alpha]`, from 0 to 255. */
function pixelAt(gl, x, y) {
  return [...gl.readPixels(x, y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE)];
}

module.exports = { BACKENDS, SAMPLED_BACKENDS, onBothBackends, onSampledBackends, open, pixelAt };

const { onBothBackends } = require('../support/contexts');

// More than one band of the addon's staging memory, and no multiple of any vector or tile.
const WIDTH = 1531;
const HEIGHT = 1403;

const noise = new Uint8Array(WIDTH * HEIGHT * 4);
for (let at = 0, state = 1; at < noise.length; at++) {
  state = (state * 1664525 + 1013904223) % 4294967296;
  noise[at] = state >>> 24;
}

/** Fills a buffer with noise, and returns its value at a pixel and channel. */
function painted(gl, format, channels) {
  gl.pixelStorei(gl.PACK_ALIGNMENT, 1);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.drawPixels(WIDTH, HEIGHT, format, gl.UNSIGNED_BYTE, noise);
  return (x, y, channel = 0) => noise[(y * WIDTH + x) * channels + channel];
}

/** The first place where a buffer is not what `expected` gives. */
function firstDifference(gl, format, expected) {
  const values = gl.readPixels(0, 0, WIDTH, HEIGHT, format, gl.UNSIGNED_BYTE);
  const channels = values.length / (WIDTH * HEIGHT);
  for (let y = 0, at = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      for (let channel = 0; channel < channels; channel++, at++) {
        const right = expected(x, y, channel);
        if (values[at] !== right) return { x, y, channel, value: values[at], right };
      }
    }
  }
  return undefined;
}

onBothBackends('a rectangle of two million pixels', (open) => {
  const large = (options) => open({ width: WIDTH, height: HEIGHT, ...options });

  test.each([
    ['RGBA', 'COLOR', 'rgba'],
    ['COLOR_INDEX', 'COLOR', 'index'],
    ['STENCIL_INDEX', 'STENCIL', 'rgba'],
    ['DEPTH_COMPONENT', 'DEPTH', 'rgba'],
  ])('of %s is copied upside down over itself', (format, type, colorMode) => {
    const gl = large({ colorMode });
    if (type === 'DEPTH') gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.ALWAYS);
    const before = painted(gl, gl[format], format === 'RGBA' ? 4 : 1);
    gl.windowPos2i(0, HEIGHT);
    gl.pixelZoom(1, -1);
    gl.copyPixels(0, 0, WIDTH, HEIGHT, gl[type]);
    expect(
      firstDifference(gl, gl[format], (x, y, channel) => before(x, HEIGHT - 1 - y, channel)),
    ).toBeUndefined();
  });

  test('is convolved over itself, and each pixel is counted once', () => {
    const gl = large();
    const before = painted(gl, gl.RGBA, 4);
    gl.convolutionFilter2D(
      gl.CONVOLUTION_2D,
      gl.INTENSITY,
      3,
      3,
      gl.RED,
      gl.FLOAT,
      [1, 0, 0, 0, 0, 0, 0, 0, -1],
    );
    gl.convolutionParameteri(gl.CONVOLUTION_2D, gl.CONVOLUTION_BORDER_MODE, gl.CONSTANT_BORDER);
    gl.histogram(gl.HISTOGRAM, 256, gl.ALPHA, false);
    gl.pushAttrib(gl.ENABLE_BIT);
    gl.enable(gl.CONVOLUTION_2D);
    gl.enable(gl.HISTOGRAM);
    gl.copyPixels(0, 0, WIDTH, HEIGHT, gl.COLOR);
    gl.popAttrib();
    const counts = new Uint32Array(256);
    const padded = (x, y, channel) =>
      x < 0 || y < 0 || x === WIDTH || y === HEIGHT ? 0 : before(x, y, channel);
    const expected = (x, y, channel) => {
      const difference = padded(x - 1, y - 1, channel) - padded(x + 1, y + 1, channel);
      const value = difference > 0 ? difference : 0;
      if (channel === 3) counts[value]++;
      return value;
    };
    expect(firstDifference(gl, gl.RGBA, expected)).toBeUndefined();
    expect([...gl.getHistogram(gl.HISTOGRAM, false, gl.ALPHA, gl.UNSIGNED_INT)]).toEqual([
      ...counts,
    ]);
  });

  test('is textured, each pixel in its place', () => {
    const gl = large();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 1, 1, 0, gl.RGB, gl.FLOAT, [1, 0, 1]);
    gl.enable(gl.TEXTURE_2D);
    const drawn = painted(gl, gl.RGBA, 4);
    expect(
      firstDifference(gl, gl.RGBA, (x, y, channel) => (channel === 1 ? 0 : drawn(x, y, channel))),
    ).toBeUndefined();
  });
});

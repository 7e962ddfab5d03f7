const { readFileSync } = require('node:fs');
const { PNG } = require('pngjs');

/** Decodes a PNG file, or its bytes, with a decoder other than the one under test. */
function readPng(source) {
  const { width, height, data } = PNG.sync.read(
    typeof source === 'string' ? readFileSync(source) : Buffer.from(source),
  );
  return { width, height, channels: 4, data: new Uint8Array(data) };
}

/** One pixel of an image, counted from its top left corner. */
function imagePixel({ width, channels, data }, x, y) {
  const start = (y * width + x) * channels;
  return [...data.subarray(start, start + channels)];
}

module.exports = { imagePixel, readPng };

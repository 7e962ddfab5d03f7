/** Pixel buffer objects. Each is unbound after its use, as other topics pass arrays. */
const { call, noise } = require('../calls');
const { sourceBox } = require('./images');

const PIXEL_BUFFER = 4;
const BYTES = 4096;

const bound = (target, use) => [
  ['bindBuffer', target, PIXEL_BUFFER],
  use,
  ['bindBuffer', target, 0],
];

function fillPixelBuffer(d) {
  const data = noise(d, 'Uint8Array', BYTES, 0, 256);
  return bound('ARRAY_BUFFER', ['bufferData', 'ARRAY_BUFFER', BYTES, data, 'STREAM_COPY']);
}

const imageOf = (d, { colorMode }) => ({
  ...sourceBox(d),
  format: colorMode === 'index' ? 'COLOR_INDEX' : 'RGBA',
  type: 'UNSIGNED_BYTE',
  pixels: d.int(0, 9),
});

const pack = (d, options) => bound('PIXEL_PACK_BUFFER', call(d, 'readPixels', imageOf(d, options)));

function unpack(d, options) {
  const given = { ...imageOf(d, options), bitmap: d.int(0, 9), mask: d.int(0, 9) };
  return bound('PIXEL_UNPACK_BUFFER', call(d, 'drawPixels|bitmap|polygonStipple', given));
}

const pixelBuffers = { groups: 'PIXEL_MODE_BIT', changes: [pack], draws: [unpack] };

module.exports = { PIXEL_BUFFER, fillPixelBuffer, pixelBuffers };

const { chmodSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { PNG } = require('pngjs');
const sharp = require('sharp');
const { decodeImage, encodeImage, saveImage } = require('osmesa/image');
const { onSampledBackends } = require('../support/contexts');
const { imagePixel, readPng } = require('../support/pictures');
const { scratchFolder } = require('../support/scratch');

const DOT = { width: 1, height: 1, channels: 1, data: Uint8Array.of(9) };
const row = (data) => ({ width: data.length, height: 1, channels: 1, data });

function shortsOf(file) {
  const { depth, colorType, data } = PNG.sync.read(file, { skipRescale: true });
  expect([depth, colorType]).toEqual([16, 0]);
  return [...data].filter((_, i) => i % 4 === 0);
}

test('a red line one pixel wide stays red in a JPEG of quality 100', async () => {
  const data = new Uint8Array(16 * 16 * 3).map((_, i) => (i % 48 === 15 ? 255 : 0));
  const file = await encodeImage(
    { width: 16, height: 16, channels: 3, data },
    { format: 'jpeg', quality: 100 },
  );
  const [red, green, blue] = imagePixel(await decodeImage(file), 5, 8);
  expect(Math.max(255 - red, green, blue)).toBeLessThanOrEqual(2);
});

test('a file claims no density but the one that is asked for', async () => {
  expect((await encodeImage(DOT)).includes('pHYs')).toBe(false);
  for (const format of ['png', 'jpeg']) {
    expect((await sharp(await encodeImage(DOT, { format, dpi: 300 })).metadata()).density).toBe(
      300,
    );
  }
  // This decoder checks the checksums.
  expect(imagePixel(readPng(await encodeImage(DOT, { dpi: 72 })), 0, 0)).toEqual([9, 9, 9, 255]);
});

test.each(['664', '600', '777'])('a file of mode %s keeps it when it is replaced', async (mode) => {
  const file = join(scratchFolder({ 'a.png': 'old' }), 'a.png');
  chmodSync(file, mode);
  await saveImage(DOT, file);
  expect([(statSync(file).mode & 0o777).toString(8), readPng(file).width]).toEqual([mode, 1]);
});

test('depths make a 16-bit PNG, from 0 to 1 or over their range', async () => {
  expect(shortsOf(await encodeImage(row(Float32Array.of(0, 0.2, 1))))).toEqual([0, 13107, 65535]);
  const distances = row(Float32Array.of(0, 1, 3, 11, 99));
  expect(shortsOf(await encodeImage(distances, { depthRange: [11, 1] }))).toEqual([
    65535, 65535, 52428, 0, 0,
  ]);
  expect(shortsOf(await encodeImage(row(Uint16Array.of(1, 258, 65534))))).toEqual([1, 258, 65534]);
});

test.each([
  [row(Float32Array.of(7)), {}, /depth of 7; .*depthRange/],
  [row(Float32Array.of(NaN)), { depthRange: [0, 1] }, /depth of NaN/],
  [row(Float32Array.of(0)), { format: 'jpeg' }, /encode it as PNG/],
  [row(Float32Array.of(0)), { depthRange: [1, 1] }, /other than depthRange\[0\]/],
  [DOT, { depthRange: [0, 1] }, /a Float32Array when depthRange/],
  [DOT, { dpi: 0 }, /dpi must be/],
  [DOT, { dpi: 72, format: 'webp' }, /left out for WebP/],
])('encodeImage refuses bad input: %#', (image, options, message) =>
  expect(encodeImage(image, options)).rejects.toThrow(message),
);

onSampledBackends('a context in place of an image', (open) => {
  function halfCovered() {
    const gl = open({ width: 1, height: 1, samples: 4 });
    gl.rectf(-1, -1, 0, 1);
    return gl;
  }

  test('has white edges on a transparent background, where readImage has them as stored', async () => {
    const gl = halfCovered();
    const [red, , , alpha] = gl.readImage().data;
    expect([Math.abs(alpha - 127.5), red]).toEqual([0.5, alpha]);
    expect([...readPng(await encodeImage(gl)).data]).toEqual([255, 255, 255, alpha]);
  });

  test('keeps its edges smooth in a JPEG', async () => {
    const gl = halfCovered();
    const { data } = await decodeImage(await encodeImage(gl, { format: 'jpeg', quality: 100 }));
    expect(data[0]).toBe(gl.readImage().data[0]);
  });
});

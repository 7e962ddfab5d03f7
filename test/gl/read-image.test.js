const fc = require('fast-check');
const { onBothBackends } = require('../support/contexts');
const { GREEN, RED, clearTo, expectColour, expectError, expectNear, floats } = require('./probes');
const { INITIAL } = require('./state-tables');

const colourOf = (x, y) => [x * 9, y * 11, 200 - x, 255 - y];

/** The values of a rectangle's pixels, top row first. */
function topDown({ x, y, width, height }, valueOf) {
  const pixel = (_, i) => valueOf(x + (i % width), y + height - 1 - Math.floor(i / width));
  return Array.from({ length: width * height }, pixel).flat();
}

function paint(gl, format, type, valueOf) {
  const { width, height } = gl;
  const pixel = (_, i) => valueOf(i % width, Math.floor(i / width));
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.drawPixels(width, height, format, type, Array.from({ length: width * height }, pixel).flat());
}

onBothBackends('readImage', (open) => {
  const WHOLE = { x: 0, y: 0, width: 7, height: 3 };
  const openSmall = (options) => open({ width: 7, height: 3, ...options });

  test('any region comes top-down and tightly packed, as RGBA or RGB', () => {
    const gl = open({ width: 21, height: 9 });
    paint(gl, gl.RGBA, gl.UNSIGNED_BYTE, colourOf);
    const span = (size) =>
      fc
        .nat(size - 1)
        .chain((at) => fc.tuple(fc.constant(at), fc.integer({ min: 1, max: size - at })));
    const formats = fc.constantFrom('rgba', 'rgb');
    const property = fc.property(span(21), span(9), formats, ([x, width], [y, height], format) => {
      const region = { x, y, width, height };
      const { data, ...shape } = gl.readImage({ format, region });
      expect(shape).toEqual({ width, height, channels: format.length });
      expect([...data]).toEqual(topDown(region, (i, j) => colourOf(i, j).slice(0, format.length)));
    });
    fc.assert(property, { seed: 6 });
  });

  test('grey keeps greys, and weighs green over red over blue', () => {
    const gl = open({ width: 5, height: 1 });
    const colours = [
      [90, 90, 90],
      [255, 255, 255],
      [0, 255, 0],
      [255, 0, 0],
      [0, 0, 255],
    ];
    paint(gl, gl.RGB, gl.UNSIGNED_BYTE, (x) => colours[x]);
    const { channels, data } = gl.readImage({ format: 'grey' });
    const [grey, white, green, red, blue] = data;
    expect([channels, grey, white, green > red, red > blue]).toEqual([1, 90, 255, true, true]);
    expectNear([red + green + blue], [255], 1.5);
  });

  test.each([
    ['stored', [20, 40, 51, 51], [20, 40, 51, 51]],
    ['opaque', [20, 40, 51, 51], [20, 40, 51, 255]],
    ['unpremultiply', [20, 40, 51, 51], [100, 200, 255, 51]],
    ['unpremultiply', [200, 0, 0, 51], [255, 0, 0, 51]],
    ['unpremultiply', [0, 0, 0, 0], [0, 0, 0, 0]],
  ])('alpha %s turns %j into %j', (alpha, stored, expected) => {
    const gl = open({ width: 1, height: 1 });
    clearTo(gl, stored);
    expect([...gl.readImage({ alpha }).data]).toEqual(expected);
    expectColour(gl.readImage({ alpha, format: 'rgb' }).data, expected.slice(0, 3));
  });

  test('depth and stencil come top-down, one value a pixel', () => {
    const gl = openSmall();
    const [depthOf, stencilOf] = [(x, y) => (x + 8 * y) / 32, (x, y) => x + 100 * y];
    gl.enable(gl.DEPTH_TEST);
    paint(gl, gl.DEPTH_COMPONENT, gl.FLOAT, depthOf);
    paint(gl, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE, stencilOf);
    expectNear(gl.readImage({ format: 'depth' }).data, topDown(WHOLE, depthOf));
    expect([...gl.readImage({ format: 'stencil' }).data]).toEqual(topDown(WHOLE, stencilOf));
  });

  test.each([
    [undefined, 'frustum'],
    ['perspective', 'frustum'],
    ['orthographic', 'ortho'],
  ])('eyeDistance with projection %s undoes %s', (projection, command) => {
    const gl = open({ width: 2, height: 1 });
    gl.enable(gl.DEPTH_TEST);
    gl[command](-1, 1, -1, 1, 2, 10);
    gl.translatef(0, 0, -3);
    gl.rectf(-9, -9, 0, 9);
    const eyeDistance = { near: 2, far: 10, projection };
    expectNear(gl.readImage({ format: 'depth', eyeDistance }).data, [3, 10], 1e-4);
  });

  test('an index context gives indices, or colours through a palette', () => {
    const gl = openSmall({ colorMode: 'index' });
    const indexOf = (x, y) => (x > y ? 1 : 0);
    paint(gl, gl.COLOR_INDEX, gl.UNSIGNED_BYTE, indexOf);
    expect([...gl.readImage({ format: 'index' }).data]).toEqual(topDown(WHOLE, indexOf));
    const { data } = gl.readImage({ palette: Uint8Array.of(...RED, ...GREEN) });
    expect([...data]).toEqual(topDown(WHOLE, (x, y) => [RED, GREEN][indexOf(x, y)]));
    expect(() => gl.readImage()).toThrow(/palette/);
  });

  test('into is filled in place, from its offset and no further', () => {
    const gl = open({ width: 1, height: 1 });
    clearTo(gl, RED);
    const bytes = new Uint8Array(7).fill(9);
    const { data } = gl.readImage({ into: bytes.subarray(1) });
    expect([...bytes]).toEqual([9, ...RED, 9, 9]);
    expect([data.buffer === bytes.buffer, data.length]).toEqual([true, 4]);
  });

  test('it ignores and preserves pixel state, errors and a list being compiled', () => {
    const gl = openSmall();
    paint(gl, gl.RGBA, gl.UNSIGNED_BYTE, colourOf);
    for (const mode of ['ALIGNMENT', 'ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'SWAP_BYTES']) {
      gl.pixelStorei(gl[`PACK_${mode}`], 8);
    }
    for (const name of ['RED_BIAS', 'DEPTH_SCALE', 'INDEX_OFFSET', 'MAP_COLOR']) {
      gl.pixelTransferf(gl[name], name === 'DEPTH_SCALE' ? 0 : 1);
    }
    gl.histogram(gl.HISTOGRAM, 1, gl.RGBA, true);
    gl.enable(gl.HISTOGRAM);
    gl.lineWidth(-1);
    gl.newList(1, gl.COMPILE);
    const state = () => Object.keys(INITIAL).map((name) => [name, floats(gl, name)]);
    const before = state();
    expect([...gl.readImage().data]).toEqual(topDown(WHOLE, colourOf));
    expect(gl.readImage({ format: 'depth' }).data[0]).toBe(1);
    expect(gl.readImage({ format: 'stencil' }).data[0]).toBe(0);
    expect(state()).toEqual(before);
    expectError(gl, 'INVALID_VALUE');
  });

  test.each([
    [{ format: 'cmyk' }, /format/],
    [{ format: 'index' }, /index/],
    [{ alpha: true }, /alpha/],
    [{ region: { x: 5, y: 0, width: 3, height: 1 } }, /region/],
    [{ region: { x: -1, y: 0, width: 1, height: 1 } }, /region/],
    [{ region: { x: 0, y: 0, width: NaN, height: 1 } }, /region/],
    [{ into: new Uint8Array(83) }, /into/],
    [{ format: 'depth', into: new Uint8Array(84) }, /into/],
    [{ format: 'depth', eyeDistance: { near: 0, far: 1 } }, /near/],
  ])('%j is refused', (options, cause) => {
    expect(() => openSmall().readImage(options)).toThrow(cause);
  });

  test.each(['depth', 'stencil'])('an absent %s buffer is named', (format) => {
    expect(() => open({ [`${format}Bits`]: 0 }).readImage({ format })).toThrow(new RegExp(format));
  });

  test('between begin and end it throws', () => {
    const gl = open();
    gl.begin(gl.POINTS);
    expect(() => gl.readImage()).toThrow(expect.objectContaining({ code: 'ERR_OSMESA_STATE' }));
  });
});

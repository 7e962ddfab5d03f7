const fc = require('fast-check');
const { ortho2D, perspective, sphere } = require('osmesa/glu');
const { renderTiled } = require('osmesa/image');
const { onBothBackends } = require('../support/contexts');
const { imagePixel } = require('../support/pictures');

function inPixels(gl, { width, height }) {
  gl.matrixMode(gl.PROJECTION);
  gl.loadIdentity();
  ortho2D(gl, 0, width, 0, height);
  gl.matrixMode(gl.MODELVIEW);
}

/** What naive tiling cuts off or shifts: wide points and lines, bitmaps, images and stipples. */
function drawAwkwardThings(gl) {
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.enable(gl.POLYGON_STIPPLE);
  gl.polygonStipple(Uint8Array.from({ length: 128 }, (_, i) => i * 37));
  gl.color3f(0, 0.5, 1);
  gl.rectf(3, 3, 140, 90);
  gl.color3f(1, 1, 0);
  gl.pointSize(15);
  gl.lineWidth(7);
  gl.begin(gl.POINTS);
  for (let i = 0; i < 8; i++) gl.vertex2f(10.5 + 18 * i, 30.5 + 5 * i);
  gl.end();
  gl.begin(gl.LINES);
  // The ends avoid the edges of a pixel's diamond, where Mesa breaks the tie by the sign of x and y.
  gl.vertex2f(5.25, 62.5);
  gl.vertex2f(145.25, 62.5);
  gl.vertex2f(70.3, 2.1);
  gl.vertex2f(131.7, 94.9);
  gl.end();
  gl.rasterPos2f(20.25, 20.25);
  gl.bitmap(64, 16, 0, 0, 0, 0, new Uint8Array(128).fill(0xcc));
  gl.rasterPos2f(90.25, 25.25);
  const ramp = Uint8Array.from({ length: 40 * 40 }, (_, i) => i);
  gl.drawPixels(40, 40, gl.RED, gl.UNSIGNED_BYTE, ramp);
}

/** How many values differ by more than `leeway`. */
const differing = (a, b, leeway) =>
  a.data.filter((v, i) => Math.abs(v - b.data[i]) > leeway).length;

onBothBackends('renderTiled', (open) => {
  test('tiles of any size add up to the picture drawn in one piece', async () => {
    const size = { width: 150, height: 97 };
    const whole = open(size);
    inPixels(whole, size);
    drawAwkwardThings(whole);
    const side = fc.integer({ min: 32, max: 160 });
    const formats = fc.constantFrom('rgba', 'rgb', 'grey');
    const property = fc.asyncProperty(side, side, formats, async (width, height, format) => {
      const gl = open({ width, height });
      inPixels(gl, size);
      const picture = await renderTiled(gl, { ...size, format }, drawAwkwardThings);
      const expected = whole.readImage({ format });
      expect({ ...picture, data: differing(picture, expected, 0) }).toEqual({
        ...expected,
        data: 0,
      });
    });
    await fc.assert(property, { seed: 5, numRuns: 12 });
  });

  test('a lit, multisampled sphere in perspective has no seam', async () => {
    const size = { width: 200, height: 120 };
    const draw = (gl) => {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.translatef(0, 0, -3);
      sphere(gl, 1, 24, 12);
    };
    const [whole, tiled] = [size, { width: 64, height: 32 }].map((options) => {
      const gl = open({ ...options, samples: 4 });
      for (const feature of [gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0]) gl.enable(feature);
      gl.matrixMode(gl.PROJECTION);
      perspective(gl, 45, 200 / 120, 1, 10);
      gl.matrixMode(gl.MODELVIEW);
      return gl;
    });
    draw(whole);
    const picture = await renderTiled(tiled, size, draw);
    expect(imagePixel(picture, 100, 60)[0]).toBeGreaterThan(200);
    expect(differing(picture, whole.readImage(), 1)).toBe(0);
  });

  test.each([
    [40_000, 8],
    [8, 40_000],
  ])("%d×%d, past the driver's limit, has every stripe in its place", async (width, height) => {
    const gl = open({ width: Math.min(width, 3000), height: Math.min(height, 3000) });
    const wide = width > height;
    const picture = await renderTiled(gl, { width, height, format: 'grey' }, (gl, tile) => {
      gl.matrixMode(gl.PROJECTION);
      gl.loadMatrixd(tile.matrix);
      ortho2D(gl, 0, width, height, 0);
      gl.clear(gl.COLOR_BUFFER_BIT);
      for (let at = 0; at < 40_000; at += 70) {
        if (wide) gl.rectf(at, 0, at + 33, 8);
        else gl.rectf(0, at, 8, at + 33);
      }
    });
    const along = (i) => (wide ? i % width : Math.floor(i / width));
    expect(picture.data.findIndex((value, i) => value !== (along(i) % 70 < 33 ? 255 : 0))).toBe(-1);
  });

  test("a tile's corner places window coordinates", async () => {
    const gl = open({ width: 32, height: 32 });
    const picture = await renderTiled(gl, { width: 70, height: 70, format: 'grey' }, (gl, tile) => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.windowPos2i(40 - tile.x, 66 - tile.y);
      gl.drawPixels(1, 1, gl.LUMINANCE, gl.FLOAT, [1]);
    });
    expect([picture.data.indexOf(255), picture.data.lastIndexOf(255)]).toEqual([250, 250]);
  });

  test('the viewport and matrices come back, even if drawing throws', async () => {
    const gl = open();
    inPixels(gl, { width: 20, height: 10 });
    const names = [gl.VIEWPORT, gl.PROJECTION_MATRIX, gl.MODELVIEW_MATRIX, gl.MATRIX_MODE];
    const state = () => names.map((name) => [...gl.getDoublev(name)].map((value) => value + 0));
    const before = state();
    const draw = async () => {
      gl.translatef(1, 2, 3);
      gl.matrixMode(gl.TEXTURE);
      throw new Error('no ink');
    };
    await expect(renderTiled(gl, { width: 20, height: 10 }, draw)).rejects.toThrow('no ink');
    expect(state()).toEqual(before);
  });

  test.each([
    [{ width: 0, height: 1 }, /width must be/],
    [{ width: 200_000, height: 200_000 }, /the limit is/],
    [{ width: 8, height: 8, format: 'cmyk' }, /format must be/],
    [{ width: 8, height: 8, supersample: 9 }, /supersample must be/],
    [{ width: 8, height: 8, format: 'depth', supersample: 2 }, /1 for the format 'depth'/],
    [{ width: 8, height: 8, alpha: 'none' }, /alpha must be/],
  ])('%j is refused before anything is drawn', async (options, message) => {
    const draw = jest.fn();
    await expect(renderTiled(open(), options, draw)).rejects.toThrow(message);
    expect(draw).not.toHaveBeenCalled();
  });
});

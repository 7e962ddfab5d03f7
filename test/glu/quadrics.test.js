const { cylinder, disk, lookAt, partialDisk, sphere } = require('osmesa/glu');
const { onBothBackends, pixelAt } = require('../support/contexts');

const SIDE = 128;
const UNIT = SIDE / 2;

/** The painted area, in the square units of a view from -1 to 1. */
function paintedArea(gl) {
  return gl.readImage({ format: 'grey' }).data.filter(Boolean).length / UNIT ** 2;
}

/** The tokens that `draw` sends to the feedback buffer, counted by kind. */
function primitives(gl, draw) {
  const buffer = new Float32Array(10_000);
  gl.feedbackBuffer(buffer.length, gl['2D'], buffer);
  gl.renderMode(gl.FEEDBACK);
  draw();
  const values = [...buffer.subarray(0, gl.renderMode(gl.RENDER))];
  const count = (...tokens) => values.filter((value) => tokens.includes(value)).length;
  return { points: count(gl.POINT_TOKEN), lines: count(gl.LINE_TOKEN, gl.LINE_RESET_TOKEN) };
}

onBothBackends('GLU quadrics', (open) => {
  function openView() {
    const gl = open({ width: SIDE, height: SIDE });
    gl.matrixMode(gl.PROJECTION);
    gl.ortho(-1, 1, -1, 1, -2, 2);
    gl.matrixMode(gl.MODELVIEW);
    return gl;
  }
  const fromTheSide = (gl) => lookAt(gl, 0, 0, 0, 0, 1, 0, 0, 0, 1);

  test.each([
    ['sphere', (gl) => sphere(gl, 0.9, 96, 48), Math.PI * 0.81],
    ['ring', (gl) => disk(gl, 0.5, 1, 96, 3), Math.PI * 0.75],
    ['part of a ring', (gl) => partialDisk(gl, 0.5, 1, 96, 2, 10, 240), Math.PI * 0.5],
    ['backward sector', (gl) => partialDisk(gl, 0, 1, 96, 1, 10, -90), Math.PI / 4],
    ['square disk', (gl) => disk(gl, 0, 0.99, 4, 1), 2 * 0.99 ** 2],
    ['cone', (gl) => (fromTheSide(gl), cylinder(gl, 1, 0.5, 0.75, 96, 2)), 1.125],
  ])('a %s covers its area with front faces', (_, draw, area) => {
    const gl = openView();
    gl.enable(gl.CULL_FACE);
    draw(gl);
    expect(paintedArea(gl)).toBeCloseTo(area, 1);
    expect(gl.getError()).toBe(gl.NO_ERROR);
  });

  test('a partial disk sweeps from +y towards +x, and its silhouette has both ends', () => {
    const gl = openView();
    partialDisk(gl, 0, 1, 8, 1, 0, 90);
    expect([pixelAt(gl, 80, 80)[0], pixelAt(gl, 48, 80)[0], pixelAt(gl, 80, 48)[0]]).toEqual([
      255, 0, 0,
    ]);
    const outline = () => partialDisk(gl, 0.5, 0.9, 8, 2, 0, 90, { drawStyle: 'silhouette' });
    expect(primitives(gl, outline).lines).toBe(2 * 8 + 2 * 2);
  });

  test.each([
    ['outside', 0.25],
    ['inside', 0.75],
  ])('with orientation %s, the front faces have depth %d and face the light', (orientation, z) => {
    for (const draw of [
      (gl) => sphere(gl, 1, 64, 64, { orientation }),
      (gl) => (gl.translatef(0, 0, -0.5), cylinder(gl, 1, 1, 1, 64, 1, { orientation })),
    ]) {
      const gl = openView();
      for (const feature of [gl.CULL_FACE, gl.DEPTH_TEST, gl.LIGHTING, gl.LIGHT0])
        gl.enable(feature);
      fromTheSide(gl);
      draw(gl);
      expect(gl.readPixels(UNIT, UNIT, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT)[0]).toBeCloseTo(z, 2);
      // The default material: 0.2 × 0.2 ambient and 0.8 diffuse, times the cosine.
      expect(pixelAt(gl, UNIT, UNIT)[0] / 255).toBeCloseTo(0.84, 2);
      expect(pixelAt(gl, UNIT + 38, UNIT)[0] / 255).toBeCloseTo(0.04 + 0.8 * 0.8, 1);
    }
  });

  test("a cone's normals lean towards its tip", () => {
    const gl = openView();
    cylinder(gl, 4, 0, 3, 8, 1);
    const [x, y, z] = gl.getFloatv(gl.CURRENT_NORMAL);
    expect([Math.hypot(x, y), z]).toEqual([expect.closeTo(0.6), expect.closeTo(0.8)]);
  });

  test('flat normals give each face one shade, and none leaves the normal alone', () => {
    const gl = openView();
    gl.enable(gl.LIGHTING);
    gl.enable(gl.LIGHT0);
    fromTheSide(gl);
    cylinder(gl, 1, 1, 1, 4, 1, { normals: 'flat' });
    expect(pixelAt(gl, UNIT + 5, 100)).toEqual(pixelAt(gl, UNIT + 55, 100));
    gl.normal3f(1, 2, 3);
    sphere(gl, 1, 4, 4, { normals: 'none' });
    expect([...gl.getFloatv(gl.CURRENT_NORMAL)]).toEqual([1, 2, 3]);
  });

  test.each([
    ['disk', (gl) => disk(gl, 0, 1, 64, 1, { texture: true }), [96, 32], [0.75, 0.25]],
    // GLU's s is 0 at +y, 0.25 at -x and 0.5 at -y, so a map of the Earth is not mirrored.
    [
      'sphere',
      (gl) => (fromTheSide(gl), sphere(gl, 1, 64, 64, { texture: true })),
      [109, 64],
      [0.625, 0.5],
    ],
  ])('a %s has texture coordinates', (_, draw, [x, y], expected) => {
    const gl = openView();
    const ramp = Array.from({ length: 64 * 64 }, (_, i) => [(i % 64) * 4, (i >> 6) * 4, 0]).flat();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGB, 64, 64, 0, gl.RGB, gl.UNSIGNED_BYTE, ramp);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.enable(gl.TEXTURE_2D);
    gl.enable(gl.CULL_FACE);
    draw(gl);
    const [s, t] = pixelAt(gl, x, y);
    expect([s / 256, t / 256]).toEqual(expected.map((value) => expect.closeTo(value, 1)));
  });

  test.each([
    ['point', { points: 6 * 3, lines: 0 }],
    ['line', { points: 0, lines: 6 * 3 + 6 * 2 }],
    ['silhouette', { points: 0, lines: 6 * 2 }],
  ])('a disk of 6 slices and 2 loops in style %s', (drawStyle, expected) => {
    const gl = openView();
    expect(primitives(gl, () => disk(gl, 0.4, 0.8, 6, 2, { drawStyle }))).toEqual(expected);
  });

  test('a display list holds a quadric', () => {
    const gl = openView();
    gl.newList(1, gl.COMPILE);
    sphere(gl, 1, 64, 32);
    gl.endList();
    expect(paintedArea(gl)).toBe(0);
    gl.callList(1);
    expect(paintedArea(gl)).toBeCloseTo(Math.PI, 1);
  });

  test.each([
    [(gl) => sphere(gl, -1, 8, 8), /radius must be at least 0/],
    [(gl) => sphere(gl, 1, 1e9, 8), /slices must be a whole number from 2 to 2048/],
    [(gl) => cylinder(gl, 1, 1, 1, 8, 0), /stacks/],
    [(gl) => disk(gl, 2, 1, 8, 1), /inner must be at most outer/],
    [(gl) => disk(gl, 0, 1, 8, 1, { style: 'fill' }), /name of an option/],
  ])('bad arguments draw nothing: %#', (draw, message) => {
    const gl = openView();
    expect(() => draw(gl)).toThrow(message);
    expect([paintedArea(gl), gl.getError()]).toEqual([0, gl.NO_ERROR]);
  });
});

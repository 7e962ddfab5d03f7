const fc = require('fast-check');
const glu = require('osmesa/glu');
const { onBothBackends } = require('../support/contexts');

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));
const modelview = (gl) => [...gl.getDoublev(gl.MODELVIEW_MATRIX)];

onBothBackends('GLU viewing', (open) => {
  test('perspective is the frustum of its angle and aspect', () => {
    const gl = open();
    glu.perspective(gl, 90, 2, 1, 3);
    expect(modelview(gl)).toEqual(near([0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -2, -1, 0, 0, -3, 0]));
  });

  test('ortho2D multiplies the current matrix', () => {
    const gl = open();
    gl.scalef(2, 2, 2);
    glu.ortho2D(gl, 0, 4, 0, 8);
    expect(modelview(gl)).toEqual(near([1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -2, 0, -2, -2, 0, 1]));
  });

  test('lookAt puts the eye at the origin, looking down -z, however long or slanted up is', () => {
    const gl = open();
    glu.lookAt(gl, 5, 1, 0, 0, 1, 0, 3, 0, 7);
    expect(modelview(gl)).toEqual(near([0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -1, 0, -5, 1]));
  });

  test('project agrees with the raster position, and unProject undoes it', () => {
    const gl = open();
    gl.viewport(3, 5, 200, 100);
    gl.matrixMode(gl.PROJECTION);
    glu.perspective(gl, 60, 2, 1, 20);
    gl.matrixMode(gl.MODELVIEW);
    glu.lookAt(gl, 3, 4, 5, 0, 0, 0, 0, 1, 0);
    const camera = [
      modelview(gl),
      gl.getDoublev(gl.PROJECTION_MATRIX),
      gl.getIntegerv(gl.VIEWPORT),
    ];
    const unit = fc.integer({ min: -100, max: 100 }).map((n) => n / 100);
    const property = fc.property(fc.tuple(unit, unit, unit), (point) => {
      const window = glu.project(...point, ...camera);
      gl.rasterPos3d(...point);
      expect(window).toEqual(near([...gl.getFloatv(gl.CURRENT_RASTER_POSITION)].slice(0, 3), 3));
      expect(glu.unProject(...window, ...camera)).toEqual(near(point, 9));
    });
    fc.assert(property, { seed: 1 });
  });

  test('pickMatrix selects only what lies under the pointer', () => {
    const gl = open({ width: 100, height: 50 });
    const hits = new Uint32Array(16);
    gl.selectBuffer(hits.length, hits);
    gl.renderMode(gl.SELECT);
    gl.matrixMode(gl.PROJECTION);
    glu.pickMatrix(gl, 85, 35, 2, 2, [10, 20, 100, 50]);
    glu.ortho2D(gl, 0, 100, 0, 50);
    gl.pushName(0);
    [60, 70, 80].forEach((x) => {
      gl.loadName(x);
      gl.rectf(x, 10, x + 10, 20);
    });
    expect([gl.renderMode(gl.RENDER), hits[3]]).toEqual([1, 70]);
  });

  test.each([
    ['perspective', [0, 1, 1, 2], /fovy/],
    ['perspective', [60, 0, 1, 2], /aspect/],
    ['perspective', [60, 1, 2, 2], /zFar/],
    ['perspective', [60, NaN, 1, 2], /aspect must be finite/],
    ['ortho2D', [0, '1', 0, 1], /right must be a number/],
    ['lookAt', [1, 1, 1, 1, 1, 1, 0, 1, 0], /eye and center must differ/],
    ['lookAt', [0, 5, 0, 0, 0, 0, 0, 1, 0], /up must point across/],
    ['pickMatrix', [0, 0, 0, 1, [0, 0, 8, 8]], /delX/],
    ['pickMatrix', [0, 0, 1, 1, [0, 0, 8]], /viewport must hold 4/],
  ])('%s(%j) is refused and changes nothing', (name, values, message) => {
    const gl = open();
    expect(() => glu[name](gl, ...values)).toThrow(message);
    expect(modelview(gl)).toEqual(IDENTITY);
  });

  test('errorString describes what getError gives', () => {
    const gl = open();
    gl.popMatrix();
    const codes = [gl.getError(), gl.getError(), 12345];
    expect(codes.map((code) => glu.errorString(code))).toEqual([
      'stack underflow',
      'no error',
      null,
    ]);
  });
});

test('project and unProject give null where there is no answer', () => {
  const zero = Array(16).fill(0);
  expect(glu.project(1, 1, 1, IDENTITY, zero, [0, 0, 8, 8])).toBeNull();
  expect(glu.unProject(1, 1, 1, zero, IDENTITY, [0, 0, 8, 8])).toBeNull();
  expect(glu.unProject(1, 1, 1, IDENTITY, IDENTITY, [0, 0, 0, 8])).toBeNull();
});

test('a call that leaves the context out says so', () => {
  expect(() => glu.perspective(60, 1, 1, 10)).toThrow(/gl must be a context/);
});

const fc = require('fast-check');
const { onBothBackends } = require('../support/contexts');
const {
  GREEN,
  RED,
  WHITE,
  centre,
  clearTo,
  coveredPixels,
  expectError,
  fill,
  floats,
} = require('./probes');

/** Calls that take an array, and overwrite it as soon as they return. */
const STEPS = [
  (gl, n, scratch) => gl.color4fv(scratch(Float32Array.of(n, 1 - n, n / 2, 1))),
  (gl, n, scratch) => gl.rectfv(scratch(Float32Array.of(n - 1, -n)), [n, n]),
  (gl, n, scratch) => gl.rasterPos2dv(scratch(Float64Array.of(n - 0.5, -n))),
  (gl, n, scratch) => gl.drawPixels(2, 1, gl.RED, gl.FLOAT, scratch(Float32Array.of(n, 1))),
  (gl, n, scratch) => gl.bitmap(8, 1, 0, 0, 1, 0, scratch(Uint8Array.of(n * 255))),
  (gl, n, scratch) => gl.fogfv(gl.FOG_COLOR, scratch([n, n, 0, 1])),
  (gl, n) => gl.pixelTransferf(gl.GREEN_BIAS, n / 2),
  (gl, n) => gl.pixelStorei(gl.UNPACK_LSB_FIRST, Math.round(n)),
  (gl, n) => gl.rotatef(n * 90, 0, 0, 1),
  (gl) => gl.copyPixels(2, 2, 3, 3, gl.COLOR),
  (gl) => gl.pushAttrib(gl.ALL_ATTRIB_BITS),
  (gl) => gl.popAttrib(),
  (gl) => gl.newList(1, gl.COMPILE_AND_EXECUTE),
  (gl) => gl.endList(),
  (gl, n, scratch) => gl.callLists(1, gl.UNSIGNED_BYTE, scratch(Uint8Array.of(2))),
  (gl, n, scratch) => {
    gl.vertexPointer(2, gl.FLOAT, 0, scratch(Float32Array.of(-n, -1, 1, -n, 0, n)));
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  },
];

onBothBackends('the command queue', (open) => {
  test('draining after each call, or overwriting arrays after it, changes nothing', () => {
    const outcome = (program, after) => {
      const gl = open();
      gl.newList(2, gl.COMPILE);
      gl.translatef(0.25, 0, 0);
      gl.endList();
      for (const [step, tenths] of program) {
        const arrays = [];
        STEPS[step](gl, tenths / 10, (array) => arrays[arrays.push(array) - 1]);
        after(gl, arrays);
      }
      const result = [[...gl.readImage().data], floats(gl, 'FOG_COLOR'), gl.getError()];
      gl.destroy();
      return result;
    };
    const programs = fc.array(fc.tuple(fc.nat(STEPS.length - 1), fc.nat(10)), { minLength: 30 });
    const property = fc.property(programs, (program) => {
      const queued = outcome(program, (_, arrays) => arrays.forEach((array) => array.fill(0)));
      expect(queued).toEqual(outcome(program, (gl) => gl.isEnabled(gl.FOG)));
    });
    fc.assert(property, { seed: 2, numRuns: 25 });
  });

  test('a primitive far longer than the queue loses no vertex', () => {
    const gl = open({ width: 400, height: 300 });
    gl.ortho(0, 400, 0, 300, -1, 1);
    gl.begin(gl.POINTS);
    for (let i = 0; i < 400 * 300; i++) {
      gl.color3ub(i & 255, 0, 0);
      gl.vertex2d((i % 400) + 0.5, Math.floor(i / 400) + 0.5);
    }
    gl.end();
    const reds = gl.readPixels(0, 0, 400, 300, gl.RED, gl.UNSIGNED_BYTE);
    expect(reds.findIndex((red, i) => red !== (i & 255))).toBe(-1);
    expect(coveredPixels(gl)).toBe(400 * 300);
  });

  test('arrayElement takes the values that the array holds at the call', () => {
    const gl = open();
    const vertex = new Float32Array(2);
    gl.vertexPointer(2, gl.FLOAT, 0, vertex);
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.begin(gl.TRIANGLES);
    for (const corner of [
      [-1, -1],
      [3, -1],
      [-1, 3],
    ]) {
      vertex.set(corner);
      gl.arrayElement(0);
    }
    gl.end();
    expect(centre(gl)).toEqual(WHITE);
  });

  test('the first error wins, whether its call was queued or not', () => {
    const gl = open();
    gl.lineWidth(-1);
    gl.readPixels(0, 0, 1, 1, 0, gl.FLOAT, new Float32Array(4));
    expectError(gl, 'INVALID_VALUE');
    gl.readPixels(0, 0, 1, 1, 0, gl.FLOAT, new Float32Array(4));
    gl.lineWidth(-1);
    expectError(gl, 'INVALID_ENUM');
  });

  test('a call that throws leaves the calls around it whole', () => {
    const gl = open();
    gl.color3f(1, 0, 0);
    expect(() => gl.color3f(0, 1, 'blue')).toThrow(/blue/);
    expect(() => gl.color4fv([0, 1, 0])).toThrow(/color4fv/);
    expect(fill(gl)).toEqual(RED);
  });

  test('queued calls run before swapBuffers and resize', () => {
    const gl = open({ doubleBuffer: true });
    gl.readBuffer(gl.FRONT);
    clearTo(gl, GREEN);
    gl.swapBuffers();
    clearTo(gl, RED);
    expect(centre(gl)).toEqual(GREEN);
    gl.drawBuffer(gl.FRONT);
    clearTo(gl, RED);
    gl.resize(4, 4);
    expect(coveredPixels(gl)).toBe(0);
  });
});

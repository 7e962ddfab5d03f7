const {
  coveredPixels,
  depthAt,
  expectError,
  expectNear,
  fill,
  floats,
  integers,
  pixelAt,
  CLEAR,
  WHITE,
} = require('../probes');

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const COUNTING = IDENTITY.map((_, i) => i + 1);
const transposed = (matrix) => matrix.map((_, i) => matrix[(i % 4) * 4 + (i >> 2)]);
const withFirstRowDoubled = (matrix) => matrix.map((value, i) => (i % 4 ? value : 2 * value));
const modelview = (gl) => floats(gl, 'MODELVIEW_MATRIX');

const tests = {
  'loadIdentity resets only the current matrix'(gl) {
    gl.loadMatrixf(COUNTING);
    gl.matrixMode(gl.TEXTURE);
    gl.loadMatrixf(COUNTING);
    gl.loadIdentity();
    expect(floats(gl, 'TEXTURE_MATRIX')).toEqual(IDENTITY);
    expect(modelview(gl)).toEqual(COUNTING);
    expect(floats(gl, 'TRANSPOSE_MODELVIEW_MATRIX')).toEqual(transposed(COUNTING));
  },
  'ortho and frustum build the matrices of the specification'(gl) {
    gl.ortho(0, 4, 0, 2, 1, 3);
    expectNear(modelview(gl), [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, 0, -1, -1, -2, 1]);
    gl.loadIdentity();
    gl.frustum(0, 4, 0, 2, 1, 3);
    expectNear(modelview(gl), [0.5, 0, 0, 0, 0, 1, 0, 0, 1, 1, -2, -1, 0, 0, -3, 0]);
    gl.frustum(0, 1, 0, 1, 0, 1);
    expectError(gl, 'INVALID_VALUE');
  },
  'the matrix stack restores, underflows and overflows'(gl) {
    gl.pushMatrix();
    gl.loadMatrixf(COUNTING);
    gl.popMatrix();
    expect(modelview(gl)).toEqual(IDENTITY);
    gl.popMatrix();
    expectError(gl, 'STACK_UNDERFLOW');
    const [limit] = integers(gl, 'MAX_MODELVIEW_STACK_DEPTH');
    for (let i = 0; i < limit; i++) gl.pushMatrix();
    expectError(gl, 'STACK_OVERFLOW');
    expect(integers(gl, 'MODELVIEW_STACK_DEPTH')).toEqual([limit]);
  },
  'viewport and depthRange place a primitive'(gl) {
    gl.viewport(2, 1, 4, 3);
    gl.depthRange(0.5, 1);
    gl.enable(gl.DEPTH_TEST);
    fill(gl);
    expect(coveredPixels(gl)).toBe(12);
    expect([pixelAt(gl, 2, 1), pixelAt(gl, 1, 1)]).toEqual([WHITE, CLEAR]);
    expectNear([depthAt(gl, 2, 1)], [0.75]);
  },
  'a clip plane is kept in eye coordinates and cuts geometry'(gl) {
    gl.translatef(0.5, 0, 0);
    gl.clipPlane(gl.CLIP_PLANE2, [1, 0, 0, 0]);
    gl.loadIdentity();
    expectNear(gl.getClipPlane(gl.CLIP_PLANE2), [1, 0, 0, -0.5]);
    gl.enable(gl.CLIP_PLANE2);
    fill(gl);
    expect(coveredPixels(gl)).toBe(16);
  },
};

for (const [type, Values] of [
  ['f', Float32Array],
  ['d', Float64Array],
]) {
  for (const [form, meant] of [
    ['Matrix', COUNTING],
    ['TransposeMatrix', transposed(COUNTING)],
  ]) {
    tests[`load${form}${type} replaces the matrix`] = (gl) => {
      gl.scalef(2, 1, 1);
      gl[`load${form}${type}`](Values.from(COUNTING));
      expect(modelview(gl)).toEqual(meant);
    };
    tests[`mult${form}${type} multiplies on the right`] = (gl) => {
      gl.scalef(2, 1, 1);
      gl[`mult${form}${type}`](Values.from(COUNTING));
      expect(modelview(gl)).toEqual(withFirstRowDoubled(meant));
    };
  }
  tests[`translate${type}, rotate${type} and scale${type} compose`] = (gl) => {
    gl[`translate${type}`](1, 2, 3.5);
    gl[`rotate${type}`](90, 0, 0, 1);
    gl[`scale${type}`](2, 3, 4);
    expectNear(modelview(gl), [0, 2, 0, 0, -3, 0, 0, 0, 0, 0, 4, 0, 1, 2, 3.5, 1]);
  };
}

module.exports = tests;

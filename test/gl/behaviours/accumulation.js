const {
  BLUE,
  CLEAR,
  RED,
  centre,
  clearTo,
  expectColour,
  expectError,
  pixelAt,
} = require('../probes');

module.exports = {
  'LOAD and ACCUM average frames'(_, open) {
    const gl = open({ accumBits: 16 });
    clearTo(gl, RED);
    gl.accum(gl.LOAD, 0.2);
    clearTo(gl, BLUE);
    gl.accum(gl.ACCUM, 0.8);
    gl.accum(gl.RETURN, 1);
    expectColour(centre(gl), [51, 0, 204, 255]);
  },
  'ADD and MULT work on signed values, which RETURN scales and clamps'(_, open) {
    const gl = open({ accumBits: 16 });
    gl.clearAccum(-0.8, -0.1, 0.2, 0.8);
    gl.clear(gl.ACCUM_BUFFER_BIT);
    gl.accum(gl.MULT, 0.5);
    gl.accum(gl.ADD, 0.25);
    gl.accum(gl.RETURN, 2);
    expectColour(centre(gl), [0, 102, 178.5, 255]);
  },
  'RETURN obeys the scissor and the colour mask, but not blending or pixel transfer'(_, open) {
    const gl = open({ accumBits: 16 });
    gl.clearAccum(1, 1, 1, 1);
    gl.clear(gl.ACCUM_BUFFER_BIT);
    gl.pushAttrib(gl.ALL_ATTRIB_BITS);
    gl.scissor(4, 4, 1, 1);
    gl.enable(gl.SCISSOR_TEST);
    gl.colorMask(true, false, false, true);
    gl.blendFunc(gl.ZERO, gl.ZERO);
    gl.enable(gl.BLEND);
    gl.pixelTransferf(gl.RED_SCALE, 0);
    gl.accum(gl.RETURN, 1);
    gl.popAttrib();
    expect([centre(gl), pixelAt(gl, 3, 4)]).toEqual([RED, CLEAR]);
  },
  'accum needs an accumulation buffer, and clear does not'(gl) {
    gl.clear(gl.ACCUM_BUFFER_BIT);
    expectError(gl, 'NO_ERROR');
    gl.accum(gl.LOAD, 1);
    expectError(gl, 'INVALID_OPERATION');
  },
};

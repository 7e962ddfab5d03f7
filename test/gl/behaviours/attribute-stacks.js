const { expectError, floats, integers } = require('../probes');
const { CAPABILITIES } = require('../state-tables');

/** For each group, one of its state variables and a call that changes it. */
const GROUPS = {
  ACCUM_BUFFER_BIT: ['ACCUM_CLEAR_VALUE', (gl) => gl.clearAccum(1, 1, 1, 1)],
  COLOR_BUFFER_BIT: ['DRAW_BUFFER', (gl) => gl.drawBuffer(gl.NONE)],
  CURRENT_BIT: ['CURRENT_RASTER_POSITION', (gl) => gl.windowPos2i(3, 3)],
  DEPTH_BUFFER_BIT: ['DEPTH_FUNC', (gl) => gl.depthFunc(gl.NEVER)],
  EVAL_BIT: ['MAP1_GRID_SEGMENTS', (gl) => gl.mapGrid1f(5, 0, 1)],
  FOG_BIT: ['FOG_DENSITY', (gl) => gl.fogf(gl.FOG_DENSITY, 3)],
  HINT_BIT: ['FOG_HINT', (gl) => gl.hint(gl.FOG_HINT, gl.NICEST)],
  LIGHTING_BIT: ['SHADE_MODEL', (gl) => gl.shadeModel(gl.FLAT)],
  LINE_BIT: ['LINE_WIDTH', (gl) => gl.lineWidth(3)],
  LIST_BIT: ['LIST_BASE', (gl) => gl.listBase(3)],
  MULTISAMPLE_BIT: ['SAMPLE_COVERAGE_VALUE', (gl) => gl.sampleCoverage(0.5, false)],
  PIXEL_MODE_BIT: ['RED_SCALE', (gl) => gl.pixelTransferf(gl.RED_SCALE, 3)],
  POINT_BIT: ['POINT_SIZE', (gl) => gl.pointSize(3)],
  POLYGON_BIT: ['FRONT_FACE', (gl) => gl.frontFace(gl.CW)],
  SCISSOR_BIT: ['SCISSOR_BOX', (gl) => gl.scissor(1, 1, 1, 1)],
  STENCIL_BUFFER_BIT: ['STENCIL_CLEAR_VALUE', (gl) => gl.clearStencil(3)],
  TEXTURE_BIT: ['TEXTURE_BINDING_2D', (gl) => gl.bindTexture(gl.TEXTURE_2D, 3)],
  TRANSFORM_BIT: ['MATRIX_MODE', (gl) => gl.matrixMode(gl.PROJECTION)],
  VIEWPORT_BIT: ['VIEWPORT', (gl) => gl.viewport(1, 1, 1, 1)],
};

const tests = {
  'ENABLE_BIT restores every capability, on or off'(gl) {
    const survives = (name, [before, between]) => {
      gl[before](gl[name]);
      gl.pushAttrib(gl.ENABLE_BIT);
      gl[between](gl[name]);
      gl.popAttrib();
      return gl.isEnabled(gl[name]) === (before === 'enable');
    };
    const switches = ['enable', 'disable'];
    for (const order of [switches, switches.toReversed()]) {
      expect(CAPABILITIES.filter((name) => !survives(name, order))).toEqual([]);
    }
  },
  'FOG_BIT restores COLOR_SUM'(gl) {
    gl.pushAttrib(gl.FOG_BIT);
    gl.enable(gl.COLOR_SUM);
    gl.popAttrib();
    expect(gl.isEnabled(gl.COLOR_SUM)).toBe(false);
  },
  'the client stack restores storage modes and arrays separately'(gl) {
    const [first, second] = [new Float32Array(4), new Int16Array(4)];
    const state = () => [integers(gl, 'PACK_ALIGNMENT')[0], integers(gl, 'VERTEX_ARRAY_TYPE')[0]];
    gl.vertexPointer(2, gl.FLOAT, 0, first);
    gl.pushClientAttrib(gl.CLIENT_PIXEL_STORE_BIT);
    gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
    gl.vertexPointer(2, gl.SHORT, 0, second);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 1);
    gl.popClientAttrib();
    expect(state()).toEqual([1, gl.FLOAT]);
    expect(gl.getPointerv(gl.VERTEX_ARRAY_POINTER)).toBe(first);
    gl.popClientAttrib();
    expect(state()).toEqual([4, gl.FLOAT]);
  },
};

for (const [bit, [variable]] of Object.entries(GROUPS)) {
  tests[`${bit} restores ${variable} and no other group`] = (gl) => {
    const read = () => Object.fromEntries(Object.values(GROUPS).map(([v]) => [v, floats(gl, v)]));
    const before = read();
    gl.pushAttrib(gl[bit]);
    for (const [, change] of Object.values(GROUPS)) change(gl);
    const changed = read();
    gl.popAttrib();
    expect(changed[variable]).not.toEqual(before[variable]);
    expect(read()).toEqual({ ...changed, [variable]: before[variable] });
  };
}

for (const [stack, depth] of [
  ['Attrib', 'ATTRIB_STACK_DEPTH'],
  ['ClientAttrib', 'CLIENT_ATTRIB_STACK_DEPTH'],
]) {
  tests[`push${stack} overflows and pop${stack} underflows`] = (gl) => {
    gl[`pop${stack}`]();
    expectError(gl, 'STACK_UNDERFLOW');
    const [limit] = integers(gl, `MAX_${depth}`);
    for (let i = 0; i < limit; i++) gl[`push${stack}`](0xffffffff);
    expectError(gl, 'NO_ERROR');
    gl[`push${stack}`](1);
    expectError(gl, 'STACK_OVERFLOW');
    expect(integers(gl, depth)).toEqual([limit]);
  };
}

module.exports = tests;

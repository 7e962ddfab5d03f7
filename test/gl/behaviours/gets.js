const { expectError, expectNear, integers } = require('../probes');
const { CAPABILITIES, CLIENT_CAPABILITIES, INITIAL, MASKS, MINIMUM } = require('../state-tables');

const mapValues = (table, change) =>
  Object.fromEntries(Object.entries(table).map(([name, value]) => [name, change(name, value)]));
const read = (gl, getter, name) => {
  const values = [...gl[getter](gl[name])];
  return gl.getError() === gl.NO_ERROR ? values : 'refused';
};

const tests = {
  'every state variable has its initial value'(gl) {
    const single = (value) => Math.fround(gl[value] ?? value);
    const expected = mapValues(INITIAL, (_, value) => [value].flat().map(single));
    expect(mapValues(INITIAL, (name) => read(gl, 'getFloatv', name))).toEqual(expected);
    expect(MASKS.filter((name) => (integers(gl, name)[0] & 255) !== 255)).toEqual([]);
  },
  'every limit reaches its minimum'(gl) {
    const meets = ([name, least]) => [least].flat().every((v, i) => integers(gl, name)[i] >= v);
    expect(Object.entries(MINIMUM).filter((entry) => !meets(entry))).toEqual([]);
  },
  'values are converted to the type asked for'(gl) {
    gl.lineWidth(2.75);
    gl.clearColor(1, 0, 0.5, 0);
    expect([...gl.getDoublev(gl.LINE_WIDTH)]).toEqual([2.75]);
    expect(integers(gl, 'LINE_WIDTH')).toEqual([3]);
    expect([...gl.getBooleanv(gl.COLOR_CLEAR_VALUE)]).toEqual([1, 0, 1, 0]);
    expectNear(
      integers(gl, 'COLOR_CLEAR_VALUE').map((value) => value / 2 ** 31),
      [1, 0, 0.5, 0],
    );
  },
  'an output array is filled in place, and no further'(gl) {
    const values = new Int32Array(7).fill(-1);
    const view = values.subarray(1);
    expect(gl.getIntegerv(gl.VIEWPORT, view)).toBe(view);
    expect([...values]).toEqual([-1, 0, 0, 8, 8, -1, -1]);
  },
  'COMPRESSED_TEXTURE_FORMATS has as many values as GL says'(gl) {
    const [count] = integers(gl, 'NUM_COMPRESSED_TEXTURE_FORMATS');
    expect(new Set(integers(gl, 'COMPRESSED_TEXTURE_FORMATS')).size).toBe(count);
  },
  'every parameter of a texture level can be read'(gl) {
    gl.texImage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 4, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    // prettier-ignore
    const expected = {
      WIDTH: [4], HEIGHT: [2], DEPTH: [1], BORDER: [0], INTERNAL_FORMAT: [gl.RGBA8], RED_SIZE: [8],
      GREEN_SIZE: [8], BLUE_SIZE: [8], ALPHA_SIZE: [8], LUMINANCE_SIZE: [0], INTENSITY_SIZE: [0],
      DEPTH_SIZE: [0], COMPRESSED: [0],
    };
    const get = (name) => [...gl.getTexLevelParameteriv(gl.TEXTURE_2D, 1, gl[`TEXTURE_${name}`])];
    expect(mapValues(expected, get)).toEqual(expected);
  },
  'getString names the implementation'(gl) {
    expect(gl.getString(gl.RENDERER)).toBe(gl.info.renderer);
    expect(gl.getString(gl.VERSION)).toMatch(/^\d\.\d/);
    expect(gl.getString(gl.EXTENSIONS).split(' ')).toContain('GL_ARB_imaging');
    expect(gl.getString(gl.RGBA)).toBeNull();
    expectError(gl, 'INVALID_ENUM');
  },
  'getError returns an error once'(gl) {
    gl.lineWidth(-1);
    expect([gl.getError(), gl.getError()]).toEqual([gl.INVALID_VALUE, gl.NO_ERROR]);
  },
  'enums of later versions are refused, and the output is left alone'(gl) {
    const [MAJOR_VERSION, RASTERIZER_DISCARD, PIXEL_PACK_BUFFER] = [0x821b, 0x8c89, 0x88eb];
    for (const call of [
      () => expect([...gl.getIntegerv(MAJOR_VERSION, Int32Array.of(-7))]).toEqual([-7]),
      () => gl.enable(RASTERIZER_DISCARD),
      () => gl.bindBuffer(PIXEL_PACK_BUFFER, 1),
    ]) {
      call();
      expectError(gl, 'INVALID_ENUM');
    }
  },
};

for (const getter of ['getBooleanv', 'getIntegerv', 'getFloatv', 'getDoublev']) {
  tests[`${getter} returns the right number of values for every variable`] = (gl) => {
    const table = { ...INITIAL, ...MINIMUM, ...Object.fromEntries(MASKS.map((name) => [name, 0])) };
    const counts = mapValues(table, (_, value) => [value].flat().length);
    expect(mapValues(table, (name) => read(gl, getter, name).length)).toEqual(counts);
  };
}

for (const [on, off, names] of [
  ['enable', 'disable', CAPABILITIES],
  ['enableClientState', 'disableClientState', CLIENT_CAPABILITIES],
]) {
  tests[`${on} and ${off} switch every capability`] = (gl) => {
    const state = (name) => [gl.isEnabled(gl[name]), ...gl.getBooleanv(gl[name]), gl.getError()];
    for (const name of names) {
      gl[on](gl[name]);
      expect([name, ...state(name)]).toEqual([name, true, 1, 0]);
      gl[off](gl[name]);
      expect([name, ...state(name)]).toEqual([name, false, 0, 0]);
    }
  };
}

module.exports = tests;

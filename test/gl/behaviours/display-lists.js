const {
  CLEAR,
  GREEN,
  RED,
  centre,
  clearTo,
  expectError,
  fill,
  floats,
  integers,
} = require('../probes');

function compile(gl, list, body) {
  gl.newList(list, gl.COMPILE);
  body();
  gl.endList();
}

const translation = (gl) => floats(gl, 'MODELVIEW_MATRIX')[12];

module.exports = {
  'COMPILE defers commands, and COMPILE_AND_EXECUTE also runs them'(gl) {
    compile(gl, 1, () => clearTo(gl, RED));
    expect(centre(gl)).toEqual(CLEAR);
    gl.newList(2, gl.COMPILE_AND_EXECUTE);
    clearTo(gl, GREEN);
    expect([integers(gl, 'LIST_INDEX'), centre(gl)]).toEqual([[2], GREEN]);
    gl.endList();
    gl.callList(1);
    expect(centre(gl)).toEqual(RED);
    gl.callList(2);
    expect(centre(gl)).toEqual(GREEN);
  },
  'genLists reserves a free run, and deleteLists frees it'(gl) {
    compile(gl, 2, () => {});
    const first = gl.genLists(3);
    expect(first).toBeGreaterThan(2);
    gl.deleteLists(first, 2);
    expect([0, 1, 2].map((i) => gl.isList(first + i))).toEqual([false, false, true]);
  },
  'callLists decodes every type and adds the base'(gl) {
    compile(gl, 300, () => gl.translatef(1, 0, 0));
    compile(gl, 301, () => gl.translatef(10, 0, 0));
    for (const [type, base, names] of [
      [gl.BYTE, 302, Int8Array.of(-2, -1)],
      [gl.UNSIGNED_BYTE, 100, Uint8Array.of(200, 201)],
      [gl.SHORT, 1000, Int16Array.of(-700, -699)],
      [gl.UNSIGNED_SHORT, 0, Uint16Array.of(300, 301)],
      [gl.INT, 301, Int32Array.of(-1, 0)],
      [gl.UNSIGNED_INT, 0, Uint32Array.of(300, 301)],
      [gl.FLOAT, 0, Float32Array.of(300, 301)],
      [gl['2_BYTES'], 0, Uint8Array.of(1, 44, 1, 45)],
      [gl['3_BYTES'], 0, Uint8Array.of(0, 1, 44, 0, 1, 45)],
      [gl['4_BYTES'], 0, Uint8Array.of(0, 0, 1, 44, 0, 0, 1, 45)],
    ]) {
      gl.loadIdentity();
      gl.listBase(base);
      gl.callLists(2, type, names);
      expect([type, translation(gl)]).toEqual([type, 11]);
    }
  },
  'a nested call finds its list when it runs, down to MAX_LIST_NESTING'(gl) {
    compile(gl, 1, () => gl.callList(2));
    compile(gl, 2, () => {
      gl.translatef(1, 0, 0);
      gl.callList(2);
    });
    gl.callList(1);
    expect(translation(gl)).toBe(integers(gl, 'MAX_LIST_NESTING')[0] - 1);
  },
  'a list is replaced only at endList'(gl) {
    compile(gl, 1, () => gl.translatef(1, 0, 0));
    gl.newList(1, gl.COMPILE_AND_EXECUTE);
    gl.callList(1);
    gl.endList();
    expect(translation(gl)).toBe(1);
  },
  'images are unpacked when compiled, and transferred when run'(gl) {
    const image = Uint8Array.of(...CLEAR, 255, 255, 0, 255);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 1);
    gl.windowPos2i(4, 4);
    compile(gl, 1, () => gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, image));
    image.fill(9);
    gl.pixelStorei(gl.UNPACK_SKIP_PIXELS, 5);
    gl.pixelTransferf(gl.RED_SCALE, 0);
    gl.callList(1);
    gl.pixelTransferf(gl.RED_SCALE, 1);
    expect(centre(gl)).toEqual(GREEN);
  },
  'vertex arrays are read when compiled'(gl) {
    const corners = Float32Array.of(-1, -1, 3, -1, -1, 3);
    gl.color3f(1, 0, 0);
    gl.vertexPointer(2, gl.FLOAT, 0, corners);
    gl.enableClientState(gl.VERTEX_ARRAY);
    compile(gl, 1, () => gl.drawArrays(gl.TRIANGLES, 0, 3));
    corners.fill(0);
    gl.disableClientState(gl.VERTEX_ARRAY);
    expect(centre(gl)).toEqual(CLEAR);
    gl.callList(1);
    expect(centre(gl)).toEqual(RED);
  },
  'a list may hold part of a primitive'(gl) {
    compile(gl, 1, () => gl.begin(gl.TRIANGLES));
    compile(gl, 2, () => {
      gl.color3f(0, 1, 0);
      gl.vertex2f(-1, -1);
      gl.vertex2f(3, -1);
    });
    gl.callLists(2, gl.UNSIGNED_BYTE, [1, 2]);
    gl.vertex2f(-1, 3);
    gl.end();
    expect(centre(gl)).toEqual(GREEN);
  },
  'attributes that a list sets outlast it'(gl) {
    compile(gl, 1, () => {
      gl.begin(gl.POINTS);
      gl.vertex2f(9, 9);
      gl.color3f(1, 0, 0);
      gl.end();
    });
    gl.callList(1);
    expect(fill(gl)).toEqual(RED);
  },
  'client state is set at once and not recorded'(gl) {
    compile(gl, 1, () => {
      gl.pixelStorei(gl.PACK_ALIGNMENT, 1);
      gl.enableClientState(gl.COLOR_ARRAY);
    });
    expect([integers(gl, 'PACK_ALIGNMENT'), gl.isEnabled(gl.COLOR_ARRAY)]).toEqual([[1], true]);
    gl.pixelStorei(gl.PACK_ALIGNMENT, 8);
    gl.callList(1);
    expect(integers(gl, 'PACK_ALIGNMENT')).toEqual([8]);
  },
  'an error in a list is raised when the list runs'(gl) {
    compile(gl, 1, () => gl.enable(0));
    expectError(gl, 'NO_ERROR');
    gl.callList(1);
    expectError(gl, 'INVALID_ENUM');
  },
  'misuse of newList and endList is an error'(gl) {
    gl.newList(0, gl.COMPILE);
    expectError(gl, 'INVALID_VALUE');
    gl.newList(1, gl.RENDER);
    expectError(gl, 'INVALID_ENUM');
    gl.endList();
    expectError(gl, 'INVALID_OPERATION');
    compile(gl, 1, () => gl.newList(2, gl.COMPILE));
    expectError(gl, 'INVALID_OPERATION');
  },
};

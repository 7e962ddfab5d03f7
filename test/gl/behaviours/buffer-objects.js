const { CLEAR, WHITE, centre, expectError, integers } = require('../probes');

const COVER = Float32Array.of(-1, -1, 3, -1, -1, 3);
const parameter = (gl, name) => gl.getBufferParameteriv(gl.ARRAY_BUFFER, gl[name])[0];

function contents(gl, offset, size) {
  const bytes = new Uint8Array(size);
  gl.getBufferSubData(gl.ARRAY_BUFFER, offset, size, bytes);
  return [...bytes];
}

function store(gl, target, data) {
  const [name] = gl.genBuffers(1);
  gl.bindBuffer(target, name);
  gl.bufferData(target, data.byteLength, data, gl.DYNAMIC_DRAW);
  return name;
}

module.exports = {
  'data is stored, replaced in part and read back'(gl) {
    store(gl, gl.ARRAY_BUFFER, Uint8Array.of(1, 2, 3, 4));
    gl.bufferSubData(gl.ARRAY_BUFFER, 2, 1, Uint8Array.of(9));
    expect(contents(gl, 1, 3)).toEqual([2, 9, 4]);
    expect(parameter(gl, 'BUFFER_SIZE')).toBe(4);
    expect(parameter(gl, 'BUFFER_USAGE')).toBe(gl.DYNAMIC_DRAW);
  },
  'deleting a buffer unbinds it'(gl) {
    const name = store(gl, gl.ARRAY_BUFFER, COVER);
    expect([gl.isBuffer(name), integers(gl, 'ARRAY_BUFFER_BINDING')]).toEqual([true, [name]]);
    gl.deleteBuffers(1, [name]);
    expect([gl.isBuffer(name), integers(gl, 'ARRAY_BUFFER_BINDING')]).toEqual([false, [0]]);
    gl.bufferData(gl.ARRAY_BUFFER, 4, null, gl.STATIC_DRAW);
    expectError(gl, 'INVALID_OPERATION');
  },
  'a pointer keeps the buffer that was bound when it was set'(gl) {
    const name = store(gl, gl.ARRAY_BUFFER, Float32Array.of(0, 0, ...COVER));
    gl.vertexPointer(2, gl.FLOAT, 0, 8);
    gl.bindBuffer(gl.ARRAY_BUFFER, 0);
    gl.enableClientState(gl.VERTEX_ARRAY);
    store(gl, gl.ELEMENT_ARRAY_BUFFER, Uint16Array.of(0, 0, 1, 2));
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 0);
    expect(centre(gl)).toEqual(CLEAR);
    gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_SHORT, 2);
    expect(centre(gl)).toEqual(WHITE);
    expect(integers(gl, 'VERTEX_ARRAY_BUFFER_BINDING')).toEqual([name]);
    expect(gl.getPointerv(gl.VERTEX_ARRAY_POINTER)).toBe(8);
  },
  'what is written to a mapping is drawn after unmapBuffer'(gl) {
    store(gl, gl.ARRAY_BUFFER, new Float32Array(6).fill(5));
    gl.vertexPointer(2, gl.FLOAT, 0, 0);
    gl.enableClientState(gl.VERTEX_ARRAY);
    const mapped = gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE);
    expect([...new Float32Array(mapped)]).toEqual([5, 5, 5, 5, 5, 5]);
    expect(gl.getBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER)).toBe(mapped);
    new Float32Array(mapped).set(COVER);
    expect(gl.unmapBuffer(gl.ARRAY_BUFFER)).toBe(true);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    expect(centre(gl)).toEqual(WHITE);
    expect(gl.getBufferPointerv(gl.ARRAY_BUFFER, gl.BUFFER_MAP_POINTER)).toBeNull();
  },
  'a mapped buffer refuses other uses'(gl) {
    store(gl, gl.ARRAY_BUFFER, COVER);
    gl.vertexPointer(2, gl.FLOAT, 0, 0);
    gl.enableClientState(gl.VERTEX_ARRAY);
    expect(gl.unmapBuffer(gl.ARRAY_BUFFER)).toBe(false);
    expectError(gl, 'INVALID_OPERATION');
    gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY);
    expect(parameter(gl, 'BUFFER_MAPPED')).toBe(1);
    expect(parameter(gl, 'BUFFER_ACCESS')).toBe(gl.READ_ONLY);
    for (const use of [
      () => expect(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY)).toBeNull(),
      () => gl.bufferSubData(gl.ARRAY_BUFFER, 0, 4, COVER),
      () => contents(gl, 0, 4),
      () => gl.drawArrays(gl.TRIANGLES, 0, 3),
    ]) {
      use();
      expectError(gl, 'INVALID_OPERATION');
    }
  },
  'a range outside the buffer is a GL error'(gl) {
    store(gl, gl.ARRAY_BUFFER, Uint8Array.of(1, 2, 3, 4));
    gl.bufferSubData(gl.ARRAY_BUFFER, 3, 2, new Uint8Array(2));
    expectError(gl, 'INVALID_VALUE');
    expect(contents(gl, 3, 2)).toEqual([0, 0]);
    expectError(gl, 'INVALID_VALUE');
    expect(contents(gl, 0, 4)).toEqual([1, 2, 3, 4]);
  },
};

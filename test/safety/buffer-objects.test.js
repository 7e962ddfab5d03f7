const { CLEAR, WHITE, centre } = require('../gl/probes');
const { onBothBackends } = require('../support/contexts');
const { INT_MAX, cover, expectNeeds, expectRefusal, outcomeOf } = require('./helpers');

const drawCover = (gl) => gl.drawArrays(gl.TRIANGLES, 0, 3);

function store(gl, target, name, data) {
  gl.bindBuffer(target, name);
  gl.bufferData(target, data.byteLength, data, gl.DYNAMIC_DRAW);
}

onBothBackends('buffer objects', (open) => {
  let gl;
  beforeEach(() => {
    gl = open();
    store(gl, gl.ARRAY_BUFFER, 1, cover());
    gl.vertexPointer(2, gl.FLOAT, 0, 0);
    gl.enableClientState(gl.VERTEX_ARRAY);
  });

  test('data going in or out needs size bytes', () => {
    expectNeeds(gl, Uint8Array, 9, (a) => gl.bufferData(gl.ARRAY_BUFFER, 9, a, gl.STATIC_DRAW));
    expectNeeds(gl, Uint8Array, 5, (a) => gl.bufferSubData(gl.ARRAY_BUFFER, 4, 5, a));
    expectNeeds(gl, Uint8Array, 5, (a) => gl.getBufferSubData(gl.ARRAY_BUFFER, 4, 5, a));
  });

  test.each([4, 24, INT_MAX - 3])('a vertex offset of %i runs past the end', (offset) => {
    gl.vertexPointer(2, gl.FLOAT, 0, offset);
    expectRefusal(() => drawCover(gl), 'ARRAY_TOO_SHORT');
    expect(centre(gl)).toEqual(CLEAR);
  });

  test('the size at the time of the draw counts', () => {
    drawCover(gl);
    store(gl, gl.ARRAY_BUFFER, 1, new Float32Array(5));
    expectRefusal(() => drawCover(gl), 'ARRAY_TOO_SHORT');
  });

  test('an offset is never taken for an address', () => {
    const refusals = ['ARGUMENT_TYPE', 'ARRAY_TOO_SHORT', 'STATE'];
    gl.vertexPointer(2, gl.FLOAT, 0, 8);
    gl.deleteBuffers(1, [1]);
    expectRefusal(() => drawCover(gl), ...refusals);
    expectRefusal(() => (gl.vertexPointer(2, gl.FLOAT, 0, 8), drawCover(gl)), ...refusals);
    gl.vertexPointer(2, gl.FLOAT, 0, cover());
    expectRefusal(() => gl.drawElements(gl.POINTS, 1, gl.UNSIGNED_BYTE, 8), ...refusals);
    expectRefusal(() => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.BYTE, 8), ...refusals);
    expectRefusal(() => gl.drawPixels(1, 1, gl.RGBA, gl.BYTE, 8), ...refusals);
  });

  test('an address is never taken for an offset', () => {
    store(gl, gl.ARRAY_BUFFER, 2, new Uint8Array(4));
    const outcome = outcomeOf(gl, () => (gl.vertexPointer(2, gl.FLOAT, 0, cover()), drawCover(gl)));
    expect([outcome, centre(gl)]).toEqual(
      outcome === gl.NO_ERROR ? [0, WHITE] : [expect.stringMatching(/^ERR_OSMESA_/), CLEAR],
    );
  });

  test('indices in a buffer are bounded by it', () => {
    store(gl, gl.ELEMENT_ARRAY_BUFFER, 2, Uint16Array.of(0, 1, 2));
    const draw = (count, offset) => gl.drawElements(gl.POINTS, count, gl.UNSIGNED_SHORT, offset);
    draw(3, 0);
    expectRefusal(() => draw(4, 0), 'ARRAY_TOO_SHORT');
    expectRefusal(() => draw(3, 2), 'ARRAY_TOO_SHORT');
    expectRefusal(() => draw(INT_MAX, 2), 'ARRAY_TOO_SHORT');
  });

  test.each(
    Object.entries({
      bufferData: (target) => store(gl, target, 2, Uint8Array.of(0, 1, 200)),
      bufferSubData: (target) => gl.bufferSubData(target, 2, 1, Uint8Array.of(200)),
      mapBuffer(target) {
        new Uint8Array(gl.mapBuffer(target, gl.WRITE_ONLY))[2] = 200;
        gl.unmapBuffer(target);
      },
      'another target'() {
        gl.bindBuffer(gl.ARRAY_BUFFER, 2);
        gl.bufferSubData(gl.ARRAY_BUFFER, 2, 1, Uint8Array.of(200));
      },
      'a new buffer of the same name'(target) {
        gl.deleteBuffers(1, [2]);
        store(gl, target, 2, Uint8Array.of(0, 1, 200));
      },
    }),
  )('indices changed through %s are checked again', (_, change) => {
    const draw = () => gl.drawElements(gl.TRIANGLES, 3, gl.UNSIGNED_BYTE, 0);
    store(gl, gl.ELEMENT_ARRAY_BUFFER, 2, Uint8Array.of(0, 1, 2));
    draw();
    change(gl.ELEMENT_ARRAY_BUFFER);
    expectRefusal(draw, 'ARRAY_TOO_SHORT');
  });

  test('popClientAttrib does not bring back the size of a deleted buffer', () => {
    gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
    gl.deleteBuffers(1, [1]);
    store(gl, gl.ARRAY_BUFFER, 1, new Float32Array(1 << 20));
    gl.popClientAttrib();
    // Either buffer may serve, but the bounds must be those of the one that does.
    const outcome = outcomeOf(gl, () => gl.drawArrays(gl.TRIANGLES, (1 << 19) - 3, 3));
    expect(String(outcome)).toMatch(/^0$|ARRAY_TOO_SHORT|STATE/);
    expect(centre(gl)).toEqual(CLEAR);
  });

  test.each(
    Object.entries({
      unmapBuffer: () => gl.unmapBuffer(gl.ARRAY_BUFFER),
      bufferData: () => gl.bufferData(gl.ARRAY_BUFFER, 4, null, gl.STATIC_DRAW),
      deleteBuffers: () => gl.deleteBuffers(1, [1]),
      destroy: () => gl.destroy(),
    }),
  )('%s detaches a mapping', (_, end) => {
    const view = new Float32Array(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE));
    expect([...view]).toEqual([...cover()]);
    end();
    expect([view.length, view.buffer.byteLength, view[0]]).toEqual([0, 0, undefined]);
  });

  test('a mapping that was transferred away cannot reach the buffer afterwards', () => {
    const mapped = gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_WRITE);
    const moved = new Float32Array(structuredClone(mapped, { transfer: [mapped] }));
    gl.unmapBuffer(gl.ARRAY_BUFFER);
    store(gl, gl.ARRAY_BUFFER, 1, cover());
    moved.fill(0);
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
  });

  test('a mapping that serves as a client array is refused once it is gone', () => {
    const view = new Float32Array(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY));
    gl.bindBuffer(gl.ARRAY_BUFFER, 0);
    gl.vertexPointer(2, gl.FLOAT, 0, view);
    gl.deleteBuffers(1, [1]);
    expectRefusal(() => drawCover(gl), 'DETACHED');
  });

  test("a buffer's own mapping may be the data that replaces it", () => {
    const view = new Float32Array(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY));
    gl.bufferData(gl.ARRAY_BUFFER, 24, view, gl.STATIC_DRAW);
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
  });
});

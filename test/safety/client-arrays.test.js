const fc = require('fast-check');
const { CLEAR, WHITE, centre } = require('../gl/probes');
const { onBothBackends } = require('../support/contexts');
const { INT_MAX, cover, detach, expectNeeds, expectRefusal, fenced } = require('./helpers');

/** The pointer command, its array, its leading arguments, and the bytes of one element. */
const ARRAYS = [
  ['vertexPointer', 'VERTEX', [3, 'SHORT'], 6],
  ['vertexPointer', 'VERTEX', [3, 'FLOAT'], 12],
  ['vertexPointer', 'VERTEX', [2, 'DOUBLE'], 16],
  ['colorPointer', 'COLOR', [3, 'UNSIGNED_BYTE'], 3],
  ['secondaryColorPointer', 'SECONDARY_COLOR', [3, 'FLOAT'], 12],
  ['normalPointer', 'NORMAL', ['BYTE'], 3],
  ['texCoordPointer', 'TEXTURE_COORD', [1, 'INT'], 4],
  ['fogCoordPointer', 'FOG_COORD', ['FLOAT'], 4],
  ['indexPointer', 'INDEX', ['SHORT'], 2],
  ['edgeFlagPointer', 'EDGE_FLAG', [], 1],
];

/** Draws whose highest element is `last`. */
const DRAWS = {
  drawArrays: (gl, last) => gl.drawArrays(gl.POINTS, last, 1),
  multiDrawArrays: (gl, last) => gl.multiDrawArrays(gl.POINTS, [0, last, 0], [1, 1, 1], 3),
  drawElements: (gl, last) => gl.drawElements(gl.POINTS, 3, gl.UNSIGNED_INT, [0, last, 0]),
  drawRangeElements: (gl, last) =>
    gl.drawRangeElements(gl.POINTS, 0, last, 2, gl.UNSIGNED_INT, [last, 0]),
  multiDrawElements: (gl, last) =>
    gl.multiDrawElements(gl.POINTS, [1, 1], gl.UNSIGNED_INT, [0, last].map(oneIndex), 2),
  arrayElement(gl, last) {
    gl.begin(gl.POINTS);
    try {
      gl.arrayElement(last);
    } finally {
      gl.end();
    }
  },
};
const oneIndex = (index) => Uint32Array.of(index);
const drawCover = (gl) => gl.drawArrays(gl.TRIANGLES, 0, 3);

function useVertices(gl, array) {
  gl.vertexPointer(2, gl.FLOAT, 0, array);
  gl.enableClientState(gl.VERTEX_ARRAY);
  return array;
}

onBothBackends('client arrays', (open) => {
  describe.each(Object.entries(DRAWS))('%s', (_, draw) => {
    test.each(['spec', 'driver'])('checks each enabled array in %s mode', (conformance) => {
      const gl = open({ conformance });
      const check = ([command, name, lead, bytes], stride, last) => {
        useVertices(gl, new Float32Array(64));
        gl.enableClientState(gl[`${name}_ARRAY`]);
        expectNeeds(gl, Uint8Array, last * (stride || bytes) + bytes, (array) => {
          gl[command](...lead.map((value) => gl[value] ?? value), stride, array);
          draw(gl, last);
        });
        gl.disableClientState(gl[`${name}_ARRAY`]);
      };
      const strides = fc.constantFrom(0, 8, 16, 40);
      const property = fc.property(fc.constantFrom(...ARRAYS), strides, fc.nat(20), check);
      fc.assert(property, { seed: 6, numRuns: 50 });
    });

    test('refuses an element whose offset wraps around', () => {
      const gl = open();
      useVertices(gl, cover());
      for (const last of [2 ** 29, 2 ** 30, INT_MAX]) {
        expectRefusal(() => draw(gl, last), 'ARRAY_TOO_SHORT');
      }
    });

    test('refuses an array that was detached or shrunk after it was set', () => {
      const gl = open();
      detach(useVertices(gl, new Float32Array(64)));
      expectRefusal(() => draw(gl, 1), 'DETACHED');
      const buffer = new ArrayBuffer(1 << 20, { maxByteLength: 1 << 20 });
      useVertices(gl, new Float32Array(buffer));
      draw(gl, 100_000);
      buffer.resize(16);
      expectRefusal(() => draw(gl, 100_000), 'ARRAY_TOO_SHORT');
      draw(gl, 1);
      useVertices(gl, new Float32Array(buffer, 0, 4));
      buffer.resize(8);
      expectRefusal(() => draw(gl, 1), 'ARRAY_TOO_SHORT', 'DETACHED');
    });

    test('refuses an enabled array that was never set', () => {
      const gl = open();
      useVertices(gl, cover());
      gl.enableClientState(gl.NORMAL_ARRAY);
      expectRefusal(() => draw(gl, 0), 'ARRAY_TOO_SHORT', 'STATE');
    });
  });

  test('a view is bounded by its own ends, not by its buffer', () => {
    const gl = open();
    const all = Float32Array.of(9, 9, ...cover(), 9, 9);
    useVertices(gl, all.subarray(2, 7));
    expectRefusal(() => drawCover(gl), 'ARRAY_TOO_SHORT');
    expect(centre(gl)).toEqual(CLEAR);
    useVertices(gl, all.subarray(2, 8));
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
  });

  test('a disabled array, and a draw of nothing, need no elements', () => {
    const gl = open();
    useVertices(gl, cover());
    const colours = new Uint8Array(4);
    gl.colorPointer(4, gl.UNSIGNED_BYTE, 0, colours);
    detach(colours);
    gl.drawArrays(gl.TRIANGLES, 1000, 0);
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
  });

  test('the array of a texture unit that is not active is checked', () => {
    const gl = open();
    useVertices(gl, cover());
    expectNeeds(gl, Float32Array, 6, (array) => {
      gl.clientActiveTexture(gl.TEXTURE3);
      gl.texCoordPointer(2, gl.FLOAT, 0, array);
      gl.enableClientState(gl.TEXTURE_COORD_ARRAY);
      gl.clientActiveTexture(gl.TEXTURE0);
      drawCover(gl);
    });
  });

  test('a pointer call that GL refuses leaves the old array and its bounds', () => {
    const gl = open();
    useVertices(gl, cover());
    gl.vertexPointer(5, gl.FLOAT, 0, new Float32Array(999));
    expect(gl.getError()).toBe(gl.INVALID_VALUE);
    expectRefusal(() => gl.drawArrays(gl.POINTS, 0, 4), 'ARRAY_TOO_SHORT');
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
  });

  test.each(Object.entries({ V2F: 8, C4UB_V3F: 16, T2F_N3F_V3F: 32, T4F_C4F_N3F_V4F: 60 }))(
    'interleavedArrays of %s needs whole elements',
    (format, bytes) => {
      const gl = open();
      for (const stride of [0, 64]) {
        expectNeeds(gl, Uint8Array, 2 * (stride || bytes) + bytes, (array) => {
          gl.interleavedArrays(gl[format], stride, array);
          drawCover(gl);
        });
      }
    },
  );

  test.each([
    ['UNSIGNED_BYTE', Uint8Array],
    ['UNSIGNED_SHORT', Uint16Array],
    ['UNSIGNED_INT', Uint32Array],
  ])('every %s index is looked at, wherever it stands', (type, Class) => {
    const gl = open();
    useVertices(gl, cover());
    const draw = (indices) => gl.drawElements(gl.POINTS, 77, gl[type], indices);
    expectNeeds(gl, Class, 77, draw);
    for (let at = 0; at < 77; at++) {
      for (const index of [3, -1]) {
        expectRefusal(() => draw(new Class(77).fill(index, at, at + 1)), 'ARRAY_TOO_SHORT');
      }
    }
  });

  test('drawRangeElements does not trust its range', () => {
    const gl = open();
    useVertices(gl, fenced(Float32Array, 6)).set(cover());
    const draw = (end, indices) =>
      gl.drawRangeElements(gl.TRIANGLES, 0, end, 3, gl.UNSIGNED_INT, indices);
    expectRefusal(() => draw(2, [0, 1, 9999]), 'ARRAY_TOO_SHORT');
    draw(9999, [0, 1, 2]);
    expect(centre(gl)).toEqual(WHITE);
  });

  test('a negative element is refused', () => {
    const gl = open();
    useVertices(gl, cover());
    gl.drawArrays(gl.TRIANGLES, -1, 3);
    expect([gl.getError(), centre(gl)]).toEqual([gl.INVALID_VALUE, CLEAR]);
  });

  test('a list keeps the vertices, not the array', () => {
    const gl = open();
    const vertices = useVertices(gl, cover());
    gl.newList(1, gl.COMPILE);
    expectRefusal(() => gl.drawArrays(gl.POINTS, 0, 4), 'ARRAY_TOO_SHORT');
    drawCover(gl);
    gl.endList();
    detach(vertices);
    gl.callList(1);
    expect(centre(gl)).toEqual(WHITE);
  });

  test('popClientAttrib restores an array with its bounds, and notices a detachment', () => {
    const gl = open();
    const first = useVertices(gl, cover());
    const replaceAndRestore = (between) => {
      gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
      useVertices(gl, new Float32Array(999));
      gl.drawArrays(gl.POINTS, 400, 0);
      gl.disableClientState(gl.VERTEX_ARRAY);
      between();
      gl.popClientAttrib();
    };
    replaceAndRestore(() => undefined);
    expect(gl.getPointerv(gl.VERTEX_ARRAY_POINTER)).toBe(first);
    expectRefusal(() => gl.drawArrays(gl.POINTS, 0, 4), 'ARRAY_TOO_SHORT');
    drawCover(gl);
    expect(centre(gl)).toEqual(WHITE);
    replaceAndRestore(() => detach(first));
    expectRefusal(() => drawCover(gl), 'DETACHED');
  });

  test('a push that overflows the stack saves no array', () => {
    const gl = open();
    const [depth] = gl.getIntegerv(gl.MAX_CLIENT_ATTRIB_STACK_DEPTH);
    useVertices(gl, cover());
    for (let i = 0; i < depth; i++) gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
    useVertices(gl, new Float32Array(999));
    gl.pushClientAttrib(gl.CLIENT_VERTEX_ARRAY_BIT);
    expect(gl.getError()).toBe(gl.STACK_OVERFLOW);
    gl.popClientAttrib();
    expectRefusal(() => gl.drawArrays(gl.POINTS, 0, 4), 'ARRAY_TOO_SHORT');
  });
});

const {
  CLEAR,
  GREEN,
  RED,
  WHITE,
  centre,
  clearTo,
  coveredPixels,
  expectNear,
  feedbackOf,
  floats,
  integers,
  useWindowCoordinates,
} = require('../probes');

const COVER = Float32Array.of(-1, -1, 3, -1, -1, 3);

function useVertices(gl, ...pointer) {
  gl.vertexPointer(...pointer);
  gl.enableClientState(gl.VERTEX_ARRAY);
}

/** The elements that `draw` sends, in order, out of an array in which element i has x = i. */
function elementsOf(gl, draw) {
  gl.viewport(0, 0, 2, 2);
  const xs = Float32Array.from({ length: 16 }, (_, i) => (i % 2 ? 0 : i / 16));
  useVertices(gl, 2, gl.FLOAT, 0, xs);
  const values = feedbackOf(gl, gl['2D'], draw);
  return values.filter((_, i) => i % 3 === 1).map((x) => Math.round((x - 1) * 8));
}

const tests = {
  'drawArrays and multiDrawArrays send ranges'(gl) {
    expect(elementsOf(gl, () => gl.drawArrays(gl.POINTS, 2, 3))).toEqual([2, 3, 4]);
    const draw = () => gl.multiDrawArrays(gl.POINTS, [5, 0, 1], [2, 0, 1], 3);
    expect(elementsOf(gl, draw)).toEqual([5, 6, 1]);
  },
  'indexed draws take each index type'(gl) {
    for (const [type, Indices] of [
      [gl.UNSIGNED_BYTE, Uint8Array],
      [gl.UNSIGNED_SHORT, Uint16Array],
      [gl.UNSIGNED_INT, Uint32Array],
    ]) {
      const indices = Indices.of(0, 7, 2, 5).subarray(1);
      for (const draw of [
        () => gl.drawElements(gl.POINTS, 3, type, indices),
        () => gl.drawRangeElements(gl.POINTS, 2, 7, 3, type, indices),
        () => gl.multiDrawElements(gl.POINTS, [1, 2], type, [indices, indices.subarray(1)], 2),
      ]) {
        expect(elementsOf(gl, draw)).toEqual([7, 2, 5]);
      }
    }
  },
  'arrayElement sends one element'(gl) {
    const draw = () => {
      gl.begin(gl.POINTS);
      gl.arrayElement(6);
      gl.arrayElement(1);
      gl.end();
    };
    expect(elementsOf(gl, draw)).toEqual([6, 1]);
  },
  'positions may be of any type, strided and offset'(gl) {
    useWindowCoordinates(gl);
    for (const [type, Values] of [
      [gl.SHORT, Int16Array],
      [gl.INT, Int32Array],
      [gl.FLOAT, Float32Array],
      [gl.DOUBLE, Float64Array],
    ]) {
      clearTo(gl, CLEAR);
      const corners = Values.of(9, 1, 1, 9, 4, 1, 9, 4, 3, 9, 1, 3).subarray(1);
      useVertices(gl, 2, type, 3 * Values.BYTES_PER_ELEMENT, corners);
      gl.drawArrays(gl.QUADS, 0, 4);
      expect(coveredPixels(gl)).toBe(6);
    }
  },
  'an array is read at each draw, and only while it is enabled'(gl) {
    const colours = Uint8Array.from([RED, RED, RED].flat());
    const draw = () => {
      gl.drawArrays(gl.TRIANGLES, 0, 3);
      return centre(gl);
    };
    useVertices(gl, 2, gl.FLOAT, 0, COVER);
    gl.colorPointer(4, gl.UNSIGNED_BYTE, 0, colours);
    gl.enableClientState(gl.COLOR_ARRAY);
    expect(draw()).toEqual(RED);
    colours.set([GREEN, GREEN, GREEN].flat());
    expect(draw()).toEqual(GREEN);
    gl.disableClientState(gl.COLOR_ARRAY);
    gl.color3f(1, 1, 1);
    expect(draw()).toEqual(WHITE);
  },
  'each unit has its own coordinate array'(gl) {
    gl.clientActiveTexture(gl.TEXTURE1);
    gl.texCoordPointer(2, gl.SHORT, 0, Int16Array.of(5, 6));
    gl.enableClientState(gl.TEXTURE_COORD_ARRAY);
    gl.arrayElement(0);
    expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual([0, 0, 0, 1]);
    gl.activeTexture(gl.TEXTURE1);
    expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual([5, 6, 0, 1]);
  },
  'edgeFlagPointer feeds the edge flag'(gl) {
    gl.edgeFlagPointer(2, Uint8Array.of(1, 1, 0));
    gl.enableClientState(gl.EDGE_FLAG_ARRAY);
    gl.arrayElement(1);
    expect(integers(gl, 'EDGE_FLAG')).toEqual([0]);
  },
  'interleavedArrays lays out each of its formats'(gl) {
    const formats =
      'V2F V3F C4UB_V2F C4UB_V3F C3F_V3F N3F_V3F C4F_N3F_V3F T2F_V3F T4F_V4F T2F_C4UB_V3F ' +
      'T2F_C3F_V3F T2F_N3F_V3F T2F_C4F_N3F_V3F T4F_C4F_N3F_V4F';
    const parts = { V: [0.5, -0.5, 0, 1], N: [0, 1, 0], T: [2, 3, 0, 1], C: [1, 0, 1, 1] };
    const encode = (field) =>
      field === 'C4UB'
        ? Buffer.from([255, 0, 255, 255])
        : Buffer.from(Float32Array.from(parts[field[0]].slice(0, field[1])).buffer);
    for (const format of formats.split(' ')) {
      const element = Buffer.concat(format.split('_').map(encode));
      gl.interleavedArrays(gl[format], 0, Uint8Array.of(...element.map(() => 0), ...element));
      gl.color3f(0, 1, 0);
      gl.texCoord2f(7, 7);
      const values = feedbackOf(gl, gl['3D_COLOR_TEXTURE'], () => gl.drawArrays(gl.POINTS, 1, 1));
      const colour = format.includes('C') ? parts.C : [0, 1, 0, 1];
      const coordinates = format.includes('T') ? parts.T : [7, 7, 0, 1];
      expectNear(values, [gl.POINT_TOKEN, 6, 2, 0.5, ...colour, ...coordinates]);
      expect(gl.isEnabled(gl.NORMAL_ARRAY)).toBe(format.includes('N'));
    }
  },
};

for (const [command, array, size, state, expected] of [
  ['colorPointer', 'COLOR', [3], 'COLOR', [0.25, 0.5, 0.75, 1]],
  ['secondaryColorPointer', 'SECONDARY_COLOR', [3], 'SECONDARY_COLOR', [0.25, 0.5, 0.75, 1]],
  ['normalPointer', 'NORMAL', [], 'NORMAL', [0.25, 0.5, 0.75]],
  ['texCoordPointer', 'TEXTURE_COORD', [2], 'TEXTURE_COORDS', [0.25, 0.5, 0, 1]],
  ['fogCoordPointer', 'FOG_COORD', [], 'FOG_COORD', [0.25]],
  ['indexPointer', 'INDEX', [], 'INDEX', [0.25]],
]) {
  tests[`${command} feeds CURRENT_${state}`] = (gl) => {
    const values = Float32Array.of(0, 0, 0, 0, 0.25, 0.5, 0.75);
    gl[command](...size, gl.FLOAT, 16, values);
    gl.enableClientState(gl[`${array}_ARRAY`]);
    gl.arrayElement(1);
    expect(floats(gl, `CURRENT_${state}`)).toEqual(expected);
    expect(integers(gl, `${array}_ARRAY_STRIDE`)).toEqual([16]);
    expect(gl.getPointerv(gl[`${array}_ARRAY_POINTER`])).toBe(values);
  };
}

module.exports = tests;

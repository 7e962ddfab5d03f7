const { expectError } = require('../probes');

module.exports = {
  'a query counts the samples that pass the depth test'(gl) {
    const [query] = gl.genQueries(1);
    gl.enable(gl.DEPTH_TEST);
    gl.rectf(-1, -1, 0, 0);
    gl.beginQuery(gl.SAMPLES_PASSED, query);
    expect([...gl.getQueryiv(gl.SAMPLES_PASSED, gl.CURRENT_QUERY)]).toEqual([query]);
    gl.rectf(-1, -1, 1, 1);
    gl.endQuery(gl.SAMPLES_PASSED);
    gl.rectf(-1, -1, 1, 1);
    expect([...gl.getQueryObjectuiv(query, gl.QUERY_RESULT)]).toEqual([48]);
    expect([...gl.getQueryObjectiv(query, gl.QUERY_RESULT_AVAILABLE)]).toEqual([1]);
    expect(gl.isQuery(query)).toBe(true);
    gl.deleteQueries(1, [query]);
    expect(gl.isQuery(query)).toBe(false);
  },
  'pixel rectangles count, while clears, reads and accumulation do not'(_, open) {
    const gl = open({ accumBits: 16 });
    gl.beginQuery(gl.SAMPLES_PASSED, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.drawPixels(2, 3, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(24));
    gl.copyPixels(4, 4, 2, 2, gl.COLOR);
    gl.accum(gl.RETURN, 1);
    gl.readImage();
    gl.endQuery(gl.SAMPLES_PASSED);
    expect([...gl.getQueryObjectuiv(1, gl.QUERY_RESULT)]).toEqual([10]);
  },
  'an active query cannot be read or nested'(gl) {
    gl.beginQuery(gl.SAMPLES_PASSED, 1);
    gl.beginQuery(gl.SAMPLES_PASSED, 2);
    expectError(gl, 'INVALID_OPERATION');
    gl.getQueryObjectuiv(1, gl.QUERY_RESULT);
    expectError(gl, 'INVALID_OPERATION');
  },
};

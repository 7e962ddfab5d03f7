const { BACKENDS, open } = require('../support/contexts');
const { GREEN, RED, centre, clearTo, expectError } = require('./probes');

describe.each(BACKENDS.flatMap((a) => BACKENDS.map((b) => [a, b])))('%s beside %s', (a, b) => {
  test('pixels, objects and errors stay apart', () => {
    const [first, second] = [open({ backend: a }), open({ backend: b, width: 3 })];
    for (const [one, other] of [
      [RED, GREEN],
      [GREEN, RED],
    ]) {
      clearTo(first, one);
      clearTo(second, other);
      expect([centre(first), centre(second)]).toEqual([one, other]);
    }
    first.bindTexture(first.TEXTURE_2D, 7);
    first.lineWidth(-1);
    expect([second.isTexture(7), second.getError()]).toEqual([false, 0]);
    expectError(first, 'INVALID_VALUE');
  });

  test('primitives may interleave between begin and end', () => {
    const contexts = [open({ backend: a }), open({ backend: b })];
    const bystander = open({ backend: b });
    for (const [i, gl] of contexts.entries()) {
      // arrayElement reads its array at once, so each vertex really reaches its context.
      gl.vertexPointer(2, gl.FLOAT, 0, Float32Array.of(-1, -1, 3, -1, -1, 3));
      gl.enableClientState(gl.VERTEX_ARRAY);
      gl.color4ubv([RED, GREEN][i]);
      gl.begin(gl.TRIANGLES);
    }
    for (const vertex of [0, 1, 2]) {
      for (const gl of contexts) gl.arrayElement(vertex);
      expect(bystander.getError()).toBe(0);
    }
    for (const gl of contexts) gl.end();
    expect(contexts.map(centre)).toEqual([RED, GREEN]);
    expect(contexts.map((gl) => gl.getError())).toEqual([0, 0]);
  });

  test('making, resizing and destroying one leaves the other as it was', () => {
    const kept = open({ backend: a });
    clearTo(kept, RED);
    const passing = open({ backend: b });
    passing.resize(30, 30);
    expect(centre(kept)).toEqual(RED);
    passing.begin(passing.POINTS);
    passing.destroy();
    clearTo(kept, GREEN);
    expect(centre(kept)).toEqual(GREEN);
  });
});

const fc = require('fast-check');
const c = require('osmesa/c');
const { fillPolygon, tessellate, tessellateOutline } = require('osmesa/glu');
const { onSampledBackends } = require('../support/contexts');
const { FULL_TESTS } = require('../support/full-run');

// prettier-ignore
const square = (from, to) => [[from, from], [to, from], [to, to], [from, to]];
// prettier-ignore
const BOW_TIE = [[0, 0, 0, 10], [2, 2, 0, 30], [2, 0, 0, 50], [0, 2, 0, 70]];
const IS_INSIDE = {
  odd: (turns) => turns % 2 !== 0,
  nonzero: (turns) => turns !== 0,
  positive: (turns) => turns > 0,
  negative: (turns) => turns < 0,
  absGeqTwo: (turns) => Math.abs(turns) >= 2,
};

/** How often the contours go anticlockwise around a point. */
function windingNumber(contours, [x, y]) {
  let turns = 0;
  for (const contour of contours) {
    contour.forEach(([x0, y0], i) => {
      const [x1, y1] = contour[(i + 1) % contour.length];
      if (y0 <= y === y1 <= y) return;
      if (x0 + ((y - y0) / (y1 - y0)) * (x1 - x0) > x) turns += Math.sign(y1 - y0);
    });
  }
  return turns;
}

const inThrees = (vertices) =>
  vertices.flatMap((_, i) => (i % 3 ? [] : [vertices.slice(i, i + 3)]));

test('triangles and outlines go once around just the points that the winding rule takes', () => {
  const contours = fc.array(fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 8 }), {
    maxLength: 3,
  });
  // No edge between points of the grid passes through these.
  const probes = Array.from({ length: 144 }, (_, i) => [
    (i % 12) / 2 + Math.SQRT2 / 10,
    Math.floor(i / 12) / 2 + Math.PI / 10,
  ]);
  const property = fc.property(
    contours,
    fc.constantFrom(...Object.keys(IS_INSIDE)),
    (given, winding) => {
      const expected = probes.map((at) => Number(IS_INSIDE[winding](windingNumber(given, at))));
      for (const loops of [
        inThrees(tessellate(given, { winding })),
        tessellateOutline(given, { winding }),
      ]) {
        expect(probes.map((at) => windingNumber(loops, at)).join('')).toBe(expected.join(''));
      }
    },
  );
  fc.assert(property, { seed: 11, numRuns: FULL_TESTS ? 5000 : 100 });
});

test('a crossing gets a blend of the numbers after its position', () => {
  expect(tessellate([BOW_TIE])).toContainEqual([1, 1, 0, 40]);
});

test('a polygon may lie in any plane, and faces the normal', () => {
  const upright = square(0, 1).map(([y, z]) => [5, y, z]);
  const areaFromPlusX = (options) =>
    windingNumber(inThrees(tessellate([upright], options).map(([, y, z]) => [y, z])), [0.3, 0.4]);
  expect([areaFromPlusX(), areaFromPlusX({ normal: [-1, 0, 0] })]).toEqual([1, -1]);
});

test.each([
  [square(0, 1), {}, /contours\[0\]\[0\] must be a vertex/],
  [[[[0, NaN]]], {}, /must be finite/],
  [[[[0, 1e200]]], {}, /within ±1e\+150/],
  [
    [
      [
        [0, 0],
        [0, 0, 0],
      ],
    ],
    {},
    /2 like the first/,
  ],
  [[square(0, 1)], { winding: 'even' }, /winding must be one of/],
])('bad input is refused: %#', (contours, options, message) => {
  expect(() => tessellate(contours, options)).toThrow(message);
});

test('a polygon that would take too long is refused', () => {
  const comb = Array.from({ length: 12_000 }, (_, i) => [i % 2, i]);
  expect(() => tessellate([comb])).toThrow(expect.objectContaining({ code: 'ERR_OSMESA_LIMIT' }));
});

onSampledBackends('a square with a hole', (open) => {
  const RING = [square(-0.75, 0.75), square(-0.25, 0.25)];
  const painted = (gl) => gl.readImage({ format: 'grey' }).data.filter(Boolean).length;

  test('is filled by fillPolygon, and as lines has no inner edges', () => {
    const [filled, lines] = [open(), open({ width: 28, height: 28 })];
    fillPolygon(filled, RING);
    expect(painted(filled)).toBe(36 - 4);
    lines.polygonMode(lines.FRONT_AND_BACK, lines.LINE);
    fillPolygon(lines, RING);
    const isOnBoundary = (at) => [3, 10, 17, 24].includes(at);
    const lit = [...lines.readImage({ format: 'grey' }).data].flatMap((value, i) =>
      value ? i : [],
    );
    expect(lit.length).toBeGreaterThan(100);
    expect(lit.filter((i) => !isOnBoundary(i % 28) && !isOnBoundary(Math.floor(i / 28)))).toEqual(
      [],
    );
  });

  test("is filled by C's callbacks", () => {
    const gl = open();
    c.makeCurrent(gl);
    const callbacks = { BEGIN: c.glBegin, VERTEX: c.glVertex2dv, END: c.glEnd };
    tessellateInC(RING, callbacks);
    expect([painted(gl), gl.getError()]).toEqual([32, 0]);
  });
});

function tessellateInC(contours, callbacks, properties = {}) {
  const tess = c.gluNewTess();
  for (const [name, callback] of Object.entries(callbacks))
    c.gluTessCallback(tess, c[`GLU_TESS_${name}`], callback);
  for (const [name, value] of Object.entries(properties))
    c.gluTessProperty(tess, c[`GLU_TESS_${name}`], value);
  c.gluTessBeginPolygon(tess, 'polygon');
  for (const contour of contours) {
    c.gluTessBeginContour(tess);
    for (const vertex of contour) c.gluTessVertex(tess, [vertex[0], vertex[1], 0], vertex);
    c.gluTessEndContour(tess);
  }
  c.gluTessEndPolygon(tess);
  c.gluDeleteTess(tess);
  return tess;
}

describe("C's tessellator", () => {
  test('passes on what combine stores, and the data of the polygon', () => {
    const VERTEX_DATA = jest.fn();
    const COMBINE = (coords, _, __, outData) => void (outData[0] = `at ${coords}`);
    tessellateInC([BOW_TIE], { VERTEX_DATA, COMBINE });
    expect(VERTEX_DATA.mock.calls).toHaveLength(6);
    expect(VERTEX_DATA).toHaveBeenCalledWith('at 1,1,0', 'polygon');
  });

  test('reports a crossing with no combine callback, and gives no triangles', () => {
    const [ERROR, VERTEX] = [jest.fn(), jest.fn()];
    tessellateInC([BOW_TIE], { ERROR, VERTEX });
    expect([ERROR.mock.calls, VERTEX.mock.calls]).toEqual([[[100156]], []]);
    expect(() => tessellateInC([BOW_TIE], { VERTEX })).toThrow(/GLU_TESS_COMBINE/);
  });

  test('gives a loop for each boundary under the winding rule', () => {
    const BEGIN = jest.fn();
    const properties = { BOUNDARY_ONLY: c.GL_TRUE, WINDING_RULE: c.GLU_TESS_WINDING_NONZERO };
    tessellateInC([square(0, 3), square(1, 2)], { BEGIN }, properties);
    expect(BEGIN.mock.calls).toEqual([[c.GL_LINE_LOOP]]);
  });

  test('refuses calls out of order, and a deleted or foreign object', () => {
    expect(() => c.gluTessVertex(c.gluNewTess(), [0, 0, 0], null)).toThrow(/inside a contour/);
    expect(() => c.gluTessBeginPolygon(tessellateInC([], {}))).toThrow(/has been deleted/);
    expect(() => c.gluTessBeginPolygon(c.gluNewQuadric())).toThrow(/a result of gluNewTess/);
  });
});

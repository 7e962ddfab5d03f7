const c = require('osmesa/c');
const glut = require('osmesa/glut');

const { PI, sqrt } = Math;
const minus = (a, b) => a.map((value, i) => value - b[i]);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const cross = ([a, b, d], [e, f, g]) => [b * g - d * f, d * e - a * g, a * f - b * e];

/** The geometry that a function sends, which feedback would give without its normals. */
function geometryOf(draw) {
  const primitives = [];
  let normal;
  const gl = {
    ...{ POLYGON: 'polygon', QUADS: 'quads', LINE_LOOP: 'loop', LINE_STRIP: 'strip' },
    ...{ getError() {}, end() {}, texCoord2f() {} },
    begin: (mode) => primitives.push({ mode, corners: [] }),
    normal3f: (...values) => (normal = values),
    vertex3f: (...at) => primitives.at(-1).corners.push({ at, normal }),
  };
  draw(gl);
  const faces = primitives.flatMap(({ mode, corners }) =>
    mode === 'quads'
      ? corners.flatMap((_, i) => (i % 4 ? [] : [corners.slice(i, i + 4)]))
      : [corners],
  );
  const triangles = faces.flatMap(([first, ...rest]) =>
    rest.slice(1).map((corner, i) => [first, rest[i], corner]),
  );
  return { primitives, triangles, corners: primitives.flatMap(({ corners }) => corners) };
}

/** Positive if the faces are anticlockwise from outside. */
const volumeOf = ({ triangles }) =>
  triangles.reduce((sum, [a, b, d]) => sum + dot(a.at, cross(b.at, d.at)) / 6, 0);
const boundsOf = ({ corners }) =>
  [0, 1, 2].flatMap((axis) => {
    const values = corners.map(({ at }) => at[axis]).sort((a, b) => a - b);
    return [values[0], values.at(-1)].map((value) => Math.round(100 * value) / 100 + 0);
  });

// The radii and the bounds are those of GLUT's manual, and of freeglut.
test.each([
  ['Sphere', [2, 64, 32], (4 / 3) * PI * 8, [-2, 2, -2, 2, -2, 2]],
  ['Cone', [1, 3, 64, 2], PI, [-1, 1, -1, 1, 0, 3]],
  ['Cylinder', [1, 3, 64, 2], 3 * PI, [-1, 1, -1, 1, 0, 3]],
  ['Torus', [0.5, 2, 40, 64], PI ** 2, [-2.5, 2.5, -2.5, 2.5, -0.5, 0.5]],
  ['Cube', [3], 27, [-1.5, 1.5, -1.5, 1.5, -1.5, 1.5]],
  ['Tetrahedron', [], 8 / (9 * sqrt(3)), [-0.33, 1, -0.47, 0.94, -0.82, 0.82]],
  ['Octahedron', [], 4 / 3, [-1, 1, -1, 1, -1, 1]],
  ['Dodecahedron', [], 10 + 2 * sqrt(5), [-1.62, 1.62, -1.62, 1.62, -1.62, 1.62]],
  ['Icosahedron', [], 2.53615, [-1, 1, -0.89, 0.89, -0.85, 0.85]],
  ['RhombicDodecahedron', [], 2, [-0.71, 0.71, -0.71, 0.71, -1, 1]],
])('a %s has its volume and place, and normals that point out', (name, values, volume, bounds) => {
  const solid = geometryOf((gl) => glut[`solid${name}`](gl, ...values));
  expect(Math.abs(volumeOf(solid) / volume - 1)).toBeLessThan(values.length > 1 ? 0.01 : 1e-5);
  expect(boundsOf(solid)).toEqual(bounds);
  const stray = solid.triangles.filter(([a, b, d]) => {
    const facing = cross(minus(b.at, a.at), minus(d.at, a.at));
    return (
      Math.abs(dot(a.normal, a.normal) - 1) > 1e-9 ||
      dot(facing, a.normal) < 0.99 * Math.hypot(...facing) - 1e-12
    );
  });
  expect(stray).toEqual([]);

  const wire = geometryOf((gl) => (c.makeCurrent(gl), c[`glutWire${name}`](...values)));
  expect(boundsOf(wire)).toEqual(bounds);
  expect(wire.primitives.filter(({ mode }) => mode !== 'loop' && mode !== 'strip')).toEqual([]);
});

test("the teapot has Newell's measurements, and in C the clockwise faces of GLUT's", () => {
  const teapot = geometryOf((gl) => glut.solidTeapot(gl, 4));
  const [handle, spout, ...rest] = boundsOf(teapot);
  expect([handle, Math.round(10 * spout), ...rest]).toEqual([-6, 69, -3.15, 3.15, -4, 4]);
  const top = teapot.corners.find(({ at }) => at[1] > 3.149);
  expect([top.normal[1], volumeOf(teapot)].map(Math.sign)).toEqual([1, 1]);
  const inC = geometryOf((gl) => (c.makeCurrent(gl), c.glutSolidTeapot(4)));
  expect(volumeOf(inC)).toBeCloseTo(-volumeOf(teapot), 0);
});

test.each([
  [(gl) => glut.solidSphere(gl, 1, 1e9, 2), /solidSphere: slices must be/],
  [(gl) => glut.wireTorus(gl, 1, NaN, 3, 3), /wireTorus: outerRadius must be finite/],
  [() => glut.solidTeapot(1), /gl must be a context/],
])('bad input is refused: %#', (draw, message) => expect(() => geometryOf(draw)).toThrow(message));

import type { Context } from '..';
import { expectContext, expectFinite } from '../arguments/expect';
import { cross, dot, normalize, subtract, type Vector } from '../glu/linear-algebra';
import type { Style } from './round-solids';

interface Face {
  normal: Vector;
  /** Anticlockwise, seen from outside. */
  corners: Vector[];
}

const GOLDEN = (1 + Math.sqrt(5)) / 2;
const ROUNDING = 1e-9;

/** The point with every choice of signs. */
function mirrored(point: Vector): Vector[] {
  return point.reduce<Vector[]>(
    (starts, value) =>
      starts.flatMap((start) => (value ? [value, -value] : [0]).map((last) => [...start, last])),
    [[]],
  );
}

const cycled = ([x, y, z]: Vector): Vector[] => [
  [x, y, z],
  [y, z, x],
  [z, x, y],
];

/** Points of the unit sphere, evenly spaced around the x axis. The first lies towards +y. */
function aroundX(x: number, count: number): Vector[] {
  const radius = Math.sqrt(1 - x * x);
  const angles = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
  return angles.map((angle) => [x, radius * Math.cos(angle), radius * Math.sin(angle)]);
}

const opposite = (point: Vector): Vector => point.map((value) => -value);

/** The sizes and positions are GLUT's. */
const VERTICES = {
  Cube: mirrored([0.5, 0.5, 0.5]),
  Tetrahedron: [[1, 0, 0], ...aroundX(-1 / 3, 3)],
  Octahedron: cycled([1, 0, 0]).flatMap(mirrored),
  Dodecahedron: [[1, 1, 1], ...cycled([0, GOLDEN, 1 / GOLDEN])].flatMap(mirrored),
  Icosahedron: [[1, 0, 0], ...aroundX(Math.sqrt(1 / 5), 5)].flatMap((at) => [at, opposite(at)]),
  RhombicDodecahedron: [
    [0, 0, 1],
    [Math.SQRT1_2, 0, 0.5],
    [0, Math.SQRT1_2, 0.5],
    [Math.SQRT1_2, Math.SQRT1_2, 0],
  ].flatMap(mirrored),
};

type Name = keyof typeof VERTICES;

/** The face that has `a`, `b` and `c` as its first corners, if there is one. */
function faceFrom(vertices: Vector[], a: Vector, b: Vector, c: Vector): Face[] {
  const edge = subtract(b, a);
  const normal = normalize(cross(edge, subtract(c, a)));
  if (!normal) return [];
  const heightOf = (vertex: Vector): number => dot(subtract(vertex, a), normal);
  if (vertices.some((vertex) => heightOf(vertex) > ROUNDING)) return [];
  const angleOf = (vertex: Vector): number => {
    const ray = subtract(vertex, a);
    return Math.atan2(dot(cross(edge, ray), normal), dot(edge, ray));
  };
  const others = vertices.filter((vertex) => vertex !== a && heightOf(vertex) > -ROUNDING);
  others.sort((one, other) => angleOf(one) - angleOf(other));
  const startsHere = others.every((vertex) => vertices.indexOf(vertex) > vertices.indexOf(a));
  return startsHere && others[0] === b && others[1] === c
    ? [{ normal, corners: [a, ...others] }]
    : [];
}

function convexHull(vertices: Vector[]): Face[] {
  return vertices.flatMap((a, at) => {
    const later = vertices.slice(at + 1);
    return later.flatMap((b) => later.flatMap((c) => faceFrom(vertices, a, b, c)));
  });
}

const faces: Partial<Record<Name, Face[]>> = {};

function draw(gl: Context, style: Style, name: Name, size: number): void {
  for (const { normal, corners } of (faces[name] ??= convexHull(VERTICES[name]))) {
    gl.begin(style === 'solid' ? gl.POLYGON : gl.LINE_LOOP);
    gl.normal3f(normal[0], normal[1], normal[2]);
    for (const [x, y, z] of corners) gl.vertex3f(size * x, size * y, size * z);
    gl.end();
  }
}

export const cube =
  (style: Style) =>
  (gl: Context, size: number): void => {
    expectContext(`${style}Cube`, gl);
    draw(gl, style, 'Cube', expectFinite(`${style}Cube`, 'size', size));
  };

export const polyhedron =
  (style: Style, name: Name) =>
  (gl: Context): void => {
    expectContext(style + name, gl);
    draw(gl, style, name, 1);
  };

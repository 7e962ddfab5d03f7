import { cube, polyhedron } from './polyhedra';
import { cone, cylinder, sphere, torus } from './round-solids';
import { teapot } from './teapot';

/** Draws a sphere around the origin, with its poles on the z axis. */
export const solidSphere = sphere('solid');
/** Draws the edges of {@link solidSphere}. */
export const wireSphere = sphere('wire');

/** Draws a cone along +z, with its base at z = 0. */
export const solidCone = cone('solid');
/** Draws the edges of {@link solidCone}. */
export const wireCone = cone('wire');

/** Draws a closed cylinder along +z, with its base at z = 0. */
export const solidCylinder = cylinder('solid');
/** Draws the edges of {@link solidCylinder}. */
export const wireCylinder = cylinder('wire');

/** Draws a ring around the z axis. `innerRadius` is that of the tube. */
export const solidTorus = torus('solid');
/** Draws the edges of {@link solidTorus}. */
export const wireTorus = torus('wire');

/** Draws a cube around the origin, whose edges have the length `size`. */
export const solidCube = cube('solid');
/** Draws the edges of {@link solidCube}. */
export const wireCube = cube('wire');

/** Draws a tetrahedron of radius 1. */
export const solidTetrahedron = polyhedron('solid', 'Tetrahedron');
/** Draws the edges of {@link solidTetrahedron}. */
export const wireTetrahedron = polyhedron('wire', 'Tetrahedron');

/** Draws an octahedron of radius 1. */
export const solidOctahedron = polyhedron('solid', 'Octahedron');
/** Draws the edges of {@link solidOctahedron}. */
export const wireOctahedron = polyhedron('wire', 'Octahedron');

/** Draws a dodecahedron of radius √3. */
export const solidDodecahedron = polyhedron('solid', 'Dodecahedron');
/** Draws the edges of {@link solidDodecahedron}. */
export const wireDodecahedron = polyhedron('wire', 'Dodecahedron');

/** Draws an icosahedron of radius 1. */
export const solidIcosahedron = polyhedron('solid', 'Icosahedron');
/** Draws the edges of {@link solidIcosahedron}. */
export const wireIcosahedron = polyhedron('wire', 'Icosahedron');

/** Draws a rhombic dodecahedron of radius 1. */
export const solidRhombicDodecahedron = polyhedron('solid', 'RhombicDodecahedron');
/** Draws the edges of {@link solidRhombicDodecahedron}. */
export const wireRhombicDodecahedron = polyhedron('wire', 'RhombicDodecahedron');

/** Draws the Utah teapot with y up and the spout towards +x. `size` is the radius of its body. */
export const solidTeapot = teapot('solid');
/** Draws the edges of {@link solidTeapot}. */
export const wireTeapot = teapot('wire');

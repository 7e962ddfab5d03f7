import * as glut from '../glut';
import { teapot } from '../glut/teapot';
import { onCurrent } from './current';

export const glutSolidSphere = onCurrent(glut.solidSphere);
export const glutWireSphere = onCurrent(glut.wireSphere);
export const glutSolidCone = onCurrent(glut.solidCone);
export const glutWireCone = onCurrent(glut.wireCone);
export const glutSolidCylinder = onCurrent(glut.solidCylinder);
export const glutWireCylinder = onCurrent(glut.wireCylinder);
export const glutSolidTorus = onCurrent(glut.solidTorus);
export const glutWireTorus = onCurrent(glut.wireTorus);
export const glutSolidCube = onCurrent(glut.solidCube);
export const glutWireCube = onCurrent(glut.wireCube);
export const glutSolidTetrahedron = onCurrent(glut.solidTetrahedron);
export const glutWireTetrahedron = onCurrent(glut.wireTetrahedron);
export const glutSolidOctahedron = onCurrent(glut.solidOctahedron);
export const glutWireOctahedron = onCurrent(glut.wireOctahedron);
export const glutSolidDodecahedron = onCurrent(glut.solidDodecahedron);
export const glutWireDodecahedron = onCurrent(glut.wireDodecahedron);
export const glutSolidIcosahedron = onCurrent(glut.solidIcosahedron);
export const glutWireIcosahedron = onCurrent(glut.wireIcosahedron);
export const glutSolidRhombicDodecahedron = onCurrent(glut.solidRhombicDodecahedron);
export const glutWireRhombicDodecahedron = onCurrent(glut.wireRhombicDodecahedron);
/** As in GLUT, its outside is clockwise, unlike that of the other solids. */
export const glutSolidTeapot = onCurrent(teapot('solid', 'clockwise'));
export const glutWireTeapot = onCurrent(glut.wireTeapot);

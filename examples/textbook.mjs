// A lighting sample in the style of the textbooks. Each gl, glu and glut call is as it is in C.
// prettier-ignore
import {
  GL_COLOR_BUFFER_BIT, GL_COLOR_MATERIAL, GL_DEPTH_BUFFER_BIT, GL_DEPTH_TEST, GL_LIGHT0, GL_LIGHTING,
  GL_MODELVIEW, GL_PROJECTION, GLUT_DEPTH, GLUT_MULTISAMPLE, GLUT_RGB, glClear, glColor3f, glEnable,
  glMatrixMode, glTranslatef, gluLookAt, gluPerspective, glutCreateWindow, glutDisplayFunc,
  glutInitDisplayMode, glutInitWindowSize, glutMainLoop, glutReshapeFunc, glutSolidCone,
  glutSolidTorus, glutWireSphere,
} from 'osmesa/c';
import { saveImage } from 'osmesa/image';

function reshape(width, height) {
  glMatrixMode(GL_PROJECTION);
  gluPerspective(30, width / height, 1, 30);
  glMatrixMode(GL_MODELVIEW);
  gluLookAt(0, -9.5, 6, 0, 0, 0.4, 0, 0, 1);
}

function display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  glColor3f(0.9, 0.5, 0.2);
  glutSolidTorus(0.35, 1.5, 24, 48);
  glColor3f(0.3, 0.6, 0.9);
  glutSolidCone(0.8, 2, 32, 4);
  glTranslatef(2.2, 1.5, 1.4);
  glColor3f(1, 1, 1);
  glutWireSphere(0.8, 16, 10);
}

glutInitDisplayMode(GLUT_RGB | GLUT_DEPTH | GLUT_MULTISAMPLE);
glutInitWindowSize(480, 360);
const window = glutCreateWindow('solids');
for (const feature of [GL_DEPTH_TEST, GL_LIGHTING, GL_LIGHT0, GL_COLOR_MATERIAL]) glEnable(feature);
glutReshapeFunc(reshape);
glutDisplayFunc(display);
glutMainLoop();
await saveImage(window.readImage({ format: 'rgb' }), process.argv[2] ?? 'solids.png');

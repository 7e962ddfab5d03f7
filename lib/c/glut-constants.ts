export const GLUT_RGB = 0x00;
export const GLUT_RGBA = 0x00;
export const GLUT_INDEX = 0x01;
export const GLUT_SINGLE = 0x00;
export const GLUT_DOUBLE = 0x02;
export const GLUT_ACCUM = 0x04;
export const GLUT_ALPHA = 0x08;
export const GLUT_DEPTH = 0x10;
export const GLUT_STENCIL = 0x20;
export const GLUT_MULTISAMPLE = 0x80;

export const GLUT_WINDOW_WIDTH = 102;
export const GLUT_WINDOW_HEIGHT = 103;
export const GLUT_ELAPSED_TIME = 700;

export const GLUT_LEFT_BUTTON = 0;
export const GLUT_MIDDLE_BUTTON = 1;
export const GLUT_RIGHT_BUTTON = 2;
export const GLUT_DOWN = 0;
export const GLUT_UP = 1;
export const GLUT_KEY_LEFT = 100;
export const GLUT_KEY_UP = 101;
export const GLUT_KEY_RIGHT = 102;
export const GLUT_KEY_DOWN = 103;

import { createContext } from 'osmesa';
import { fglCopyPixels, fglReadPixels, glCopyPixels, glReadPixels, makeCurrent } from 'osmesa/c';
import { GL_COLOR, GL_FLOAT, GL_RGB, GL_RGBA, GL_UNSIGNED_BYTE } from 'osmesa/c';

makeCurrent(createContext({ width: 1, height: 1 }));
glCopyPixels(0, 0, 1, 1, GL_COLOR);
fglCopyPixels(0, 0, 1, 1, GL_COLOR);
fglReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, new Uint8Array(4));
export const floats: Float32Array = glReadPixels(0, 0, 1, 1, GL_RGB, GL_FLOAT);

// @ts-expect-error a format is not a kind of copy
glCopyPixels(0, 0, 1, 1, GL_RGBA);
// @ts-expect-error a format is not a kind of copy
fglCopyPixels(0, 0, 1, 1, GL_RGBA);

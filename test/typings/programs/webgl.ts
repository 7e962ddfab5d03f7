import { createCanvas, createGL } from 'osmesa/webgl';

export const canvas: OffscreenCanvas = createCanvas(1, 1);
export const second: WebGL2RenderingContext | null = createCanvas(1, 1).getContext('webgl2');
export const first: WebGLRenderingContext = createGL(1, 1);

const gl = createGL(1, 1, { createWebGL2Context: true });
gl.getExtension('WEBGL_lose_context')?.loseContext();
// @ts-expect-error WebGL 1 has no such method
createGL(1, 1).createVertexArray();

import { createContext, type ContextOptions, type Scene } from 'osmesa';

const options: ContextOptions = { width: 4, height: 4, backend: 'egl', colorMode: 'index' };
using gl = createContext(options);
const scene: Scene<{ red: number }> = (target, { red }) => target.clearColor(red, 0, 0, 1);
await scene(gl, { red: 1 });

export const bytes: Uint8Array = gl.readImage().data;
export const depths: Float32Array = gl.readImage({ format: 'depth' }).data;
export const backend: 'osmesa' | 'egl' = gl.info.backend;

// @ts-expect-error the size is required
createContext({ width: 4 });
// @ts-expect-error there is no such backend
createContext({ width: 4, height: 4, backend: 'glx' });
// @ts-expect-error there is no such format
gl.readImage({ format: 'cmyk' });
// @ts-expect-error only resize changes the size
gl.width = 8;

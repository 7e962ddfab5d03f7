import type { Context } from 'osmesa';

declare const gl: Context;
declare const unknownAtCompileTime: number;

gl.copyPixels(0, 0, 1, 1, gl.COLOR);
gl.copyPixels(0, 0, 1, 1, Math.random() < 0.5 ? gl.DEPTH : gl.STENCIL);
// @ts-expect-error a format is not a kind of copy
gl.copyPixels(0, 0, 1, 1, gl.RGBA);
// @ts-expect-error format and type are swapped
gl.readPixels(0, 0, 1, 1, gl.UNSIGNED_BYTE, gl.RGBA);
// @ts-expect-error a capability is not a primitive
gl.begin(gl.LIGHTING);
// @ts-expect-error a primitive is not a capability
gl.enable(gl.TRIANGLES);
// @ts-expect-error a bit is not a matrix mode
gl.matrixMode(gl.COLOR_BUFFER_BIT);
// @ts-expect-error a name is not an enum
gl.enable('BLEND');

gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
gl.pushAttrib(gl.ALL_ATTRIB_BITS & ~gl.FOG_BIT);
gl.enable(gl.LIGHT0 + 3);
gl.activeTexture(gl.TEXTURE0 + 1);
gl.matrixMode(gl.getIntegerv(gl.MATRIX_MODE)[0]);
gl.copyPixels(0, 0, 1, 1, unknownAtCompileTime);
for (const capability of [gl.BLEND, gl.FOG]) gl.disable(capability);
if (gl.getError() === gl.INVALID_ENUM) gl.flush();

gl.texImage2D(gl.TEXTURE_2D, 0, 3, 1, 1, 0, gl.RGB, gl.UNSIGNED_BYTE, null);
gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 1, 1, 0, gl.BGRA, gl.UNSIGNED_INT_8_8_8_8_REV, null);
gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
gl.blendFunc(gl.ONE, gl.ZERO);
gl.enable(gl.CONVOLUTION_2D);
gl.matrixMode(gl.COLOR);
gl.depthMask(false);
gl.depthMask(gl.TRUE);
// @ts-expect-error a later version's constant
gl.enable(gl.RASTERIZER_DISCARD);
// @ts-expect-error constants cannot be changed
gl.RGBA = 0x1908;

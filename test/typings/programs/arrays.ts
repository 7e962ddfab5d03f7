import type { Context } from 'osmesa';

declare const gl: Context;

/** Accepts only a value that is a `Type`, and not `any`. */
declare function is<Type>(): <Given extends Type>(
  value: 0 extends 1 & Given ? never : Given,
) => void;

is<Uint8Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE));
is<Int8Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.BYTE));
is<Uint16Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_SHORT));
is<Int16Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.SHORT));
is<Uint32Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_INT));
is<Int32Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.INT));
is<Float32Array>()(gl.readPixels(0, 0, 1, 1, gl.RGB, gl.FLOAT));
is<Uint8Array>()(gl.readPixels(0, 0, 1, 1, gl.STENCIL_INDEX, gl.BITMAP));
is<Uint16Array>()(gl.readPixels(0, 0, 1, 1, gl.RGB, gl.UNSIGNED_SHORT_5_6_5));
is<Uint32Array>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_INT_10_10_10_2));
is<Buffer>()(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.FLOAT, Buffer.alloc(16)));
is<DataView>()(gl.readPixels(0, 0, 1, 1, gl.RED, gl.BYTE, new DataView(new ArrayBuffer(1))));
is<Float32Array>()(gl.getTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.FLOAT));
// @ts-expect-error floats do not come as bytes
is<Uint8Array>()(gl.readPixels(0, 0, 1, 1, gl.RGB, gl.FLOAT));

is<Int32Array>()(gl.getIntegerv(gl.VIEWPORT));
is<Float64Array>()(gl.getDoublev(gl.MODELVIEW_MATRIX));
is<Uint32Array>()(gl.genTextures(2));
is<boolean>()(gl.isEnabled(gl.FOG));
is<string | null>()(gl.getString(gl.VERSION));
is<ArrayBuffer | null>()(gl.mapBuffer(gl.ARRAY_BUFFER, gl.READ_ONLY));

gl.color3fv([1, 0, 0]);
gl.color3fv([1, 0, 0] as const);
gl.color3fv(new Float32Array(3));
gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(6));
gl.vertexPointer(2, gl.FLOAT, 0, 8);
gl.drawElements(gl.POINTS, 1, gl.UNSIGNED_BYTE, [0]);
gl.multiDrawElements(gl.POINTS, [1], gl.UNSIGNED_BYTE, [new Uint8Array(1)], 1);
gl.bufferData(gl.ARRAY_BUFFER, 8, null, gl.STATIC_DRAW);
// @ts-expect-error doubles are not floats
gl.color3fv(new Float64Array(3));
// @ts-expect-error a plain array cannot be filled
gl.getFloatv(gl.FOG_COLOR, [0, 0, 0, 0]);
// @ts-expect-error a plain array cannot be retained
gl.vertexPointer(2, gl.FLOAT, 0, [0, 0]);
// @ts-expect-error an input cannot be left out
gl.drawPixels(1, 1, gl.RGBA, gl.FLOAT);
// @ts-expect-error one argument is missing
gl.vertex3f(0, 0);

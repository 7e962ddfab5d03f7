/** One-line faults outside the pixel path, each with the areas that reach it and a call that shows it. */
// prettier-ignore
module.exports = [
  ['bindTexture does nothing', ['textures'], /bindTexture/, () => ({ bindTexture() {} })],
  ['LINEAR filters as NEAREST', ['textures'], /LINEAR/, (gl) => ({ texParameteri: (t, n, v) => gl.texParameteri(t, n, v === gl.LINEAR ? gl.NEAREST : v) })],
  ['drawArrays ignores first', ['arrays'], /drawArrays/, (gl) => ({ drawArrays: (mode, first, count) => gl.drawArrays(mode, 0, count) })],
  ['vertex4f ignores w', ['primitives'], /vertex4f\(/, (gl) => ({ vertex4f: (x, y, z) => gl.vertex3f(x, y, z) })],
  ['rasterPos4f ignores w', ['transforms'], /rasterPos4f\(/, (gl) => ({ rasterPos4f: (x, y, z) => gl.rasterPos3f(x, y, z) })],
  ['LIGHT1 stays off', ['lighting'], /LIGHT1/, (gl) => ({ enable: (name) => name === gl.LIGHT1 || gl.enable(name) })],
  ['LINE_LOOP is not closed', ['primitives'], /LINE_LOOP/, (gl) => ({ begin: (mode) => gl.begin(mode === gl.LINE_LOOP ? gl.LINE_STRIP : mode) })],
  ['accum ignores its value', ['accumulation'], /accum\(/, (gl) => ({ accum: (operation) => gl.accum(operation, 1) })],
  ['loadName pushes', ['selection', 'primitives'], /loadName/, (gl) => ({ loadName: (name) => gl.pushName(name) })],
  ['feedback gives the wrong marker', ['feedback', 'primitives'], /passThrough/, (gl) => ({ passThrough: (token) => gl.passThrough(token + 1) })],
  ['blits do not flip', ['framebuffers', 'pixels'], /blitFramebuffer/, (gl) => ({ blitFramebuffer: (x0, y0, x1, y1, ...rest) => gl.blitFramebuffer(x0, Math.min(y0, y1), x1, Math.max(y0, y1), ...rest) })],
  ['a read into a buffer ignores its offset', ['extensions', 'pixels'], /readPixels/, (gl) => ({ readPixels: (...all) => gl.readPixels(...all.slice(0, 6), typeof all[6] === 'number' ? 0 : all[6]) })],
  ['a fifth of the samples is not counted', ['occlusion', 'primitives'], /getQueryObjectuiv/, (gl) => ({ getQueryObjectuiv: (id, name, out) => void (gl.getQueryObjectuiv(id, name, out)[0] *= 0.8) })],
];

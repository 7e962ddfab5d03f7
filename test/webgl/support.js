const { createCanvas } = require('osmesa/webgl');
const { BACKENDS } = require('../support/contexts');

const live = [];
afterEach(() => live.splice(0).forEach((canvas) => canvas.destroy()));

/** Only EGL has OpenGL ES. */
const withWebgl = BACKENDS.includes('egl') ? describe : describe.skip;

function openWebgl(kind = 'webgl2', attributes = {}, size = [4, 4]) {
  live.push(createCanvas(...size));
  return live.at(-1).getContext(kind, attributes);
}

function pixelsOf(gl, width = 1, height = 1) {
  const pixels = new Uint8Array(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return [...pixels];
}

/** Binds a new texture, and a framebuffer that will show its first level. */
function attachTexture(gl) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
}

module.exports = { attachTexture, openWebgl, pixelsOf, withWebgl };

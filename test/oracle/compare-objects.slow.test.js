// Programs that draw to framebuffer objects and read into buffers.
const { compare } = require('osmesa/oracle');
const { changed } = require('./candidates');

const SIDE = 24;
const run = (scene, change) =>
  compare(scene, { candidate: changed(change), context: { width: 8, height: 8 } });

function bindNew(gl, format = gl.RGBA8, samples = 0) {
  const [[framebuffer], [renderbuffer]] = [gl.genFramebuffers(1), gl.genRenderbuffers(1)];
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.bindRenderbuffer(gl.RENDERBUFFER, renderbuffer);
  gl.renderbufferStorageMultisample(gl.RENDERBUFFER, samples, format, SIDE, SIDE);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, renderbuffer);
  gl.viewport(0, 0, SIDE, SIDE);
  return framebuffer;
}

/** It lies beyond the size of the window. */
function triangle(gl) {
  gl.color3f(0.3, 0.55, 0.9);
  gl.begin(gl.TRIANGLES);
  for (const corner of [
    [0, 0],
    [0.9, 0.1],
    [0.5, 0.9],
  ])
    gl.vertex2fv(corner);
  gl.end();
}

const offscreen = (format) => (gl) => {
  bindNew(gl, gl[format]);
  triangle(gl);
  gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
};
function resolved(gl) {
  const plain = bindNew(gl);
  bindNew(gl, gl.RGBA8, 4);
  gl.clear(gl.COLOR_BUFFER_BIT);
  triangle(gl);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, plain);
  gl.blitFramebuffer(0, 0, SIDE, SIDE, 0, 0, SIDE, SIDE, gl.COLOR_BUFFER_BIT, gl.NEAREST);
}
function packed(gl) {
  gl.clearColor(0.2, 0.4, 0.6, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 1);
  gl.bufferData(gl.PIXEL_PACK_BUFFER, 128, null, gl.STREAM_READ);
  gl.readPixels(0, 0, 2, 2, gl.RGB, gl.FLOAT, 16);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 16, 48, new Uint8Array(48));
  triangle(gl);
}

function shown(format, show) {
  return (gl) => {
    bindNew(gl, gl[format]);
    gl.clearColor(0.1, 0.5, 0.9, 0.5);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, 0);
    show(gl);
  };
}
const blit = (gl) => gl.blitFramebuffer(0, 0, 8, 8, 0, 0, 8, 8, gl.COLOR_BUFFER_BIT, gl.NEAREST);
const copy = (gl) => gl.copyPixels(0, 0, 8, 8, gl.COLOR);
function revisited(gl) {
  const framebuffer = bindNew(gl);
  triangle(gl);
  gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.rectf(-1, -1, 0, 0);
}
function listed(gl) {
  gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_MAX_ANISOTROPY, 1);
  gl.newList(1, gl.COMPILE);
  triangle(gl);
  gl.endList();
  gl.callList(1);
}

const finer = (gl) => ({
  renderbufferStorageMultisample: (target, samples, _, ...size) =>
    gl.renderbufferStorageMultisample(target, samples, gl.RGBA8, ...size),
});
const forgetful = (gl) => ({
  bindFramebuffer(target, name) {
    const exists = gl.isFramebuffer(name);
    gl.bindFramebuffer(target, name);
    if (exists) gl.clear(gl.COLOR_BUFFER_BIT);
  },
});
const redder = (gl) => ({ color3f: (red, green, blue) => gl.color3f(red + 0.2, green, blue) });
const shifted = (gl) => ({ vertex2fv: ([x, y]) => gl.vertex2f(x + 0.004, y - 0.003) });
const biased = (bias) => `(gl) => ({ readPixels(...all) {
  gl.pixelTransferf(gl.RED_BIAS, typeof all[6] === 'number' ? ${bias} : 0);
  gl.readPixels(...all);
} })`;

test.each([
  ['edges that lie a little aside', offscreen('RGBA8'), shifted],
  ['such edges of samples', resolved, shifted],
  ['other names', offscreen('RGBA8'), (gl) => (gl.genFramebuffers(9), gl.genRenderbuffers(9), {})],
  ['more bits', offscreen('RGBA4'), finer],
  ['more bits in what it blits', shown('RGBA4', blit), finer],
  ['more bits in what it copies', shown('RGBA4', copy), finer],
  [
    'fewer bits',
    offscreen('RGB8'),
    (gl) => ({
      renderbufferStorageMultisample: (target, samples, _, ...size) =>
        gl.renderbufferStorageMultisample(target, samples, gl.RGB5, ...size),
    }),
  ],
  [
    'anything in a new renderbuffer',
    offscreen('RGBA8'),
    (gl) => ({
      framebufferRenderbuffer(...all) {
        gl.framebufferRenderbuffer(...all);
        gl.rectf(-1, -1, 0, 1);
      },
    }),
  ],
  [
    'anything in a new buffer',
    packed,
    (gl) => ({
      bufferData: (target, size, _, usage) =>
        gl.bufferData(target, size, new Uint8Array(size).fill(7), usage),
    }),
  ],
  ['packed pixels that are rounded otherwise', packed, biased(0.002)],
])('a candidate may have %s', async (_, scene, change) => {
  expect(await run(scene, change)).toEqual({ verdict: 'match' });
});

test.each([
  ['a colour in a framebuffer object', offscreen('RGBA8'), redder, /^end/],
  ['a colour of samples', resolved, redder, /^blitFramebuffer/],
  ['what a framebuffer object keeps', revisited, forgetful, /^rectf/],
  ['a colour of a list, with an anisotropy of 1', listed, redder, /^callList/],
  ['pixels in a buffer', packed, biased(0.1), /^readPixels/],
  [
    'a status',
    offscreen('RGBA8'),
    (gl) => ({ checkFramebufferStatus: () => gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT }),
    /^begin/,
  ],
])('it may not be wrong in %s', async (_, scene, change, text) => {
  const call = { text: expect.stringMatching(text) };
  expect(await run(scene, change)).toMatchObject({ verdict: 'differs', call });
});

test.each([
  [
    'does not support this framebuffer',
    (gl) => ({ checkFramebufferStatus: () => gl.FRAMEBUFFER_UNSUPPORTED }),
  ],
  [
    'needs GL_ARB_framebuffer_object',
    (gl) => ({
      getString: (name) => (name === gl.EXTENSIONS ? '' : gl.getString(name)),
      bindFramebuffer: () => gl.enable(0),
    }),
  ],
  [
    'MAX_SAMPLES is 1',
    (gl) => ({
      getIntegerv: (name, out) =>
        name === gl.MAX_SAMPLES ? out.fill(1) : gl.getIntegerv(name, out),
      renderbufferStorageMultisample: (target, samples, ...rest) =>
        gl.renderbufferStorageMultisample(target, 99 * samples, ...rest),
    }),
  ],
])('it is excused with "%s"', async (words, change) => {
  const message = expect.stringContaining(words);
  expect(await run(resolved, change)).toMatchObject({ verdict: 'unsupported', message });
});

test('it is excused from reading a framebuffer that it does not support', async () => {
  const scene = (gl) => {
    bindNew(gl);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  };
  const refusing = (gl) => ({
    framebufferRenderbuffer() {},
    checkFramebufferStatus: () => gl.FRAMEBUFFER_UNSUPPORTED,
  });
  expect(await run(scene, refusing)).toMatchObject({ verdict: 'unsupported' });
});

test.each([
  ['GL_EXT_framebuffer_object', 'unsupported'],
  ['GL_EXT_framebuffer_object GL_EXT_framebuffer_blit', 'differs'],
  ['GL_ARB_framebuffer_object', 'differs'],
])('with %s, refusing a draw framebuffer is "%s"', async (list, verdict) => {
  const change = `(gl) => ({
    getString: (name) => (name === gl.EXTENSIONS ? '${list}' : gl.getString(name)),
    bindFramebuffer: () => gl.enable(0),
  })`;
  const scene = (gl) => gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, 0);
  expect(await run(scene, change)).toMatchObject({ verdict });
});

describe('a window without alpha', () => {
  const opaque = (gl) => {
    const isWindow = () => gl.getIntegerv(gl.READ_FRAMEBUFFER_BINDING)[0] === 0;
    return {
      getIntegerv: (name, out) =>
        name === gl.ALPHA_BITS && isWindow() ? out.fill(0) : gl.getIntegerv(name, out),
      readPixels(...all) {
        gl.readPixels(...all);
        if (all[4] === gl.RGBA && isWindow())
          for (let at = 3; at < all[6].length; at += 4) all[6][at] = 255;
      },
    };
  };
  const clear = (gl) => (gl.clearColor(0, 1, 0, 0.5), gl.clear(gl.COLOR_BUFFER_BIT));
  test.each(
    Object.entries({
      'takes none from a blit': shown('RGBA8', blit),
      'has none once the bound object is deleted'(gl) {
        gl.deleteFramebuffers(1, [bindNew(gl)]);
        clear(gl);
      },
      'has none after a pop'(gl) {
        bindNew(gl);
        gl.pushAttrib(gl.COLOR_BUFFER_BIT);
        gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
        gl.popAttrib();
        clear(gl);
      },
      'leaves an object the mask that a pop brought back'(gl) {
        gl.pushAttrib(gl.COLOR_BUFFER_BIT);
        gl.colorMask(false, false, false, false);
        gl.popAttrib();
        bindNew(gl);
        clear(gl);
      },
    }),
  )('%s', async (_, scene) => {
    expect(await run(scene, opaque)).toEqual({ verdict: 'match' });
  });
});

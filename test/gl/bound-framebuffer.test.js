/** The context's own methods, and its own buffers, while a framebuffer object is bound. */
const { onSampledBackends, pixelAt } = require('../support/contexts');
const { readState } = require('../properties/support/state');
const { expectRefusal } = require('../safety/helpers');
const { attach, framebufferOf, paint } = require('./support/attachments');
const { diceFor } = require('./support/seeded');

const SIZE = { width: 11, height: 3 };
const [RED, GREEN, BLUE] = [0, 1, 2].map((c) => [0, 0, 0, 255].with(c, 255));

function clearTo(gl, color) {
  gl.clearColor(...color.map((value) => value / 255));
  gl.clear(gl.COLOR_BUFFER_BIT);
}

function topDown({ width, height, pixels }, scale) {
  const rows = Array.from({ length: height }, (_, y) => pixels.slice(y * width, (y + 1) * width));
  return rows
    .reverse()
    .flat(2)
    .map((value) => Math.round(value * scale));
}

const integers = (gl, ...names) => names.map((name) => gl.getIntegerv(gl[name])[0]);

onSampledBackends('a bound framebuffer object', (open) => {
  describe.each(['spec', 'driver'])('in %s mode', (conformance) => {
    test.each([
      ['RGBA8', 0, 'DEPTH24_STENCIL8'],
      ['RGBA8', 4, 'DEPTH24_STENCIL8'],
      ['RGB5', 0, 'DEPTH_COMPONENT16'],
      ['RGBA16', 4, 'DEPTH_COMPONENT32'],
      ['RGB8', 4, 'STENCIL_INDEX8'],
    ])('readImage reads %s of %d samples, and %s, at their size', (color, samples, other) => {
      const [gl, d] = [open({ conformance }), diceFor(color)];
      framebufferOf(gl, ...[color, other].map((format) => ({ format, samples, ...SIZE })));
      const buffers = ['COLOR', ...['DEPTH', 'STENCIL'].filter((name) => other.includes(name))];
      const pictures = buffers.map((buffer) => paint(gl, d, buffer, SIZE));
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, 0);
      gl.enable(gl.SCISSOR_TEST);
      for (const picture of pictures) {
        const [format, scale, toStored] = {
          COLOR: ['rgba', 255, 1],
          DEPTH: ['depth', 65535, 65535],
          STENCIL: ['stencil', 1, 1],
        }[picture.buffer];
        const { width, height, data } = gl.readImage({ format });
        expect({ width, height }).toEqual(SIZE);
        expect([...data].map((value) => Math.round(value * toStored))).toEqual(
          topDown(picture, scale),
        );
      }
      expect(gl.getError()).toBe(gl.NO_ERROR);
    });

    test('readImage refuses what is incomplete, missing or outside, and leaves no error', () => {
      const gl = open({ conformance });
      gl.bindFramebufferEXT(gl.READ_FRAMEBUFFER, 9);
      expectRefusal(() => gl.readImage(), 'STATE');
      framebufferOf(gl, { format: 'DEPTH_COMPONENT16', ...SIZE });
      for (const format of ['rgba', 'stencil'])
        expectRefusal(() => gl.readImage({ format }), 'STATE');
      const region = { x: 0, y: 0, width: 8, height: 4 };
      expectRefusal(() => gl.readImage({ format: 'depth', region }), 'ARGUMENT_RANGE');
      expect(gl.getError()).toBe(gl.NO_ERROR);
    });

    test.each([0, 4])('resize and swapBuffers reach past it to %d samples', (samples) => {
      const gl = open({ conformance, samples, doubleBuffer: true });
      const name = framebufferOf(gl, { format: 'RGBA8', ...SIZE });
      clearTo(gl, RED);
      gl.resize(20, 2);
      expect(integers(gl, 'DRAW_FRAMEBUFFER_BINDING', 'READ_BUFFER')).toEqual([
        name,
        gl.COLOR_ATTACHMENT0,
      ]);
      expect([gl.readImage().width, pixelAt(gl, 10, 2)]).toEqual([11, RED]);
      gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
      clearTo(gl, GREEN);
      gl.bindFramebuffer(gl.FRAMEBUFFER, name);
      gl.swapBuffers();
      expect(pixelAt(gl, 10, 2)).toEqual(RED);
      clearTo(gl, BLUE);
      expect(pixelAt(gl, 10, 2)).toEqual(BLUE);
      gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
      gl.readBuffer(gl.FRONT);
      expect([gl.readImage().width, pixelAt(gl, 19, 1)]).toEqual([20, GREEN]);
      expect(gl.getError()).toBe(gl.NO_ERROR);
    });

    test('it has no accumulation buffer, and leaves that of the context alone', () => {
      const gl = open({ conformance, accumBits: 16 });
      clearTo(gl, GREEN);
      gl.accum(gl.LOAD, 1);
      clearTo(gl, RED);
      const name = framebufferOf(gl, { format: 'RGBA8', ...SIZE });
      gl.clear(gl.ACCUM_BUFFER_BIT);
      expect([gl.getError(), ...integers(gl, 'ACCUM_RED_BITS')]).toEqual([gl.NO_ERROR, 0]);
      for (const target of ['FRAMEBUFFER', 'READ_FRAMEBUFFER', 'DRAW_FRAMEBUFFER']) {
        gl.bindFramebuffer(gl[target], name);
        gl.accum(gl.MULT, 0);
        expect(gl.getError()).toBe(gl.INVALID_OPERATION);
        gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
      }
      gl.accum(gl.RETURN, 1);
      expect(pixelAt(gl, 7, 7)).toEqual(GREEN);
    });

    test('it follows a texture that is redefined, and keeps one that is deleted while unbound', () => {
      const gl = open({ conformance });
      const status = () => gl.checkFramebufferStatus(gl.FRAMEBUFFER);
      const define = (format, side) =>
        gl.texImage2D(gl.TEXTURE_2D, 0, format, side, side, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
      gl.bindFramebufferEXT(gl.FRAMEBUFFER, 1);
      const texture = attach(gl, { format: 'RGBA8', holder: 'TEXTURE_2D', ...SIZE });
      define(gl.RGBA8, 0);
      expect(status()).toBe(gl.FRAMEBUFFER_INCOMPLETE_ATTACHMENT);
      define(gl.RGB5, 32);
      clearTo(gl, BLUE);
      gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
      gl.deleteTextures(1, [texture]);
      gl.bindFramebuffer(gl.FRAMEBUFFER, 1);
      expect(pixelAt(gl, 31, 31)).toEqual(BLUE);
      gl.deleteTextures(1, [attach(gl, { format: 'RGBA8', holder: 'TEXTURE_2D', ...SIZE })]);
      expect(status()).toBe(gl.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT);
    });
  });

  test('a blank stipple can be set while it is incomplete', () => {
    const gl = open();
    gl.bindFramebufferEXT(gl.FRAMEBUFFER, 1);
    gl.polygonStipple(new Uint8Array(128));
    expect(gl.getError()).toBe(gl.NO_ERROR);
    gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
    gl.enable(gl.POLYGON_STIPPLE);
    gl.rectf(-1, -1, 1, 1);
    expect(pixelAt(gl, 4, 4)).toEqual([0, 0, 0, 0]);
  });

  test('readImage of samples passes a pack buffer by, and changes no state', () => {
    const gl = open();
    framebufferOf(
      gl,
      ...['RGBA8', 'DEPTH_STENCIL'].map((format) => ({ format, samples: 4, ...SIZE })),
    );
    clearTo(gl, RED);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 1);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, 4, Uint8Array.of(1, 2, 3, 4), gl.STREAM_READ);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 3);
    gl.pixelTransferf(gl.GREEN_BIAS, 1);
    gl.scissor(0, 0, 1, 1);
    gl.enable(gl.SCISSOR_TEST);
    const before = readState(gl);
    expect([...gl.readImage().data.subarray(0, 4)]).toEqual(RED);
    gl.readImage({ format: 'depth' });
    expect(readState(gl)).toEqual(before);
    const samples = gl.getRenderbufferParameteriv(gl.RENDERBUFFER, gl.RENDERBUFFER_SAMPLES);
    expect([...samples, gl.getError()]).toEqual([4, gl.NO_ERROR]);
  });
});

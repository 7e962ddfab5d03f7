// The helpers beside framebuffer objects, pixel buffers, rectangle textures and point sprites.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const c = require('osmesa/c');
const { build2DMipmaps, scaleImage } = require('osmesa/glu');
const { encodeImage, loadTexture, renderTiled } = require('osmesa/image');
const { record } = require('osmesa/oracle');
const { drawText } = require('osmesa/text');
const { onBothBackends } = require('../support/contexts');
const { bindPixelBuffers, bindTextureFramebuffer } = require('../support/framebuffers');
const { readPng } = require('../support/pictures');
const { scratchFolder } = require('../support/scratch');

const SIZE = { width: 48, height: 24 };
const TEXEL = Uint8Array.of(10, 20, 30, 255);
const IMAGE = { width: 1, height: 1, channels: 4, data: TEXEL };

const integers = (gl, ...names) => names.map((name) => gl.getIntegerv(gl[name])[0]);
const label = (gl) => drawText(gl, 'Wide', [6, 6], { coordinates: 'window' });
const mipmap = (gl) =>
  build2DMipmaps(gl, gl.TEXTURE_2D, gl.RGBA8, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, TEXEL);

function teapot(gl) {
  c.makeCurrent(gl);
  c.glutDisplayFunc(() => (c.glutSolidTeapot(0.5), c.glutSwapBuffers()));
  c.glutMainLoop();
}

onBothBackends('the helpers', (open) => {
  function plainly(draw) {
    const gl = open(SIZE);
    draw(gl);
    const image = gl.readImage();
    expect(image.data).toContain(255);
    return image;
  }

  describe.each([label, teapot].map((draw) => [draw.name, draw]))('a %s', (_, draw) => {
    test('is drawn and saved while pixel buffers are bound', async () => {
      const gl = open(SIZE);
      const buffers = bindPixelBuffers(gl);
      draw(gl);
      expect(gl.readImage()).toEqual(plainly(draw));
      expect(readPng(await encodeImage(gl)).data).toContain(255);
      const bound = integers(gl, 'PIXEL_PACK_BUFFER_BINDING', 'PIXEL_UNPACK_BUFFER_BINDING');
      expect([bound, gl.getError()]).toEqual([buffers, 0]);
    });

    test('is drawn and saved in a framebuffer object larger than the context', async () => {
      const gl = open({ width: 2, height: 2 });
      bindTextureFramebuffer(gl, SIZE.width, SIZE.height);
      gl.viewport(0, 0, SIZE.width, SIZE.height);
      draw(gl);
      expect([gl.readImage(), gl.getError()]).toEqual([plainly(draw), 0]);
      expect(readPng(await encodeImage(gl))).toMatchObject(SIZE);
    });
  });

  test('text reaches all of the object that is drawn to, whatever the viewport', () => {
    const gl = open({ width: 2, height: 2 });
    const { framebuffer } = bindTextureFramebuffer(gl, SIZE.width, SIZE.height);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, 0);
    label(gl);
    expect(integers(gl, 'READ_FRAMEBUFFER_BINDING')).toEqual([0]);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, framebuffer);
    expect(gl.readImage()).toEqual(plainly(label));
  });

  test("text in an incomplete object gives GL's error", () => {
    const gl = open(SIZE);
    gl.bindFramebuffer(gl.FRAMEBUFFER, gl.genFramebuffers(1)[0]);
    label(gl);
    expect(gl.getError()).toBe(gl.INVALID_FRAMEBUFFER_OPERATION);
  });

  test.each([0, 1])('text ignores a rectangle texture on unit %i, and leaves it on', (unit) => {
    const gl = open(SIZE);
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.texImage2D(gl.TEXTURE_RECTANGLE, 0, gl.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, TEXEL);
    gl.enable(gl.TEXTURE_RECTANGLE);
    label(gl);
    expect(gl.readImage()).toEqual(plainly(label));
    expect([gl.isEnabled(gl.TEXTURE_RECTANGLE), gl.getError()]).toEqual([true, 0]);
  });

  test.each(['spec', 'driver'])(
    'in %s mode take arrays past pixel buffers',
    async (conformance) => {
      const gl = open({ conformance });
      const [, unpack] = bindPixelBuffers(gl);
      const { id } = await loadTexture(gl, IMAGE);
      mipmap(gl);
      const scaled = scaleImage(gl, gl.RGBA, 1, 1, gl.UNSIGNED_BYTE, TEXEL, 1, 1, gl.UNSIGNED_BYTE);
      expect([scaled, ...integers(gl, 'PIXEL_UNPACK_BUFFER_BINDING')]).toEqual([TEXEL, unpack]);
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 0);
      for (const texture of [0, id]) {
        gl.bindTexture(gl.TEXTURE_2D, texture);
        expect(gl.getTexImage(gl.TEXTURE_2D, 0, gl.RGBA, gl.UNSIGNED_BYTE)).toEqual(TEXEL);
      }
      expect(gl.getError()).toBe(0);
    },
  );
});

test('the helpers put no extension into the trace of a program that uses none', async () => {
  const path = join(scratchFolder(), 'trace.jsonl');
  const gl = record(path, SIZE);
  await loadTexture(gl, IMAGE);
  mipmap(gl);
  await renderTiled(gl, { width: 60, height: 24 }, label);
  gl.destroy();
  const trace = readFileSync(path, 'utf8');
  expect(trace).toMatch(/texImage2D[^]*drawPixels/);
  expect(trace).not.toMatch(/FRAMEBUFFER|PACK_BUFFER|RECTANGLE|EXTENSIONS/);
});

const { once } = require('node:events');
const { encodeImage } = require('osmesa/image');
const { createCanvas, createGL } = require('osmesa/webgl');
const { createImageBitmap } = require('../../dist/webgl/browser/images');
const { open, pixelAt } = require('../support/contexts');
const { attachTexture, openWebgl, pixelsOf, withWebgl } = require('./support');

function fill(gl, ...color) {
  gl.clearColor(...color);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

withWebgl('a canvas', () => {
  test.each([
    [{}, [255, 102, 0, 51]],
    [{ antialias: false, premultipliedAlpha: false }, [51, 20, 0, 51]],
    [{ alpha: false }, [51, 20, 0, 255]],
  ])('with %j gives straight alpha, top row first, whatever is bound', (attributes, color) => {
    const gl = openWebgl('webgl2', attributes, [1, 2]);
    gl.enable(gl.SCISSOR_TEST);
    gl.scissor(0, 1, 1, 1);
    fill(gl, 0.2, 0.08, 0, 0.2);
    attachTexture(gl);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 9);
    const { data } = gl.canvas.readImage();
    color.forEach((value, at) => expect(Math.abs(data[at] - value)).toBeLessThanOrEqual(2));
    expect([data[4], gl.getParameter(gl.PACK_SKIP_ROWS), gl.getError()]).toEqual([0, 9, 0]);
  });

  test('is cleared by a new size, depths to 1, whatever the masks', () => {
    const gl = openWebgl('webgl', { stencil: true });
    gl.clearDepth(0.5);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    fill(gl, 1, 1, 1, 1);
    gl.depthMask(false);
    gl.canvas.width = 4;
    expect(pixelsOf(gl)).toEqual([0, 0, 0, 0]);
    expect(new Set(gl.canvas.readImage({ format: 'depth' }).data)).toEqual(new Set([1]));
    gl.canvas.height = 7;
    expect([gl.drawingBufferHeight, ...gl.getParameter(gl.VIEWPORT)]).toEqual([7, 0, 0, 4, 4]);
  });

  test('loses its context and its objects, and gets a new one', async () => {
    const gl = openWebgl();
    const [buffer, extension] = [gl.createBuffer(), gl.getExtension('WEBGL_lose_context')];
    gl.canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
    extension.loseContext();
    expect([gl.getError(), gl.getError(), gl.getParameter(gl.VIEWPORT)]).toEqual([
      gl.CONTEXT_LOST_WEBGL,
      0,
      null,
    ]);
    await once(gl.canvas, 'webglcontextlost');
    extension.restoreContext();
    await once(gl.canvas, 'webglcontextrestored');
    gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
    fill(gl, 0, 1, 0, 1);
    expect([gl.getError(), ...pixelsOf(gl)]).toEqual([gl.INVALID_OPERATION, 0, 255, 0, 255]);
  });

  test("is not misled by a program's own properties on its objects", () => {
    const gl = openWebgl();
    const own = { name: 'mine', target: 1, images: [], attachments: [], owner: {}, status: 'new' };
    const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()].map((made) =>
      Object.assign(made, own),
    );
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1, 1);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    fill(gl, 0, 1, 0, 1);
    expect([gl.getError(), ...pixelsOf(gl)]).toEqual([0, 0, 255, 0, 255]);
    expect(framebuffer).toMatchObject(own);
  });

  test('takes turns with an OpenGL context', () => {
    const [webgl, gl] = [openWebgl(), open()];
    fill(webgl, 1, 0, 0, 1);
    fill(gl, 0, 0, 1, 1);
    expect([pixelsOf(webgl), pixelAt(gl, 0, 0)]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 255, 255],
    ]);
  });

  test('survives being destroyed while an argument is converted', () => {
    const gl = openWebgl();
    gl.viewport(0, 0, { valueOf: () => gl.canvas.destroy() }, 1);
    expect(gl.isContextLost()).toBe(true);
    expect(() => gl.canvas.readImage()).toThrow(/destroyed/);
  });

  test('refuses a size that it cannot have, and keeps the one that it has', () => {
    expect(() => createCanvas(0, 1)).toThrow(/createCanvas: width/);
    const { canvas } = openWebgl('webgl2', {}, [16384, 1]);
    expect(() => (canvas.height = 16384)).toThrow(/not enough memory/);
    expect([canvas.height, canvas.readImage().height]).toEqual([1, 1]);
  });

  test("of createGL has headless-gl's extensions", () => {
    const gl = createGL(2, 2, { createWebGL2Context: true });
    gl.getExtension('STACKGL_resize_drawingbuffer').resize(5, 3);
    expect([gl.drawingBufferWidth, gl.getParameter(gl.SAMPLES), gl.TEXTURE_3D]).toEqual([
      5, 0, 0x806f,
    ]);
    gl.getExtension('STACKGL_destroy_context').destroy();
    expect(gl.isContextLost()).toBe(true);
  });
});

withWebgl('an upload', () => {
  const image = { width: 1, height: 2, data: Uint8Array.of(200, 100, 0, 51, 0, 0, 255, 255) };
  const upload = (gl, ...source) => gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, ...source);
  const ALTERED = [0, 0, 255, 255, 40, 20, 0, 51];

  test.each([
    ['image data', async () => image, ALTERED],
    [
      'a 2D canvas',
      async () => ({ width: 1, height: 2, getContext: () => ({ getImageData: () => image }) }),
      ALTERED,
    ],
    [
      'a bitmap, which stays as it is',
      async () =>
        createImageBitmap(
          new Blob([await encodeImage({ ...image, channels: 4 }, { format: 'png' })]),
        ),
      [...image.data],
    ],
  ])('is flipped and premultiplied from %s', async (_, source, expected) => {
    const gl = openWebgl();
    attachTexture(gl);
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    upload(gl, gl.RGBA, gl.UNSIGNED_BYTE, await source());
    expect(pixelsOf(gl, 1, 2)).toEqual(expected);
  });

  test('without pixels leaves nothing of the image before', () => {
    const gl = openWebgl();
    attachTexture(gl);
    upload(gl, gl.RGBA, gl.UNSIGNED_BYTE, image);
    upload(gl, 1, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    expect(pixelsOf(gl, 1, 2)).toEqual(Array(8).fill(0));
  });

  test('is measured by the addon, whatever the array says of itself', () => {
    const gl = openWebgl();
    attachTexture(gl);
    upload(gl, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4 * 64 * 64 - 1));
    expect(gl.getError()).toBe(gl.INVALID_OPERATION);
    const liar = Object.defineProperty(new Uint8Array(4), 'byteLength', { value: 1 << 20 });
    expect(() => upload(gl, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, liar)).toThrow(/length/i);
  });

  test('of a size alone leaves nothing of the buffer before', () => {
    const gl = openWebgl();
    const contents = new Uint8Array(64).fill(7);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    for (const data of [contents, 64]) gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    gl.getBufferSubData(gl.ARRAY_BUFFER, 0, contents);
    expect(new Set(contents)).toEqual(new Set([0]));
  });
});

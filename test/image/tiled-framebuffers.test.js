const { renderTiled } = require('osmesa/image');
const { drawText } = require('osmesa/text');
const { renderScene } = require('../../dist/image/tiling/render-scene');
const { onSampledBackends } = require('../support/contexts');
const { bindPixelBuffers, bindTextureFramebuffer } = require('../support/framebuffers');

const SIDE = 16;
const [WIDTH, HEIGHT] = [80, 40];
const UNSUPPORTED = expect.objectContaining({ code: 'ERR_OSMESA_UNSUPPORTED' });

function loadOrtho(gl, width, height) {
  gl.matrixMode(gl.PROJECTION);
  gl.loadIdentity();
  gl.ortho(0, width, 0, height, -1, 1);
  gl.matrixMode(gl.MODELVIEW);
}

/** Uses each kind of window coordinate, and a slanted edge that would show a jitter. */
function paintTexture(gl) {
  gl.clear(gl.COLOR_BUFFER_BIT);
  loadOrtho(gl, SIDE, SIDE);
  gl.enable(gl.SCISSOR_TEST);
  gl.scissor(1, 2, 13, 12);
  gl.color3f(1, 0, 0);
  gl.begin(gl.TRIANGLES);
  for (const corner of [
    [0, 0],
    [SIDE, 3],
    [5, SIDE],
  ])
    gl.vertex2fv(corner);
  gl.end();
  gl.disable(gl.SCISSOR_TEST);
  gl.windowPos2i(13, 1);
  gl.drawPixels(1, 1, gl.LUMINANCE, gl.FLOAT, [1]);
  drawText(gl, 'a', [4, 4], { color: [0, 1, 0], size: 12 });
}

function showTexture(gl, left) {
  gl.color3f(1, 1, 1);
  gl.enable(gl.TEXTURE_2D);
  gl.begin(gl.QUADS);
  for (const [s, t] of [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ]) {
    gl.texCoord2f(s, t);
    gl.vertex2f(left + 2 * SIDE * s, 4 + 2 * SIDE * t);
  }
  gl.end();
  gl.disable(gl.TEXTURE_2D);
}

const unbind = (gl) => gl.bindFramebuffer(gl.FRAMEBUFFER, 0);
const bindSmall = (gl) => bindTextureFramebuffer(gl, SIDE, SIDE);
const smallViewport = (gl) => gl.viewport(0, 0, SIDE, SIDE);

/** The ways in which programs go to a texture and back. */
const DETOURS = {
  'sets its viewport again': (gl, width) => {
    bindSmall(gl);
    smallViewport(gl);
    paintTexture(gl);
    unbind(gl);
    gl.viewport(0, 0, width, HEIGHT);
  },
  'gets its viewport, and sets each before binding': (gl) => {
    const saved = gl.getIntegerv(gl.VIEWPORT);
    smallViewport(gl);
    bindSmall(gl);
    paintTexture(gl);
    gl.viewport(...saved);
    unbind(gl);
  },
  'pushes after binding, and deletes the object': (gl) => {
    const { framebuffer } = bindSmall(gl);
    gl.pushAttrib(gl.VIEWPORT_BIT);
    smallViewport(gl);
    paintTexture(gl);
    gl.deleteFramebuffers(1, [framebuffer]);
    gl.popAttrib();
  },
};

const sceneOf = (detour, width, left) => (gl) => {
  gl.clear(gl.COLOR_BUFFER_BIT);
  detour(gl, width);
  loadOrtho(gl, width, HEIGHT);
  showTexture(gl, left);
  bindSmall(gl);
};

/** The pixels of 40 columns. */
const columnsOf = ({ width, data }, left) =>
  Array.from({ length: HEIGHT }, (_, y) =>
    data.subarray(3 * (y * width + left), 3 * (y * width + left + 40)).join(),
  );

onSampledBackends('framebuffer objects', (open, backend) => {
  const render = (draw, width, supersample = 1) =>
    renderScene('test', {
      context: { width, height: HEIGHT, backend },
      read: { format: 'rgb' },
      supersample,
      mayTile: true,
      draw,
    });

  function inOnePiece(draw) {
    const gl = open({ width: WIDTH, height: HEIGHT });
    draw(gl);
    unbind(gl);
    const image = gl.readImage({ format: 'rgb' });
    expect([image.data.includes(255), gl.getError()]).toEqual([true, 0]);
    return image;
  }

  describe.each(Object.entries(DETOURS))('a scene that %s', (_, detour) => {
    const scene = sceneOf(detour, WIDTH, 20);

    test.each([1, 2])('is right in renderTiled, supersampled by %i', async (supersample) => {
      const gl = open({ width: 32, height: 32 });
      const options = { width: WIDTH, height: HEIGHT, format: 'rgb', supersample };
      expect(await renderTiled(gl, options, scene)).toEqual(inOnePiece(scene));
      expect([gl.getIntegerv(gl.FRAMEBUFFER_BINDING)[0], gl.getError()]).toEqual([0, 0]);
    });

    test.each([1, 2])('is right as a job, supersampled by %i', async (supersample) => {
      const expected = { picture: inOnePiece(scene), unreadError: 0 };
      expect(await render(scene, WIDTH, supersample)).toEqual(expected);
    });

    test('is right in a picture wider than a viewport', async () => {
      const { picture, unreadError } = await render(sceneOf(detour, 17_000, 16_370), 17_000);
      expect(columnsOf(picture, 16_370)).toEqual(columnsOf(inOnePiece(scene), 20));
      expect(unreadError).toBe(0);
    });
  });

  test('the scissor box and the raster position keep their values across a binding', async () => {
    const sceneAt = (left) => (gl) => {
      bindSmall(gl);
      gl.clearColor(1, 1, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.windowPos2i(left + 3, 5);
      gl.scissor(left + 5, 0, 9, 15);
      gl.pushAttrib(gl.SCISSOR_BIT | gl.CURRENT_BIT);
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, 0);
      gl.enable(gl.SCISSOR_TEST);
      gl.copyPixels(0, 0, 8, 8, gl.COLOR);
      gl.popAttrib();
      gl.enable(gl.SCISSOR_TEST);
      gl.copyPixels(0, 0, SIDE, 2, gl.COLOR);
    };
    const { picture } = await render(sceneAt(8185), 17_000);
    expect(columnsOf(picture, 8185)).toEqual(columnsOf(inOnePiece(sceneAt(0)), 0));
  });

  test('a tiled scene starts with its raster position in the corner of the picture', async () => {
    const { picture } = await render((gl) => gl.drawPixels(1, 1, gl.RED, gl.FLOAT, [1]), 17_000);
    const corner = 3 * 17_000 * (HEIGHT - 1);
    expect([picture.data.indexOf(255), picture.data.lastIndexOf(255)]).toEqual([corner, corner]);
  });

  test('a tiled scene places text while pixel buffers are bound', async () => {
    const sceneAt = (left) => (gl) => {
      bindPixelBuffers(gl);
      gl.windowPos2i(0, 0);
      drawText(gl, 'HH', [left, 9], { coordinates: 'window', size: 24 });
    };
    const { picture } = await render(sceneAt(4080), 17_000);
    expect(columnsOf(picture, 4080)).toEqual(columnsOf(inOnePiece(sceneAt(0)), 0));
  });

  test('a point sprite crosses tiles', async () => {
    const scene = (gl) => {
      DETOURS['sets its viewport again'](gl, WIDTH);
      gl.clear(gl.COLOR_BUFFER_BIT);
      loadOrtho(gl, WIDTH, HEIGHT);
      for (const feature of [gl.POINT_SPRITE, gl.TEXTURE_2D]) gl.enable(feature);
      gl.texEnvi(gl.POINT_SPRITE, gl.COORD_REPLACE, 1);
      gl.pointSize(SIDE);
      gl.begin(gl.POINTS);
      gl.vertex2f(30, 30);
      gl.end();
      gl.disable(gl.TEXTURE_2D);
    };
    const options = { width: WIDTH, height: HEIGHT, format: 'rgb' };
    expect(await renderTiled(open({ width: 32, height: 32 }), options, scene)).toEqual(
      inOnePiece(scene),
    );
  });

  test('renderTiled draws past an object that is bound, and binds it again', async () => {
    const gl = open({ width: 32, height: 32 });
    const { framebuffer } = bindSmall(gl);
    const { data } = await renderTiled(gl, { width: WIDTH, height: HEIGHT }, () =>
      gl.rectf(-1, -1, 1, 1),
    );
    expect([new Set(data), new Set(gl.readImage().data)]).toEqual([new Set([255]), new Set([0])]);
    expect(gl.getIntegerv(gl.FRAMEBUFFER_BINDING)[0]).toBe(framebuffer);
  });

  test.each([
    [
      'blits to the picture',
      (gl) => {
        bindSmall(gl);
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, 0);
        gl.blitFramebuffer(0, 0, 4, 4, 0, 0, 4, 4, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      },
    ],
    ['binds an object inside a list', (gl) => (gl.newList(1, gl.COMPILE), bindSmall(gl))],
    [
      'may call a list of window coordinates in an object',
      (gl) => {
        gl.newList(1, gl.COMPILE);
        gl.windowPos2i(1, 1);
        gl.endList();
        bindSmall(gl);
      },
    ],
  ])('a tiled scene that %s is refused', (_, draw) =>
    expect(render(draw, 17_000)).rejects.toEqual(UNSUPPORTED),
  );
});

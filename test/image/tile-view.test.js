const fc = require('fast-check');
const c = require('osmesa/c');
const { project } = require('osmesa/glu');
const { renderTiled } = require('osmesa/image');
const { drawText } = require('osmesa/text');
const { renderScene } = require('../../dist/image/tiling/render-scene');
const { onSampledBackends } = require('../support/contexts');
const { imagePixel } = require('../support/pictures');

const WIDE = { width: 17_000, height: 2 };

/** The stretches of the top row that are lit, as `[start, end]`. */
function litStretches({ width, data }) {
  const isLit = (x) => x >= 0 && x < width && data[x] > 0;
  const ends = Array.from({ length: width + 1 }, (_, x) => x).filter(
    (x) => isLit(x) !== isLit(x - 1),
  );
  return ends.flatMap((x, i) => (i % 2 ? [] : [[x, ends[i + 1]]]));
}

function loadOrtho(gl, width, height) {
  gl.matrixMode(gl.PROJECTION);
  gl.loadIdentity();
  gl.ortho(0, width, 0, height, -1, 1);
  gl.matrixMode(gl.MODELVIEW);
}

onSampledBackends('a picture wider than a viewport', (open, backend) => {
  const ORTHO = [2 / WIDE.width, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, -1, 0, 1];
  const CAMERAS = {
    loadIdentity: (gl) => loadOrtho(gl, WIDE.width, 2),
    loadMatrixf: (gl) => (gl.matrixMode(gl.PROJECTION), gl.loadMatrixf(ORTHO)),
    'its own viewport': (gl) => (gl.viewport(0, 0, WIDE.width, 2), loadOrtho(gl, WIDE.width, 2)),
    'C names': (gl) => {
      c.makeCurrent(gl);
      c.glMatrixMode(c.GL_PROJECTION);
      c.glLoadIdentity();
      c.gluOrtho2D(0, WIDE.width, 0, 2);
    },
    'a matrix that it got, pushed and popped': (gl) => {
      loadOrtho(gl, WIDE.width, 2);
      gl.matrixMode(gl.PROJECTION);
      gl.loadMatrixd(gl.getDoublev(gl.PROJECTION_MATRIX));
      gl.pushMatrix();
      gl.loadIdentity();
      gl.popMatrix();
    },
  };

  test.each(Object.keys(CAMERAS))('is right when the scene uses %s', async (name) => {
    const gl = open({ width: 6000, height: 2 });
    const members = Object.getOwnPropertyNames(gl);
    const picture = await renderTiled(gl, { ...WIDE, format: 'grey' }, () => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      CAMERAS[name](gl);
      for (const x of [10, 5980, 16_900]) gl.rectf(x, 0, x + 50, 2);
    });
    expect(litStretches(picture)).toEqual([
      [10, 60],
      [5980, 6030],
      [16_900, 16_950],
    ]);
    expect([gl.getError(), Object.getOwnPropertyNames(gl)]).toEqual([0, members]);
  });

  test("gives project the tile's window coordinates", async () => {
    const places = [];
    await renderTiled(open({ width: 6000, height: 2 }), WIDE, (gl, tile) => {
      loadOrtho(gl, WIDE.width, 2);
      const camera = [gl.MODELVIEW_MATRIX, gl.PROJECTION_MATRIX, gl.VIEWPORT].map((name) =>
        gl.getDoublev(name),
      );
      places.push(Math.round(project(16_500, 0, 0, ...camera)[0]) + tile.x);
    });
    expect(places).toEqual([16_500, 16_500, 16_500]);
  });

  test('is refused if a display list sets the projection', async () => {
    const gl = open({ width: 6000, height: 2 });
    const compile = () => {
      gl.newList(1, gl.COMPILE);
      loadOrtho(gl, WIDE.width, 2);
      gl.endList();
    };
    compile();
    for (const draw of [() => gl.callList(1), compile]) {
      await expect(renderTiled(gl, WIDE, draw)).rejects.toThrow(
        /display list cannot set the projection/,
      );
    }
  });

  test('is right if a display list multiplies the projection', async () => {
    const gl = open({ width: 6000, height: 2 });
    gl.newList(1, gl.COMPILE);
    gl.ortho(0, WIDE.width, 0, 2, -1, 1);
    gl.endList();
    const picture = await renderTiled(gl, { ...WIDE, format: 'grey' }, (_, tile) => {
      gl.clear(gl.COLOR_BUFFER_BIT);
      gl.matrixMode(gl.PROJECTION);
      gl.loadMatrixd(tile.matrix);
      gl.callList(1);
      gl.rectf(5980, 0, 6030, 2);
      gl.translatef(100, 0, 0);
      gl.rectf(16_800, 0, 16_850, 2);
    });
    expect(litStretches(picture)).toEqual([
      [5980, 6030],
      [16_900, 16_950],
    ]);
  });

  test.each([
    ['loads the projection in one tile only', 'loadIdentity', (tile) => tile.x === 0],
    ['leaves a projection pushed', 'pushMatrix', () => true],
  ])('is refused if a display list %s', async (_, command, isCalled) => {
    const gl = open({ width: 6000, height: 2 });
    gl.newList(1, gl.COMPILE);
    gl.matrixMode(gl.PROJECTION);
    gl[command]();
    gl.endList();
    const drawn = renderTiled(gl, WIDE, (_, tile) => isCalled(tile) && gl.callList(1));
    await expect(drawn).rejects.toThrow(/display list cannot set the projection/);
  });

  const render = (draw) =>
    renderScene('test', {
      context: { ...WIDE, backend },
      read: { format: 'grey' },
      supersample: 1,
      mayTile: true,
      draw,
    });

  test("shows a scene the picture's size and window coordinates", async () => {
    const { picture, unreadError } = await render((gl) => {
      gl.windowPos2i(gl.width - 3, 1);
      expect([...gl.getFloatv(gl.CURRENT_RASTER_POSITION)].slice(0, 2)).toEqual([16_997, 1]);
      gl.drawPixels(2, 1, gl.LUMINANCE, gl.FLOAT, [1, 1]);
      gl.pushAttrib(gl.VIEWPORT_BIT);
      gl.viewport(4000, 0, 200, 2);
      gl.rectf(-1, -1, 1, 1);
      gl.popAttrib();
      expect([...gl.getIntegerv(gl.VIEWPORT)]).toEqual([0, 0, 17_000, 2]);
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(8000, 0, 1000, 2);
      gl.rectf(0, -1, 1, 1);
    });
    expect([unreadError, litStretches(picture)]).toEqual([
      0,
      [
        [4000, 4200],
        [8500, 9000],
        [16_997, 16_999],
      ],
    ]);
  });

  test('refuses a scene that reads the picture back', () =>
    expect(render((gl) => gl.copyPixels(0, 0, 1, 1, gl.COLOR))).rejects.toThrow(
      /cannot call copyPixels/,
    ));
});

onSampledBackends('renderTiled', (open) => {
  test('tiles depth, also as distances', async () => {
    const size = { width: 80, height: 40, format: 'depth' };
    const eyeDistance = { near: 10, far: 90, projection: 'orthographic' };
    const { data } = await renderTiled(
      open({ width: 32, height: 32 }),
      { ...size, eyeDistance },
      (gl) => {
        gl.clear(gl.DEPTH_BUFFER_BIT);
        gl.enable(gl.DEPTH_TEST);
        gl.multMatrixf([1, 0, 1, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]);
        gl.rectf(-1, -1, 1, 1);
      },
    );
    expect(data.length).toBe(3200);
    expect(data.filter((value, i) => !(Math.abs(value - (10.5 + (i % 80))) < 1e-3))).toHaveLength(
      0,
    );
  });

  test('supersampling gives a pixel the share that covers it, in the colour of the shape', async () => {
    const contexts = [0, 4].map((samples) => open({ width: 3, height: 1, samples }));
    const share = fc.integer({ min: 10, max: 90 }).map((percent) => percent / 100);
    const property = fc.asyncProperty(
      fc.constantFrom(...contexts),
      fc.integer({ min: 3, max: 8 }),
      share,
      async (gl, supersample, covered) => {
        const picture = await renderTiled(gl, { width: 3, height: 1, supersample }, () => {
          gl.clear(gl.COLOR_BUFFER_BIT);
          loadOrtho(gl, 3, 1);
          gl.color3f(1, 0, 1);
          gl.rectf(0, 0, 1 + covered, 1);
        });
        const [whole, edge, empty] = [0, 1, 2].map((x) => imagePixel(picture, x, 0));
        expect([whole, edge.slice(0, 3), empty]).toEqual([
          [255, 0, 255, 255],
          [255, 0, 255],
          [0, 0, 0, 0],
        ]);
        // Half a sample, and Mesa's grid of 1/256 pixel.
        expect(Math.abs(edge[3] / 255 - covered)).toBeLessThanOrEqual(
          0.5 / supersample ** 2 + 2 / 256,
        );
      },
    );
    await fc.assert(property, { seed: 9, numRuns: 20 });
  });

  test.each([
    [{}, [255, 0, 0, 128]],
    [{ alpha: 'stored' }, [128, 0, 128, 128]],
    [{ format: 'rgb' }, [128, 0, 128]],
  ])('with %j, half a red pixel on transparent blue is %j', async (options, expected) => {
    const { data } = await renderTiled(
      open(),
      { width: 1, height: 1, supersample: 2, ...options },
      (gl) => {
        gl.clearColor(0, 0, 1, 0);
        gl.clear(gl.COLOR_BUFFER_BIT);
        gl.color3f(1, 0, 0);
        gl.rectf(-1, -1, 0, 1);
      },
    );
    expect([...data]).toEqual(expected);
  });

  test('supersampled tiles keep lines, bitmaps and text as they are in one piece', async () => {
    const size = { width: 90, height: 50 };
    const draw = (gl) => {
      gl.clearColor(0, 0, 0, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      loadOrtho(gl, 90, 50);
      gl.lineWidth(3);
      gl.begin(gl.LINES);
      for (const x of [-5, 95]) gl.vertex2f(x, 6.5);
      gl.end();
      gl.rasterPos2f(28.25, 12.25);
      gl.bitmap(8, 2, 0, 0, 0, 0, new Uint8Array(8).fill(0xaa));
      drawText(gl, 'Seam', [20.25, 26], { size: 20 });
    };
    const whole = open(size);
    draw(whole);
    const tiled = await renderTiled(
      open({ width: 32, height: 32 }),
      { ...size, supersample: 3 },
      draw,
    );
    const inside = ({ data }) =>
      [...data].filter((_, i) => (i >> 2) % 90 > 0 && (i >> 2) % 90 < 89);
    expect(inside(tiled)).toEqual(inside(whole.readImage()));
  });
});

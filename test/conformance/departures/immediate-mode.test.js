const { onBothBackends } = require('../../support/contexts');
const { expectColour, expectNear, feedbackOf, floats, pixelAt } = require('../../gl/probes');

function primitive(gl, mode, body) {
  gl.begin(mode);
  body();
  gl.end();
}

onBothBackends('immediate mode', (open) => {
  test('a short form of a command sets the components that it leaves out, every time', () => {
    const gl = open();
    for (const alpha of [0.25, 0.5]) {
      gl.color4f(0, 0, 0, alpha);
      gl.color3f(1, 1, 1);
    }
    gl.texCoord4f(1, 2, 3, 4);
    gl.texCoord1f(5);
    gl.texCoord2f(6, 7);
    gl.texCoord1f(8);
    expect(floats(gl, 'CURRENT_COLOR')).toEqual([1, 1, 1, 1]);
    expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual([8, 0, 0, 1]);
  });

  test('a quad is split the same way whether or not the next one is clipped', () => {
    const pixelBefore = (farCorner) => {
      const gl = open();
      primitive(gl, gl.QUADS, () => {
        [
          [-1, -1],
          [0.7, -1],
          [0.7, 0.7],
          [-1, 0.7],
        ].forEach((corner, i) => {
          gl.color3f(i % 2, 0, 0);
          gl.vertex2fv(corner);
        });
        for (const corner of [
          [0.9, 0.9],
          [1, 0.9],
          [farCorner, 1],
          [0.9, 1],
        ])
          gl.vertex2fv(corner);
      });
      return pixelAt(gl, 3, 3);
    };
    expect(pixelBefore(5)).toEqual(pixelBefore(1));
  });

  test('a line loop keeps a segment at which new values first come', () => {
    const gl = open();
    const values = feedbackOf(gl, gl['2D'], () =>
      primitive(gl, gl.LINE_LOOP, () => {
        for (const corner of [
          [-0.5, -0.5],
          [0.5, -0.5],
          [0.5, 0.5],
        ])
          gl.vertex2fv(corner);
        gl.color3f(1, 0, 0);
        gl.normal3f(0, 1, 0);
        gl.fogCoordf(1);
        gl.vertex2f(-0.5, 0.5);
      }),
    );
    const ends = values.filter((_, i) => i % 5 !== 0);
    expect(ends).toEqual([2, 2, 6, 2, 6, 2, 6, 6, 6, 6, 2, 6, 2, 6, 2, 2]);
  });

  test('one colour is the same in every pixel, in perspective too', () => {
    const gl = open({ width: 32, height: 32 });
    primitive(gl, gl.TRIANGLES, () => {
      gl.color4f(0.1, 0.3, 0.5, 0.7);
      for (const corner of [
        [-1, -1, 0, 1],
        [9, -3, 0, 3],
        [-7, 21, 0, 7],
      ])
        gl.vertex4fv(corner);
    });
    expect(new Set(new Uint32Array(gl.readImage().data.buffer)).size).toBe(1);
  });

  test.each(['POINTS', 'LINES', 'TRIANGLES', 'QUADS', 'TRIANGLE_STRIP', 'POLYGON'])(
    'a long run of %s is what arrays give',
    (mode) => {
      const count = 14_401;
      const positions = Float32Array.from({ length: 2 * count }, (_, i) => Math.sin(i * i));
      const colors = Uint8Array.from({ length: 4 * count }, (_, i) => i * 7);
      const [immediate, arrays] = [open(), open()];
      primitive(immediate, immediate[mode], () => {
        for (let i = 0; i < count; i++) {
          immediate.color4ubv(colors.subarray(4 * i));
          immediate.vertex2fv(positions.subarray(2 * i));
        }
      });
      arrays.vertexPointer(2, arrays.FLOAT, 0, positions);
      arrays.colorPointer(4, arrays.UNSIGNED_BYTE, 0, colors);
      for (const array of [arrays.VERTEX_ARRAY, arrays.COLOR_ARRAY]) arrays.enable(array);
      arrays.drawArrays(arrays[mode], 0, count);
      expectColour(immediate.readImage().data, arrays.readImage().data);
    },
  );

  test('evaluation leaves the current values alone', () => {
    const gl = open();
    gl.color4f(0.125, 0.25, 0.5, 0.75);
    gl.texCoord2f(1, 2);
    for (const map of ['VERTEX_3', 'COLOR_4', 'TEXTURE_COORD_1']) gl.enable(gl[`MAP1_${map}`]);
    gl.evalMesh1(gl.POINT, 0, 1);
    expect(floats(gl, 'CURRENT_COLOR')).toEqual([0.125, 0.25, 0.5, 0.75]);
    expect(floats(gl, 'CURRENT_TEXTURE_COORDS')).toEqual([1, 2, 0, 1]);
  });

  test('a material follows the colour from the moment that it tracks it, and until it stops', () => {
    const gl = open();
    const ambient = () => gl.getMaterialfv(gl.FRONT, gl.AMBIENT);
    gl.materialfv(gl.FRONT, gl.AMBIENT, [0.25, 0.25, 0.25, 0.25]);
    gl.enable(gl.COLOR_MATERIAL);
    gl.normal3f(0, 1, 0);
    expectNear(ambient(), [1, 1, 1, 1]);
    gl.color4f(0.5, 0.5, 0.5, 0.5);
    gl.colorMaterial(gl.FRONT_AND_BACK, gl.EMISSION);
    gl.color4f(0, 0, 0, 0);
    expectNear(ambient(), [0.5, 0.5, 0.5, 0.5]);
  });

  test('a material that changes in a primitive applies from the next vertex on', () => {
    const gl = open();
    gl.enable(gl.LIGHTING);
    gl.lightModelfv(gl.LIGHT_MODEL_AMBIENT, [0, 0, 0, 0]);
    const values = feedbackOf(gl, gl['3D_COLOR'], () =>
      primitive(gl, gl.POINTS, () => {
        for (const red of [0.25, 0.5]) {
          gl.vertex2f(0, 0);
          gl.materialfv(gl.FRONT, gl.EMISSION, [red, 0, 0, 1]);
        }
      }),
    );
    expect([values[4], values[12], gl.getMaterialfv(gl.FRONT, gl.EMISSION)[0]]).toEqual([
      0, 0.25, 0.5,
    ]);
  });
});

onBothBackends('edge flags (2.6.2)', (open) => {
  const CORNERS = [-0.9, -0.8, 0.7, -0.9, -0.8, 0.9, 0.85, 0.9];

  function outlined() {
    const gl = open();
    gl.polygonMode(gl.FRONT_AND_BACK, gl.LINE);
    return gl;
  }

  function drawsAnything(gl, draw) {
    gl.clear(gl.COLOR_BUFFER_BIT);
    draw();
    return gl.readImage().data.some((value) => value > 0);
  }

  const shaded = (gl, mode, inside) => () =>
    primitive(gl, mode, () => {
      for (let i = 0; i < 4; i++) {
        inside?.();
        gl.color3f(1, i / 3, 0);
        gl.vertex2f(CORNERS[2 * i], CORNERS[2 * i + 1]);
      }
    });

  test.each(['TRIANGLES', 'QUADS', 'POLYGON'])('a flag set between %s counts', (mode) => {
    const gl = outlined();
    for (const flag of [false, true, false, true]) {
      gl.edgeFlag(flag);
      expect(drawsAnything(gl, shaded(gl, gl[mode]))).toBe(flag);
    }
  });

  test.each(['TRIANGLE_STRIP', 'TRIANGLE_FAN', 'QUAD_STRIP'])('%s has none', (mode) => {
    const gl = outlined();
    gl.edgeFlag(false);
    expect(drawsAnything(gl, shaded(gl, gl[mode]))).toBe(true);
    expect(drawsAnything(gl, shaded(gl, gl.TRIANGLES))).toBe(false);
    expect(
      drawsAnything(
        gl,
        shaded(gl, gl[mode], () => gl.edgeFlag(false)),
      ),
    ).toBe(true);
    const changeMaterial = () => gl.materialf(gl.FRONT, gl.SHININESS, 3);
    expect(drawsAnything(gl, shaded(gl, gl[mode], changeMaterial))).toBe(true);
    gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(CORNERS));
    gl.edgeFlagPointer(0, new Uint8Array(4));
    gl.enableClientState(gl.VERTEX_ARRAY);
    gl.enableClientState(gl.EDGE_FLAG_ARRAY);
    expect(drawsAnything(gl, () => gl.drawArrays(gl[mode], 0, 4))).toBe(true);
    expect(drawsAnything(gl, () => gl.drawArrays(gl.TRIANGLES, 0, 3))).toBe(false);
  });
});

onBothBackends('automatic normals (5.1)', (open) => {
  test.each([
    [0, 1],
    [1, 0],
  ])('follow the control points when u runs from %d to %d', (u1, u2) => {
    const gl = open();
    for (const name of ['LIGHTING', 'LIGHT0', 'MAP2_VERTEX_3', 'AUTO_NORMAL']) gl.enable(gl[name]);
    gl.map2f(gl.MAP2_VERTEX_3, u1, u2, 3, 2, 0, 1, 6, 2, [-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0]);
    gl.evalMesh2(gl.FILL, 0, 1, 0, 1);
    // Facing the light: 0.2 x 0.2 of ambient, and 0.8 of diffuse.
    expectColour(pixelAt(gl, 2, 2), [214, 214, 214, 255]);
  });
});

onBothBackends('polygon offset with two polygon modes (3.5.5)', (open) => {
  test.each([0.5, 1.5])('follows the mode of each polygon, at a half-width of %d', (half) => {
    const gl = open();
    const depth = () =>
      gl.readPixels(gl.width / 2, gl.height / 2, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT)[0];
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.POLYGON_OFFSET_FILL);
    gl.polygonOffset(0, 2 ** 16);
    gl.polygonMode(gl.FRONT, gl.LINE);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.enable(gl.CULL_FACE);
    gl.rectf(half, -half, -half, half);
    expect(depth()).toBe(1);
    gl.disable(gl.CULL_FACE);
    gl.rectf(-0.9, -0.9, 0.9, 0.9);
    gl.rectf(half, -half, -half, half);
    // A unit is at least one step of 24 bits.
    expect(depth()).toBeGreaterThan(0.503);
    expect(depth()).toBeLessThan(1);
    expect([...gl.getIntegerv(gl.POLYGON_MODE)]).toEqual([gl.LINE, gl.FILL]);
  });
});

onBothBackends('the offset of lines and points (3.5.5)', (open) => {
  test.each([
    ['a filled polygon', (gl) => gl.rectf(-1, -1, 1, 1)],
    ['a filled back face', (gl) => (gl.polygonMode(gl.FRONT, gl.LINE), gl.rectf(1, -1, -1, 1))],
    ['a pixel rectangle', (gl) => gl.drawPixels(1, 1, gl.RED, gl.UNSIGNED_BYTE, [1])],
    ['a bitmap', (gl) => gl.bitmap(1, 1, 0, 0, 0, 0, [0x80])],
  ])('leaves %s alone', (_, draw) => {
    const gl = open();
    for (const name of ['DEPTH_TEST', 'POLYGON_OFFSET_LINE', 'POLYGON_OFFSET_POINT'])
      gl.enable(gl[name]);
    gl.polygonOffset(0, 2 ** 20);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    gl.windowPos3f(0, 0, 0.5);
    draw(gl);
    expectNear(gl.readPixels(0, 0, 1, 1, gl.DEPTH_COMPONENT, gl.FLOAT), [0.5]);
  });
});

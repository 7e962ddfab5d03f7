const { onBothBackends } = require('../../support/contexts');
const { RED, WHITE, expectColour, expectError, fill, pixelAt } = require('../../gl/probes');

const levelOf = (gl, target, level, ...names) =>
  names.map((name) => gl.getTexLevelParameteriv(target, level, gl[`TEXTURE_${name}`])[0]);

function upload(gl, side, border, texels, { format = gl.LUMINANCE, level = 0 } = {}) {
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  gl.pixelStorei(gl.PACK_ALIGNMENT, 1);
  gl.texImage2D(
    gl.TEXTURE_2D,
    level,
    format,
    side,
    side,
    border,
    gl.LUMINANCE,
    gl.UNSIGNED_BYTE,
    texels,
  );
}

const texelsOf = (gl, level = 0) => [
  ...gl.getTexImage(gl.TEXTURE_2D, level, gl.RED, gl.UNSIGNED_BYTE),
];

function sampleWith(gl, filter) {
  gl.enable(gl.TEXTURE_2D);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, filter);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP);
}

const RING = [0, 0, 0, 0, 200, 0, 0, 0, 0];

onBothBackends('luminance', (open) => {
  test('a read clamps only the sum', () => {
    const gl = open();
    gl.clearColor(0, 0.8, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.pixelTransferf(gl.RED_BIAS, -0.5);
    expect(gl.readPixels(0, 0, 1, 1, gl.LUMINANCE, gl.FLOAT)[0]).toBeCloseTo(0.3, 6);
  });

  test('getTexImage takes red', () => {
    const gl = open();
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, [128, 64, 32, 9]);
    const get = (format, type) => [...gl.getTexImage(gl.TEXTURE_2D, 0, format, type)];
    expect(get(gl.LUMINANCE, gl.UNSIGNED_BYTE)).toEqual([128]);
    expect(get(gl.LUMINANCE_ALPHA, gl.UNSIGNED_SHORT)).toEqual([128 * 257, 9 * 257]);
  });
});

onBothBackends('a texture border', (open) => {
  test('is half of a LINEAR sample at the edge, for polygons and bitmaps', () => {
    const gl = open();
    upload(gl, 3, 1, RING);
    sampleWith(gl, gl.LINEAR);
    gl.texCoord2f(0, 0.5);
    expectColour(fill(gl), [100, 100, 100, 255]);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.rasterPos2f(0, 0);
    gl.bitmap(1, 1, 0, 0, 0, 0, [0x80]);
    expectColour(pixelAt(gl, 4, 4), [100, 100, 100, 255]);
  });

  test('counts in the queries, of a proxy too, until the image is replaced', () => {
    const gl = open();
    const sizes = (target) => levelOf(gl, target, 0, 'WIDTH', 'HEIGHT', 'DEPTH', 'BORDER');
    gl.texImage3D(gl.PROXY_TEXTURE_3D, 0, gl.RGB, 6, 4, 3, 1, gl.RGB, gl.FLOAT, null);
    expect(sizes(gl.PROXY_TEXTURE_3D)).toEqual([6, 4, 3, 1]);
    gl.texImage3D(gl.PROXY_TEXTURE_3D, 0, gl.RGB, 2 ** 20 + 2, 4, 3, 1, gl.RGB, gl.FLOAT, null);
    expect(sizes(gl.PROXY_TEXTURE_3D)).toEqual([0, 0, 0, 0]);
    upload(gl, 3, 1, [1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(sizes(gl.TEXTURE_2D)).toEqual([3, 3, 1, 1]);
    expect(texelsOf(gl)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    upload(gl, 1, 0, [7]);
    expect(sizes(gl.TEXTURE_2D)).toEqual([1, 1, 1, 0]);
    expect(texelsOf(gl)).toEqual([7]);
    expectError(gl, 'NO_ERROR');
  });

  test('is reached by an offset of -1, in uploads and copies', () => {
    const gl = open();
    const part = (x, y, width) =>
      gl.texSubImage2D(gl.TEXTURE_2D, 0, x, y, width, 1, gl.RED, gl.UNSIGNED_BYTE, [1, 2, 3]);
    upload(gl, 3, 1, RING);
    part(-1, -1, 3);
    gl.clearColor(0.2, 0, 0, 0);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, 1, 0, 0, 0, 1, 2);
    expectError(gl, 'NO_ERROR');
    for (const outside of [
      [-2, 0, 1],
      [0, 0, 3],
      [0, 2, 1],
    ]) {
      part(...outside);
      expectError(gl, 'INVALID_VALUE');
    }
    expect(texelsOf(gl)).toEqual([1, 2, 3, 0, 200, 51, 0, 0, 51]);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGB, 0, 0, 4, 4, 1);
    expect(texelsOf(gl)).toEqual(Array(16).fill(51));
  });

  test('is passed on to generated levels', () => {
    const gl = open();
    gl.texParameteri(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, true);
    upload(gl, 4, 1, [1, 10, 20, 2, 30, 100, 110, 50, 40, 120, 130, 60, 3, 70, 80, 4]);
    expect(levelOf(gl, gl.TEXTURE_2D, 1, 'WIDTH', 'BORDER')).toEqual([3, 1]);
    expect(texelsOf(gl, 1)).toEqual([1, 15, 2, 35, 115, 55, 3, 75, 4]);
    upload(gl, 2, 0, [8, 8, 8, 8]);
    expect(texelsOf(gl, 1)).toEqual([8]);
  });

  test('on only some levels makes the texture incomplete', () => {
    const gl = open();
    upload(gl, 2, 0, [0, 0, 0, 0]);
    upload(gl, 3, 1, RING, { level: 1 });
    sampleWith(gl, gl.NEAREST_MIPMAP_NEAREST);
    expect(fill(gl)).toEqual(WHITE);
  });

  test('keeps an image uncompressed', () => {
    const gl = open();
    upload(gl, 3, 1, RING, { format: gl.COMPRESSED_RGB });
    expect(levelOf(gl, gl.TEXTURE_2D, 0, 'COMPRESSED', 'INTERNAL_FORMAT')).toEqual([0, gl.RGB]);
    expect(texelsOf(gl)).toEqual(RING);
  });
});

onBothBackends('texturing', (open) => {
  test('an incomplete texture turns its unit off, whatever else is enabled there', () => {
    const gl = open();
    upload(gl, 1, 0, [0]);
    sampleWith(gl, gl.NEAREST);
    gl.enable(gl.TEXTURE_3D);
    expect(fill(gl)).toEqual(WHITE);
  });

  test('a pixel rectangle has a scale factor of 1, so a bias chooses its level', () => {
    const gl = open();
    upload(gl, 2, 0, [0, 0, 0, 0]);
    upload(gl, 1, 0, [255], { level: 1 });
    sampleWith(gl, gl.NEAREST_MIPMAP_NEAREST);
    gl.texParameterf(gl.TEXTURE_2D, gl.TEXTURE_LOD_BIAS, 1);
    gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, RED);
    expect(pixelAt(gl, 0, 0)).toEqual(RED);
  });

  test('lighting replaces the secondary colour', () => {
    const gl = open();
    gl.enable(gl.LIGHTING);
    gl.enable(gl.COLOR_SUM);
    gl.secondaryColor3f(1, 0, 0);
    expectColour(fill(gl), [10, 10, 10, 255]);
  });

  test('the colour sum is clamped before fog', () => {
    const gl = open();
    gl.enable(gl.COLOR_SUM);
    gl.secondaryColor3f(1, 1, 1);
    gl.enable(gl.FOG);
    gl.fogi(gl.FOG_MODE, gl.LINEAR);
    gl.translatef(0, 0, -0.6);
    expectColour(fill(gl), [102, 102, 102, 255]);
  });

  test.each([
    ['LINEAR', 0],
    ['LINEAR_MIPMAP_NEAREST', 1],
  ])('a base level past the greatest is incomplete for %s, with %d images', (filter, images) => {
    const gl = open();
    if (images > 0) upload(gl, 1, 0, [0], { level: 1 });
    sampleWith(gl, gl[filter]);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL, 0);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_BASE_LEVEL, 1);
    expect(fill(gl)).toEqual(WHITE);
    expect(gl.getTexParameteriv(gl.TEXTURE_2D, gl.TEXTURE_MAX_LEVEL)[0]).toBe(0);
  });

  test('a small luminance image that asks for compression keeps its texels', () => {
    const gl = open();
    upload(gl, 2, 0, [1, 50, 100, 250], { format: gl.COMPRESSED_LUMINANCE });
    expect(texelsOf(gl)).toEqual([1, 50, 100, 250]);
  });

  test('a 1D depth texture is compared with r', () => {
    const gl = open();
    gl.texImage1D(gl.TEXTURE_1D, 0, gl.DEPTH_COMPONENT, 1, 0, gl.DEPTH_COMPONENT, gl.FLOAT, [0.5]);
    gl.texParameteri(gl.TEXTURE_1D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE);
    gl.enable(gl.TEXTURE_1D);
    gl.texCoord3f(0, 0, 1);
    expect(fill(gl)).toEqual([0, 0, 0, 255]);
  });

  test('values of later versions are refused', () => {
    const gl = open();
    const [MIRROR_CLAMP_TO_EDGE, COMBINE4_NV] = [0x8743, 0x8503];
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, MIRROR_CLAMP_TO_EDGE);
    expectError(gl, 'INVALID_ENUM');
    gl.texEnvi(gl.TEXTURE_ENV, gl.TEXTURE_ENV_MODE, COMBINE4_NV);
    expectError(gl, 'INVALID_ENUM');
  });

  test('a query of an image that fails leaves its array alone', () => {
    const gl = open();
    const values = Float32Array.of(7);
    gl.getTexLevelParameterfv(gl.TEXTURE_2D, -1, gl.TEXTURE_WIDTH, values);
    expectError(gl, 'INVALID_VALUE');
    expect([...values]).toEqual([7]);
  });

  test('an image can be compressed to each format that is listed', () => {
    const gl = open();
    const formats = [...gl.getIntegerv(gl.COMPRESSED_TEXTURE_FORMATS)];
    expect(formats.length).toBeGreaterThan(0);
    for (const format of formats) {
      upload(gl, 8, 0, new Uint8Array(64), { format });
      expect(levelOf(gl, gl.TEXTURE_2D, 0, 'INTERNAL_FORMAT')).toEqual([format]);
    }
    expectError(gl, 'NO_ERROR');
  });
});

onBothBackends('generated mipmaps of a cube map (3.8.8)', (open) => {
  test.each(['spec', 'driver'])(
    'each face has its own, in any order, in %s mode',
    (conformance) => {
      const gl = open({ conformance });
      gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
      gl.texParameteri(gl.TEXTURE_CUBE_MAP, gl.GENERATE_MIPMAP, 1);
      const faces = [5, 1, 3, 0, 2, 4];
      for (const face of faces) {
        const texels = [0, 8, 16, 40].map((value) => value + 20 * face);
        const target = gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;
        gl.texImage2D(target, 0, gl.LUMINANCE, 2, 2, 0, gl.LUMINANCE, gl.UNSIGNED_BYTE, texels);
      }
      for (const face of faces) {
        const target = gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;
        expect(gl.getTexImage(target, 1, gl.RED, gl.UNSIGNED_BYTE)[0]).toBe(16 + 20 * face);
      }
      expect(gl.getTexParameteriv(gl.TEXTURE_CUBE_MAP, gl.GENERATE_MIPMAP)[0]).toBe(1);
    },
  );
});

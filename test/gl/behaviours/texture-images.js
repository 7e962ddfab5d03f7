const { BLUE, CLEAR, GREEN, RED, WHITE, clearTo, expectError, fill } = require('../probes');

const bytes = (...colours) => Uint8Array.from(colours.flat());
const texels = (gl, target) => [...gl.getTexImage(target, 0, gl.RGBA, gl.UNSIGNED_BYTE)];
const level = (gl, target, name) => gl.getTexLevelParameteriv(target, 0, gl[name])[0];

/** A DXT1 block whose sixteen texels all take its first colour, given as 5-6-5 bits. */
const block = (colour) => Uint8Array.of(colour & 255, colour >> 8, 0, 0, 0, 0, 0, 0);
const DXT1 = 0x83f0;

function sample(gl, target, ...coordinates) {
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  gl.enable(target);
  gl.texCoord3f(...coordinates);
  return fill(gl);
}

const tests = {
  'a 2D texture is sampled by s and t'(gl) {
    const image = bytes(RED, GREEN, BLUE, WHITE);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    expect(sample(gl, gl.TEXTURE_2D, 0.75, 0.25, 0)).toEqual(GREEN);
    expect(sample(gl, gl.TEXTURE_2D, 0.25, 0.75, 0)).toEqual(BLUE);
    expect([...gl.getTexLevelParameterfv(gl.TEXTURE_2D, 0, gl.TEXTURE_HEIGHT)]).toEqual([2]);
  },
  'a 1D texture is sampled by s'(gl) {
    gl.texImage1D(gl.TEXTURE_1D, 0, 4, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, bytes(RED, GREEN));
    expect(sample(gl, gl.TEXTURE_1D, 0.75, 0, 0)).toEqual(GREEN);
  },
  'a 3D texture is sampled by r, and unpacked by slices'(gl) {
    gl.pixelStorei(gl.UNPACK_IMAGE_HEIGHT, 2);
    gl.pixelStorei(gl.UNPACK_SKIP_IMAGES, 1);
    const image = bytes(WHITE, WHITE, RED, WHITE, BLUE);
    gl.texImage3D(gl.TEXTURE_3D, 0, gl.RGBA, 1, 1, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    expect(sample(gl, gl.TEXTURE_3D, 0, 0, 0.25)).toEqual(RED);
    expect(sample(gl, gl.TEXTURE_3D, 0, 0, 0.75)).toEqual(BLUE);
  },
  'a cube map is sampled by direction'(gl) {
    const colour = (face) => [face * 51, 0, 0, 255];
    const directions = [
      [1, 0, 0],
      [-1, 0, 0],
      [0, 1, 0],
      [0, -1, 0],
      [0, 0, 1],
      [0, 0, -1],
    ];
    for (const face of directions.keys()) {
      const target = gl.TEXTURE_CUBE_MAP_POSITIVE_X + face;
      gl.texImage2D(target, 0, gl.RGBA, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, colour(face));
    }
    for (const [face, direction] of directions.entries()) {
      expect(sample(gl, gl.TEXTURE_CUBE_MAP, ...direction)).toEqual(colour(face));
    }
  },
  'a depth texture compares r with its texel'(gl) {
    const { DEPTH_COMPONENT, TEXTURE_2D } = gl;
    gl.texImage2D(TEXTURE_2D, 0, DEPTH_COMPONENT, 1, 1, 0, DEPTH_COMPONENT, gl.FLOAT, [0.5]);
    gl.texParameteri(TEXTURE_2D, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_R_TO_TEXTURE);
    expect(sample(gl, TEXTURE_2D, 0, 0, 0.25)).toEqual(WHITE);
    expect(sample(gl, TEXTURE_2D, 0, 0, 0.75)).toEqual([0, 0, 0, 255]);
  },
  'a proxy says whether a texture would fit'(gl) {
    const proxy = gl.PROXY_TEXTURE_2D;
    gl.texImage2D(proxy, 0, gl.RGBA, 64, 64, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    expect(level(gl, proxy, 'TEXTURE_WIDTH')).toBe(64);
    gl.texImage2D(proxy, 0, gl.RGBA, 2 ** 20, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
    expect(level(gl, proxy, 'TEXTURE_WIDTH')).toBe(0);
  },
  'GENERATE_MIPMAP fills the smaller levels'(gl) {
    gl.texParameteri(gl.TEXTURE_2D, gl.GENERATE_MIPMAP, 1);
    const image = bytes(RED, RED, RED, RED);
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 2, 2, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    expect([...gl.getTexImage(gl.TEXTURE_2D, 1, gl.RGBA, gl.UNSIGNED_BYTE)]).toEqual(RED);
  },
  'copyTexImage1D and copyTexImage2D take the read buffer'(gl) {
    gl.windowPos2i(3, 2);
    gl.drawPixels(2, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes(RED, GREEN));
    gl.copyTexImage1D(gl.TEXTURE_1D, 0, gl.RGBA, 3, 2, 2, 0);
    gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 4, 1, 1, 2, 0);
    expect(texels(gl, gl.TEXTURE_1D)).toEqual([...RED, ...GREEN]);
    expect(texels(gl, gl.TEXTURE_2D)).toEqual([...CLEAR, ...GREEN]);
  },
  'a format listed in COMPRESSED_TEXTURE_FORMATS loads, updates and reads back'(gl) {
    expect([...gl.getIntegerv(gl.COMPRESSED_TEXTURE_FORMATS)]).toContain(DXT1);
    const [red, green] = [block(0xf800), block(0x07e0)];
    gl.compressedTexImage2D(gl.TEXTURE_2D, 0, DXT1, 8, 4, 0, 16, Uint8Array.of(...red, ...red));
    gl.compressedTexSubImage2D(gl.TEXTURE_2D, 0, 4, 0, 4, 4, DXT1, 8, green);
    expect(sample(gl, gl.TEXTURE_2D, 0.25, 0.5, 0)).toEqual(RED);
    expect(sample(gl, gl.TEXTURE_2D, 0.75, 0.5, 0)).toEqual(GREEN);
    expect([...gl.getCompressedTexImage(gl.TEXTURE_2D, 0)]).toEqual([...red, ...green]);
    expect(level(gl, gl.TEXTURE_2D, 'TEXTURE_COMPRESSED_IMAGE_SIZE')).toBe(16);
  },
  'a generic compressed format is accepted by texImage2D'(gl) {
    const image = bytes(...Array(16).fill(BLUE));
    gl.texImage2D(gl.TEXTURE_2D, 0, gl.COMPRESSED_RGB, 4, 4, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
    expect(sample(gl, gl.TEXTURE_2D, 0.5, 0.5, 0)).toEqual(BLUE);
  },
};

for (const dimensions of [1, 2, 3]) {
  const size = [1, 1, 2].slice(-dimensions);
  const lastTexel = [0, 0, 1].slice(-dimensions);
  const one = size.map(() => 1);
  const define = (gl) => {
    const target = gl[`TEXTURE_${dimensions}D`];
    const image = [gl.RGBA, gl.UNSIGNED_BYTE, bytes(RED, RED)];
    gl[`texImage${dimensions}D`](target, 0, gl.RGBA8, ...size, 0, ...image);
    return target;
  };
  tests[`texSubImage${dimensions}D replaces part of a level`] = (gl) => {
    const target = define(gl);
    const image = [gl.RGBA, gl.UNSIGNED_BYTE, bytes(GREEN)];
    gl[`texSubImage${dimensions}D`](target, 0, ...lastTexel, ...one, ...image);
    expect(texels(gl, target)).toEqual([...RED, ...GREEN]);
  };
  tests[`copyTexSubImage${dimensions}D replaces part of a level`] = (gl) => {
    const target = define(gl);
    clearTo(gl, BLUE);
    gl[`copyTexSubImage${dimensions}D`](target, 0, ...lastTexel, 2, 2, ...one.slice(0, 2));
    expect(texels(gl, target)).toEqual([...RED, ...BLUE]);
  };
  if (dimensions === 2) continue;
  // GL 1.5 defines no compressed format, and those that Mesa lists are for 2D textures.
  tests[`compressed ${dimensions}D images refuse a generic format`] = (gl) => {
    const target = define(gl);
    const format = gl.COMPRESSED_RGB;
    gl[`compressedTexImage${dimensions}D`](target, 0, format, ...size, 0, 8, block(0));
    expectError(gl, 'INVALID_ENUM');
    gl[`compressedTexSubImage${dimensions}D`](target, 0, ...lastTexel, ...one, format, 8, block(0));
    expect([gl.INVALID_ENUM, gl.INVALID_OPERATION]).toContain(gl.getError());
    expect(texels(gl, target)).toEqual([...RED, ...RED]);
  };
}

module.exports = tests;

const fc = require('fast-check');
const { onBothBackends } = require('../support/contexts');
const { INT_MAX, expectNeeds, expectRefusal, fenced } = require('./helpers');

/** Format, type and bits a pixel. */
const COLOUR_LAYOUTS = [
  ['RGBA', 'UNSIGNED_BYTE', 32],
  ['RGB', 'UNSIGNED_BYTE', 24],
  ['BGR', 'SHORT', 48],
  ['BGRA', 'UNSIGNED_INT_8_8_8_8_REV', 32],
  ['RGB', 'UNSIGNED_BYTE_3_3_2', 8],
  ['RGB', 'UNSIGNED_SHORT_5_6_5', 16],
  ['RGB', 'FLOAT', 96],
  ['LUMINANCE', 'BYTE', 8],
  ['LUMINANCE_ALPHA', 'UNSIGNED_SHORT', 32],
  ['ALPHA', 'INT', 32],
];
const BUFFER_LAYOUTS = [
  ...COLOUR_LAYOUTS,
  ['DEPTH_COMPONENT', 'FLOAT', 32],
  ['DEPTH_COMPONENT', 'UNSIGNED_SHORT', 16],
  ['STENCIL_INDEX', 'UNSIGNED_BYTE', 8],
  ['STENCIL_INDEX', 'BITMAP', 1],
];
const INDEX_LAYOUTS = [
  ['COLOR_INDEX', 'UNSIGNED_SHORT', 16],
  ['COLOR_INDEX', 'BITMAP', 1],
];

const storeModes = fc.record({
  ALIGNMENT: fc.constantFrom(1, 2, 4, 8),
  ROW_LENGTH: fc.nat(12),
  IMAGE_HEIGHT: fc.nat(6),
  SKIP_PIXELS: fc.nat(9),
  SKIP_ROWS: fc.nat(3),
  SKIP_IMAGES: fc.nat(2),
  SWAP_BYTES: fc.nat(1),
  LSB_FIRST: fc.nat(1),
});

/** One past the last byte of an image, by section 3.6.4 of the 1.5 specification. */
function bytesNeeded(modes, bits, [width, height = 1, depth]) {
  const rowBytes = Math.ceil(((modes.ROW_LENGTH || width) * bits) / 8);
  const rowStride = Math.ceil(rowBytes / modes.ALIGNMENT) * modes.ALIGNMENT;
  const images = depth ? modes.SKIP_IMAGES + depth - 1 : 0;
  const rows = images * (modes.IMAGE_HEIGHT || height) + modes.SKIP_ROWS + height - 1;
  return rows * rowStride + Math.ceil(((modes.SKIP_PIXELS + width) * bits) / 8);
}

const texture = (gl, size) => gl[`TEXTURE_${size.length}D`];
const texImage = (gl, size, ...image) =>
  gl[`texImage${size.length}D`](texture(gl, size), 0, gl.RGBA, ...size, 0, ...image);
const blank = (gl) => [gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(1 << 14)];

function texSubImage(gl, size, ...image) {
  texImage(gl, size, ...blank(gl));
  gl[`texSubImage${size.length}D`](texture(gl, size), 0, ...size.map(() => 0), ...size, ...image);
}

function getTexImage(gl, size, ...image) {
  texImage(gl, size, ...blank(gl));
  gl.getTexImage(texture(gl, size), 0, ...image);
}

const any = (dimensions) => fc.tuple(...Array(dimensions).fill(fc.integer({ min: 1, max: 7 })));
const powers = (dimensions) => fc.tuple(...Array(dimensions).fill(fc.constantFrom(1, 2, 4, 8)));

/** Name, direction, sizes, layouts, and the call as `(gl, size, format, type, array)`. */
// prettier-ignore
const TRANSFERS = [
  ['readPixels', 'PACK', any(2), BUFFER_LAYOUTS,
    (gl, size, ...image) => gl.readPixels(0, 0, ...size, ...image)],
  ['drawPixels', 'UNPACK', any(2), [...BUFFER_LAYOUTS, ...INDEX_LAYOUTS],
    (gl, size, ...image) => gl.drawPixels(...size, ...image)],
  ['bitmap', 'UNPACK', any(2), [['', '', 1]],
    (gl, size, _format, _type, bits) => gl.bitmap(...size, 0, 0, 0, 0, bits)],
  ['polygonStipple', 'UNPACK', fc.constant([32, 32]), [['', '', 1]],
    (gl, _size, _format, _type, bits) => gl.polygonStipple(bits)],
  ['getPolygonStipple', 'PACK', fc.constant([32, 32]), [['', '', 1]],
    (gl, _size, _format, _type, bits) => gl.getPolygonStipple(bits)],
  ...[1, 2, 3].flatMap((n) => [
    [`texImage${n}D`, 'UNPACK', powers(n), [...COLOUR_LAYOUTS, ...INDEX_LAYOUTS], texImage],
    [`texSubImage${n}D`, 'UNPACK', powers(n), COLOUR_LAYOUTS, texSubImage],
    [`getTexImage in ${n}D`, 'PACK', powers(n), COLOUR_LAYOUTS, getTexImage],
  ]),
  ['colorTable', 'UNPACK', powers(1), COLOUR_LAYOUTS,
    (gl, size, ...image) => gl.colorTable(gl.COLOR_TABLE, gl.RGBA, ...size, ...image)],
  ['colorSubTable', 'UNPACK', any(1), COLOUR_LAYOUTS, (gl, size, ...image) => {
    gl.colorTable(gl.COLOR_TABLE, gl.RGBA, 8, ...blank(gl));
    gl.colorSubTable(gl.COLOR_TABLE, 1, ...size, ...image);
  }],
  ['getColorTable', 'PACK', powers(1), COLOUR_LAYOUTS, (gl, size, ...image) => {
    gl.colorTable(gl.COLOR_TABLE, gl.RGBA, ...size, ...blank(gl));
    gl.getColorTable(gl.COLOR_TABLE, ...image);
  }],
  ...[1, 2].flatMap((n) => {
    const load = (gl, size, ...image) =>
      gl[`convolutionFilter${n}D`](gl[`CONVOLUTION_${n}D`], gl.RGBA, ...size, ...image);
    const get = (gl, size, ...image) => {
      load(gl, size, ...blank(gl));
      gl.getConvolutionFilter(gl[`CONVOLUTION_${n}D`], ...image);
    };
    return [
      [`convolutionFilter${n}D`, 'UNPACK', any(n), COLOUR_LAYOUTS, load],
      [`getConvolutionFilter in ${n}D`, 'PACK', any(n), COLOUR_LAYOUTS, get],
    ];
  }),
  ['the column of separableFilter2D', 'UNPACK', any(1), COLOUR_LAYOUTS, (gl, size, f, t, column) =>
    gl.separableFilter2D(gl.SEPARABLE_2D, gl.RGBA, 7, ...size, f, t, blank(gl)[2], column)],
  ['the row of getSeparableFilter', 'PACK', any(1), COLOUR_LAYOUTS, (gl, size, f, t, row) => {
    gl.separableFilter2D(gl.SEPARABLE_2D, gl.RGBA, ...size, 7, ...blank(gl), blank(gl)[2]);
    gl.getSeparableFilter(gl.SEPARABLE_2D, f, t, row, blank(gl)[2]);
  }],
  ['getHistogram', 'PACK', powers(1), COLOUR_LAYOUTS, (gl, size, ...image) => {
    gl.histogram(gl.HISTOGRAM, ...size, gl.RGBA, false);
    gl.getHistogram(gl.HISTOGRAM, false, ...image);
  }],
  ['getMinmax', 'PACK', fc.constant([2]), COLOUR_LAYOUTS,
    (gl, _size, ...image) => gl.getMinmax(gl.MINMAX, false, ...image)],
];

onBothBackends('image bounds', (open) => {
  test.each(TRANSFERS)(
    '%s needs exactly the bytes that the %s modes reach',
    (_, direction, sizes, layouts, call) => {
      const gl = open();
      const check = (modes, size, [format, type, bits]) => {
        for (const [name, value] of Object.entries(modes)) {
          gl.pixelStorei(gl[`${direction}_${name}`], value);
        }
        expectNeeds(gl, Uint8Array, bytesNeeded(modes, bits, size), (array) =>
          call(gl, size, gl[format], gl[type], array),
        );
      };
      const property = fc.property(storeModes, sizes, fc.constantFrom(...layouts), check);
      fc.assert(property, { seed: 6, numRuns: 60 });
    },
  );

  test.each(['ROW_LENGTH', 'SKIP_ROWS', 'SKIP_PIXELS', 'IMAGE_HEIGHT', 'SKIP_IMAGES'])(
    'a %s whose byte count wraps around is refused',
    (mode) => {
      const gl = open();
      const [size, image] = [[2, 2, 2], blank(gl)];
      texImage(gl, size, ...image);
      for (const value of [2 ** 28, 2 ** 29, 2 ** 30, INT_MAX]) {
        for (const direction of ['PACK', 'UNPACK'])
          gl.pixelStorei(gl[`${direction}_${mode}`], value);
        expectRefusal(() => texImage(gl, size, ...image), 'ARRAY_TOO_SHORT', 'LIMIT');
        expectRefusal(() => gl.getTexImage(gl.TEXTURE_3D, 0, ...image), 'ARRAY_TOO_SHORT', 'LIMIT');
      }
    },
  );

  test.each([
    [65536, 65536],
    [2 ** 30, 4],
    [INT_MAX, INT_MAX],
  ])('a size of %i×%i, whose byte count wraps around, is refused', (...size) => {
    const gl = open();
    const image = [gl.RGBA, gl.FLOAT, fenced(Float32Array, 64)];
    expectRefusal(() => gl.readPixels(0, 0, ...size, ...image), 'ARRAY_TOO_SHORT', 'LIMIT');
    expectRefusal(() => gl.drawPixels(...size, ...image), 'ARRAY_TOO_SHORT', 'LIMIT');
    expectRefusal(() => gl.bitmap(...size, 0, 0, 0, 0, blank(gl)[2]), 'ARRAY_TOO_SHORT', 'LIMIT');
  });

  test('the modes that popClientAttrib restores are the ones that count', () => {
    const gl = open();
    const read = (array) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, array);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 9);
    gl.pushClientAttrib(gl.CLIENT_PIXEL_STORE_BIT);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 0);
    expectNeeds(gl, Uint8Array, 4, read);
    gl.popClientAttrib();
    expectNeeds(gl, Uint8Array, 40, read);
  });

  test('a mode that GL refuses does not count', () => {
    const gl = open();
    gl.pixelStoref(gl.PACK_SKIP_ROWS, 2);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, -1);
    gl.begin(gl.POINTS);
    gl.pixelStorei(gl.PACK_SKIP_ROWS, 0);
    gl.end();
    expect(gl.getError()).toBe(gl.INVALID_VALUE);
    expectNeeds(gl, Uint8Array, 12, (a) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.BYTE, a));
  });

  test('a list being compiled checks the image at once', () => {
    const gl = open();
    gl.newList(1, gl.COMPILE);
    expectNeeds(gl, Uint8Array, 16, (a) => gl.drawPixels(2, 2, gl.RGBA, gl.UNSIGNED_BYTE, a));
    gl.endList();
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 2 ** 20);
    gl.callList(1);
    expect([...gl.readPixels(1, 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE)]).toEqual([1, 1, 1, 1]);
  });

  test('compressed images need their imageSize', () => {
    const gl = open();
    const target = gl.TEXTURE_2D;
    gl.texImage2D(target, 0, gl.COMPRESSED_RGB, 8, 8, 0, ...blank(gl));
    const level = (name) => gl.getTexLevelParameteriv(target, 0, gl[`TEXTURE_${name}`])[0];
    const [format, size] = [level('INTERNAL_FORMAT'), level('COMPRESSED_IMAGE_SIZE')];
    for (const call of [
      (a) => gl.getCompressedTexImage(target, 0, a),
      (a) => gl.compressedTexImage2D(target, 0, format, 8, 8, 0, size, a),
      (a) => gl.compressedTexSubImage2D(target, 0, 0, 0, 8, 8, format, size, a),
    ]) {
      expectNeeds(gl, Uint8Array, size, call);
    }
  });

  test('a format or type of a later version leaves the array alone', () => {
    const gl = open();
    const [RG, HALF_FLOAT, FLOAT_32_UNSIGNED_INT_24_8_REV] = [0x8227, 0x140b, 0x8dad];
    for (const layout of [
      [RG, gl.FLOAT],
      [gl.RGBA, HALF_FLOAT],
      [gl.DEPTH_STENCIL, FLOAT_32_UNSIGNED_INT_24_8_REV],
    ]) {
      const array = fenced(Uint8Array, 1).fill(7);
      gl.readPixels(0, 0, 8, 8, ...layout, array);
      expect([gl.getError(), ...array]).toEqual([gl.INVALID_ENUM, 7]);
    }
  });
});

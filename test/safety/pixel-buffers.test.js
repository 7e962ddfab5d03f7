/** Every command that ARB_pixel_buffer_object names treats a buffer as it treats an array. */
const { onSampledBackends } = require('../support/contexts');
const { noise } = require('../properties/support/noise');
const { expectRefusal, outcomeOf } = require('./helpers');

const OFFSET = 8;
const DXT1 = 'COMPRESSED_RGB_S3TC_DXT1_EXT';
const RGBA = ['RGBA', 'UNSIGNED_BYTE'];
const SHORTS = ['RGB', 'UNSIGNED_SHORT'];
const PACKED = ['DEPTH_STENCIL', 'UNSIGNED_INT_24_8'];

const bytesOf = (view) => [...new Uint8Array(view.buffer, view.byteOffset, view.byteLength)];
const anyBytes = (length, seed) => noise(Uint8Array, length, 0, 256, seed);
const run = (gl, [name, ...values], ...last) =>
  gl[name](...values.map((value) => (typeof value === 'string' ? gl[value] : value)), ...last);

const window = (...layout) => ['readPixels', 0, 0, 8, 8, ...layout];
const texture = (kind) => ['getTexImage', `TEXTURE_${kind}`, 0, ...RGBA];
const BLOCKS = ['getCompressedTexImage', 'TEXTURE_2D', 1];
const TABLE = ['getColorTable', 'COLOR_TABLE', ...RGBA];
const MAP = ['PIXEL_MAP_R_TO_R'];

// Each row has a call without its pointer, the bytes that it touches with rows aligned to four
// (section 3.6.4), the class of its array, and for an unpack, a call that shows the effect.
// prettier-ignore
const UNPACKS = [
  [['drawPixels', 3, 2, ...SHORTS], 38, Uint16Array, window(...RGBA)],
  [['drawPixels', 3, 2, ...PACKED], 24, Uint32Array, window(...PACKED)],
  [['bitmap', 7, 3, 0, 0, 0, 0], 9, Uint8Array, window(...RGBA)],
  [['polygonStipple'], 128, Uint8Array, ['getPolygonStipple']],
  [['pixelMapusv', ...MAP, 4], 8, Uint16Array, ['getPixelMapfv', ...MAP]],
  [['pixelMapuiv', ...MAP, 4], 16, Uint32Array, ['getPixelMapfv', ...MAP]],
  [['pixelMapfv', ...MAP, 4], 16, Float32Array, ['getPixelMapusv', ...MAP]],
  [['texImage1D', 'TEXTURE_1D', 0, 'RGB', 2, 0, ...SHORTS], 12, Uint16Array, texture('1D')],
  [['texImage2D', 'TEXTURE_2D', 0, 'RGB', 3, 2, 0, ...SHORTS], 38, Uint16Array, texture('2D')],
  [['texImage3D', 'TEXTURE_3D', 0, 'RGB', 2, 2, 2, 0, ...RGBA], 32, Uint8Array, texture('3D')],
  [['texSubImage1D', 'TEXTURE_1D', 0, 1, 2, ...RGBA], 8, Uint8Array, texture('1D')],
  [['texSubImage2D', 'TEXTURE_2D', 0, 1, 1, 2, 2, ...RGBA], 16, Uint8Array, texture('2D')],
  [['texSubImage3D', 'TEXTURE_3D', 0, 1, 0, 0, 1, 2, 2, ...RGBA], 16, Uint8Array, texture('3D')],
  [['compressedTexImage2D', 'TEXTURE_2D', 1, DXT1, 8, 4, 0, 16], 16, Uint8Array, BLOCKS],
  [['compressedTexSubImage2D', 'TEXTURE_2D', 1, 0, 0, 4, 4, DXT1, 8], 8, Uint8Array, BLOCKS],
];
// prettier-ignore
const IMAGING_UNPACKS = [
  [['colorTable', 'COLOR_TABLE', 'RGBA', 4, ...SHORTS], 24, Uint16Array, TABLE],
  [['colorSubTable', 'COLOR_TABLE', 1, 2, ...RGBA], 8, Uint8Array, TABLE],
  [['convolutionFilter1D', 'CONVOLUTION_1D', 'RGBA', 3, ...RGBA], 12, Uint8Array,
    ['getConvolutionFilter', 'CONVOLUTION_1D', ...RGBA]],
  [['convolutionFilter2D', 'CONVOLUTION_2D', 'RGBA', 3, 2, ...RGBA], 24, Uint8Array,
    ['getConvolutionFilter', 'CONVOLUTION_2D', ...RGBA]],
];
const PACKS = [
  [['readPixels', 1, 1, 3, 2, ...SHORTS], 38, Uint16Array],
  [['readPixels', 1, 1, 3, 2, ...PACKED], 24, Uint32Array],
  [['readPixels', 7, 7, 3, 2, ...RGBA], 24, Uint8Array],
  [texture('3D'), 64, Uint8Array],
  [BLOCKS, 8, Uint8Array],
  [['getPolygonStipple'], 128, Uint8Array],
  [['getPixelMapfv', ...MAP], 8, Float32Array],
  [['getPixelMapuiv', ...MAP], 8, Uint32Array],
  [['getPixelMapusv', ...MAP], 4, Uint16Array],
];
const IMAGING_PACKS = [
  [TABLE, 16, Uint8Array],
  [['getConvolutionFilter', 'CONVOLUTION_2D', ...SHORTS], 24, Uint16Array],
  [['getHistogram', 'HISTOGRAM', false, ...SHORTS], 24, Uint16Array],
  [['getMinmax', 'MINMAX', false, ...SHORTS], 12, Uint16Array],
];

/** Gives everything that the rows read or change some contents. */
function furnish(gl) {
  const data = anyBytes(256, 5);
  const images = [
    ['drawPixels', 8, 8, ...RGBA],
    ['drawPixels', 8, 8, ...PACKED],
    ['texImage1D', 'TEXTURE_1D', 0, 'RGBA', 4, 0, ...RGBA],
    ['texImage2D', 'TEXTURE_2D', 0, 'RGBA', 4, 4, 0, ...RGBA],
    ['texImage3D', 'TEXTURE_3D', 0, 'RGBA', 4, 2, 2, 0, ...RGBA],
    ['compressedTexImage2D', 'TEXTURE_2D', 1, DXT1, 4, 4, 0, 8],
    ['polygonStipple'],
  ];
  for (const call of images) run(gl, call, data);
  gl.pixelMapfv(gl.PIXEL_MAP_R_TO_R, 2, [0.25, 0.75]);
  if (gl.options.conformance === 'driver') return gl;
  run(gl, ['colorTable', 'COLOR_TABLE', 'RGBA', 4, ...RGBA], data);
  run(gl, ['convolutionFilter2D', 'CONVOLUTION_2D', 'RGBA', 2, 2, ...RGBA], data);
  gl.histogram(gl.HISTOGRAM, 4, gl.RGBA, false);
  return gl;
}

/** Binds a buffer that holds `bytes` from OFFSET to its very end. */
function store(gl, target, bytes) {
  const data = Uint8Array.from([...Array(OFFSET).fill(7), ...bytes]);
  gl.bindBuffer(target, 1);
  gl.bufferData(target, data.length, data, gl.STREAM_COPY);
}

/** Expects the errors of a buffer that is short or mapped, and of a bad offset. */
function expectErrors(gl, target, call, bytes, View) {
  const errorAt = (offset) => outcomeOf(gl, () => run(gl, call, offset));
  store(gl, target, bytes.subarray(1));
  const errors = [OFFSET, 2 ** 31 - 4, 2 ** 32].map(errorAt);
  store(gl, target, bytes);
  if (View.BYTES_PER_ELEMENT > 1) errors.push(errorAt(1));
  gl.mapBuffer(target, gl.READ_ONLY);
  errors.push(errorAt(OFFSET));
  gl.unmapBuffer(target);
  expect(errors).toEqual(errors.map(() => gl.INVALID_OPERATION));
  expectRefusal(() => run(gl, call, new View(bytes.buffer)), 'ARGUMENT_TYPE');
  gl.bindBuffer(target, 0);
  expectRefusal(() => run(gl, call, OFFSET), 'ARGUMENT_TYPE');
}

onSampledBackends('pixel buffers', (open) => {
  describe.each([
    ['spec', [...UNPACKS, ...IMAGING_UNPACKS], [...PACKS, ...IMAGING_PACKS]],
    ['driver', UNPACKS, PACKS],
  ])('in %s mode', (conformance, unpacks, packs) => {
    let gl;
    const shown = (show) => bytesOf(run(gl, show));
    beforeEach(() => {
      gl = furnish(open({ conformance }));
    });

    test.each(unpacks)('%j takes %d bytes, also into a list', (call, length, View, show) => {
      const target = gl.PIXEL_UNPACK_BUFFER;
      const isFloat = View === Float32Array;
      const bytes = isFloat ? new Uint8Array(noise(View, 4, 0, 1, 1).buffer) : anyBytes(length, 1);
      const before = shown(show);
      expectErrors(gl, target, call, bytes, View);
      expect(shown(show)).toEqual(before);
      run(gl, call, new View(bytes.buffer));
      const expected = shown(show);
      expect(expected).not.toEqual(before);

      store(furnish(gl), target, bytes);
      run(gl, call, OFFSET);
      expect(shown(show)).toEqual(expected);

      gl.newList(1, gl.COMPILE);
      run(gl, call, OFFSET);
      gl.endList();
      gl.deleteBuffers(1, [1]);
      store(furnish(gl), target, []);
      gl.callList(1);
      expect([gl.getError(), shown(show)]).toEqual([gl.NO_ERROR, expected]);
    });

    test.each(packs)('%j gives %d bytes', (call, length, View) => {
      const target = gl.PIXEL_PACK_BUFFER;
      expectErrors(gl, target, call, anyBytes(length, 1), View);
      const expected = bytesOf(run(gl, call, new View(anyBytes(length, 1).buffer)));
      expect(expected).not.toEqual([...anyBytes(length, 1)]);
      store(gl, target, anyBytes(length, 1));
      run(gl, call, OFFSET);
      const contents = bytesOf(gl.getBufferSubData(target, 0, OFFSET + length));
      expect(contents).toEqual([...Array(OFFSET).fill(7), ...expected]);
      expect(gl.getError()).toBe(gl.NO_ERROR);
    });

    test('skipped rows and columns count towards the size, and null is the offset 0', () => {
      for (const [side, name] of [
        ['PACK', 'readPixels'],
        ['UNPACK', 'drawPixels'],
      ]) {
        const modes = { ROW_LENGTH: 5, SKIP_ROWS: 2, SKIP_PIXELS: 1 };
        for (const mode in modes) gl.pixelStorei(gl[`${side}_${mode}`], modes[mode]);
        const call = [name, ...(side === 'PACK' ? [0, 0] : []), 2, 2, ...RGBA];
        const errorWith = (size) => {
          store(gl, gl[`PIXEL_${side}_BUFFER`], new Uint8Array(size - OFFSET));
          return outcomeOf(gl, () => run(gl, call, null));
        };
        const size = 4 * (3 * 5 + 1 + 2);
        expect([size - 1, size].map(errorWith)).toEqual([gl.INVALID_OPERATION, gl.NO_ERROR]);
      }
    });

    test('indices that a read has overwritten are checked anew', () => {
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, 1);
      store(gl, gl.PIXEL_PACK_BUFFER, []);
      gl.vertexPointer(2, gl.FLOAT, 0, new Float32Array(16));
      gl.enableClientState(gl.VERTEX_ARRAY);
      const draw = () => gl.drawElements(gl.POINTS, 4, gl.UNSIGNED_BYTE, 0);
      expect(outcomeOf(gl, draw)).toBe(gl.NO_ERROR);
      gl.clearColor(1, 1, 1, 1);
      gl.clear(gl.COLOR_BUFFER_BIT);
      run(gl, ['readPixels', 0, 0, 1, 1, ...RGBA], 0);
      expectRefusal(draw, 'ARRAY_TOO_SHORT');
    });
  });

  test('the two images of a separable filter have an offset each', () => {
    const [gl, bytes] = [open(), anyBytes(20, 1)];
    const define = ['separableFilter2D', 'SEPARABLE_2D', 'RGBA', 2, 3, ...RGBA, OFFSET];
    const fetch = ['getSeparableFilter', 'SEPARABLE_2D', ...RGBA, OFFSET + 12];
    store(gl, gl.PIXEL_UNPACK_BUFFER, bytes);
    expect(outcomeOf(gl, () => run(gl, define, OFFSET + 9))).toBe(gl.INVALID_OPERATION);
    run(gl, define, OFFSET + 8);
    store(gl, gl.PIXEL_PACK_BUFFER, new Uint8Array(20));
    expect(outcomeOf(gl, () => run(gl, fetch, OFFSET + 9, null))).toBe(gl.INVALID_OPERATION);
    const contents = () => bytesOf(gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, OFFSET, 20));
    expect(contents()).toEqual(Array(20).fill(0));
    run(gl, fetch, OFFSET, null);
    expect(contents()).toEqual([...bytes.subarray(8), ...bytes.subarray(0, 8)]);
  });
});

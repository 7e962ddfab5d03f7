const { onBothBackends, pixelAt } = require('../support/contexts');

function cleared(gl, ...color) {
  gl.clearColor(...color);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return gl;
}

onBothBackends('where the texts disagree or leave a choice', (open) => {
  test('a signed component is ((2^b - 1)c - 1) / 2, rounded half up', () => {
    const gl = cleared(open(), 0, 2 / 255, 3 / 255, 1);
    expect([...gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.BYTE)]).toEqual([0, 1, 1, 127]);
    expect([...gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.SHORT)]).toEqual([0, 257, 385, 32767]);
  });

  test('a stored image gives red as its luminance', () => {
    const gl = open();
    const asLuminance = [gl.LUMINANCE, gl.UNSIGNED_BYTE];
    const image = [1, gl.RGB, gl.UNSIGNED_BYTE, [128, 64, 32]];
    gl.colorTable(gl.COLOR_TABLE, gl.RGB, ...image);
    gl.convolutionFilter1D(gl.CONVOLUTION_1D, gl.RGB, ...image);
    expect([...gl.getColorTable(gl.COLOR_TABLE, ...asLuminance)]).toEqual([128]);
    expect([...gl.getConvolutionFilter(gl.CONVOLUTION_1D, ...asLuminance)]).toEqual([128]);
  });

  test('a look-up uses the integer part of an index', () => {
    const gl = open();
    gl.clearStencil(7);
    gl.clear(gl.STENCIL_BUFFER_BIT);
    gl.pixelMapfv(gl.PIXEL_MAP_S_TO_S, 4, [10, 11, 12, 13]);
    gl.pixelTransferi(gl.MAP_STENCIL, 1);
    gl.pixelTransferi(gl.INDEX_SHIFT, -2);
    expect(gl.readPixels(0, 0, 1, 1, gl.STENCIL_INDEX, gl.UNSIGNED_BYTE)[0]).toBe(11);
  });

  test('a read leaves the elements of pixels outside the window as they were', () => {
    const gl = cleared(open(), 1, 1, 1, 1);
    const pixels = gl.readPixels(6, 7, 4, 2, gl.RED, gl.UNSIGNED_BYTE, new Uint8Array(8).fill(9));
    expect([...pixels]).toEqual([255, 255, 9, 9, 9, 9, 9, 9]);
  });

  test('a copied filter skips pixel transfer', () => {
    const gl = cleared(open(), 0.2, 0.4, 0.6, 0.8);
    gl.pixelTransferf(gl.RED_BIAS, 1);
    gl.copyConvolutionFilter1D(gl.CONVOLUTION_1D, gl.RGBA, 0, 0, 1);
    expect([...gl.getConvolutionFilter(gl.CONVOLUTION_1D, gl.RGBA, gl.UNSIGNED_BYTE)]).toEqual([
      51, 102, 153, 204,
    ]);
  });

  test("with REDUCE, a channel that the filter lacks comes from under the filter's centre", () => {
    const gl = open();
    gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.LUMINANCE, 3, 1, gl.RED, gl.FLOAT, [1, 0, 0]);
    gl.enable(gl.CONVOLUTION_2D);
    gl.drawPixels(3, 1, gl.LUMINANCE_ALPHA, gl.UNSIGNED_BYTE, [1, 10, 2, 20, 3, 30]);
    gl.disable(gl.CONVOLUTION_2D);
    expect(pixelAt(gl, 0, 0)).toEqual([1, 1, 1, 20]);
  });

  test('a query gives a missing alpha as 1, and floats unclamped', () => {
    const gl = open();
    gl.convolutionFilter1D(gl.CONVOLUTION_1D, gl.RGB, 1, gl.RGB, gl.FLOAT, [-2, 0.5, 3]);
    expect([...gl.getConvolutionFilter(gl.CONVOLUTION_1D, gl.RGBA, gl.FLOAT)]).toEqual([
      -2, 0.5, 3, 1,
    ]);
    gl.minmax(gl.MINMAX, gl.RGBA, true);
    gl.enable(gl.MINMAX);
    gl.drawPixels(2, 1, gl.RED, gl.FLOAT, [3, -2]);
    expect([...gl.getMinmax(gl.MINMAX, false, gl.RED, gl.FLOAT)]).toEqual([-2, 3]);
  });
});

onBothBackends('the limits of imaging', (open) => {
  test('the extension is listed', () => {
    const gl = open();
    expect(gl.getString(gl.EXTENSIONS).split(' ')).toContain('GL_ARB_imaging');
  });

  test('a filter of 33×33 works, and a larger one is refused', () => {
    const gl = cleared(open(), 0.2, 0.4, 0.6, 0.8);
    const target = gl.CONVOLUTION_2D;
    const weights = new Float32Array(34 * 34).fill(0.5 / 33 ** 2);
    expect(gl.getConvolutionParameteriv(target, gl.MAX_CONVOLUTION_WIDTH)[0]).toBe(33);
    gl.convolutionFilter2D(
      target,
      gl.RGB,
      33,
      33,
      gl.LUMINANCE,
      gl.FLOAT,
      weights.map((weight) => 4 * weight),
    );
    gl.convolutionFilter2D(target, gl.RGB, 34, 34, gl.LUMINANCE, gl.FLOAT, weights);
    expect(gl.getError()).toBe(gl.INVALID_VALUE);
    gl.convolutionParameteri(target, gl.CONVOLUTION_BORDER_MODE, gl.REPLICATE_BORDER);
    gl.enable(target);
    expect(pixelAt(gl, 0, 0)).toEqual([102, 204, 255, 204]);
  });

  test.each([
    [65536, 'NO_ERROR'],
    [131072, 'TABLE_TOO_LARGE'],
  ])('a table or histogram of %d entries gives %s', (width, error) => {
    const gl = open();
    gl.colorTable(gl.COLOR_TABLE, gl.RGB, width, gl.RED, gl.UNSIGNED_BYTE, new Uint8Array(width));
    expect(gl.getError()).toBe(gl[error]);
    gl.histogram(gl.HISTOGRAM, width, gl.RGB, false);
    expect(gl.getError()).toBe(gl[error]);
  });

  test('the colour matrix stack overflows at the depth that it reports', () => {
    const gl = open();
    const [depth] = gl.getIntegerv(gl.MAX_COLOR_MATRIX_STACK_DEPTH);
    expect(depth).toBeGreaterThanOrEqual(2);
    gl.matrixMode(gl.COLOR);
    for (let pushes = 1; pushes < depth; pushes++) gl.pushMatrix();
    expect(gl.getError()).toBe(gl.NO_ERROR);
    gl.pushMatrix();
    expect(gl.getError()).toBe(gl.STACK_OVERFLOW);
    expect(gl.getIntegerv(gl.COLOR_MATRIX_STACK_DEPTH)[0]).toBe(depth);
  });
});

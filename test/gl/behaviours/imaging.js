const { BLUE, GREEN, RED, WHITE, centre, clearTo, expectNear } = require('../probes');

const rgba = (gl) => [gl.RGBA, gl.UNSIGNED_BYTE];

function expectParameter(gl, stem, target, pname, value) {
  for (const type of 'fi') expect([...gl[`${stem}${type}v`](target, pname)]).toEqual([value]);
}

module.exports = {
  'a colour table is loaded, updated and applied'(gl) {
    const table = gl.COLOR_TABLE;
    gl.colorTable(table, gl.RGBA, 2, ...rgba(gl), [...RED, ...RED]);
    gl.colorSubTable(table, 1, 1, ...rgba(gl), GREEN);
    expect([...gl.getColorTable(table, ...rgba(gl))]).toEqual([...RED, ...GREEN]);
    gl.enable(table);
    clearTo(gl, WHITE);
    expect(centre(gl)).toEqual(GREEN);
  },
  'a colour table is copied from the read buffer'(gl) {
    clearTo(gl, RED);
    gl.copyColorTable(gl.COLOR_TABLE, gl.RGBA, 0, 0, 2);
    clearTo(gl, BLUE);
    gl.copyColorSubTable(gl.COLOR_TABLE, 1, 0, 0, 1);
    expect([...gl.getColorTable(gl.COLOR_TABLE, ...rgba(gl))]).toEqual([...RED, ...BLUE]);
  },
  'kernels are loaded from memory and from the read buffer'(gl) {
    const kernels = () =>
      [gl.CONVOLUTION_1D, gl.CONVOLUTION_2D].map((k) => [
        ...gl.getConvolutionFilter(k, ...rgba(gl)),
      ]);
    gl.convolutionFilter1D(gl.CONVOLUTION_1D, gl.RGBA, 1, ...rgba(gl), RED);
    gl.convolutionFilter2D(gl.CONVOLUTION_2D, gl.RGBA, 1, 1, ...rgba(gl), GREEN);
    expect(kernels()).toEqual([RED, GREEN]);
    clearTo(gl, BLUE);
    gl.copyConvolutionFilter1D(gl.CONVOLUTION_1D, gl.RGBA, 0, 0, 1);
    gl.copyConvolutionFilter2D(gl.CONVOLUTION_2D, gl.RGBA, 0, 0, 1, 1);
    expect(kernels()).toEqual([BLUE, BLUE]);
  },
  'a separable kernel keeps its row and its column'(gl) {
    const [row, column] = [new Uint8Array(8), new Uint8Array(4)];
    gl.separableFilter2D(gl.SEPARABLE_2D, gl.RGBA, 2, 1, ...rgba(gl), [...RED, ...GREEN], BLUE);
    gl.getSeparableFilter(gl.SEPARABLE_2D, ...rgba(gl), row, column);
    expect([...row, ...column]).toEqual([...RED, ...GREEN, ...BLUE]);
  },
  'the histogram counts until it is reset'(gl) {
    const counts = () => [...gl.getHistogram(gl.HISTOGRAM, false, gl.RED, gl.UNSIGNED_INT)];
    gl.histogram(gl.HISTOGRAM, 2, gl.RGBA, false);
    expectParameter(gl, 'getHistogramParameter', gl.HISTOGRAM, gl.HISTOGRAM_WIDTH, 2);
    gl.enable(gl.HISTOGRAM);
    gl.drawPixels(3, 1, ...rgba(gl), [...RED, ...GREEN, ...BLUE]);
    expect(counts()).toEqual([2, 1]);
    gl.resetHistogram(gl.HISTOGRAM);
    expect(counts()).toEqual([0, 0]);
  },
  'minmax tracks extremes until it is reset'(gl) {
    const extremes = () => gl.getMinmax(gl.MINMAX, false, gl.RED, gl.FLOAT);
    gl.minmax(gl.MINMAX, gl.RGB, false);
    expectParameter(gl, 'getMinmaxParameter', gl.MINMAX, gl.MINMAX_FORMAT, gl.RGB);
    gl.enable(gl.MINMAX);
    gl.drawPixels(2, 1, gl.RED, gl.FLOAT, [0.75, 0.25]);
    expectNear(extremes(), [0.25, 0.75]);
    gl.resetMinmax(gl.MINMAX);
    gl.drawPixels(1, 1, gl.RED, gl.FLOAT, [0.5]);
    expectNear(extremes(), [0.5, 0.5]);
  },
};

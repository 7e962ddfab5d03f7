const { call, color, member, output, setParameter, toggle } = require('../calls');
const { colorLayout, imageData, sourceBox } = require('./images');
const { pixels } = require('./pixels');

const SWITCHES = `COLOR_TABLE POST_CONVOLUTION_COLOR_TABLE POST_COLOR_MATRIX_COLOR_TABLE
  CONVOLUTION_1D CONVOLUTION_2D SEPARABLE_2D HISTOGRAM MINMAX`;
const scale = (d) => d.reals(4, 0.2, 1.2);
const bias = (d) => d.reals(4, -0.2, 0.2);
const TABLE = { COLOR_TABLE_SCALE: scale, COLOR_TABLE_BIAS: bias };
const FILTER = {
  CONVOLUTION_BORDER_MODE: 'REDUCE CONSTANT_BORDER REPLICATE_BORDER',
  CONVOLUTION_BORDER_COLOR: color,
  CONVOLUTION_FILTER_SCALE: scale,
  CONVOLUTION_FILTER_BIAS: bias,
};

/** Arguments for any command that takes a table or a filter, from memory or from the window. */
function source(d, width, height) {
  const layout = colorLayout(d);
  const data = imageData(d, layout.type, height);
  const inputs = { table: data, data, image: data, row: data, column: data };
  return { ...layout, ...inputs, ...sourceBox(d, width, height), count: width, start: d.int(0, 2) };
}

function table(d) {
  const target = member(d, 'ColorTableTarget');
  return [
    call(d, 'colorTable|copyColorTable', { target, ...source(d, d.pick([4, 8]), 1) }),
    ...d.maybe(0.5, call(d, '(copyC|c)olorSubTable', { target, ...source(d, 2, 1) })),
    ...d.maybe(0.6, ['enable', target]),
  ];
}

function filter(d) {
  const given = source(d, d.int(1, 3), d.int(1, 3));
  const definition = call(d, '(copyC|c)onvolutionFilter.D|separableFilter2D', given);
  return [definition, ...d.maybe(0.6, ['enable', definition[1]])];
}

function statistics(d) {
  const definition = call(d, 'histogram|minmax', { width: 8, sink: d.chance(0.1) });
  return [definition, ...d.maybe(0.8, ['enable', definition[1].replace('PROXY_', '')])];
}

function readBack(d) {
  const [row, column] = [output('Uint8Array', 2048), output('Uint8Array', 2048)];
  const names = 'get(ColorTable|(Convolution|Separable)Filter)|(get|reset)(Histogram|Minmax)';
  return [call(d, names, { ...colorLayout(d), row, column, span: null })];
}

const imaging = {
  groups: 'PIXEL_MODE_BIT',
  opening: (d) => d.pick([table, filter, statistics])(d),
  changes: [
    table,
    filter,
    statistics,
    readBack,
    (d) => [toggle(d, SWITCHES)],
    (d) => [setParameter(d, 'colorTableParameter', [member(d, 'ColorTableTarget')], TABLE)],
    (d) => [setParameter(d, 'convolutionParameter', [member(d, 'ConvolutionTarget')], FILTER)],
    (d) => [call(d, 'colorTable', { ...source(d, 4, 1), target: 'PROXY_COLOR_TABLE' })],
  ],
  draws: pixels.draws,
};

module.exports = { imaging };

/** The specification's tables 6.21 to 6.25, and the polygon stipple. */
const { enumGroups } = require('../calls');
const { get, last, named, parameters, section, switches } = require('./items');
const { unsaved, variables, words } = require('./items');

const all = (group) => enumGroups[group].join(' ');
const MODES = enumGroups.PixelStoreParameter;
const initialMode = (name) => (name.endsWith('ALIGNMENT') ? 4 : 0);
const PACK_MODES = MODES.filter((name) => name.startsWith('PACK'));
const UNPACK_MODES = MODES.filter((name) => name.startsWith('UNPACK'));

/** Runs `body` under the initial pack modes, with no pack buffer. */
function withPlainPacking(gl, body) {
  const modes = PACK_MODES.map((name) => [name, ...get(gl, name)]);
  for (const [name] of modes) gl.pixelStorei(gl[name], initialMode(name));
  const [buffer] = get(gl, 'PIXEL_PACK_BUFFER_BINDING');
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, 0);
  body();
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  for (const [name, value] of modes) gl.pixelStorei(gl[name], value);
}

const binding = (target) =>
  variables('CLIENT_PIXEL_STORE', `${target}_BINDING`, ([name]) => [['bindBuffer', target, name]]);

const TRANSFER = [
  binding('PIXEL_PACK_BUFFER'),
  last(binding('PIXEL_UNPACK_BUFFER')),
  ...named('CLIENT_PIXEL_STORE', PACK_MODES.join(' '), 'pixelStorei'),
  ...named('CLIENT_PIXEL_STORE', UNPACK_MODES.join(' '), 'pixelStorei').map(last),
  ...named('PIXEL_MODE', all('PixelTransferParameter'), 'pixelTransferf'),
  variables('PIXEL_MODE', 'ZOOM_X ZOOM_Y', 'pixelZoom'),
  variables('PIXEL_MODE', 'READ_BUFFER', 'readBuffer'),
];

const IMAGING = [
  ...switches('PIXEL_MODE', `${all('ColorTableTarget')} ${all('ConvolutionTarget')}`),
  ...switches('PIXEL_MODE', 'HISTOGRAM MINMAX'),
  ...enumGroups.ColorTableTarget.flatMap((table) =>
    parameters('PIXEL_MODE', 'ColorTableParameter', table, all('ColorTableParameter')),
  ),
  ...enumGroups.ColorTableOrProxy.flatMap((table) =>
    parameters('', 'ColorTableParameter', table, 'COLOR_TABLE_FORMAT COLOR_TABLE_WIDTH'),
  ),
  ...enumGroups.ConvolutionTarget.flatMap((filter) => [
    ...parameters('PIXEL_MODE', 'ConvolutionParameter', filter, all('ConvolutionParameter')),
    ...parameters('', 'ConvolutionParameter', filter, 'CONVOLUTION_FORMAT CONVOLUTION_WIDTH'),
  ]),
  ...parameters('', 'HistogramParameter', 'HISTOGRAM', all('HistogramQuery')),
  ...parameters('', 'HistogramParameter', 'PROXY_HISTOGRAM', 'HISTOGRAM_WIDTH HISTOGRAM_FORMAT'),
  ...parameters('', 'MinmaxParameter', 'MINMAX', all('MinmaxQuery')),
];

const contents = (method, target, ...more) =>
  unsaved(`the contents of ${target}`, (gl) => gl[method](gl[target], ...more, gl.RGBA, gl.FLOAT));

const IMAGES = [
  {
    label: 'the polygon stipple',
    groups: ['POLYGON_STIPPLE_BIT'],
    read: (gl) => [...gl.getPolygonStipple()],
    write: (bytes) => [
      ...UNPACK_MODES.map((name) => ['pixelStorei', name, initialMode(name)]),
      ['bindBuffer', 'PIXEL_UNPACK_BUFFER', 0],
      ['polygonStipple', bytes],
    ],
  },
  ...enumGroups.PixelMapName.map((map) => unsaved(map, (gl) => gl.getPixelMapfv(gl[map]))),
  ...enumGroups.ColorTableTarget.map((table) => contents('getColorTable', table)),
  ...words('CONVOLUTION_1D CONVOLUTION_2D').map((name) => contents('getConvolutionFilter', name)),
  unsaved('the contents of SEPARABLE_2D', (gl) => {
    const both = new Float32Array(32);
    gl.getSeparableFilter(gl.SEPARABLE_2D, gl.RGBA, gl.FLOAT, both, both.subarray(16), null);
    return both;
  }),
  contents('getHistogram', 'HISTOGRAM', false),
  contents('getMinmax', 'MINMAX', false),
];

const sections = [section(TRANSFER), section(IMAGING), section(IMAGES, withPlainPacking)];

module.exports = { sections, withPlainPacking };

const { call, command, member, noise } = require('../calls');
const images = require('./images');
const { rasterPosition, shadeSetter } = require('./vertices');

function layout(d, { colorMode }) {
  const kind = d.pick('color color color color depth stencil both');
  if (kind === 'both') return images.DEPTH_STENCIL;
  if (kind === 'depth') return images.depthLayout(d);
  if (kind === 'stencil') return images.indexLayout(d, 'STENCIL_INDEX');
  return colorMode === 'index' ? images.indexLayout(d, 'COLOR_INDEX') : images.colorLayout(d);
}

function transfer(d) {
  const pname = member(d, 'PixelTransferParameter');
  if (/^(MAP|INDEX)/.test(pname)) return [command(d, 'pixelTransfer.'), pname, d.int(0, 2)];
  if (d.chance(0.2)) return ['pixelTransferi', pname, pname.endsWith('SCALE') ? 2 : 0];
  return ['pixelTransferf', pname, pname.endsWith('SCALE') ? d.real(0.3, 1.5) : d.real(-0.3, 0.3)];
}

function pixelMap(d) {
  const [name, map] = [command(d, 'pixelMap.*'), member(d, 'PixelMapName')];
  const full = { pixelMapfv: 1, pixelMapusv: 65535, pixelMapuiv: 2 ** 32 - 1 }[name];
  const entry = () => {
    if (/_[IS]$/.test(map)) return d.int(0, 255);
    return full === 1 ? d.real() : Math.floor(d.real() * full);
  };
  const size = d.pick([1, 2, 4, 8]);
  return [name, map, size, d.several(size, size, entry)];
}

const place = (d, options) => d.maybe(0.6, shadeSetter(d, options)(), rasterPosition(d));

function drawPixels(d, options) {
  const { format, type } = layout(d, options);
  const [width, height] = [d.int(1, 12), d.int(1, 12)];
  return [
    ...place(d, options),
    ...d.maybe(0.3, images.storeMode(d, 'UNPACK')),
    ['drawPixels', width, height, format, type, images.imageData(d, type, height)],
  ];
}

function bitmap(d) {
  const size = [d.int(0, 12), d.int(1, 12)];
  const data = noise(d, 'Uint8Array', 256, 0, 256);
  return ['bitmap', ...size, ...d.reals(2, 0, 2), ...d.reals(2, -1, 3), data];
}

const bitmaps = (d, options) => [...place(d, options), ...d.several(1, 3, () => [bitmap(d)])];
const copyPixels = (d, options) => [
  ...place(d, options),
  call(d, 'copyPixels', images.sourceBox(d)),
];
const readPixels = (d, options) => [
  call(d, 'readPixels', { ...images.sourceBox(d), ...layout(d, options) }),
];

const pixels = {
  groups: 'PIXEL_MODE_BIT CURRENT_BIT',
  changes: [
    (d) => d.several(1, 3, () => [transfer(d)]),
    (d) => d.several(1, 3, () => [images.storeMode(d)]),
    (d) => [pixelMap(d), ...d.maybe(0.3, ['pixelTransferi', d.pick('MAP_COLOR MAP_STENCIL'), 1])],
    (d) => [['pixelZoom', d.pick([1, 2, -1, d.real(0.5, 2)]), d.pick([1, 2, d.real(0.5, 2)])]],
    readPixels,
  ],
  draws: [drawPixels, drawPixels, bitmaps, bitmaps, copyPixels],
};

module.exports = { pixels };

const { SIDE, enumGroups, member, noise } = require('../calls');

const PLAIN_TYPES = 'UNSIGNED_BYTE BYTE UNSIGNED_SHORT SHORT UNSIGNED_INT INT FLOAT';
const PACKED_TYPES = enumGroups.PixelType.filter((type) => /\d/.test(type) && !/24/.test(type));
const DEPTH_STENCIL = { format: 'DEPTH_STENCIL', type: 'UNSIGNED_INT_24_8' };
const LARGEST_PIXEL = 16;
const STORE = { ROW_LENGTH: 20, IMAGE_HEIGHT: 6, SKIP: 2 };

function colorLayout(d) {
  if (d.chance(0.4)) return { format: 'RGBA', type: 'UNSIGNED_BYTE' };
  if (d.chance(0.7)) return { format: member(d, 'ColorFormat'), type: d.pick(PLAIN_TYPES) };
  const type = d.pick(PACKED_TYPES);
  return { format: /_(3_3|5_6)_/.test(type) ? 'RGB' : d.pick('RGBA BGRA'), type };
}

const indexLayout = (d, format) => ({ format, type: d.pick(`${PLAIN_TYPES} BITMAP`) });
const depthLayout = (d) => ({ format: 'DEPTH_COMPONENT', type: d.pick(PLAIN_TYPES) });

/** Enough data for an image of at most 20 columns, under any modes that `storeMode` sets. */
function imageData(d, type, height = 1, depth = 0) {
  const slices = depth === 0 ? 0 : (depth + STORE.SKIP) * Math.max(height, STORE.IMAGE_HEIGHT);
  const bytes = (slices + height + STORE.SKIP + 1) * STORE.ROW_LENGTH * LARGEST_PIXEL;
  if (type === 'FLOAT') return noise(d, 'Float32Array', bytes / 4, 0, 1);
  return noise(d, 'Uint8Array', bytes, 0, 256);
}

function storeMode(d, side = d.pick('UNPACK UNPACK PACK')) {
  const [name, value] = d.pick([
    [d.pick('SWAP_BYTES LSB_FIRST'), d.int(0, 1)],
    ['ALIGNMENT', d.pick([1, 2, 4, 8])],
    ['ROW_LENGTH', d.pick([0, d.int(SIDE, STORE.ROW_LENGTH)])],
    ['IMAGE_HEIGHT', d.pick([0, STORE.IMAGE_HEIGHT])],
    [d.pick('SKIP_ROWS SKIP_PIXELS SKIP_IMAGES'), d.int(0, STORE.SKIP)],
    [d.pick('SKIP_ROWS SKIP_PIXELS'), d.int(0, STORE.SKIP)],
  ]);
  return [d.pick('pixelStorei pixelStoref'), `${side}_${name}`, value];
}

/** Inside the window, as what is read outside it is undefined (section 4.3.2). */
const sourceBox = (d, width = d.int(1, 10), height = d.int(1, 10)) => ({
  x: d.int(0, SIDE - width),
  y: d.int(0, SIDE - height),
  width,
  height,
});

module.exports = {
  DEPTH_STENCIL,
  colorLayout,
  depthLayout,
  imageData,
  indexLayout,
  sourceBox,
  storeMode,
};

const { ERROR_DEPARTURES } = require('./error-departures');

/**
 * Where Mesa 22.3.6, unaided, departs from the pages. `cases` matches the ids of the cases that
 * show a departure, and `kinds` lists how they may go wrong (see `firstFault`).
 */
const DEPARTURES = [
  {
    name: 'no imaging',
    does: 'Has no `GL_ARB_imaging`.',
    absent: (one) => /GL_ARB_imaging/.test(one.extension ?? ''),
  },
  {
    name: 'no index mode',
    does: 'Has no colour-index mode.',
    absent: (one) => one.context.colorMode === 'index',
  },
  {
    name: 'no logic equation',
    does: 'Has no `GL_EXT_blend_logic_op`.',
    absent: (one) => one.extension === 'GL_EXT_blend_logic_op',
  },
  {
    name: 'hangs',
    does: 'Never returns from a read or draw of stencil values as `BITMAP`.',
    cases: /^(read|draw)\/stencil-bitmap\//,
    kinds: ['refused'],
  },
  {
    name: 'stencil clipping',
    does: 'Does not clip stencil copies, so driver mode refuses one that could leave the window.',
    cases: /^copy\/(window-edge\/stencil|stencil-zoom\/negative)/,
    kinds: ['refused'],
  },
  {
    name: 'zoom origin',
    does: 'Drops the fraction of the raster position before it zooms.',
    cases: /^(copy|draw)\/\w+-zoom\/.*fractional$/,
  },
  {
    name: 'colour map',
    does: 'Takes wrong `MAP_COLOR` entries in copies and draws. Mesa 26.1 corrupts its memory in such a draw, so driver mode refuses it on any Mesa after 25.0.',
    cases:
      /^(copy|draw)\/color-map\/(plain|after-scale)|^(lists\/(transfer|unpack-early)|attributes\/pixel-mode)\/color|^attributes\/not-saved\/maps/,
  },
  {
    name: 'texturing',
    does: "Does not texture pixel rectangles or bitmaps at the raster position's coordinates.",
    cases: /^(copy|draw)\/\w+-texturing\/|^bitmap\/fragments\/texturing/,
  },
  {
    name: 'fog',
    does: "Does not fog pixel rectangles or bitmaps at the raster position's distance.",
    cases: /^(copy|draw)\/\w+-fog\/|^bitmap\/fragments\/fog/,
  },
  {
    name: 'colour mask',
    does: 'Ignores the colour mask in some copies.',
    cases: /^copy\/color-write-mask\//,
  },
  {
    name: 'depth transfer',
    does: 'Ignores depth scale and bias in copies.',
    cases: /^copy\/depth-(scale-bias|clamp)\/|^lists\/transfer\/depth/,
  },
  {
    name: 'depth colour',
    does: 'Gives copied depths the current colour, not the raster colour.',
    cases: /^copy\/depth-color\/plain/,
  },
  {
    name: 'stencil transfer',
    does: 'Ignores stencil shift, offset and map in copies and draws.',
    cases:
      /^(copy|draw)\/stencil-(shift-offset|map\/(plain|after-shift)|wrap)|^(lists\/(transfer|unpack-early)|attributes\/pixel-mode)\/stencil/,
  },
  {
    name: 'unclamped reads',
    does: 'Does not clamp reads as float or signed types after scale and bias.',
    cases: /^read\/color-clamp\/(byte|short|int|float)/,
  },
  {
    name: 'luminance',
    does: 'Wraps luminance read as a 32-bit integer.',
    cases: /^read\/luminance-clamp\/(unsigned-int|int)/,
  },
  {
    name: 'stencil width',
    does: 'Cuts shifted or mapped stencil values to 8 bits before it packs them.',
    cases: /^read\/stencil-(map|types)\//,
  },
  {
    name: 'signed draws',
    does: 'Converts signed components by the rule of OpenGL 4.2.',
    cases: /^draw\/signed-components\//,
  },
  {
    name: 'index images',
    does: 'Gives wrong colours for some images of colour indices. Driver mode refuses one with skips, padding or clipping, which it would read past the end of.',
    cases: /^draw\/index-as-color\/|^texture\/sources\/bitmap/,
    kinds: ['values', 'refused'],
  },
  {
    name: 'texture skips',
    does: 'Gives wrong texels when an upload has both unpack skips and pixel transfer.',
    cases: /^texture\/(skips-and-transfer|lists)\//,
  },
  {
    name: 'stipple',
    does: 'Ignores a first polygon stipple of zeros. Driver mode refuses one that starts within a byte, which it would write past the end of.',
    cases: /^bitmap\/stipple\/scattered|^capability\/off\/polygon-stipple/,
    kinds: ['values', 'refused'],
  },
  {
    name: 'integer queries',
    does: 'Spreads matrices, texture priorities and index maps over the range of the integers, as if they were colours.',
    cases:
      /^state\/conversions\/.*matri|^parameter\/any-texture\/texparameteri|^state\/map-forms\/unsigned-int/,
  },
  {
    name: 'attribute stacks',
    does: 'Does not restore current values, the fog source, `COLOR_SUM`, the mipmap hint, or lights under `ENABLE_BIT`. After an inner pop, the outer one restores almost nothing.',
    cases:
      /^attributes\/variables\/(color|secondary-color|index|normal|\w+-coord|edge-flag|fog-source|texture-hints)$|^attributes\/(drawing\/(current|all)|other-units\/coordinates)|^capability\/as-state\/(color-sum|light\d)|^parameter\/fog-source\/saved/,
  },
  {
    name: 'polygon modes',
    does: 'Offsets filled polygons if the offset of lines or points is on. With two modes, offsets a whole draw as it does the first triangle.',
    cases: /^polygon\/offset-factor\/(point|line)/,
  },
  {
    name: 'back materials',
    does: 'Where a back material varies by vertex, takes green and blue from the front, or from nothing.',
    cases: /^lighting\/(tracked-array\/back|materials\/back-in)/,
  },
  {
    name: 'evaluators',
    does: 'Lets an evaluated colour or normal spoil the current one.',
    cases: /^evaluator\/(attributes\/map.-(color|normal)|auto-normal)/,
  },
  {
    name: 'texture borders',
    does: 'Strips the borders of texture images.',
    cases: /^texture-level\/internal-format\/|^sampling\/border\//,
  },
  {
    name: 'feedback',
    does: 'Gives lines no `LINE_RESET_TOKEN`, and ignores flat shading, generated coordinates and the texture matrix.',
    cases: /^feedback\/(stages\/stippled|vertices\/generation)/,
  },
  {
    name: 'packed depth and stencil',
    does: 'Ignores `UNPACK_SWAP_BYTES` for such pairs, and some of their pixel transfer in draws and copies.',
    cases:
      /^(draw|copy)\/depth-stencil\/(arithmetic|map|swapped|listed)|^depth-stencil\/(upload\/swapped|copy-texture\/(arithmetic|map))/,
  },
  {
    name: 'point sprites',
    does: 'While sprites are on, drops the texture coordinates of other primitives on a unit with `COORD_REPLACE`.',
    cases: /^point-sprite\/only-points\//,
  },
  {
    name: 'prints',
    does: 'Prints an "implementation error" when it refuses a read of `COLOR_INDEX`.',
    cases: /^read\/error-index\/|^error\/readPixels\/readPixels-index$/,
    kinds: [],
  },
  ...ERROR_DEPARTURES,
];

function departureOf(testCase) {
  const id = testCase.id.replace(/^(on-framebuffer|through-buffers)\//, '');
  return DEPARTURES.find(({ absent, cases }) => absent?.(testCase) ?? cases.test(id));
}

module.exports = { DEPARTURES, departureOf };

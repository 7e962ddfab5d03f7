/** What the registry does not say about pointers. Keys match `Command.parameter`, without `gl`. */

const image = (sides: string): string => `unpackedBytes(context, format, type, ${sides})`;

// A size that is a GL error needs no memory, so it must not throw for the lack of it.
const texture = (sides: string, size: string): string =>
  `isProxy(target) || exceedsTextureSize(context, {${sides}}) ? 0 : ${image(size)}`;
const unlessOver = (side: string, what: string, size: string): string =>
  `(context.followsSpec && ${side} > kLargest${what}) ? 0 : ${image(size)}`;

/**
 * How many elements a pointer must hold (bytes, for `void`), as C++; the first match counts.
 * `OWN` leaves the check to the hook. Not listed: fixed sizes, sizes that are another parameter,
 * and those that follow from `pname`.
 */
export const OWN = 'own';
// prettier-ignore
export const sizes: Record<string, string> = {
  'Tex(Sub)?Image1D.pixels': texture('width', '{width, 1}'),
  'Tex(Sub)?Image2D.pixels': texture('width, height', '{width, height}'),
  'Tex(Sub)?Image3D.pixels': texture('width, height, depth', '{width, height}, depth'),
  'DrawPixels.pixels': image('{width, height}'),
  'ConvolutionFilter1D.image|SeparableFilter2D.row': unlessOver('width', 'Filter', '{width, 1}'),
  'ConvolutionFilter2D.image': unlessOver('std::max(width, height)', 'Filter', '{width, height}'),
  'SeparableFilter2D.column': unlessOver('height', 'Filter', '{height, 1}'),
  'ColorTable.table': `isProxy(target) || ${unlessOver('width', 'Table', '{width, 1}')}`,
  'ColorSubTable.data': unlessOver('count', 'Table', '{count, 1}'),
  'PixelMap.*.values': 'mapsize > context.limits.pixelMapSize ? 0 : mapsize',
  'Gen.*': 'checkedNameCount(n)',
  'Bitmap.bitmap': 'unpackedBytes(context, GL_COLOR_INDEX, GL_BITMAP, {width, height})',
  'PolygonStipple.mask': 'unpackedBytes(context, GL_COLOR_INDEX, GL_BITMAP, {32, 32})',
  'GetPolygonStipple.mask': 'packedBytes(context, GL_COLOR_INDEX, GL_BITMAP, {32, 32})',
  'GetColorTable.table': 'packedBytes(context, format, type, colorTableSize(context, target))',
  'GetConvolutionFilter.image': 'packedBytes(context, format, type, filterSize(context, target))',
  'GetSeparableFilter.row': 'packedBytes(context, format, type, {filterSize(context, target).width, 1})',
  'GetSeparableFilter.column': 'packedBytes(context, format, type, {filterSize(context, target).height, 1})',
  'GetSeparableFilter.span': '0',
  'GetHistogram.values': 'packedBytes(context, format, type, histogramSize(context))',
  'GetMinmax.values': 'packedBytes(context, format, type, {2, 1})',
  'GetPixelMap.*.values': 'pixelMapSize(context, map)',
  'Get(Boolean|Double|Float|Integer)v.data': 'stateValueCount(context, pname)',
  'CallLists.lists': 'int64_t{n} * countForListNameType(type)',
  'Map1..points': 'mapPointCount(context, countForMap1Target(target), {{stride, order}})',
  'Map2..points': 'mapPointCount(context, countForMap2Target(target), {{ustride, uorder}, {vstride, vorder}})',
  'GetMap.v.v': 'mapQueryCount(context, target, query)',
  '(ReadPixels|GetTexImage).pixels|GetCompressedTexImage.img|.*Buffer(Sub)?Data.data': OWN,
  '.*Elements.indices|(Feedback|Select)Buffer.buffer|.*.pointer': OWN,
};

/** GL keeps these after the call. */
export const retained = '(Feedback|Select)Buffer.buffer|.*.pointer';

export const nullable = `(Compressed)?TexImage.D.(pixels|data) BufferData.data Bitmap.bitmap
  ColorTable.table GetSeparableFilter.span .*.pointer`;

/** A number here is an offset into the bound buffer object. */
export const takesOffset = '.*.pointer|.*Elements.indices';

/** Outputs that cannot be left out, as the command has more than one. */
export const requiredOutputs = 'GetSeparableFilter.(row|column)';

/** Where the reference pages name a parameter otherwise than the registry. */
export const pageNames: Record<string, string> = {
  'DepthRange.n': 'zNear',
  'DepthRange.f': 'zFar',
  'DrawBuffer.buf|ReadBuffer.src': 'mode',
  'Get(Boolean|Double|Float|Integer)v.data': 'params',
  'MultiDraw.*.drawcount': 'primcount',
  '.*ableClientState.array': 'cap',
  'BlendFuncSeparate.sfactorRGB': 'srcRGB',
  'BlendFuncSeparate.dfactorRGB': 'dstRGB',
  'BlendFuncSeparate.sfactorAlpha': 'srcAlpha',
  'BlendFuncSeparate.dfactorAlpha': 'dstAlpha',
};

import type { Mode } from './hooks';

/**
 * How many elements a pointer must hold (bytes, for `void`), as C++. Not listed: fixed sizes, sizes
 * that are another parameter, those that follow from `pname`, and `measuredByHook`.
 */
export function sizesIn(mode: Mode): Record<string, string> {
  // Outside spec mode the library holds the tables and the filters, and has its own limits.
  const holder = mode === 'spec' ? '' : 'driver::';
  const unpacked = (size: string): string => `unpackedBytes(context, format, type, ${size})`;
  const packed = (size: string): string => `packedBytes(context, format, type, ${size})`;
  const bits = (size: string): string => `(context, GL_COLOR_INDEX, GL_BITMAP, ${size})`;

  // A size that is a GL error needs no memory, so it must not throw for the lack of it.
  const texture = (sides: string, size: string): string =>
    `isProxy(target) || exceedsTextureSize(context, {${sides}}) ? 0 : ${unpacked(size)}`;
  const within = (limit: string, side: string, size: string): string =>
    mode === 'spec' ? `(${side} > ${limit} ? 0 : ${unpacked(size)})` : unpacked(size);
  const filter = (side: string, size: string): string => within('kLargestFilter', side, size);
  const filterSize = `${holder}filterSize(context, target)`;

  return {
    'TexImage1D.pixels': texture('width', '{width, 1}'),
    'TexImage2D.pixels': texture('width, height', '{width, height}'),
    'TexImage3D.pixels': texture('width, height, depth', '{width, height}, depth'),
    'TexSubImage1D.pixels': texture('width', '{width, 1}'),
    'TexSubImage2D.pixels': texture('width, height', '{width, height}'),
    'TexSubImage3D.pixels': texture('width, height, depth', '{width, height}, depth'),
    'DrawPixels.pixels': unpacked('{width, height}'),
    'Bitmap.bitmap': `unpackedBytes${bits('{width, height}')}`,
    'PolygonStipple.mask': `unpackedBytes${bits('{32, 32}')}`,
    'GetPolygonStipple.mask': `packedBytes${bits('{32, 32}')}`,
    'PixelMap.values': 'mapsize > context.limits.pixelMapSize ? 0 : mapsize',
    'GetPixelMap.values': `${holder}pixelMapSize(context, map)`,

    'ConvolutionFilter1D.image': filter('width', '{width, 1}'),
    'ConvolutionFilter2D.image': filter('std::max(width, height)', '{width, height}'),
    'SeparableFilter2D.row': filter('width', '{width, 1}'),
    'SeparableFilter2D.column': filter('height', '{height, 1}'),
    'ColorTable.table': `isProxy(target) ? 0 : ${within('kLargestTable', 'width', '{width, 1}')}`,
    'ColorSubTable.data': within('kLargestTable', 'count', '{count, 1}'),
    'GetColorTable.table': packed(`${holder}colorTableSize(context, target)`),
    'GetConvolutionFilter.image': packed(filterSize),
    'GetSeparableFilter.row': packed(`{${filterSize}.width, 1}`),
    'GetSeparableFilter.column': packed(`{${filterSize}.height, 1}`),
    'GetSeparableFilter.span': '0',
    'GetHistogram.values': packed(`${holder}histogramSize(context)`),
    'GetMinmax.values': packed('{2, 1}'),

    'GenBuffers.buffers': 'checkedNameCount(n)',
    'GenFramebuffers.framebuffers': 'checkedNameCount(n)',
    'GenRenderbuffers.renderbuffers': 'checkedNameCount(n)',
    'GenQueries.ids': 'checkedNameCount(n)',
    'GenTextures.textures': 'checkedNameCount(n)',
    'Get.data': `${holder}stateValueCount(context, pname)`,
    'CallLists.lists': 'int64_t{n} * groups::countOfListNameType(type).value_or(0)',
    'Map1.points': 'mapPointCount(context, groups::countOfMap1Target(target), {{stride, order}})',
    'Map2.points':
      'mapPointCount(context, groups::countOfMap2Target(target), ' +
      '{{ustride, uorder}, {vstride, vorder}})',
    'GetMap.v': 'mapQueryCount(context, target, query)',
  };
}

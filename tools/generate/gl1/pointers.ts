/** What the registry does not say about parameters, each named as `Command.parameter`. */

// prettier-ignore
const arrayPointers = [
  'ColorPointer.pointer', 'EdgeFlagPointer.pointer', 'FogCoordPointer.pointer',
  'IndexPointer.pointer', 'InterleavedArrays.pointer', 'NormalPointer.pointer',
  'SecondaryColorPointer.pointer', 'TexCoordPointer.pointer', 'VertexPointer.pointer',
];

// prettier-ignore
const indexPointers = [
  'DrawElements.indices', 'DrawRangeElements.indices', 'MultiDrawElements.indices',
];

/** GL keeps these after the call. */
export const retained = [...arrayPointers, 'FeedbackBuffer.buffer', 'SelectBuffer.buffer'];

// prettier-ignore
export const nullable = [
  ...arrayPointers, 'Bitmap.bitmap', 'BufferData.data', 'ColorTable.table',
  'CompressedTexImage1D.data', 'CompressedTexImage2D.data', 'CompressedTexImage3D.data',
  'GetSeparableFilter.span', 'TexImage1D.pixels', 'TexImage2D.pixels', 'TexImage3D.pixels',
];

/** A number here is an offset into the buffer object that is bound to the target. */
// prettier-ignore
export const offsetsInto = {
  ARRAY_BUFFER: arrayPointers,
  ELEMENT_ARRAY_BUFFER: indexPointers,
  PIXEL_UNPACK_BUFFER: [
    'Bitmap.bitmap', 'ColorSubTable.data', 'ColorTable.table', 'CompressedTexImage1D.data',
    'CompressedTexImage2D.data', 'CompressedTexImage3D.data', 'CompressedTexSubImage1D.data',
    'CompressedTexSubImage2D.data', 'CompressedTexSubImage3D.data', 'ConvolutionFilter1D.image',
    'ConvolutionFilter2D.image', 'DrawPixels.pixels', 'PixelMap.values', 'PolygonStipple.mask',
    'SeparableFilter2D.row', 'SeparableFilter2D.column', 'TexImage1D.pixels', 'TexImage2D.pixels',
    'TexImage3D.pixels', 'TexSubImage1D.pixels', 'TexSubImage2D.pixels', 'TexSubImage3D.pixels',
  ],
  PIXEL_PACK_BUFFER: [
    'GetColorTable.table', 'GetCompressedTexImage.img', 'GetConvolutionFilter.image',
    'GetHistogram.values', 'GetMinmax.values', 'GetPixelMap.values', 'GetPolygonStipple.mask',
    'GetSeparableFilter.row', 'GetSeparableFilter.column', 'GetTexImage.pixels',
    'ReadPixels.pixels',
  ],
};

/** Outputs that cannot be left out, as the command has more than one. */
export const requiredOutputs = ['GetSeparableFilter.row', 'GetSeparableFilter.column'];

/** The hook checks the size of these, so sizes.ts has no row for them. */
// prettier-ignore
export const measuredByHook = [
  ...retained, ...indexPointers, 'BufferData.data', 'BufferSubData.data', 'GetBufferSubData.data',
  'GetCompressedTexImage.img', 'GetTexImage.pixels', 'ReadPixels.pixels',
];

/** Where the reference pages name a parameter otherwise than the registry. */
export const pageNames: Record<string, string> = {
  'FramebufferTexture3D.zoffset': 'layer',
  'DepthRange.n': 'zNear',
  'DepthRange.f': 'zFar',
  'DrawBuffer.buf': 'mode',
  'ReadBuffer.src': 'mode',
  'Get.data': 'params',
  'MultiDrawArrays.drawcount': 'primcount',
  'MultiDrawElements.drawcount': 'primcount',
  'DisableClientState.array': 'cap',
  'EnableClientState.array': 'cap',
  'BlendFuncSeparate.sfactorRGB': 'srcRGB',
  'BlendFuncSeparate.dfactorRGB': 'dstRGB',
  'BlendFuncSeparate.sfactorAlpha': 'srcAlpha',
  'BlendFuncSeparate.dfactorAlpha': 'dstAlpha',
};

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

/** A number here is an offset into the bound buffer object. */
export const takesOffset = [...arrayPointers, ...indexPointers];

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

/** What the registry does not say about commands. Names are without `gl`; see families.ts. */
import type { SpecialResult } from '../api';

/** Commands that give a vertex one attribute, or send it, and do nothing else. */
// prettier-ignore
export const vertexData = [
  'Color', 'EdgeFlag', 'FogCoord', 'Index', 'MultiTexCoord', 'Normal', 'SecondaryColor', 'TexCoord',
  'Vertex',
];

// prettier-ignore
export const allowedInPrimitive = [
  ...vertexData, 'ArrayElement', 'CallList', 'CallLists', 'End', 'EvalCoord1', 'EvalCoord2',
  'EvalPoint1', 'EvalPoint2', 'Material',
];

/** Their hooks check the enums too, and add to a display list what the command reads. */
// prettier-ignore
export const arrayDraws = [
  'ArrayElement', 'DrawArrays', 'DrawElements', 'DrawRangeElements', 'MultiDrawArrays',
  'MultiDrawElements',
];

/** Not allowed in a primitive, though section 2.6.3 lets an implementation raise nothing. */
// prettier-ignore
export const uncheckedInPrimitive = [
  'ClientActiveTexture', 'ColorPointer', 'DisableClientState', 'EdgeFlagPointer',
  'EnableClientState', 'FogCoordPointer', 'IndexPointer', 'InterleavedArrays', 'NormalPointer',
  'PixelStore', 'PopClientAttrib', 'PushClientAttrib', 'SecondaryColorPointer', 'TexCoordPointer',
  'VertexPointer',
];

/** These raise an error for a draw framebuffer that is incomplete. The array draws check too. */
// prettier-ignore
export const drawsToFramebuffer = [
  'Accum', 'Begin', 'Bitmap', 'BlitFramebuffer', 'Clear', 'CopyPixels', 'DrawPixels', 'EvalMesh1',
  'EvalMesh2', 'RasterPos', 'Rect',
];

/** These raise one for a read framebuffer object that is incomplete or multisampled. */
// prettier-ignore
export const readsFramebuffer = [
  'CopyColorSubTable', 'CopyColorTable', 'CopyConvolutionFilter1D', 'CopyConvolutionFilter2D',
  'CopyPixels', 'CopyTexImage1D', 'CopyTexImage2D', 'CopyTexSubImage1D', 'CopyTexSubImage2D',
  'CopyTexSubImage3D', 'ReadPixels',
];

// prettier-ignore
const framebufferObjects = [
  'BindFramebuffer', 'BindFramebufferEXT', 'BindRenderbuffer', 'BindRenderbufferEXT',
  'BlitFramebuffer', 'CheckFramebufferStatus', 'DeleteFramebuffers', 'DeleteRenderbuffers',
  'FramebufferRenderbuffer', 'FramebufferTexture1D', 'FramebufferTexture2D', 'FramebufferTexture3D',
  'FramebufferTextureLayer', 'GenFramebuffers', 'GenRenderbuffers', 'GenerateMipmap',
  'GetFramebufferAttachmentParameteriv', 'GetRenderbufferParameteriv', 'IsFramebuffer',
  'IsRenderbuffer', 'RenderbufferStorage', 'RenderbufferStorageMultisample',
];

const clientState = ['BindBuffer', ...uncheckedInPrimitive];

// prettier-ignore
const glyphs = [
  ...vertexData, ...clientState, 'Bitmap', 'CallList', 'CallLists', 'Get', 'GetError', 'ListBase',
];

// prettier-ignore
const vertices = [
  ...vertexData, ...clientState, 'ArrayElement', 'Begin', 'CallList', 'CallLists', 'End',
  'EvalCoord1', 'EvalCoord2', 'EvalMesh1', 'EvalMesh2', 'EvalPoint1', 'EvalPoint2', 'GetError',
  'ListBase', 'Rect',
];

// prettier-ignore
const primitives = [
  ...vertices, ...arrayDraws, 'LoadIdentity', 'LoadMatrix', 'MultMatrix', 'PopMatrix', 'PushMatrix',
  'Rotate', 'Scale', 'Translate',
];

/** For each batch of native/gl1/context/batches.h, the commands that neither see it nor change it. */
export const batches: Record<string, readonly string[]> = {
  kGlyphBatch: glyphs,
  kVertexBatch: vertices,
  kPrimitiveBatch: primitives,
  kColorBatch: [...glyphs, ...primitives],
};

/** Commands that a display list never holds as they are. */
// prettier-ignore
export const neverListed = [
  ...clientState, ...arrayDraws, 'AreTexturesResident', 'BufferData', 'BufferSubData',
  'DeleteBuffers', 'DeleteLists', 'DeleteQueries', 'DeleteTextures', 'EndList', 'FeedbackBuffer',
  'Finish', 'Flush', 'GenBuffers', 'GenLists', 'GenQueries', 'GenTextures', 'Get',
  'GetBufferParameteriv', 'GetBufferPointerv', 'GetBufferSubData', 'GetClipPlane', 'GetColorTable',
  'GetColorTableParameter', 'GetCompressedTexImage', 'GetConvolutionFilter',
  'GetConvolutionParameter', 'GetError', 'GetHistogram', 'GetHistogramParameter', 'GetLight',
  'GetMap', 'GetMaterial', 'GetMinmax', 'GetMinmaxParameter', 'GetPixelMap', 'GetPointerv',
  'GetPolygonStipple', 'GetQueryObject', 'GetQueryiv', 'GetSeparableFilter', 'GetString',
  'GetTexEnv', 'GetTexGen', 'GetTexImage', 'GetTexLevelParameter', 'GetTexParameter', 'IsBuffer',
  'IsEnabled', 'IsList', 'IsQuery', 'IsTexture', 'MapBuffer', 'NewList', 'ReadPixels', 'RenderMode',
  'SelectBuffer', 'UnmapBuffer', ...framebufferObjects,
];

// prettier-ignore
export const listedUnlessProxy = [
  'ColorTable', 'CompressedTexImage1D', 'CompressedTexImage2D', 'CompressedTexImage3D', 'Histogram',
  'TexImage1D', 'TexImage2D', 'TexImage3D',
];

export const listedUnlessArray = ['Enable', 'Disable'];

/** Commands without a pointer or a result that cannot wait in the queue: most can throw. */
// prettier-ignore
export const unqueued = [
  'ArrayElement', 'CopyPixels', 'CopyTexImage1D', 'CopyTexImage2D', 'CopyTexSubImage1D',
  'CopyTexSubImage2D', 'CopyTexSubImage3D', 'DrawArrays', 'Finish', 'Flush',
];

export const specialResults: Record<string, SpecialResult> = {
  GetString: { type: 'string | null' },
  GetPointerv: { type: 'ArrayBufferView | number | null' },
  GetBufferPointerv: { type: 'ArrayBuffer | null', convertedBy: 'bufferOf' },
  MapBuffer: { type: 'ArrayBuffer | null', convertedBy: 'bufferOf', allocates: true },
};

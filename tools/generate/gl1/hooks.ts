/** Where the addon steps in. A command that has no hook in a mode goes to the library as it is. */
import type { HookRow } from '../api';

/** native/gl1/context/mode.h says what each is. */
export const MODES = ['spec', 'driver', 'forwarding'] as const;
export type Mode = (typeof MODES)[number];

const ALL = MODES;
const SPEC: Mode[] = ['spec'];
const DRIVER: Mode[] = ['driver'];
const FORWARDING: Mode[] = ['forwarding'];
const OWN_BUFFERS: Mode[] = ['spec', 'driver'];
const UNCORRECTED: Mode[] = ['driver', 'forwarding'];

/** By the header under native/gl1/ that declares the functions. */
// prettier-ignore
export const hooks: Record<string, readonly HookRow<Mode>[]> = {
  'arrays/buffer_objects.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'GenBuffers', 'DeleteBuffers', 'IsBuffer', 'BindBuffer', 'MapBuffer', 'UnmapBuffer',
        'BufferData', 'BufferSubData', 'GetBufferSubData', 'GetBufferParameteriv',
        'GetBufferPointerv',
      ],
    },
  ],
  'arrays/client_arrays.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'ColorPointer', 'EdgeFlagPointer', 'FogCoordPointer', 'IndexPointer', 'NormalPointer',
        'SecondaryColorPointer', 'TexCoordPointer', 'VertexPointer', 'EnableClientState',
        'DisableClientState', 'ClientActiveTexture', 'InterleavedArrays', 'GetPointerv',
      ],
    },
  ],
  'arrays/drawing.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'ArrayElement', 'DrawArrays', 'DrawElements', 'DrawRangeElements', 'MultiDrawArrays',
        'MultiDrawElements',
      ],
    },
  ],
  'attributes/attribute_stacks.h': [
    { modes: ALL, kind: 'instead', commands: ['PushClientAttrib', 'PopClientAttrib'] },
    { modes: SPEC, kind: 'instead', commands: ['PushAttrib', 'PopAttrib'] },
  ],
  'driver_mode/drawing.h': [
    {
      modes: UNCORRECTED, kind: 'instead', namespace: 'driver',
      commands: ['Begin', 'End', 'RenderMode'],
    },
    {
      modes: DRIVER, kind: 'before', namespace: 'driver', function: 'dropStrayVertex',
      commands: ['Vertex', 'EvalCoord1', 'EvalCoord2', 'EvalPoint1', 'EvalPoint2'],
    },
    {
      modes: UNCORRECTED, kind: 'before', namespace: 'driver', function: 'prepareMesh',
      commands: ['EvalMesh1', 'EvalMesh2'],
    },
    { modes: DRIVER, kind: 'before', namespace: 'driver', function: 'prepareRect', commands: ['Rect'] },
  ],
  'driver_mode/faults.h': [
    { modes: DRIVER, kind: 'before', commands: ['PolygonStipple'], function: 'refuseShiftedStipple' },
  ],
  'driver_mode/rectangles.h': [
    {
      modes: DRIVER, kind: 'instead', namespace: 'driver',
      commands: ['ReadPixels', 'DrawPixels', 'CopyPixels', 'Bitmap'],
    },
    { modes: FORWARDING, kind: 'instead', commands: ['ReadPixels'], namespace: 'forwarding' },
    {
      modes: UNCORRECTED, kind: 'after', function: 'notePixelTransfer', namespace: 'driver',
      commands: ['PixelTransfer'],
    },
  ],
  'driver_mode/state.h': [
    { modes: DRIVER, kind: 'instead', commands: ['PushAttrib', 'PopAttrib'], namespace: 'driver' },
    {
      modes: FORWARDING, kind: 'instead', namespace: 'forwarding',
      commands: ['PushAttrib', 'PopAttrib'],
    },
    {
      modes: DRIVER, kind: 'before', function: 'getOwnState', namespace: 'driver',
      commands: ['Get'],
    },
    {
      modes: FORWARDING, kind: 'before', function: 'getOwnState', namespace: 'forwarding',
      commands: ['Get'],
    },
  ],
  'driver_mode/textures.h': [
    { modes: UNCORRECTED, kind: 'instead', commands: ['GetTexImage'], namespace: 'driver' },
  ],
  'framebuffer/accumulation.h': [{ modes: OWN_BUFFERS, kind: 'instead', commands: ['Accum'] }],
  'framebuffer/attachments.h': [
    {
      modes: OWN_BUFFERS, kind: 'instead',
      commands: [
        'FramebufferRenderbuffer', 'FramebufferTexture1D', 'FramebufferTexture2D',
        'FramebufferTexture3D', 'FramebufferTextureLayer', 'GetFramebufferAttachmentParameteriv',
      ],
    },
  ],
  'framebuffer/blit.h': [{ modes: OWN_BUFFERS, kind: 'instead', commands: ['BlitFramebuffer'] }],
  'framebuffer/completeness.h': [
    { modes: OWN_BUFFERS, kind: 'instead', commands: ['CheckFramebufferStatus'] },
  ],
  'framebuffer/fragment_operations.h': [
    { modes: SPEC, kind: 'instead', commands: ['BlendEquation'] },
    { modes: SPEC, kind: 'after', commands: ['StencilFunc'] },
  ],
  'framebuffer/framebuffer_objects.h': [
    {
      modes: OWN_BUFFERS, kind: 'instead',
      commands: [
        'GenFramebuffers', 'DeleteFramebuffers', 'IsFramebuffer', 'BindFramebuffer',
        'BindFramebufferEXT',
      ],
    },
  ],
  'framebuffer/renderbuffers.h': [
    {
      modes: OWN_BUFFERS, kind: 'instead',
      commands: [
        'GenRenderbuffers', 'DeleteRenderbuffers', 'IsRenderbuffer', 'BindRenderbuffer',
        'BindRenderbufferEXT', 'RenderbufferStorage', 'RenderbufferStorageMultisample',
        'GetRenderbufferParameteriv',
      ],
    },
  ],
  'framebuffer/color_buffers.h': [
    { modes: OWN_BUFFERS, kind: 'instead', commands: ['DrawBuffer', 'ReadBuffer', 'Clear'] },
  ],
  'imaging/color_matrix.h': [{ modes: SPEC, kind: 'instead', commands: ['MatrixMode'] }],
  'imaging/color_tables.h': [
    {
      modes: SPEC, kind: 'instead',
      commands: [
        'ColorTable', 'ColorSubTable', 'CopyColorTable', 'CopyColorSubTable', 'GetColorTable',
        'ColorTableParameter', 'GetColorTableParameter',
      ],
    },
  ],
  'imaging/filters.h': [
    {
      modes: SPEC, kind: 'instead',
      commands: [
        'ConvolutionFilter1D', 'ConvolutionFilter2D', 'CopyConvolutionFilter1D',
        'CopyConvolutionFilter2D', 'SeparableFilter2D', 'GetConvolutionFilter',
        'GetSeparableFilter', 'ConvolutionParameter', 'GetConvolutionParameter',
      ],
    },
  ],
  'imaging/statistics.h': [
    {
      modes: SPEC, kind: 'instead',
      commands: [
        'Histogram', 'Minmax', 'GetHistogram', 'GetMinmax', 'ResetHistogram', 'ResetMinmax',
        'GetHistogramParameter', 'GetMinmaxParameter',
      ],
    },
  ],
  'index/index_mode.h': [{ modes: SPEC, kind: 'after', commands: ['ClearIndex'] }],
  'lists/display_lists.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'NewList', 'EndList', 'CallList', 'CallLists', 'IsList', 'GenLists', 'DeleteLists',
        'ListBase',
      ],
    },
  ],
  'queries/queries.h': [
    { modes: ALL, kind: 'instead', commands: ['GetError'] },
    { modes: SPEC, kind: 'instead', commands: ['IsEnabled'] },
    { modes: SPEC, kind: 'before', commands: ['Enable', 'Disable'] },
    { modes: SPEC, kind: 'before', commands: ['Get'], function: 'getOwnState' },
    { modes: UNCORRECTED, kind: 'before', commands: ['Enable'], function: 'enableArray' },
    { modes: UNCORRECTED, kind: 'before', commands: ['Disable'], function: 'disableArray' },
    {
      modes: UNCORRECTED, kind: 'instead', function: 'isArrayOrDriverEnabled',
      commands: ['IsEnabled'],
    },
  ],
  'queries/strings.h': [
    { modes: SPEC, kind: 'instead', commands: ['GetString'] },
    { modes: UNCORRECTED, kind: 'instead', commands: ['GetString'], function: 'getDriverString' },
  ],
  'raster/raster_position.h': [
    { modes: SPEC, kind: 'instead', commands: ['RasterPos', 'WindowPos'] },
  ],
  'rectangles/bitmaps.h': [
    { modes: SPEC, kind: 'instead', commands: ['Bitmap', 'PolygonStipple', 'GetPolygonStipple'] },
  ],
  'rectangles/reading.h': [{ modes: SPEC, kind: 'instead', commands: ['ReadPixels'] }],
  'rectangles/rectangles.h': [
    { modes: SPEC, kind: 'instead', commands: ['DrawPixels', 'CopyPixels'] },
  ],
  'render_modes/feedback.h': [{ modes: SPEC, kind: 'instead', commands: ['PassThrough'] }],
  'render_modes/occlusion_queries.h': [
    { modes: SPEC, kind: 'instead', commands: ['BeginQuery', 'DeleteQueries'] },
    { modes: ALL, kind: 'instead', commands: ['GenQueries'] },
    { modes: SPEC, kind: 'before', commands: ['GetQueryObject'], function: 'getResumedQuery' },
  ],
  'render_modes/render_mode.h': [
    { modes: ALL, kind: 'instead', commands: ['SelectBuffer', 'FeedbackBuffer'] },
    { modes: SPEC, kind: 'instead', commands: ['RenderMode'] },
  ],
  'render_modes/selection.h': [
    { modes: SPEC, kind: 'instead', commands: ['InitNames', 'LoadName', 'PushName', 'PopName'] },
  ],
  'textures/compressed_uploads.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'CompressedTexImage1D', 'CompressedTexImage2D', 'CompressedTexImage3D',
        'CompressedTexSubImage1D', 'CompressedTexSubImage2D', 'CompressedTexSubImage3D',
      ],
    },
  ],
  'textures/texture_changes.h': [
    { modes: OWN_BUFFERS, kind: 'instead', commands: ['GenerateMipmap'] },
  ],
  'textures/texture_downloads.h': [
    { modes: ALL, kind: 'instead', commands: ['GetCompressedTexImage', 'GetTexLevelParameter'] },
    { modes: SPEC, kind: 'instead', commands: ['GetTexImage'] },
  ],
  'textures/texture_objects.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'GenTextures', 'DeleteTextures', 'PrioritizeTextures', 'IsTexture', 'BindTexture',
        'ActiveTexture', 'AreTexturesResident',
      ],
    },
  ],
  'textures/texture_parameters.h': [
    { modes: SPEC, kind: 'before', commands: ['TexParameter', 'GetTexParameter', 'TexEnv'] },
    { modes: DRIVER, kind: 'before', commands: ['TexParameter'], function: 'setOwnParameter' },
    {
      modes: DRIVER, kind: 'before', function: 'getOwnParameter',
      commands: ['GetTexParameter'],
    },
  ],
  'textures/texture_uploads.h': [
    {
      modes: ALL, kind: 'instead',
      commands: [
        'TexImage1D', 'TexImage2D', 'TexImage3D', 'TexSubImage1D', 'TexSubImage2D', 'TexSubImage3D',
        'CopyTexImage1D', 'CopyTexImage2D', 'CopyTexSubImage1D', 'CopyTexSubImage2D',
        'CopyTexSubImage3D',
      ],
    },
  ],
  'transfer/pixel_maps.h': [
    { modes: SPEC, kind: 'instead', commands: ['PixelMap', 'GetPixelMap'] },
    { modes: UNCORRECTED, kind: 'before', commands: ['PixelMap'], function: 'refuseMapSize' },
  ],
  'transfer/pixel_modes.h': [
    { modes: SPEC, kind: 'instead', commands: ['PixelTransfer', 'PixelZoom'] },
  ],
  'transfer/pixel_store.h': [{ modes: ALL, kind: 'instead', commands: ['PixelStore'] }],
  'vertices/evaluators.h': [
    {
      modes: SPEC, kind: 'instead',
      commands: ['EvalMesh1', 'EvalMesh2', 'EvalPoint1', 'EvalPoint2', 'EvalCoord1', 'EvalCoord2'],
    },
  ],
  'vertices/material_changes.h': [{ modes: SPEC, kind: 'instead', commands: ['Material'] }],
  'vertices/vertex_commands.h': [
    {
      modes: SPEC, kind: 'instead',
      commands: [
        'Begin', 'End', 'Rect', 'Vertex', 'Color', 'SecondaryColor', 'Normal', 'TexCoord',
        'MultiTexCoord', 'FogCoord', 'EdgeFlag',
      ],
    },
    { modes: SPEC, kind: 'instead', commands: ['Index'], function: 'colorIndex' },
  ],
};

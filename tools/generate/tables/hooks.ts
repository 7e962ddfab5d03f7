/** Where the addon steps in. Patterns match whole command names, without `gl`. */

/**
 * - `instead`: the function is the command.
 * - `inSpec`: the same, but driver mode calls Mesa.
 * - `before`: Mesa is called unless the function returns true.
 * - `after`: the function runs once Mesa has been called.
 *
 * Each function takes the context, then the command's parameters.
 */
export type HookKind = 'instead' | 'inSpec' | 'before' | 'after';

/** By header under native/. A row without a name calls the function named like the method. */
// prettier-ignore
export const hooks: Record<string, readonly (readonly [HookKind, pattern: string, name?: string])[]> = {
  'legacy/arrays/buffer_objects.h': [
    ['instead', '(Gen|Delete)Buffers|(Is|Bind|Map|Unmap)Buffer|(Get)?Buffer(Sub)?Data|GetBufferP.*'],
  ],
  'legacy/arrays/client_arrays.h': [
    ['instead', '.*Pointer|.*ableClientState|ClientActiveTexture|InterleavedArrays|GetPointerv'],
  ],
  'legacy/arrays/drawing.h': [['instead', 'ArrayElement|(Multi)?Draw(Range)?(Arrays|Elements)']],
  'legacy/imaging/color_matrix.h': [['inSpec', 'MatrixMode']],
  'legacy/imaging/color_tables.h': [
    ['inSpec', '(Copy|Get)?Color(Sub)?Table'],
    ['inSpec', 'ColorTableParameter.v', 'colorTableParameter'],
    ['inSpec', 'GetColorTableParameter.v', 'getColorTableParameter'],
  ],
  'legacy/imaging/filters.h': [
    ['inSpec', '(Copy|Get)?(Convolution|Separable)Filter.*'],
    ['inSpec', 'ConvolutionParameter.v?', 'convolutionParameter'],
    ['inSpec', 'GetConvolutionParameter.v', 'getConvolutionParameter'],
  ],
  'legacy/imaging/statistics.h': [
    ['inSpec', '(Get|Reset)?(Histogram|Minmax)'],
    ['inSpec', 'GetHistogramParameter.v', 'getHistogramParameter'],
    ['inSpec', 'GetMinmaxParameter.v', 'getMinmaxParameter'],
  ],
  'legacy/index/index_mode.h': [['after', 'ClearIndex']],
  'legacy/pixels/bitmaps.h': [['inSpec', 'Bitmap|(Get)?PolygonStipple']],
  'legacy/pixels/pixel_maps.h': [
    ['before', 'PixelMap.*', 'pixelMap'],
    ['inSpec', 'GetPixelMap.*', 'getPixelMap'],
  ],
  'legacy/pixels/pixel_modes.h': [
    ['before', 'PixelTransfer.', 'pixelTransfer'],
    ['before', 'PixelZoom'],
  ],
  'legacy/pixels/pixel_store.h': [['instead', 'PixelStore.', 'pixelStore']],
  'legacy/pixels/reading.h': [['instead', 'ReadPixels']],
  'legacy/pixels/rectangles.h': [['instead', '(Draw|Copy)Pixels']],
  'legacy/raster/raster_position.h': [
    ['inSpec', 'RasterPos.*', 'rasterPos'],
    ['inSpec', 'WindowPos.*', 'windowPos'],
  ],
  'legacy/render_modes/feedback.h': [['inSpec', 'PassThrough']],
  'legacy/render_modes/occlusion_queries.h': [
    ['inSpec', 'BeginQuery|DeleteQueries'],
    ['before', 'GetQueryObject.*', 'getResumedQuery'],
  ],
  'legacy/render_modes/render_mode.h': [['instead', 'RenderMode|(Select|Feedback)Buffer']],
  'legacy/render_modes/selection.h': [['inSpec', 'InitNames|(Load|Push|Pop)Name']],
  'legacy/textures/compressed_uploads.h': [['instead', 'CompressedTex(Sub)?Image.D']],
  'legacy/textures/texture_downloads.h': [
    ['instead', 'Get(Compressed)?TexImage'],
    ['instead', 'GetTexLevelParameter.v', 'getTexLevelParameter'],
  ],
  'legacy/textures/texture_objects.h': [
    ['instead', '(Gen|Delete|Prioritize)Textures|(Is|Bind|Active)Texture|AreTexturesResident'],
  ],
  'legacy/textures/texture_parameters.h': [
    ['before', 'TexParameter.v?', 'texParameter'],
    ['before', 'GetTexParameter.v', 'getTexParameter'],
    ['before', 'TexEnv.v?', 'texEnv'],
  ],
  'legacy/textures/texture_uploads.h': [['instead', '(Copy)?Tex(Sub)?Image.D']],
  'legacy/accumulation.h': [['before', 'Accum']],
  'legacy/attributes/attribute_stacks.h': [['instead', '(Push|Pop)(Client)?Attrib']],
  'legacy/color_buffers.h': [['before', '(Draw|Read)Buffer'], ['instead', 'Clear']],
  'legacy/lists/display_lists.h': [['instead', '(New|End|Call|Is)List|(Call|Delete|Gen)Lists|ListBase']],
  'legacy/vertices/evaluators.h': [
    ['instead', 'EvalMesh.'],
    ['inSpec', 'EvalPoint.'],
    ['inSpec', 'EvalCoord1.*', 'evalCoord1'],
    ['inSpec', 'EvalCoord2.*', 'evalCoord2'],
  ],
  'legacy/vertices/material_changes.h': [['inSpec', 'Material.*', 'material']],
  'legacy/vertices/vertex_commands.h': [
    ['instead', 'Begin|End'],
    ['inSpec', 'Rect.v?', 'rect'],
    ['inSpec', 'Vertex[2-4].*', 'vertex'],
    ['inSpec', 'Color[34].*', 'color'],
    ['inSpec', 'SecondaryColor3.*', 'secondaryColor'],
    ['inSpec', 'Normal3.*', 'normal'],
    ['inSpec', 'TexCoord[1-4].*', 'texCoord'],
    ['inSpec', 'MultiTexCoord.*', 'multiTexCoord'],
    ['inSpec', 'FogCoord[fd]v?', 'fogCoord'],
    ['inSpec', 'Index(d|f|i|s|ub)v?', 'colorIndex'],
    ['inSpec', 'EdgeFlagv?', 'edgeFlag'],
  ],
  'legacy/queries.h': [
    ['before', 'Get(Boolean|Double|Float|Integer)v', 'getOwnState'],
    ['before', 'Enable|Disable'],
    ['instead', 'IsEnabled|GetString|GetError'],
  ],
};

/** Commands that give a vertex one attribute, or send it, and do nothing else. */
export const vertexData = `(Vertex|Color|SecondaryColor|Normal|TexCoord|MultiTexCoord)\\d.*
  FogCoord[fd]v? Index(d|f|i|s|ub)v? EdgeFlagv?`;

const primitiveParts = `${vertexData} Eval(Coord|Point).* ArrayElement CallLists? End`;

export const allowedInPrimitive = `${primitiveParts} Material.*`;

/** Their hooks check the enums too, and add to a display list what the command reads. */
export const arrayDraws = 'ArrayElement (Multi)?Draw(Range)?(Arrays|Elements)';

const clientState = 'PixelStore. .*Pointer .*Client.* InterleavedArrays BindBuffer';

const glyphs = `${vertexData} ${clientState} Bitmap CallLists? ListBase GetError
  Get(Boolean|Double|Float|Integer)v`;
const vertices = `${primitiveParts} ${clientState} Begin Rect.v? EvalMesh. ListBase GetError`;
const primitives = `${vertices} ${arrayDraws} (Push|Pop|Load|Mult)Matrix.? LoadIdentity
  (Translate|Rotate|Scale).`;

/** For each batch of native/legacy/batches.h, the commands that neither see it nor change it. */
export const batches: Record<string, string> = {
  kGlyphBatch: glyphs,
  kVertexBatch: vertices,
  kPrimitiveBatch: primitives,
  kColorBatch: `${glyphs} ${primitives}`,
};

/** Commands that a display list never holds as they are. */
export const notListed = `Get.* Is.* Gen.* Delete.* (New|End)List .*Pointer .*Client.*
  InterleavedArrays ${arrayDraws} AreTexturesResident
  (Feedback|Select|Bind|Map|Unmap)Buffer Buffer.* RenderMode ReadPixels PixelStore. Flush Finish`;

/** Commands without a pointer or a result that cannot wait in the queue: most can throw. */
export const unqueued = 'Flush|Finish|ArrayElement|DrawArrays|CopyPixels|CopyTex.*';

/** Results that the C type does not describe: the TypeScript type, and how to convert `$`. */
export const specialResults: Record<string, readonly [type: string, conversion: string]> = {
  GetString: ['string | null', '$ as string | null'],
  GetPointerv: ['ArrayBufferView | number | null', '$ as ArrayBufferView | number | null'],
  'MapBuffer|GetBufferPointerv': ['ArrayBuffer | null', 'bufferOf($)'],
};

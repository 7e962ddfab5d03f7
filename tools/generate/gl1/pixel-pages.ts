import type { PageDetails } from '../api';

const INSIDE_BEGIN = '`INVALID_OPERATION` between `begin` and `end`.';
const NEGATIVE_SIZE = '`INVALID_VALUE` if `width` or `height` is negative.';
const NO_SUCH_BUFFER =
  '`INVALID_OPERATION` for depth or stencil values when the context lacks that buffer.';
const LAYOUT_ERRORS = [
  '`INVALID_ENUM` if `format` or `type` is none of the listed values.',
  '`INVALID_ENUM` if `type` is `BITMAP` and `format` is not `COLOR_INDEX` or `STENCIL_INDEX`.',
  '`INVALID_OPERATION` if a packed `type` does not suit `format`: those with three fields need ' +
    '`RGB`, those with four `RGBA` or `BGRA`.',
];
const RASTER_GETS = [
  '`getFloatv(CURRENT_RASTER_POSITION)`',
  '`getBooleanv(CURRENT_RASTER_POSITION_VALID)`',
];
const FORMAT =
  'What a pixel holds: `RGBA`, `RGB`, `BGRA`, `BGR`, `RED`, `GREEN`, `BLUE`, `ALPHA`, ' +
  '`LUMINANCE`, `LUMINANCE_ALPHA`, `COLOR_INDEX`, `STENCIL_INDEX` or `DEPTH_COMPONENT`.';
const TYPE =
  'How a value is stored: `UNSIGNED_BYTE`, `BYTE`, `UNSIGNED_SHORT`, `SHORT`, `UNSIGNED_INT`, ' +
  '`INT`, `FLOAT`, `BITMAP` (one bit for each index), or a packed type such as ' +
  '`UNSIGNED_SHORT_5_6_5` (one number for each pixel).';
const SOURCE_RECTANGLE = {
  x: "Window column of the rectangle's left edge.",
  y: "Window row of the rectangle's bottom edge; row 0 is the lowest.",
  width: 'Columns in the rectangle.',
  height: 'Rows in the rectangle.',
};

const paragraphs = (...texts: string[]): string => texts.join('\n\n');
const lines = (...texts: string[]): string => texts.join('\n');

export const pixelPages: Record<string, PageDetails> = {
  glCopyPixels: {
    remarks: paragraphs(
      "The copy's lower left corner lands on the raster position, and `pixelZoom` magnifies it " +
        'from there. Nothing is drawn while the raster position is invalid. Source and ' +
        'destination may overlap. Source pixels outside the window have no defined value.',
      'Values pass through the stages that `pixelTransfer` and `pixelMap` set up: scale, bias ' +
        'and maps for colours, scale and bias for depths, and shift, offset and map for colour ' +
        'and stencil indices. The modes of `pixelStore` play no part.',
      'Colours and depths then become fragments, which are textured, fogged, tested and blended ' +
        "like any others. A colour takes the raster position's depth, and a depth takes its " +
        'colour. Stencil values go straight to the stencil buffer, limited only by the scissor ' +
        'test and the stencil write mask.',
    ),
    parameters: {
      ...SOURCE_RECTANGLE,
      type: 'What to copy: `COLOR` (from the read buffer), `DEPTH` or `STENCIL`.',
    },
    errors: [
      '`INVALID_ENUM` if `type` is not `COLOR`, `DEPTH` or `STENCIL`.',
      NEGATIVE_SIZE,
      NO_SUCH_BUFFER,
      INSIDE_BEGIN,
    ],
    gets: RASTER_GETS,
    example: lines(
      '// Show the lower left 32×32 pixels four times as large, at (100, 100).',
      'gl.windowPos2i(100, 100);',
      'gl.pixelZoom(4, 4);',
      'gl.copyPixels(0, 0, 32, 32, gl.COLOR);',
    ),
  },
  glReadPixels: {
    remarks: paragraphs(
      'Rows are stored bottom first, each from left to right, under the `PACK_*` modes of ' +
        '`pixelStore`; by default each row starts on a multiple of four bytes. For rows that run ' +
        'top-down with no padding, use `readImage`. Pixels outside the window have no defined value.',
      'Colours come from the read buffer. They are scaled, biased and mapped as `pixelTransfer` ' +
        'says, then clamped to [0, 1]; luminance is the clamped sum of red, green and blue. ' +
        'Depths are scaled, biased and clamped. Indices are shifted, offset and mapped, and an ' +
        'index context turns them into colours through the `PIXEL_MAP_I_TO_*` maps.',
      "An integer `type` spreads a component over the type's range, and keeps the low bits of an " +
        'index. After a GL error the array is unchanged.',
    ),
    parameters: {
      ...SOURCE_RECTANGLE,
      format: FORMAT,
      type: TYPE,
      pixels: 'Receives the image. Leave it out to get a new array of the class that suits `type`.',
    },
    errors: [
      ...LAYOUT_ERRORS,
      NEGATIVE_SIZE,
      '`INVALID_OPERATION` if `format` is `COLOR_INDEX` in an RGBA context.',
      NO_SUCH_BUFFER,
      INSIDE_BEGIN,
    ],
    gets: ['`getBooleanv(INDEX_MODE)`', '`getIntegerv(READ_BUFFER)`'],
    example: 'const depths = gl.readPixels(0, 0, 64, 64, gl.DEPTH_COMPONENT, gl.FLOAT);',
  },
  glDrawPixels: {
    remarks: paragraphs(
      'The image is read bottom row first, under the `UNPACK_*` modes of `pixelStore`, and passes ' +
        'through the stages that `pixelTransfer` and `pixelMap` set up. An RGBA context turns ' +
        'colour indices into colours through the `PIXEL_MAP_I_TO_*` maps. Missing colour ' +
        'components are 0, and a missing alpha is 1.',
      'Its lower left corner lands on the raster position, and `pixelZoom` magnifies it from ' +
        'there. Nothing is drawn while the raster position is invalid. Colours and depths become ' +
        'fragments, which are textured, fogged, tested and blended like any others. Stencil ' +
        'values are limited only by the scissor test and the stencil write mask.',
    ),
    parameters: {
      width: 'Columns in the image.',
      height: 'Rows in the image.',
      format: FORMAT,
      type: TYPE,
      pixels: 'The image. It may be changed as soon as the call returns.',
    },
    errors: [
      ...LAYOUT_ERRORS,
      NEGATIVE_SIZE,
      '`INVALID_OPERATION` if `format` holds colour components in an index context.',
      NO_SUCH_BUFFER,
      INSIDE_BEGIN,
    ],
    gets: RASTER_GETS,
    example: lines(
      'gl.windowPos2i(10, 10);',
      'gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array([255, 0, 0, 255]));',
    ),
  },
  glPixelStore: {
    remarks: paragraphs(
      '`PACK_*` modes govern the images that GL writes to memory, and `UNPACK_*` modes those it ' +
        'reads. They take effect at once, even while a display list is being recorded.',
      lines(
        '- `ALIGNMENT` (at first 4): each row starts on a multiple of 1, 2, 4 or 8 bytes.',
        "- `ROW_LENGTH`, `IMAGE_HEIGHT` (0): pixels in a stored row, and rows in a stored slice of a 3D image; 0 means the image's own.",
        '- `SKIP_PIXELS`, `SKIP_ROWS`, `SKIP_IMAGES` (0): where the image starts within the stored one.',
        '- `SWAP_BYTES` (false): reverses the bytes of each value.',
        '- `LSB_FIRST` (false): one-bit pixels start from the low end of each byte.',
      ),
    ),
    parameters: {
      pname: 'The mode: `PACK_` or `UNPACK_` followed by one of the names above.',
      param: 'Its value. A switch is on unless it is 0; a count is rounded to the nearest integer.',
    },
    errors: [
      '`INVALID_ENUM` if `pname` is not a storage mode.',
      '`INVALID_VALUE` if a length or skip is negative, or an alignment is not 1, 2, 4 or 8.',
      INSIDE_BEGIN,
    ],
    gets: ['`getIntegerv(pname)`'],
    example: 'gl.pixelStorei(gl.PACK_ALIGNMENT, 1); // No padding after RGB rows.',
  },
  glPixelTransfer: {
    remarks: paragraphs(
      'These settings act on pixels that are read, drawn, copied or loaded into a texture.',
      lines(
        '- `RED_SCALE`, `GREEN_SCALE`, `BLUE_SCALE`, `ALPHA_SCALE`, `DEPTH_SCALE` (at first 1) multiply a component, and the matching `*_BIAS` (0) is then added.',
        '- `INDEX_SHIFT` (0) moves the bits of a colour or stencil index left, or right if negative, and `INDEX_OFFSET` (0) is then added.',
        '- `MAP_COLOR` and `MAP_STENCIL` (false) send the results through the tables of `pixelMap`.',
        '- `POST_CONVOLUTION_*` and `POST_COLOR_MATRIX_*` scales and biases follow those stages of the imaging subset.',
      ),
    ),
    parameters: {
      pname: 'One of the settings above.',
      param: 'Its value. A switch is on unless it is 0.',
    },
    errors: ['`INVALID_ENUM` if `pname` is not a transfer setting.', INSIDE_BEGIN],
    gets: ['`getFloatv(pname)`'],
    example: lines(
      '// Invert red.',
      'gl.pixelTransferf(gl.RED_SCALE, -1);',
      'gl.pixelTransferf(gl.RED_BIAS, 1);',
    ),
  },
  glPixelMap: {
    remarks: paragraphs(
      'An index picks an entry by its low bits. A component is clamped to [0, 1] and picks the ' +
        'nearest entry, with 0 at the first and 1 at the last. Each map starts as a single 0.',
      '`PIXEL_MAP_S_TO_S` applies while `MAP_STENCIL` is on. `PIXEL_MAP_I_TO_I` and the four ' +
        'component maps apply while `MAP_COLOR` is on. The maps from an index to a component ' +
        'apply whenever indices must become colours.',
    ),
    parameters: {
      map:
        '`PIXEL_MAP_` followed by `I_TO_I`, `S_TO_S`, `I_TO_R`, `I_TO_G`, `I_TO_B`, `I_TO_A`, ' +
        '`R_TO_R`, `G_TO_G`, `B_TO_B` or `A_TO_A`.',
      mapsize: 'Entries in the map.',
      values:
        'The entries. Where they are components, floats are clamped to [0, 1] and the largest ' +
        'integer of the type stands for 1.',
    },
    errors: [
      '`INVALID_ENUM` if `map` is not a pixel map.',
      '`INVALID_VALUE` if `mapsize` is below 1 or above `MAX_PIXEL_MAP_TABLE`.',
      '`INVALID_VALUE` if the map is looked up by an index and `mapsize` is not a power of two.',
      INSIDE_BEGIN,
    ],
    gets: [
      '`getPixelMapfv(map)`',
      '`getIntegerv(PIXEL_MAP_I_TO_I_SIZE)`, and likewise for the other maps',
      '`getIntegerv(MAX_PIXEL_MAP_TABLE)`',
    ],
    example: 'gl.pixelMapfv(gl.PIXEL_MAP_R_TO_R, 2, [0, 1]); // With MAP_COLOR, thresholds red.',
  },
  glPixelZoom: {
    remarks:
      'In `drawPixels` and `copyPixels`, each pixel of the image covers a rectangle of `xfactor` ' +
      'by `yfactor`, counted from the raster position, and colours the window pixels whose ' +
      'centres lie in it. A negative factor mirrors the image. Both factors start at 1.',
    parameters: { xfactor: 'Horizontal magnification.', yfactor: 'Vertical magnification.' },
    errors: [INSIDE_BEGIN],
    gets: ['`getFloatv(ZOOM_X)`', '`getFloatv(ZOOM_Y)`'],
    example: lines(
      '// Draw images whose rows run top-down.',
      'gl.windowPos2i(0, gl.height);',
      'gl.pixelZoom(1, -1);',
    ),
  },
  glBitmap: {
    remarks: paragraphs(
      "Each set bit makes a fragment with the raster position's colour, depth and texture " +
        'coordinates; clear bits leave the window alone. The bits are read bottom row first, ' +
        'under the `UNPACK_*` modes of `pixelStore`. Pixel transfer and zoom play no part.',
      'The call does nothing while the raster position is invalid. A valid position stays valid ' +
        'wherever it moves, so an empty bitmap can carry it outside the window.',
    ),
    parameters: {
      width: 'Columns in the bitmap.',
      height: 'Rows in the bitmap.',
      xorig: "How far the bitmap's left edge lies to the left of the raster position.",
      yorig: "How far the bitmap's bottom edge lies below the raster position.",
      xmove: "Added to the raster position's x afterwards.",
      ymove: "Added to the raster position's y afterwards.",
      bitmap: 'The bits, eight to a byte.',
    },
    errors: [NEGATIVE_SIZE, INSIDE_BEGIN],
    gets: [
      ...RASTER_GETS,
      '`getFloatv(CURRENT_RASTER_COLOR)`',
      '`getFloatv(CURRENT_RASTER_INDEX)`',
      '`getFloatv(CURRENT_RASTER_TEXTURE_COORDS)`',
    ],
  },
  glReadBuffer: {
    remarks:
      'The choice holds for `readPixels`, `copyPixels`, `accum` and the commands that copy into ' +
      'textures, colour tables and kernels. It starts as `BACK` in a double-buffered context and ' +
      'as `FRONT` otherwise.',
    parameters: {
      src:
        '`FRONT`, `LEFT` or `FRONT_LEFT` for the front buffer; `BACK` or `BACK_LEFT` for the ' +
        'back buffer. GL also names right and auxiliary buffers, which no context here has.',
    },
    errors: [
      '`INVALID_ENUM` if `src` does not name a colour buffer.',
      '`INVALID_OPERATION` if the context lacks that buffer.',
      INSIDE_BEGIN,
    ],
    gets: ['`getIntegerv(READ_BUFFER)`'],
  },
  glDrawBuffer: {
    remarks:
      'Where several buffers are chosen, each is blended and written by itself. The choice ' +
      'starts as `BACK` in a double-buffered context and as `FRONT` otherwise.',
    parameters: {
      buf:
        '`FRONT` or `FRONT_LEFT`; `BACK` or `BACK_LEFT`; `FRONT_AND_BACK` or `LEFT` for both; ' +
        '`NONE` for neither. GL also names right and auxiliary buffers, which no context here has.',
    },
    errors: [
      '`INVALID_ENUM` if `buf` is not `NONE` and does not name colour buffers.',
      '`INVALID_OPERATION` if the context has none of the buffers that `buf` names.',
      INSIDE_BEGIN,
    ],
    gets: ['`getIntegerv(DRAW_BUFFER)`', '`getIntegerv(AUX_BUFFERS)`'],
  },
};

import type { Arguments } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  alsoEarning,
  booleans,
  floats,
  integers,
  invalidEnum,
  invalidOperation,
  invalidValue,
  lines,
  negative,
  NO_ENUM,
  paragraphs,
  settings,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import { FRAMEBUFFER_OBJECTS } from './framebuffer-shared';
import {
  LAYOUT,
  LAYOUT_ERRORS,
  NO_DEPTH_BUFFER,
  RASTER_GETS,
  RGBA_BYTES,
  SOURCE_RECTANGLE,
} from './shared';

const BOTH_BUFFERS =
  '`DEPTH_STENCIL` writes both buffers that way: its depths are limited only by the scissor test ' +
  'and `depthMask`, and change no colour.';
const ONE_PIXEL = { width: 1, height: 1 };
const NEGATIVE_SIZE = negative('width', 'height');
const COUNTS = ['ROW_LENGTH', 'IMAGE_HEIGHT', 'SKIP_PIXELS', 'SKIP_ROWS', 'SKIP_IMAGES'].flatMap(
  (name) => [`PACK_${name}`, `UNPACK_${name}`],
);
const INDEXED_MAPS = ['I_TO_I', 'S_TO_S', 'I_TO_R', 'I_TO_G', 'I_TO_B', 'I_TO_A'];

/** One more than the largest limit that an implementation is known to have. */
const TOO_MANY_ENTRIES = 65537;

function missingBuffers(depth: Arguments, stencil: Arguments): PageError[] {
  return [
    {
      ...invalidOperation(
        'no-depth',
        'depths are wanted and the context has no depth buffer',
        depth,
      ),
      context: NO_DEPTH_BUFFER,
    },
    {
      ...invalidOperation(
        'no-stencil',
        'stencil values are wanted and the context has no stencil buffer',
        stencil,
      ),
      context: { stencilBits: 0 },
    },
  ];
}

const PACKED_DEPTH_STENCIL = 'GL_EXT_packed_depth_stencil';
const DEPTH_AND_STENCIL = { format: 'DEPTH_STENCIL', type: 'UNSIGNED_INT_24_8' };

const lacksEither = (call: Arguments): PageError => ({
  ...invalidOperation(
    'no-depth-stencil',
    '`DEPTH_STENCIL` is wanted and either of those buffers is missing',
    call,
  ),
  context: { stencilBits: 0 },
  extension: PACKED_DEPTH_STENCIL,
});

const IMAGE_ERRORS = [
  unknownEnum(['format', 'type'], { format: 'INTENSITY' }, { type: 'DOUBLE' }),
  ...LAYOUT_ERRORS,
  NEGATIVE_SIZE,
  {
    ...alsoEarning(
      ['INVALID_OPERATION'],
      invalidEnum(
        'depth-stencil-type',
        '`format` is `DEPTH_STENCIL` and `type` is not `UNSIGNED_INT_24_8`',
        { format: 'DEPTH_STENCIL', type: 'UNSIGNED_INT' },
      ),
    ),
    extension: PACKED_DEPTH_STENCIL,
  },
  {
    ...invalidOperation(
      'depth-stencil-format',
      '`type` is `UNSIGNED_INT_24_8` and `format` is not `DEPTH_STENCIL`',
      { type: 'UNSIGNED_INT_24_8' },
    ),
    extension: PACKED_DEPTH_STENCIL,
  },
  lacksEither(DEPTH_AND_STENCIL),
];
const [NO_DEPTHS, NO_STENCIL] = missingBuffers(
  { format: 'DEPTH_COMPONENT' },
  { format: 'STENCIL_INDEX' },
);

export const pixelPages: readonly Page[] = [
  {
    page: 'CopyPixels',
    summary: 'Copies a rectangle of colour, depth or stencil values to the raster position.',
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
      `${BOTH_BUFFERS} With framebuffer objects, the source is in the read framebuffer and the ` +
        'copy lands in the draw framebuffer.',
    ),
    parameters: {
      ...SOURCE_RECTANGLE,
      type: 'What to copy: `COLOR` (from the read buffer), `DEPTH`, `STENCIL` or `DEPTH_STENCIL`.',
    },
    valid: ONE_PIXEL,
    errors: [
      invalidEnum(
        'enum',
        '`type` is not `COLOR`, `DEPTH`, `STENCIL` or `DEPTH_STENCIL`',
        { type: NO_ENUM },
        { type: 'RGBA' },
      ),
      NEGATIVE_SIZE,
      ...missingBuffers({ type: 'DEPTH' }, { type: 'STENCIL' }),
      lacksEither({ type: 'DEPTH_STENCIL' }),
    ],
    gets: RASTER_GETS,
    example: lines(
      '// Show the lower left 32×32 pixels four times as large, at (100, 100).',
      'gl.windowPos2i(100, 100);',
      'gl.pixelZoom(4, 4);',
      'gl.copyPixels(0, 0, 32, 32, gl.COLOR);',
    ),
  },
  {
    page: 'ReadPixels',
    summary: 'Reads a rectangle of the framebuffer into an array.',
    remarks: paragraphs(
      'Rows are stored bottom first, each from left to right, under the `PACK_*` modes of ' +
        '`pixelStore`; by default each row starts on a multiple of four bytes. For rows that run ' +
        'top-down with no padding, use `readImage`. Pixels outside the window have no defined value.',
      'Colours come from the read buffer. They are scaled, biased and mapped as `pixelTransfer` ' +
        'says, then clamped to [0, 1]; luminance is the clamped sum of red, green and blue. ' +
        'Depths are scaled, biased and clamped. Indices are shifted, offset and mapped, and an ' +
        'index context turns them into colours through the `PIXEL_MAP_I_TO_*` maps.',
      "An integer `type` spreads a component over the type's range, and keeps the low bits of an " +
        'index. `DEPTH_STENCIL` gives 24 bits of depth above 8 of stencil. After a GL error the ' +
        'array is unchanged.',
    ),
    parameters: { ...SOURCE_RECTANGLE, ...LAYOUT, pixels: 'Receives the image.' },
    valid: { ...ONE_PIXEL, ...RGBA_BYTES },
    errors: [
      ...IMAGE_ERRORS,
      invalidOperation('index', '`format` is `COLOR_INDEX` in an RGBA context', {
        format: 'COLOR_INDEX',
      }),
      NO_DEPTHS,
      NO_STENCIL,
      {
        ...wrongState(
          'no-read-buffer',
          'colours are wanted and the read buffer is `NONE`',
          [['readBuffer', 'NONE']],
          [['readBuffer', 'FRONT']],
        ),
        extension: FRAMEBUFFER_OBJECTS.extension,
      },
    ],
    gets: [...booleans('INDEX_MODE'), ...integers('READ_BUFFER')],
    example: 'const depths = gl.readPixels(0, 0, 64, 64, gl.DEPTH_COMPONENT, gl.FLOAT);',
  },
  {
    page: 'DrawPixels',
    summary: 'Draws an image from memory at the raster position.',
    remarks: paragraphs(
      'The image is read bottom row first, under the `UNPACK_*` modes of `pixelStore`, and passes ' +
        'through the stages that `pixelTransfer` and `pixelMap` set up. An RGBA context turns ' +
        'colour indices into colours through the `PIXEL_MAP_I_TO_*` maps. Missing colour ' +
        'components are 0, and a missing alpha is 1.',
      'Its lower left corner lands on the raster position, and `pixelZoom` magnifies it from ' +
        'there. Nothing is drawn while the raster position is invalid. Colours and depths become ' +
        'fragments, which are textured, fogged, tested and blended like any others. Stencil ' +
        'values are limited only by the scissor test and the stencil write mask.',
      BOTH_BUFFERS,
    ),
    parameters: {
      width: 'Columns in the image.',
      height: 'Rows in the image.',
      ...LAYOUT,
      pixels: 'The image. It may be changed as soon as the call returns.',
    },
    valid: { ...ONE_PIXEL, ...RGBA_BYTES },
    errors: [
      ...IMAGE_ERRORS,
      {
        ...invalidOperation(
          'components',
          '`format` holds colour components in an index context',
          { format: 'RGBA' },
          { format: 'RED' },
          { format: 'LUMINANCE' },
        ),
        context: { colorMode: 'index' },
        valid: { format: 'COLOR_INDEX' },
      },
      { ...NO_DEPTHS, excuse: 'OpenGL 1.5 does not require this one.' },
      NO_STENCIL,
    ],
    gets: RASTER_GETS,
    example: lines(
      'gl.windowPos2i(10, 10);',
      'gl.drawPixels(1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array([255, 0, 0, 255]));',
    ),
  },
  {
    page: 'PixelStore',
    summary: 'Sets how images are laid out in the memory that GL reads or writes.',
    remarks: paragraphs(
      '`PACK_*` modes govern the images that GL writes to memory, and `UNPACK_*` modes those it ' +
        'reads. They take effect at once, even while a display list is being recorded.',
      lines(
        '- `*_ALIGNMENT` (at first 4): each row starts on a multiple of 1, 2, 4 or 8 bytes.',
        '- `*_ROW_LENGTH`, `*_IMAGE_HEIGHT` (0): pixels in a stored row, and rows in a stored ' +
          "slice of a 3D image; 0 means the image's own.",
        '- `*_SKIP_PIXELS`, `*_SKIP_ROWS`, `*_SKIP_IMAGES` (0): where the image starts within ' +
          'the stored one.',
        '- `*_SWAP_BYTES` (false): reverses the bytes of each value.',
        '- `*_LSB_FIRST` (false): one-bit pixels start from the low end of each byte.',
      ),
    ),
    parameters: {
      pname: 'The mode: one of the `PACK_*` or `UNPACK_*` names above.',
      param: 'Its value. A switch is on unless it is 0; a count is rounded to the nearest integer.',
    },
    valid: { pname: 'PACK_ALIGNMENT', param: 1 },
    errors: [
      invalidEnum(
        'enum',
        '`pname` is not a storage mode',
        { pname: NO_ENUM },
        { pname: 'MAP_COLOR' },
      ),
      invalidValue(
        'range',
        'a length or skip is negative, or an alignment is not 1, 2, 4 or 8',
        ...settings(COUNTS, -1),
        ...[0, 3, 16].flatMap((param) => settings(['PACK_ALIGNMENT', 'UNPACK_ALIGNMENT'], param)),
      ),
    ],
    gets: ['getIntegerv(pname)'],
    example: 'gl.pixelStorei(gl.PACK_ALIGNMENT, 1); // No padding after RGB rows.',
  },
  {
    page: 'PixelTransfer',
    summary: 'Sets a scale, bias, shift, offset or map switch for transferred pixels.',
    remarks: paragraphs(
      'These settings act on pixels that are read, drawn, copied or loaded into a texture.',
      lines(
        '- `RED_SCALE`, `GREEN_SCALE`, `BLUE_SCALE`, `ALPHA_SCALE`, `DEPTH_SCALE` (at first 1) ' +
          'multiply a component, and the matching `*_BIAS` (0) is then added.',
        '- `INDEX_SHIFT` (0) moves the bits of a colour or stencil index left, or right if ' +
          'negative, and `INDEX_OFFSET` (0) is then added.',
        '- `MAP_COLOR` and `MAP_STENCIL` (false) send the results through the tables of ' +
          '`pixelMap`.',
        '- `POST_CONVOLUTION_*` and `POST_COLOR_MATRIX_*` scales and biases follow those ' +
          'stages of the imaging subset.',
      ),
    ),
    parameters: {
      pname: 'One of the settings above.',
      param: 'Its value. A switch is on unless it is 0.',
    },
    errors: [
      invalidEnum(
        'enum',
        '`pname` is not a transfer setting',
        { pname: NO_ENUM },
        { pname: 'ZOOM_X' },
      ),
    ],
    gets: ['getFloatv(pname)'],
    example: lines(
      '// Invert red.',
      'gl.pixelTransferf(gl.RED_SCALE, -1);',
      'gl.pixelTransferf(gl.RED_BIAS, 1);',
    ),
  },
  {
    page: 'PixelMap',
    summary: 'Loads a look-up table for the indices or components of transferred pixels.',
    remarks: paragraphs(
      'An index picks an entry by its low bits. A component is clamped to [0, 1] and picks the ' +
        'nearest entry, with 0 at the first and 1 at the last. Each map starts as a single 0.',
      '`PIXEL_MAP_S_TO_S` applies while `MAP_STENCIL` is on. `PIXEL_MAP_I_TO_I` and the four ' +
        'component maps apply while `MAP_COLOR` is on. The maps from an index to a component ' +
        'apply whenever indices must become colours.',
    ),
    parameters: {
      map: 'The map: {}.',
      mapsize: 'Entries in the map.',
      values:
        'The entries. Where they are components, floats are clamped to [0, 1] and the largest ' +
        'integer of the type stands for 1.',
    },
    valid: { map: 'PIXEL_MAP_R_TO_R', mapsize: 3 },
    errors: [
      invalidEnum(
        'enum',
        '`map` is not a pixel map',
        { map: NO_ENUM, mapsize: 1 },
        { map: 'PIXEL_MAP_R_TO_R_SIZE', mapsize: 1 },
      ),
      invalidValue(
        'size',
        '`mapsize` is below 1 or above `MAX_PIXEL_MAP_TABLE`',
        { mapsize: 0 },
        { mapsize: -1 },
        { mapsize: TOO_MANY_ENTRIES, values: { length: TOO_MANY_ENTRIES } },
      ),
      invalidValue(
        'power-of-two',
        'the map is looked up by an index and `mapsize` is not a power of two',
        ...INDEXED_MAPS.map((name) => ({ map: `PIXEL_MAP_${name}` })),
      ),
    ],
    gets: ['getPixelMapfv(map)', ...integers('PIXEL_MAP_*_SIZE', 'MAX_PIXEL_MAP_TABLE')],
    example: 'gl.pixelMapfv(gl.PIXEL_MAP_R_TO_R, 2, [0, 1]); // With MAP_COLOR, thresholds red.',
  },
  {
    page: 'GetPixelMap',
    summary: 'Reads the entries of a pixel map.',
    remarks:
      "Each map starts as a single 0. The integer forms spread components over their type's " +
      'range, and return indices as they are.',
    parameters: { map: 'The map: {}.', values: 'Receives all its entries.' },
    errors: [unknownEnum(['map'], { map: 'PIXEL_MAP_R_TO_R_SIZE' })],
    gets: integers('PIXEL_MAP_*_SIZE'),
  },
  {
    page: 'PixelZoom',
    summary: 'Sets how much drawn and copied images are magnified.',
    remarks:
      'In `drawPixels` and `copyPixels`, each pixel of the image covers a rectangle of `xfactor` ' +
      'by `yfactor`, counted from the raster position, and colours the window pixels whose ' +
      'centres lie in it. A negative factor mirrors the image. Both factors start at 1.',
    parameters: { xfactor: 'Horizontal magnification.', yfactor: 'Vertical magnification.' },
    gets: floats('ZOOM_X', 'ZOOM_Y'),
    example: lines(
      '// Draw images whose rows run top-down.',
      'gl.windowPos2i(0, gl.height);',
      'gl.pixelZoom(1, -1);',
    ),
  },
  {
    page: 'Bitmap',
    summary: 'Draws a one-bit image in the raster colour, then moves the raster position.',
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
    valid: ONE_PIXEL,
    errors: [NEGATIVE_SIZE],
    gets: [
      ...RASTER_GETS,
      ...floats('CURRENT_RASTER_COLOR', 'CURRENT_RASTER_INDEX', 'CURRENT_RASTER_TEXTURE_COORDS'),
    ],
  },
];

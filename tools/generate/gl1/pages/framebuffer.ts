import type { Page } from '../../pages/page';
import {
  booleans,
  floats,
  integers,
  invalidEnum,
  invalidOperation,
  invalidValue,
  lines,
  NO_ENUM,
  paragraphs,
  unknownEnum,
} from '../../pages/phrases';
import { bindFramebuffer, FRAMEBUFFER_OBJECTS, withRenderbuffer } from './framebuffer-shared';
import { RGBA } from './shared';

export const framebufferPages: readonly Page[] = [
  {
    page: 'Clear',
    summary: 'Fills the chosen buffers with their clear values.',
    remarks:
      'The scissor test, dithering and the write masks apply, so a buffer whose mask is off ' +
      'is not cleared. The viewport and the other tests do not. The bit of a buffer that the ' +
      'context lacks is ignored.',
    parameters: { mask: 'Any of {}, joined by bitwise or.' },
    errors: [
      invalidValue(
        'mask',
        '`mask` has any other bit',
        { mask: 1 },
        { mask: 0x4000 | 0x10 },
        { mask: 0x40000000 },
      ),
    ],
    gets: [
      ...floats('COLOR_CLEAR_VALUE', 'INDEX_CLEAR_VALUE', 'DEPTH_CLEAR_VALUE', 'ACCUM_CLEAR_VALUE'),
      ...integers('STENCIL_CLEAR_VALUE'),
    ],
  },
  {
    page: 'ClearColor',
    summary: 'Sets the colour that `clear` writes to the colour buffers.',
    remarks:
      'Each component is clamped to [0, 1]. All start as 0, so a cleared buffer is transparent.',
    parameters: RGBA,
    gets: floats('COLOR_CLEAR_VALUE'),
  },
  {
    page: 'ClearAccum',
    summary: 'Sets the value that `clear` writes to the accumulation buffer.',
    remarks: 'Each component is clamped to [-1, 1], and starts as 0.',
    parameters: RGBA,
    gets: floats('ACCUM_CLEAR_VALUE'),
  },
  {
    page: 'ClearDepth',
    summary: 'Sets the value that `clear` writes to the depth buffer.',
    remarks: 'It starts as 1, the far end. `depthRange` does not apply to it.',
    parameters: { depth: 'The depth, clamped to [0, 1].' },
    gets: floats('DEPTH_CLEAR_VALUE'),
  },
  {
    page: 'ClearIndex',
    summary: 'Sets the index that `clear` writes to the colour buffers in index mode.',
    remarks: 'It starts as 0. It is not clamped: the buffer takes as many low bits as it has.',
    parameters: { c: 'The index.' },
    gets: [...floats('INDEX_CLEAR_VALUE'), ...integers('INDEX_BITS')],
  },
  {
    page: 'ClearStencil',
    summary: 'Sets the value that `clear` writes to the stencil buffer.',
    remarks: 'It starts as 0. It is not clamped: the buffer takes as many low bits as it has.',
    parameters: { s: 'The stencil value.' },
    gets: integers('STENCIL_CLEAR_VALUE', 'STENCIL_BITS'),
  },
  {
    page: 'ColorMask',
    summary: 'Allows or blocks writes to each channel of the colour buffers.',
    remarks: 'All channels start writable. The mask binds `clear` and the `RETURN` of `accum` too.',
    parameters: {
      red: 'Whether red is written.',
      green: 'Whether green is written.',
      blue: 'Whether blue is written.',
      alpha: 'Whether alpha is written.',
    },
    gets: booleans('COLOR_WRITEMASK'),
  },
  {
    page: 'DepthMask',
    summary: 'Allows or blocks writes to the depth buffer.',
    remarks:
      'It starts as true. While it is false the depth test still runs, and `clear` leaves ' +
      'depths alone.',
    parameters: { flag: 'Whether depths are written.' },
    gets: booleans('DEPTH_WRITEMASK'),
  },
  {
    page: 'IndexMask',
    summary: 'Allows or blocks writes to each bit of the colour buffers in index mode.',
    remarks:
      'All bits start writable. The mask binds `clear` too, and does nothing in an RGBA ' +
      'context.',
    parameters: { mask: 'The bits that are written.' },
    gets: integers('INDEX_WRITEMASK'),
  },
  {
    page: 'StencilMask',
    summary: 'Allows or blocks writes to each bit of the stencil buffer.',
    remarks:
      'All bits start writable. The mask binds `clear` and pixel rectangles too. The bits ' +
      'that are compared are chosen by `stencilFunc`.',
    parameters: { mask: 'The bits that are written.' },
    gets: integers('STENCIL_WRITEMASK'),
  },
  {
    page: 'Accum',
    summary: 'Loads, adds to, scales or returns the contents of the accumulation buffer.',
    remarks: paragraphs(
      'The context needs the `accumBits` option. Only pixels that pass the scissor test are ' +
        'touched, and results outside [-1, 1] are undefined.',
      lines(
        '- `LOAD` stores the colours of the read buffer times `value`, and `ACCUM` adds them.',
        '- `ADD` adds `value` to what is stored, and `MULT` multiplies by it.',
        '- `RETURN` writes what is stored, times `value` and clamped, to the draw buffers, ' +
          'under the colour mask.',
      ),
    ),
    parameters: { op: 'The operation: {}.', value: 'Its factor or term.' },
    context: { accumBits: 16 },
    errors: [
      unknownEnum(['op'], { op: 0xff }, { op: 0x105 }),
      {
        ...invalidOperation(
          'no-buffer',
          'the context has no accumulation buffer, as an index context never has',
          ...['ACCUM', 'LOAD', 'RETURN', 'MULT', 'ADD'].map((op) => ({ op })),
        ),
        context: { accumBits: 0 },
        neverValid: true,
      },
      {
        ...invalidOperation('framebuffer-object', 'a framebuffer object is bound'),
        triggers: ['DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'].map((target) => ({
          before: [bindFramebuffer(1, target), ...withRenderbuffer(1, { target })],
          after: [bindFramebuffer(0)],
        })),
        extension: FRAMEBUFFER_OBJECTS.extension,
      },
    ],
    gets: integers('ACCUM_RED_BITS', 'ACCUM_GREEN_BITS', 'ACCUM_BLUE_BITS', 'ACCUM_ALPHA_BITS'),
  },
  {
    page: 'DrawBuffer',
    summary: 'Chooses the colour buffers that drawing writes to.',
    remarks:
      'Where several buffers are chosen, each is blended and written by itself. The choice ' +
      'starts as `BACK` in a double-buffered context and as `FRONT` otherwise.',
    parameters: {
      mode:
        '`FRONT` or `FRONT_LEFT`; `BACK` or `BACK_LEFT`; `FRONT_AND_BACK` or `LEFT` for both; ' +
        '`NONE` for neither. GL also names right and auxiliary buffers, which no context here ' +
        'has. For a framebuffer object: `NONE`, or a point such as `COLOR_ATTACHMENT0`.',
    },
    valid: { mode: 'FRONT' },
    errors: [
      invalidEnum(
        'enum',
        '`mode` is not `NONE` and does not name colour buffers',
        { mode: NO_ENUM },
        { mode: 'DEPTH' },
      ),
      invalidOperation(
        'missing',
        'the draw framebuffer cannot have any of the buffers that `mode` names',
        { mode: 'BACK' },
        { mode: 'BACK_LEFT' },
        { mode: 'RIGHT' },
      ),
    ],
    gets: integers('DRAW_BUFFER', 'AUX_BUFFERS'),
  },
  {
    page: 'ReadBuffer',
    summary: 'Chooses the colour buffer that reads and copies take pixels from.',
    remarks:
      'The choice holds for `readPixels`, `copyPixels`, `accum` and the commands that copy into ' +
      'textures, colour tables and kernels. It starts as `BACK` in a double-buffered context and ' +
      'as `FRONT` otherwise.',
    parameters: {
      mode:
        '`FRONT`, `LEFT` or `FRONT_LEFT` for the front buffer; `BACK` or `BACK_LEFT` for the ' +
        'back buffer. GL also names right and auxiliary buffers, which no context here has. For a ' +
        'framebuffer object: a point such as `COLOR_ATTACHMENT0`. `NONE` chooses no buffer.',
    },
    errors: [
      invalidEnum(
        'enum',
        '`mode` does not name a colour buffer',
        { mode: NO_ENUM },
        { mode: 'DEPTH' },
      ),
      invalidOperation(
        'missing',
        'the read framebuffer cannot have that buffer',
        { mode: 'BACK' },
        { mode: 'BACK_LEFT' },
        { mode: 'RIGHT' },
      ),
    ],
    gets: integers('READ_BUFFER'),
  },
];

import type { Page, PageError } from '../../pages/page';
import {
  integers,
  invalidOperation,
  invalidValue,
  lines,
  negative,
  paragraphs,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import {
  bindFramebuffer,
  EARLY_FRAMEBUFFER_OBJECTS,
  FRAMEBUFFER_OBJECTS,
  FRAMEBUFFER_TARGET,
  withRenderbuffer,
} from './framebuffer-shared';

const BINDINGS = integers('DRAW_FRAMEBUFFER_BINDING', 'READ_FRAMEBUFFER_BINDING');
const BIND_TARGET = '`DRAW_FRAMEBUFFER`, `READ_FRAMEBUFFER`, or `FRAMEBUFFER` for both.';
const WRONG_TARGET = unknownEnum(['target'], { target: 'RENDERBUFFER' });
const UNBIND = [bindFramebuffer(0)];
const DEPTHS = { attachment: 'DEPTH_ATTACHMENT', format: 'DEPTH_COMPONENT16' };

const corners = (prefix: string, what: string): Record<string, string> => ({
  [`${prefix}X0`]: `The column at which the ${what} starts.`,
  [`${prefix}Y0`]: `The row at which the ${what} starts.`,
  [`${prefix}X1`]: 'The column at which it ends.',
  [`${prefix}Y1`]: 'The row at which it ends.',
});

const SCALED_SAMPLES: PageError = {
  ...invalidOperation(
    'scaled-samples',
    'either framebuffer is multisampled and the rectangles differ in size, or both are and their ' +
      'numbers of samples differ',
  ),
  triggers: ['READ_FRAMEBUFFER', 'DRAW_FRAMEBUFFER'].map((target) => ({
    changes: { dstX1: 3 },
    before: [bindFramebuffer(1, target), ...withRenderbuffer(1, { target, samples: 1 })],
    after: UNBIND,
  })),
};

const UNLIKE_DEPTHS: PageError = {
  ...invalidOperation('formats', 'depth or stencil values are copied between unlike formats'),
  triggers: [
    {
      changes: { mask: 'DEPTH_BUFFER_BIT' },
      before: [
        bindFramebuffer(1),
        ...withRenderbuffer(1),
        ...withRenderbuffer(2, DEPTHS),
        bindFramebuffer(0, 'DRAW_FRAMEBUFFER'),
      ],
      after: UNBIND,
    },
  ],
  excuse: 'An implementation may store all depths alike, and then has no such pair.',
};

const pages: readonly Page[] = [
  {
    page: 'GenFramebuffers',
    summary: 'Reserves unused names for framebuffer objects.',
    remarks: 'A name becomes a framebuffer object only when `bindFramebuffer` first gets it.',
    parameters: { n: 'How many names to reserve.', framebuffers: 'Receives the names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isFramebuffer(framebuffer)'],
  },
  {
    page: 'DeleteFramebuffers',
    summary: 'Frees framebuffer objects and their names.',
    remarks:
      "Where one was bound, the context's own buffers take its place. The images that were " +
      'attached stay. 0 and unused names are skipped.',
    parameters: { n: 'How many names there are.', framebuffers: 'The names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isFramebuffer(framebuffer)'],
  },
  {
    page: 'IsFramebuffer',
    summary: 'Reports whether a name belongs to a framebuffer object.',
    remarks: 'A name from `genFramebuffers` counts only once it has been bound.',
    parameters: { framebuffer: 'The name.' },
    result: 'Whether the object exists; false after an error.',
    setup: [bindFramebuffer(1), ...UNBIND],
    valid: { framebuffer: 1 },
  },
  {
    page: 'BindFramebuffer',
    summary: 'Chooses the framebuffer that is drawn to, read from, or both.',
    remarks: paragraphs(
      'A new object has no images; `framebufferTexture2D` and `framebufferRenderbuffer` attach ' +
        'them. Each framebuffer keeps its own `drawBuffer` and `readBuffer`, which start as ' +
        '`COLOR_ATTACHMENT0`. The viewport and the scissor box stay as they are.',
      '`readImage` reads the one at `READ_FRAMEBUFFER`. Display lists do not record the commands ' +
        'of framebuffer objects. An index context cannot make one complete.',
    ),
    parameters: {
      target: BIND_TARGET,
      framebuffer: "A name from `genFramebuffers`, or 0 for the context's own buffers.",
    },
    errors: [
      WRONG_TARGET,
      {
        ...invalidOperation('unknown', '`framebuffer` was not generated, or has been deleted'),
        triggers: [
          { changes: { framebuffer: 77 }, after: [['bindFramebuffer', 'FRAMEBUFFER', 0]] },
        ],
        excuse: 'Other implementations often take any name.',
      },
    ],
    gets: BINDINGS,
    example: lines(
      '// Draw into level 0 of a texture.',
      'const [framebuffer] = gl.genFramebuffers(1);',
      'gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);',
      'gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);',
    ),
  },
  {
    ...EARLY_FRAMEBUFFER_OBJECTS,
    page: 'BindFramebufferEXT',
    summary: 'Binds a framebuffer under any name, generated or not.',
    remarks: 'In all else it is `bindFramebuffer`.',
    parameters: {
      target: BIND_TARGET,
      framebuffer: "Any name, or 0 for the context's own buffers.",
    },
    errors: [WRONG_TARGET],
    gets: BINDINGS,
  },
  {
    page: 'CheckFramebufferStatus',
    summary: 'Reports whether a bound framebuffer can be used, or why not.',
    remarks: lines(
      '- `FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT`: nothing is attached.',
      '- `FRAMEBUFFER_INCOMPLETE_ATTACHMENT`: an image is missing or empty, or its format does ' +
        'not suit its attachment point.',
      '- `FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER`, `FRAMEBUFFER_INCOMPLETE_READ_BUFFER`: that choice ' +
        'names a point with no image. Without colours, set both to `NONE`.',
      '- `FRAMEBUFFER_INCOMPLETE_MULTISAMPLE`: the images differ in their samples.',
      '- `FRAMEBUFFER_UNSUPPORTED`: here, an image holds luminance or intensity, or has a ' +
        'border; or depth and stencil are two images, where `DEPTH24_STENCIL8` would be one.',
    ),
    parameters: { target: FRAMEBUFFER_TARGET },
    result: '`FRAMEBUFFER_COMPLETE` or one of the causes above; 0 after an error.',
    errors: [WRONG_TARGET],
  },
  {
    page: 'BlitFramebuffer',
    summary:
      'Copies a rectangle from the read framebuffer to the draw framebuffer, stretched to fit.',
    remarks: paragraphs(
      'Only the scissor test applies: no pixel transfer, write mask or other test does. A ' +
        'rectangle that ends before it starts mirrors the image. What lies outside either ' +
        'framebuffer is left out, and so is a buffer that one of them lacks. Where the two ' +
        'rectangles overlap in one image, the result is undefined.',
      'This is how a multisampled framebuffer object is resolved. Colours are converted between ' +
        'formats then too, as later versions of OpenGL allow.',
    ),
    parameters: {
      ...corners('src', 'source'),
      ...corners('dst', 'destination'),
      mask: 'Any of {}, joined by bitwise or.',
      filter: 'How colours are stretched: {}.',
    },
    valid: { srcX1: 2, srcY1: 2, dstY0: 2, dstX1: 2, dstY1: 4, mask: 'COLOR_BUFFER_BIT' },
    errors: [
      unknownEnum(['filter'], { filter: 'LINEAR_MIPMAP_LINEAR' }),
      invalidValue('mask', '`mask` has any other bit', { mask: 'ACCUM_BUFFER_BIT' }, { mask: 1 }),
      invalidOperation(
        'linear',
        '`filter` is `LINEAR` and `mask` names depth or stencil values',
        { mask: 'DEPTH_BUFFER_BIT', filter: 'LINEAR' },
        { mask: 'STENCIL_BUFFER_BIT', filter: 'LINEAR' },
      ),
      {
        ...wrongState(
          'incomplete-read',
          'the read framebuffer is incomplete',
          [bindFramebuffer(1, 'READ_FRAMEBUFFER')],
          UNBIND,
        ),
        code: 'INVALID_FRAMEBUFFER_OPERATION',
      },
      SCALED_SAMPLES,
      UNLIKE_DEPTHS,
    ],
    gets: BINDINGS,
  },
  {
    page: 'GenerateMipmap',
    summary: 'Rebuilds the smaller levels of the bound texture from its base level.',
    remarks:
      'It does once what `GENERATE_MIPMAP` does after each change. Drawing into a texture is no ' +
      'such change, so call this afterwards. A texture without a base image is left alone.',
    parameters: { target: 'The target whose bound texture is meant: {}.' },
    setup: [['texImage2D', 'TEXTURE_2D', 0, 'RGBA', 2, 2, 0, 'RGBA', 'UNSIGNED_BYTE', null]],
    valid: { target: 'TEXTURE_2D' },
    errors: [
      unknownEnum(
        ['target'],
        { target: 'TEXTURE_RECTANGLE' },
        { target: 'TEXTURE_CUBE_MAP_POSITIVE_X' },
      ),
      invalidOperation('cube', "a cube map's six base images are not all there and alike", {
        target: 'TEXTURE_CUBE_MAP',
      }),
    ],
  },
];

export const framebufferObjectPages = pages.map((page) => ({ ...FRAMEBUFFER_OBJECTS, ...page }));

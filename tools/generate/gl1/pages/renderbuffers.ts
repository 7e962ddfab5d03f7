import type { Page } from '../../pages/page';
import {
  eachOf,
  integers,
  invalidOperation,
  invalidValue,
  negative,
  unknownEnum,
  unprepared,
} from '../../pages/phrases';
import {
  bindRenderbuffer,
  EARLY_FRAMEBUFFER_OBJECTS,
  FRAMEBUFFER_OBJECTS,
} from './framebuffer-shared';

const TARGET = 'Always {}.';
const WRONG_TARGET = unknownEnum(['target'], { target: 'FRAMEBUFFER' });
const UNBOUND = unprepared('unbound', 'no renderbuffer is bound');
const BEYOND_ANY_LIMIT = 2 ** 24;

const STORAGE = {
  parameters: {
    target: TARGET,
    internalformat:
      'What a pixel holds: a colour or depth format of `texImage2D` that is not compressed, such ' +
      'as `RGBA8` or `DEPTH24_STENCIL8`, or a stencil format such as `STENCIL_INDEX8`.',
    width: 'Columns in the image.',
    height: 'Rows in the image.',
  },
  setup: [bindRenderbuffer(1)],
  valid: { internalformat: 'RGBA8', width: 1, height: 1 },
  errors: [
    unknownEnum(
      ['target', 'internalformat'],
      { internalformat: 'COMPRESSED_RGB' },
      { internalformat: 4 },
    ),
    negative('width', 'height'),
    invalidValue(
      'too-large',
      'a side exceeds `MAX_RENDERBUFFER_SIZE`',
      ...eachOf(['width', 'height'], BEYOND_ANY_LIMIT),
    ),
    UNBOUND,
  ],
  gets: ['getRenderbufferParameteriv(target, pname)', ...integers('MAX_RENDERBUFFER_SIZE')],
};

const pages: readonly Page[] = [
  {
    page: 'GenRenderbuffers',
    summary: 'Reserves unused names for renderbuffers.',
    remarks: 'A name becomes a renderbuffer only when `bindRenderbuffer` first gets it.',
    parameters: { n: 'How many names to reserve.', renderbuffers: 'Receives the names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isRenderbuffer(renderbuffer)'],
  },
  {
    page: 'DeleteRenderbuffers',
    summary: 'Frees renderbuffers and their names.',
    remarks:
      'Each is unbound, and detached from the framebuffers that are bound. Any other ' +
      'framebuffer keeps its image. 0 and unused names are skipped.',
    parameters: { n: 'How many names there are.', renderbuffers: 'The names.' },
    valid: { n: 1 },
    errors: [negative('n')],
    gets: ['isRenderbuffer(renderbuffer)'],
  },
  {
    page: 'IsRenderbuffer',
    summary: 'Reports whether a name belongs to a renderbuffer.',
    remarks: 'A name from `genRenderbuffers` counts only once it has been bound.',
    parameters: { renderbuffer: 'The name.' },
    result: 'Whether the object exists; false after an error.',
    setup: [bindRenderbuffer(1)],
    valid: { renderbuffer: 1 },
  },
  {
    page: 'BindRenderbuffer',
    summary: 'Makes a renderbuffer the current one, creating it if it is new.',
    remarks:
      'A renderbuffer is an image that a framebuffer object can draw to, and that cannot be ' +
      'used as a texture. A new one is empty until `renderbufferStorage`.',
    parameters: { target: TARGET, renderbuffer: 'A name from `genRenderbuffers`, or 0 for none.' },
    errors: [
      WRONG_TARGET,
      {
        ...invalidOperation('unknown', '`renderbuffer` was not generated, or has been deleted', {
          renderbuffer: 77,
        }),
        excuse: 'Other implementations often take any name.',
      },
    ],
    gets: integers('RENDERBUFFER_BINDING'),
  },
  {
    ...EARLY_FRAMEBUFFER_OBJECTS,
    page: 'BindRenderbufferEXT',
    summary: 'Binds a renderbuffer under any name, generated or not.',
    remarks: 'In all else it is `bindRenderbuffer`.',
    parameters: { target: TARGET, renderbuffer: 'Any name, or 0 for none.' },
    errors: [WRONG_TARGET],
    gets: integers('RENDERBUFFER_BINDING'),
  },
  {
    page: 'RenderbufferStorage',
    summary: 'Gives the bound renderbuffer a new image.',
    remarks:
      'The old image is lost, and the new one has no defined contents. GL raises ' +
      '`OUT_OF_MEMORY` if it cannot get the storage.',
    ...STORAGE,
  },
  {
    page: 'RenderbufferStorage',
    commands: ['RenderbufferStorageMultisample'],
    summary: 'Gives the bound renderbuffer a new image with several samples in each pixel.',
    remarks:
      'It may get more samples than were asked for. `readPixels` cannot read such an image: ' +
      'resolve it with `blitFramebuffer`, or use `readImage`, which does so itself.',
    ...STORAGE,
    parameters: { ...STORAGE.parameters, samples: 'The least number of samples, or 0 for none.' },
    errors: [
      ...STORAGE.errors,
      {
        ...invalidValue('samples', '`samples` is negative or above `MAX_SAMPLES`'),
        triggers: [
          { changes: { samples: -1 } },
          { changes: { samples: 4096 }, also: ['INVALID_OPERATION'] },
        ],
      },
    ],
    gets: [...STORAGE.gets, ...integers('MAX_SAMPLES')],
  },
  {
    page: 'GetRenderbufferParameteriv',
    summary: 'Reads the size, format or samples of the bound renderbuffer.',
    remarks:
      'The sizes of components are the bits that are really stored. A new renderbuffer has the ' +
      'format `RGBA`, and 0 for all else.',
    parameters: { target: TARGET, pname: 'What to read: {}.', params: 'Receives the value.' },
    setup: [bindRenderbuffer(1)],
    errors: [unknownEnum(['target', 'pname'], { pname: 'TEXTURE_WIDTH' }), UNBOUND],
  },
];

export const renderbufferPages = pages.map((page) => ({ ...FRAMEBUFFER_OBJECTS, ...page }));

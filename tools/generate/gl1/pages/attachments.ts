import type { Step } from '../../../../lib/context/documented-errors';
import type { Page, PageError } from '../../pages/page';
import {
  alsoEarning,
  invalidEnum,
  invalidOperation,
  invalidValue,
  NO_ENUM,
  unknownEnum,
  wrongState,
} from '../../pages/phrases';
import {
  bindFramebuffer,
  FRAMEBUFFER_OBJECTS,
  FRAMEBUFFER_TARGET,
  withRenderbuffer,
} from './framebuffer-shared';
import { LEVEL, LINE, PLANE, type Shape, VOLUME, WRONG_LEVEL } from './texture-shapes';

const ATTACHMENT =
  '`COLOR_ATTACHMENT0` plus a number below `MAX_COLOR_ATTACHMENTS`, `DEPTH_ATTACHMENT`, ' +
  '`STENCIL_ATTACHMENT`, or `DEPTH_STENCIL_ATTACHMENT` for both.';
const POINT = { target: FRAMEBUFFER_TARGET, attachment: ATTACHMENT };
const TEXTURE = { texture: 'The name of the texture, or 0 to detach.', level: LEVEL };
const LAYER = { layer: 'The slice of the 3D image.' };
const GETS = ['getFramebufferAttachmentParameteriv(target, attachment, pname)'];
/** `begin` is refused unless the bound framebuffer is complete. */
const COMPLETE = [bindFramebuffer(1), ...withRenderbuffer(1)];
const ERRORS = [
  unknownEnum(['target', 'attachment'], { attachment: 'FRONT_LEFT' }),
  wrongState(
    'unbound',
    'no framebuffer object is bound to `target`',
    [bindFramebuffer(0)],
    [bindFramebuffer(1)],
  ),
];
const WRONG_LAYER = invalidValue(
  'layer',
  '`layer` is negative, or not below `MAX_3D_TEXTURE_SIZE`',
  { layer: -1 },
  { layer: 2 ** 24 },
);

/** Texture 1 has the shape's target, and texture 2 another. */
function texturing({ target }: Shape, errors: readonly PageError[]): Partial<Page> {
  const setup: Step[] = [
    ...COMPLETE,
    ['bindTexture', target, 1],
    ['bindTexture', 'TEXTURE_CUBE_MAP', 2],
  ];
  const unknown = invalidOperation('unknown', '`texture` names no texture', { texture: 3 });
  return {
    setup,
    valid: { texture: 1 },
    errors: [...ERRORS, unknown, WRONG_LEVEL, ...errors],
    gets: GETS,
  };
}

function framebufferTexture(shape: Shape, what: string): Page {
  const isVolume = shape === VOLUME;
  const otherTarget = alsoEarning(
    ['INVALID_ENUM'],
    invalidOperation(
      'other-target',
      '`textarget` does not suit this command, or the texture has another target',
      { texture: 2 },
      { texture: 2, textarget: 'TEXTURE_CUBE_MAP' },
      { textarget: NO_ENUM },
    ),
  );
  return {
    page: 'FramebufferTexture',
    commands: [`FramebufferTexture${shape.name}`],
    summary: `Attaches ${what} to the bound framebuffer object.`,
    remarks:
      'Drawing then changes its texels; window coordinates are their column and row. The ' +
      'result is undefined while the same image is also sampled.',
    parameters: { ...POINT, textarget: 'The image: {}.', ...TEXTURE, ...(isVolume && LAYER) },
    ...texturing(shape, isVolume ? [otherTarget, WRONG_LAYER] : [otherTarget]),
  };
}

const pages: readonly Page[] = [
  framebufferTexture(LINE, 'a level of a 1D texture'),
  framebufferTexture(PLANE, 'a level of a 2D texture, a rectangle texture or a cube face'),
  framebufferTexture(VOLUME, 'a slice of a level of a 3D texture'),
  {
    page: 'FramebufferTexture',
    commands: ['FramebufferTextureLayer'],
    summary: 'Attaches a slice of a 3D texture, with no need to name its target.',
    remarks: 'In all else it is `framebufferTexture3D`.',
    parameters: { ...POINT, ...TEXTURE, ...LAYER },
    ...texturing(VOLUME, [
      {
        ...invalidOperation('other-target', 'the texture is not a 3D one'),
        triggers: [{ changes: { texture: 4 }, before: [['bindTexture', 'TEXTURE_2D', 4]] }],
      },
      WRONG_LAYER,
    ]),
  },
  {
    page: 'FramebufferRenderbuffer',
    summary: 'Attaches a renderbuffer to the bound framebuffer object.',
    remarks:
      'It takes the place of whatever was attached there. Where images differ in size, only ' +
      'the part that all of them have is drawn to.',
    parameters: {
      ...POINT,
      renderbuffertarget: 'Always {}.',
      renderbuffer: 'The name of the renderbuffer, or 0 to detach.',
    },
    setup: COMPLETE,
    valid: { renderbuffer: 1 },
    errors: [
      ...ERRORS,
      invalidEnum('kind', '`renderbuffertarget` is not `RENDERBUFFER`', {
        renderbuffertarget: 'TEXTURE_2D',
      }),
      invalidOperation('unknown', '`renderbuffer` names no renderbuffer', { renderbuffer: 2 }),
    ],
    gets: GETS,
  },
  {
    page: 'GetFramebufferAttachmentParameteriv',
    summary: 'Reads what is attached to a point of a bound framebuffer, and how it is stored.',
    remarks:
      'The type of object is `NONE`, `TEXTURE`, `RENDERBUFFER`, or `FRAMEBUFFER_DEFAULT` for the ' +
      "context's own buffers. Only a texture has a level, a face and a layer.",
    parameters: {
      target: FRAMEBUFFER_TARGET,
      attachment: `${ATTACHMENT} Of the context's own: \`FRONT_LEFT\`, \`BACK_LEFT\`, \`DEPTH\` or \`STENCIL\`.`,
      pname: 'What to read: {}.',
      params: 'Receives the value.',
    },
    setup: COMPLETE,
    errors: [
      unknownEnum(['target', 'attachment', 'pname']),
      invalidEnum(
        'other-kind',
        '`attachment` does not suit the framebuffer, or `pname` the type of object',
        { attachment: 'FRONT_LEFT' },
        { pname: 'FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL' },
      ),
      invalidOperation('nothing', 'nothing is attached, and more than its type or name is asked', {
        attachment: 'DEPTH_ATTACHMENT',
        pname: 'FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE',
      }),
      {
        ...invalidOperation('two', '`DEPTH_STENCIL_ATTACHMENT` stands for two different objects'),
        triggers: [
          {
            changes: { attachment: 'DEPTH_STENCIL_ATTACHMENT' },
            before: withRenderbuffer(2, {
              attachment: 'DEPTH_ATTACHMENT',
              format: 'DEPTH_COMPONENT',
            }),
          },
        ],
      },
    ],
  },
];

export const attachmentPages = pages.map((page) => ({ ...FRAMEBUFFER_OBJECTS, ...page }));

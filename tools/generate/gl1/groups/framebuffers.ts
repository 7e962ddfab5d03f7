import type { GroupRow } from '../../api';
import { COLOR_ATTACHMENTS, DEPTH_FORMATS, TABLE_FORMATS } from './formats';
import { CUBE_FACES } from './textures';

// prettier-ignore
const ATTACHMENTS = [
  ...COLOR_ATTACHMENTS, 'DEPTH_ATTACHMENT', 'STENCIL_ATTACHMENT', 'DEPTH_STENCIL_ATTACHMENT',
];

// prettier-ignore
const ATTACHING = [
  'FramebufferRenderbuffer', 'FramebufferTexture1D', 'FramebufferTexture2D', 'FramebufferTexture3D',
  'FramebufferTextureLayer',
];

/** The enums of framebuffer objects. What names the image to attach is ignored when detaching. */
// prettier-ignore
export const framebufferGroups: Record<string, GroupRow> = {
  AttachedLine: { members: ['TEXTURE_1D'], uses: ['FramebufferTexture1D.textarget'], unchecked: true },
  AttachedPlane: {
    members: ['TEXTURE_2D', 'TEXTURE_RECTANGLE', ...CUBE_FACES],
    uses: ['FramebufferTexture2D.textarget'],
    unchecked: true,
  },
  AttachedRenderbuffer: {
    members: ['RENDERBUFFER'],
    uses: ['FramebufferRenderbuffer.renderbuffertarget'],
    unchecked: true,
  },
  AttachedVolume: {
    members: ['TEXTURE_3D'],
    uses: ['FramebufferTexture3D.textarget'],
    unchecked: true,
  },
  Attachment: { members: ATTACHMENTS, uses: ATTACHING.map((stem) => `${stem}.attachment`) },
  AttachmentOrBuffer: {
    members: [
      ...ATTACHMENTS, 'FRONT_LEFT', 'FRONT_RIGHT', 'BACK_LEFT', 'BACK_RIGHT', 'AUX0', 'AUX1',
      'AUX2', 'AUX3', 'DEPTH', 'STENCIL',
    ],
    uses: ['GetFramebufferAttachmentParameteriv.attachment'],
  },
  AttachmentQuery: {
    members: [
      'FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE', 'FRAMEBUFFER_ATTACHMENT_OBJECT_NAME',
      'FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL', 'FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE',
      'FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER', 'FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING',
      'FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE', 'FRAMEBUFFER_ATTACHMENT_RED_SIZE',
      'FRAMEBUFFER_ATTACHMENT_GREEN_SIZE', 'FRAMEBUFFER_ATTACHMENT_BLUE_SIZE',
      'FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE', 'FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE',
      'FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE',
    ],
    uses: ['GetFramebufferAttachmentParameteriv.pname'],
  },
  BlitFilter: { members: ['NEAREST', 'LINEAR'], uses: ['BlitFramebuffer.filter'] },
  BlitMask: {
    members: ['COLOR_BUFFER_BIT', 'DEPTH_BUFFER_BIT', 'STENCIL_BUFFER_BIT'],
    uses: ['BlitFramebuffer.mask'],
    unchecked: true,
  },
  FramebufferTarget: {
    members: ['FRAMEBUFFER', 'DRAW_FRAMEBUFFER', 'READ_FRAMEBUFFER'],
    uses: [
      ...ATTACHING, 'BindFramebuffer', 'BindFramebufferEXT', 'CheckFramebufferStatus',
      'GetFramebufferAttachmentParameteriv',
    ].map((stem) => `${stem}.target`),
  },
  RenderbufferFormat: {
    members: [
      ...TABLE_FORMATS, ...DEPTH_FORMATS, 'STENCIL_INDEX', 'STENCIL_INDEX1', 'STENCIL_INDEX4',
      'STENCIL_INDEX8', 'STENCIL_INDEX16',
    ],
    uses: ['RenderbufferStorage.internalformat', 'RenderbufferStorageMultisample.internalformat'],
  },
  RenderbufferQuery: {
    members: [
      'RENDERBUFFER_WIDTH', 'RENDERBUFFER_HEIGHT', 'RENDERBUFFER_INTERNAL_FORMAT',
      'RENDERBUFFER_SAMPLES', 'RENDERBUFFER_RED_SIZE', 'RENDERBUFFER_GREEN_SIZE',
      'RENDERBUFFER_BLUE_SIZE', 'RENDERBUFFER_ALPHA_SIZE', 'RENDERBUFFER_DEPTH_SIZE',
      'RENDERBUFFER_STENCIL_SIZE',
    ],
    uses: ['GetRenderbufferParameteriv.pname'],
  },
  RenderbufferTarget: {
    members: ['RENDERBUFFER'],
    uses: [
      'BindRenderbuffer.target', 'BindRenderbufferEXT.target', 'GetRenderbufferParameteriv.target',
      'RenderbufferStorage.target', 'RenderbufferStorageMultisample.target',
    ],
  },
};

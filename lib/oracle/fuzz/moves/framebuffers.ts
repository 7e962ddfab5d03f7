// These bind fixed names with the EXT commands, since a program cannot use a name that it is given.
import fc from 'fast-check';
import type { Call } from '../../program/call';
import { ask, names } from '../forms';
import { between, flag, inner, type Move, move, oneOf, play, SIDE, upTo } from '../move';
import { DEPTH_STENCIL_MOVES } from './depth-stencil';
import { IMAGE_MOVES, PAINTS } from './image';
import { BUFFERED_IMAGE } from './pixel-buffers';
import { SHADED } from './primitives';

const [FIRST, SECOND] = [8, 9];
/** The renderbuffer of depths and stencil values has its framebuffer's name plus this. */
const DEPTHS = 10;
const COLOR = ['FRAMEBUFFER', 'COLOR_ATTACHMENT0'];
const ALL_BUFFERS = 'COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT';
const WHOLE = [0, 0, SIDE, SIDE];

const colorFormat = oneOf('RGBA8 RGBA8 RGB8 RGBA RGBA16 RGB10_A2 RGBA4 RGB5');
const colorImage = oneOf(
  'RENDERBUFFER RENDERBUFFER TEXTURE_2D TEXTURE_1D TEXTURE_3D LAYER TEXTURE_RECTANGLE',
);
const edge = between(-2, SIDE + 2);
const rectangle = fc.tuple(edge, edge, edge, edge);

function renderbuffer(name: number, point: string, format: string, samples = 0): Call[] {
  return [
    ['bindRenderbufferEXT', 'RENDERBUFFER', name],
    samples > 0
      ? ['renderbufferStorageMultisample', 'RENDERBUFFER', samples, format, SIDE, SIDE]
      : ['renderbufferStorage', 'RENDERBUFFER', format, SIDE, SIDE],
    ['framebufferRenderbuffer', 'FRAMEBUFFER', point, 'RENDERBUFFER', name],
  ];
}

function texture(name: number, image: string, format: string): Call[] {
  const target = image === 'LAYER' ? 'TEXTURE_3D' : image;
  const sides = { TEXTURE_1D: [SIDE], TEXTURE_3D: [SIDE, SIDE, 2] }[target] ?? [SIDE, SIDE];
  const layer = sides.length === 3 ? [1] : [];
  return [
    ['bindTexture', target, name],
    ['texParameteri', target, 'TEXTURE_MIN_FILTER', 'NEAREST'],
    [`texImage${sides.length}D`, target, 0, format, ...sides, 0, 'RGBA', 'UNSIGNED_BYTE', null],
    // What is sampled while it is drawn to is undefined.
    ['bindTexture', target, 0],
    image === 'LAYER'
      ? ['framebufferTextureLayer', ...COLOR, name, 0, ...layer]
      : [`framebufferTexture${sides.length}D`, ...COLOR, target, name, 0, ...layer],
  ];
}

/** Makes a framebuffer object, and leaves it bound and cleared. */
function framebuffer(name: number, image: string, format: string, samples = 0): Call[] {
  return [
    ['bindFramebufferEXT', 'FRAMEBUFFER', name],
    ...(image === 'RENDERBUFFER'
      ? renderbuffer(name, COLOR[1], format, samples)
      : texture(name, image, format)),
    ...renderbuffer(name + DEPTHS, 'DEPTH_STENCIL_ATTACHMENT', 'DEPTH24_STENCIL8', samples),
    ['checkFramebufferStatus', 'FRAMEBUFFER'],
    ['clear', ALL_BUFFERS],
  ];
}

const CLEAN_UP: readonly Call[] = [
  ['bindFramebuffer', 'FRAMEBUFFER', 0],
  ['bindRenderbuffer', 'RENDERBUFFER', 0],
  ['deleteFramebuffers', ...names(FIRST, SECOND)],
  ['deleteRenderbuffers', ...names(FIRST, SECOND, FIRST + DEPTHS, SECOND + DEPTHS)],
  ['deleteTextures', ...names(FIRST)],
];

const painting = upTo(2, inner([...PAINTS, SHADED]), 1);
const pixelCalls = upTo(3, inner([...IMAGE_MOVES, ...DEPTH_STENCIL_MOVES, BUFFERED_IMAGE]), 1);

export const FRAMEBUFFER_MOVES: readonly Move[] = [
  move(8, [colorImage, colorFormat, painting, pixelCalls], (image, format, paints, actions) => [
    ...framebuffer(FIRST, image, format),
    ...[...paints, ...actions].flatMap(play),
    ...CLEAN_UP,
  ]),
  // The pixel path between the window and an object, either way.
  move(
    4,
    [colorFormat, painting, oneOf('READ_FRAMEBUFFER DRAW_FRAMEBUFFER'), pixelCalls],
    (format, paints, side, actions) => [
      ...framebuffer(FIRST, 'RENDERBUFFER', format),
      ...paints.flatMap(play),
      ['bindFramebufferEXT', side, 0],
      ...actions.flatMap(play),
      ...CLEAN_UP,
    ],
  ),
  move(
    4,
    [
      colorImage,
      painting,
      rectangle,
      rectangle,
      flag,
      oneOf(`COLOR_BUFFER_BIT COLOR_BUFFER_BIT DEPTH_BUFFER_BIT STENCIL_BUFFER_BIT ${ALL_BUFFERS}`),
    ],
    (image, paints, from, to, isLinear, mask) => [
      ...framebuffer(FIRST, image, 'RGBA8'),
      ...paints.flatMap(play),
      ...framebuffer(SECOND, 'RENDERBUFFER', 'RGBA8'),
      ['bindFramebufferEXT', 'READ_FRAMEBUFFER', FIRST],
      [
        'blitFramebuffer',
        ...from,
        ...to,
        mask,
        isLinear && mask === 'COLOR_BUFFER_BIT' ? 'LINEAR' : 'NEAREST',
      ],
      ...CLEAN_UP,
    ],
  ),
  move(1, [inner([SHADED])], (figure) => [
    ...framebuffer(SECOND, 'RENDERBUFFER', 'RGBA8'),
    ...framebuffer(FIRST, 'RENDERBUFFER', 'RGBA8', 2),
    // Samples cannot be taken over from the candidate, so none may be left undefined.
    ['pushAttrib', 'ENABLE_BIT|COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT'],
    ['disable', 'SCISSOR_TEST'],
    ['colorMask', true, true, true, true],
    ['depthMask', true],
    ['stencilMask', 0xff],
    ['clear', ALL_BUFFERS],
    ['popAttrib'],
    ...play(figure),
    ['bindFramebufferEXT', 'DRAW_FRAMEBUFFER', SECOND],
    ['blitFramebuffer', ...WHOLE, ...WHOLE, 'COLOR_BUFFER_BIT', 'NEAREST'],
    ...CLEAN_UP,
  ]),
  move(
    2,
    [
      colorImage,
      oneOf('OBJECT_TYPE OBJECT_NAME TEXTURE_LEVEL TEXTURE_LAYER'),
      oneOf('WIDTH HEIGHT INTERNAL_FORMAT'),
    ],
    (image, ofAttachment, ofRenderbuffer) => [
      ask('genFramebuffers', [2], 2),
      ask('genRenderbuffers', [2], 2),
      ...framebuffer(FIRST, image, 'RGBA8'),
      ask(
        'getFramebufferAttachmentParameteriv',
        [...COLOR, `FRAMEBUFFER_ATTACHMENT_${ofAttachment}`],
        1,
      ),
      ask('getRenderbufferParameteriv', ['RENDERBUFFER', `RENDERBUFFER_${ofRenderbuffer}`], 1),
      ['isFramebuffer', FIRST],
      ['isRenderbuffer', FIRST],
      ...CLEAN_UP,
      ['isFramebuffer', FIRST],
    ],
  ),
];

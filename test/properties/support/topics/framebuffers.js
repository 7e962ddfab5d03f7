/** Framebuffer objects. Each visit ends with the context's own buffers bound again. */
const { SIDE, call, command, member } = require('../calls');
const { pixels } = require('./pixels');
const { vertices } = require('./vertices');

const FRAMEBUFFER_NAMES = [1, 2];
const RENDERBUFFER_NAMES = [1, 2, 3, 4];
/** Textures that no unit samples, as that is undefined while they are drawn to. */
const ATTACHED_TEXTURES = { '1D': 20, '2D': 21, '3D': 22 };

const FORMATS = 'RGBA8 RGBA8 RGB8 RGBA4 RGB5_A1 RGB10_A2 RGBA16 ALPHA8';
const WHOLE = [0, 0, SIDE, SIDE];
const ALL_BUFFERS = 'COLOR_BUFFER_BIT|DEPTH_BUFFER_BIT|STENCIL_BUFFER_BIT';
const COLOR = ['FRAMEBUFFER', 'COLOR_ATTACHMENT0'];

function renderbuffer(name, point, format, samples) {
  const storage = [format, SIDE, SIDE];
  return [
    ['bindRenderbufferEXT', 'RENDERBUFFER', name],
    samples > 0
      ? ['renderbufferStorageMultisample', 'RENDERBUFFER', samples, ...storage]
      : ['renderbufferStorage', 'RENDERBUFFER', ...storage],
    ['framebufferRenderbuffer', 'FRAMEBUFFER', point, 'RENDERBUFFER', name],
  ];
}

function texture(d) {
  const kind = d.pick('1D 2D 2D 2D 3D');
  const [target, name] = [`TEXTURE_${kind}`, ATTACHED_TEXTURES[kind]];
  const sides = [SIDE, SIDE, 2].slice(0, Number(kind[0]));
  const attach = [`framebufferTexture${kind}`, ...COLOR, target, name, 0];
  const attachLayer = d.pick([attach, ['framebufferTextureLayer', ...COLOR, name, 0]]);
  return [
    ['bindTexture', target, name],
    [`texImage${kind}`, target, 0, d.pick(FORMATS), ...sides, 0, 'RGBA', 'UNSIGNED_BYTE', null],
    ['bindTexture', target, 0],
    kind === '3D' ? [...attachLayer, d.int(0, 1)] : attach,
  ];
}

function blit(d, samples) {
  const corner = () => d.int(-3, SIDE + 3);
  const target = samples > 0 || d.chance() ? WHOLE : d.several(4, 4, corner);
  const [mask, filter] = d.pick([
    ['COLOR_BUFFER_BIT', 'LINEAR'],
    [ALL_BUFFERS, 'NEAREST'],
  ]);
  return ['blitFramebuffer', ...WHOLE, ...target, mask, filter];
}

function visit(d, options) {
  if (options.colorMode === 'index') return d.pick(vertices.draws)(d, options);
  const name = d.pick(FRAMEBUFFER_NAMES);
  const samples = options.samples ?? d.pick([0, 0, 4]);
  const draw = () => d.pick(d.pick([vertices, vertices, pixels]).draws)(d, options);
  const bind = (target, to) => [command(d, 'bindFramebuffer(EXT)?'), target, to];
  return [
    ['bindFramebufferEXT', 'FRAMEBUFFER', name],
    ...(samples > 0 || d.chance()
      ? renderbuffer(name, COLOR[1], d.pick(FORMATS), samples)
      : texture(d)),
    ...renderbuffer(name + 2, 'DEPTH_STENCIL_ATTACHMENT', 'DEPTH24_STENCIL8', samples),
    ['clear', ALL_BUFFERS],
    ...d.several(1, 2, draw),
    ...d.maybe(0.3, ['checkFramebufferStatus', 'FRAMEBUFFER']),
    ...d.maybe(0.3, [
      'getFramebufferAttachmentParameteriv',
      ...COLOR,
      'FRAMEBUFFER_ATTACHMENT_RED_SIZE',
    ]),
    ...d.maybe(0.3, ['getRenderbufferParameteriv', 'RENDERBUFFER', member(d, 'RenderbufferQuery')]),
    bind('DRAW_FRAMEBUFFER', 0),
    blit(d, samples),
    bind('READ_FRAMEBUFFER', 0),
  ];
}

const framebuffers = {
  groups: 'COLOR_BUFFER_BIT PIXEL_MODE_BIT SCISSOR_BIT',
  changes: [
    (d) => [[command(d, 'gen(Frame|Render)buffers'), 1]],
    (d) => [[command(d, 'delete(Frame|Render)buffers'), 1, [d.pick(RENDERBUFFER_NAMES)]]],
    (d) => [call(d, 'is(Frame|Render)buffer')],
    () => [['bindRenderbuffer', 'RENDERBUFFER', 0]],
  ],
  draws: [visit],
};

module.exports = { FRAMEBUFFER_NAMES, RENDERBUFFER_NAMES, framebuffers };

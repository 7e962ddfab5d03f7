import type { Call } from './case';
import { bytes, floats } from './inputs';
import { type Group, OPEN, wrap } from './model/picture';
import { type BufferName, either, type Operation, type Pixel } from './model/surface';
import type { Script } from './script';

/** Something that happens to a fragment: the calls that ask for it, and its formula. */
export interface Effect {
  readonly calls: readonly Call[];
  readonly apply?: Operation;
  /** Buffers besides the colour buffer that it reads or writes. */
  readonly buffers?: readonly BufferName[];
  /** Calls made once the raster position is set. It has taken its copy, so they change nothing. */
  readonly decoys?: readonly Call[];
  /** The 8-bit steps that its arithmetic may be off by. */
  readonly slack?: number;
}

/** The raster position's window depth, and the linear fog factor at the eye distance of 0.4. */
const RASTER_DEPTH = 0.3;
const FOG_FACTOR = 0.6;
const FOG_COLOR = [0.1, 0.9, 0.5, 0.2];
const TEXEL = [204, 51, 153, 102];

function recolor(
  formula: (incoming: number, stored: number, channel: number, color: Group) => number,
): Operation {
  return (incoming, stored) => ({
    ...incoming,
    color: incoming.color.map((value, at) =>
      Number.isNaN(value) ? OPEN : formula(value, stored.color[at], at, incoming.color),
    ),
  });
}

/** Keeps a fragment where `margin` is positive; a margin too near 0 allows both outcomes. */
function passIf(margin: (incoming: Pixel, stored: Pixel) => number): Operation {
  return (incoming, stored) => {
    const by = margin(incoming, stored);
    if (by > 0.001) return incoming;
    return by < -0.001 ? stored : either(incoming, stored);
  };
}

export function solidTexture(texel: readonly number[], internalFormat = 'RGBA'): Call[] {
  return [
    [
      'texImage2D',
      'TEXTURE_2D',
      0,
      internalFormat,
      1,
      1,
      0,
      'RGBA',
      'UNSIGNED_BYTE',
      bytes(...texel),
    ],
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
    ['enable', 'TEXTURE_2D'],
  ];
}

export const TEXTURING: Effect = {
  calls: [
    [
      'texImage2D',
      'TEXTURE_2D',
      0,
      'RGBA',
      2,
      1,
      0,
      'RGBA',
      'UNSIGNED_BYTE',
      bytes(20, 250, 30, 240, ...TEXEL),
    ],
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MAG_FILTER', 'NEAREST'],
    ['enable', 'TEXTURE_2D'],
    ['texCoord2f', 0.75, 0.5],
  ],
  decoys: [['texCoord2f', 0.25, 0.5]],
  apply: recolor((value, _, at) => (value * TEXEL[at]) / 255),
  slack: 2,
};

const MODULATED = { apply: TEXTURING.apply, slack: 2 };

/** Ways to reach `TEXEL`, each of which a pixel rectangle must follow. */
export const TEXTURINGS: Readonly<Record<string, Effect>> = {
  plain: TEXTURING,
  'texture-matrix': {
    ...MODULATED,
    calls: [
      ...TEXTURING.calls,
      ['matrixMode', 'TEXTURE'],
      ['translatef', 0.5, 0, 0],
      ['texCoord4f', 0.5, 1, 0, 2],
      ['matrixMode', 'MODELVIEW'],
    ],
  },
  'late-generation': {
    ...TEXTURING,
    decoys: [
      ['texGeni', 'S', 'TEXTURE_GEN_MODE', 'OBJECT_LINEAR'],
      ['texGenfv', 'S', 'OBJECT_PLANE', floats(0, 0, 0, 0.25)],
      ['enable', 'TEXTURE_GEN_S'],
    ],
  },
  'second-unit': {
    ...MODULATED,
    calls: [
      ['activeTexture', 'TEXTURE1'],
      ...TEXTURING.calls,
      ['multiTexCoord2f', 'TEXTURE1', 0.75, 0.5],
      ['texCoord2f', 0, 0],
      ['activeTexture', 'TEXTURE0'],
    ],
  },
  replace: {
    calls: [
      ...solidTexture(TEXEL, 'RGB'),
      ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', 'REPLACE'],
    ],
    apply: recolor((value, _, at) => (at < 3 ? TEXEL[at] / 255 : value)),
  },
};

const LINEAR_FOG: readonly Call[] = [
  ['fogi', 'FOG_MODE', 'LINEAR'],
  ['enable', 'FOG'],
];

export const FOG: Effect = {
  calls: [...LINEAR_FOG, ['fogfv', 'FOG_COLOR', floats(...FOG_COLOR)]],
  apply: recolor((value, _, at) =>
    at < 3 ? FOG_FACTOR * value + (1 - FOG_FACTOR) * FOG_COLOR[at] : value,
  ),
  slack: 2,
};

export const FOGS: Readonly<Record<string, Effect>> = {
  plain: FOG,
  'late-matrices': { ...FOG, decoys: [['translatef', 0, 0, 0.3]] },
  'fog-coordinate': {
    ...FOG,
    calls: [
      ...FOG.calls,
      ['fogi', 'FOG_COORD_SRC', 'FOG_COORD'],
      ['fogf', 'FOG_END', 10],
      ['fogCoordf', 4],
    ],
    decoys: [['fogCoordf', 9]],
  },
};

export const COLOR_MASK: Effect = {
  calls: [['colorMask', true, false, true, false]],
  apply: recolor((value, stored, at) => (at % 2 === 0 ? value : stored)),
};

export const DEPTH_WRITES: Effect = {
  calls: [['enable', 'DEPTH_TEST']],
  buffers: ['depth'],
};

/** State that would hide or move a polygon, and that a pixel rectangle does not see. */
export const GEOMETRY_STATE: readonly Call[] = [
  ['viewport', 1, 1, 2, 2],
  ['depthRange', 0.5, 0.6],
  ['scalef', 0, 0, 0],
  ['clipPlane', 'CLIP_PLANE0', { array: 'Float64Array', data: [0, 0, 0, -1] }],
  ['cullFace', 'FRONT_AND_BACK'],
  ['polygonMode', 'FRONT_AND_BACK', 'POINT'],
  ['polygonOffset', 1, 50000],
  ['polygonStipple', bytes(...new Array<number>(128).fill(0))],
  ['pointSize', 3],
  ...[
    'CLIP_PLANE0',
    'CULL_FACE',
    'LIGHTING',
    'POLYGON_OFFSET_FILL',
    'POLYGON_STIPPLE',
    'POINT_SMOOTH',
  ].map((name): Call => ['enable', name]),
];

/** The operations that do not look at colour, and so hold in both colour modes. */
export const TESTS: Readonly<Record<string, Effect>> = {
  scissor: {
    calls: [
      ['scissor', 5, 3, 2, 3],
      ['enable', 'SCISSOR_TEST'],
    ],
  },
  'stencil-test': {
    calls: [
      ['stencilFunc', 'EQUAL', 1, 1],
      ['stencilOp', 'ZERO', 'KEEP', 'INVERT'],
      ['enable', 'STENCIL_TEST'],
    ],
    buffers: ['stencil'],
    apply: (incoming, stored) =>
      stored.stencil & 1
        ? { ...incoming, stencil: 255 - stored.stencil }
        : { ...stored, stencil: 0 },
  },
  'depth-test': {
    calls: [
      ['depthFunc', 'LESS'],
      ['enable', 'DEPTH_TEST'],
    ],
    buffers: ['depth'],
    apply: passIf((incoming, stored) => stored.depth - incoming.depth),
  },
  'depth-mask': {
    calls: [
      ['depthMask', false],
      ['enable', 'DEPTH_TEST'],
    ],
    buffers: ['depth'],
    apply: (incoming, stored) => ({ ...incoming, depth: stored.depth }),
  },
};

export const COLOR_OPERATIONS: Readonly<Record<string, Effect>> = {
  'alpha-test': {
    calls: [
      ['alphaFunc', 'GREATER', 0.6],
      ['enable', 'ALPHA_TEST'],
    ],
    // Both sides are compared as 8-bit values, so alphas within a step of 0.6 are left open.
    apply: passIf((incoming) => (incoming.color[3] - 0.6) / 5),
  },
  blend: {
    calls: [
      ['blendFunc', 'SRC_ALPHA', 'ONE_MINUS_SRC_ALPHA'],
      ['enable', 'BLEND'],
    ],
    apply: recolor((value, stored, _, [, , , alpha]) => value * alpha + stored * (1 - alpha)),
    slack: 2,
  },
  'logic-op': {
    calls: [
      ['logicOp', 'XOR'],
      ['enable', 'COLOR_LOGIC_OP'],
    ],
    apply: recolor((value, stored) => {
      const steps = Math.round(255 * value);
      return Math.abs(255 * value - steps) > 1e-6 ? OPEN : (steps ^ Math.round(255 * stored)) / 255;
    }),
  },
};

export const INDEX_OPERATIONS: Readonly<Record<string, Effect>> = {
  mask: {
    calls: [['indexMask', 0x5c]],
    apply: recolor((index, stored) => (index & 0x5c) | (stored & ~0x5c)),
  },
  'logic-op': {
    calls: [
      ['logicOp', 'XOR'],
      ['enable', 'INDEX_LOGIC_OP'],
    ],
    apply: recolor((index, stored) => index ^ stored),
  },
  'logic-op-and-mask': {
    calls: [
      ['logicOp', 'NAND'],
      ['enable', 'INDEX_LOGIC_OP'],
      ['indexMask', 0xe6],
    ],
    apply: recolor((index, stored) => (~(index & stored) & 0xe6) | (stored & ~0xe6)),
  },
  fog: {
    calls: [...LINEAR_FOG, ['fogf', 'FOG_INDEX', 51]],
    apply: recolor((index) => wrap(index + (1 - FOG_FACTOR) * 51, 256)),
  },
};

/**
 * Paints the buffers, asks for an effect, and sets the raster position to the middle of the window:
 * only there do the true eye distance and the allowed stand-in for it, |z|, give the same fog.
 * Returns the buffers to check.
 */
export function prepare(s: Script, effect: Effect, ...alsoPaint: BufferName[]): BufferName[] {
  const buffers = [...new Set<BufferName>(['color', ...alsoPaint, ...(effect.buffers ?? [])])];
  const { surface } = s.model;
  s.paint(...buffers);
  if (alsoPaint.includes('depth')) {
    s.callAll(DEPTH_WRITES.calls);
    if (surface.holdsIndices) s.call('indexi', 173);
    else s.call('color4f', 0.8, 0.6, 0.2, 0.4);
  }
  s.callAll(effect.calls);
  s.moveTo(4, 4, RASTER_DEPTH);
  s.inVain(...(effect.decoys ?? []));
  if (effect.apply) surface.operation = effect.apply;
  s.model.loosen(effect.slack ?? 0);
  return buffers;
}

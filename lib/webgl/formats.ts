// How images are stored, and what they may be made from: tables 3.2, 3.3 and 3.13 of OpenGL ES 3.0.
import { GL } from '../generated/webgl/constants';
import type { State } from './state';

export type Kind =
  'fixed' | 'srgb' | 'half' | 'float' | 'int' | 'uint' | 'depth' | 'stencil' | 'compressed';

export interface Format {
  /** What Mesa is given. */
  readonly name: number;
  /** The `format` of its uploads. */
  readonly base: number;
  readonly kind: Kind;
  readonly types: readonly number[];
  /** Whether it can be drawn to: always, or with one of these extensions. */
  readonly rendering: true | readonly string[];
  /** The extension that it needs in WebGL 2. */
  readonly extension?: string;
}

const FLOATS = ['EXT_color_buffer_float', 'WEBGL_color_buffer_float'];
const HALVES = ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'];
const NEVER: readonly string[] = [];
const [BYTES, HALF_TYPES] = [[GL.UNSIGNED_BYTE], [GL.HALF_FLOAT, GL.FLOAT]];
const COLORS = [GL.RED, GL.RG, GL.RGB, GL.RGBA];
const INTEGERS = [GL.RED_INTEGER, GL.RG_INTEGER, GL.RGB_INTEGER, GL.RGBA_INTEGER];

const format = (
  name: number,
  base: number,
  kind: Kind,
  types: readonly number[],
  rendering: Format['rendering'] = true,
): Format => ({ name, base, kind, types, rendering });

/** With one to four components. Three cannot be drawn to. */
function family(
  names: readonly number[],
  kind: Kind,
  types: readonly number[],
  rendering: Format['rendering'] = true,
): Format[] {
  const bases = kind.endsWith('int') ? INTEGERS : COLORS;
  return names.map((name, at) =>
    format(name, bases[at], kind, types, at === 2 ? NEVER : rendering),
  );
}

// A later row replaces an earlier one.
// prettier-ignore
const ALL: readonly Format[] = [
  ...family([GL.R8, GL.RG8, GL.RGB8, GL.RGBA8], 'fixed', BYTES),
  format(GL.RGB8, GL.RGB, 'fixed', BYTES),
  ...family([GL.R8_SNORM, GL.RG8_SNORM, GL.RGB8_SNORM, GL.RGBA8_SNORM], 'fixed', [GL.BYTE], NEVER),
  ...family([GL.R16F, GL.RG16F, GL.RGB16F, GL.RGBA16F], 'half', HALF_TYPES, HALVES),
  ...family([GL.R32F, GL.RG32F, GL.RGB32F, GL.RGBA32F], 'float', [GL.FLOAT], FLOATS),
  ...family([GL.R8UI, GL.RG8UI, GL.RGB8UI, GL.RGBA8UI], 'uint', BYTES),
  ...family([GL.R8I, GL.RG8I, GL.RGB8I, GL.RGBA8I], 'int', [GL.BYTE]),
  ...family([GL.R16UI, GL.RG16UI, GL.RGB16UI, GL.RGBA16UI], 'uint', [GL.UNSIGNED_SHORT]),
  ...family([GL.R16I, GL.RG16I, GL.RGB16I, GL.RGBA16I], 'int', [GL.SHORT]),
  ...family([GL.R32UI, GL.RG32UI, GL.RGB32UI, GL.RGBA32UI], 'uint', [GL.UNSIGNED_INT]),
  ...family([GL.R32I, GL.RG32I, GL.RGB32I, GL.RGBA32I], 'int', [GL.INT]),
  ...[
    ...family([GL.R16_EXT, GL.RG16_EXT, GL.RGB16_EXT, GL.RGBA16_EXT], 'fixed', [GL.UNSIGNED_SHORT]),
    ...family([GL.R16_SNORM_EXT, GL.RG16_SNORM_EXT, GL.RGB16_SNORM_EXT, GL.RGBA16_SNORM_EXT], 'fixed', [GL.SHORT], NEVER),
  ].map((row) => ({ ...row, extension: 'EXT_texture_norm16' })),
  format(GL.SRGB8, GL.RGB, 'srgb', BYTES, NEVER),
  format(GL.SRGB8_ALPHA8, GL.RGBA, 'srgb', BYTES),
  format(GL.RGB565, GL.RGB, 'fixed', [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT_5_6_5]),
  format(GL.RGBA4, GL.RGBA, 'fixed', [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT_4_4_4_4]),
  format(GL.RGB5_A1, GL.RGBA, 'fixed', [GL.UNSIGNED_BYTE, GL.UNSIGNED_SHORT_5_5_5_1, GL.UNSIGNED_INT_2_10_10_10_REV]),
  format(GL.RGB10_A2, GL.RGBA, 'fixed', [GL.UNSIGNED_INT_2_10_10_10_REV]),
  format(GL.RGB10_A2UI, GL.RGBA_INTEGER, 'uint', [GL.UNSIGNED_INT_2_10_10_10_REV]),
  format(GL.R11F_G11F_B10F, GL.RGB, 'half', [...HALF_TYPES, GL.UNSIGNED_INT_10F_11F_11F_REV], ['EXT_color_buffer_float']),
  format(GL.RGB9_E5, GL.RGB, 'half', [...HALF_TYPES, GL.UNSIGNED_INT_5_9_9_9_REV], NEVER),
  format(GL.DEPTH_COMPONENT16, GL.DEPTH_COMPONENT, 'depth', [GL.UNSIGNED_SHORT, GL.UNSIGNED_INT]),
  format(GL.DEPTH_COMPONENT24, GL.DEPTH_COMPONENT, 'depth', [GL.UNSIGNED_INT]),
  format(GL.DEPTH_COMPONENT32F, GL.DEPTH_COMPONENT, 'depth', [GL.FLOAT]),
  format(GL.DEPTH24_STENCIL8, GL.DEPTH_STENCIL, 'depth', [GL.UNSIGNED_INT_24_8]),
  format(GL.DEPTH32F_STENCIL8, GL.DEPTH_STENCIL, 'depth', [GL.FLOAT_32_UNSIGNED_INT_24_8_REV]),
  format(GL.STENCIL_INDEX8, GL.STENCIL, 'stencil', []),
];
const BY_NAME = new Map(ALL.map((row) => [row.name, row]));

export const formatNamed = (name: number): Format => BY_NAME.get(name) as Format;

export function sizedFormat(state: State, name: number): Format | undefined {
  const row = BY_NAME.get(name);
  return row?.extension && !state.has(row.extension) ? undefined : row;
}

export function isRenderable(state: State, { rendering }: Format): boolean {
  return rendering === true || rendering.some((extension) => state.has(extension));
}

export const isInteger = ({ kind }: Format): boolean => kind === 'int' || kind === 'uint';
export const isOfColors = ({ kind }: Format): boolean => kind !== 'depth' && kind !== 'stencil';

/** A format and a type that an image can be given in, and what Mesa is told for them. */
export interface Upload {
  readonly internalFormat: number;
  readonly format: number;
  readonly type: number;
  readonly stored: Format;
  readonly driverType: number;
  /** Of WebGL 1, which alone has such a row. */
  readonly extension?: string;
}

function unsized(base: number, type: number, stored: Format, extension?: string): Upload {
  const driverType = type === GL.HALF_FLOAT_OES ? stored.types[0] : type;
  return { internalFormat: base, format: base, type, stored, driverType, extension };
}

const GREYS = [GL.ALPHA, GL.LUMINANCE, GL.LUMINANCE_ALPHA];
const greys = (kind: Kind, type: number, extension?: string): Upload[] =>
  GREYS.map((base) => unsized(base, type, format(base, base, kind, [type], NEVER), extension));

// prettier-ignore
const UNSIZED: readonly Upload[] = [
  ...greys('fixed', GL.UNSIGNED_BYTE),
  ...greys('float', GL.FLOAT, 'OES_texture_float'),
  ...greys('half', GL.HALF_FLOAT_OES, 'OES_texture_half_float'),
  ...([
    [GL.RGBA, GL.UNSIGNED_BYTE, GL.RGBA8],
    [GL.RGB, GL.UNSIGNED_BYTE, GL.RGB8],
    [GL.RGBA, GL.UNSIGNED_SHORT_4_4_4_4, GL.RGBA4],
    [GL.RGBA, GL.UNSIGNED_SHORT_5_5_5_1, GL.RGB5_A1],
    [GL.RGB, GL.UNSIGNED_SHORT_5_6_5, GL.RGB565],
    [GL.RGBA, GL.FLOAT, GL.RGBA32F, 'OES_texture_float'],
    [GL.RGB, GL.FLOAT, GL.RGB32F, 'OES_texture_float'],
    [GL.RGBA, GL.HALF_FLOAT_OES, GL.RGBA16F, 'OES_texture_half_float'],
    [GL.RGB, GL.HALF_FLOAT_OES, GL.RGB16F, 'OES_texture_half_float'],
    [GL.SRGB_ALPHA_EXT, GL.UNSIGNED_BYTE, GL.SRGB8_ALPHA8, 'EXT_sRGB'],
    [GL.SRGB_EXT, GL.UNSIGNED_BYTE, GL.SRGB8, 'EXT_sRGB'],
    [GL.DEPTH_COMPONENT, GL.UNSIGNED_SHORT, GL.DEPTH_COMPONENT16, 'WEBGL_depth_texture'],
    [GL.DEPTH_COMPONENT, GL.UNSIGNED_INT, GL.DEPTH_COMPONENT24, 'WEBGL_depth_texture'],
    [GL.DEPTH_STENCIL, GL.UNSIGNED_INT_24_8, GL.DEPTH24_STENCIL8, 'WEBGL_depth_texture'],
  ] as const).map(([base, type, name, extension]) => unsized(base, type, formatNamed(name), extension)),
];

const SIZED: readonly Upload[] = [...BY_NAME.values()].flatMap((stored) =>
  stored.types.map((type) => ({
    internalFormat: stored.name,
    format: stored.base,
    type,
    stored,
    driverType: type,
  })),
);

export function uploadsOf(state: State): Upload[] {
  const own = UNSIZED.filter(({ extension }) => !extension || state.has(extension));
  return state.version === 1
    ? own
    : [...own, ...SIZED.filter(({ stored }) => sizedFormat(state, stored.name))];
}

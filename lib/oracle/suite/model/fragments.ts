import { channelsOf } from './formats';
import { clamp, type Group } from './picture';

/** The fog factor of each mode, for a start of 0.1, an end of 0.9 and a density of 1.5. */
export const FOG_FACTORS: Readonly<Record<string, (distance: number) => number>> = {
  LINEAR: (distance) => clamp((0.9 - distance) / (0.9 - 0.1)),
  EXP: (distance) => Math.exp(-1.5 * distance),
  EXP2: (distance) => Math.exp(-((1.5 * distance) ** 2)),
};

/** Tables 3.22 and 3.23. `texel` is the RGBA group that the texture was made from. */
export function textured(
  mode: string,
  base: string,
  fragment: Group,
  texel: Group,
  constant: Group,
): Group {
  return channelsOf(base).map((channel, at) => {
    const incoming = fragment[at];
    if (channel === undefined) return incoming;
    const value = texel[channel];
    const modulates = mode === 'MODULATE' || (at === 3 && base !== 'INTENSITY');
    if (mode === 'REPLACE') return value;
    if (mode === 'DECAL') {
      const cover = base === 'RGBA' ? texel[3] : 1;
      return at === 3 ? incoming : incoming * (1 - cover) + value * cover;
    }
    if (modulates) return incoming * value;
    return mode === 'ADD' ? clamp(incoming + value) : incoming * (1 - value) + constant[at] * value;
  });
}

export interface BlendColors {
  readonly SRC: Group;
  readonly DST: Group;
  readonly CONSTANT: Group;
}

export function blendFactor(name: string, colors: BlendColors, at: number): number {
  if (name === 'ZERO' || name === 'ONE') return Number(name === 'ONE');
  if (name === 'SRC_ALPHA_SATURATE')
    return at === 3 ? 1 : Math.min(colors.SRC[3], 1 - colors.DST[3]);
  if (name.startsWith('ONE_MINUS_'))
    return 1 - blendFactor(name.replace('ONE_MINUS_', ''), colors, at);
  const [owner, part] = name.split('_');
  return colors[owner as keyof BlendColors][part === 'ALPHA' ? 3 : at];
}

type Binary = (source: number, destination: number) => number;

export const BLEND_EQUATIONS: Readonly<Record<string, Binary>> = {
  FUNC_ADD: (s, d) => s + d,
  FUNC_SUBTRACT: (s, d) => s - d,
  FUNC_REVERSE_SUBTRACT: (s, d) => d - s,
  MIN: Math.min,
  MAX: Math.max,
};

export const LOGIC_OPS: Readonly<Record<string, Binary>> = {
  CLEAR: () => 0,
  AND: (s, d) => s & d,
  AND_REVERSE: (s, d) => s & ~d,
  COPY: (s) => s,
  AND_INVERTED: (s, d) => ~s & d,
  NOOP: (_, d) => d,
  XOR: (s, d) => s ^ d,
  OR: (s, d) => s | d,
  NOR: (s, d) => ~(s | d),
  EQUIV: (s, d) => ~(s ^ d),
  INVERT: (_, d) => ~d,
  OR_REVERSE: (s, d) => s | ~d,
  COPY_INVERTED: (s) => ~s,
  OR_INVERTED: (s, d) => ~s | d,
  NAND: (s, d) => ~(s & d),
  SET: () => ~0,
};

export const COMPARISONS: Readonly<Record<string, (incoming: number, stored: number) => boolean>> =
  {
    NEVER: () => false,
    LESS: (a, b) => a < b,
    EQUAL: (a, b) => a === b,
    LEQUAL: (a, b) => a <= b,
    GREATER: (a, b) => a > b,
    NOTEQUAL: (a, b) => a !== b,
    GEQUAL: (a, b) => a >= b,
    ALWAYS: () => true,
  };

// What a vertex carries besides its place, and the state under which each of these can be seen.
import type { Call } from '../program/call';
import { enabling, floats, noise } from './move';
import { ramp } from './shapes';

export type Attribute =
  'color' | 'secondaryColor' | 'normal' | 'texCoord' | 'fogCoord' | 'edgeFlag' | 'index';

export function valuesOf(attribute: Attribute, offset: readonly number[], from: number): number[] {
  const [a, b, c, d] = ramp(offset, from + attribute.length);
  if (attribute === 'normal') return [a - 0.5, b - 0.5, 0.3 + c / 2];
  if (attribute === 'texCoord') return [4 * a - 1, 4 * b - 1, c, 2];
  if (attribute === 'index') return [Math.round(200 * a)];
  return attribute === 'edgeFlag' ? [Number(a > 0.45)] : [a, b, c, d];
}

/** Lit colours do not vary evenly, so polygons must come as triangles. */
export function modeFor(attributes: readonly Attribute[], mode: string): string {
  if (!attributes.includes('normal')) return mode;
  return (
    { QUADS: 'TRIANGLES', QUAD_STRIP: 'TRIANGLE_STRIP', POLYGON: 'TRIANGLE_FAN' }[mode] ?? mode
  );
}

/** Puts known current values in place of those that an array leaves undefined. */
export const RESETS: Readonly<Record<Attribute, Call>> = {
  color: ['color4f', 1, 1, 1, 1],
  secondaryColor: ['secondaryColor3f', 0, 0, 0],
  normal: ['normal3f', 0, 0, 1],
  texCoord: ['texCoord2f', 0.25, 0.25],
  fogCoord: ['fogCoordf', 0],
  edgeFlag: ['edgeFlag', true],
  index: ['indexi', 1],
};

/** The calls under a small texture of the active unit. */
export function textured(calls: readonly Call[], from = 1): Call[] {
  const texels = { array: 'Uint8Array', data: noise(from, 16, 256) } as const;
  return [
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MAG_FILTER', 'NEAREST'],
    ['texImage2D', 'TEXTURE_2D', 0, 'RGBA', 2, 2, 0, 'RGBA', 'UNSIGNED_BYTE', texels],
    ...enabling(['TEXTURE_2D'], calls),
  ];
}

export function outlined(face: string, mode: string, calls: readonly Call[]): Call[] {
  return [['polygonMode', face, mode], ...calls, ['polygonMode', face, 'FILL']];
}

const STAGES: Partial<Record<Attribute, (calls: readonly Call[]) => Call[]>> = {
  secondaryColor: (calls) => [['color4f', 0.2, 0.1, 0.15, 1], ...enabling(['COLOR_SUM'], calls)],
  normal: (calls) => enabling(['LIGHTING', 'LIGHT0'], calls),
  texCoord: (calls) => textured(calls),
  edgeFlag: (calls) => outlined('FRONT_AND_BACK', 'LINE', calls),
  fogCoord: (calls) => [
    ['fogi', 'FOG_COORD_SRC', 'FOG_COORD'],
    ['fogi', 'FOG_MODE', 'LINEAR'],
    ['fogf', 'FOG_START', 0],
    ['fogf', 'FOG_END', 1],
    ['fogfv', 'FOG_COLOR', floats([0, 0.5, 1, 1])],
    ...enabling(['FOG'], calls),
  ],
};

/** The calls, under the state that lets these attributes show in the picture. */
export function showing(attributes: readonly Attribute[], calls: readonly Call[]): Call[] {
  const staged = attributes.reduce((within, one) => STAGES[one]?.(within) ?? within, calls);
  return [...staged, ...attributes.map((attribute) => RESETS[attribute])];
}

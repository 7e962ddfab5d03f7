import { outOfRange, wrongType } from '../../errors';
import { isRecord } from '../program/call';

export interface Tolerance {
  /** Steps of 255, for a call and again for each of blending, texturing, fog and lighting. Default 1. */
  readonly color?: number;
  /** A part of the depth range. Default 2⁻¹⁴. */
  readonly depth?: number;
  /** How far, in pixels, the edges of a polygon or a point may lie from the reference's. Default 1/8. */
  readonly edge?: number;
}

const DEFAULTS: Required<Tolerance> = { color: 1, depth: 2 ** -14, edge: 1 / 8 };

export function resolveTolerance(given: Tolerance = {}): Required<Tolerance> {
  const names = Object.keys(DEFAULTS);
  if (!isRecord(given) || Object.keys(given).some((name) => !names.includes(name))) {
    throw wrongType('oracle', 'tolerance', `an object with any of ${names.join(', ')}`, given);
  }
  const entries = Object.entries(DEFAULTS).map(([name, fallback]) => {
    const value = given[name] ?? fallback;
    if (typeof value === 'number' && value >= 0 && Number.isFinite(value)) return [name, value];
    throw outOfRange('oracle', `tolerance.${name}`, 'a number from 0 up', value);
  });
  return Object.fromEntries(entries);
}

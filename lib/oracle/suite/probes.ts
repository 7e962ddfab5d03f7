import type { Call } from './case';
import { completed } from './data-types';
import { bytes, floats } from './inputs';
import { fromRows } from './model/matrix';
import { clamp, type Group } from './model/picture';
import type { Script } from './script';

/** A way to make one attribute of a vertex show as the colour of its pixels. */
export interface Probe {
  readonly setUp: (s: Script) => void;
  readonly shows: (values: Group) => Group;
  /** The 8-bit steps that the colour may be off by. */
  readonly slack: number;
}

export const COLOR_PROBE: Probe = {
  setUp: () => undefined,
  shows: (color) => completed(color).map(clamp),
  slack: 1,
};

export const SECONDARY_COLOR_PROBE: Probe = {
  setUp: (s) =>
    s.callAll([
      ['enable', 'COLOR_SUM'],
      ['color4f', 0, 0, 0, 1],
    ]),
  shows: (color) => completed(color, 3).map(clamp),
  slack: 1,
};

/** A red, a green and a blue light, one on each axis, on the initial material. */
export const NORMAL_PROBE: Probe = {
  setUp(s) {
    s.call('enable', 'LIGHTING');
    for (const axis of [0, 1, 2]) {
      const along = floats(...[0, 1, 2, 3].map((at) => Number(at === axis)));
      s.call('lightfv', `LIGHT${axis}`, 'POSITION', along);
      s.call('lightfv', `LIGHT${axis}`, 'DIFFUSE', along);
      s.call('enable', `LIGHT${axis}`);
    }
  },
  shows: (normal) => completed(normal.map((part) => clamp(0.04 + 0.8 * Math.max(0, part)))),
  slack: 2,
};

/** Linear fog from 0 to 1, in black, over white. */
export const FOG_COORD_PROBE: Probe = {
  setUp: (s) =>
    s.callAll([
      ['fogi', 'FOG_MODE', 'LINEAR'],
      ['fogi', 'FOG_COORD_SRC', 'FOG_COORD'],
      ['enable', 'FOG'],
    ]),
  shows: ([distance]) => [1 - distance, 1 - distance, 1 - distance, 1],
  slack: 2,
};

/** A 2D image of RGBA bytes for the default texture. */
export function image2D(width: number, height: number, ...data: number[]): Call {
  const size = [width, height, 0];
  return ['texImage2D', 'TEXTURE_2D', 0, 'RGBA', ...size, 'RGBA', 'UNSIGNED_BYTE', bytes(...data)];
}

/**
 * Red shows s and green shows t, from `-reach` to `reach`, on the active unit. The texture matrix
 * adds half of r to s, and takes a quarter of it from t.
 */
export function texCoordProbe(reach: number): Probe {
  const step = 1 / (4 * reach);
  const matrix = fromRows(
    [step, 0, step / 2, 0.5],
    [0, step, -step / 4, 0.5],
    [0, 0, 0, 0],
    [0, 0, 0, 1],
  );
  const corners = [0, 1, 2, 3].flatMap((at) => [255 * (at & 1), 255 * (at >> 1), 0, 255]);
  return {
    setUp: (s) =>
      s.callAll([
        image2D(2, 2, ...corners),
        ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'LINEAR'],
        ['enable', 'TEXTURE_2D'],
        ['matrixMode', 'TEXTURE'],
        ['loadMatrixf', floats(...matrix)],
        ['matrixMode', 'MODELVIEW'],
      ]),
    shows(values) {
      const [s, t, r, q] = completed(values);
      const shares = [s + r / 2, t - r / 4].map((value) => 0.5 + value / (2 * reach * q));
      if (shares.some((share) => share !== clamp(share)))
        throw new Error(`the coordinates ${values} of a case are beyond its probe`);
      return [...shares, 0, 1];
    },
    slack: 3,
  };
}

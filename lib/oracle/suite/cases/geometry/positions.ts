import type { Call, Draft } from '../../case';
import { clause, forRows } from '../../clause';
import {
  arrayOf,
  completed,
  COORDINATE_TYPES,
  type DataType,
  formsOf,
  isFloat,
} from '../../data-types';
import { floats } from '../../inputs';
import { fromRows, transform } from '../../model/matrix';
import { clamp, type Group } from '../../model/picture';
import type { Script } from '../../script';
import { box, polygonOf, primitive } from '../../shapes';
import { BACK, clearTo } from '../buffers';
import { WHITE } from '../transforms';

/** A unit is a pixel, the origin is mid-window, and z adds to x so that it shows. */
const SHEAR = fromRows([0.25, 0, 0.25, 0], [0, 0.25, 0, 0], [0, 0, 0.125, 0], [0, 0, 0, 1]);

export function startSheared(s: Script): void {
  clearTo(s, BACK);
  s.call('loadMatrixf', floats(...SHEAR));
}

/** Window x, y and z, and clip w. */
function landing(position: Group): number[] {
  const [x, y, z, w] = transform(SHEAR, completed(position));
  return [4 + (4 * x) / w, 4 + (4 * y) / w, (1 + z / w) / 2, w];
}

/** The corners of a rectangle, in `size` values each. Cutting off a fraction moves an edge. */
export function cornersIn(type: DataType, size: number): number[][] {
  const corners = isFloat(type) ? box(-2.75, -1.75, 1.75, 2.75) : box(-3, -2, 2, 3);
  return corners.map(([x, y], at) => {
    const [z, w] = [size > 2 ? [2, -3, -2, 3][at] : 0, size > 3 ? [1, 2, 3, 1][at] : 1];
    return [(x - z) * w, y * w, z * w, w].slice(0, size);
  });
}

export function expectCorners(s: Script, corners: readonly Group[], color = WHITE): void {
  s.expectWindow(polygonOf(corners.map(landing), color, BACK));
}

export function positionCases(): Draft[] {
  const fraction = (type: DataType): number => (isFloat(type) ? 0.25 : 0);
  return [
    ...clause(
      'vertex/forms',
      'Each form of vertex sends a position; z is 0 and w is 1 where it gives none.',
      forRows(formsOf('vertex', COORDINATE_TYPES, [2, 3, 4]), (s, { type, size, call }) => {
        const corners = cornersIn(type, size);
        startSheared(s);
        primitive(s, 'QUADS', ...corners.map((corner) => call(corner)));
        expectCorners(s, corners);
      }),
    ),
    ...clause(
      'vertex/rectangles',
      'Each form of rect fills the rectangle between two corners, wound as they say.',
      {
        ...forRows(formsOf('rect', COORDINATE_TYPES), (s, { type, call }) => {
          const corners = cornersIn(type, 2);
          const [name, first] = call([0]);
          const ends = [corners[0], corners[2]];
          startSheared(s);
          if (typeof first === 'number') s.call(name, ...ends.flat());
          else s.call(name, ...ends.map((end) => arrayOf(type, end)));
          expectCorners(s, corners);
        }),
        winding: (s) => {
          const [anticlockwise, clockwise]: Call[] = [
            ['rectf', 0, 1, -1, -1],
            ['rectf', 1, -1, 0, 1],
          ];
          clearTo(s, BACK);
          s.callAll([['enable', 'CULL_FACE'], anticlockwise, clockwise]);
          s.expectWindow((x) => (x < 4 ? WHITE : BACK));
        },
      },
    ),
    ...clause(
      'raster/forms',
      'Each form of rasterPos transforms its position; z is 0 and w is 1 where it gives none.',
      forRows(formsOf('rasterPos', COORDINATE_TYPES, [2, 3, 4]), (s, { type, size, call }) => {
        const position = [-3, 2, 4, 3].slice(0, size).map((value) => value + fraction(type));
        s.callAll([['loadMatrixf', floats(...SHEAR)], call(position)]);
        s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], landing(position), 1e-3);
      }),
    ),
    ...clause(
      'raster/window-forms',
      'Each form of windowPos sets the position as it is, with z clamped to [0, 1].',
      forRows(formsOf('windowPos', COORDINATE_TYPES, [2, 3]), (s, { type, size, call }) => {
        for (const whole of [
          [5, -3, 0],
          [-2, 11, 1],
        ]) {
          const [x, y, z] = whole.map((value) => value + fraction(type));
          s.call(...call([x, y, z]));
          const position = [x, y, size > 2 ? clamp(z) : 0, 1];
          s.expectQuery(['getFloatv', 'CURRENT_RASTER_POSITION'], position);
        }
      }),
    ),
  ];
}

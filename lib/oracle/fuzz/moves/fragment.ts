import fc from 'fast-check';
import type { Call } from '../../program/call';
import {
  anyOf,
  between,
  color,
  flag,
  floats,
  fraction,
  type Move,
  move,
  noise,
  oneOf,
  part,
  seed,
  SIDE,
  switchTo,
  usually,
} from '../move';

const COMPARISON = oneOf('ALWAYS LESS GREATER LEQUAL GEQUAL EQUAL NOTEQUAL NEVER');
/** Whether two depths or alphas that were computed apart are equal hangs on their last bit. */
const ORDERING = oneOf('ALWAYS LESS GREATER LEQUAL GEQUAL NEVER');
const STENCIL_OPERATION = anyOf('StencilOperation');
const [SOURCE, DESTINATION] = [anyOf('BlendSource'), anyOf('BlendDestination')];
const byte = between(0, 255);
const coordinate = between(0, SIDE);

/** A move that sets something up and, as a rule, turns it on. */
function feature<Values extends unknown[]>(
  weight: number,
  name: string,
  arbitraries: { [At in keyof Values]: fc.Arbitrary<Values[At]> },
  calls: (...values: Values) => Call[],
): Move {
  return move(weight, [usually, fc.tuple<Values>(...arbitraries)], (isOn, values) => [
    ...(isOn ? calls(...(values as Values)) : []),
    switchTo(isOn, name),
  ]);
}

const CLEARS_AND_MASKS = [
  move(2, [color], (rgba) => [
    ['clearColor', ...rgba.map(fraction)],
    ['clear', 'COLOR_BUFFER_BIT'],
  ]),
  move(1, [part], (depth) => [
    ['clearDepth', fraction(depth)],
    ['clear', 'DEPTH_BUFFER_BIT'],
  ]),
  move(1, [byte], (index) => [
    ['clearStencil', index],
    ['clear', 'STENCIL_BUFFER_BIT'],
  ]),
  move(3, [color], (rgba) => [['color4f', ...rgba.map(fraction)]]),
  move(2, [usually, usually, flag, flag], (...mask) => [['colorMask', ...mask]]),
  move(1, [flag], (mask) => [['depthMask', mask]]),
  move(1, [byte], (mask) => [['stencilMask', mask]]),
];

/** Each of these ends by turning its operation on or off. */
export const OPERATIONS: readonly Move[] = [
  feature(2, 'SCISSOR_TEST', [between(-1, 6), between(-1, 6), coordinate, coordinate], (...box) => [
    ['scissor', ...box],
  ]),
  feature(1, 'ALPHA_TEST', [ORDERING, part], (order, limit) => [
    ['alphaFunc', order, fraction(limit)],
  ]),
  feature(3, 'DEPTH_TEST', [ORDERING], (order) => [['depthFunc', order]]),
  feature(
    2,
    'STENCIL_TEST',
    [COMPARISON, byte, byte, STENCIL_OPERATION, STENCIL_OPERATION, STENCIL_OPERATION],
    (comparison, reference, mask, fail, hidden, pass) => [
      ['stencilFunc', comparison, reference, mask],
      ['stencilOp', fail, hidden, pass],
    ],
  ),
  feature(2, 'BLEND', [SOURCE, DESTINATION], (source, destination) => [
    ['blendFunc', source, destination],
  ]),
  feature(
    1,
    'BLEND',
    [color, anyOf('BlendEquation'), SOURCE, DESTINATION, SOURCE, DESTINATION],
    (rgba, equation, ...factors) => [
      ['blendColor', ...rgba.map(fraction)],
      ['blendEquation', equation],
      ['blendFuncSeparate', ...factors],
    ],
  ),
  feature(1, 'COLOR_LOGIC_OP', [anyOf('LogicOperation')], (operation) => [['logicOp', operation]]),
  // The distance from the eye may be approximated, but a fog coordinate is exact.
  feature(1, 'FOG', [color, part], (rgba, distance) => [
    ['fogi', 'FOG_COORD_SRC', 'FOG_COORD'],
    ['fogi', 'FOG_MODE', 'LINEAR'],
    ['fogfv', 'FOG_COLOR', floats(rgba.map(fraction))],
    ['fogCoordf', fraction(distance)],
  ]),
];

export const FRAGMENT_MOVES: readonly Move[] = [...CLEARS_AND_MASKS, ...OPERATIONS];

/** A texture that stays on, for pixel rectangles and plain polygons. */
export const LASTING_TEXTURE_MOVES: readonly Move[] = [
  feature(2, 'TEXTURE_2D', [seed, oneOf('MODULATE REPLACE DECAL BLEND ADD')], (from, mode) => [
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MIN_FILTER', 'NEAREST'],
    ['texParameteri', 'TEXTURE_2D', 'TEXTURE_MAG_FILTER', 'NEAREST'],
    [
      'texImage2D',
      'TEXTURE_2D',
      0,
      'RGBA',
      2,
      2,
      0,
      'RGBA',
      'UNSIGNED_BYTE',
      { array: 'Uint8Array', data: noise(from, 16, 256) },
    ],
    ['texEnvi', 'TEXTURE_ENV', 'TEXTURE_ENV_MODE', mode],
  ]),
  move(1, [flag, flag], (isRight, isUp) => [
    ['texCoord2f', isRight ? 0.75 : 0.25, isUp ? 0.75 : 0.25],
  ]),
];

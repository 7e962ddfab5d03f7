import fc from 'fast-check';
import type { Call } from '../../program/call';
import {
  between,
  flag,
  floats,
  fraction,
  type Move,
  move,
  noise,
  oneOf,
  randomFractions,
  seed,
  SIDE,
  switchTo,
  usually,
} from '../move';

const CHANNEL = oneOf('RED GREEN BLUE ALPHA DEPTH');
const mapSize = fc.constantFrom(1, 2, 4, 8, 32);
const zoom = fc.constantFrom(1, 2, -1, 0.5, 3, 1.5, -2);
const position = between(0, SIDE - 1);

function colorMap(name: string, size: number, from: number): Call {
  return ['pixelMapfv', `PIXEL_MAP_${name}`, size, randomFractions(from, size)];
}

/** Window coordinates as `rasterPos` takes them under the initial matrices. */
const normalized = (coordinate: number): number => (2 * coordinate) / SIDE - 1;

export const TRANSFER_MOVES: readonly Move[] = [
  move(8, [position, position, between(0, 19), flag], (x, y, depth, isInWindow) => [
    isInWindow
      ? ['windowPos3f', x, y, fraction(depth)]
      : depth === 0
        ? ['rasterPos2f', normalized(x), normalized(y)]
        : ['rasterPos3f', normalized(x), normalized(y), (depth - 10) / 10],
  ]),
  move(1, [], () => [['rasterPos2f', 2, 0]]),
  move(3, [zoom, zoom], (x, y) => [['pixelZoom', x, y]]),
  move(5, [CHANNEL, between(-20, 50)], (channel, scale) => [
    ['pixelTransferf', `${channel}_SCALE`, fraction(scale)],
  ]),
  move(4, [CHANNEL, between(-12, 12)], (channel, bias) => [
    ['pixelTransferf', `${channel}_BIAS`, fraction(bias)],
  ]),
  move(2, [between(-3, 3)], (shift) => [['pixelTransferi', 'INDEX_SHIFT', shift]]),
  move(2, [between(-9, 99)], (offset) => [['pixelTransferi', 'INDEX_OFFSET', offset]]),
  move(2, [between(1, 9), seed, usually], (size, from, isOn) => [
    ...[...'RGBA'].map((channel, at) => colorMap(`${channel}_TO_${channel}`, size, from + at)),
    ['pixelTransferi', 'MAP_COLOR', Number(isOn)],
  ]),
  move(2, [oneOf('R G B A'), mapSize, seed], (channel, size, from) => [
    colorMap(`I_TO_${channel}`, size, from),
  ]),
  move(2, [oneOf('S I'), mapSize, seed, usually], (kind, size, from, isOn) => [
    ['pixelMapfv', `PIXEL_MAP_${kind}_TO_${kind}`, size, floats(noise(from, size, 256))],
    ['pixelTransferi', kind === 'S' ? 'MAP_STENCIL' : 'MAP_COLOR', Number(isOn)],
  ]),
  move(1, [oneOf('FRONT BACK')], (buffer) => [['readBuffer', buffer]]),
  move(1, [oneOf('FRONT BACK FRONT_AND_BACK NONE')], (buffer) => [['drawBuffer', buffer]]),
  move(
    1,
    [
      oneOf(`CURRENT_RASTER_POSITION CURRENT_RASTER_COLOR CURRENT_RASTER_POSITION_VALID ZOOM_X
    RED_SCALE INDEX_OFFSET MAP_COLOR PACK_ALIGNMENT DEPTH_FUNC SCISSOR_BOX COLOR_WRITEMASK`),
    ],
    (name) => [['getFloatv', name, { out: 'Float32Array', length: 4 }]],
  ),
];

/** Stages of the imaging subset that stay on. */
export const LASTING_IMAGING_MOVES: readonly Move[] = [
  move(
    1,
    [
      oneOf('COLOR_TABLE POST_CONVOLUTION_COLOR_TABLE POST_COLOR_MATRIX_COLOR_TABLE'),
      mapSize,
      seed,
      usually,
    ],
    (target, size, from, isOn) => [
      ['colorTable', target, 'RGBA', size, 'RGBA', 'FLOAT', randomFractions(from, 4 * size)],
      switchTo(isOn, target),
    ],
  ),
  move(1, [seed], (from) => [
    ['matrixMode', 'COLOR'],
    ['loadMatrixf', floats(noise(from, 16, 12).map((entry) => fraction(entry - 2)))],
    ['matrixMode', 'MODELVIEW'],
  ]),
];

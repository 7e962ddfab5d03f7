// Moves for a context in colour-index mode. Indices stay whole, as their fractions may be lost.
import { ask, form, spell } from '../forms';
import { anyOf, between, enabling, maybe, type Move, move } from '../move';
import { anyMode, primitive, shape } from '../shapes';
import { paint } from './image';

const index = between(0, 255);
const corner = between(0, 7);

export const INDEX_MOVES: readonly Move[] = [
  paint('COLOR_INDEX', 'UNSIGNED_BYTE'),
  move(1, [index], (value) => [
    ['clearIndex', value],
    ['clear', 'COLOR_BUFFER_BIT'],
  ]),
  move(1, [index], (mask) => [['indexMask', mask]]),
  move(1, [corner, corner], (x, y) => [
    ['windowPos2i', x, y],
    ask('getFloatv', ['CURRENT_RASTER_INDEX'], 1),
  ]),
  move(1, [corner, corner, between(1, 8), between(1, 8)], (...box) => [
    ['copyPixels', ...box, 'COLOR'],
  ]),
  move(
    5,
    [form('indexf'), index, maybe(anyOf('LogicOperation')), anyMode, shape],
    (name, value, operation, mode, figure) => [
      spell(name, [value]),
      operation !== null && ['logicOp', operation],
      ...enabling(
        [operation && 'INDEX_LOGIC_OP'],
        primitive(mode, figure, () => []),
      ),
    ],
  ),
];

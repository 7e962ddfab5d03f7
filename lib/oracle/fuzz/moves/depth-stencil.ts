import { between, type Move, move, seed, SIDE } from '../move';
import { ClientImage, storeModes } from './image';

const LAYOUT = ['DEPTH_STENCIL', 'UNSIGNED_INT_24_8'] as const;
const corner = between(-2, SIDE - 2);
const extent = between(1, 9);

export const DEPTH_STENCIL_MOVES: readonly Move[] = [
  move(2, [corner, corner, extent, extent], (...values) => [['copyPixels', ...values, LAYOUT[0]]]),
  move(2, [corner, corner, extent, extent, storeModes], (x, y, width, height, modes) => {
    const image = new ClientImage(width, height, LAYOUT, modes);
    return image.around('PACK', ['readPixels', x, y, width, height, ...LAYOUT, image.output()]);
  }),
  move(2, [extent, extent, storeModes, seed], (width, height, modes, from) => {
    const image = new ClientImage(width, height, LAYOUT, modes);
    return image.around('UNPACK', ['drawPixels', width, height, ...LAYOUT, image.input(from)]);
  }),
];

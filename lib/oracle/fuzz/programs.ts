import fc, { type Arbitrary } from 'fast-check';
import { type Surface, surfaceOf } from '../program/call';
import { FRAGMENT_MOVES } from './fragment-moves';
import { GEOMETRY_MOVES } from './geometry-moves';
import { IMAGE_MOVES, PAINTS } from './image-moves';
import { type Action, type Move, SIDE } from './move';
import { IMAGING_MOVES, TRANSFER_MOVES } from './transfer-moves';

export interface Plan {
  readonly context: Surface;
  readonly actions: readonly Action[];
}

const MOST_ACTIONS = 20;
const MOVES = [
  ...IMAGE_MOVES,
  ...TRANSFER_MOVES,
  ...IMAGING_MOVES,
  ...FRAGMENT_MOVES,
  ...GEOMETRY_MOVES,
];

export const PLAIN_CONTEXT = surfaceOf({ width: SIDE, height: SIDE });
const CONTEXTS = [{ doubleBuffer: true }, { stencilBits: 0 }, { depthBits: 0, stencilBits: 0 }];

const actionOf = (move: Move): Arbitrary<Action> => move.values.map((values) => ({ move, values }));

const action = fc.oneof(
  ...MOVES.map((move) => ({ weight: move.weight, arbitrary: actionOf(move) })),
);
const context = fc.oneof(
  { weight: 4, arbitrary: fc.constant(PLAIN_CONTEXT) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(...CONTEXTS.map((other) => ({ ...PLAIN_CONTEXT, ...other }))),
  },
);
const middle = fc.array(action, { minLength: 4, maxLength: MOST_ACTIONS, size: 'max' });

/** Without a bias to small values, which shrinking finds anyway. */
export const plans: Arbitrary<Plan> = fc.noBias(
  fc
    .tuple(context, fc.tuple(...PAINTS.map(actionOf)), middle)
    .map(([context, paints, actions]) => ({
      context,
      actions: [...paints, ...actions],
    })),
);

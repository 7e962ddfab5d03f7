import fc, { type Arbitrary } from 'fast-check';
import { type Surface, surfaceOf } from '../program/call';
import { AREAS, LASTING_MOVES, LATER_IMAGE_MOVES } from './areas';
import { type Action, type Inner, inner, noise, SIDE } from './move';
import { ACCUMULATION } from './moves/effects';
import { FRAGMENT_MOVES } from './moves/fragment';
import { FRAMEBUFFER_MOVES } from './moves/framebuffers';
import { PAINTS } from './moves/image';
import { INDEX_MOVES } from './moves/indexed';
import { LATER_TEXTURE_MOVES } from './moves/later-textures';

export interface Plan {
  readonly context: Surface;
  readonly actions: readonly Action[];
}

/** A place in a program. It gives another action for each attempt, until one is found that fits. */
export type Slot = (attempt: number) => Action;

export interface Outline {
  readonly context: Surface;
  readonly slots: readonly Slot[];
}

export const PLAIN_CONTEXT = surfaceOf({ width: SIDE, height: SIDE });
const OTHER_CONTEXTS = [
  { doubleBuffer: true },
  { stencilBits: 0 },
  { depthBits: 0, stencilBits: 0 },
];
const INDEX_CONTEXT = { ...PLAIN_CONTEXT, colorMode: 'index' } as const;
const PROGRAMS_PER_INDEXED = 25;
const PROGRAMS_PER_OTHER_CONTEXT = 5;

const stop = fc.oneof(
  ...Object.values(AREAS)
    .filter(({ weight }) => weight > 0)
    .map(({ weight, tour }) => ({ weight, arbitrary: inner(tour) })),
);
const [lasting, operation, indexed] = [LASTING_MOVES, FRAGMENT_MOVES, INDEX_MOVES].map(inner);
const [laterTexture, laterImage, offscreen] = [
  LATER_TEXTURE_MOVES,
  LATER_IMAGE_MOVES,
  FRAMEBUFFER_MOVES,
].map(inner);
const times = <Item>(count: number, item: Item): Item[] => Array(count).fill(item);

function slotOf(arbitrary: Arbitrary<Inner>, from: number): Slot {
  return (attempt) => {
    const seed = noise(from, attempt + 1, 2 ** 31)[attempt];
    // Without a bias to small values, which shrinking finds anyway.
    const [[move, values]] = fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true });
    return { move, values };
  };
}

/**
 * The program with this number. It paints the window, tours the areas, and ends with the pixel
 * path. That order is kept when it shrinks: a tour counts on the initial pixel transfer.
 */
export function outlineOf(seed: number, number: number, mayBeIndexed = true): Outline {
  const [start] = noise(seed, 1, 2 ** 32);
  const [kind, other, operations, length, from] = noise(
    start + Math.imul(number, 0x9e3779b1),
    5,
    2 ** 31,
  );
  const isIndexed = mayBeIndexed && kind % PROGRAMS_PER_INDEXED === 0;
  const arbitraries = isIndexed
    ? times(10, indexed)
    : [
        ...PAINTS.map((paint) => inner([paint])),
        ...times(7, stop),
        ...times(operations % 3, operation),
        ...times(3, stop),
        ...times(4 + (length % 17), lasting),
      ];
  // Extensions draw their seeds last, so that a candidate without them gets the same programs.
  const later = isIndexed ? [] : [laterTexture, laterImage, offscreen];
  const seeds = noise(from, arbitraries.length + later.length, 2 ** 32);
  const slots = [...arbitraries, ...later].map((arbitrary, at) => slotOf(arbitrary, seeds[at]));
  if (!isIndexed) slots.splice(PAINTS.length, 0, ...slots.splice(arbitraries.length, 1));
  const changes = OTHER_CONTEXTS[other % (PROGRAMS_PER_OTHER_CONTEXT * OTHER_CONTEXTS.length)];
  return {
    context: isIndexed ? INDEX_CONTEXT : { ...PLAIN_CONTEXT, ...changes },
    slots,
  };
}

/** Only a program that accumulates asks for the buffer, which a candidate may lack. */
export function planOf(context: Surface, actions: readonly Action[]): Plan {
  const accumulates = actions.some(({ move }) => move === ACCUMULATION);
  return { context: accumulates ? { ...context, accumBits: 16 } : context, actions };
}

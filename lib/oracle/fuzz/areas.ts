import type { Move } from './move';
import { ARRAY_FIGURES, BUFFER_MOVES } from './moves/arrays';
import { DEPTH_STENCIL_MOVES } from './moves/depth-stencil';
import { ACCUMULATION, FRAGMENT_EFFECTS } from './moves/effects';
import { EVALUATOR_FIGURES, MAP_QUERY } from './moves/evaluators';
import { FRAGMENT_MOVES, LASTING_TEXTURE_MOVES } from './moves/fragment';
import { FRAMEBUFFER_MOVES } from './moves/framebuffers';
import { GEOMETRY_MOVES } from './moves/geometry';
import { IMAGE_MOVES, PAINTS } from './moves/image';
import { IMAGING_MOVES } from './moves/imaging';
import { INDEX_MOVES } from './moves/indexed';
import { LATER_TEXTURE_MOVES } from './moves/later-textures';
import { LIGHT_QUERIES, LIGHT_SETTINGS, LIT_FIGURE } from './moves/lighting';
import { listing } from './moves/lists';
import { MISTAKES } from './moves/mistakes';
import { BUFFERED_IMAGE } from './moves/pixel-buffers';
import { FIGURES, FINISHES, STYLED_FIGURES } from './moves/primitives';
import { ATTRIBUTE_STACK, STATE_MOVES } from './moves/state';
import { ENVIRONMENT_MOVES } from './moves/texture-environment';
import { TEXTURE_IMAGE_MOVES } from './moves/texture-images';
import { TEXTURE_MOVES } from './moves/textures';
import { LASTING_IMAGING_MOVES, TRANSFER_MOVES } from './moves/transfer';
import { PERSPECTIVE, placing, RASTER_POSITIONS } from './moves/transforms';
import { counting, feedingBack, selecting } from './moves/watching';

export interface Area {
  /** How often a tour goes there. */
  readonly weight: number;
  /** Moves that set something up, show it, and put back what later moves count on. */
  readonly tour: readonly Move[];
  /** Its other moves, which come in other parts of a program. */
  readonly others?: readonly Move[];
}

const DRAWINGS = [...FIGURES, ...ARRAY_FIGURES, ...EVALUATOR_FIGURES, LIT_FIGURE];
const PLACED = placing(DRAWINGS);
const ALL_DRAWINGS = [...DRAWINGS, ...STYLED_FIGURES, ...PLACED];

export const LATER_IMAGE_MOVES: readonly Move[] = [BUFFERED_IMAGE, ...DEPTH_STENCIL_MOVES];

export const AREAS: Readonly<Record<string, Area>> = {
  pixels: { weight: 0, tour: [], others: [...PAINTS, ...IMAGE_MOVES, ...TRANSFER_MOVES] },
  imaging: { weight: 5, tour: IMAGING_MOVES, others: LASTING_IMAGING_MOVES },
  fragments: { weight: 6, tour: FRAGMENT_EFFECTS, others: FRAGMENT_MOVES },
  primitives: {
    weight: 14,
    tour: [...FIGURES, ...STYLED_FIGURES, ...FINISHES],
    others: GEOMETRY_MOVES,
  },
  transforms: { weight: 11, tour: [...PLACED, ...RASTER_POSITIONS, PERSPECTIVE] },
  lighting: { weight: 8, tour: [LIT_FIGURE, LIGHT_QUERIES], others: LIGHT_SETTINGS },
  textures: {
    weight: 20,
    tour: [...TEXTURE_MOVES, ...ENVIRONMENT_MOVES, ...TEXTURE_IMAGE_MOVES],
    others: LASTING_TEXTURE_MOVES,
  },
  arrays: { weight: 8, tour: [...ARRAY_FIGURES, ...BUFFER_MOVES] },
  evaluators: { weight: 5, tour: [...EVALUATOR_FIGURES, MAP_QUERY] },
  accumulation: { weight: 2, tour: [ACCUMULATION] },
  selection: { weight: 3, tour: [selecting([...ALL_DRAWINGS, ...RASTER_POSITIONS])] },
  feedback: { weight: 7, tour: [feedingBack(ALL_DRAWINGS)] },
  occlusion: { weight: 3, tour: [counting([...DRAWINGS, ...PLACED])] },
  lists: { weight: 4, tour: listing([...DRAWINGS, ...PLACED, ...LIGHT_SETTINGS]) },
  attributes: { weight: 3, tour: [ATTRIBUTE_STACK] },
  state: { weight: 12, tour: STATE_MOVES },
  errors: { weight: 3, tour: MISTAKES },
  framebuffers: { weight: 0, tour: [], others: FRAMEBUFFER_MOVES },
  extensions: { weight: 0, tour: [], others: [...LATER_TEXTURE_MOVES, ...LATER_IMAGE_MOVES] },
  indexed: { weight: 0, tour: [], others: INDEX_MOVES },
};

/** Moves whose state stays, so that it meets whatever follows. */
export const LASTING_MOVES: readonly Move[] = [
  ...IMAGE_MOVES,
  ...TRANSFER_MOVES,
  ...LASTING_IMAGING_MOVES,
  ...FRAGMENT_MOVES,
  ...LASTING_TEXTURE_MOVES,
  ...GEOMETRY_MOVES,
];

export function movesIn({ tour, others = [] }: Area): Move[] {
  return [...tour, ...others];
}

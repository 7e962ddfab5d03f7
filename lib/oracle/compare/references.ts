import type { Context } from '../../index';
import { type Claims, lacksAlpha } from '../claims/claims';
import { withoutAlpha } from '../claims/without-alpha';
import type { Call } from '../program/call';
import type { Executed } from '../program/executor';
import { openContext } from '../program/open-context';
import type { Program } from '../program/program';
import { EyeSpace } from './eye-space';
import type { Size } from './framebuffers';
import type { Leeway } from './leeway';
import {
  DETAIL_NUDGES,
  DIAGONAL_NUDGES,
  DIRECTIONS,
  type Nudge,
  NudgedReference,
  NUDGES,
} from './nudged-reference';
import { drawsQuads } from './other-diagonal';
import { Outlines } from './outlines';
import { Reference } from './reference';

/** A nudge is slanted, and so longer than its shift; the rest is for snapping to subpixels. */
const REACH_PER_SHIFT = Math.hypot(...DIRECTIONS[0]) + 1 / 16;

/** Only those that bear on the program, as each costs a context. */
function nudgesFor(program: Program): Nudge[] {
  let [hasTextures, hasQuads] = [false, false];
  for (const { call } of program.steps()) {
    hasTextures ||= /texImage/i.test(call[0]);
    hasQuads ||= drawsQuads(call);
  }
  return [...NUDGES, ...(hasTextures ? DETAIL_NUDGES : []), ...(hasQuads ? DIAGONAL_NUDGES : [])];
}

/** The true reference and, in a careful run, the nudged ones that show what is left open. */
export class References {
  readonly truth: Reference;
  readonly nudged: NudgedReference[] = [];
  private readonly outlines?: Outlines;
  private readonly eyeSpace?: EyeSpace;

  constructor(program: Program, isCareful: boolean, edge: number, claims: Claims) {
    const open = (): Context => {
      const gl = openContext(program, { conformance: 'spec' });
      return lacksAlpha(claims) ? withoutAlpha(gl) : gl;
    };
    this.truth = new Reference(open());
    if (!isCareful) return;
    try {
      for (const nudge of nudgesFor(program))
        this.nudged.push(new NudgedReference(open(), nudge, edge, claims.bits.DEPTH));
      this.outlines = new Outlines(open());
      if (this.truth.gl.options.colorMode === 'rgba') this.eyeSpace = new EyeSpace(open());
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  get all(): Reference[] {
    return [this.truth, ...this.nudged];
  }

  /** What each nudged reference gives for a call that the true one has made. */
  follow(call: Call): Executed[] {
    this.outlines?.follow(call);
    this.eyeSpace?.follow(call);
    return this.nudged.map((reference) => reference.runNudged(call));
  }

  /** `drawn` is absent if the geometry makes no pixels. */
  beforeGeometry(shift: number, units: number, drawn?: Size): void {
    for (const reference of this.nudged) reference.shiftGeometry(shift, units);
    if (!drawn) return;
    this.outlines?.listen(drawn);
    this.eyeSpace?.listen(drawn);
  }

  /**
   * Opens the pixels that `shift` could move across an edge of what was drawn. Returns how many
   * fragments are in doubt, with those of loose edges only if they are being counted.
   */
  afterGeometry(leeway: Leeway, shift: number, units: number, isCounting: () => boolean): number {
    const { outlines } = this;
    for (const reference of this.nudged) reference.unshiftGeometry();
    leeway.allowStrays(this.eyeSpace?.takeStrays(units) ?? []);
    const blocks = outlines?.take() ?? [];
    if (!outlines || blocks.length === 0) return 0;
    const edges = [...outlines.edgePixels(blocks, REACH_PER_SHIFT * shift)];
    for (const pixel of [
      ...edges,
      ...outlines.unphasedPixels(blocks),
      ...outlines.cutPixels(blocks),
    ])
      leeway.open[pixel] = 1;
    if (!isCounting()) return 0;
    return leeway.isLoose ? [...outlines.loosePixels(blocks)].length : edges.length;
  }

  destroy(): void {
    this.outlines?.gl.destroy();
    this.eyeSpace?.gl.destroy();
    for (const { gl } of this.all) gl.destroy();
  }
}

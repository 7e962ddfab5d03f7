import type { Context } from '../../index';
import { withoutAlpha } from '../claims/without-alpha';
import type { Call } from '../program/call';
import type { Executed } from '../program/executor';
import { openContext } from '../program/open-context';
import type { Program } from '../program/program';
import type { Leeway } from './leeway';
import { DETAIL_NUDGES, DIRECTIONS, NudgedReference, NUDGES } from './nudged-reference';
import { Outlines } from './outlines';
import { Reference } from './reference';

/** A nudge is slanted, and so longer than its shift; the rest is for snapping to subpixels. */
const REACH_PER_SHIFT = Math.hypot(...DIRECTIONS[0]) + 1 / 16;

function hasTextures(program: Program): boolean {
  for (const { call } of program.steps()) if (/texImage/i.test(call[0])) return true;
  return false;
}

/** The true reference and, in a careful run, the nudged ones that show what is left open. */
export class References {
  readonly truth: Reference;
  readonly nudged: NudgedReference[] = [];
  private readonly outlines?: Outlines;

  constructor(program: Program, isCareful: boolean, edge: number, lacksAlpha: boolean) {
    const open = (): Context => {
      const gl = openContext(program, { conformance: 'spec' });
      return lacksAlpha ? withoutAlpha(gl) : gl;
    };
    this.truth = new Reference(open());
    if (!isCareful) return;
    try {
      for (const nudge of [...NUDGES, ...(hasTextures(program) ? DETAIL_NUDGES : [])])
        this.nudged.push(new NudgedReference(open(), nudge, edge));
      this.outlines = new Outlines(open());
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
    return this.nudged.map((reference) => reference.runNudged(call));
  }

  beforeGeometry(shift: number, units: number, isRendered: boolean): void {
    for (const reference of this.nudged) reference.shiftGeometry(shift, units);
    if (isRendered) this.outlines?.listen();
  }

  /**
   * Opens the pixels that `shift` could move across an edge of what was drawn. Returns how many
   * fragments are in doubt, with those of loose edges only if they are being counted.
   */
  afterGeometry(leeway: Leeway, shift: number, isCounting: () => boolean): number {
    const { outlines } = this;
    for (const reference of this.nudged) reference.unshiftGeometry();
    const blocks = outlines?.take() ?? [];
    if (!outlines || blocks.length === 0) return 0;
    const edges = [...outlines.edgePixels(blocks, REACH_PER_SHIFT * shift)];
    for (const pixel of [...edges, ...outlines.unphasedPixels(blocks)]) leeway.open[pixel] = 1;
    if (!isCounting()) return 0;
    return leeway.isLoose ? [...outlines.loosePixels(blocks)].length : edges.length;
  }

  destroy(): void {
    this.outlines?.gl.destroy();
    for (const { gl } of this.all) gl.destroy();
  }
}

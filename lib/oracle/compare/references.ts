import type { Context } from '../../index';
import type { NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import type { Executed } from '../program/executor';
import { openContext } from '../program/open-context';
import type { Program } from '../program/program';
import { DIRECTIONS, NudgedReference } from './nudged-reference';
import { Outlines } from './outlines';
import { Reference } from './reference';

/** A nudge is slanted, and so longer than its shift; the rest is for snapping to subpixels. */
const REACH_PER_SHIFT = Math.hypot(...DIRECTIONS[0]) + 1 / 16;

/** The true reference and, in a careful run, the nudged ones that show what is left open. */
export class References {
  readonly truth: Reference;
  readonly nudged: NudgedReference[] = [];
  private readonly outlines?: Outlines;

  constructor(program: Program, isCareful: boolean) {
    const open = (): Context => openContext(program, { conformance: 'spec' });
    this.truth = new Reference(open());
    if (!isCareful) return;
    try {
      for (const direction of DIRECTIONS) this.nudged.push(new NudgedReference(open(), direction));
      this.outlines = new Outlines(open());
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  get all(): Reference[] {
    return [this.truth, ...this.nudged];
  }

  /** The outputs of each nudged reference for a call that the true one has made. */
  follow(call: Call): (readonly NumberArray[])[] {
    this.outlines?.follow(call);
    return this.nudged.map((reference): Executed['outputs'] => reference.runNudged(call).outputs);
  }

  beforeGeometry(shift: number): void {
    for (const reference of this.nudged) reference.shiftGeometry(shift);
    this.outlines?.listen();
  }

  /** Marks in `open` the pixels that `shift` could move across an edge of what was drawn. */
  afterGeometry(open: Uint8Array, shift: number): void {
    for (const reference of this.nudged) reference.unshiftGeometry();
    this.outlines?.openEdges(open, REACH_PER_SHIFT * shift);
  }

  destroy(): void {
    this.outlines?.gl.destroy();
    for (const { gl } of this.all) gl.destroy();
  }
}

import type { NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import type { Executed } from '../program/executor';
import { openContext } from '../program/open-context';
import type { Program } from '../program/program';
import { DIRECTIONS, NudgedReference } from './nudged-reference';
import { Reference } from './reference';

/** The true reference and, in a careful run, the nudged ones that show what is left open. */
export class References {
  readonly truth: Reference;
  readonly nudged: NudgedReference[] = [];

  constructor(program: Program, isCareful: boolean) {
    this.truth = new Reference(openContext(program, { conformance: 'spec' }));
    try {
      for (const direction of isCareful ? DIRECTIONS : []) {
        this.nudged.push(
          new NudgedReference(openContext(program, { conformance: 'spec' }), direction),
        );
      }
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
    return this.nudged.map((reference): Executed['outputs'] => reference.runNudged(call).outputs);
  }

  destroy(): void {
    for (const { gl } of this.all) gl.destroy();
  }
}

import type { Program, Step } from '../program/program';
import type { TraceContext } from '../trace/header';
import type { Container } from './containers';
import { callOf } from './invocation';
import { refusal } from './parser';
import { findFrame, type Frame } from './survey';
import { Walk } from './walk';

/** An apitrace capture, up to the end of one frame. */
export class Capture implements Program {
  readonly context: TraceContext;
  readonly isWindow = true;
  private readonly frame: Frame;

  constructor(
    private readonly path: string,
    private readonly container: Container,
    frame?: number,
  ) {
    this.frame = findFrame(path, container, frame);
    this.context = { ...this.frame.surface, conformance: 'spec' };
  }

  walk(): Walk {
    return new Walk(this.path, this.container, this.frame);
  }

  *steps(): Generator<Step> {
    using walk = this.walk();
    for (let invocation; (invocation = walk.next());)
      yield { call: callOf(invocation), number: invocation.number };
  }

  blame(step: Pick<Step, 'number'> | undefined, error: unknown): unknown {
    const place = step ? `, call ${step.number}` : '';
    return refusal(this.path, `${place}: ${(error as Error).message}`, error);
  }
}

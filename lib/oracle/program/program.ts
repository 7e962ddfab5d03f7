import type { Call, Surface } from './call';

export interface Step {
  readonly call: Call;
  /** Where the call stands in its file, if it comes from one. */
  readonly line?: number;
  /** Its number in the capture, if it comes from one. */
  readonly number?: number;
}

/** Calls for a fresh context. They can be walked many times, and need not fit in memory. */
export interface Program {
  readonly context: Surface;
  steps(): Iterable<Step>;
  /** The error to throw when the reference rejects a step, or the context if there is no step. */
  blame(step: Step | undefined, error: unknown): unknown;
}

export function programOf(context: Surface, calls: readonly Call[]): Program {
  return { context, steps: () => calls.map((call) => ({ call })), blame: (_, error) => error };
}

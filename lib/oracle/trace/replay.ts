import { setImmediate } from 'node:timers/promises';
import { expectOptions } from '../../arguments/expect';
import type { Context, ContextOptions } from '../../index';
import { Capture } from '../capture/capture';
import { resolveConstants } from '../program/enums';
import { Executor } from '../program/executor';
import { openContext } from '../program/open-context';
import { openTrace } from './open';
import type { Trace } from './read';

export interface ReplayOptions extends Pick<ContextOptions, 'backend' | 'library' | 'conformance'> {
  /** The frame of a capture to stop at, counting from 0. The default is the last whole one. */
  frame?: number;
}

/** How many calls run before the event loop gets a turn. */
const CALLS_PER_TURN = 10_000;

async function runSteps(trace: Trace, executor: Executor): Promise<void> {
  let count = 0;
  for (const step of trace.steps()) {
    try {
      executor.run(resolveConstants(step.call));
    } catch (error) {
      throw trace.blame(step, error);
    }
    if (++count % CALLS_PER_TURN === 0) await setImmediate();
  }
}

/** The same as its steps would do, without encoding each argument only to decode it. */
async function runCapture(capture: Capture, executor: Executor): Promise<void> {
  using walk = capture.walk();
  for (let invocation, count = 1; (invocation = walk.next()); count++) {
    try {
      executor.perform(invocation.method, invocation.values);
    } catch (error) {
      throw capture.blame(invocation, error);
    }
    if (count % CALLS_PER_TURN === 0) await setImmediate();
  }
}

/** `replay` of a file that is open, for a caller that needs to know more of it. */
export async function replayOpened(
  trace: Trace,
  options: Omit<ReplayOptions, 'frame'>,
): Promise<Context> {
  expectOptions('replay', options, ['backend', 'library', 'conformance']);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const gl = openContext(trace, Object.fromEntries(given));
  try {
    const executor = new Executor(gl);
    await (trace instanceof Capture ? runCapture(trace, executor) : runSteps(trace, executor));
    return gl;
  } catch (error) {
    gl.destroy();
    throw error;
  }
}

/**
 * Runs a trace or an apitrace capture in a new context and resolves to that context, which the
 * caller destroys. Rejects with code `ERR_OSMESA_TRACE`, naming the line or the call, if the file
 * is broken or needs what this package lacks.
 */
export async function replay(path: string, options: ReplayOptions = {}): Promise<Context> {
  expectOptions('replay', options, ['backend', 'library', 'conformance', 'frame']);
  const { frame, ...others } = options;
  return replayOpened(openTrace('replay', path, frame), others);
}

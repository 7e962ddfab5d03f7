import { setImmediate } from 'node:timers/promises';
import { expectOptions } from '../../arguments/expect';
import type { Context, ContextOptions } from '../../index';
import { resolveConstants } from '../program/enums';
import { Executor } from '../program/executor';
import { openContext } from '../program/open-context';
import { readTrace } from './read';

export type ReplayOptions = Pick<ContextOptions, 'backend' | 'library' | 'conformance'>;

/** How many calls run before the event loop gets a turn. */
const CALLS_PER_TURN = 10_000;

/**
 * Runs a trace in a new context and resolves to that context, which the caller destroys.
 * Rejects with code `ERR_OSMESA_TRACE`, naming the line, if the trace is broken.
 */
export async function replay(path: string, options: ReplayOptions = {}): Promise<Context> {
  expectOptions('replay', options, ['backend', 'library', 'conformance']);
  const trace = readTrace(path);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const gl = openContext(trace, Object.fromEntries(given));
  try {
    const executor = new Executor(gl);
    let count = 0;
    for (const step of trace.steps()) {
      try {
        executor.run(resolveConstants(step.call));
      } catch (error) {
        throw trace.blame(step, error);
      }
      if (++count % CALLS_PER_TURN === 0) await setImmediate();
    }
    return gl;
  } catch (error) {
    gl.destroy();
    throw error;
  }
}

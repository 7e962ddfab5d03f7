import { expectInteger } from '../../arguments/expect';
import { outOfRange, wrongType } from '../../errors';
import { Capture } from '../capture/capture';
import { containerOf } from '../capture/containers';
import { readTrace, type Trace } from './read';

/** Opens a trace of this package or a capture of apitrace, whichever the file holds. */
export function openTrace(where: string, path: string, frame?: number): Trace {
  if (typeof path !== 'string') throw wrongType('trace', 'path', 'a string', path);
  if (frame !== undefined) expectInteger(where, 'frame', frame, 0, Number.MAX_SAFE_INTEGER);
  const container = containerOf(path);
  if (container) return new Capture(path, container, frame);
  const trace = readTrace(path);
  if (frame !== undefined)
    throw outOfRange(where, 'frame', 'left out, except for a capture', frame);
  return trace;
}

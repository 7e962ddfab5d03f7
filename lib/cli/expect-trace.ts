import { statSync } from 'node:fs';
import { OsmesaError } from '../errors';
import { containerOf } from '../oracle/capture/containers';
import { readLines } from '../oracle/trace/lines';
import { readTrace } from '../oracle/trace/read';
import { WHAT_A_SCENE_IS } from '../scene/load-scene';

/** For a file that is meant as a trace, the reader's own error is the more useful one. */
function isMeantAsTrace(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats || path.endsWith('.jsonl')) return !stats?.isDirectory();
  try {
    const [header] = readLines(path);
    return header?.text.includes('osmesa-trace') ?? false;
  } catch (error) {
    // No permission, for one. Only a line past the limit has no cause.
    return !stats.isDirectory() && (error as Error).cause !== undefined;
  }
}

/** Where a command takes a scene or a trace, a file that is no module must be a trace. */
export function expectTrace(path: string): string {
  try {
    if (!containerOf(path)) readTrace(path);
    return path;
  } catch (cause) {
    if (isMeantAsTrace(path)) throw cause;
    const trace =
      'A trace is a file of JSON Lines, as record() of osmesa/oracle writes it, or a capture of apitrace.';
    const message = `${path} is neither a scene nor a trace.\n${WHAT_A_SCENE_IS}\n${trace}`;
    throw new OsmesaError('ERR_OSMESA_TRACE', message, { cause });
  }
}

import { OsmesaError, wrongType } from '../../errors';
import { signatures } from '../../generated/signatures';
import { type Context, type ContextOptions, createContext } from '../../index';
import { surfaceOf } from '../program/call';
import { signatureOf } from '../program/commands';
import { formatHeader } from './header';
import { Recorder } from './recorder';
import { TraceWriter } from './writer';

type Method = (...values: unknown[]) => unknown;

function override(
  gl: Context,
  name: string,
  around: (invoke: () => unknown, values: unknown[]) => unknown,
): void {
  const method = (gl as unknown as Record<string, Method>)[name];
  const value: Method = (...values) => around(() => method.apply(gl, values), values);
  Object.defineProperty(gl, name, { value, writable: true, configurable: true });
}

function openWriter(path: string, gl: Context): TraceWriter {
  const context = { ...surfaceOf(gl.options), conformance: gl.options.conformance };
  try {
    return new TraceWriter(path, formatHeader(context, gl.info));
  } catch (cause) {
    gl.destroy();
    const message = `cannot write the trace ${path}: ${(cause as Error).message}`;
    throw new OsmesaError('ERR_OSMESA_TRACE', message, { cause });
  }
}

/**
 * Like `createContext`, but every call on the context is also written to a trace at `path`.
 * The file is complete once the context is destroyed, or the process exits.
 */
export function record(path: string, options: ContextOptions): Context {
  if (typeof path !== 'string') throw wrongType('record', 'path', 'a string', path);
  const gl = createContext(options);
  const writer = openWriter(path, gl);
  const recorder = new Recorder(gl, writer);

  // Calls that the recorder or the context makes on its own are no part of the program.
  let nested = false;
  const unrecorded = (work: () => unknown): unknown => {
    const outer = nested;
    nested = true;
    try {
      return work();
    } finally {
      nested = outer;
    }
  };

  for (const signature of [...signatures, signatureOf(['resize']), signatureOf(['swapBuffers'])]) {
    override(gl, signature.name, (invoke, values) =>
      nested ? invoke() : unrecorded(() => recorder.record(signature, values, invoke)),
    );
  }
  override(gl, 'readImage', unrecorded);
  override(gl, 'destroy', (invoke) => {
    unrecorded(invoke);
    writer.close();
  });
  return gl;
}

import type { Context } from '../../index';
import { isRecord, type Surface, surfaceOf, type SurfaceOptions } from '../program/call';

const FORMAT = 'osmesa-trace';
const VERSION = 1;

export type TraceContext = Surface & { readonly conformance: 'spec' | 'driver' };

/** The first line of a trace. Only a recording knows what it was made on. */
export function formatHeader(
  context: TraceContext,
  origin: Partial<Context['info']> & { window?: true } = {},
): string {
  const { window, mesaVersion, renderer, backend } = origin;
  const header = {
    format: FORMAT,
    version: VERSION,
    context,
    window,
    mesaVersion,
    renderer,
    backend,
  };
  return JSON.stringify(header);
}

export function parseHeader(header: unknown): TraceContext {
  if (!isRecord(header) || header.format !== FORMAT) {
    const example = `{"format":"${FORMAT}","version":${VERSION},"context":{"width":8,"height":8}}`;
    throw new Error(`a trace starts with a header such as ${example}`);
  }
  const { version, context } = header;
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      `the trace has version ${version}, which is newer than version ${VERSION}; upgrade osmesa`,
    );
  }
  if (version !== VERSION) throw new Error(`the header's "version" must be the number ${VERSION}`);
  if (!isRecord(context)) throw new Error('the header needs a "context" with width and height');

  const conformance = (context.conformance ?? 'spec') as TraceContext['conformance'];
  const known = { ...surfaceOf(context as SurfaceOptions), conformance };
  // `library` above all must not come from a file: loading one runs its code.
  const other = Object.keys(context).find((name) => !Object.hasOwn(known, name));
  if (other !== undefined) {
    const names = Object.keys(known).join(', ');
    throw new Error(`a trace cannot set ${JSON.stringify(other.slice(0, 40))}, only ${names}`);
  }
  return known;
}

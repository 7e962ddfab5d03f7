import { expectContext } from '../arguments/expect';
import type { Context } from '../context/context';
import { OsmesaError } from '../errors';

let currentContext: Context | null = null;

/** Chooses the context that the functions of `osmesa/c` act on. `null` lets go of it. */
export function makeCurrent(gl: Context | null): void {
  if (gl !== null) expectContext('makeCurrent', gl);
  currentContext = gl;
}

export function current(): Context {
  if (currentContext) return currentContext;
  throw new OsmesaError('ERR_OSMESA_STATE', 'no context is current: call makeCurrent(gl) first');
}

export function currentIfLive(): Context | undefined {
  return currentContext && !currentContext.destroyed ? currentContext : undefined;
}

/** The C form of a function that takes a context first. */
export function onCurrent<Values extends unknown[], Result>(
  action: (gl: Context, ...values: Values) => Result,
): (...values: Values) => Result {
  return (...values) => action(current(), ...values);
}

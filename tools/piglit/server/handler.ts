import type { Context } from '../../../lib';
import type { Signature } from '../../../lib/context/signature';

/** Runs one call. Each argument is a number, an address, or a short vector. */
export type Handler = (gl: Context, args: number[], command: Signature) => unknown;

export type Handlers = Partial<Record<string, Handler>>;

export function invoke(gl: Context, name: string, args: unknown[]): unknown {
  return (gl as unknown as Record<string, (...args: unknown[]) => unknown>)[name](...args);
}

export const forward: Handler = (gl, args, { name }) => invoke(gl, name, args);

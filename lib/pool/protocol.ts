import { inspect } from 'node:util';
import type { ContextOptions, Image, ReadImageOptions } from '..';
import { errorFor, type ErrorCode } from '../errors';
import type { EncodeOptions } from '../image/encode-options';

/** What a worker is asked to do. */
export interface Order {
  scene: string;
  /** Serialised when the job is submitted, so later changes by the caller do not reach it. */
  input: Uint8Array;
  context: ContextOptions;
  read?: Omit<ReadImageOptions, 'into'>;
  encode?: EncodeOptions;
}

/** Sent as a worker takes up an order. */
export interface Started {
  pid: number;
}

export interface Failure {
  name: string;
  message: string;
  stack?: string;
  code?: string;
}

export type Outcome = { output: Image | Buffer } | { failure: Failure };

export type Report = Outcome & {
  /** The scene left timers or I/O running, which could disturb the worker's next job. */
  tainted: boolean;
};

export function toFailure(thrown: unknown): Failure {
  const { name, message, stack, code } = Object(thrown) as Record<string, unknown>;
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  return {
    name: text(name) ?? 'Error',
    message: text(message) ?? text(thrown) ?? `The scene threw ${inspect(thrown)}`,
    stack: text(stack),
    code: text(code),
  };
}

export function fromFailure({ name, message, stack, code }: Failure): Error {
  const Class = [TypeError, RangeError, SyntaxError, ReferenceError].find((c) => c.name === name);
  const error = code?.startsWith('ERR_OSMESA_')
    ? errorFor(code as ErrorCode, message)
    : Object.assign(new (Class ?? Error)(message), { name }, code && { code });
  if (stack) error.stack = stack;
  return error;
}

// Carries what a scene threw from its worker to the caller.
import { inspect, types } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { errorFor, type ErrorCode } from '../errors';

export interface Failure {
  name: string;
  message: string;
  stack?: string;
  code?: string;
  /** Its `cause`, the `errors` of an AggregateError, and fields such as `errno`. */
  fields: [name: string, value: Field][];
}

type Field = { error: Failure } | { list: Field[] } | { bytes: Uint8Array; text: string };

const CLASSES = [TypeError, RangeError, SyntaxError, ReferenceError, EvalError, URIError];
const BASIC_FIELDS = ['name', 'message', 'stack'];
const HIDDEN_FIELDS = ['cause', 'errors'];
const MOST_NESTED_ERRORS = 100;

function unlessThrown<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

const isError = (value: unknown): boolean => value instanceof Error || types.isNativeError(value);

/** A value that cannot be copied arrives as its description. */
function toField(value: unknown, seen: Set<unknown>): Field {
  if (Array.isArray(value) && value.some(isError) && !seen.has(value)) {
    seen.add(value);
    return { list: value.map((item) => toField(item, seen)) };
  }
  if (isError(value) && !seen.has(value) && seen.size < MOST_NESTED_ERRORS) {
    return { error: toFailure(value, seen) };
  }
  const text = inspect(value, { depth: 1 });
  const bytes = isError(value) ? undefined : unlessThrown(() => serialize(value));
  return { bytes: bytes ?? serialize(text), text };
}

export function toFailure(thrown: unknown, seen = new Set<unknown>()): Failure {
  seen.add(thrown);
  const source = Object(thrown) as Record<string, unknown>;
  const text = (name: string): string | undefined => {
    const value = unlessThrown(() => source[name]);
    return typeof value === 'string' ? value : undefined;
  };
  const names = new Set([
    ...HIDDEN_FIELDS.filter((name) => name in source),
    ...(isError(thrown) ? Object.keys(source) : []),
  ]);
  const fields = [...names]
    .filter((name) => !BASIC_FIELDS.includes(name))
    .flatMap(
      (name) => unlessThrown((): Failure['fields'] => [[name, toField(source[name], seen)]]) ?? [],
    );
  const fallback = typeof thrown === 'string' ? thrown : undefined;
  return {
    name: text('name') ?? 'Error',
    message: text('message') ?? fallback ?? `The scene threw ${inspect(thrown)}`,
    stack: text('stack'),
    code: text('code'),
    fields,
  };
}

function fromField(field: Field): unknown {
  if ('error' in field) return fromFailure(field.error);
  if ('list' in field) return field.list.map(fromField);
  try {
    return deserialize(field.bytes);
  } catch {
    return field.text;
  }
}

function construct({ name, message, code }: Failure): Error {
  if (code?.startsWith('ERR_OSMESA_')) return errorFor(code as ErrorCode, message);
  const Class = CLASSES.find((candidate) => candidate.name === name) ?? Error;
  const error = name === 'AggregateError' ? new AggregateError([], message) : new Class(message);
  return Object.assign(error, { name }, code && { code });
}

export function fromFailure(failure: Failure): Error {
  const error = construct(failure);
  if (failure.stack) error.stack = failure.stack;
  for (const [name, field] of failure.fields) {
    Object.defineProperty(error, name, {
      value: fromField(field),
      enumerable: !HIDDEN_FIELDS.includes(name),
      writable: true,
      configurable: true,
    });
  }
  return error;
}

/** The stable `code` of everything this package throws. */
export type ErrorCode =
  | 'ERR_OSMESA_ARGUMENT_TYPE'
  | 'ERR_OSMESA_ARGUMENT_RANGE'
  | 'ERR_OSMESA_ARRAY_TOO_SHORT'
  | 'ERR_OSMESA_DETACHED'
  | 'ERR_OSMESA_DESTROYED'
  | 'ERR_OSMESA_STATE'
  | 'ERR_OSMESA_LIMIT'
  | 'ERR_OSMESA_UNSUPPORTED'
  | 'ERR_OSMESA_DRIVER_FAULT'
  | 'ERR_OSMESA_IMAGE'
  | 'ERR_OSMESA_SCENE'
  | 'ERR_OSMESA_QUEUE_FULL'
  | 'ERR_OSMESA_TIMEOUT'
  | 'ERR_OSMESA_WORKER'
  | 'ERR_OSMESA_BACKEND'
  | 'ERR_OSMESA_TRACE'
  | 'ERR_OSMESA_CANDIDATE'
  | 'ERR_OSMESA_FILE'
  | 'ERR_OSMESA_ADDON';

/** A call that cannot be made in the present state, or on this machine. */
export class OsmesaError extends Error {
  override readonly name = 'OsmesaError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** An argument of the wrong JavaScript type, or a detached array. */
export class OsmesaTypeError extends TypeError {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** A number out of range, an array that is too short, or a size past a limit. */
export class OsmesaRangeError extends RangeError {
  constructor(
    readonly code: ErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Names a value without running any of its code. */
function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a plain array' : (viewName(value) ?? 'an object');
}

const typedArrayTag = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
)?.get as (this: unknown) => string | undefined;

/** The built-in class of a typed array or DataView, from whichever realm it comes. */
export function viewName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (typedArrayTag.call(value) ?? 'DataView') : undefined;
}

function wording(where: string, parameter: string, expected: string, received: unknown): string {
  return `${where}: ${parameter} must be ${expected}, but received ${describe(received)}`;
}

export function wrongType(
  where: string,
  parameter: string,
  expected: string,
  received: unknown,
): OsmesaTypeError {
  const message = wording(where, parameter, expected, received);
  return new OsmesaTypeError('ERR_OSMESA_ARGUMENT_TYPE', message);
}

export function outOfRange(
  where: string,
  parameter: string,
  expected: string,
  received: unknown,
): OsmesaRangeError {
  const message = wording(where, parameter, expected, received);
  return new OsmesaRangeError('ERR_OSMESA_ARGUMENT_RANGE', message);
}

/** Builds the error of the class that goes with `code`. */
export function errorFor(code: ErrorCode, message: string): Error {
  switch (code) {
    case 'ERR_OSMESA_ARGUMENT_TYPE':
    case 'ERR_OSMESA_DETACHED':
      return new OsmesaTypeError(code, message);
    case 'ERR_OSMESA_ARGUMENT_RANGE':
    case 'ERR_OSMESA_ARRAY_TOO_SHORT':
    case 'ERR_OSMESA_LIMIT':
      return new OsmesaRangeError(code, message);
    default:
      return new OsmesaError(code, message);
  }
}

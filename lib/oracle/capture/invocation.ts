import { encodeArray } from '../program/arrays';
import type { Argument, Call } from '../program/call';
import { signatureOf } from '../program/commands';
import { encodeScalar } from '../program/enums';
import type { Parameter } from '../../context/signature';

/** A call with its arguments as a method takes them, which is far cheaper to make than a `Call`. */
export interface Invocation {
  readonly method: string;
  readonly values: readonly unknown[];
  /** The captured call that it comes from. */
  readonly number: number;
}

function encode(value: unknown, parameter: Parameter): Argument {
  if (Array.isArray(value)) return value.map((item) => encode(item, parameter));
  if (ArrayBuffer.isView(value)) return encodeArray(value);
  return parameter.pointer ? (value as number | null) : encodeScalar(value, parameter);
}

export function callOf({ method, values }: Invocation): Call {
  const { parameters } = signatureOf([method]);
  return [method, ...values.map((value, at) => encode(value, parameters[at]))];
}

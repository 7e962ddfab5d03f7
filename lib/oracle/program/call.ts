import type { ArrayName } from '../suite/case';

/** An array's contents: numbers, little-endian bytes in base64, or `length` zeros. */
export interface ArrayArgument {
  readonly array: ArrayName;
  readonly data?: readonly number[];
  readonly base64?: string;
  readonly length?: number;
  /** Keeps the array under this number, in place of any kept there before. */
  readonly id?: number;
}

/** An array that the call writes to. */
export interface OutputArgument {
  readonly out: ArrayName;
  readonly length: number;
  readonly fill?: number;
}

/** The array last kept under this id. */
export interface HeldArgument {
  readonly held: number;
}

/** A string is a constant, constants joined by `|`, or a number that JSON cannot write. */
export type Argument =
  | number
  | boolean
  | null
  | string
  | ArrayArgument
  | OutputArgument
  | HeldArgument
  | readonly Argument[];

/** One step of a program. Traces, the protocol, the suite and the fuzzer all speak in these. */
export type Call = readonly [method: string, ...parameters: Argument[]];

/** The options of `createContext` that decide what a program draws. */
export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly depthBits: number;
  readonly stencilBits: number;
  readonly accumBits: number;
  readonly doubleBuffer: boolean;
  readonly samples: number;
  readonly colorMode: 'rgba' | 'index';
}

export type SurfaceOptions = Pick<Surface, 'width' | 'height'> & Partial<Surface>;

/** Fills in the defaults and drops every other option. */
export function surfaceOf(options: SurfaceOptions): Surface {
  const { width, height, depthBits = 24, stencilBits = 8, accumBits = 0 } = options;
  const { doubleBuffer = false, samples = 0, colorMode = 'rgba' } = options;
  return { width, height, depthBits, stencilBits, accumBits, doubleBuffer, samples, colorMode };
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(argument: Argument): argument is readonly Argument[] {
  return Array.isArray(argument);
}

export function isArray(argument: Argument): argument is ArrayArgument {
  return isRecord(argument) && 'array' in argument;
}

export function isOutput(argument: Argument): argument is OutputArgument {
  return isRecord(argument) && 'out' in argument;
}

export function isHeld(argument: Argument): argument is HeldArgument {
  return isRecord(argument) && 'held' in argument;
}

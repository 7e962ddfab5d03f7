/** The shape of lib/generated/error-cases.ts: the errors of each command, and how to raise them. */

/**
 * An argument. A string names a constant. The others that are no scalars stand for an array of the
 * parameter's own class: its elements, or its length. An input given by its length holds zeros.
 * A list of pointers holds that one array, or else `offsets` into a buffer object.
 */
export type Value =
  | number
  | boolean
  | string
  | null
  | readonly number[]
  | { readonly length: number }
  | { readonly offsets: readonly number[] };

export type Step = readonly [method: string, ...values: Value[]];

/** Arguments by the names of their parameters. */
export type Arguments = Readonly<Record<string, Value>>;

/** One way to earn an error. */
export interface Trigger {
  /** Where the call differs from the valid one. */
  readonly changes?: Arguments;
  /** Brings about the state in which the call is refused. */
  readonly before?: readonly Step[];
  /** Leaves that state again. */
  readonly after?: readonly Step[];
  readonly inPrimitive?: true;
  /** How often the call is made, where only a late one is refused. */
  readonly times?: number;
  /** Other errors that the call earns too, so that it may raise one of them instead. */
  readonly also?: readonly string[];
}

/** What the case of an error needs, beyond what the valid call does. */
export interface Circumstances {
  readonly context?: {
    readonly depthBits?: number;
    readonly stencilBits?: number;
    readonly accumBits?: number;
    readonly colorMode?: 'index';
  };
  readonly extension?: string;
  /** Replaces the command's setup. */
  readonly setup?: readonly Step[];
  /** The triggers come before the setup, as the lack of it is their cause. */
  readonly lacksSetup?: true;
  /** No form of the call is valid here. */
  readonly neverValid?: true;
  /** The refused call may leave anything in its output. */
  readonly spoilsOutput?: true;
}

export interface DocumentedError extends Circumstances {
  readonly id: string;
  /** The error, and then any other that a conforming implementation may give. */
  readonly codes: readonly string[];
  readonly triggers: readonly Trigger[];
  /** Replaces the command's valid arguments. */
  readonly valid?: readonly Value[];
}

export interface CommandErrors extends Pick<Circumstances, 'context' | 'extension' | 'setup'> {
  /** Its page, without `gl` and with a small first letter. */
  readonly page: string;
  readonly method: string;
  /** Arguments that raise nothing, once the setup has run. */
  readonly valid: readonly Value[];
  /** Follows the valid call, where `getError` cannot or the context should not end so. */
  readonly cleanup?: readonly Step[];
  readonly errors: readonly DocumentedError[];
}

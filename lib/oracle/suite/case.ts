import type { ArrayName } from '../../pixels/types';

/** A rule of the reference pages or of the OpenGL 1.5 specification. */
export interface Clause {
  /** Such as `copy/depth-scale-bias`; the part before the slash is the area. */
  readonly id: string;
  /** The rule, in one sentence. */
  readonly summary: string;
}

export type { ArrayName };

/** An array that the call reads. That of a `*Pointer` call must live until the case ends. */
export interface InputArray {
  readonly array: ArrayName;
  readonly data: readonly number[];
  /** Version 2: the number by which `readArray` and `writeArray` name it. */
  readonly id?: number;
}

/** An array of `expect.length` elements, filled with `fill`, that the call writes to. */
export interface OutputArray {
  readonly out: ArrayName;
  readonly fill: number;
  /** `null` stands where the specification allows any value. */
  readonly expect: readonly (number | null)[];
  /** The largest difference that still matches, in the array's own units. */
  readonly tolerance: number;
  /** Given when the elements are tightly packed pixels, bottom row first. */
  readonly image?: { readonly width: number; readonly height: number; readonly channels: number };
  /** Version 2: an element may be anything from its `expect` up to this, where it is not `null`. */
  readonly upTo?: readonly (number | null)[];
  /** Version 2: the elements are new names, unlike these and any that the case was given before. */
  readonly fresh?: readonly number[];
  /** Version 2: the case's outputs that share this label must be within 0.5 of each other. */
  readonly agrees?: string;
  /** Version 2: the case does not bind an implementation that gives other values here. */
  readonly isRequirement?: true;
}

/** Not passed to the call: it comes last, and lists the results that are right. */
export interface Result {
  readonly returns: readonly (string | number | boolean)[];
  /** Version 2: the case does not bind an implementation that gives another result. */
  readonly isRequirement?: true;
}

/** Version 2, not passed: the call returns the first of `count` names that are `fresh`. */
export interface NamesResult {
  readonly fresh: readonly number[];
  readonly count: number;
}

/** Version 2, not passed: the call returns a string in which this regular expression is found. */
export interface TextResult {
  readonly pattern: string;
  readonly isRequirement?: true;
}

/** Version 2: one of the fresh names that the case has been given, counting from 0. */
export interface GeneratedName {
  readonly generated: number;
}

/** A string is the name of one constant, without `GL_`. A list, in version 2, holds pointers. */
export type Argument =
  | number
  | boolean
  | string
  | null
  | InputArray
  | OutputArray
  | Result
  | NamesResult
  | TextResult
  | GeneratedName
  | readonly (InputArray | number)[];

export type Call = readonly [method: string, ...parameters: Argument[]];

/** The options of `createContext` that a case may depend on. */
export interface CaseContext {
  readonly width: number;
  readonly height: number;
  readonly depthBits?: number;
  readonly stencilBits?: number;
  readonly accumBits?: number;
  readonly doubleBuffer?: boolean;
  readonly colorMode?: 'rgba' | 'index';
  /** Version 2. */
  readonly samples?: number;
}

/** A short program for a fresh context, and the values it must give. It is plain JSON. */
export interface Case {
  /** The clause's id, a slash, and what sets this case apart from the clause's others. */
  readonly id: string;
  readonly clause: Clause;
  readonly context: CaseContext;
  /** Extensions, with spaces between. The case binds only an implementation that lists them all. */
  readonly extension?: string;
  readonly calls: readonly Call[];
}

/** A case that is written only when it is needed, as working out its values takes time. */
export interface Draft extends Pick<Case, 'id' | 'clause'> {
  readonly colorMode?: 'index';
  readonly write: () => Case;
}

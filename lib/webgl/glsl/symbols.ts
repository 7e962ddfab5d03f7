import type { Token } from './scanner';
import type { Type } from './types';
import type { Value } from './values';

/** How early an expression's value is known. An operator gives the latest of its operands'. */
export const enum Known {
  Constant,
  /** Appendix A's constant-index-expression. */
  PerIteration,
  /** Of uniforms and globals: what WebGL lets a global's initialiser use. */
  BeforeMain,
  AtRunTime,
}

export type Storage = 'local' | 'global' | 'const' | 'uniform' | 'input' | 'output' | 'loop index';

export interface Variable {
  readonly is: 'variable';
  readonly name: string;
  readonly mesaName: string;
  readonly type: Type;
  readonly storage: Storage;
  readonly precision: string;
  readonly value?: Value;
  /** The uniform block that it is a member or an instance of. */
  readonly block?: string;
  readonly location?: number;
  invariant: boolean;
  used: boolean;
}

export interface Overload {
  readonly name: Token;
  readonly result: Type;
  /** For each parameter, whether it is `out` or `inout`. */
  readonly writes: readonly boolean[];
  defined: boolean;
  /** Of its own body, without what it calls. */
  cost: number;
  loops: number;
  loopDepth: number;
  readonly calls: { readonly callee: Overload; readonly loopsAround: number }[];
}

export interface Functions {
  readonly is: 'functions';
  readonly mesaName: string;
  /** By the names of the parameters' types. */
  readonly overloads: Map<string, Overload>;
}

export interface Structure {
  readonly is: 'structure';
  readonly type: Type;
}

export type Named = Variable | Functions | Structure;

export interface Expression {
  readonly type: Type;
  readonly known: Known;
  /** Of a constant, where the pass can work it out. */
  readonly value: Value | undefined;
  /** The variable that it is, or is a part of. */
  readonly variable: Variable | undefined;
  /** Operators between it and its deepest operand. */
  readonly height: number;
  /** What a store to it costs, beyond the usual, because of a variable index. */
  readonly storeCost?: number;
}

export function signatureOf(types: readonly Type[]): string {
  return types.map((type) => type.name).join();
}

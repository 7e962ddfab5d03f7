// Only for the compiler, which must have seen a module before it can extend it.
import type {} from 'expect';
import type { Scene } from '../index';
import type { CompareOptions } from '../oracle/compare/source';
import { type ImageSnapshotOptions, toMatchImageSnapshot } from './image-snapshot';
import { toMatchReference } from './reference';

export type { ImageSnapshotOptions };

export interface OsmesaMatchers<Result = void> {
  /** Expects a candidate to run a scene, or the trace at a path, as the reference does. */
  toMatchReference<Input = undefined>(
    source: Scene<Input> | string,
    options?: Omit<CompareOptions<Input>, 'candidate'>,
  ): Promise<void>;
  /** Expects a context, or an image from `readImage`, to look like the stored PNG. */
  toMatchImageSnapshot(options?: ImageSnapshotOptions): Result;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type --
   Jest's typings can only be extended in this form. */
declare global {
  namespace jest {
    interface Matchers<R> extends OsmesaMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R> extends OsmesaMatchers<R> {}
}

/** For `expect.extend`. Loading this module is enough where `expect` is a global. */
export const matchers = { toMatchReference, toMatchImageSnapshot };

(globalThis as { expect?: { extend?(added: object): void } }).expect?.extend?.(matchers);

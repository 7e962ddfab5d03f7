import { loadBinary } from './load-binary';
import type { ResolvedOptions } from './options';

export interface Created {
  id: number;
  library: string;
  renderer: string;
  /** The driver's own version string. */
  version: string;
  /** C names of the commands that the library lacks. */
  missing: string[];
}

/** The read framebuffer: the context's own buffers, or a framebuffer object. */
export interface ImageSource {
  width: number;
  height: number;
  hasColor: boolean;
  hasDepth: boolean;
  hasStencil: boolean;
}

export type WebglOptions = Pick<
  ResolvedOptions,
  'width' | 'height' | 'depthBits' | 'stencilBits' | 'accumBits' | 'samples'
>;

/** What native/binding/addon.cpp exports. */
export interface Addon {
  create(owner: object, queue: ArrayBuffer, options: ResolvedOptions): Created;
  createWebgl(owner: object, queue: ArrayBuffer, options: WebglOptions): Created;
  destroy(id: number): void;
  run(id: number, length: number, first: unknown, second: unknown, third: unknown): unknown;
  resize(id: number, width: number, height: number): void;
  swapBuffers(id: number): void;
  describeImage(id: number): ImageSource;
  readImage(
    id: number,
    region: { x: number; y: number; width: number; height: number },
    format: number,
    type: number,
    into: unknown,
  ): unknown;
  /** For tests, which compare the fast paths with the general one. */
  tunePixelPath(options: { fastPaths: boolean; vectorUnits: boolean; threads: boolean }): void;
  /** For the oracle, which calls a candidate's library itself. */
  foreign: unknown;
}

let loaded: Addon | undefined;

/** Loaded on first use, so that importing the package never fails. */
export const addon = (): Addon => (loaded ??= loadBinary() as Addon);

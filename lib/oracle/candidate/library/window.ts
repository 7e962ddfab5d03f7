import type { Surface } from '../../program/call';
import type { CFunction } from './foreign';

/** A context of the library that is current, with buffers of the library's own. */
export interface Window {
  resize(width: number, height: number): void;
  destroy(): void;
}

/** The entry points through which a library makes contexts and names its commands. */
export interface WindowSystem {
  open(surface: Surface): Window;
  find(cName: string): CFunction | undefined;
}

export function unsupported(what: string): Error {
  return new Error(`${what} is not supported`);
}

import { type Context, type ContextOptions, createContext } from '../../index';
import type { Program } from './program';

/** Makes the program's context. Options that are out of range are the program's fault. */
export function openContext(program: Program, overrides: Partial<ContextOptions>): Context {
  try {
    return createContext({ ...program.context, ...overrides });
  } catch (error) {
    const isMisuse = error instanceof TypeError || error instanceof RangeError;
    throw isMisuse ? program.blame(undefined, error) : error;
  }
}

/**
 * Commands wait here, as 32-bit words, until one needs an answer, the queue is full, or another
 * context is used. All contexts of a thread share the queue, so it holds one context's at a time.
 */
import { addon } from './addon';
import { type ErrorCode, errorFor } from '../errors';

/** The key of a context's number in the addon. */
export const ID: unique symbol = Symbol('osmesa context');
export const DESTROYED = -1;

const CAPACITY = 16384;
export const memory = new ArrayBuffer(CAPACITY * 4);
// With a buffer of its own, its address is a constant in optimised code.
const state = new Int32Array(new ArrayBuffer(8));
const OWNER = 0;
const LENGTH = 1;

export const integers = new Int32Array(memory);
export const floats = new Float32Array(memory);
/** A DataView, since a double may start at any word. */
export const doubles = new DataView(memory);

/** Gives what the addon throws the class, and the realm, that the caller expects. */
export function translated(thrown: unknown): unknown {
  const { code, message } = thrown as { code?: unknown; message: string };
  const isOurs = typeof code === 'string' && code.startsWith('ERR_OSMESA_');
  return isOurs ? errorFor(code as ErrorCode, message) : thrown;
}

/** Runs all that is queued. The pointers and the result belong to the last command. */
export function run(first?: unknown, second?: unknown, third?: unknown): unknown {
  const length = state[LENGTH];
  state[LENGTH] = 0;
  try {
    return addon().run(state[OWNER], length, first, second, third);
  } catch (thrown) {
    throw translated(thrown);
  }
}

export function drain(): void {
  if (state[LENGTH] > 0) run();
}

/** Forgets what a context has queued, as nothing can observe it any more. */
export function discard(id: number): void {
  if (state[OWNER] === id) state.fill(0);
}

/** Empties the queue, and hands it to the context. */
export function claim(id: unknown): void {
  if (id === DESTROYED) throw errorFor('ERR_OSMESA_DESTROYED', 'the context has been destroyed');
  if (typeof id !== 'number') {
    throw errorFor('ERR_OSMESA_ARGUMENT_TYPE', 'a GL method was called without its context');
  }
  drain();
  state[OWNER] = id;
}

/** Makes room for a command, and returns the index of its first word. */
export function reserve(id: number, words: number): number {
  let at = state[LENGTH];
  if (state[OWNER] !== id || at + words > CAPACITY) {
    claim(id);
    at = 0;
  }
  state[LENGTH] = at + words;
  return at;
}

/** Calls the addon for something that is not a GL command, in its turn. */
export function afterQueued<Result>(id: number, action: (id: number) => Result): Result {
  claim(id);
  try {
    return action(id);
  } catch (thrown) {
    throw translated(thrown);
  }
}

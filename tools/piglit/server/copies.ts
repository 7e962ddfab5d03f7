// Pointers that are used only during their call. The server has no size tables: it passes a short
// copy of the test's memory, and a longer one when the package says how much it needs.
import { travelsAsAddress } from '../protocol';
import { isBound } from './bound-buffers';
import { invoke, type Handler } from './handler';
import { copyOf, store } from './memory';

/** Enough for most queries and parameters. */
const FIRST_GUESS = 64;
const LONGEST_COPY = 2 ** 31;

function bytesNeeded(error: unknown): number {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code !== 'ERR_OSMESA_ARRAY_TOO_SHORT') return 0;
  return Number(/must hold (\d+) bytes/.exec(message)?.[1] ?? 0);
}

/** Calls `attempt` with ever greater lengths, until one is enough. A throw changes nothing in GL. */
export function growing<Result>(attempt: (length: number) => Result, length = 0): Result {
  try {
    return attempt(length);
  } catch (error) {
    const needed = bytesNeeded(error);
    if (needed <= length || needed > LONGEST_COPY) throw error;
    return growing(attempt, needed);
  }
}

/** A copy may reach past the test's array, into another output or read-only memory. */
function storeChanges(before: Uint8Array, after: Uint8Array, address: number): void {
  let end = after.length;
  while (end > 0 && before[end - 1] === after[end - 1]) end--;
  store(after.subarray(0, end), address);
}

export const withCopies: Handler = (gl, args, { name, parameters }) =>
  growing((length) => {
    const writeBacks: (() => void)[] = [];
    const values = parameters.map((parameter, i) => {
      const address = args[i];
      if (!travelsAsAddress(parameter) || isBound[parameter.pointer?.offsetInto ?? ''])
        return args[i];
      // Tests pass NULL to calls that must fail before they follow it; the package wants an array.
      if (address === 0) return parameter.pointer?.nullable ? null : new Uint8Array(length);
      const copy = copyOf(address, length);
      if (parameter.pointer?.role === 'output') {
        const before = copy.slice();
        writeBacks.push(() => storeChanges(before, copy, address));
      }
      return copy;
    });
    const result = invoke(gl, name, values);
    for (const writeBack of writeBacks) writeBack();
    return result;
  }, FIRST_GUESS);

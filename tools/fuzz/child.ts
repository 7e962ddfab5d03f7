/** Runs each program that arrives as a line of JSON, and answers with a line of JSON. */
import { createInterface } from 'node:readline';
import { runInThisContext } from 'node:vm';
import type { Program } from './program';
import * as scope from './scope';

export interface Answer {
  /** The lines that returned without throwing. */
  accepted: number[];
  fault?: string;
}

/** Sixteen of the bytes with which subject.ts has the allocator fill fresh memory. */
const UNINITIALISED = Buffer.alloc(16, 0xbe);

function holdsUninitialised(result: unknown): boolean {
  // A detached buffer has no length, and no view can be made of it.
  const isBuffer = result instanceof ArrayBuffer && result.byteLength > 0;
  const view = isBuffer ? new Uint8Array(result) : result;
  if (!ArrayBuffer.isView(view) || view.buffer.byteLength === 0) return false;
  const bytes = Buffer.from(view.buffer, view.byteOffset, view.byteLength);
  return bytes.subarray(0, 1 << 20).includes(UNINITIALISED);
}

function run(program: Program): Answer {
  const accepted: number[] = [];
  for (const [i, line] of program.entries()) {
    try {
      const result: unknown = runInThisContext(line);
      if (holdsUninitialised(result))
        return { accepted, fault: 'uninitialised memory in a result' };
      accepted.push(i);
    } catch (error) {
      // A line may itself make a view of a mapping that is gone.
      const stale = line.includes('(mapped)') && /detached/.test(String(error));
      if (!scope.isRefusal(error) && !stale) return { accepted, fault: `no code on ${error}` };
    }
  }
  return { accepted };
}

/** Runs what is queued, and destroys each context in whatever state that leaves it. */
function closeContexts(): void {
  for (const gl of scope.contexts.splice(0).filter(({ destroyed }) => !destroyed)) {
    gl.getError();
    gl.destroy();
  }
  for (const canvas of scope.canvases.splice(0)) canvas.destroy();
  scope.arrays.length = 0;
  globalThis.gc?.();
}

createInterface({ input: process.stdin }).on('line', (line) => {
  Object.assign(globalThis, scope, { gl: undefined, other: undefined, mapped: null });
  const answer = run(JSON.parse(line));
  closeContexts();
  console.log(JSON.stringify(answer));
});
console.log(JSON.stringify({ accepted: [] }));

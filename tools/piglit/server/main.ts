// Runs the calls of a piglit test, which is the parent process, on the package's public API.
import { readSync, writeSync } from 'node:fs';
import { calls, type Call } from './calls';

/** Where shim/bridge.c leaves the connection. */
const SOCKET = 3;
const STDERR = 2;
const WORD = Float64Array.BYTES_PER_ELEMENT;
const MOST_COMPLAINTS = 20;

// Learning a size costs a throw.
Error.stackTraceLimit = 0;

const complaints = new Set<string>();

/** The runner fails a test for such a line. The test goes on, so that its log tells more. */
function complain(text: string): void {
  if (complaints.has(text) || complaints.size === MOST_COMPLAINTS) return;
  complaints.add(text);
  writeSync(STDERR, `bridge: ${text}\n`);
}

function execute({ name, hasReply, run }: Call, values: number[]): void {
  let result;
  try {
    result = run(values);
  } catch (error) {
    complain(`${name} threw ${error}`);
  }
  if (!hasReply) return;
  const isScalar = typeof result === 'number' || typeof result === 'boolean';
  writeSync(SOCKET, Float64Array.of(isScalar ? Number(result) : 0));
}

/** Runs the whole calls among `words`, and returns how many words they took. */
function executeAll(words: Float64Array): number {
  let start = 0;
  while (start + 2 <= words.length) {
    const end = start + 2 + words[start + 1];
    if (end > words.length) break;
    const values = [];
    for (let i = start + 2; i < end; i++) values.push(words[i]);
    execute(calls.get(words[start]) as Call, values);
    start = end;
  }
  return start;
}

const words = new Float64Array(16384);
const bytes = new Uint8Array(words.buffer);
for (let held = 0; ;) {
  const received = readSync(SOCKET, bytes, held, bytes.length - held, null);
  if (received === 0) break;
  held += received;
  const used = WORD * executeAll(words.subarray(0, Math.floor(held / WORD)));
  bytes.copyWithin(0, used, held);
  held -= used;
}

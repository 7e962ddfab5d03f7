import { closeSync, openSync, writeFileSync } from 'node:fs';
import { bytesOf, encodeArray } from '../program/arrays';
import type { Argument, Call } from '../program/call';

const BUFFERED_CHARACTERS = 1 << 16;

/** The most array data on one line, which keeps lines far below what a reader accepts. */
export const MOST_INLINE_BYTES = 1 << 20;

/** Puts `contents` at `byteOffset` of a held array or a mapping, in as many calls as it takes. */
export function* callsThatWrite(
  command: 'writeArray' | 'writeMapped',
  destination: Argument,
  byteOffset: number,
  contents: ArrayBufferView,
): Generator<Call> {
  const isShort = contents.byteLength <= MOST_INLINE_BYTES;
  for (let at = 0; at < contents.byteLength; at += MOST_INLINE_BYTES) {
    const piece = isShort ? contents : bytesOf(contents).subarray(at, at + MOST_INLINE_BYTES);
    yield [command, destination, byteOffset + at, encodeArray(piece)];
  }
}

const openWriters = new Set<TraceWriter>();

function closeAll(): void {
  for (const writer of openWriters) writer.close();
}

/** Appends lines to a file, and finishes the file even if the program forgets to. */
export class TraceWriter {
  private readonly file: number;
  private buffered = '';

  constructor(path: string, header: string) {
    this.file = openSync(path, 'w');
    if (openWriters.size === 0) process.on('exit', closeAll);
    openWriters.add(this);
    this.buffered = `${header}\n`;
    this.flush();
  }

  write(call: Call): void {
    this.buffered += `${JSON.stringify(call)}\n`;
    if (this.buffered.length > BUFFERED_CHARACTERS) this.flush();
  }

  writeContents(...request: Parameters<typeof callsThatWrite>): void {
    for (const call of callsThatWrite(...request)) this.write(call);
  }

  flush(): void {
    const text = this.buffered;
    this.buffered = '';
    writeFileSync(this.file, text);
  }

  close(): void {
    if (!openWriters.delete(this)) return;
    if (openWriters.size === 0) process.off('exit', closeAll);
    try {
      this.flush();
    } finally {
      closeSync(this.file);
    }
  }
}

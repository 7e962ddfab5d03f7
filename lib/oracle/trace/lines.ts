import { closeSync, openSync, readSync } from 'node:fs';
import { OsmesaError } from '../../errors';

const MOST_LINE_MIB = 16;
const CHUNK_BYTES = 1 << 16;

export interface Line {
  readonly number: number;
  readonly text: string;
}

export function refusal(path: string, line: number, cause: unknown): OsmesaError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const options = cause instanceof Error ? { cause } : undefined;
  return new OsmesaError('ERR_OSMESA_TRACE', `${path}, line ${line}: ${reason}`, options);
}

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function* decodedChunks(path: string): Generator<string> {
  const bytes = Buffer.alloc(CHUNK_BYTES);
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    for (let size; (size = readSync(file, bytes)) > 0;) {
      const chunk = bytes.subarray(0, size);
      decoder ??= new TextDecoder(encodingOf(chunk));
      yield decoder.decode(chunk, { stream: true });
    }
  } catch (cause) {
    const message = `cannot read the trace ${path}: ${(cause as Error).message}`;
    throw new OsmesaError('ERR_OSMESA_TRACE', message, { cause });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** The lines that are not blank, trimmed, with only one of them in memory at a time. */
export function* readLines(path: string): Generator<Line> {
  let number = 1;
  let partial = '';
  let afterReturn = false;
  for (const chunk of decodedChunks(path)) {
    const pieces = (afterReturn ? chunk.replace(/^\n/, '') : chunk).split(/\r\n|[\r\n]/);
    afterReturn = chunk.endsWith('\r');
    partial += pieces[0];
    if (partial.length > MOST_LINE_MIB * 2 ** 20) {
      throw refusal(path, number, `the line is longer than the limit of ${MOST_LINE_MIB} MiB`);
    }
    for (const piece of pieces.slice(1)) {
      const text = partial.trim();
      if (text) yield { number, text };
      number++;
      partial = piece;
    }
  }
  if (partial.trim()) yield { number, text: partial.trim() };
}

import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { brotliDecompressSync, constants } from 'node:zlib';
import { type Compression, inflatedChunks } from './inflate';
import { unsnappy } from './snappy';

export type Container = 'snappy' | Compression;

const HEAD_BYTES = 1 << 16;
/** apitrace writes chunks of 1 MiB. */
const MOST_CHUNK_BYTES = 1 << 24;
/** Text has no byte below this one. */
const TAB = 9;
const SNAPPY_MAGIC = 'at';
const MAGICS: readonly [Container, string][] = [
  ['snappy', SNAPPY_MAGIC],
  ['gzip', '\x1f\x8b'],
  ['zstd', '\x28\xb5\x2f\xfd'],
];
/** In UTF-8 or UTF-16, with or without a byte-order mark. */
const STARTS_AS_JSON = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\0\s]*[{[][\0\s]*"/;

/** Fewer bytes come only at the end of the file. */
function readBytes(file: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  let filled = 0;
  for (let size = 1; size > 0 && filled < length; filled += size)
    size = readSync(file, bytes, filled, length - filled, null);
  return bytes.subarray(0, filled);
}

function readHead(path: string): Buffer | undefined {
  try {
    // Looking into a pipe would use up its start.
    if (!statSync(path).isFile()) return undefined;
    const file = openSync(path, 'r');
    try {
      return readBytes(file, HEAD_BYTES);
    } finally {
      closeSync(file);
    }
  } catch {
    return undefined;
  }
}

/** Brotli has no magic number, so the only test is to try. */
function isBrotli(head: Buffer): boolean {
  try {
    const options = { finishFlush: constants.BROTLI_OPERATION_FLUSH, maxOutputLength: HEAD_BYTES };
    return brotliDecompressSync(head, options).length > 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
  }
}

/** How a capture is compressed, or undefined for any other file. Its name matters only in doubt. */
export function containerOf(path: string): Container | undefined {
  const head = readHead(path);
  if (!head?.some((byte) => byte < TAB)) return undefined;
  const text = head.toString('latin1');
  if (STARTS_AS_JSON.test(text)) return undefined;
  const [container] = MAGICS.find(([, magic]) => text.startsWith(magic)) ?? [];
  return container ?? (path.endsWith('.trace') || isBrotli(head) ? 'brotli' : undefined);
}

/** A file system may fill the end of an unfinished file with zeros. */
function expectOnlyZeros(file: number): void {
  for (let rest; (rest = readBytes(file, HEAD_BYTES)).length > 0;)
    if (!rest.equals(Buffer.alloc(rest.length))) throw new Error('a chunk claims 0 bytes');
}

function* snappyChunks(path: string): Generator<Buffer> {
  const file = openSync(path, 'r');
  try {
    readBytes(file, SNAPPY_MAGIC.length);
    for (let prefix; (prefix = readBytes(file, 4)).length === 4;) {
      const length = prefix.readUInt32LE();
      if (length > MOST_CHUNK_BYTES) throw new Error(`a chunk claims ${length} bytes`);
      if (length === 0) return expectOnlyZeros(file);
      const block = readBytes(file, length);
      yield unsnappy(block, MOST_CHUNK_BYTES, block.length === length);
    }
  } finally {
    closeSync(file);
  }
}

/** The uncompressed bytes, in pieces that stay valid. A file that is cut off just ends early. */
export function chunksOf(path: string, container: Container): Generator<Buffer> {
  return container === 'snappy' ? snappyChunks(path) : inflatedChunks(path, container);
}

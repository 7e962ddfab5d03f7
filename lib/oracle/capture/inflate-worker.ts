import { createReadStream } from 'node:fs';
import { pipeline, type Transform } from 'node:stream';
import { workerData } from 'node:worker_threads';
import zlib from 'node:zlib';
import type { Job, Message } from './inflate';

const chunkSize = 1 << 18;
const MOST_WAITING = 4;

const { path, compression, port, waiting } = workerData as Job;

/** Each is told to accept a stream that stops early. */
function decompressor(): Transform {
  const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
  if (compression === 'gzip') return zlib.createGunzip({ chunkSize, finishFlush: Z_SYNC_FLUSH });
  if (compression === 'brotli')
    return zlib.createBrotliDecompress({ chunkSize, finishFlush: BROTLI_OPERATION_FLUSH });
  throw new Error('Zstandard is not read; "apitrace repack" turns it into Snappy');
}

function send(message: Message): void {
  while (Atomics.load(waiting, 0) >= MOST_WAITING) Atomics.wait(waiting, 0, MOST_WAITING);
  port.postMessage(message);
  Atomics.add(waiting, 0, 1);
  Atomics.notify(waiting, 0);
}

async function inflate(): Promise<void> {
  const unpacker = decompressor();
  // A failure of either stream comes out of the loop.
  pipeline(createReadStream(path), unpacker, () => undefined);
  // A piece is a view of a larger buffer, all of which a message would copy.
  for await (const piece of unpacker) send(new Uint8Array(piece));
}

inflate().then(
  () => send(null),
  ({ message, errno }: NodeJS.ErrnoException) =>
    send(errno === undefined ? message : `it does not unpack as ${compression} (${message})`),
);

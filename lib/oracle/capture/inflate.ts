// Node's decompressors stream only asynchronously, and a program is walked synchronously. So one
// runs in a worker, a piece ahead of the reader.
import { join } from 'node:path';
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { BUNDLED, CODE_FOLDER, isBundled } from '../../bundling';

export type Compression = 'gzip' | 'brotli' | 'zstd';

export interface Job {
  readonly path: string;
  readonly compression: Compression;
  readonly port: MessagePort;
  /** How many messages have been sent and not yet taken. */
  readonly waiting: Int32Array;
}

/** A piece, the reason for a failure, or the end. */
export type Message = Uint8Array | string | null;

const PATIENCE_SECONDS = 60;

export function* inflatedChunks(path: string, compression: Compression): Generator<Buffer> {
  if (isBundled()) throw new Error(BUNDLED);
  const { port1: port, port2 } = new MessageChannel();
  const waiting = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const workerData: Job = { path, compression, port: port2, waiting };
  const file = join(CODE_FOLDER, 'oracle/capture/inflate-worker.js');
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  // Such an error arrives only after the wait below has given up.
  worker.on('error', () => undefined).unref();
  try {
    for (;;) {
      if (Atomics.wait(waiting, 0, 0, 1000 * PATIENCE_SECONDS) === 'timed-out')
        throw new Error(`unpacking gave nothing for ${PATIENCE_SECONDS} s`);
      const { message } = receiveMessageOnPort(port) as { message: Message };
      Atomics.sub(waiting, 0, 1);
      Atomics.notify(waiting, 0);
      if (message === null) return;
      if (typeof message === 'string') throw new Error(message);
      yield Buffer.from(message.buffer, message.byteOffset, message.length);
    }
  } finally {
    port.close();
    void worker.terminate();
  }
}

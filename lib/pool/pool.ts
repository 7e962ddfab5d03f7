import { availableParallelism } from 'node:os';
import type { Image } from '..';
import { expectInteger, expectOptions } from '../arguments/expect';
import { OsmesaError } from '../errors';
import type { EncodeOptions } from '../image/encode-options';
import { Admission } from './admission';
import { fromFailure } from './failure';
import { expectTimeout, prepareJob, type Job, type RenderOptions } from './job';
import { Workers } from './workers';

export interface PoolOptions {
  /** How many jobs run at once, each in a process of its own. Default: one a core. */
  workers?: number;
  /** Mesa's threads in each worker. Default: the cores, shared among the workers. */
  threads?: number;
  /** How many jobs may wait for a worker before `render` refuses more. Default 1024. */
  maxQueue?: number;
  /** Milliseconds that a job may take once a worker has begun it. Default 30,000. */
  timeout?: number;
}

export interface PoolStats {
  running: number;
  queued: number;
}

export interface Pool extends AsyncDisposable {
  /** Runs the scene module in a new context, and resolves to the encoded file. */
  render(scene: string | URL, options: RenderOptions & { encode: EncodeOptions }): Promise<Buffer>;
  /** Runs the scene module in a new context, and resolves to its depth buffer. */
  render(
    scene: string | URL,
    options: RenderOptions & { read: { format: 'depth' }; encode?: undefined },
  ): Promise<Image<Float32Array>>;
  /** Runs the scene module in a new context, and resolves to its pixels. */
  render(
    scene: string | URL,
    options: RenderOptions & { encode?: undefined },
  ): Promise<Image<Uint8Array>>;
  stats(): PoolStats;
  /** Refuses new jobs, finishes those it has accepted, and ends the workers. */
  close(): Promise<void>;
}

function resolveOptions(options: PoolOptions): Required<PoolOptions> {
  const where = 'createPool';
  expectOptions(where, options, ['workers', 'threads', 'maxQueue', 'timeout']);
  const cores = availableParallelism();
  const workers = expectInteger(where, 'workers', options.workers ?? cores, 1, 1024);
  const share = Math.max(Math.floor(cores / workers), 1);
  return {
    workers,
    threads: expectInteger(where, 'threads', options.threads ?? share, 1, 1024),
    maxQueue: expectInteger(where, 'maxQueue', options.maxQueue ?? 1024, 0, 2 ** 23),
    timeout: expectTimeout(where, options.timeout ?? 30_000),
  };
}

/** What arrives from a worker is a view into the middle of a larger message. */
function withOwnMemory(output: Image | Buffer): Image | Buffer {
  return 'data' in output ? { ...output, data: output.data.slice() } : Buffer.from(output);
}

/**
 * Makes a pool of worker processes, which start as jobs need them and run until `close`.
 *
 * @example
 * const pool = createPool();
 * const png = await pool.render('scene.js', { width: 256, height: 256, encode: { format: 'png' } });
 * await pool.close();
 */
export function createPool(options: PoolOptions = {}): Pool {
  const settings = resolveOptions(options);
  const admission = new Admission(settings.workers);
  const workers = new Workers(settings.threads);
  const accepted = new Set<Promise<unknown>>();
  let closing: Promise<void> | undefined;

  async function run(job: Job): Promise<Image | Buffer> {
    await admission.enter(job.signal);
    const outcome = await workers.run(job).finally(() => admission.leave());
    if ('failure' in outcome) throw fromFailure(outcome.failure);
    if (outcome.unreadError) {
      const message = `The scene ${job.order.scene} left a GL error (${outcome.unreadError})`;
      process.emitWarning(message, { type: 'OsmesaWarning', code: 'OSMESA_GL_ERROR' });
    }
    return withOwnMemory(outcome.output);
  }

  async function render(scene: string | URL, request: RenderOptions): Promise<Image | Buffer> {
    if (closing) throw new OsmesaError('ERR_OSMESA_DESTROYED', 'pool.render: the pool is closed');
    const job = prepareJob(scene, request, settings.timeout);
    job.signal?.throwIfAborted();
    if (admission.running + admission.waiting >= settings.workers + settings.maxQueue) {
      const message = `pool.render: every worker is busy and ${settings.maxQueue} jobs are waiting`;
      throw new OsmesaError('ERR_OSMESA_QUEUE_FULL', message);
    }
    const result = run(job);
    accepted.add(result);
    return result.finally(() => accepted.delete(result));
  }

  const close = (): Promise<void> =>
    (closing ??= Promise.allSettled(accepted).then(() => workers.close()));

  return {
    render: render as Pool['render'],
    stats: () => ({ running: admission.running, queued: admission.waiting }),
    close,
    [Symbol.asyncDispose]: close,
  };
}

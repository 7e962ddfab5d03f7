import { BUNDLED, isBundled } from '../bundling';
import { OsmesaError } from '../errors';
import type { Job } from './job';
import type { Order, Outcome } from './protocol';
import { type Launch, launchWith, WorkerProcess } from './worker-process';

/** A job's timeout bounds the wait for its worker too, within these: starting takes time of its own. */
const LEAST_START_MS = 10_000;
const MOST_START_MS = 60_000;

const workerError = (message: string, options?: ErrorOptions): OsmesaError =>
  new OsmesaError('ERR_OSMESA_WORKER', message, options);

/** The child processes, which start when no idle one is left. `Admission` limits their number. */
export class Workers {
  readonly #idle: WorkerProcess[] = [];
  readonly #launch: Launch;

  constructor(threads: number) {
    this.#launch = launchWith(threads);
  }

  /** Resolves or rejects only when the job's worker is free again or gone. */
  async run(job: Job): Promise<Outcome> {
    const order = { ...job.order, input: await job.input() };
    for (;;) {
      job.signal?.throwIfAborted();
      const idle = this.#idle.pop();
      const result = await this.#attempt(idle ?? this.#start(), order, job);
      if (!('notStarted' in result)) return result;
      // Any worker may have died while idle, which is no fault of the job that finds it so.
      if (!idle) throw workerError(`A worker ${result.notStarted}`);
    }
  }

  #start(): WorkerProcess {
    if (isBundled()) throw workerError(`A worker cannot start: ${BUNDLED}`);
    try {
      return new WorkerProcess(this.#launch);
    } catch (cause) {
      throw workerError(`A worker cannot start: ${(cause as Error).message}`, { cause });
    }
  }

  async #attempt(
    worker: WorkerProcess,
    order: Order,
    { timeout, signal }: Job,
  ): Promise<Outcome | { notStarted: string }> {
    const startLimit = Math.min(Math.max(timeout, LEAST_START_MS), MOST_START_MS);
    let started = false;
    let stoppedBy: 'signal' | 'start limit' | 'timeout' | undefined;
    const stop = (cause: typeof stoppedBy): void => {
      stoppedBy ??= cause;
      void worker.kill();
    };
    const abort = (): void => stop('signal');
    let timer = setTimeout(stop, startLimit, 'start limit');
    signal?.addEventListener('abort', abort);
    const result = await worker.run(order, () => {
      started = true;
      clearTimeout(timer);
      if (timeout !== Infinity) timer = setTimeout(stop, timeout, 'timeout');
    });
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);

    if (stoppedBy || 'ending' in result || result.tainted) await worker.kill();
    else this.#idle.push(worker);

    if (stoppedBy === 'signal') throw signal?.reason;
    if (stoppedBy === 'start limit') return { notStarted: `did not start in ${startLimit} ms` };
    if (stoppedBy === 'timeout') {
      const message = `Rendering ${order.scene} took more than its timeout of ${timeout} ms`;
      throw new OsmesaError('ERR_OSMESA_TIMEOUT', message);
    }
    if (!('ending' in result)) return result;
    if (!started) return { notStarted: `ended as it started (${result.ending})` };
    throw workerError(`A worker ended while rendering ${order.scene} (${result.ending})`);
  }

  /** Call it when no job is running. */
  async close(): Promise<void> {
    await Promise.all(this.#idle.splice(0).map((worker) => worker.close()));
  }
}

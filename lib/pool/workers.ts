import { join } from 'node:path';
import workerpool from 'workerpool';
import { OsmesaError } from '../errors';
import type { Job } from './job';
import type { Outcome, Report, Started } from './protocol';

const LOADER_FLAG = /^(--import|--require|-r|--(experimental-)?loader|--conditions|-C)(=|$)/;
const LOADER_SWITCH = /^--(enable-source-maps|experimental-(strip|transform)-types)$/;
const EXIT_GRACE_MS = 500;
/** V8 would grow it eightfold, and then leave the images of many finished jobs uncollected. */
const YOUNG_GENERATION = '--max-semi-space-size=2';

/** Workers must load scenes as the parent would, but not repeat its `--eval` or `--test`. */
function loaderFlags(flags: readonly string[]): string[] {
  return flags.flatMap((flag, i) => {
    if (LOADER_FLAG.test(flag)) return flag.includes('=') ? [flag] : [flag, flags[i + 1]];
    return LOADER_SWITCH.test(flag) ? [flag] : [];
  });
}

/** No gentler way reaches a process that spins or hangs in native code. */
function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}

/** workerpool gives the exit status only inside a long message. */
function describeExit({ message }: Error): string {
  const [, code, signal] = /exitCode: `(\w+)`\s+signalCode: `(\w+)`/.exec(message) ?? [];
  if (code === undefined) return message;
  return signal === 'null' ? `exit code ${code}` : `signal ${signal}`;
}

/**
 * The child processes. No more jobs are handed to workerpool than it has workers, because its own
 * queue keeps aborted jobs and stands still after a worker has died.
 */
export class Workers {
  readonly #pool: workerpool.Pool;

  constructor(
    private readonly count: number,
    threads: number,
  ) {
    this.#pool = workerpool.pool(join(__dirname, 'worker.js'), {
      workerType: 'process',
      maxWorkers: count,
      workerTerminateTimeout: EXIT_GRACE_MS,
      forkArgs: [String(process.pid)],
      forkOpts: {
        serialization: 'advanced',
        execArgv: [YOUNG_GENERATION, ...loaderFlags(process.execArgv)],
        // With 0, llvmpipe draws on the calling thread and saves the hand-over.
        env: { ...process.env, LP_NUM_THREADS: String(threads === 1 ? 0 : threads) },
      },
    });
  }

  /** Resolves or rejects only when the job's worker is free again or gone. */
  async run(job: Job): Promise<Outcome> {
    // Any worker may have died while idle, which is no fault of the job that finds it so.
    for (let retries = this.count + 1; ; retries--) {
      job.signal?.throwIfAborted();
      const result = await this.#attempt(job);
      if (!('lost' in result)) return result;
      if (result.started || retries === 0) {
        const when = result.started ? `while rendering ${job.order.scene}` : 'as it started';
        const message = `A worker ended ${when} (${describeExit(result.lost)})`;
        throw new OsmesaError('ERR_OSMESA_WORKER', message);
      }
    }
  }

  async #attempt({
    order,
    timeout,
    signal,
  }: Job): Promise<Outcome | { lost: Error; started: boolean }> {
    let pid: number | undefined;
    let timer: NodeJS.Timeout | undefined;
    let stopped: { reason: unknown } | undefined;
    const stop = (reason: unknown): void => {
      stopped ??= { reason };
      if (pid !== undefined) kill(pid);
    };
    const abort = (): void => stop(signal?.reason);
    const expire = (): void => {
      const message = `Rendering ${order.scene} took more than its timeout of ${timeout} ms`;
      stop(new OsmesaError('ERR_OSMESA_TIMEOUT', message));
    };
    const start = (event: Started): void => {
      pid = event.pid;
      if (stopped) kill(pid);
      else if (timeout !== Infinity) timer = setTimeout(expire, timeout);
    };

    signal?.addEventListener('abort', abort);
    const result = await Promise.resolve<Report>(
      this.#pool.exec('render', [order], { on: start }),
    ).catch((lost: Error) => ({ lost, started: pid !== undefined }));
    clearTimeout(timer);
    signal?.removeEventListener('abort', abort);
    if (stopped) throw stopped.reason;
    if ('tainted' in result && result.tainted && pid !== undefined) kill(pid);
    return result;
  }

  async close(): Promise<void> {
    // workerpool waits for ever for the exit of a worker that had already died while idle.
    await Promise.resolve(this.#pool.terminate(false, 2 * EXIT_GRACE_MS)).catch(() => undefined);
  }
}

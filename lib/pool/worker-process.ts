import { type ChildProcess, fork } from 'node:child_process';
import { join } from 'node:path';
import { CODE_FOLDER } from '../bundling';
import { MESSAGE_KEY, type Message, type Order, type Report } from './protocol';

const LOADER_FLAG =
  /^(--import|--require|-r|--preload|--(experimental-)?loader|--conditions|-C)(=|$)/;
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

/** How a process came to its end, such as `exit code 3`. */
export interface Ending {
  ending: string;
}

/** What every worker of a pool starts with, as it was when the pool was made. */
export interface Launch {
  execArgv: string[];
  env: NodeJS.ProcessEnv;
}

export function launchWith(threads: number): Launch {
  return {
    execArgv: [YOUNG_GENERATION, ...loaderFlags(process.execArgv)],
    // With 0, llvmpipe draws on the calling thread and saves the hand-over.
    env: { ...process.env, LP_NUM_THREADS: String(threads === 1 ? 0 : threads) },
  };
}

/** One child process, which runs one order at a time. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #ended: Promise<Ending>;
  #isReady = false;
  #ending?: Ending;
  #listener?: (event: Message | Ending) => void;

  constructor(launch: Launch) {
    const options = { ...launch, serialization: 'advanced' as const };
    const child = fork(join(CODE_FOLDER, 'pool/worker.js'), [String(process.pid)], options);
    this.#child = child;
    child.on('message', (envelope: Partial<Record<string, Message>> | null) => {
      const message = envelope?.[MESSAGE_KEY];
      if (message === 'ready') this.#isReady = true;
      if (message) this.#listener?.(message);
    });
    this.#ended = new Promise<Ending>((resolve) => {
      child.on('error', ({ message }) => {
        if (child.pid === undefined) resolve({ ending: message });
      });
      child.on('exit', (code, signal) => {
        // The last messages may be read in the same turn, and must come first.
        setImmediate(resolve, { ending: signal ? `signal ${signal}` : `exit code ${code}` });
      });
    }).then((ending) => {
      this.#ending = ending;
      this.#listener?.(ending);
      return ending;
    });
  }

  run(order: Order, onStarted: () => void): Promise<Report | Ending> {
    if (this.#ending) return Promise.resolve(this.#ending);
    const send = (): void => {
      this.#child.send(order, (error) => error && this.kill());
    };
    return new Promise<Report | Ending>((resolve) => {
      this.#listener = (event) => {
        if (event === 'ready') send();
        else if (event === 'started') onStarted();
        else resolve(event);
      };
      if (this.#isReady) send();
    }).finally(() => (this.#listener = undefined));
  }

  /** No gentler way reaches a process that spins or hangs in native code. */
  async kill(): Promise<void> {
    if (this.#child.pid !== undefined) this.#child.kill('SIGKILL');
    await this.#ended;
  }

  /** Gives the process a moment to run its exit handlers. */
  async close(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    const timer = setTimeout(() => void this.kill(), EXIT_GRACE_MS);
    await this.#ended;
    clearTimeout(timer);
  }
}

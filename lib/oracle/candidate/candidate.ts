import { setImmediate } from 'node:timers/promises';
import { expectChoice, expectInteger } from '../../arguments/expect';
import { wrongType } from '../../errors';
import type { ContextOptions } from '../../index';
import type { Outcome } from '../outcome';
import { type Argument, type Call, isRecord, type Surface } from '../program/call';
import { resolveConstants } from '../program/enums';
import { Connection, type Exchange } from './connection';
import { cannotRun, type Launch, launchOf } from './launch';
import { PROTOCOL_VERSION, type Reply } from './protocol';

export interface CandidateOptions {
  /** `'driver'`, `'osmesa'`, or the path of a module, a shared library or an executable. */
  readonly candidate: string;
  /** Passed to the candidate's `createContext`. */
  readonly backend?: ContextOptions['backend'];
  /** Milliseconds that one call may take. The default is 5,000, and less after two hangs. */
  readonly timeout?: number;
  /** Environment variables for the candidate alone, laid over those of this process. */
  readonly env?: Readonly<Record<string, string>>;
}

export const CANDIDATE_OPTIONS = ['candidate', 'backend', 'timeout', 'env'];
export const BACKENDS = ['auto', 'osmesa', 'egl'] as const;
export const MOST_TIMEOUT = 2 ** 31 - 1;
const DEFAULT_TIMEOUT = 5000;
const LEAST_TIMEOUT = 500;
const START_TIMEOUT = 10_000;
const HANGS_AT_FULL_TIMEOUT = 2;

/** What a reply says, if it is not that the call was made. */
export function refusalOf({ unsupported, error, withheld }: Reply): Outcome | undefined {
  if (unsupported !== undefined) return { verdict: 'unsupported', message: unsupported };
  if (error !== undefined) return { verdict: 'crashed', message: `threw: ${error}` };
  if (withheld === undefined) return undefined;
  const verdict = /\bhang\b/.test(withheld) ? 'timed out' : 'crashed';
  return { verdict, message: `${withheld}, so the call was not made` };
}

function expectEnvironment(env: unknown): void {
  const isVariable = ([name, value]: [string, unknown]): boolean =>
    /^[^=\0]+$/.test(name) && typeof value === 'string' && !value.includes('\0');
  if (!isRecord(env) || !Object.entries(env).every(isVariable))
    throw wrongType('oracle', 'env', 'an object of names and strings', env);
}

/** What running a program needs of a candidate. */
export type Caller = Pick<Candidate, 'run' | 'withContext'>;

/** An implementation under test. It gets a new process whenever the last one has broken down. */
export class Candidate {
  /** How many processes had to be ended for not answering. */
  hangs = 0;
  private readonly launch: Launch;
  private connection?: Connection;
  private slowestCall = 0;

  constructor(private readonly options: CandidateOptions) {
    const { candidate, backend, timeout = DEFAULT_TIMEOUT } = options;
    expectInteger('oracle', 'timeout', timeout, 1, MOST_TIMEOUT);
    expectChoice('oracle', 'backend', backend ?? 'auto', BACKENDS);
    expectEnvironment(options.env ?? {});
    this.launch = launchOf(candidate, backend);
  }

  /** Runs `work` between the making and the destruction of a context. */
  async withContext(surface: Surface, work: () => Promise<Outcome>): Promise<Outcome> {
    const connection = await this.connect();
    let outcome = await this.lifecycle(['createContext', surface as unknown as Argument]);
    if (!outcome) {
      outcome = await work();
      const ending = await this.lifecycle(['destroy']);
      if (outcome.verdict === 'match' && ending && ending.verdict !== 'unsupported')
        outcome = ending;
    }
    // What it printed comes through another pipe, and may be a moment behind its last reply.
    await setImmediate();
    const output = connection.takeOutput();
    return output ? { ...outcome, output } : outcome;
  }

  /** False only if it says so. A crash in making the context is for a program to find. */
  async supports(surface: Surface): Promise<boolean> {
    const { verdict } = await this.withContext(surface, async () => ({ verdict: 'match' }));
    return verdict !== 'unsupported';
  }

  async run(calls: readonly Call[]): Promise<Exchange> {
    const connection = this.connection as Connection;
    const wasAlive = !connection.breakdown;
    const exchange = await connection.exchange(calls.map(resolveConstants), this.timeout());
    if (wasAlive && exchange.breakdown?.verdict === 'timed out') this.hangs++;
    this.slowestCall = Math.max(this.slowestCall, connection.slowestCall);
    return exchange;
  }

  close(): void {
    this.connection?.close();
  }

  /** A fault that hangs hundreds of programs should not cost the full limit for each. */
  private timeout(): number {
    if (this.options.timeout !== undefined) return this.options.timeout;
    if (this.hangs < HANGS_AT_FULL_TIMEOUT) return DEFAULT_TIMEOUT;
    return Math.min(DEFAULT_TIMEOUT, Math.max(LEAST_TIMEOUT, Math.ceil(5 * this.slowestCall)));
  }

  private async lifecycle(call: Call): Promise<Outcome | undefined> {
    const { replies, breakdown } = await this.run([call]);
    const refusal = breakdown ?? refusalOf(replies[0]);
    if (!refusal || refusal.message?.startsWith(call[0])) return refusal;
    return { ...refusal, message: `${call[0]}: ${refusal.message}` };
  }

  private async connect(): Promise<Connection> {
    if (this.connection && !this.connection.breakdown) return this.connection;
    const connection = new Connection(this.launch, this.options.env);
    this.connection = connection;
    const timeout = Math.max(START_TIMEOUT, this.options.timeout ?? 0);
    const { replies, breakdown } = await connection.exchange(
      [['hello', PROTOCOL_VERSION]],
      timeout,
    );
    connection.slowestCall = 0;
    const [reply] = replies;
    if (reply?.returns === PROTOCOL_VERSION) return connection;
    const unheard = `it must answer ["hello",${PROTOCOL_VERSION}] with {"returns":${PROTOCOL_VERSION}}`;
    const reasons = [
      breakdown?.message ?? reply.error ?? reply.unsupported,
      !this.launch.hosted && unheard,
    ];
    const reason = `${reasons.filter(Boolean).join('; ')}\n${connection.takeOutput()}`.trim();
    connection.close();
    throw cannotRun(this.options.candidate, reason);
  }
}

import { spawn } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import type { Call } from '../program/call';
import type { Launch } from './launch';
import { endGroup, startGroup } from './process-groups';
import { mostReplyCharacters, parseReply, type Reply } from './protocol';

/** Why a process gives no more replies. */
export interface Breakdown {
  readonly verdict: 'crashed' | 'timed out';
  readonly message: string;
}

/** With a breakdown, the first call that has no reply is the one to blame. */
export interface Exchange {
  readonly replies: readonly Reply[];
  readonly breakdown?: Breakdown;
}

interface Pending {
  readonly calls: readonly Call[];
  readonly replies: Reply[];
  readonly timer: NodeJS.Timeout;
  readonly settle: (exchange: Exchange) => void;
}

const KEPT_OUTPUT_BYTES = 2048;
const FLOOD_MIB = 16;
/** How long the pipes of a process that has exited may stay open, held by its children. */
const DRAIN_MILLISECONDS = 1000;

/** One process of a candidate, under a time limit and an output cap. */
export class Connection {
  breakdown?: Breakdown;
  /** The longest that any call has taken, in milliseconds. */
  slowestCall = 0;
  private readonly leader?: number;
  private readonly requests: Writable;
  private readonly streams: readonly (Readable | Writable | null | undefined)[];
  private pending?: Pending;
  private lastReplyAt = 0;
  private partialLine = '';
  private output = Buffer.alloc(0);
  private bytesSinceReply = 0;

  constructor({ command, args, hosted }: Launch, env: Readonly<Record<string, string>> = {}) {
    const child = startGroup(() =>
      spawn(command, args, {
        detached: true,
        env: { ...process.env, ...env },
        stdio: hosted ? ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
      }),
    );
    this.leader = child.pid;
    this.streams = child.stdio;
    this.requests = child.stdio[hosted ? 3 : 0] as Writable;
    const replies = child.stdio[hosted ? 4 : 1] as Readable;
    replies.setEncoding('utf8').on('data', (text: string) => this.receive(text));
    for (const log of hosted ? [child.stdout, child.stderr] : [child.stderr]) {
      log?.on('data', (bytes: Buffer) => this.keepOutput(bytes));
    }
    // A broken pipe only says that the process has gone, which `exit` says better.
    for (const stream of this.streams) stream?.on('error', () => undefined);
    child.on('error', (error) => this.end('crashed', error.message));
    child.on('exit', (code, signal) => {
      const message = signal ? `was killed by ${signal}` : `exited with code ${code}`;
      const report = (): void => this.end('crashed', `the process ${message}`);
      child.on('close', report);
      setTimeout(report, DRAIN_MILLISECONDS).unref();
    });
  }

  /** Sends all the calls at once. Each has `timeout` milliseconds from the previous reply. */
  exchange(calls: readonly Call[], timeout: number): Promise<Exchange> {
    if (this.breakdown || calls.length === 0) {
      return Promise.resolve({ replies: [], breakdown: this.breakdown });
    }
    this.requests.write(calls.map((call) => `${JSON.stringify(call)}\n`).join(''));
    return new Promise((settle) => {
      const timer = setTimeout(() => {
        // If this process was the one held up, the reply is already waiting in the pipe.
        const before = this.lastReplyAt;
        setImmediate(() => {
          if (this.lastReplyAt === before) this.end('timed out', `no answer within ${timeout} ms`);
        });
      }, timeout);
      this.lastReplyAt = performance.now();
      this.pending = { calls, replies: [], timer, settle };
    });
  }

  /** The start of what the process has printed since this was last called. */
  takeOutput(): string {
    const text = this.output.toString().trim();
    this.output = Buffer.alloc(0);
    return text;
  }

  close(): void {
    this.end('crashed', 'the process was closed');
  }

  private end(verdict: Breakdown['verdict'], message: string): void {
    if (this.breakdown) return;
    this.breakdown = { verdict, message };
    if (this.leader !== undefined) endGroup(this.leader);
    for (const stream of this.streams) stream?.destroy();
    this.settle();
  }

  private settle(): void {
    const { pending } = this;
    this.pending = undefined;
    clearTimeout(pending?.timer);
    pending?.settle({ replies: pending.replies, breakdown: this.breakdown });
  }

  private keepOutput(bytes: Buffer): void {
    const room = KEPT_OUTPUT_BYTES - this.output.length;
    if (room > 0) this.output = Buffer.concat([this.output, bytes.subarray(0, room)]);
    this.countUnanswered(bytes.length);
  }

  private countUnanswered(bytes: number): void {
    this.bytesSinceReply += bytes;
    if (this.bytesSinceReply > FLOOD_MIB * 2 ** 20) {
      this.end('timed out', `printed more than ${FLOOD_MIB} MiB without answering`);
    }
  }

  private receive(text: string): void {
    const pieces = text.split('\n');
    try {
      for (const piece of pieces.slice(0, -1)) {
        const line = (this.partialLine + piece).trim();
        this.partialLine = '';
        if (line) this.accept(line);
        else this.countUnanswered(piece.length + 1);
      }
      this.partialLine += pieces.at(-1);
      const call = this.pending?.calls[this.pending.replies.length] ?? [''];
      if (this.partialLine.length > mostReplyCharacters(call)) throw new Error('a line has no end');
    } catch (error) {
      this.end('crashed', `broke the protocol: ${(error as Error).message}`);
    }
  }

  private accept(line: string): void {
    const { pending } = this;
    if (!pending) throw new Error(`${JSON.stringify(line.slice(0, 80))} answers no request`);
    pending.replies.push(parseReply(line, pending.calls[pending.replies.length]));
    const now = performance.now();
    this.slowestCall = Math.max(this.slowestCall, now - this.lastReplyAt);
    this.lastReplyAt = now;
    this.bytesSinceReply = 0;
    if (pending.replies.length === pending.calls.length) this.settle();
    else pending.timer.refresh();
  }
}

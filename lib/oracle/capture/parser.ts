// The calls of apitrace's format, which docs/FORMAT.markdown in its repository describes.
import { OsmesaError } from '../../errors';
import { ByteReader, EndOfBytes } from './byte-reader';
import { chunksOf, type Container } from './containers';
import { type Value, ValueReader } from './values';

/** One object stands for a function throughout a walk, so it can serve as a key. */
export interface CapturedFunction {
  readonly name: string;
  readonly arity: number;
  /** Whether its arguments are read, and not just passed over. */
  readonly isWanted: boolean;
}

export interface CapturedCall {
  /** As `apitrace dump` numbers it. */
  readonly number: number;
  readonly callee: CapturedFunction;
  thread: number;
  readonly values: Value[];
  result: Value;
  heldBytes: number;
}

const enum Event {
  Enter,
  Leave,
}

const enum Detail {
  End,
  Argument,
  Result,
  Thread,
  Backtrace,
  Flags,
}

const LATEST_VERSION = 6;
/** A larger number is taken for the start of some other kind of file. */
const MOST_LIKELY_VERSION = 31;
const FIRST_VERSION_WITH_THREADS = 4;
const FIRST_VERSION_WITH_PROPERTIES = 6;
/** Of a frame in a backtrace, the details up to this one are text, and the next two are numbers. */
const LAST_TEXT_DETAIL = 3;
const MOST_ARITY = 256;
const MOST_OPEN_CALLS = 1024;
const MOST_FRAMES = 1 << 20;

export function refusal(path: string, reason: string, cause?: unknown): OsmesaError {
  return new OsmesaError('ERR_OSMESA_TRACE', `${path}${reason}`, cause ? { cause } : undefined);
}

/** Walks a capture once, with only the calls that have not returned in memory. */
export class Parser implements Disposable {
  /** Whether the capture has ended in the middle of a call. */
  isCutOff = false;
  private readonly chunks: Generator<Buffer>;
  private readonly bytes: ByteReader;
  private readonly version: number;
  private readonly values: ValueReader;
  private readonly functions = new Map<number, CapturedFunction>();
  private readonly frames = new Set<number>();
  private readonly open: CapturedCall[] = [];
  private count = 0;

  constructor(
    private readonly path: string,
    container: Container,
    private readonly wants: (name: string) => boolean = () => true,
  ) {
    this.chunks = chunksOf(path, container);
    this.bytes = new ByteReader(this.chunks);
    try {
      this.version = this.readHeader();
    } catch (cause) {
      this[Symbol.dispose]();
      const reason =
        cause instanceof EndOfBytes ? 'it ends in its header' : (cause as Error).message;
      throw refusal(path, ` cannot be read as an apitrace capture: ${reason}`, cause);
    }
    this.values = new ValueReader(this.bytes, this.version);
  }

  get constantNames(): ReadonlyMap<number, string> {
    return this.values.constantNames;
  }

  /** The next call to return, or undefined at the end. */
  next(): CapturedCall | undefined {
    try {
      while (!this.bytes.isAtEnd()) {
        const event: Event = this.bytes.byte();
        if (event === Event.Leave) return this.leave();
        if (event !== Event.Enter) throw new Error(`an event has the unknown type ${event}`);
        this.enter();
      }
      this.isCutOff = this.open.length > 0;
    } catch (cause) {
      const place = ` is damaged at call ${Math.max(0, this.count - 1)}: `;
      if (!(cause instanceof EndOfBytes))
        throw refusal(this.path, place + (cause as Error).message, cause);
      this.isCutOff = true;
    }
    return undefined;
  }

  [Symbol.dispose](): void {
    this.chunks.return(undefined);
  }

  private readHeader(): number {
    const { bytes } = this;
    const version = bytes.integer();
    if (version > MOST_LIKELY_VERSION) throw new Error('it unpacks to something else');
    if (version > LATEST_VERSION)
      throw new Error(`its version, ${version}, is newer than ${LATEST_VERSION}; upgrade osmesa`);
    if (version < FIRST_VERSION_WITH_PROPERTIES) return version;
    bytes.integer();
    for (let length; (length = bytes.integer()) > 0;) {
      bytes.skip(length);
      bytes.skip(bytes.integer());
    }
    return version;
  }

  private enter(): void {
    const number = this.count++;
    const thread = this.version >= FIRST_VERSION_WITH_THREADS ? this.bytes.integer() : 0;
    const callee = this.readFunction();
    const call: CapturedCall = { number, callee, thread, values: [], result: null, heldBytes: 0 };
    this.readDetails(call);
    if (this.open.push(call) > MOST_OPEN_CALLS)
      throw new Error(`over ${MOST_OPEN_CALLS} calls have not returned`);
  }

  private leave(): CapturedCall {
    const { open } = this;
    const number = this.bytes.integer();
    let at = open.length - 1;
    while (at >= 0 && open[at].number !== number) at--;
    if (at < 0) throw new Error(`call ${number} returns, but is not under way`);
    const call = open[at];
    this.readDetails(call);
    open[at] = open[open.length - 1];
    open.pop();
    this.values.heldBytes -= call.heldBytes;
    return call;
  }

  private readFunction(): CapturedFunction {
    const id = this.bytes.integer();
    let callee = this.functions.get(id);
    if (!callee) {
      const name = this.values.name();
      callee = { name, arity: this.values.nameList().length, isWanted: this.wants(name) };
      if (!/^[A-Za-z_][\w:]*$/.test(callee.name) || callee.arity > MOST_ARITY)
        throw new Error('a function has no proper signature');
      this.functions.set(id, callee);
    }
    return callee;
  }

  private readDetails(call: CapturedCall): void {
    const { bytes, values } = this;
    const heldBefore = values.heldBytes;
    for (let detail: Detail; (detail = bytes.byte()) !== Detail.End;) {
      if (detail === Detail.Argument) {
        const at = bytes.integer();
        if (at >= call.callee.arity) throw new Error(`${call.callee.name} has no argument ${at}`);
        if (call.callee.isWanted) call.values[at] = values.value();
        else values.skip();
      } else if (detail === Detail.Result) call.result = values.value();
      else if (detail === Detail.Thread) call.thread = bytes.integer();
      else if (detail === Detail.Flags) bytes.integer();
      else if (detail === Detail.Backtrace) this.skipBacktrace();
      else throw new Error(`a call has a detail of the unknown type ${detail}`);
    }
    call.heldBytes += values.heldBytes - heldBefore;
  }

  private skipBacktrace(): void {
    const { bytes, frames } = this;
    for (let left = bytes.integer(); left > 0; left--) {
      const id = bytes.integer();
      if (frames.has(id)) continue;
      if (frames.add(id).size > MOST_FRAMES) throw new Error('the backtraces have too many frames');
      for (let detail; (detail = bytes.byte()) !== 0;) {
        const lengthOrNumber = bytes.integer();
        if (detail <= LAST_TEXT_DETAIL) bytes.skip(lengthOrNumber);
      }
    }
  }
}

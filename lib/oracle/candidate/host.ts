// The process in which a module, a library or the driver runs. It speaks the protocol on file
// descriptors 3 and 4, so that the candidate may print what it likes.
import { writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { inspect, types } from 'node:util';
import type { ContextOptions } from '../../index';
import { bytesOf } from '../program/arrays';
import { type Call, surfaceOf } from '../program/call';
import { Executor } from '../program/executor';
import { PROTOCOL_VERSION } from './protocol';

export interface Hosted {
  readonly module: string;
  /** Laid over the options of every context. */
  readonly options: Partial<ContextOptions>;
}

type Create = (options: object) => unknown;

const UNSUPPORTED_CODES = ['ERR_OSMESA_UNSUPPORTED', 'ERR_OSMESA_BACKEND', 'ERR_OSMESA_ADDON'];
const SAYS_UNSUPPORTED = /\b(un|not (yet )?)(supported|implemented)\b/i;

const hosted = JSON.parse(process.argv[2]) as Hosted;
let create: Create;
let executor = new Executor({});

async function load(): Promise<void> {
  const loaded = await import(pathToFileURL(hosted.module).href);
  const owner = [loaded, loaded.default, loaded.default?.default].find(
    (exported) => typeof exported?.createContext === 'function',
  );
  if (!owner) throw new Error('the module does not export a function createContext');
  create = (options) => owner.createContext({ ...options, ...hosted.options });
  // A driver or a library that can make no context at all cannot be judged.
  if (hosted.options.conformance === 'driver' || hosted.options.library) {
    (create(surfaceOf({ width: 8, height: 8 })) as { destroy(): void }).destroy();
  }
}

async function answer(request: Call): Promise<object> {
  if (request[0] === 'hello') {
    await load();
    return { returns: PROTOCOL_VERSION };
  }
  if (request[0] === 'createContext') {
    // Only a real promise is awaited: a Proxy may answer to `then` as to any other name.
    let context = create(request[1] as object);
    if (types.isPromise(context)) context = await context;
    if (Object(context) !== context) throw new Error(`createContext returned ${String(context)}`);
    executor = new Executor(context as object);
    return {};
  }
  const { result, outputs } = executor.run(request);
  const returns = types.isPromise(result) ? await result : result;
  return {
    returns: ['number', 'boolean', 'string'].includes(typeof returns) ? returns : undefined,
    outputs: outputs.map((output) => bytesOf(output).toString('base64')),
  };
}

function refusal(thrown: unknown): object {
  const isError = types.isNativeError(thrown);
  const message = (isError ? thrown.message : inspect(thrown)).slice(0, 2000);
  const code = isError && 'code' in thrown ? String(thrown.code) : '';
  if (code === 'ERR_OSMESA_DRIVER_FAULT') {
    return { withheld: message.split(';')[0] };
  }
  const unsupported = UNSUPPORTED_CODES.includes(code) || SAYS_UNSUPPORTED.test(message);
  return unsupported ? { unsupported: message } : { error: message };
}

async function serve(): Promise<void> {
  // Otherwise a candidate that prints in a loop fills its own memory, unseen by the output cap.
  for (const stream of [process.stdout, process.stderr]) {
    (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
  }
  for await (const line of createInterface({ input: new Socket({ fd: 3, writable: false }) })) {
    const reply = await answer(JSON.parse(line) as Call).catch(refusal);
    writeFileSync(4, `${JSON.stringify(reply)}\n`);
  }
  process.exit();
}

void serve();

import { OsmesaError } from '../../errors';
import { arrayClasses, bytesOf, decodeArray, type NumberArray } from './arrays';
import { type Argument, type Call, isArray, isHeld, isList, isOutput } from './call';

export interface Executed {
  readonly result: unknown;
  readonly outputs: readonly NumberArray[];
}

const BUFFER_MAP_POINTER = 0x88bd;
const MOST_HELD_BYTES = 2 ** 32;

/** Makes calls, their constants already resolved, on an object with any of the GL methods. */
export class Executor {
  private readonly held = new Map<number, NumberArray>();
  private heldBytes = 0;
  private readonly lastMapping = new Map<unknown, unknown>();

  constructor(private readonly target: object) {}

  run([name, ...parameters]: Call): Executed {
    const outputs: NumberArray[] = [];
    const values = parameters.map((parameter) => this.decode(parameter, outputs));
    return { result: this.perform(name, values), outputs };
  }

  /** Makes a call whose arguments are already what the method takes. */
  perform(name: string, values: readonly unknown[]): unknown {
    let result: unknown;
    if (name === 'writeArray') write(this.heldArray(values[0] as number), values);
    else if (name === 'writeMapped') write(this.mapping(values[0]), values);
    else if (name === 'readArray') read(this.heldArray(values[0] as number), values);
    else if (name === 'readMapped') read(asView(this.lastMapping.get(values[0])), values);
    else if (name !== 'holdArray') result = this.invoke(name, values);
    if (name === 'mapBuffer' && result) this.lastMapping.set(values[0], result);
    return result;
  }

  private has(name: string): boolean {
    return typeof (this.target as Record<string, unknown>)[name] === 'function';
  }

  private invoke(name: string, values: readonly unknown[]): unknown {
    const method = (this.target as Record<string, unknown>)[name];
    if (typeof method !== 'function')
      throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `no method ${name}`);
    return Reflect.apply(method, this.target, values);
  }

  private decode(argument: Argument, outputs: NumberArray[]): unknown {
    if (typeof argument === 'string') return Number(argument);
    if (isList(argument)) return argument.map((item) => this.decode(item, outputs));
    if (isHeld(argument)) return this.heldArray(argument.held);
    if (isOutput(argument)) {
      const output = new arrayClasses[argument.out](argument.length);
      if (argument.fill) output.fill(argument.fill);
      outputs.push(output);
      return output;
    }
    if (!isArray(argument)) return argument;
    const array = decodeArray(argument);
    if (argument.id !== undefined) this.hold(argument.id, array);
    return array;
  }

  private hold(id: number, array: NumberArray): void {
    this.heldBytes += array.byteLength - (this.held.get(id)?.byteLength ?? 0);
    if (this.heldBytes > MOST_HELD_BYTES) throw new RangeError('the held arrays exceed 4 GiB');
    this.held.set(id, array);
  }

  private heldArray(id: number): NumberArray {
    const array = this.held.get(id);
    if (!array) throw new RangeError(`no earlier array has the id ${id}`);
    return array;
  }

  private mapping(target: unknown): ArrayBufferView {
    const mapping = this.has('getBufferPointerv')
      ? this.invoke('getBufferPointerv', [target, BUFFER_MAP_POINTER])
      : this.lastMapping.get(target);
    return asView(mapping);
  }
}

function asView(mapping: unknown): ArrayBufferView {
  if (!mapping) throw new RangeError('no buffer is mapped for this target');
  return ArrayBuffer.isView(mapping) ? mapping : new Uint8Array(mapping as ArrayBuffer);
}

/** The bytes of `memory` that a read or a write of `data` reaches. */
function partOf(
  memory: ArrayBufferView,
  verb: string,
  [, start, data]: readonly unknown[],
): Uint8Array {
  const end = (start as number) + (data as NumberArray).byteLength;
  if (end > memory.byteLength) {
    throw new RangeError(`the ${verb} ends at byte ${end} of ${memory.byteLength}`);
  }
  return bytesOf(memory).subarray(start as number, end);
}

function write(destination: ArrayBufferView, values: readonly unknown[]): void {
  partOf(destination, 'write', values).set(bytesOf(values[2] as NumberArray));
}

function read(source: ArrayBufferView, values: readonly unknown[]): void {
  bytesOf(values[2] as NumberArray).set(partOf(source, 'read', values));
}

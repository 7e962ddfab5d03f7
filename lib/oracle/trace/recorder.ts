import type { Parameter, Signature } from '../../context/signature';
import type { Context } from '../../index';
import { arrayNameOf, encodeArray, lengthOf } from '../program/arrays';
import type { Argument, Call } from '../program/call';
import { withOutput } from '../program/commands';
import { encodeScalar } from '../program/enums';
import { HeldArrays } from './held-arrays';
import { WatchedMemory } from './watched-memory';
import { MOST_INLINE_BYTES, type TraceWriter } from './writer';

const READS_CLIENT_ARRAYS = /^(arrayElement|(draw|multiDraw)(Arrays|Elements|RangeElements))$/;
const BUFFER_TARGETS = [
  'ARRAY_BUFFER',
  'ELEMENT_ARRAY_BUFFER',
  'PIXEL_PACK_BUFFER',
  'PIXEL_UNPACK_BUFFER',
] as const;
const MOVES_POINTERS = /(Pointer|^interleavedArrays|ClientAttrib)$/;

/** Turns the calls made on a context, and the memory that they read, into lines of a trace. */
export class Recorder {
  private readonly arrays: HeldArrays;
  private readonly mappings = new WeakMap<ArrayBuffer, WatchedMemory>();
  private inPrimitive = false;
  /** GL may read client arrays at any time between begin and end, so one look is enough. */
  private arraysAreCurrent = false;
  private inlineBytes = 0;

  constructor(
    private readonly gl: Context,
    private readonly writer: TraceWriter,
  ) {
    this.arrays = new HeldArrays(gl, writer);
  }

  /** Makes the call, and records it unless it throws, as it then changes nothing. */
  record(signature: Signature, values: unknown[], invoke: () => unknown): unknown {
    const { name, parameters } = signature;
    if (name === 'unmapBuffer') this.writeMapping(values[0]);
    const result = invoke();

    const given = values.slice(0, parameters.length);
    while (given.length > 0 && given.at(-1) === undefined) given.pop();
    this.inlineBytes = 0;
    const call: Call = [
      name,
      ...given.map((value, at) => this.encode(value, parameters[at], name)),
    ];
    const overflowed = this.inlineBytes > MOST_INLINE_BYTES;
    if (overflowed || (READS_CLIENT_ARRAYS.test(name) && !this.arraysAreCurrent)) {
      this.arrays.writeChanges();
      this.arraysAreCurrent = this.inPrimitive;
    }
    this.writer.write(withOutput(call, result));

    if (name === 'begin' || name === 'end') {
      this.inPrimitive = name === 'begin';
      this.arraysAreCurrent = false;
    } else if (name === 'mapBuffer' && result) {
      const mapping = result as ArrayBuffer;
      this.mappings.set(mapping, new WatchedMemory(new Uint8Array(mapping)));
    } else if (name === 'flush' || name === 'finish') {
      this.writer.flush();
    } else if (!this.inPrimitive && (overflowed || MOVES_POINTERS.test(name))) {
      this.arrays.releaseUnbound();
    }
    return result;
  }

  private encode(value: unknown, parameter: Parameter, method: string): Argument {
    if (parameter.kind !== 'pointer') return encodeScalar(value, parameter);
    if (Array.isArray(value)) return value.map((item) => this.encode(item, parameter, method));
    if (!ArrayBuffer.isView(value)) return encodeScalar(value ?? null, { ...parameter, name: '' });
    const role = parameter.pointer?.role;
    if (role === 'output') return { out: arrayNameOf(value), length: lengthOf(value) };
    if (method === 'selectBuffer' || method === 'feedbackBuffer') {
      return { array: arrayNameOf(value), length: lengthOf(value) };
    }
    if (role === 'retained') return this.arrays.hold(value);
    this.inlineBytes += value.byteLength;
    const fits =
      this.inlineBytes <= MOST_INLINE_BYTES || value.byteLength < MOST_INLINE_BYTES / 1024;
    return fits ? encodeArray(value) : this.arrays.hold(value);
  }

  /** The query fails only where the unmapping will, and with the same error. */
  private writeMapping(target: unknown): void {
    const { gl } = this;
    const name = BUFFER_TARGETS.find((one) => gl[one] === target);
    if (this.inPrimitive || !name) return;
    const mapping = gl.getBufferPointerv(target as number, gl.BUFFER_MAP_POINTER);
    const change = mapping && this.mappings.get(mapping)?.takeChange();
    if (change) this.writer.writeContents('writeMapped', name, change.byteOffset, change.contents);
  }
}

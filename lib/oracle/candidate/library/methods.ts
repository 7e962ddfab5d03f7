/** The GL commands of a library, as the methods that a module would have. */
import type { Parameter, Signature } from '../../../context/signature';
import { constants } from '../../../generated/constants';
import { bytesOf, type NumberArray } from '../../program/arrays';
import { addressOf, type CFunction, type CValue, foreign, isTrue } from './foreign';

export type Method = (...values: unknown[]) => unknown;

/** Room after an output, so that a library that writes too much is caught and harms nothing. */
const GUARD = Buffer.alloc(4096, 0xa5);

function scalarOf({ kind }: Parameter, value: unknown): CValue {
  if (kind === 'float') return { float: Number(value) };
  return kind === 'double' ? { double: Number(value) } : Number(value);
}

function resultOf({ name, returns }: Signature, result: bigint): unknown {
  if (name === 'getString') return result ? foreign().textAt(result) : null;
  if (returns === 'GLboolean') return isTrue(result);
  if (returns === 'void') return undefined;
  return Number(returns === 'GLint' ? BigInt.asIntN(32, result) : BigInt.asUintN(32, result));
}

/** The commands of one context. Each makes exactly one call, except where it hands out a mapping. */
export class Methods {
  /** What the library may still read or write, by address. */
  private readonly retained = new Map<bigint, ArrayBufferView>();
  private readonly mappings = new Map<bigint, ArrayBuffer>();

  constructor(private readonly find: (cName: string) => CFunction | undefined) {}

  methodOf(signature: Signature): Method | undefined {
    const command = this.find(signature.cName);
    if (!command) return undefined;
    const { name } = signature;
    if (name === 'mapBuffer')
      return (target, access) =>
        this.mapping(Number(target), command(Number(target), Number(access)));
    if (!name.endsWith('Pointerv')) return (...values) => this.call(signature, command, values);
    return (...values) => {
      const pointer = new BigUint64Array(1);
      command(...values.map(Number), pointer);
      if (name === 'getBufferPointerv') return this.mapping(Number(values[0]), pointer[0]);
      return this.retained.get(pointer[0]) ?? Number(pointer[0]);
    };
  }

  private call(signature: Signature, command: CFunction, values: readonly unknown[]): unknown {
    const outputs: [name: string, given: Uint8Array, guarded: Buffer][] = [];
    const passed = signature.parameters.map((parameter, at): CValue => {
      const value = values[at];
      if (!parameter.pointer) return scalarOf(parameter, value);
      if (Array.isArray(value))
        return BigUint64Array.from(value as NumberArray[], (one) => addressOf(one));
      if (!ArrayBuffer.isView(value)) return Number(value ?? 0);
      if (parameter.pointer.role === 'retained') this.retained.set(addressOf(value), value);
      if (parameter.pointer.role !== 'output') return value;
      const guarded = Buffer.concat([bytesOf(value), GUARD]);
      outputs.push([parameter.name, bytesOf(value), guarded]);
      return guarded;
    });
    const result = command(...passed);
    for (const [name, given, guarded] of outputs) {
      if (!guarded.subarray(given.length).equals(GUARD))
        throw new Error(
          `${signature.cName} wrote past the end of ${name}, which has ${given.length} bytes`,
        );
      given.set(guarded.subarray(0, given.length));
    }
    return resultOf(signature, result);
  }

  private mapping(target: number, address: bigint): ArrayBuffer | null {
    if (address === 0n) return null;
    const size = new Int32Array(1);
    this.find('glGetBufferParameteriv')?.(target, constants.BUFFER_SIZE, size);
    // Two ArrayBuffers over the same memory are refused by some versions of V8.
    if (this.mappings.get(address)?.byteLength !== size[0])
      this.mappings.set(address, foreign().memoryAt(address, size[0]));
    return this.mappings.get(address) as ArrayBuffer;
  }
}

import { addon } from '../../../context/addon';

/** What native/binding/foreign_calls.cpp gives. An address of 0 stands for none. */
interface ForeignCalls {
  open(path: string): bigint;
  find(library: bigint, name: string): bigint;
  /** `words` are twelve integers, and then the bits of eight reals. */
  call(address: bigint, words: BigUint64Array): bigint;
  addressOf(array: ArrayBufferView): bigint;
  memoryAt(address: bigint, length: number): ArrayBuffer;
  textAt(address: bigint): string;
}

/** An argument of a C function. A bare number is an integer, and an array is its address. */
export type CValue =
  | number
  | bigint
  | string
  | null
  | ArrayBufferView
  | { readonly float: number }
  | { readonly double: number };

/** Returns the whole register, of which a narrower result is the low part. */
export type CFunction = (...values: CValue[]) => bigint;

const INTEGERS = 12;
const REALS = 8;

export const foreign = (): ForeignCalls => addon().foreign as ForeignCalls;

export function addressOf(value: number | bigint | null | ArrayBufferView): bigint {
  if (ArrayBuffer.isView(value)) return foreign().addressOf(value);
  return typeof value === 'bigint' ? value : BigInt(Math.trunc(value ?? 0));
}

export function functionAt(address: bigint): CFunction | undefined {
  if (address === 0n) return undefined;
  return (...given) => {
    const values = given.map((value) =>
      typeof value === 'string' ? Buffer.from(`${value}\0`) : value,
    );
    const words = new BigUint64Array(INTEGERS + REALS);
    const view = new DataView(words.buffer);
    let [integer, real] = [0, INTEGERS];
    for (const value of values) {
      if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value))
        words[integer++] = addressOf(value);
      else if ('float' in value) view.setFloat32(8 * real++, value.float, true);
      else view.setFloat64(8 * real++, value.double, true);
    }
    const result = foreign().call(address, words);
    // Only addresses went in, so the arrays must be seen to live until now.
    values.length = 0;
    return result;
  };
}

export const isTrue = (result: bigint): boolean => BigInt.asUintN(8, result) !== 0n;

export class SharedLibrary {
  private readonly handle: bigint;

  constructor(readonly path: string) {
    this.handle = foreign().open(path);
  }

  /** It finds the symbols of the libraries that this one is linked to, too. */
  addressOf(name: string): bigint {
    return foreign().find(this.handle, name);
  }

  find(name: string): CFunction | undefined {
    return functionAt(this.addressOf(name));
  }

  require(name: string): CFunction {
    const found = this.find(name);
    if (!found) throw new Error(`${this.path} has no ${name}`);
    return found;
  }
}

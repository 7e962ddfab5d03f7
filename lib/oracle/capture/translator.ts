import type { Parameter, Signature } from '../../context/signature';
import { arrayClasses } from '../program/arrays';
import { findCommand, withoutCount } from '../program/commands';
import type { Invocation } from './invocation';
import { isDispensable, isLacking, isQuestion, mayHoldConstant } from './needs';
import type { CapturedCall, CapturedFunction } from './parser';
import { listIn, numberIn, type Value } from './values';

/** Undefined for a call that is left out. It throws if the call needs what is lacking. */
type Translation = (call: CapturedCall) => Invocation | undefined;
type Conversion = (value: Value | undefined) => unknown;

const NO_BYTES = new Uint8Array(0);
/** Nobody reads the buffers of selection and feedback, so a vast one would be a waste. */
const MOST_BUFFER_ELEMENTS = 1 << 24;

function toNumber(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  throw new Error('the capture lacks an argument');
}

function toPointer({ name, pointer }: Parameter): Conversion {
  const { element = 'void', role, nullable } = pointer ?? {};
  const Class = element === 'void' ? Uint8Array : arrayClasses[`${element}Array`];
  const takesOffset = role === 'retained' || name === 'indices';
  const convert: Conversion = (value) => {
    if (Array.isArray(value)) {
      if (takesOffset) return value.map(convert);
      const array = new Class(value.length);
      for (let at = 0; at < value.length; at++) array[at] = toNumber(value[at]);
      return array;
    }
    if (value instanceof Uint8Array) return value;
    if (value && !takesOffset) throw new Error(`the capture holds only the address of ${name}`);
    if (role === 'retained' && !value) return null;
    return takesOffset ? numberIn(value) : nullable ? null : NO_BYTES;
  };
  return convert;
}

/** Turns the GL calls of one captured context into calls of this package. */
export class Translator {
  private readonly translations = new Map<CapturedFunction, Translation>();
  /** The buffer object of each target, and the address at which each buffer is mapped. */
  private readonly bound = new Map<unknown, unknown>();
  private readonly addresses = new Map<unknown, number>();
  /** apitrace records the program's own arrays anew for each draw, and never for `arrayElement`. */
  private arrays: 'unknown' | 'for one draw' | 'in buffers' = 'unknown';

  constructor(private readonly constantNames: ReadonlyMap<number, string>) {}

  translate(call: CapturedCall): Invocation | undefined {
    let translation = this.translations.get(call.callee);
    if (!translation) {
      translation = this.translationOf(call.callee);
      this.translations.set(call.callee, translation);
    }
    return translation(call);
  }

  private translationOf({ name }: CapturedFunction): Translation {
    if (name === 'memcpy') return (call) => this.writeMapped(call);
    if (isQuestion(name) || /^(malloc|free|realloc)$/.test(name)) return () => undefined;
    const signature = name.startsWith('gl') ? findCommand(name) : undefined;
    if (signature?.cName) return this.ofCommand(name, signature);
    return ({ values, number }) => {
      if (isDispensable(name, values)) return undefined;
      if (/^glBlendEquationSeparate(EXT)?$/.test(name) && values[0] === values[1])
        return { method: 'blendEquation', values: [values[0]], number };
      throw new Error('this package lacks the command; it has OpenGL 1.5, without shaders');
    };
  }

  private ofCommand(name: string, signature: Signature): Translation {
    const { name: method, parameters } = signature;
    const inputs = parameters.filter(({ pointer }) => pointer?.role !== 'output');
    const conversions = inputs.map((input) => (input.pointer ? toPointer(input) : toNumber));
    const checked = inputs.flatMap((input, at) => (mayHoldConstant(signature, input) ? [at] : []));
    const follow = this.followerOf(method);
    const select = withoutCount(name);
    return (call) => {
      const given = select(call.values);
      const values: unknown[] = new Array(conversions.length);
      for (let at = 0; at < values.length; at++) values[at] = conversions[at](given[at]);
      for (const at of checked) {
        const value = values[at] as number;
        if (!isLacking(value, inputs[at]) || !this.constantNames.has(value)) continue;
        if (isDispensable(name, given)) return undefined;
        throw new Error(`this package lacks ${this.constantNames.get(value)}`);
      }
      follow?.(values, call);
      return { method, values, number: call.number };
    };
  }

  /** What a command needs besides the conversion of its arguments. */
  private followerOf(
    method: string,
  ): ((values: unknown[], call: CapturedCall) => unknown) | undefined {
    const { bound, addresses } = this;
    if (/Pointer$|^interleavedArrays$/.test(method))
      return (values) =>
        (this.arrays = ArrayBuffer.isView(values.at(-1)) ? 'for one draw' : 'in buffers');
    if (/^(draw|multiDraw)(Arrays|Elements|RangeElements)$/.test(method))
      return () => this.arrays === 'for one draw' && (this.arrays = 'unknown');
    switch (method) {
      case 'arrayElement':
        return () => {
          if (this.arrays === 'unknown')
            throw new Error('apitrace does not record the client arrays that it reads');
        };
      case 'bindBuffer':
        return ([target, buffer]) => bound.set(target, buffer);
      case 'mapBuffer':
        return ([target], { result }) =>
          result && addresses.set(bound.get(target), numberIn(result));
      case 'unmapBuffer':
      case 'bufferData':
        return ([target]) => addresses.delete(bound.get(target));
      case 'deleteBuffers':
        return (_, { values }) => listIn(values[1]).forEach((buffer) => addresses.delete(buffer));
      case 'selectBuffer':
      case 'feedbackBuffer':
        return (values) => {
          const size = Math.min(values[0] as number, MOST_BUFFER_ELEMENTS);
          const Class = method === 'selectBuffer' ? Uint32Array : Float32Array;
          values[0] = size;
          values[values.length - 1] = new Class(Math.max(0, size));
        };
      default:
        return undefined;
    }
  }

  /** apitrace records what was written to a mapping as a `memcpy`, just before it is unmapped. */
  private writeMapped({ values: [address, data], number }: CapturedCall): Invocation {
    const [nearest] = [...this.bound]
      .map(
        ([target, buffer]) =>
          [target, numberIn(address) - (this.addresses.get(buffer) ?? NaN)] as const,
      )
      .filter(([, offset]) => offset >= 0)
      .sort((one, other) => one[1] - other[1]);
    if (!nearest || !(data instanceof Uint8Array)) throw new Error('it writes to no mapped buffer');
    return { method: 'writeMapped', values: [...nearest, data], number };
  }
}

import type { Parameter, Signature } from '../../context/signature';
import { arrayClasses } from '../program/arrays';
import { findCommand, withoutCount } from '../program/commands';
import { numberOf } from '../program/enums';
import { BoundBuffers, type Follower } from './bound-buffers';
import type { Invocation } from './invocation';
import { isDispensable, isLacking, isQuestion, mayHoldConstant } from './needs';
import type { CapturedCall, CapturedFunction } from './parser';
import { listIn, numberIn, type Value } from './values';

/** Undefined for a call that is left out. It throws if the call needs what is lacking. */
type Translation = (call: CapturedCall) => Invocation | undefined;
type Conversion = (value: Value | undefined) => unknown;

const PACK_BUFFER = numberOf('PIXEL_PACK_BUFFER');
const NO_BYTES = new Uint8Array(0);
/** Nobody reads the buffers of selection and feedback, so a vast one would be a waste. */
const MOST_BUFFER_ELEMENTS = 1 << 24;

function toNumber(value: Value | undefined): number {
  if (typeof value === 'number') return value;
  throw new Error('the capture lacks an argument');
}

function toOffset(value: Value | undefined): number {
  return value ? toNumber(value) : 0;
}

const isPacked = ({ pointer }: Parameter): boolean => pointer?.offsetInto === 'PIXEL_PACK_BUFFER';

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
  readonly buffers = new BoundBuffers();
  private readonly translations = new Map<CapturedFunction, Translation>();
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
    if (name === 'memcpy') return (call) => this.buffers.writeMapped(call);
    // The ARB forms refuse a name that they have not generated.
    const spelling = name.replace(/^glBind(Frame|Render)buffer$/, '$&EXT');
    const signature = name.startsWith('gl') ? findCommand(spelling) : undefined;
    const isLeftOut = isQuestion(name) || /^(malloc|free|realloc)$/.test(name);
    const otherwise = signature?.cName && !isLeftOut ? this.ofCommand(name, signature) : undefined;
    if (signature?.parameters.some(isPacked)) {
      const packing = this.ofCommand(name, signature, true);
      return (call) => (this.buffers.has(PACK_BUFFER) ? packing(call) : otherwise?.(call));
    }
    if (otherwise || isLeftOut) return otherwise ?? (() => undefined);
    return ({ values, number }) => {
      if (isDispensable(name, values)) return undefined;
      if (/^glBlendEquationSeparate(EXT)?$/.test(name) && values[0] === values[1])
        return { method: 'blendEquation', values: [values[0]], number };
      if (/^glDrawBuffers(ARB)?$/.test(name) && values[0] === 1)
        return { method: 'drawBuffer', values: [numberIn(listIn(values[1])[0])], number };
      throw new Error('this package lacks the command; it has OpenGL 1.5, without shaders');
    };
  }

  private ofCommand(name: string, signature: Signature, packs = false): Translation {
    const { name: method, parameters } = signature;
    const inputs = parameters.filter(
      (parameter) => parameter.pointer?.role !== 'output' || (packs && isPacked(parameter)),
    );
    const conversions = inputs.map((input) => this.conversionOf(input));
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

  private conversionOf(parameter: Parameter): Conversion {
    if (!parameter.pointer) return toNumber;
    const { offsetInto } = parameter.pointer;
    const toMemory = toPointer(parameter);
    if (!offsetInto?.startsWith('PIXEL')) return toMemory;
    const target = numberOf(offsetInto);
    return (value) => (this.buffers.has(target) ? toOffset(value) : toMemory(value));
  }

  private followerOf(method: string): Follower | undefined {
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
      case 'selectBuffer':
      case 'feedbackBuffer':
        return (values) => {
          const size = Math.min(values[0] as number, MOST_BUFFER_ELEMENTS);
          const Class = method === 'selectBuffer' ? Uint32Array : Float32Array;
          values[0] = size;
          values[values.length - 1] = new Class(Math.max(0, size));
        };
      default:
        return this.buffers.followerOf(method);
    }
  }
}

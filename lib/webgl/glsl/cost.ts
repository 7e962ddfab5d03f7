// Mesa inlines every call and unrolls small loops, so a short shader can be a very large program.
// The unit of cost is about one operation on a vector.
import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import type { Overload } from './symbols';
import type { Type } from './types';
import { words } from './words';

export const TOO_COSTLY = `over the limit of ${SHADER_LIMITS.cost} operations after inlining and unrolling`;

export const COSTS = {
  /** Even a swizzle, which computes nothing, is copied with each call that is inlined. */
  node: 1 / 8,
  call: 2,
  branch: 10,
  jump: 10,
  texture: 30,
  loop: 150,
} as const;

/** For each scalar, of the built-in functions that llvmpipe writes out as long series. */
const SERIES_COSTS = new Map([
  ...words('pow exp log exp2 log2').map((name) => [name, 10] as const),
  ...words('sin cos tan sinh cosh tanh asinh acosh atanh asin acos').map(
    (name) => [name, 30] as const,
  ),
  ['atan', 50],
]);

/** Of making, copying or comparing a value. Mesa takes arrays and structures apart. */
export function valueCost(type: Type): number {
  if (type.kind === 'array' && type.element) return type.length * valueCost(type.element);
  return type.kind === 'struct' ? type.size : Math.ceil(type.size / 4);
}

export function builtinCost(name: string, first: Type): number {
  const series = SERIES_COSTS.get(name);
  return series ? series * first.size : 4 * valueCost(first) ** 2;
}

/** Of a variable that is not a uniform. Mesa compares each store to it with the others. */
export function storageCost(type: Type): number {
  const cost = valueCost(type);
  return cost + Math.floor(cost ** 2 / 256);
}

/** Of a store by a variable index, which becomes a tree of branches that each merge the array. */
export function scatterCost(array: Type): number {
  return Math.ceil(array.size ** 2 / 12);
}

/** What unrolling can add. Mesa unrolls up to 32 rounds, while the result stays small. */
export function unrollingCost(bodyCost: number): number {
  return Math.min(bodyCost * 31, 400);
}

export interface Inlined {
  loops: number;
  cost: number;
  depth: number;
  loopDepth: number;
}

/** Measures a program from its entry. Refuses recursion, and calls too deep or many to inline. */
export function measureInlined(entry: Overload, overloads: readonly Overload[]): Inlined {
  const inlined = new Map<Overload, Inlined | 'open'>();
  const tooDeep = `over the limit of ${SHADER_LIMITS.callDepth} levels of calls`;

  function inline(overload: Overload, level: number): Inlined {
    const earlier = inlined.get(overload);
    if (earlier === 'open') throw new ShaderFault(overload.name, 'recursion is not allowed');
    if (earlier) return earlier;
    if (level > SHADER_LIMITS.callDepth) throw new ShaderFault(overload.name, tooDeep);
    inlined.set(overload, 'open');
    const whole = {
      cost: overload.cost,
      depth: 0,
      loops: overload.loops,
      loopDepth: overload.loopDepth,
    };
    for (const { callee, loopsAround } of overload.calls) {
      const { cost, depth, loops, loopDepth } = inline(callee, level + 1);
      whole.loopDepth = Math.max(whole.loopDepth, loopsAround + loopDepth);
      whole.cost += cost;
      whole.loops += loops;
      whole.depth = Math.max(whole.depth, depth + 1);
    }
    if (whole.depth > SHADER_LIMITS.callDepth) throw new ShaderFault(overload.name, tooDeep);
    if (whole.cost > SHADER_LIMITS.cost) throw new ShaderFault(overload.name, TOO_COSTLY);
    if (whole.loopDepth > SHADER_LIMITS.loopDepth) {
      throw new ShaderFault(
        overload.name,
        `over the limit of ${SHADER_LIMITS.loopDepth} loops inside one another`,
      );
    }
    if (whole.loops > SHADER_LIMITS.loops) {
      throw new ShaderFault(
        overload.name,
        `over the limit of ${SHADER_LIMITS.loops} loops after inlining`,
      );
    }
    inlined.set(overload, whole);
    return whole;
  }

  for (const overload of overloads) inline(overload, 0);
  return inline(entry, 0);
}

// Mesa inlines every call and unrolls small loops, so a short shader can be a very large program.
// The unit of cost is about one operation on a vector.
import { ShaderFault } from './fault';
import { SHADER_LIMITS } from './limits';
import type { Overload } from './symbols';
import type { Type } from './types';

export const TOO_COSTLY = `over the limit of ${SHADER_LIMITS.cost} operations after inlining and unrolling`;

export const COSTS = {
  builtinCall: 4,
  texture: 30,
  call: 2,
  branch: 10,
  jump: 10,
  loop: 40,
} as const;

/** Of making, copying or comparing a value. Mesa takes arrays and structures apart. */
export function valueCost(type: Type): number {
  if (type.kind === 'array' && type.element) return type.length * valueCost(type.element);
  return type.kind === 'struct' ? type.size : Math.ceil(type.size / 4);
}

/** What unrolling can add. Mesa unrolls up to 32 rounds, while the result stays small. */
export function unrollingCost(bodyCost: number): number {
  return Math.min(bodyCost * 31, 400);
}

/** Refuses recursion, and calls that are too deep or too many to inline. */
export function checkCalls(overloads: readonly Overload[]): void {
  const inlined = new Map<Overload, { cost: number; depth: number } | 'open'>();
  const tooDeep = `over the limit of ${SHADER_LIMITS.callDepth} levels of calls`;

  function inline(overload: Overload, level: number): { cost: number; depth: number } {
    const earlier = inlined.get(overload);
    if (earlier === 'open') throw new ShaderFault(overload.name, 'recursion is not allowed');
    if (earlier) return earlier;
    if (level > SHADER_LIMITS.callDepth) throw new ShaderFault(overload.name, tooDeep);
    inlined.set(overload, 'open');
    const whole = { cost: overload.cost, depth: 0 };
    for (const callee of overload.callees) {
      const { cost, depth } = inline(callee, level + 1);
      whole.cost += cost;
      whole.depth = Math.max(whole.depth, depth + 1);
    }
    if (whole.depth > SHADER_LIMITS.callDepth) throw new ShaderFault(overload.name, tooDeep);
    if (whole.cost > SHADER_LIMITS.cost) throw new ShaderFault(overload.name, TOO_COSTLY);
    inlined.set(overload, whole);
    return whole;
  }

  for (const overload of overloads) inline(overload, 0);
}

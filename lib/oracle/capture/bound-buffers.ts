import { constants as c } from '../../generated/constants';
import type { Invocation } from './invocation';
import type { CapturedCall } from './parser';
import { listIn, numberIn } from './values';

/** What a command needs besides the conversion of its arguments. */
export type Follower = (values: unknown[], call: CapturedCall) => unknown;

const GROUPS = [
  [c.CLIENT_PIXEL_STORE_BIT, [c.PIXEL_PACK_BUFFER, c.PIXEL_UNPACK_BUFFER]],
  [c.CLIENT_VERTEX_ARRAY_BIT, [c.ARRAY_BUFFER, c.ELEMENT_ARRAY_BUFFER]],
] as const;
const CLIENT_STACK_DEPTH = 16;

/** Follows the buffer objects of one captured context. */
export class BoundBuffers {
  /** The buffer object of each target, and the address at which each buffer is mapped. */
  private readonly bound = new Map<unknown, unknown>();
  private readonly addresses = new Map<unknown, number>();
  private readonly pushed: [target: number, buffer: unknown][][] = [];

  has(target: number): boolean {
    return Boolean(this.bound.get(target));
  }

  followerOf(method: string): Follower | undefined {
    const { bound, addresses, pushed } = this;
    switch (method) {
      case 'bindBuffer':
        return ([target, buffer]) => bound.set(target, buffer);
      case 'mapBuffer':
        return ([target], { result }) =>
          result && addresses.set(bound.get(target), numberIn(result));
      case 'unmapBuffer':
      case 'bufferData':
        return ([target]) => addresses.delete(bound.get(target));
      case 'deleteBuffers':
        return (_, { values }) => listIn(values[1]).forEach((buffer) => this.forget(buffer));
      case 'pushClientAttrib':
        return ([mask]) => this.push(mask as number);
      case 'popClientAttrib':
        return () => pushed.pop()?.forEach(([target, buffer]) => bound.set(target, buffer));
      default:
        return undefined;
    }
  }

  /** apitrace records what was written to a mapping as a `memcpy`, just before it is unmapped. */
  writeMapped({ values: [address, data], number }: CapturedCall): Invocation {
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

  private push(mask: number): void {
    if (this.pushed.length === CLIENT_STACK_DEPTH) return;
    const targets = GROUPS.flatMap(([bit, own]) => (mask & bit ? own : []));
    this.pushed.push(targets.map((target) => [target, this.bound.get(target)]));
  }

  private forget(buffer: unknown): void {
    this.addresses.delete(buffer);
    for (const [target, own] of this.bound) if (own === buffer) this.bound.delete(target);
  }
}

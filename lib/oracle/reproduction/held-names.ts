import { type ArrayArgument, type Call, isArray } from '../program/call';

/** Variables for the arrays that must outlive their call, in a printed program. */
export class HeldNames {
  private readonly names = new Map<number, string>();
  private count = 0;

  /** Names the arrays that a call has GL hold. An id that is used again gets a new name. */
  declare(call: Call): [name: string, array: ArrayArgument][] {
    return call.filter(isArray).flatMap((array) => {
      if (array.id === undefined) return [];
      this.names.set(array.id, `array${++this.count}`);
      return [[this.nameOf(array.id), array]];
    });
  }

  nameOf(id: number): string {
    return this.names.get(id) as string;
  }
}

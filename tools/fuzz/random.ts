import { createHash } from 'node:crypto';

/** Choices that depend on the seed alone. */
export class Random {
  private bytes = Buffer.alloc(0);
  private blocks = 0;

  constructor(private readonly seed: string) {}

  /** An integer from 0 to `limit - 1`. */
  below(limit: number): number {
    if (this.bytes.length === 0) {
      const hash = createHash('shake128', { outputLength: 1024 });
      this.bytes = hash.update(`${this.seed}/${this.blocks++}`).digest();
    }
    const word = this.bytes.readUInt32LE();
    this.bytes = this.bytes.subarray(4);
    return word % limit;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }
}

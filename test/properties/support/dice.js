/** Choices drawn from fast-check's seeded source. */
class Dice {
  constructor(random) {
    this.random = random;
  }

  int(min, max) {
    return this.random.nextInt(min, max);
  }

  /** In hundredths, which print briefly and are mostly not exact in binary. */
  real(min = 0, max = 1) {
    return this.int(Math.round(100 * min), Math.round(100 * max)) / 100;
  }

  reals(count, min, max) {
    return Array.from({ length: count }, () => this.real(min, max));
  }

  chance(probability = 0.5) {
    return this.int(0, 999) < 1000 * probability;
  }

  /** One of an array, or one word of a text. */
  pick(choices) {
    const list = typeof choices === 'string' ? choices.trim().split(/\s+/) : choices;
    return list[this.int(0, list.length - 1)];
  }

  /** All that `make` gives in `min` to `max` rounds. */
  several(min, max, make) {
    return Array.from({ length: this.int(min, max) }, make).flat();
  }

  /** The calls, or none. */
  maybe(probability, ...calls) {
    return this.chance(probability) ? calls : [];
  }
}

module.exports = { Dice };

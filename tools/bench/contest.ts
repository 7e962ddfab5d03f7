import type { Side } from './side';

export interface Timing {
  median: number;
  /** Half the interquartile range, as a share of the median. */
  spread: number;
}

export interface Contest {
  timings: Map<string, Timing>;
  pixels: Map<string, Uint8Array>;
}

const WARM_UP_ROUNDS = 2;

function summarise(samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (share: number): number => {
    const at = share * (sorted.length - 1);
    return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
  };
  return { median: quantile(0.5), spread: (quantile(0.75) - quantile(0.25)) / 2 / quantile(0.5) };
}

/** The sides take turns, starting one further on each round, so that noise hits all alike. */
export async function compete(sides: readonly Side[], rounds: number): Promise<Contest> {
  const samples = sides.map((): number[] => []);
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    for (const turn of sides.keys()) {
      const i = (turn + round) % sides.length;
      const milliseconds = await sides[i].sample();
      if (round >= WARM_UP_ROUNDS) samples[i].push(milliseconds);
    }
  }
  const contest: Contest = { timings: new Map(), pixels: new Map() };
  for (const [i, side] of sides.entries()) {
    contest.timings.set(side.name, summarise(samples[i]));
    const pixels = await side.finish();
    if (pixels) contest.pixels.set(side.name, pixels);
  }
  return contest;
}

/** What is wrong with the sides' pixels, if anything. Depths are compared in 24-bit steps. */
export function mismatch(contest: Contest, tolerance: number, depths: boolean): string | undefined {
  const values = (bytes: Uint8Array): Uint8Array | Float32Array =>
    depths ? new Float32Array(Uint8Array.from(bytes).buffer).map((z) => z * 2 ** 24) : bytes;
  const [first, ...others] = contest.pixels;
  if (others.length === 0) return 'fewer than two sides made pixels';
  const ours = values(first[1]);
  if (ours.every((value) => value === ours[0])) return 'the image is blank';
  for (const [name, bytes] of others) {
    const theirs = values(bytes);
    if (theirs.length !== ours.length)
      return `${name} made ${theirs.length} values, not ${ours.length}`;
    const at = ours.findIndex((value, i) => !(Math.abs(value - theirs[i]) <= tolerance));
    if (at >= 0) return `value ${at} is ${ours[at]}, but ${name} made ${theirs[at]}`;
  }
  return undefined;
}

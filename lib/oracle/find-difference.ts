import type { Difference } from './outcome';
import { type Grid, picturesOf } from './pictures';

export interface Readings {
  readonly what: Difference['what'];
  /** Any value between these is right; the first is the one reported. `null` allows anything. */
  readonly expected: readonly ArrayLike<number | null>[];
  readonly actual: ArrayLike<number>;
  readonly tolerance: (channel: number, expected: number) => number;
  /** Given when the values are pixels. `x` and `y` place the first of them in the window. */
  readonly image?: Grid & { readonly x: number; readonly y: number; readonly full?: number };
  /** Pixels that may hold anything. */
  readonly isOpen?: (pixel: number) => boolean;
}

/** Values that are not pixels are drawn in rows of this many. */
const STRIP_WIDTH = 16;

function isAllowed(
  { expected, actual, tolerance }: Readings,
  at: number,
  channel: number,
): boolean {
  const first = expected[0][at];
  const value = actual[at];
  if (first === null || first === value || Object.is(first, value)) return true;
  let [least, most] = [first, first];
  for (const values of expected) {
    least = Math.min(least, values[at] ?? first);
    most = Math.max(most, values[at] ?? first);
  }
  const slack = tolerance(channel, first);
  return value >= least - slack && value <= most + slack;
}

/** The first pixel or element that is wrong, if any is. */
export function findDifference(readings: Readings): Difference | undefined {
  const { what, expected, actual, image, isOpen } = readings;
  const channels = image?.channels ?? 1;
  const wrong = new Uint8Array(actual.length / channels);
  let count = 0;
  for (let at = 0; at < actual.length; at++) {
    const pixel = Math.floor(at / channels);
    if (isAllowed(readings, at, at % channels) || wrong[pixel] || isOpen?.(pixel)) continue;
    wrong[pixel] = 1;
    count++;
  }
  if (count === 0) return undefined;

  const first = wrong.indexOf(1);
  const valuesOf = (values: ArrayLike<number | null>): (number | null)[] =>
    Array.from({ length: channels }, (_, channel) => values[first * channels + channel]);
  const width = image?.width ?? Math.min(STRIP_WIDTH, wrong.length);
  const grid = image ?? { width, height: Math.ceil(wrong.length / width), channels };
  const place = image
    ? { pixel: { x: image.x + (first % width), y: image.y + Math.floor(first / width) } }
    : { element: first };
  return {
    what,
    ...place,
    expected: valuesOf(expected[0]),
    actual: valuesOf(actual),
    count,
    pictures: picturesOf(grid, expected[0], actual, (pixel) => wrong[pixel] === 1, image?.full),
  };
}

/** Notes that wrong values are still an array's fill, or should be. A fill of 0 is too common to tell by. */
export function markUnwritten(difference: Difference, fill = 0): Difference {
  const isFill = (values: Difference['actual']): boolean =>
    fill !== 0 && values.every((value) => value === fill);
  if (isFill(difference.actual)) return { ...difference, isUnwritten: true };
  return isFill(difference.expected) ? { ...difference, isOverwritten: true } : difference;
}

import { findDifference, type Readings } from '../find-difference';
import type { Difference } from '../outcome';
import { bytesOf, type NumberArray } from '../program/arrays';
import type { Leeway } from './leeway';
import { isColorPlane, type Plane } from './probe';
import type { Tolerance } from './tolerance';

/** One plane as each side has it. The true reference comes first, then the nudged ones. */
export interface Sighting {
  readonly plane: Plane;
  readonly expected: readonly NumberArray[];
  readonly actual: NumberArray;
  /** What the candidate had at the last look. */
  readonly previous?: NumberArray;
}

/** Fewer pixels than this can be all edge. */
const LEAST_VISIBLE_PIXELS = 4;

/** A line may lie a pixel from the reference's, and end a pixel sooner. */
const LINE_REACH = 2;
/** A fainter change may come from a line that is drawn again with its colours a pixel along. */
const LEAST_CONTRAST = 48;

const same = (one: NumberArray, other: NumberArray): boolean => bytesOf(one).equals(bytesOf(other));

function openAroundDisagreements({ plane, expected }: Sighting, leeway: Leeway): void {
  const [truth, ...nudged] = expected;
  for (let at = 0; at < truth.length; at++) {
    if (nudged.some((values) => values[at] !== truth[at]))
      leeway.openAround(Math.floor(at / plane.channels));
  }
}

/** A line is all edge, but no stretch of it may be missing. These are the pixels of such stretches. */
function missingStretch(
  { plane: { channels }, expected, actual, previous }: Sighting,
  { width, height }: { readonly width: number; readonly height: number },
  slack: number,
  isOpen: (pixel: number) => boolean,
): Set<number> {
  const missing = new Set<number>();
  if (!previous || previous.length !== actual.length) return missing;
  const gap = (one: NumberArray, pixel: number, other: NumberArray, peer = pixel): number => {
    let largest = 0;
    for (let at = 0; at < channels; at++)
      largest = Math.max(
        largest,
        Math.abs(one[pixel * channels + at] - other[peer * channels + at]),
      );
    return largest;
  };
  const around = (pixel: number, reach: number): number[] => {
    const [x, y] = [pixel % width, Math.floor(pixel / width)];
    const pixels: number[] = [];
    for (let row = Math.max(0, y - reach); row <= Math.min(height - 1, y + reach); row++) {
      for (let column = Math.max(0, x - reach); column <= Math.min(width - 1, x + reach); column++)
        pixels.push(row * width + column);
    }
    return pixels;
  };
  for (let pixel = 0; pixel < width * height; pixel++) {
    const change = gap(expected[0], pixel, previous);
    if (change <= Math.max(slack, channels === 4 ? LEAST_CONTRAST : 0) || isOpen(pixel)) continue;
    // A line that is drawn again changes nothing, but then its colour is there already.
    const showsLine = (near: number): boolean =>
      gap(actual, near, previous) > 0 || gap(actual, near, expected[0], pixel) < change / 4;
    if (around(pixel, LINE_REACH).some(showsLine)) continue;
    const nearest = around(pixel, 1);
    if (expected.every((values) => nearest.some((near) => gap(values, near, previous) > slack)))
      missing.add(pixel);
  }
  return missing;
}

export function judgeBuffers(
  sightings: readonly Sighting[],
  size: { readonly width: number; readonly height: number },
  tolerance: Required<Tolerance>,
  leeway: Leeway,
): Difference | undefined {
  const unequal = sightings.filter(({ expected, actual }) => !same(expected[0], actual));
  const undefinedPixels = leeway.open.slice();
  if (leeway.isLoose && unequal.length > 0) {
    for (const sighting of sightings) openAroundDisagreements(sighting, leeway);
  }
  for (const sighting of unequal) {
    const { plane, expected, actual } = sighting;
    const { what, channels } = plane;
    if (isColorPlane(plane) && leeway.isColorOpen) continue;
    const slack =
      channels === 4 ? tolerance.color * leeway.roundings : what === 'depth' ? tolerance.depth : 0;
    const full = channels === 4 ? 255 : undefined;
    const image = { x: 0, y: 0, width: size.width, height: size.height, channels, full };
    const isOpen = (pixel: number): boolean => undefinedPixels[pixel] === 1;
    const allowed = channels === 4 ? leeway.withStrays(expected) : expected;
    const readings: Readings = {
      what,
      expected: allowed,
      actual,
      tolerance: () => slack,
      image,
      isOpen,
    };
    const difference = findDifference({ ...readings, isOpen: (pixel) => leeway.open[pixel] === 1 });
    if (difference) return difference;
    if (!leeway.isLoose || what === 'depth') continue;
    const missing = missingStretch(sighting, size, slack, isOpen);
    if (missing.size < LEAST_VISIBLE_PIXELS) continue;
    const isElsewhere = (pixel: number): boolean => !missing.has(pixel);
    return findDifference({ ...readings, expected: [expected[0]], isOpen: isElsewhere });
  }
  return undefined;
}

/** A pixel whose depth or stencil value was allowed to differ stays open for as long as it does. */
export function keepOpen(
  sightings: readonly Sighting[],
  tolerance: Required<Tolerance>,
  leeway: Leeway,
): void {
  for (const { plane, expected, actual } of sightings) {
    if (isColorPlane(plane) || same(expected[0], actual)) continue;
    for (let pixel = 0; pixel < actual.length; pixel++) {
      if (Math.abs(expected[0][pixel] - actual[pixel]) > tolerance.depth) leeway.open[pixel] = 1;
    }
  }
}

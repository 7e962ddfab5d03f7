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

const same = (one: NumberArray, other: NumberArray): boolean => bytesOf(one).equals(bytesOf(other));

function openAroundDisagreements({ plane, expected }: Sighting, leeway: Leeway): void {
  const [truth, ...nudged] = expected;
  for (let at = 0; at < truth.length; at++) {
    if (nudged.some((values) => values[at] !== truth[at]))
      leeway.openAround(Math.floor(at / plane.channels));
  }
}

/** A line is all edge, but it may not be missing altogether. */
function drewNothing({ expected, actual, previous }: Sighting, readings: Readings): boolean {
  if (!previous || !same(previous, actual)) return false;
  return expected.every((values) => {
    const count = findDifference({ ...readings, expected: [values] })?.count ?? 0;
    return count >= LEAST_VISIBLE_PIXELS;
  });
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
    const readings: Readings = { what, expected, actual, tolerance: () => slack, image, isOpen };
    const difference =
      leeway.isLoose && drewNothing(sighting, readings)
        ? findDifference({ ...readings, expected: [expected[0]] })
        : findDifference({ ...readings, isOpen: (pixel) => leeway.open[pixel] === 1 });
    if (difference) return difference;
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

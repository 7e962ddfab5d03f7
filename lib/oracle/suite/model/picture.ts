/** One pixel: red, green, blue and alpha, or a single index or depth. */
export type Group = readonly number[];

/** Groups in rows, bottom row first. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly groups: readonly Group[];
}

/** A value that the specification leaves open. Arithmetic spreads it to all that depends on it. */
export const OPEN = NaN;

const TIE_MARGIN = 0.004;

export function clamp(value: number): number {
  return Math.min(1, Math.max(0, value));
}

/** Rounds to the nearest integer, unless lost low bits could tip the result either way. */
export function nearest(value: number): number {
  const rounded = Math.round(value);
  return Math.abs(value - rounded) > 0.5 - TIE_MARGIN ? OPEN : rounded;
}

/** The low bits of an index's integer part, as `index & (size - 1)` gives them. */
export function wrap(index: number, size: number): number {
  return ((Math.floor(index) % size) + size) % size;
}

export function sequence<T>(length: number, item: (at: number) => T): T[] {
  return Array.from({ length }, (_, at) => item(at));
}

export function pictureOf(
  width: number,
  height: number,
  group: (x: number, y: number) => Group,
): Picture {
  const groups = sequence(width * height, (at) => group(at % width, Math.floor(at / width)));
  return { width, height, groups };
}

export function groupAt(picture: Picture, x: number, y: number): Group | undefined {
  const inside = x >= 0 && x < picture.width && y >= 0 && y < picture.height;
  return inside ? picture.groups[y * picture.width + x] : undefined;
}

export function mapGroups(picture: Picture, change: (group: Group) => Group): Picture {
  return { ...picture, groups: picture.groups.map((group) => change(group)) };
}

export function mapComponents(
  picture: Picture,
  change: (value: number, channel: number) => number,
): Picture {
  return mapGroups(picture, (group) => group.map(change));
}

/** `base` with `patch` laid over it, the patch's first group at (left, bottom). */
export function overlay(base: Picture, patch: Picture, left: number, bottom: number): Picture {
  return pictureOf(
    base.width,
    base.height,
    (x, y) => groupAt(patch, x - left, y - bottom) ?? base.groups[y * base.width + x],
  );
}

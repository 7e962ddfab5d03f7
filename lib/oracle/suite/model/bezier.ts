import type { Group } from './picture';

/** The point at `place`, from 0 to 1, of the curve with these control points (section 5.1). */
export function onCurve(points: readonly Group[], place: number): Group {
  if (points.length === 1) return points[0];
  const nearer = points
    .slice(1)
    .map((next, at) => next.map((value, part) => (1 - place) * points[at][part] + place * value));
  return onCurve(nearer, place);
}

/** `rows[i][j]` is the control point that is ith along u and jth along v. */
export function onSurface(rows: readonly (readonly Group[])[], u: number, v: number): Group {
  return onCurve(
    rows.map((row) => onCurve(row, v)),
    u,
  );
}

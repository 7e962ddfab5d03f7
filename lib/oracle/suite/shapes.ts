import type { Call } from './case';
import { type Group, sequence } from './model/picture';
import { SIDE } from './model/surface';
import type { Script } from './script';

/** A polygon over the whole window, while the matrices are the identity. */
export const COVER: Call = ['rectf', -1, -1, 1, 1];

/** A window coordinate as a normalised device coordinate. */
export function toDevice(coordinate: number, side = SIDE): number {
  return (2 * coordinate) / side - 1;
}

/** A vertex in window coordinates, while the matrices are the identity. */
export function vertexAt(x: number, y: number, depth?: number): Call {
  const place = [toDevice(x), toDevice(y)];
  return depth === undefined ? ['vertex2f', ...place] : ['vertex3f', ...place, 2 * depth - 1];
}

/** A polygon over one column of pixels. */
export function column(x: number): Call {
  return ['rectf', toDevice(x), -1, toDevice(x + 1), 1];
}

/** A quad with these corners, in window coordinates. */
export function quad(s: Script, corners: readonly Group[], depth?: number): void {
  primitive(s, 'QUADS', ...corners.map(([x, y]) => vertexAt(x, y, depth)));
}

export function primitive(s: Script, mode: string, ...calls: Call[]): void {
  s.callAll([['begin', mode], ...calls, ['end']]);
}

/** Covers the window at the eye coordinate `z`. */
export function coverAt(s: Script, z: number): void {
  const corners = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ];
  primitive(s, 'QUADS', ...corners.map((corner): Call => ['vertex3f', ...corner, z]));
}

/**
 * What a window shows of a convex, anticlockwise polygon: `inside`, `outside`, or `undefined` where
 * a pixel's centre is so near an edge that it may go either way.
 */
export function polygonOf(
  corners: readonly Group[],
  inside: Group,
  outside: Group,
): (x: number, y: number) => Group | undefined {
  return (x, y) => {
    const distances = sequence(corners.length, (at) => {
      const [[x0, y0], [x1, y1]] = [corners[at], corners[(at + 1) % corners.length]];
      return (
        ((x1 - x0) * (y + 0.5 - y0) - (y1 - y0) * (x + 0.5 - x0)) / Math.hypot(x1 - x0, y1 - y0)
      );
    });
    const least = Math.min(...distances);
    if (Math.abs(least) < 1 / 8) return undefined;
    return least > 0 ? inside : outside;
  };
}

export function box(left: number, bottom: number, right: number, top: number): Group[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

import { solve, transform, type Vector } from './linear-algebra';
import { expectAllFinite, takeNumbers } from './numbers';

function takeCamera(
  where: string,
  model: ArrayLike<number>,
  proj: ArrayLike<number>,
  view: ArrayLike<number>,
): Vector[] {
  return [
    takeNumbers(where, 'model', model, 16),
    takeNumbers(where, 'proj', proj, 16),
    takeNumbers(where, 'view', view, 4),
  ];
}

function divideByW([x, y, z, w]: Vector): [number, number, number] | null {
  const point: [number, number, number] = [x / w, y / w, z / w];
  return point.every(Number.isFinite) ? point : null;
}

/**
 * The window coordinates of an object point, or null if it lies in the plane of the eye. `model`,
 * `proj` and `view` are the values of `MODELVIEW_MATRIX`, `PROJECTION_MATRIX` and `VIEWPORT`.
 */
export function project(
  objX: number,
  objY: number,
  objZ: number,
  model: ArrayLike<number>,
  proj: ArrayLike<number>,
  view: ArrayLike<number>,
): [x: number, y: number, z: number] | null {
  expectAllFinite('project', { objX, objY, objZ });
  const [modelview, projection, viewport] = takeCamera('project', model, proj, view);
  const device = divideByW(transform(projection, transform(modelview, [objX, objY, objZ, 1])));
  if (!device) return null;
  const [x, y, z] = device.map((value) => (value + 1) / 2);
  const [left, bottom, width, height] = viewport;
  return [left + x * width, bottom + y * height, z];
}

/** The inverse of {@link project}; null if the matrices or the viewport cannot be inverted. */
export function unProject(
  winX: number,
  winY: number,
  winZ: number,
  model: ArrayLike<number>,
  proj: ArrayLike<number>,
  view: ArrayLike<number>,
): [x: number, y: number, z: number] | null {
  expectAllFinite('unProject', { winX, winY, winZ });
  const [modelview, projection, viewport] = takeCamera('unProject', model, proj, view);
  const [left, bottom, width, height] = viewport;
  const device = [(winX - left) / width, (winY - bottom) / height, winZ].map(
    (unit) => 2 * unit - 1,
  );
  const eye = solve(projection, [...device, 1]);
  const object = eye && solve(modelview, eye);
  return object && divideByW(object);
}

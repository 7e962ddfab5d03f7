import type { Context } from '..';
import { expectContext } from '../arguments/expect';
import { OsmesaRangeError, outOfRange } from '../errors';
import { cross, dot, normalize } from './linear-algebra';
import { expectAllFinite, takeNumbers } from './numbers';

/** Multiplies the current matrix by a perspective projection. `fovy` is in degrees. */
export function perspective(
  gl: Context,
  fovy: number,
  aspect: number,
  zNear: number,
  zFar: number,
): void {
  const where = 'perspective';
  expectContext(where, gl);
  expectAllFinite(where, { fovy, aspect, zNear, zFar });
  if (fovy % 180 === 0) throw outOfRange(where, 'fovy', 'an angle that opens a view', fovy);
  if (aspect === 0) throw outOfRange(where, 'aspect', 'other than 0', aspect);
  if (zFar === zNear) throw outOfRange(where, 'zFar', 'other than zNear', zFar);
  const zoom = 1 / Math.tan((fovy * Math.PI) / 360);
  const depth = zNear - zFar;
  gl.multMatrixd(
    [
      [zoom / aspect, 0, 0, 0],
      [0, zoom, 0, 0],
      [0, 0, (zFar + zNear) / depth, -1],
      [0, 0, (2 * zFar * zNear) / depth, 0],
    ].flat(),
  );
}

/** Multiplies the current matrix by a flat projection, with z from -1 to 1. */
export function ortho2D(
  gl: Context,
  left: number,
  right: number,
  bottom: number,
  top: number,
): void {
  expectContext('ortho2D', gl);
  expectAllFinite('ortho2D', { left, right, bottom, top });
  gl.ortho(left, right, bottom, top, -1, 1);
}

/** Multiplies the current matrix by that of a camera at `eye` that looks at `center`. */
export function lookAt(
  gl: Context,
  eyeX: number,
  eyeY: number,
  eyeZ: number,
  centerX: number,
  centerY: number,
  centerZ: number,
  upX: number,
  upY: number,
  upZ: number,
): void {
  expectContext('lookAt', gl);
  expectAllFinite('lookAt', { eyeX, eyeY, eyeZ, centerX, centerY, centerZ, upX, upY, upZ });
  const back = normalize([eyeX - centerX, eyeY - centerY, eyeZ - centerZ]);
  const right = back && normalize(cross([upX, upY, upZ], back));
  if (!back || !right) {
    const cause = back ? 'up must point across the line of sight' : 'eye and center must differ';
    throw new OsmesaRangeError('ERR_OSMESA_ARGUMENT_RANGE', `lookAt: ${cause}`);
  }
  const axes = [right, cross(back, right), back];
  const rotation = [0, 1, 2].flatMap((column) => [...axes.map((axis) => axis[column]), 0]);
  gl.multMatrixd([...rotation, ...axes.map((axis) => -dot(axis, [eyeX, eyeY, eyeZ])), 1]);
}

/**
 * Multiplies the current matrix so that only the `delX` by `delY` pixels around the window point
 * (`x`, `y`) remain in view. Call it just before the projection, for picking in select mode.
 */
export function pickMatrix(
  gl: Context,
  x: number,
  y: number,
  delX: number,
  delY: number,
  viewport: ArrayLike<number>,
): void {
  const where = 'pickMatrix';
  expectContext(where, gl);
  expectAllFinite(where, { x, y, delX, delY });
  if (delX <= 0) throw outOfRange(where, 'delX', 'above 0', delX);
  if (delY <= 0) throw outOfRange(where, 'delY', 'above 0', delY);
  const [left, bottom, width, height] = takeNumbers(where, 'viewport', viewport, 4);
  gl.translated((width - 2 * (x - left)) / delX, (height - 2 * (y - bottom)) / delY, 0);
  gl.scaled(width / delX, height / delY, 1);
}

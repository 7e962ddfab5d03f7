import type { Context } from '..';
import { expectContext, expectFinite } from '../arguments/expect';
import { cross, normalize, type Vector } from '../glu/linear-algebra';
import { drawSurface, type Surface, type SurfacePoint } from '../glu/quadric-surface';
import type { Style } from './round-solids';
import { type Patch, teapotPatches } from './teapot-patches';

/** The steps across each patch, as in freeglut. */
const STEPS = { solid: 7, wire: 9 };
const HALF_HEIGHT = 1.575;
/** On the axis a patch shrinks to a point, so its normal is taken from just beside that. */
const BESIDE_AXIS = 1e-6;

function weightsAt(t: number): Vector {
  const rest = 1 - t;
  return [rest ** 3, 3 * t * rest ** 2, 3 * t ** 2 * rest, t ** 3];
}

/** The derivatives of the weights, but for a factor of 3. */
function slopesAt(t: number): Vector {
  const rest = 1 - t;
  return [-(rest ** 2), rest * (rest - 2 * t), t * (2 * rest - t), t ** 2];
}

function mix(points: Vector[], weights: Vector): Vector {
  return [0, 1, 2].map((axis) => points.reduce((sum, at, i) => sum + weights[i] * at[axis], 0));
}

function pointOf(patch: Patch, down: number, across: number): SurfacePoint {
  const evaluate = (ofRows: Vector, ofColumns: Vector): Vector =>
    mix(
      patch.map((row) => mix(row, ofColumns)),
      ofRows,
    );
  const near = Math.min(Math.max(down, BESIDE_AXIS), 1 - BESIDE_AXIS);
  const alongRow = evaluate(weightsAt(near), slopesAt(across));
  const alongColumn = evaluate(slopesAt(near), weightsAt(across));
  return {
    position: evaluate(weightsAt(down), weightsAt(across)),
    normal: normalize(cross(alongRow, alongColumn)) as Vector,
    texCoord: [down, across],
  };
}

/** The points of each patch, by row and column, for a teapot of size 1 with y up. */
function gridsOf(steps: number): SurfacePoint[][][] {
  const stand = ([x, y, z]: Vector): Vector => [x / 2, (z - HALF_HEIGHT) / 2, -y / 2];
  const fractions = Array.from({ length: steps + 1 }, (_, i) => i / steps);
  return teapotPatches()
    .map((patch) => patch.map((row) => row.map(stand)))
    .map((patch) => fractions.map((down) => fractions.map((at) => pointOf(patch, down, at))));
}

const grids: Partial<Record<Style, SurfacePoint[][][]>> = {};

export const teapot =
  (style: Style, frontFaces: 'anticlockwise' | 'clockwise' = 'anticlockwise') =>
  (gl: Context, size: number): void => {
    const where = `${style}Teapot`;
    expectContext(where, gl);
    expectFinite(where, 'size', size);
    const [steps, isSolid] = [STEPS[style], style === 'solid'];
    for (const grid of (grids[style] ??= gridsOf(steps))) {
      const at: Surface['at'] = (slice, row) => {
        const column = frontFaces === 'clockwise' ? steps - slice : slice;
        const { position, normal, texCoord } = grid[row][column];
        return { position: position.map((value) => size * value), normal, texCoord };
      };
      const patch: Surface = {
        slices: steps,
        rings: steps,
        isOpen: true,
        at,
        flatAcross: 'nothing',
      };
      drawSurface(where, gl, patch, { drawStyle: isSolid ? 'fill' : 'line', texture: isSolid });
    }
  };

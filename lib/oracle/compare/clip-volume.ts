import type { Context } from '../../index';
import type { Vertex } from './feedback';
import { isOn, query } from './state';

const CLIP_PLANES = [0, 1, 2, 3, 4, 5].map((plane) => `CLIP_PLANE${plane}`);
const NEAR_SIDE = 1 / 64;
const NEAR_DEPTH = 2 ** -16;

/** Where clipping cuts, in window coordinates. */
export interface ClipVolume {
  readonly viewport: readonly number[];
  readonly depthRange: readonly number[];
  readonly hasPlanes: boolean;
}

export function clipVolumeOf(gl: Context): ClipVolume {
  return {
    viewport: query(gl, 'VIEWPORT'),
    depthRange: query(gl, 'DEPTH_RANGE'),
    hasPlanes: CLIP_PLANES.some((plane) => isOn(gl, plane)),
  };
}

/** Whether clipping may have made a vertex. One without a depth may always have been. */
export function mayBeCut([x, y, z]: Vertex, volume: ClipVolume): boolean {
  const [left, bottom, width, height] = volume.viewport;
  const gaps = [x - left, x - left - width, y - bottom, y - bottom - height];
  return (
    volume.hasPlanes ||
    z === undefined ||
    gaps.some((gap) => Math.abs(gap) <= NEAR_SIDE) ||
    volume.depthRange.some((end) => Math.abs(z - end) <= NEAR_DEPTH)
  );
}

import type { Context } from '../../index';
import { type Corner, fogOf, type Stray, strays, type View } from './approximations';
import type { Vertex } from './feedback';
import type { Size } from './framebuffers';
import { Listener } from './listener';
import { enabledTarget, forUnits, isOn, loadProjection, query } from './state';

/** How much farther than the near plane the box reaches. A float keeps 12 bits beyond this. */
const BOX_SIZE = 4096;

function culledSigns(gl: Context): number[] {
  if (!isOn(gl, 'CULL_FACE')) return [];
  const front = query(gl, 'FRONT_FACE')[0] === gl.CCW ? 1 : -1;
  const [mode] = query(gl, 'CULL_FACE_MODE');
  return [...(mode === gl.BACK ? [] : [front]), ...(mode === gl.FRONT ? [] : [-front])];
}

function isPlain(gl: Context, units: number): boolean {
  let isTextured = false;
  forUnits(gl, units, () => (isTextured ||= enabledTarget(gl) !== undefined));
  // Feedback gives no secondary colour, and the box may show another side than the projection.
  const isLitPlainly =
    !isOn(gl, 'LIGHTING') ||
    (query(gl, 'LIGHT_MODEL_COLOR_CONTROL')[0] === gl.SINGLE_COLOR &&
      !isOn(gl, 'LIGHT_MODEL_TWO_SIDE'));
  return !isTextured && isLitPlainly && !isOn(gl, 'BLEND') && !isOn(gl, 'COLOR_SUM');
}

/**
 * A reference that projects a wide box around the eye, so that feedback gives the triangles
 * unclipped, in eye coordinates and with their lit colours.
 */
export class EyeSpace extends Listener {
  private swap?: { readonly own: number[]; readonly box: number[]; readonly size: number };

  constructor(gl: Context) {
    super(gl, '3D_COLOR');
  }

  override listen(drawn: Size): void {
    const { gl } = this;
    const own = query(gl, 'PROJECTION_MATRIX');
    const size = BOX_SIZE * Math.max(1, Math.abs(own[14] / own[10]) || 1);
    const scale = Array.from({ length: 16 }, (_, at) => (at === 15 ? size : Number(at % 5 === 0)));
    loadProjection(gl, scale);
    this.swap = { own, box: query(gl, 'PROJECTION_MATRIX'), size };
    super.listen(drawn);
  }

  /** `units` is how many texture units the program may have touched. */
  takeStrays(units: number): Iterable<Stray> {
    const { gl, swap } = this;
    this.swap = undefined;
    const polygons = this.take().filter(({ kind }) => kind === 'polygon');
    // A list may have loaded a projection of its own, which must stay.
    if (!swap || String(query(gl, 'PROJECTION_MATRIX')) !== String(swap.box)) return [];
    loadProjection(gl, swap.own);
    const fog = fogOf(gl);
    const hasPerspective = [3, 7, 11].some((at) => swap.own[at] !== 0);
    if (!fog && !hasPerspective) return [];
    const [viewport, [near, far]] = [query(gl, 'VIEWPORT'), query(gl, 'DEPTH_RANGE')];
    const [starts, spans] = [
      [viewport[0], viewport[1], near],
      [viewport[2], viewport[3], far - near],
    ];
    const cornerOf = (vertex: Vertex): Corner => ({
      eye: starts.map(
        (start, axis) => swap.size * ((2 * (vertex[axis] - start)) / spans[axis] - 1),
      ),
      color: vertex.slice(3),
    });
    const view: View = {
      projection: swap.own,
      viewport,
      size: [this.size.width, this.size.height],
      fog,
      culled: culledSigns(gl),
      isPlain: isPlain(gl, units),
    };
    return straysOfAll(
      polygons.map(({ vertices }) => vertices.map(cornerOf)),
      view,
    );
  }
}

function* straysOfAll(polygons: readonly Corner[][], view: View): Generator<Stray> {
  for (const corners of polygons) {
    for (let at = 2; at < corners.length; at++)
      yield* strays([corners[0], corners[at - 1], corners[at]], view);
  }
}

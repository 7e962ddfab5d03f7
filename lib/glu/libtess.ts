// The `libtess` package is SGI's tessellator in JavaScript. It has no typings.
import { OsmesaError, outOfRange } from '../errors';
import type { Vector } from './linear-algebra';
import { takeNumbers } from './numbers';
import { limitWork } from './tessellation-limits';

/** GLU's numbers for the rules, which say by its winding number whether a region is inside. */
export const WINDING_RULES = {
  odd: 100130,
  nonzero: 100131,
  positive: 100132,
  negative: 100133,
  absGeqTwo: 100134,
};

const LARGEST_COORDINATE = 1e150;

const [BEGIN, VERTEX, ERROR, EDGE_FLAG, COMBINE] = [100100, 100101, 100103, 100104, 100105];
const [WINDING_RULE, BOUNDARY_ONLY] = [100140, 100141];

interface Tessellator {
  gluTessCallback(which: number, callback: (...values: never[]) => unknown): void;
  gluTessProperty(which: number, value: number | boolean): void;
  gluTessNormal(x: number, y: number, z: number): void;
  gluTessBeginPolygon(data: null): void;
  gluTessBeginContour(): void;
  gluTessVertex(position: Vector, data: unknown): void;
  gluTessEndContour(): void;
  gluTessEndPolygon(): void;
}

export interface Corner<Data> {
  position: Vector;
  data: Data;
}

export interface Task<Data> {
  contours: readonly (readonly Corner<Data>[])[];
  windingRule: number;
  /** All zeros leave it to the library. */
  normal: Vector;
  boundaryOnly: boolean;
  /** The data of a new vertex: a blend of four others, of which the last two may be null. */
  combine(position: Vector, sources: (Data | null)[], weights: number[]): Data;
}

export interface Output<Data> {
  data: Data;
  /** Whether the edge from this vertex to the next lies on the polygon's boundary. */
  startsBoundary: boolean;
}

/** Numbers whose products the library can still compute. */
export function takeCoordinates(
  where: string,
  name: string,
  array: ArrayLike<number>,
  count: number,
): number[] {
  const numbers = takeNumbers(where, name, array, count);
  const far = numbers.find((value) => Math.abs(value) > LARGEST_COORDINATE);
  if (far) throw outOfRange(where, name, `within ±${LARGEST_COORDINATE}`, far);
  return numbers;
}

function createTessellator(): Tessellator {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded only when used
  const { GluTesselator } = require('libtess') as { GluTesselator: new () => Tessellator };
  return new GluTesselator();
}

/** Gives lists of triangles, or with `boundaryOnly` a list of vertices for each loop. */
export function runTessellator<Data>(where: string, task: Task<Data>): Output<Data>[][] {
  const primitives: Output<Data>[][] = [];
  const countCrossing = limitWork(
    where,
    task.contours.map((loop) => loop.map(({ position }) => position)),
  );
  let startsBoundary = true;

  // The data is passed in its corner, since the library takes a null for a missing vertex.
  const tessellator = createTessellator();
  tessellator.gluTessCallback(BEGIN, () => primitives.push([]));
  tessellator.gluTessCallback(EDGE_FLAG, (flag: boolean) => (startsBoundary = flag));
  tessellator.gluTessCallback(VERTEX, ({ data }: Corner<Data>) =>
    primitives[primitives.length - 1].push({ data, startsBoundary }),
  );
  tessellator.gluTessCallback(
    COMBINE,
    (position: Vector, corners: (Corner<Data> | null)[], weights: number[]): Corner<Data> => {
      countCrossing();
      const sources = corners.map((corner) => (corner ? corner.data : null));
      return { position, data: task.combine([...position], sources, [...weights]) };
    },
  );
  tessellator.gluTessCallback(ERROR, (code: number) => {
    throw new OsmesaError('ERR_OSMESA_STATE', `${where}: the tessellator gave error ${code}`);
  });
  tessellator.gluTessProperty(WINDING_RULE, task.windingRule);
  tessellator.gluTessProperty(BOUNDARY_ONLY, task.boundaryOnly);
  tessellator.gluTessNormal(task.normal[0], task.normal[1], task.normal[2]);

  tessellator.gluTessBeginPolygon(null);
  for (const contour of task.contours) {
    tessellator.gluTessBeginContour();
    for (const corner of contour) tessellator.gluTessVertex(corner.position, corner);
    tessellator.gluTessEndContour();
  }
  tessellator.gluTessEndPolygon();
  return primitives;
}

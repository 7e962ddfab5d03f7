import { expectFinite, expectInteger } from '../arguments/expect';
import { OsmesaError, outOfRange, wrongType } from '../errors';
import { constants } from '../generated/constants';
import { type Corner, type Output, runTessellator, takeCoordinates } from '../glu/libtess';
import type { Vector } from '../glu/linear-algebra';
import * as c from './glu-constants';
import { Handles } from './handles';

declare const tessellator: unique symbol;

/** What `gluNewTess` gives. */
export interface GLUtesselator {
  readonly [tessellator]: true;
}

const OUTSIDE = 'outside a polygon';
const IN_POLYGON = 'inside a polygon but outside a contour';
const IN_CONTOUR = 'inside a contour';

type Stage = typeof OUTSIDE | typeof IN_POLYGON | typeof IN_CONTOUR;

interface State {
  stage: Stage;
  callbacks: Map<number, ((...values: unknown[]) => unknown) | null>;
  properties: Map<number, number>;
  normal: Vector;
  contours: Corner<unknown>[][];
  polygonData?: unknown;
}

/** Each callback has a second form, which also receives the polygon's data. */
const WITH_DATA = c.GLU_TESS_BEGIN_DATA - c.GLU_TESS_BEGIN;

const tessellators = new Handles<GLUtesselator, State>('tess', 'gluNewTess');

function advance(where: string, tess: GLUtesselator, from: Stage, to: Stage): State {
  const state = tessellators.stateOf(where, tess);
  if (state.stage !== from) {
    throw new OsmesaError('ERR_OSMESA_STATE', `${where}: it must be called ${from}`);
  }
  state.stage = to;
  return state;
}

function call({ callbacks, polygonData }: State, which: number, ...values: unknown[]): unknown {
  const withData = callbacks.get(which + WITH_DATA);
  return withData ? withData(...values, polygonData) : callbacks.get(which)?.(...values);
}

export function gluNewTess(): GLUtesselator {
  const properties = new Map([
    [c.GLU_TESS_WINDING_RULE, c.GLU_TESS_WINDING_ODD],
    [c.GLU_TESS_BOUNDARY_ONLY, 0],
    [c.GLU_TESS_TOLERANCE, 0],
  ]);
  return tessellators.create({
    stage: OUTSIDE,
    callbacks: new Map(),
    properties,
    normal: [0, 0, 0],
    contours: [],
  });
}

export function gluDeleteTess(tess: GLUtesselator): void {
  tessellators.delete('gluDeleteTess', tess);
}

/** A combine callback returns the new vertex's data, or stores it in `outData[0]`. */
export function gluTessCallback(
  tess: GLUtesselator,
  which: number,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- its parameters depend on `which`
  callback: ((...values: any[]) => unknown) | null,
): void {
  const where = 'gluTessCallback';
  const { callbacks } = tessellators.stateOf(where, tess);
  expectInteger(where, 'which', which, c.GLU_TESS_BEGIN, c.GLU_TESS_COMBINE_DATA);
  if (callback !== null && typeof callback !== 'function') {
    throw wrongType(where, 'callback', 'a function or null', callback);
  }
  callbacks.set(which, callback);
}

function propertiesWith(where: string, tess: GLUtesselator, which: number): State['properties'] {
  const { properties } = tessellators.stateOf(where, tess);
  if (!properties.has(which)) throw outOfRange(where, 'which', "a tessellator's property", which);
  return properties;
}

export function gluTessProperty(tess: GLUtesselator, which: number, value: number | boolean): void {
  const where = 'gluTessProperty';
  const properties = propertiesWith(where, tess, which);
  const number = typeof value === 'boolean' ? Number(value) : expectFinite(where, 'value', value);
  if (which === c.GLU_TESS_WINDING_RULE) {
    expectInteger(where, 'value', number, c.GLU_TESS_WINDING_ODD, c.GLU_TESS_WINDING_ABS_GEQ_TWO);
  }
  properties.set(which, number);
}

export function gluGetTessProperty(tess: GLUtesselator, which: number): number {
  return propertiesWith('gluGetTessProperty', tess, which).get(which) as number;
}

export function gluTessNormal(tess: GLUtesselator, x: number, y: number, z: number): void {
  const where = 'gluTessNormal';
  tessellators.stateOf(where, tess).normal = takeCoordinates(where, 'normal', [x, y, z], 3);
}

export function gluTessBeginPolygon(tess: GLUtesselator, data: unknown = null): void {
  advance('gluTessBeginPolygon', tess, OUTSIDE, IN_POLYGON).polygonData = data;
}

export function gluTessBeginContour(tess: GLUtesselator): void {
  advance('gluTessBeginContour', tess, IN_POLYGON, IN_CONTOUR).contours.push([]);
}

export function gluTessVertex(
  tess: GLUtesselator,
  location: ArrayLike<number>,
  data: unknown,
): void {
  const where = 'gluTessVertex';
  const { contours } = advance(where, tess, IN_CONTOUR, IN_CONTOUR);
  contours.at(-1)?.push({ position: takeCoordinates(where, 'location', location, 3), data });
}

export function gluTessEndContour(tess: GLUtesselator): void {
  advance('gluTessEndContour', tess, IN_CONTOUR, IN_POLYGON);
}

function report(state: State, primitives: Output<unknown>[][], mode: number): void {
  for (const primitive of primitives) {
    call(state, c.GLU_TESS_BEGIN, mode);
    let flag: boolean | undefined;
    for (const { data, startsBoundary } of primitive) {
      const changes = mode === constants.TRIANGLES && flag !== startsBoundary;
      if (changes) call(state, c.GLU_TESS_EDGE_FLAG, (flag = startsBoundary));
      call(state, c.GLU_TESS_VERTEX, data);
    }
    call(state, c.GLU_TESS_END);
  }
}

export function gluTessEndPolygon(tess: GLUtesselator): void {
  const where = 'gluTessEndPolygon';
  const state = advance(where, tess, IN_POLYGON, OUTSIDE);
  const boundaryOnly = Boolean(state.properties.get(c.GLU_TESS_BOUNDARY_ONLY));
  let lacksData = false;
  const primitives = runTessellator<unknown>(where, {
    contours: state.contours.splice(0),
    windingRule: state.properties.get(c.GLU_TESS_WINDING_RULE) as number,
    normal: state.normal,
    boundaryOnly,
    combine(position, sources, weights) {
      const outData: unknown[] = [];
      const result = call(state, c.GLU_TESS_COMBINE, position, sources, weights, outData);
      const data = outData[0] ?? result;
      // Two vertices at one place need no new data, but two edges that cross do.
      if (data === undefined && sources[2] !== null) lacksData = true;
      return data ?? sources[0];
    },
  });
  const onError = [c.GLU_TESS_ERROR, c.GLU_TESS_ERROR_DATA].some((id) => state.callbacks.get(id));
  if (!lacksData) report(state, primitives, constants[boundaryOnly ? 'LINE_LOOP' : 'TRIANGLES']);
  else if (onError) call(state, c.GLU_TESS_ERROR, c.GLU_TESS_NEED_COMBINE_CALLBACK);
  else {
    const message = `${where}: edges cross, so a GLU_TESS_COMBINE callback must give the new vertex`;
    throw new OsmesaError('ERR_OSMESA_STATE', message);
  }
}

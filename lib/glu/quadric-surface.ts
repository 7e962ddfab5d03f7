import type { Context } from '..';
import { expectBoolean, expectChoice, expectOptions } from '../arguments/expect';
import type { Vector } from './linear-algebra';

/** What GLU keeps in a quadric object. */
export interface QuadricOptions {
  /** `'silhouette'` is `'line'` without the edges between faces of one plane. Default `'fill'`. */
  drawStyle?: 'fill' | 'line' | 'silhouette' | 'point';
  /** A normal for each vertex (the default), for each face, or none. */
  normals?: 'smooth' | 'flat' | 'none';
  /** The side that normals and front faces are on. Default `'outside'`. */
  orientation?: 'outside' | 'inside';
  /** Whether to give texture coordinates. Default false. */
  texture?: boolean;
}

export interface SurfacePoint {
  position: Vector;
  normal: Vector;
  texCoord: Vector;
}

/** A surface of revolution. Seen from outside, slices count rightwards and rings upwards. */
export interface Surface {
  slices: number;
  rings: number;
  /** Whether it stops short of a whole turn. Otherwise slice 0 and the last coincide. */
  isOpen?: boolean;
  /** Takes fractional indices too. */
  at(slice: number, ring: number): SurfacePoint;
  /** Which edges join faces of one plane: none, those between rings, or all. */
  flatAcross: 'nothing' | 'rings' | 'everything';
}

function resolve(where: string, options: QuadricOptions): Required<QuadricOptions> {
  expectOptions(where, options, ['drawStyle', 'normals', 'orientation', 'texture']);
  const { drawStyle = 'fill', normals = 'smooth', orientation = 'outside' } = options;
  return {
    drawStyle: expectChoice(where, 'drawStyle', drawStyle, ['fill', 'line', 'silhouette', 'point']),
    normals: expectChoice(where, 'normals', normals, ['smooth', 'flat', 'none']),
    orientation: expectChoice(where, 'orientation', orientation, ['outside', 'inside']),
    texture: expectBoolean(where, 'texture', options.texture ?? false),
  };
}

type Emit = (slice: number, ring: number, faceNormal?: Vector) => void;

const meridiansOf = ({ slices, isOpen }: Surface): number => (isOpen ? slices + 1 : slices);

function drawFaces(
  gl: Context,
  surface: Surface,
  emit: Emit,
  flat: boolean,
  inside: boolean,
): void {
  gl.begin(gl.QUADS);
  for (let ring = 0; ring < surface.rings; ring++) {
    const [first, second] = inside ? [ring + 1, ring] : [ring, ring + 1];
    for (let slice = 0; slice < surface.slices; slice++) {
      const normal = flat ? surface.at(slice + 0.5, ring + 0.5).normal : undefined;
      emit(slice, first, normal);
      emit(slice + 1, first, normal);
      emit(slice + 1, second, normal);
      emit(slice, second, normal);
    }
  }
  gl.end();
}

function drawEdges(gl: Context, surface: Surface, emit: Emit, outlineOnly: boolean): void {
  const { slices, rings } = surface;
  const omitted = outlineOnly ? surface.flatAcross : 'nothing';
  for (let ring = 0; ring <= rings; ring += omitted === 'nothing' ? 1 : rings) {
    gl.begin(gl.LINE_STRIP);
    for (let slice = 0; slice <= slices; slice++) emit(slice, ring);
    gl.end();
  }
  if (omitted === 'everything' && !surface.isOpen) return;
  const step = omitted === 'everything' ? slices : 1;
  for (let slice = 0; slice < meridiansOf(surface); slice += step) {
    gl.begin(gl.LINE_STRIP);
    for (let ring = 0; ring <= rings; ring++) emit(slice, ring);
    gl.end();
  }
}

function drawPoints(gl: Context, surface: Surface, emit: Emit): void {
  gl.begin(gl.POINTS);
  for (let ring = 0; ring <= surface.rings; ring++) {
    for (let slice = 0; slice < meridiansOf(surface); slice++) emit(slice, ring);
  }
  gl.end();
}

/** Draws in immediate mode, so that a display list can hold the result. */
export function drawSurface(
  where: string,
  gl: Context,
  surface: Surface,
  options: QuadricOptions,
): void {
  const { drawStyle, normals, orientation, texture } = resolve(where, options);
  const sign = orientation === 'inside' ? -1 : 1;
  const emit: Emit = (slice, ring, faceNormal) => {
    const { position, normal, texCoord } = surface.at(slice, ring);
    const [x, y, z] = faceNormal ?? normal;
    if (normals !== 'none') gl.normal3f(sign * x, sign * y, sign * z);
    if (texture) gl.texCoord2f(texCoord[0], texCoord[1]);
    gl.vertex3f(position[0], position[1], position[2]);
  };
  if (drawStyle === 'fill') drawFaces(gl, surface, emit, normals === 'flat', sign < 0);
  else if (drawStyle === 'point') drawPoints(gl, surface, emit);
  else drawEdges(gl, surface, emit, drawStyle === 'silhouette');
}

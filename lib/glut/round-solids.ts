import type { Context } from '..';
import { expectContext, expectInteger } from '../arguments/expect';
import { normalize } from '../glu/linear-algebra';
import { expectAllFinite } from '../glu/numbers';
import { drawSurface, type Surface } from '../glu/quadric-surface';
import { MOST_DIVISIONS } from '../glu/quadrics';

export type Style = 'solid' | 'wire';

/** A point of the curve that is turned about the z axis, and its normal. */
type ProfilePoint = [radius: number, z: number, outward: number, upward: number];

interface Profile {
  rings: number;
  /** Takes a fraction of the way along the curve, which has the outside on its right. */
  at(along: number): ProfilePoint;
}

function expectArguments(
  where: string,
  gl: Context,
  lengths: Record<string, number>,
  divisions: Record<string, number>,
): void {
  expectContext(where, gl);
  expectAllFinite(where, lengths);
  for (const [name, count] of Object.entries(divisions)) {
    expectInteger(where, name, count, 1, MOST_DIVISIONS);
  }
}

function revolve(gl: Context, style: Style, slices: number, profile: Profile): void {
  const { rings } = profile;
  const at: Surface['at'] = (slice, ring) => {
    const angle = (2 * Math.PI * (slice % slices)) / slices;
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    const [radius, z, outward, upward] = profile.at(ring / rings);
    const normal = [x * outward, y * outward, upward];
    return { position: [x * radius, y * radius, z], normal, texCoord: [] };
  };
  const drawStyle = style === 'solid' ? 'fill' : 'line';
  drawSurface(style, gl, { slices, rings, at, flatAcross: 'nothing' }, { drawStyle });
}

const floor = (radius: number): Profile => ({
  rings: 1,
  at: (along) => [radius * along, 0, 0, -1],
});

const lid = (radius: number, z: number): Profile => ({
  rings: 1,
  at: (along) => [radius * (1 - along), z, 0, 1],
});

export const sphere =
  (style: Style) =>
  (gl: Context, radius: number, slices: number, stacks: number): void => {
    expectArguments(`${style}Sphere`, gl, { radius }, { slices, stacks });
    const at: Profile['at'] = (along) => {
      const outward = along === 1 ? 0 : Math.sin(Math.PI * along);
      const upward = -Math.cos(Math.PI * along);
      return [radius * outward, radius * upward, outward, upward];
    };
    revolve(gl, style, slices, { rings: stacks, at });
  };

export const cone =
  (style: Style) =>
  (gl: Context, base: number, height: number, slices: number, stacks: number): void => {
    expectArguments(`${style}Cone`, gl, { base, height }, { slices, stacks });
    const [outward, upward] = normalize([height, base]) ?? [1, 0];
    const at: Profile['at'] = (along) => [base * (1 - along), height * along, outward, upward];
    if (style === 'solid') revolve(gl, style, slices, floor(base));
    revolve(gl, style, slices, { rings: stacks, at });
  };

export const cylinder =
  (style: Style) =>
  (gl: Context, radius: number, height: number, slices: number, stacks: number): void => {
    expectArguments(`${style}Cylinder`, gl, { radius, height }, { slices, stacks });
    const side: Profile = { rings: stacks, at: (along) => [radius, height * along, 1, 0] };
    const parts = style === 'solid' ? [floor(radius), side, lid(radius, height)] : [side];
    for (const part of parts) revolve(gl, style, slices, part);
  };

export const torus =
  (style: Style) =>
  (gl: Context, innerRadius: number, outerRadius: number, sides: number, rings: number): void => {
    expectArguments(`${style}Torus`, gl, { innerRadius, outerRadius }, { sides, rings });
    const at: Profile['at'] = (along) => {
      const angle = 2 * Math.PI * (along % 1);
      const [outward, upward] = [Math.cos(angle), Math.sin(angle)];
      return [outerRadius + innerRadius * outward, innerRadius * upward, outward, upward];
    };
    revolve(gl, style, rings, { rings: sides, at });
  };

import type { Context } from '..';
import { outOfRange } from '../errors';
import * as glu from '../glu';
import { current } from './current';
import * as c from './glu-constants';
import { Handles } from './handles';

declare const quadric: unique symbol;

/** What `gluNewQuadric` gives. */
export interface GLUquadric {
  readonly [quadric]: true;
}

const quadrics = new Handles<GLUquadric, glu.QuadricOptions>('quad', 'gluNewQuadric');

export const gluNewQuadric = (): GLUquadric => quadrics.create({});
export const gluDeleteQuadric = (quad: GLUquadric): void =>
  quadrics.delete('gluDeleteQuadric', quad);

/** Each option's value is the name of its constant, in lower case and without `GLU_`. */
function setterOf<Name extends 'drawStyle' | 'normals' | 'orientation'>(
  where: string,
  option: Name,
  choices: NonNullable<glu.QuadricOptions[Name]>[],
): (quad: GLUquadric, value: number) => void {
  const names = choices.map((choice) => `GLU_${choice.toUpperCase()}` as keyof typeof c);
  return (quad, value) => {
    const options = quadrics.stateOf(where, quad);
    const at = names.findIndex((name) => c[name] === value);
    if (at < 0) throw outOfRange(where, option, `one of ${names.join(', ')}`, value);
    options[option] = choices[at];
  };
}

export const gluQuadricDrawStyle = setterOf('gluQuadricDrawStyle', 'drawStyle', [
  'fill',
  'line',
  'silhouette',
  'point',
]);
export const gluQuadricNormals = setterOf('gluQuadricNormals', 'normals', [
  'smooth',
  'flat',
  'none',
]);
export const gluQuadricOrientation = setterOf('gluQuadricOrientation', 'orientation', [
  'outside',
  'inside',
]);

export function gluQuadricTexture(quad: GLUquadric, texture: boolean | number): void {
  quadrics.stateOf('gluQuadricTexture', quad).texture = Boolean(texture);
}

/** A quadric's mistakes throw, so the error callback is never called. */
export const gluQuadricCallback: (
  quad: GLUquadric,
  which: number,
  callback: ((error: number) => void) | null,
) => void = (quad) => void quadrics.stateOf('gluQuadricCallback', quad);

/** The C form of a function that takes a context, numbers and options. */
function onQuadric<Numbers extends number[]>(
  where: string,
  draw: (gl: Context, ...values: [...Numbers, glu.QuadricOptions]) => void,
): (quad: GLUquadric, ...numbers: Numbers) => void {
  return (quad, ...numbers) => draw(current(), ...numbers, quadrics.stateOf(where, quad));
}

export const gluSphere = onQuadric<[radius: number, slices: number, stacks: number]>(
  'gluSphere',
  glu.sphere,
);
export const gluCylinder = onQuadric<
  [base: number, top: number, height: number, slices: number, stacks: number]
>('gluCylinder', glu.cylinder);
export const gluDisk = onQuadric<[inner: number, outer: number, slices: number, loops: number]>(
  'gluDisk',
  glu.disk,
);
export const gluPartialDisk = onQuadric<
  [inner: number, outer: number, slices: number, loops: number, start: number, sweep: number]
>('gluPartialDisk', glu.partialDisk);

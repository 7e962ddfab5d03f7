// How many steps of the colour tolerance a drawing call may be off by.
import type { Context } from '../../index';
import type { Call } from '../program/call';
import { numberOf } from '../program/enums';
import type { Phase } from './phase';
import { enabledTarget, forUnits, isOn } from './state';

/** A dot product adds three products, and multiplies the sum by 4. */
const DOT_GAIN = 6;
/** So many operations on 16 signed bits lose one step of 255. */
const ACCUMULATIONS_PER_STEP = 128;
/** Every target but a rectangle, whose base level is 0, has so many. */
const MOST_LEVELS = 12;

/** The steps after one texture unit, given those before it. */
function afterUnit(gl: Context, steps: number): number {
  const target = enabledTarget(gl);
  if (!target) return steps;
  const filters = [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER].map(
    (name) => gl.getTexParameteriv(numberOf(target), name)[0],
  );
  const sum = steps + (filters.every((filter) => filter === gl.NEAREST) ? 1 : 2);
  const setting = (name: string): number => gl.getTexEnvfv(gl.TEXTURE_ENV, numberOf(name))[0];
  if (setting('TEXTURE_ENV_MODE') !== gl.COMBINE) return sum;
  const isDot = [gl.DOT3_RGB, gl.DOT3_RGBA].some((dot) => dot === setting('COMBINE_RGB'));
  return sum * Math.max(setting('RGB_SCALE'), setting('ALPHA_SCALE')) * (isDot ? DOT_GAIN : 1);
}

/** The steps of lighting, texturing, the colour sum and fog. A list may turn on any of them. */
export function shadingSteps(gl: Context, phase: Phase, isList: boolean): number {
  const stepsOf = (name: string): number => Number(isList || isOn(gl, name));
  let steps = 1 + stepsOf('LIGHTING');
  const untextured = steps;
  forUnits(gl, phase.units, () => (steps = afterUnit(gl, steps)));
  if (isList && steps === untextured) steps++;
  return steps - 1 + stepsOf('FOG') + Number(isOn(gl, 'COLOR_SUM'));
}

/** Whether a texture may be filtered anisotropically, or have been compressed, as each sees fit. */
export function hasOwnTexels(gl: Context, phase: Phase, isList: boolean): boolean {
  if (!phase.isAnisotropic && !phase.compresses) return false;
  let isOwn = isList;
  forUnits(gl, phase.units, () => {
    const target = numberOf(enabledTarget(gl));
    if (!target) return;
    const image = target === gl.TEXTURE_CUBE_MAP ? gl.TEXTURE_CUBE_MAP_POSITIVE_X : target;
    const [level] = gl.getTexParameteriv(target, gl.TEXTURE_BASE_LEVEL);
    isOwn ||=
      gl.getTexParameterfv(target, gl.TEXTURE_MAX_ANISOTROPY_EXT)[0] > 1 ||
      (phase.compresses &&
        level < MOST_LEVELS &&
        gl.getTexLevelParameteriv(image, level, gl.TEXTURE_COMPRESSED)[0] !== 0);
  });
  return isOwn;
}

/** Returning magnifies all that the accumulation buffer has lost since it was last loaded. */
export function accumulationSteps([, , value]: Call, phase: Phase): number {
  const lost = (1 + phase.accumulations) / ACCUMULATIONS_PER_STEP;
  return Math.ceil(Math.abs(numberOf(value)) * lost) || 0;
}

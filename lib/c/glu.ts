import * as glu from '../glu';
import { onCurrent } from './current';
import { GLU_TESS_NEED_COMBINE_CALLBACK } from './glu-constants';

export const gluPerspective = onCurrent(glu.perspective);
export const gluOrtho2D = onCurrent(glu.ortho2D);
export const gluLookAt = onCurrent(glu.lookAt);
export const gluPickMatrix = onCurrent(glu.pickMatrix);
export const gluBuild2DMipmaps = onCurrent(glu.build2DMipmaps);
export const gluScaleImage = onCurrent(glu.scaleImage);
export const gluProject = glu.project;
export const gluUnProject = glu.unProject;

/** Describes a value of `glGetError`, or one given to a tessellator's error callback. */
export function gluErrorString(error: number): string | null {
  if (error === GLU_TESS_NEED_COMBINE_CALLBACK)
    return 'edges cross, and no combine callback is set';
  return glu.errorString(error);
}

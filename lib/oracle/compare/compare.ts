import type { Scene } from '../../index';
import type { Outcome } from '../outcome';
import { compareProgram } from './compare-program';
import { type CompareOptions, withSource } from './source';

/**
 * Runs a scene, or the trace or apitrace capture at a path, on this package and on a candidate,
 * and finds the first call after which errors, queries or buffers differ by more than OpenGL
 * allows.
 */
export async function compare<Input = undefined>(
  source: Scene<Input> | string,
  options: CompareOptions<Input>,
): Promise<Outcome> {
  return withSource(source, options, compareProgram);
}

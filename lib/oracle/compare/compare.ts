import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectOptions } from '../../arguments/expect';
import { wrongType } from '../../errors';
import type { Scene } from '../../index';
import { Candidate, CANDIDATE_OPTIONS, type CandidateOptions } from '../candidate/candidate';
import type { Outcome } from '../outcome';
import { surfaceOf, type SurfaceOptions } from '../program/call';
import type { Program } from '../program/program';
import { readTrace } from '../trace/read';
import { record } from '../trace/record';
import { compareProgram } from './compare-program';
import { resolveTolerance, type Tolerance } from './tolerance';

export interface CompareOptions<Input = undefined> extends CandidateOptions {
  readonly tolerance?: Tolerance;
  /** The context for a scene; 256×256 by default. A trace has its own. */
  readonly context?: SurfaceOptions;
  /** The scene's second argument. */
  readonly input?: Input;
}

const DEFAULT_CONTEXT = { width: 256, height: 256 };

async function recordScene<Input>(
  scene: Scene<Input>,
  path: string,
  options: CompareOptions<Input>,
): Promise<Program> {
  const gl = record(path, surfaceOf(options.context ?? DEFAULT_CONTEXT));
  try {
    await scene(gl, options.input as Input);
  } finally {
    gl.destroy();
  }
  const trace = readTrace(path);
  return {
    ...trace,
    // The lines of a file that the user never sees would only mislead.
    *steps() {
      for (const { call } of trace.steps()) yield { call };
    },
  };
}

/**
 * Runs a scene, or the trace at a path, on this package and on a candidate, and finds the first
 * call after which errors, queries or buffers differ by more than OpenGL allows.
 */
export async function compare<Input = undefined>(
  source: Scene<Input> | string,
  options: CompareOptions<Input>,
): Promise<Outcome> {
  if (typeof source !== 'string' && typeof source !== 'function') {
    throw wrongType('compare', 'source', 'a scene or the path of a trace', source);
  }
  expectOptions('compare', options, [...CANDIDATE_OPTIONS, 'tolerance', 'context', 'input']);
  const tolerance = resolveTolerance(options.tolerance);
  const candidate = new Candidate(options);
  let folder: string | undefined;
  try {
    if (typeof source === 'string')
      return await compareProgram(readTrace(source), candidate, tolerance);
    folder = mkdtempSync(join(tmpdir(), 'osmesa-'));
    const program = await recordScene(source, join(folder, 'scene.jsonl'), options);
    return await compareProgram(program, candidate, tolerance);
  } finally {
    candidate.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

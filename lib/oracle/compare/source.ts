import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expectOptions } from '../../arguments/expect';
import { outOfRange, wrongType } from '../../errors';
import type { Scene } from '../../index';
import { Candidate, CANDIDATE_OPTIONS, type CandidateOptions } from '../candidate/candidate';
import { surfaceOf, type SurfaceOptions } from '../program/call';
import type { Program } from '../program/program';
import { withSingleBuffer } from '../program/single-buffer';
import { openTrace } from '../trace/open';
import { readTrace, type Trace } from '../trace/read';
import { record } from '../trace/record';
import { resolveTolerance, type Tolerance } from './tolerance';

export interface CompareOptions<Input = undefined> extends CandidateOptions {
  readonly tolerance?: Tolerance;
  /** The context for a scene; 256×256 by default. A trace has its own. */
  readonly context?: SurfaceOptions;
  /** The scene's second argument. */
  readonly input?: Input;
  /** The frame of a capture to stop at, counting from 0. The default is the last whole one. */
  readonly frame?: number;
}

const DEFAULT_CONTEXT = { width: 256, height: 256 };

async function recordScene<Input>(
  scene: Scene<Input>,
  path: string,
  options: CompareOptions<Input>,
): Promise<Program> {
  if (options.frame !== undefined)
    throw outOfRange('compare', 'frame', 'left out, except for a capture', options.frame);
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

/** Nearly every window has two buffers, and many candidates have one. */
async function fitted(trace: Trace, candidate: Candidate): Promise<Program> {
  if (!trace.isWindow || !trace.context.doubleBuffer) return trace;
  if (await candidate.supports(surfaceOf(trace.context))) return trace;
  return withSingleBuffer(trace) ?? trace;
}

/** Hands `work` the program of a scene or a file, and the candidate; and cleans up after it. */
export async function withSource<Input, Result>(
  source: Scene<Input> | string,
  options: CompareOptions<Input>,
  work: (program: Program, candidate: Candidate, tolerance: Required<Tolerance>) => Promise<Result>,
): Promise<Result> {
  if (typeof source !== 'string' && typeof source !== 'function') {
    throw wrongType('compare', 'source', 'a scene or the path of a trace', source);
  }
  expectOptions('compare', options, [
    ...CANDIDATE_OPTIONS,
    'tolerance',
    'context',
    'input',
    'frame',
  ]);
  const tolerance = resolveTolerance(options.tolerance);
  const candidate = new Candidate(options);
  let folder: string | undefined;
  try {
    if (typeof source === 'string') {
      const program = await fitted(openTrace('compare', source, options.frame), candidate);
      return await work(program, candidate, tolerance);
    }
    folder = mkdtempSync(join(tmpdir(), 'osmesa-'));
    const program = await recordScene(source, join(folder, 'scene.jsonl'), options);
    return await work(program, candidate, tolerance);
  } finally {
    candidate.close();
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

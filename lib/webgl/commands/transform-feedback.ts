import { GL } from '../../generated/webgl/constants';
import { create, deleteName } from '../names';
import { OWN, WebGLTransformFeedback } from '../objects';
import { expectEnum, expectState } from '../refusal';
import type { State } from '../state';

type Feedback = WebGLTransformFeedback | null;

export const createTransformFeedback = (state: State): WebGLTransformFeedback =>
  create(state, new WebGLTransformFeedback(OWN), 'TransformFeedbacks');
export const isTransformFeedback = (state: State, feedback: Feedback): boolean =>
  state.isLive(feedback) && feedback.$target !== 0;

export function deleteTransformFeedback(state: State, feedback: Feedback): void {
  expectState(!feedback?.$run);
  if (!state.release(feedback)) return;
  if (state.feedback === feedback) state.feedback = state.defaultFeedback;
  deleteName(state.gl, 'TransformFeedbacks', feedback.$name);
}

export function bindTransformFeedback(state: State, target: number, feedback: Feedback): void {
  state.expectUsable(feedback);
  expectEnum(target === GL.TRANSFORM_FEEDBACK);
  expectState(!state.feedback.$run || state.feedback.$run.isPaused);
  state.feedback = feedback ?? state.defaultFeedback;
  state.feedback.$target = target;
  state.gl.bindTransformFeedback(target, state.feedback.$name);
}

export function beginTransformFeedback(state: State, mode: number): void {
  const { feedback, program } = state;
  expectEnum(mode === GL.POINTS || mode === GL.LINES || mode === GL.TRIANGLES);
  expectState(!feedback.$run && program?.$executable);
  const buffers = program.$executable.feedbackStrides.map(
    (_, index) => feedback.$ranges[index]?.buffer,
  );
  expectState(buffers.every(Boolean) && new Set(buffers).size === buffers.length);
  state.attempt(() => state.gl.beginTransformFeedback(mode));
  feedback.$run = { program, mode, isPaused: false, vertices: 0 };
  state.runningFeedbacks.add(feedback);
}

export function endTransformFeedback(state: State): void {
  expectState(state.feedback.$run);
  state.gl.endTransformFeedback();
  state.feedback.$run = undefined;
  state.runningFeedbacks.delete(state.feedback);
}

export function pauseTransformFeedback({ feedback: { $run: run }, gl }: State): void {
  expectState(run && !run.isPaused);
  run.isPaused = true;
  gl.pauseTransformFeedback();
}

export function resumeTransformFeedback({ feedback: { $run: run }, program, gl }: State): void {
  expectState(run?.isPaused && run.program === program);
  run.isPaused = false;
  gl.resumeTransformFeedback();
}

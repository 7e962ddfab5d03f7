// Queries and fences. WebGL lets neither give its result before the event loop has had a turn.
import { GL } from '../../generated/webgl/constants';
import { create, deleteName } from '../names';
import { OWN, WebGLQuery, WebGLSync } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import { answeredWords, type State } from '../state';

function soon(): { isReady: boolean } {
  const outcome = { isReady: false };
  setImmediate(() => (outcome.isReady = true));
  return outcome;
}

/** The two kinds of occlusion query share one. */
function slotOf(target: number): number {
  if (target === GL.TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN) return target;
  expectEnum(target === GL.ANY_SAMPLES_PASSED || target === GL.ANY_SAMPLES_PASSED_CONSERVATIVE);
  return GL.ANY_SAMPLES_PASSED;
}

const isActive = (state: State, query: WebGLQuery): boolean =>
  [...state.queries.values()].includes(query);

export const createQuery = (state: State): WebGLQuery =>
  create(state, new WebGLQuery(OWN), 'Queries');
export const isQuery = (state: State, query: WebGLQuery | null): boolean =>
  state.isLive(query) && query.$target !== 0;

export function deleteQuery(state: State, query: WebGLQuery | null): void {
  if (!state.release(query)) return;
  if (isActive(state, query)) endQuery(state, query.$target);
  // Mesa's threads may still count into it.
  state.gl.finish();
  deleteName(state.gl, 'Queries', query.$name);
}

export function beginQuery(state: State, target: number, query: WebGLQuery): void {
  state.expectUsable(query);
  const slot = slotOf(target);
  expectState(!state.queries.has(slot) && (query.$target || target) === target);
  query.$target = target;
  query.$outcome = { isReady: false };
  state.queries.set(slot, query);
  state.gl.beginQuery(target, query.$name);
}

export function endQuery(state: State, target: number): void {
  const query = state.queries.get(slotOf(target));
  expectState(query?.$target === target);
  state.queries.delete(slotOf(target));
  state.gl.endQuery(target);
  query.$outcome = soon();
}

export function getQuery(state: State, target: number, name: number): WebGLQuery | null {
  const query = state.queries.get(slotOf(target));
  expectEnum(name === GL.CURRENT_QUERY);
  return query?.$target === target ? query : null;
}

export function getQueryParameter(state: State, query: WebGLQuery, name: number): number | boolean {
  state.expectUsable(query);
  expectState(query.$target !== 0 && !isActive(state, query));
  if (name === GL.QUERY_RESULT_AVAILABLE) return query.$outcome.isReady;
  expectEnum(name === GL.QUERY_RESULT);
  if (!query.$outcome.isReady) return 0;
  state.gl.getQueryObjectuiv(query.$name, name, answeredWords);
  return answeredWords[0];
}

/** Whatever reads a result waits for it, so Mesa needs no fence. */
export function fenceSync(state: State, condition: number, flags: number): WebGLSync {
  expectEnum(condition === GL.SYNC_GPU_COMMANDS_COMPLETE);
  expectValue(flags === 0);
  state.gl.flush();
  return Object.assign(new WebGLSync(OWN), { $owner: state.serial, $outcome: soon() });
}

export const isSync = (state: State, sync: WebGLSync | null): boolean => state.isLive(sync);
export const deleteSync = (state: State, sync: WebGLSync | null): void => void state.release(sync);

export function clientWaitSync(
  state: State,
  sync: WebGLSync,
  flags: number,
  timeout: number,
): number {
  state.expectUsable(sync);
  expectValue((flags & ~GL.SYNC_FLUSH_COMMANDS_BIT) === 0);
  expectState(timeout === 0);
  return sync.$outcome.isReady ? GL.ALREADY_SIGNALED : GL.TIMEOUT_EXPIRED;
}

export function waitSync(state: State, sync: WebGLSync, flags: number, timeout: number): void {
  state.expectUsable(sync);
  expectValue(flags === 0 && timeout === GL.TIMEOUT_IGNORED);
}

export function getSyncParameter(state: State, sync: WebGLSync, name: number): number {
  state.expectUsable(sync);
  const answer: number | undefined = {
    [GL.OBJECT_TYPE]: GL.SYNC_FENCE,
    [GL.SYNC_STATUS]: sync.$outcome.isReady ? GL.SIGNALED : GL.UNSIGNALED,
    [GL.SYNC_CONDITION]: GL.SYNC_GPU_COMMANDS_COMPLETE,
    [GL.SYNC_FLAGS]: 0,
  }[name];
  expectEnum(answer !== undefined);
  return answer;
}

// The commands about the context as a whole.
import { GL } from '../../generated/webgl/constants';
import type { Attributes, State } from '../state';

export function getError(state: State): number {
  return state.errors.shift() ?? (state.isLost ? GL.NO_ERROR : state.gl.getError());
}

export const isContextLost = (state: State): boolean => state.isLost;
export const getContextAttributes = ({ host }: State): Attributes => ({ ...host.attributes });

/** Their extension outlives a loss, so its own state may be an old one. */
function orError({ host }: State, isDone: boolean): void {
  if (!isDone) host.state.record(GL.INVALID_OPERATION);
}

export const loseContext = (state: State): void => orError(state, state.host.lose());
export const restoreContext = (state: State): void => orError(state, state.host.restore());
export const getSupportedExtensions = (state: State): string[] => state.host.extensionNames();
export const getExtension = (state: State, name: string): object | null => state.host.enable(name);

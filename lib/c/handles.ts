import { OsmesaError, wrongType } from '../errors';

/** The state behind the opaque objects that stand for C's pointers. */
export class Handles<Handle extends object, State> {
  private readonly states = new WeakMap<object, State | 'deleted'>();

  constructor(
    private readonly parameter: string,
    private readonly maker: string,
  ) {}

  create(state: State): Handle {
    const handle = Object.freeze({}) as Handle;
    this.states.set(handle, state);
    return handle;
  }

  stateOf(where: string, handle: Handle): State {
    const state = this.states.get(handle);
    if (!state) throw wrongType(where, this.parameter, `a result of ${this.maker}`, handle);
    if (state !== 'deleted') return state;
    throw new OsmesaError('ERR_OSMESA_DESTROYED', `${where}: ${this.parameter} has been deleted`);
  }

  delete(where: string, handle: Handle): void {
    this.stateOf(where, handle);
    this.states.set(handle, 'deleted');
  }
}

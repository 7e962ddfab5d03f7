const { createContext } = require('osmesa');
const { SIDE } = require('./calls');
const { reset } = require('./reset');
const { readState } = require('./state');

/** A context's shaders grow by megabytes with each program, so it is not used for ever. */
const PROGRAMS_IN_A_LIFE = 50;

/** Gives each program a pair of new contexts. */
class NewContexts {
  constructor(backend) {
    this.options = { width: SIDE, height: SIDE, backend };
  }

  take(surface) {
    return [0, 1].map(() => createContext({ ...this.options, ...surface }));
  }

  giveBack(_, pair) {
    for (const gl of pair) gl.destroy();
  }
}

/** Uses pairs again. Most of the cost of a program is in its shaders, and a context keeps those. */
class UsedContexts extends NewContexts {
  idle = new Map();
  initialStates = new Map();
  uses = new WeakMap();

  take(surface) {
    const key = JSON.stringify(surface);
    const pair = this.idle.get(key) ?? super.take(surface);
    this.idle.delete(key);
    if (!this.initialStates.has(key)) this.initialStates.set(key, readState(pair[0]));
    return pair;
  }

  giveBack(surface, pair) {
    const key = JSON.stringify(surface);
    const uses = (this.uses.get(pair) ?? 0) + 1;
    this.uses.set(pair, uses);
    const isReset = (gl) => reset(gl, this.initialStates.get(key));
    if (uses < PROGRAMS_IN_A_LIFE && pair.every(isReset)) this.idle.set(key, pair);
    else super.giveBack(surface, pair);
  }

  destroy() {
    for (const gl of [...this.idle.values()].flat()) gl.destroy();
  }
}

module.exports = { NewContexts, UsedContexts };

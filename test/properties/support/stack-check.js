/**
 * One context runs a program as it is. Its twin has no stacks: where the program pushes, we read
 * the twin's state, and where it pops, we set that state again with ordinary commands.
 */
const { withDefinedCurrentValues } = require('./defined');
const { expectSameOutcome } = require('./outcome');
const { labelOf } = require('./session');
const { ITEMS, readState } = require('./state');
const { restore } = require('./state/restore');
const { statementsOf } = require('./structure');

const STACKS = {
  Attrib: { isClient: false, depth: 'ATTRIB_STACK_DEPTH' },
  ClientAttrib: { isClient: true, depth: 'CLIENT_ATTRIB_STACK_DEPTH' },
};
const MOVES_RASTER = /^(rasterPos|windowPos|bitmap|callList)/;

function itemsIn(gl, mask, { isClient }) {
  const isNamed = (group) => group.startsWith('CLIENT') === isClient && (mask & gl[group]) !== 0;
  return new Set(ITEMS.filter(({ groups }) => groups.some(isNamed)));
}

function save(gl, mask, stack) {
  const items = itemsIn(gl, mask, stack);
  const values = readState(gl, (item) => items.has(item));
  for (const item of items) if (item.isSaved?.(values) === false) items.delete(item);
  return { items, values };
}

class Stacks {
  frames = { Attrib: [], ClientAttrib: [] };
  rasterMoves = 0;

  constructor(subject, twin) {
    Object.assign(this, { subject, twin });
  }

  /** Each of these gives the error that the call must raise. */
  push(kind, mask) {
    const { gl } = this.twin;
    const [limit] = gl.getIntegerv(gl[`MAX_${STACKS[kind].depth}`]);
    if (this.frames[kind].length === limit) return gl.STACK_OVERFLOW;
    const saved = save(gl, this.twin.valueOf(mask), STACKS[kind]);
    this.frames[kind].push({ ...saved, rasterMoves: this.rasterMoves });
    return gl.NO_ERROR;
  }

  pop(kind, at) {
    const { gl } = this.twin;
    const frame = this.frames[kind].pop();
    if (!frame) return gl.STACK_UNDERFLOW;
    restore(this.twin, frame);
    if (frame.rasterMoves !== this.rasterMoves) this.checkRaster(frame, at);
    return gl.NO_ERROR;
  }

  /** The twin cannot be given a raster position's values, so both then move to a new one. */
  checkRaster({ items, values }, at) {
    const restored = readState(this.subject.gl, (item) => item.isRaster && items.has(item));
    if (restored.size === 0) return;
    for (const [label, value] of restored) {
      this.subject.seen.set(`${label} after call ${at}`, value);
      this.twin.seen.set(`${label} after call ${at}`, values.get(label));
    }
    for (const session of [this.subject, this.twin]) session.run(['windowPos2i', 2, 3]);
    this.rasterMoves++;
  }

  play(statement, at) {
    const { subject, twin } = this;
    const errorLabel = `the error of call ${at}, ${statement[0][0]}`;
    const runOn = (session) => {
      statement.forEach((call, offset) => session.run(call, labelOf(call, at + offset)));
      session.noteError(errorLabel);
    };
    runOn(subject);
    if (statement.some(([name]) => MOVES_RASTER.test(name))) this.rasterMoves++;
    const [[name, mask]] = statement;
    const [, action, kind] = /^(push|pop)(.*Attrib)$/.exec(name) ?? [];
    if (!action) return runOn(twin);
    twin.seen.set(errorLabel, action === 'push' ? this.push(kind, mask) : this.pop(kind, at));
  }
}

/** Throws unless each pop restores the state in its groups, and that alone, in name and in effect. */
function checkStacks(contexts, { surface, calls }) {
  let stacks;
  const play = (subject, twin) => {
    stacks = new Stacks(subject, twin);
    let at = 0;
    for (const statement of statementsOf(withDefinedCurrentValues(calls))) {
      stacks.play(statement, at);
      at += statement.length;
    }
  };
  const adjust = (_, twin) => {
    for (const [kind, { depth }] of Object.entries(STACKS)) {
      twin.seen.set(depth, [stacks.frames[kind].length]);
    }
  };
  expectSameOutcome({ contexts, surface, titles: ['with stacks', 'without'], play, adjust });
}

module.exports = { checkStacks };

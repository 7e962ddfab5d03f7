/** Writes random programs. Each keeps mostly to a few topics, so that its calls meet. */
const { SIDE, member } = require('./calls');
const { mistake } = require('./mistakes');
const { statementsOf } = require('./structure');
const { arrays, fillBuffers } = require('./topics/arrays');
const { evaluators } = require('./topics/evaluators');
const { buffers, fragments, rasterization } = require('./topics/fragments');
const { framebuffers } = require('./topics/framebuffers');
const { imaging } = require('./topics/imaging');
const { fog, lighting } = require('./topics/lighting');
const { defineList, listOfVertices, lists } = require('./topics/lists');
const { fillPixelBuffer, pixelBuffers } = require('./topics/pixel-buffers');
const { pixels } = require('./topics/pixels');
const { ask, count, feedback, select } = require('./topics/results');
const { textures } = require('./topics/textures');
const { transforms } = require('./topics/transforms');
const { vertices } = require('./topics/vertices');

/**
 * A topic has `changes` and perhaps `draws` and an `opening`, which all give calls, and names the
 * attribute `groups` that it touches most.
 */
const TOPICS = [
  ...[arrays, arrays, buffers, evaluators, fog, fragments, fragments, imaging, lighting, lighting],
  ...[lists, pixels, pixels, rasterization, textures, textures, transforms, vertices],
  ...[framebuffers, framebuffers, pixelBuffers],
];

const SURFACES = [
  {},
  {},
  { colorMode: 'index' },
  { colorMode: 'index', doubleBuffer: true },
  { samples: 4 },
  { samples: 4, accumBits: 16, doubleBuffer: true },
  { doubleBuffer: true },
  { accumBits: 16 },
];

/** Something to copy, blend with and lose. It is the same in all programs. */
function background({ colorMode }) {
  const data = { type: 'Uint8Array', length: 4 * SIDE * SIDE, low: 0, high: 256, seed: 9 };
  const format = colorMode === 'index' ? 'COLOR_INDEX' : 'RGBA';
  return ['drawPixels', SIDE, SIDE, format, 'UNSIGNED_BYTE', data];
}

class Writer {
  constructor(d, style) {
    this.d = d;
    this.surface = d.pick(SURFACES);
    const target = d.pick(['TEXTURE_2D', member(d, 'TextureTarget')]);
    this.options = { ...this.surface, style, target };
    this.topics = d.several(1, 3, () => d.pick(TOPICS));
  }

  opening() {
    const { d, options } = this;
    const openings = this.topics.flatMap((topic) => topic.opening?.(d, options) ?? []);
    return [background(options), ...fillPixelBuffer(d), ...fillBuffers(d), ...openings];
  }

  change() {
    const { d } = this;
    if (d.chance(0.06)) return [ask(d)];
    return d.pick(d.pick(d.chance(0.8) ? this.topics : TOPICS).changes)(d, this.options);
  }

  changes(most = 4) {
    return this.d.several(1, most, () => this.change());
  }

  plainDraw() {
    const { d } = this;
    const { draws = d.pick([vertices, vertices, vertices, pixels]).draws } = d.pick(this.topics);
    return d.pick(d.chance(0.8) ? draws : vertices.draws)(d, this.options);
  }

  /** Changes come in bursts between draws, as each new state that is drawn costs a shader. */
  draw() {
    const { d, options } = this;
    const inner = () => [...(d.chance(0.3) ? this.change() : []), ...this.plainDraw()];
    const roll = d.int(0, 99);
    if (roll < 15) return d.pick([select, feedback, count])(d, inner);
    if (roll < 17) return listOfVertices(d, options);
    if (roll < (this.topics.includes(lists) ? 50 : 19)) return defineList(d, inner);
    return this.plainDraw();
  }

  mistake() {
    const { d } = this;
    const source = () => d.pick([this.change, this.change, this.plainDraw, this.push]).call(this);
    return [...mistake(d, this.options, source), ['getError']];
  }

  push() {
    const { d } = this;
    if (d.chance(this.topics.includes(arrays) ? 0.5 : 0.15)) {
      return [['pushClientAttrib', d.chance(0.95) ? member(d, 'ClientAttribMask') : 0]];
    }
    if (d.chance(0.1)) return [['pushAttrib', d.pick([0, d.int(0, 2 ** 31 - 1)])]];
    const group = () =>
      d.chance(0.6)
        ? d.pick(d.pick(this.topics).groups)
        : d.pick(['ENABLE_BIT', 'ALL_ATTRIB_BITS', member(d, 'AttribMask')]);
    return [['pushAttrib', d.several(1, 2, group).join('|')]];
  }

  /** `shares` weighs the kinds of step. Pushes are mostly popped, the two stacks in any order. */
  steps(least, most, shares) {
    const { d } = this;
    const pending = [];
    const pop = () => pending.splice(d.int(0, pending.length - 1), 1);
    const kinds = {
      changes: () => this.changes(),
      draw: () => this.draw(),
      mistake: () => this.mistake(),
      push: () => {
        const [push] = this.push();
        pending.push([push[0].replace('push', 'pop')]);
        return [push, ...(d.chance(0.8) ? this.changes() : [])];
      },
      pop: () => {
        if (pending.length > 0) return pop();
        return d.maybe(0.05, [d.pick('popAttrib popClientAttrib')]);
      },
    };
    const urn = Object.entries(shares).flatMap(([kind, share]) => Array(share).fill(kinds[kind]));
    const calls = d.several(least, most, () => d.pick(urn)());
    while (pending.length > 0 && d.chance(0.9)) calls.push(...pop());
    return calls;
  }

  /** Fills a stack to about its least depth of 16, and empties it. */
  deepNest() {
    const { d } = this;
    const pushes = d.several(30, 40, () => [this.push()]);
    const [[name]] = pushes[0];
    const chosen = pushes.filter(([push]) => push[0] === name).slice(0, 18);
    const pops = chosen.map(() => [name.replace('push', 'pop')]);
    return [...chosen.flatMap((push) => [...push, ...this.change()]), ...pops];
  }
}

const BODIES = {
  mixed: (w) => w.steps(4, 12, { changes: 7, draw: 6, mistake: 1, push: 1, pop: 2 }),
  nested: (w) =>
    w.d.chance(0.03)
      ? w.deepNest()
      : w.steps(4, 14, { changes: 8, draw: 4, mistake: 1, push: 9, pop: 6 }),
};

/** `style` is `mixed`, or `nested` for many pushes and pops. */
function writeProgram(d, style) {
  const w = new Writer(d, style);
  const calls = [...w.opening(), ...w.changes(), ...BODIES[style](w), ...w.draw()];
  return statementsOf(calls) ? { surface: w.surface, calls } : writeProgram(d, style);
}

module.exports = { background, writeProgram };

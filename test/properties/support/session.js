const { isArrayBuffer } = require('node:util/types');
const { noise } = require('./noise');

// GL only reads these. Sharing them also makes the pointers of two contexts comparable.
const inputs = new Map();

function inputFor({ type, length, low, high, seed }) {
  const key = [type, length, low, high, seed].join();
  if (!inputs.has(key)) inputs.set(key, noise(globalThis[type], length, low, high, seed));
  return inputs.get(key);
}

/** A context, the calls that it was given, and what was seen of it under each label. */
class Session {
  calls = [];
  seen = new Map();
  outputs = [];

  constructor(gl, title) {
    this.gl = gl;
    this.title = title;
  }

  valueOf(argument) {
    if (typeof argument === 'string') {
      return argument.split('|').reduce((bits, name) => (bits | this.constant(name)) >>> 0, 0);
    }
    if (Array.isArray(argument)) return argument.map((item) => this.valueOf(item));
    if (!argument?.type) return argument;
    if (!argument.isOutput) return inputFor(argument);
    this.outputs.push(new globalThis[argument.type](argument.length));
    return this.outputs.at(-1);
  }

  constant(name) {
    if (this.gl[name] === undefined) throw new Error(`there is no constant ${name}`);
    return this.gl[name];
  }

  /** Makes a call. Its result, or the code of what it throws, is kept under `label`. */
  run(call, label) {
    const [name, ...values] = call;
    this.calls.push(call);
    let result;
    try {
      result = this.gl[name](...values.map((value) => this.valueOf(value)));
    } catch (error) {
      if (!error.code?.startsWith('ERR_OSMESA') || label === undefined) throw error;
      result = error.code;
    }
    if (result === undefined || label === undefined) return;
    this.seen.set(label, isArrayBuffer(result) ? new Uint8Array(result).slice() : result);
  }

  runAll(calls) {
    for (const call of calls) this.run(call);
  }

  /** Like GL's own flag, a label keeps its first error. */
  noteError(label) {
    this.calls.push(['getError']);
    const error = this.gl.getError();
    if (!this.seen.get(label)) this.seen.set(label, error);
  }
}

/** Names the result of a program's call. */
const labelOf = (call, at) => `the result of call ${at}, ${call[0]}`;

module.exports = { Session, labelOf };

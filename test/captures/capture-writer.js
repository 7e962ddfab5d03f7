// Writes captures as apitrace's FORMAT.markdown describes them. test/system has real ones.
const { brotliCompressSync, gzipSync } = require('node:zlib');
const { constants } = require('../../dist/generated/constants');
const { fileOf } = require('../oracle/candidates');

const LACKING = { FRAGMENT_PROGRAM_ARB: 0x8804, RGBA32UI: 0x8d70, DEBUG_OUTPUT: 0x92e0 };
const ENUMS = { ...constants, ...LACKING };

function integer(value) {
  const bytes = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) + 128);
  return [...bytes, value];
}

const text = (string) => [...integer(string.length), ...Buffer.from(string)];

function float(value) {
  return [5, ...new Uint8Array(Float32Array.of(value).buffer)];
}

/** A string is a constant, a view is a blob, and an object is a structure. */
class Encoder {
  ids = new Map();

  constructor(version) {
    this.version = version;
  }

  /** The id, and after its first use nothing else. */
  signature(key, spell) {
    const isNew = !this.ids.has(key);
    if (isNew) this.ids.set(key, this.ids.size);
    return [...integer(this.ids.get(key)), ...(isNew ? spell() : [])];
  }

  constant(name) {
    const spell = () => [...text(`GL_${name}`), ...this.value(ENUMS[name])];
    if (this.version < 3) return [9, ...this.signature(name, spell)];
    return [9, ...this.signature(name, () => [1, ...spell()]), ...this.value(ENUMS[name])];
  }

  value(value) {
    if (value === null) return [0];
    if (typeof value === 'boolean') return [value ? 2 : 1];
    if (typeof value === 'string') return this.constant(value);
    if (typeof value === 'number') {
      if (!Number.isInteger(value)) return float(value);
      return [value < 0 ? 3 : 4, ...integer(Math.abs(value))];
    }
    if (ArrayBuffer.isView(value))
      return [8, ...integer(value.byteLength), ...new Uint8Array(value.buffer)];
    const each = (items) => items.flatMap((item) => this.value(item));
    if (Array.isArray(value)) return [11, ...integer(value.length), ...each(value)];
    const names = Object.keys(value);
    const spell = () => [...text('s'), names.length, ...names.flatMap(text)];
    return [12, ...this.signature(names.join(), spell), ...each(Object.values(value))];
  }

  call(number, entry) {
    const { call, result, thread = 0, hangs } = Array.isArray(entry) ? { call: entry } : entry;
    const [name, ...values] = call;
    const spell = () => [...text(name), values.length, ...values.flatMap(() => text('a'))];
    const enter = [
      0,
      ...(this.version >= 4 ? [thread] : []),
      ...this.signature(name, spell),
      ...(this.version < 4 ? [3, thread] : []),
      ...values.flatMap((value, at) => [1, at, ...this.value(value)]),
      0,
    ];
    if (hangs) return enter;
    const returned = result === undefined ? [] : [2, ...this.value(result)];
    return [...enter, 1, ...integer(number), ...returned, 0];
  }
}

/** A call is `[name, ...arguments]`, or `{ call, result, thread, hangs }`. */
function streamOf(calls, version = 6) {
  const encoder = new Encoder(version);
  const header = version < 6 ? [version] : [version, version, ...text('k'), ...text('v'), 0];
  const parts = [header, ...calls.map((call, number) => encoder.call(number, call))];
  return Buffer.concat(parts.map((part) => Buffer.from(part)));
}

/** Each chunk is one literal. */
function snappy(stream, chunkSize = 50_000) {
  const parts = [Buffer.from('at')];
  for (let at = 0; at < stream.length; at += chunkSize) {
    const data = stream.subarray(at, at + chunkSize);
    const head = [
      ...integer(data.length),
      61 << 2,
      (data.length - 1) & 255,
      (data.length - 1) >> 8,
    ];
    const length = Buffer.alloc(4);
    length.writeUInt32LE(head.length + data.length);
    parts.push(length, Buffer.from(head), data);
  }
  return Buffer.concat(parts);
}

const CONTAINERS = {
  snappy,
  gzip: (stream) => gzipSync(stream),
  brotli: (stream) => brotliCompressSync(stream),
};

const captureOf = (calls) => fileOf('program.trace', snappy(streamOf(calls)));

const [GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE] = [4, 5, 12];
const VISUAL = [{ visualid: 33 }];

/** What apitrace records when a GLX program opens a window. */
function glxWindow(options = {}) {
  const { width = 8, height = 8, context = 100, drawable = 7, share = null, thread } = options;
  const { attributes = [GLX_RGBA, GLX_DOUBLEBUFFER, GLX_DEPTH_SIZE, 1, 0] } = options;
  return [
    { call: ['glXChooseVisual', 1, 0, attributes], result: VISUAL },
    { call: ['glXCreateContext', 1, VISUAL, share, true], result: context },
    { call: ['glXMakeCurrent', 1, drawable, context], result: true },
    { call: ['glViewport', 0, 0, width, height] },
  ].map((entry) => ({ ...entry, thread }));
}

const SWAP = ['glXSwapBuffers', 1, 7];
const clearTo = (red, green, blue) => [
  ['glClearColor', red, green, blue, 0],
  ['glClear', 'COLOR_BUFFER_BIT'],
];

module.exports = { CONTAINERS, SWAP, captureOf, clearTo, glxWindow, snappy, streamOf };

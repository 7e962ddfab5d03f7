/// <reference lib="es2024.arraybuffer" />
// Client arrays. The package keeps a mirror of each, which is refilled from the test before a draw.
import type { Context } from '../../../lib';
import { rereadingBindings } from './bindings';
import { isBound } from './bound-buffers';
import { growing } from './copies';
import { invoke, type Handler, type Handlers } from './handler';
import { addresses, copyOf, load } from './memory';

const LONGEST_MIRROR = 2 ** 28;
/** Each mirror reserves its greatest length of address space, so not all can be kept. */
const MOST_MIRRORS = 1000;
const PER_UNIT = ['texCoordPointer', 'interleavedArrays'];
const CLIENT_STACK_DEPTH = 16;

interface Mirror {
  address: number;
  /** Follows the length of its buffer, so it grows where the package holds it. */
  bytes: Uint8Array<ArrayBuffer>;
}

interface ArrayState {
  unit: number;
  /** By command and texture unit. */
  arrays: Map<string, Mirror>;
}

const mirrors = new Map<number, Mirror>();
const stack: (ArrayState | undefined)[] = [];
let state: ArrayState = { unit: 0, arrays: new Map() };
let isInsideBegin = false;
/** A test may not change its arrays between `begin` and `end`, so one refill serves. */
let areMirrorsFresh = false;

function mirrorOf(address: number): Mirror {
  const known = mirrors.get(address);
  if (known) return known;
  if (mirrors.size >= MOST_MIRRORS) mirrors.clear();
  const bytes = new Uint8Array(new ArrayBuffer(0, { maxByteLength: LONGEST_MIRROR }));
  const mirror = { address, bytes };
  addresses.set(bytes, address);
  mirrors.set(address, mirror);
  return mirror;
}

function refill(length: number): void {
  for (const { address, bytes } of state.arrays.values()) {
    if (bytes.length < length) bytes.buffer.resize(Math.min(2 * length, LONGEST_MIRROR));
    load(bytes, address);
  }
  areMirrorsFresh = isInsideBegin;
}

function draw(gl: Context, name: string, argumentsFor: (length: number) => unknown[]): void {
  growing((length) => {
    if (length > 0 || !areMirrorsFresh) refill(length);
    invoke(gl, name, argumentsFor(length));
  });
}

function indicesAt(address: number, length: number): number | Uint8Array {
  return isBound.ELEMENT_ARRAY_BUFFER ? address : copyOf(address, length);
}

export const setClientArray: Handler = (gl, args, { name }) => {
  const [layout, address] = [args.slice(0, -1), args[args.length - 1]];
  if (address === 0 || isBound.ARRAY_BUFFER) return invoke(gl, name, args);
  const mirror = mirrorOf(address);
  invoke(gl, name, [...layout, mirror.bytes]);
  state.arrays.set(PER_UNIT.includes(name) ? `${name} ${state.unit}` : name, mirror);
};

const drawDirect: Handler = (gl, args, { name }) => draw(gl, name, () => args);

const drawIndexed: Handler = (gl, args, { name }) =>
  draw(gl, name, (length) => [...args.slice(0, -1), indicesAt(args[args.length - 1], length)]);

export const clientArrayHandlers: Handlers = {
  arrayElement: drawDirect,
  drawArrays: drawDirect,
  drawElements: drawIndexed,
  drawRangeElements: drawIndexed,

  multiDrawArrays(gl, [mode, firsts, counts, draws], { name }) {
    draw(gl, name, (length) => [mode, copyOf(firsts, length), copyOf(counts, length), draws]);
  },
  multiDrawElements(gl, [mode, counts, type, lists, draws], { name }) {
    const pointers = copyOf(lists, BigUint64Array.BYTES_PER_ELEMENT * Math.max(draws, 0));
    const starts = Array.from(new BigUint64Array(pointers.buffer), Number);
    draw(gl, name, (length) => {
      const indices = starts.map((start) => indicesAt(start, length));
      return [mode, copyOf(counts, length), type, indices, draws];
    });
  },

  begin(gl, [mode]) {
    isInsideBegin = true;
    gl.begin(mode);
  },
  end(gl) {
    isInsideBegin = areMirrorsFresh = false;
    gl.end();
  },
  clientActiveTexture(gl, [unit]) {
    state.unit = unit - gl.TEXTURE0;
    gl.clientActiveTexture(unit);
  },
  pushClientAttrib(gl, [mask]) {
    const saved = { unit: state.unit, arrays: new Map(state.arrays) };
    const savesArrays = (mask & gl.CLIENT_VERTEX_ARRAY_BIT) !== 0;
    if (stack.length < CLIENT_STACK_DEPTH) stack.push(savesArrays ? saved : undefined);
    gl.pushClientAttrib(mask);
  },
  popClientAttrib: rereadingBindings((gl) => {
    state = stack.pop() ?? state;
    gl.popClientAttrib();
  }),
};

// Commands that give the test a pointer: to a string, a mapped buffer, or an array of its own.
import { invoke, type Handler, type Handlers } from './handler';
import { addresses, allocate, load, store } from './memory';

const strings = new Map<string, number>();

/** The address in the test of an array, a mapping, an offset or `null`. */
function addressOf(found: unknown): number {
  if (typeof found === 'number' || found === null) return found ?? 0;
  const address = addresses.get(found as object);
  if (address === undefined) throw new Error('it gave an array that the test never had');
  return address;
}

const queryPointer: Handler = (gl, args, { name }) => {
  const address = addressOf(invoke(gl, name, args.slice(0, -1)));
  store(new Uint8Array(BigUint64Array.of(BigInt(address)).buffer), args[args.length - 1]);
};

export const returnedPointerHandlers: Handlers = {
  getPointerv: queryPointer,
  getBufferPointerv: queryPointer,

  getString(gl, [name]) {
    const text = gl.getString(name);
    if (text === null) return 0;
    if (!strings.has(text)) strings.set(text, allocate(Buffer.from(text)));
    return strings.get(text);
  },
  mapBuffer(gl, [target, access]) {
    const mapping = gl.mapBuffer(target, access);
    if (mapping !== null) addresses.set(mapping, allocate(new Uint8Array(mapping)));
    return addressOf(mapping);
  },
  unmapBuffer(gl, [target]) {
    const mapping = gl.getBufferPointerv(target, gl.BUFFER_MAP_POINTER);
    if (mapping !== null) load(new Uint8Array(mapping), addressOf(mapping));
    return gl.unmapBuffer(target);
  },
};

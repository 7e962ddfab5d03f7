// The arrays of selection and feedback, which GL fills when it leaves the mode.
import { invoke, type Handler, type Handlers } from './handler';
import { addresses, copyOf, load, store } from './memory';

const VALUE_BYTES = 4;

/** By the command that set them. */
const buffers = new Map<string, { address: number; bytes: Uint8Array }>();

const setBuffer: Handler = (gl, args, { name }) => {
  const [size, address] = [args[0], args[args.length - 1]];
  const bytes = copyOf(address, VALUE_BYTES * Math.max(size, 0));
  invoke(gl, name, [...args.slice(0, -1), bytes]);
  addresses.set(bytes, address);
  buffers.set(name, { address, bytes });
};

export const renderModeHandlers: Handlers = {
  selectBuffer: setBuffer,
  feedbackBuffer: setBuffer,

  renderMode(gl, [mode]) {
    const setters: Record<number, string> = {
      [gl.SELECT]: 'selectBuffer',
      [gl.FEEDBACK]: 'feedbackBuffer',
    };
    const buffer = buffers.get(setters[gl.getIntegerv(gl.RENDER_MODE)[0]]);
    if (buffer) load(buffer.bytes, buffer.address);
    const result = gl.renderMode(mode);
    if (buffer) store(buffer.bytes, buffer.address);
    return result;
  },
};

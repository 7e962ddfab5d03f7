// Whether a pointer is an offset into a buffer object. Between `begin` and `end` the query is an
// error, which would hide whether the test's own call is one, so the answers are kept.
import { withCopies } from './copies';
import { forward, type Handler, type Handlers } from './handler';

export const isBound = { array: false, elementArray: false };

/** For a command that may change the bindings. Where the query is an error, so is the command. */
export function rereadingBindings(handle: Handler): Handler {
  return (gl, args, command) => {
    handle(gl, args, command);
    isBound.array = Boolean(gl.getIntegerv(gl.ARRAY_BUFFER_BINDING)[0]);
    isBound.elementArray = Boolean(gl.getIntegerv(gl.ELEMENT_ARRAY_BUFFER_BINDING)[0]);
  };
}

export const bindingHandlers: Handlers = {
  bindBuffer: rereadingBindings(forward),
  deleteBuffers: rereadingBindings(withCopies),
};

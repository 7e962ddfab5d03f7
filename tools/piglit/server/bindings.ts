import { rereadBindings } from './bound-buffers';
import { withCopies } from './copies';
import { forward, type Handler, type Handlers } from './handler';

/** For a command that may change the bindings. Where the query is an error, so is the command. */
export function rereadingBindings(handle: Handler): Handler {
  return (gl, args, command) => {
    handle(gl, args, command);
    rereadBindings(gl);
  };
}

export const bindingHandlers: Handlers = {
  bindBuffer: rereadingBindings(forward),
  deleteBuffers: rereadingBindings(withCopies),
};

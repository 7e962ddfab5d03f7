// What the shim and the server agree on. A call is a run of doubles: its opcode, the number of its
// values, and the values. A reply is one double.
import type { Parameter, Signature } from '../../lib/context/signature';
import { signatures } from '../../lib/generated/signatures';

/** The package returns these pointers, where C has one more parameter. */
const POINTER_QUERIES = ['getPointerv', 'getBufferPointerv'];
const POINTER_OUTPUT: Parameter = { name: 'params', cType: 'void **', kind: 'pointer' };

/** These have no pointer, but follow those of the client arrays. */
const ARRAY_READERS = ['drawArrays', 'arrayElement'];

/** The commands as C has them. An index is an opcode. */
export const commands: readonly Signature[] = signatures.map((command) =>
  POINTER_QUERIES.includes(command.name)
    ? { ...command, parameters: [...command.parameters, POINTER_OUTPUT] }
    : command,
);

/** The opcodes that are not GL commands, as in shim/bridge.h. None has a reply. */
export const WINDOW_CALLS = { openWindow: -1, swapBuffers: -2, setArena: -3 };

/** The length of a short vector, which travels in the call; 0 for any other parameter. */
export function inlineLength({ pointer }: Parameter): number {
  return pointer?.role === 'input' ? (pointer.count ?? 0) : 0;
}

export function travelsAsAddress(parameter: Parameter): boolean {
  return parameter.kind === 'pointer' && inlineLength(parameter) === 0;
}

/** The test waits for a result, and for as long as its memory is in use. */
export function hasReply({ name, returns, parameters }: Signature): boolean {
  return returns !== 'void' || ARRAY_READERS.includes(name) || parameters.some(travelsAsAddress);
}

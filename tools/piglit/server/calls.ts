// What each opcode does.
import { createRequire } from 'node:module';
import type * as Package from '../../../lib';
import type { Signature } from '../../../lib/context/signature';
import { commands, hasReply, inlineLength, travelsAsAddress, WINDOW_CALLS } from '../protocol';
import { bindingHandlers } from './bindings';
import { clientArrayHandlers, setClientArray } from './client-arrays';
import { withCopies } from './copies';
import { forward, type Handler, type Handlers } from './handler';
import { setArena } from './memory';
import { renderModeHandlers } from './render-modes';
import { returnedPointerHandlers } from './returned-pointers';

export interface Call {
  name: string;
  hasReply?: boolean;
  run(values: number[]): unknown;
}

const { BRIDGE_PACKAGE = '', BRIDGE_OPTIONS = '{}' } = process.env;
const { createContext }: typeof Package = createRequire(__filename)(BRIDGE_PACKAGE);
const handlers: Handlers = {
  ...bindingHandlers,
  ...clientArrayHandlers,
  ...renderModeHandlers,
  ...returnedPointerHandlers,
};

let gl: Package.Context;

function openWindow(values: number[]): void {
  const [width, height, depthBits, stencilBits, accumBits, doubleBuffer, samples] = values;
  const buffers = { depthBits, stencilBits, accumBits, doubleBuffer: doubleBuffer !== 0, samples };
  gl?.destroy();
  gl = createContext({ width, height, ...buffers, ...JSON.parse(BRIDGE_OPTIONS) });
}

function usualHandler({ parameters }: Signature): Handler {
  if (parameters.some(({ pointer }) => pointer?.role === 'retained')) return setClientArray;
  return parameters.some(travelsAsAddress) ? withCopies : forward;
}

function callOf(command: Signature): Call {
  const handle = handlers[command.name] ?? usualHandler(command);
  const lengths = command.parameters.map(inlineLength);
  // No command has both a short vector and a handler that looks at its arguments.
  const gatherVectors = (values: number[]): number[] =>
    lengths.map((length) => (length > 0 ? values.splice(0, length) : values.shift()) as number);
  return {
    name: command.name,
    hasReply: hasReply(command),
    run: (values) => handle(gl, gatherVectors(values), command),
  };
}

export const calls = new Map<number, Call>([
  ...commands.map((command, opcode) => [opcode, callOf(command)] as const),
  [WINDOW_CALLS.openWindow, { name: 'createContext', run: openWindow }],
  [WINDOW_CALLS.swapBuffers, { name: 'swapBuffers', run: () => gl.swapBuffers() }],
  [WINDOW_CALLS.setArena, { name: 'setArena', run: ([address]) => setArena(address) }],
]);

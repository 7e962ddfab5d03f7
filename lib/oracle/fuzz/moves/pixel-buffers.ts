import { arrayClasses, decodeArray } from '../../program/arrays';
import { type Call, isArray, isOutput } from '../../program/call';
import { signatureOf } from '../../program/commands';
import { ask, names } from '../forms';
import { between, inner, type Move, move, play } from '../move';
import { DEPTH_STENCIL_MOVES } from './depth-stencil';
import { IMAGE_MOVES } from './image';

const BUFFER = 9;

/** The call with its last array moved into a buffer object, if it can take one. */
function throughBuffer(call: Call, offset: number): Call[] {
  const target = signatureOf(call).parameters.at(-1)?.pointer?.offsetInto;
  const memory = call[call.length - 1];
  if (!target?.startsWith('PIXEL') || !(isArray(memory) || isOutput(memory))) return [call];
  const bytes = isArray(memory)
    ? decodeArray(memory).byteLength
    : memory.length * arrayClasses[memory.out].BYTES_PER_ELEMENT;
  const size = offset + bytes;
  const moved: Call = [call[0], ...call.slice(1, -1), offset];
  return [
    ['bindBuffer', target, BUFFER],
    ['bufferData', target, size, { array: 'Uint8Array', length: size }, 'STREAM_COPY'],
    ...(isArray(memory) ? [['bufferSubData', target, offset, bytes, memory] as const] : []),
    moved,
    ask('getBufferSubData', [target, 0, size], size),
    ['deleteBuffers', ...names(BUFFER)],
  ];
}

export function buffered(moves: readonly Move[]): Move {
  return move(4, [inner(moves), between(0, 3)], (action, words) =>
    play(action).flatMap((call) => throughBuffer(call, 4 * words)),
  );
}

export const BUFFERED_IMAGE = buffered([...IMAGE_MOVES, ...DEPTH_STENCIL_MOVES]);

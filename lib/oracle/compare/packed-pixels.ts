import type { Context } from '../../index';
import { arrayClasses, encodeArray, type NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import { signatureOf } from '../program/commands';
import { numberOf } from '../program/enums';
import { arrayOfType, type ArrayName } from '../../pixels/types';
import { pixelOutputOf } from './judge-queries';
import { query } from './state';

/** The part of the pack buffer that a call may write to. */
export interface PackedRange {
  readonly fetch: Call;
  store(contents: NumberArray): Call;
}

/** Undefined if the call packs nothing into a buffer object. It must not have been made yet. */
export function packedRangeOf(gl: Context, call: Call): PackedRange | undefined {
  const { parameters } = signatureOf(call);
  const at = parameters.findIndex(({ pointer }) => pointer?.offsetInto === 'PIXEL_PACK_BUFFER');
  if (at < 0 || query(gl, 'PIXEL_PACK_BUFFER_BINDING')[0] === 0) return undefined;
  const [[size], [isMapped]] = [gl.BUFFER_SIZE, gl.BUFFER_MAPPED].map((name) =>
    gl.getBufferParameteriv(gl.PIXEL_PACK_BUFFER, name),
  );
  const offsets = parameters.flatMap(({ pointer }, place) =>
    pointer?.offsetInto ? numberOf(call[place + 1]) || 0 : [],
  );
  const offset = Math.min(...offsets);
  const element = parameters[at].pointer?.element;
  const out =
    element === 'void'
      ? (arrayOfType(pixelOutputOf(call)?.type ?? 'UNSIGNED_BYTE') as ArrayName)
      : (`${element}Array` as ArrayName);
  const { BYTES_PER_ELEMENT } = arrayClasses[out];
  const length = Math.floor((size - offset) / BYTES_PER_ELEMENT);
  if (isMapped || offset < 0 || length <= 0) return undefined;
  const range = ['PIXEL_PACK_BUFFER', offset, length * BYTES_PER_ELEMENT];
  return {
    fetch: ['getBufferSubData', ...range, { out, length }],
    store: (contents) => ['bufferSubData', ...range, encodeArray(contents)],
  };
}

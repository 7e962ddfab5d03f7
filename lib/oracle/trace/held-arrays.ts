import type { Context } from '../../index';
import { arrayNameOf, encodeArray, lengthOf } from '../program/arrays';
import type { Argument } from '../program/call';
import { WatchedMemory } from './watched-memory';
import { MOST_INLINE_BYTES, type TraceWriter } from './writer';

const POINTERS = [
  'VERTEX_ARRAY_POINTER',
  'NORMAL_ARRAY_POINTER',
  'COLOR_ARRAY_POINTER',
  'SECONDARY_COLOR_ARRAY_POINTER',
  'INDEX_ARRAY_POINTER',
  'FOG_COORD_ARRAY_POINTER',
  'EDGE_FLAG_ARRAY_POINTER',
] as const;

/**
 * The arrays that a trace refers to by id: client arrays, which GL reads only when it draws,
 * and arrays too long for one line. Ids are reused, so a replay holds no more than GL does.
 */
export class HeldArrays {
  private readonly byId = new Map<number, WatchedMemory>();
  /** The client arrays at each depth of the client attribute stack. */
  private readonly bound: unknown[][] = [];

  constructor(
    private readonly gl: Context,
    private readonly writer: TraceWriter,
  ) {}

  /** The argument that stands for `view`, after any lines that must come before its call. */
  hold(view: ArrayBufferView): Argument {
    for (const [id, memory] of this.byId) if (memory.view === view) return { held: id };
    let id = 0;
    while (this.byId.has(id)) id++;
    this.byId.set(id, new WatchedMemory(view));
    if (view.byteLength <= MOST_INLINE_BYTES) return { ...encodeArray(view), id };
    this.writer.write(['holdArray', { array: arrayNameOf(view), length: lengthOf(view), id }]);
    this.writer.writeContents('writeArray', id, 0, view);
    return { held: id };
  }

  writeChanges(): void {
    for (const [id, memory] of this.byId) {
      const change = memory.takeChange();
      if (change) this.writer.writeContents('writeArray', id, change.byteOffset, change.contents);
    }
  }

  /** Lets go of what GL no longer points at. GL is asked, as it ignores a call with an error. */
  releaseUnbound(): void {
    const { gl } = this;
    const depth = gl.getIntegerv(gl.CLIENT_ATTRIB_STACK_DEPTH)[0];
    this.bound.length = depth;
    const views: unknown[] = POINTERS.map((name) => gl.getPointerv(gl[name]));
    const activeUnit = gl.getIntegerv(gl.CLIENT_ACTIVE_TEXTURE)[0];
    for (let unit = gl.getIntegerv(gl.MAX_TEXTURE_UNITS)[0]; unit-- > 0;) {
      gl.clientActiveTexture(gl.TEXTURE0 + unit);
      views.push(gl.getPointerv(gl.TEXTURE_COORD_ARRAY_POINTER));
    }
    gl.clientActiveTexture(activeUnit);
    this.bound.push(views);
    const bound = new Set(this.bound.flat());
    for (const [id, memory] of this.byId) if (!bound.has(memory.view)) this.byId.delete(id);
  }
}

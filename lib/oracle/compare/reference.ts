import type { Context } from '../../index';
import { bytesOf, type NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import { numberOf, resolveConstants } from '../program/enums';
import { type Executed, Executor } from '../program/executor';
import { drawnFramebuffer } from './framebuffers';
import { bufferOf, type Plane, plainTransfer, probeCalls } from './probe';
import {
  activeQuery,
  asksForSamples,
  forUnits,
  FRAGMENT_SWITCHES,
  query,
  TEXTURING,
} from './state';

/** A context of this package that runs a program beside the candidate. */
export class Reference {
  private readonly executor: Executor;
  /** The fragments that `adopt` has added to each occlusion query. */
  private readonly adopted = new Map<number, number>();

  constructor(readonly gl: Context) {
    this.executor = new Executor(gl);
  }

  run(call: Call): Executed {
    const executed = this.executor.run(resolveConstants(call));
    if (call[0] === 'beginQuery') this.adopted.delete(numberOf(call[2]));
    const extra = asksForSamples(call) && this.adopted.get(numberOf(call[1]));
    const [counts = executed.result as NumberArray] = executed.outputs;
    if (extra && counts[0] >= extra) counts[0] -= extra;
    return executed;
  }

  read(planes: readonly Plane[]): NumberArray[] {
    return probeCalls(this.gl, planes).flatMap((call) => this.run(call).outputs);
  }

  /**
   * Takes over the candidate's colours. The next call then starts from the same picture on both
   * sides, and cannot be blamed for magnifying a difference that was allowed.
   */
  adopt(plane: Plane, own: NumberArray, colors: NumberArray): void {
    const { gl } = this;
    const isFull = (stack: string): boolean => query(gl, stack)[0] === query(gl, `MAX_${stack}`)[0];
    if (bytesOf(own).equals(bytesOf(colors)) || isFull('ATTRIB_STACK_DEPTH')) return;
    const { enter, leave } = plainTransfer(gl, 'UNPACK');
    const { name: framebuffer, width, height, doubleBuffer } = drawnFramebuffer(gl);
    for (const call of enter) this.run(call);
    gl.pushAttrib(gl.ALL_ATTRIB_BITS);
    for (const name of [...Object.keys(FRAGMENT_SWITCHES), 'DITHER', 'LIGHTING'])
      this.run(['disable', name]);
    forUnits(gl, Infinity, () => TEXTURING.forEach((name) => this.run(['disable', name])));
    if (doubleBuffer) this.run(['drawBuffer', bufferOf(plane)]);
    else if (framebuffer === 0) gl.drawBuffer(gl.FRONT);
    gl.colorMask(true, true, true, true);
    gl.indexMask(0xffffffff);
    gl.pixelZoom(1, 1);
    gl.windowPos2i(0, 0);
    if (plane.channels === 1) gl.drawPixels(width, height, gl.COLOR_INDEX, gl.UNSIGNED_INT, colors);
    else gl.drawPixels(width, height, gl.RGBA, gl.UNSIGNED_BYTE, colors);
    gl.popAttrib();
    const id = activeQuery(gl);
    if (id) this.adopted.set(id, (this.adopted.get(id) ?? 0) + width * height);
    for (const call of leave) this.run(call);
  }
}

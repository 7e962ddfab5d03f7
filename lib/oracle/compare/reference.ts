import type { Context } from '../../index';
import { bytesOf, type NumberArray } from '../program/arrays';
import type { Call } from '../program/call';
import { resolveConstants } from '../program/enums';
import { type Executed, Executor } from '../program/executor';
import { bufferOf, type Plane, plainTransfer, probeCalls } from './probe';
import { FRAGMENT_SWITCHES, query, TEXTURING, UNPACKING } from './state';

/** A context of this package that runs a program beside the candidate. */
export class Reference {
  private readonly executor: Executor;

  constructor(readonly gl: Context) {
    this.executor = new Executor(gl);
  }

  run(call: Call): Executed {
    return this.executor.run(resolveConstants(call));
  }

  read(planes: readonly Plane[], calls: Call[] = probeCalls(this.gl, planes)): NumberArray[] {
    return calls.flatMap((call) => this.run(call).outputs);
  }

  /**
   * Takes over the candidate's colours. The next call then starts from the same picture on both
   * sides, and cannot be blamed for magnifying a difference that was allowed.
   */
  adopt(plane: Plane, own: NumberArray, colors: NumberArray): void {
    const { gl } = this;
    const isFull = (stack: string): boolean => query(gl, stack)[0] === query(gl, `MAX_${stack}`)[0];
    if (bytesOf(own).equals(bytesOf(colors)) || isFull('ATTRIB_STACK_DEPTH')) return;
    const { enter, leave } = plainTransfer(gl, UNPACKING);
    for (const call of enter) this.run(call);
    gl.pushAttrib(gl.ALL_ATTRIB_BITS);
    for (const name of [...Object.keys(FRAGMENT_SWITCHES), 'DITHER']) this.run(['disable', name]);
    const [activeUnit] = query(gl, 'ACTIVE_TEXTURE');
    for (let [unit] = query(gl, 'MAX_TEXTURE_UNITS'); unit-- > 0;) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      for (const name of TEXTURING) this.run(['disable', name]);
    }
    gl.activeTexture(activeUnit);
    if (gl.options.doubleBuffer) this.run(['drawBuffer', bufferOf(plane)]);
    else gl.drawBuffer(gl.FRONT);
    gl.colorMask(true, true, true, true);
    gl.indexMask(0xffffffff);
    gl.pixelZoom(1, 1);
    gl.windowPos2i(0, 0);
    if (plane.channels === 1)
      gl.drawPixels(gl.width, gl.height, gl.COLOR_INDEX, gl.UNSIGNED_INT, colors);
    else gl.drawPixels(gl.width, gl.height, gl.RGBA, gl.UNSIGNED_BYTE, colors);
    gl.popAttrib();
    for (const call of leave) this.run(call);
  }
}

import type { Call } from '../program/call';
import { numberOf } from '../program/enums';

const STARTS_GEOMETRY =
  /^(begin|(draw|multiDraw)(Arrays|Elements|RangeElements)|rect[dfis]v?|evalMesh[12]|callLists?)$/;
const WRITES_PIXELS = /^(end|endList|clear|drawPixels|copyPixels|bitmap|accum|swapBuffers|resize)$/;
const CONSUMES_PIXELS = /^(readPixels|copy\w+|accum|clear|swapBuffers|resize|newList|renderMode)$/;
const LINE_MODES = ['LINES', 'LINE_LOOP', 'LINE_STRIP', 'LINE', 'POINT'].map(numberOf);

export function startsGeometry([name]: Call): boolean {
  return STARTS_GEOMETRY.test(name);
}

export function draws(call: Call): boolean {
  return WRITES_PIXELS.test(call[0]) || (call[0] !== 'begin' && startsGeometry(call));
}

/** Whether the call reads the buffers, or hides from view what earlier calls left in them. */
export function consumesPixels([name]: Call): boolean {
  return CONSUMES_PIXELS.test(name);
}

/** Follows a program, to know where calls of the oracle's own can be put between its calls. */
export class Phase {
  inPrimitive = false;
  inList = false;
  private listsHoldLines = false;

  get isIdle(): boolean {
    return !this.inPrimitive && !this.inList;
  }

  drawsLines(call: Call): boolean {
    if (call[0].startsWith('callList')) return this.listsHoldLines;
    return !call[0].startsWith('rect') && LINE_MODES.includes(numberOf(call[1]));
  }

  follow(call: Call): void {
    const [name] = call;
    if (name === 'begin' || name === 'end') this.inPrimitive = name === 'begin';
    if (name === 'newList' || name === 'endList') this.inList = name === 'newList';
    if (this.inList && startsGeometry(call) && this.drawsLines(call)) this.listsHoldLines = true;
  }
}

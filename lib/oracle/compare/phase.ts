import { type Call, isArray } from '../program/call';
import { nameOf, numberOf } from '../program/enums';

const STARTS_GEOMETRY =
  /^(begin|(draw|multiDraw)(Arrays|Elements|RangeElements)|rect[dfis]v?|evalMesh[12]|callLists?)$/;
const WRITES_PIXELS =
  /^(end|endList|clear|drawPixels|copyPixels|bitmap|accum|blitFramebuffer|swapBuffers|resize)$/;
const CONSUMES_PIXELS =
  /^(readPixels|copy\w+|blitFramebuffer|accum|clear|swapBuffers|resize|newList|renderMode)$/;
const LINE_MODES = ['LINES', 'LINE_LOOP', 'LINE_STRIP', 'LINE', 'POINT'].map(numberOf);
const SMOOTHING = ['POINT_SMOOTH', 'POLYGON_SMOOTH'].map(numberOf);
const [COMPILE_AND_EXECUTE, FILL, LOAD, TEXTURE0] = [
  'COMPILE_AND_EXECUTE',
  'FILL',
  'LOAD',
  'TEXTURE0',
].map(numberOf);
const ANISOTROPY = numberOf('TEXTURE_MAX_ANISOTROPY');
const MOST_UNITS = 32;

/** Whether the call runs a list, be it one that is still to be given. */
export function runsList([name, , mode]: Call): boolean {
  return name === 'newList' ? numberOf(mode) === COMPILE_AND_EXECUTE : name.startsWith('callList');
}

export function startsGeometry(call: Call): boolean {
  return STARTS_GEOMETRY.test(call[0]) || runsList(call);
}

export function draws([name]: Call): boolean {
  return WRITES_PIXELS.test(name) || (name !== 'begin' && STARTS_GEOMETRY.test(name));
}

/** Whether the call reads the buffers, or hides from view what earlier calls left in them. */
export function consumesPixels([name]: Call): boolean {
  return CONSUMES_PIXELS.test(name);
}

export function readsFramebuffer([name]: Call): boolean {
  return /^(readPixels|copy\w+|blitFramebuffer)$/.test(name);
}

/** Nothing else depends on such a call, so a candidate may go without it. */
export function isDispensable([name]: Call): boolean {
  return /^(get|is[A-Z]|areTexturesResident|read(Array|Mapped)|flush|finish|hint)/.test(name);
}

/** Follows a program, to know where calls of the oracle's own can be put between its calls. */
export class Phase {
  inPrimitive = false;
  inList = false;
  /** Whether a list may draw polygons as points or lines. */
  listsOutline = false;
  /** How many texture units the program may have touched. */
  units = 1;
  /** The operations on the accumulation buffer since it was last loaded. */
  accumulations = 0;
  /** Whether some texture may have anisotropy, and whether the GL may have compressed one to S3TC. */
  isAnisotropic = false;
  compresses = false;
  private listsAreLoose = false;

  get isIdle(): boolean {
    return !this.inPrimitive && !this.inList;
  }

  drawsLines(call: Call): boolean {
    if (runsList(call)) return call[0] === 'newList' || this.listsAreLoose || this.listsOutline;
    return !call[0].startsWith('rect') && LINE_MODES.includes(numberOf(call[1]));
  }

  follow(call: Call): void {
    const [name, first, second, third] = call;
    if (this.inList) {
      this.listsOutline ||= name === 'polygonMode' && numberOf(second) !== FILL;
      this.listsAreLoose ||=
        (startsGeometry(call) && this.drawsLines(call)) ||
        (name === 'enable' && SMOOTHING.includes(numberOf(first)));
    }
    if (name === 'begin' || name === 'end') this.inPrimitive = name === 'begin';
    if (name === 'newList' || name === 'endList') this.inList = name === 'newList';
    if (name.startsWith('texParameter') && numberOf(second) === ANISOTROPY)
      this.isAnisotropic ||= (isArray(third) ? third.data?.[0] : third) !== 1;
    if (/^(copyT|t)exImage2D/.test(name))
      this.compresses ||= /S3TC/.test(nameOf(numberOf(third)) ?? '');
    if (name === 'accum')
      this.accumulations = numberOf(first) === LOAD ? 1 : this.accumulations + 1;
    const unit = name === 'activeTexture' ? numberOf(first) - TEXTURE0 : 0;
    if (unit < MOST_UNITS) this.units = Math.max(this.units, unit + 1);
  }
}

// A first walk through a capture, which finds the frame to show and the window for it.
import { isDeepStrictEqual } from 'node:util';
import { LONGEST_SIDE } from '../../context/options';
import { draws, startsGeometry } from '../compare/phase';
import type { Surface } from '../program/call';
import { findCommand } from '../program/commands';
import { BACK_BUFFERS } from '../program/single-buffer';
import { BoundFramebuffers, changesFramebuffer } from './bound-framebuffers';
import type { Container } from './containers';
import { type CapturedCall, type CapturedFunction, Parser, refusal } from './parser';
import type { PixelFormat } from './pixel-formats';
import { numberIn } from './values';
import { type CapturedContext, IS_SWAP, IS_WINDOW_CALL, WindowSystem } from './window-system';

/** The calls up to the end of one frame. */
export interface Frame {
  readonly surface: Surface;
  /** The context that drew it. */
  readonly context: Readonly<CapturedContext>;
  /** The number of its last call. */
  readonly last: number;
  /** Whether the picture is in the front buffer only. */
  readonly isInFront: boolean;
  /** False if the context has drawn to framebuffer objects alone. */
  readonly isInWindow: boolean;
}

type Size = Pick<PixelFormat, 'width' | 'height'>;
type Reach = Required<Size>;

/** What a context's own calls have shown of its window. */
interface Use {
  /** How far the viewports have reached in each drawable. */
  readonly sizes: Map<number, Size>;
  latestSize?: Size;
  /** The latest viewport and the size before it, while it may be meant for a framebuffer object. */
  recent?: { readonly reach: Reach; readonly earlierSize?: Size };
  /** The reach of the present viewport, while only a framebuffer object is known to use it. */
  doubtfulReach?: Reach;
  /** That reach, if it was set for the window and nothing has been drawn with it yet. */
  unusedReach?: Reach;
  readonly framebuffers: BoundFramebuffers;
  hasDrawnToWindow: boolean;
  hasBack: boolean;
  hasAccum: boolean;
  drawsToFront: boolean;
}

type Role =
  | 'swap'
  | 'window'
  | 'flush'
  | 'viewport'
  | 'drawBuffer'
  | 'accum'
  | 'pushAttrib'
  | 'popAttrib'
  | 'framebuffer'
  | 'geometry'
  | 'blit'
  | 'draw'
  | 'other';

const DEFAULT_SIDE = 256;
const DRAWING: readonly Role[] = ['geometry', 'blit', 'draw'];

function roleOf(name: string): Role {
  if (IS_SWAP.test(name) || name === 'glFrameTerminatorGREMEDY') return 'swap';
  if (IS_WINDOW_CALL.test(name)) return 'window';
  const method = findCommand(name)?.name ?? '';
  if (method === 'flush' || method === 'finish') return 'flush';
  if (method === 'viewport' || method === 'drawBuffer' || method === 'accum') return method;
  if (method === 'pushAttrib' || method === 'popAttrib') return method;
  if (changesFramebuffer(method)) return 'framebuffer';
  if (!draws([method])) return 'other';
  if (method === 'blitFramebuffer') return 'blit';
  return method === 'end' || startsGeometry([method]) ? 'geometry' : 'draw';
}

/** Whether a call shows that the viewport is meant for what is drawn to. A clear ignores it. */
function usesReach(role: Role, values: CapturedCall['values'], { width, height }: Reach): boolean {
  if (role !== 'blit') return role === 'geometry';
  const [x0, y0, x1, y1] = values.slice(4).map(numberIn);
  return Math.max(x0, x1) === width && Math.max(y0, y1) === height;
}

function surfaceFor(format: PixelFormat, use: Use, reach: Size = {}): Surface {
  const { depth = 24, stencil = 8, accum = Number(use.hasAccum), samples = 0, index } = format;
  const side = (...sizes: (number | undefined)[]): number =>
    sizes.find((size) => size && size >= 1 && size <= LONGEST_SIDE) ?? DEFAULT_SIDE;
  const depthBits = depth > 24 ? 32 : 24;
  return {
    width: side(format.width, reach.width),
    height: side(format.height, reach.height),
    depthBits: depth > 0 ? depthBits : 0,
    stencilBits: stencil > 0 ? 8 : 0,
    accumBits: accum > 0 && !index ? 16 : 0,
    doubleBuffer: Boolean(format.double ?? use.hasBack),
    samples: samples > 0 && !index ? 4 : 0,
    colorMode: index ? 'index' : 'rgba',
  };
}

/** Counts the frames that one kind of call ends, and keeps the one that is wanted. */
class Frames {
  count = 0;
  found?: Frame;

  constructor(private readonly wanted?: number) {}

  add(frame: Frame): void {
    if (this.wanted === undefined || this.wanted === this.count) this.found = frame;
    this.count++;
  }
}

class Survey {
  readonly swapped: Frames;
  /** These are the frames of a capture that never swaps. */
  readonly flushed: Frames;
  private readonly windows = new WindowSystem();
  private readonly roles = new Map<CapturedFunction, Role>();
  private readonly uses = new WeakMap<CapturedContext, Use>();
  private latest?: CapturedContext;
  private latestCall = 0;
  private hasDrawn = false;

  constructor(wanted?: number) {
    this.swapped = new Frames(wanted);
    this.flushed = new Frames(wanted);
  }

  follow(call: CapturedCall): void {
    this.latestCall = call.number;
    if (!call.callee.isWanted) return;
    let role = this.roles.get(call.callee);
    if (!role) this.roles.set(call.callee, (role = roleOf(call.callee.name)));
    if (role === 'window') return this.windows.follow(call);
    const context = this.windows.contextOf(call) ?? (role === 'swap' ? this.latest : undefined);
    if (!context) return;
    this.latest = context;
    this.hasDrawn ||= DRAWING.includes(role) || role === 'accum';
    if (role === 'flush') this.flush();
    else this.learn(role, call, context);
    if (role === 'swap') this.swapped.add(this.frameOf(context, false));
  }

  /** Ends a frame, if anything has been drawn since the last. */
  flush(): void {
    if (this.latest && this.hasDrawn) this.flushed.add(this.frameOf(this.latest, true));
    this.hasDrawn = false;
  }

  private learn(role: Role, { values }: CapturedCall, context: CapturedContext): void {
    const use = this.useOf(context);
    if (role === 'framebuffer') use.framebuffers.follow(values);
    this.learnSize(role, values, context);
    if (use.framebuffers.drawn && role !== 'swap') return;
    use.hasDrawnToWindow ||= DRAWING.includes(role) || role === 'swap';
    use.hasAccum ||= role === 'accum';
    use.hasBack ||= role === 'swap';
    if (role !== 'drawBuffer') return;
    use.drawsToFront = !BACK_BUFFERS.includes(numberIn(values[0]));
    use.hasBack ||= !use.drawsToFront;
  }

  /** apitrace records a window's size as a viewport, and a program sets one when it is resized. */
  private learnSize(role: Role, values: CapturedCall['values'], context: CapturedContext): void {
    const use = this.useOf(context);
    const { recent, doubtfulReach, unusedReach, framebuffers } = use;
    if (role === 'drawBuffer' || (role === 'framebuffer' && !framebuffers.drawn)) return;
    use.recent = undefined;
    if (role !== 'framebuffer' && role !== 'pushAttrib') use.unusedReach = undefined;
    if (role === 'framebuffer' && recent?.earlierSize) {
      this.setSize(context, recent.earlierSize);
      use.doubtfulReach = use.unusedReach = recent.reach;
    } else if (role === 'popAttrib') {
      use.doubtfulReach = undefined;
    } else if (role === 'viewport') {
      const [x, y, width, height] = values.map(numberIn);
      if (!(Math.max(x + width, y + height) <= LONGEST_SIDE)) return;
      const reach = { width: x + width, height: y + height };
      use.doubtfulReach = framebuffers.drawn ? reach : undefined;
      // The object gets a viewport of its own, so the one before was the window's after all.
      if (framebuffers.drawn && unusedReach && !isDeepStrictEqual(unusedReach, reach))
        this.extend(context, unusedReach);
      if (framebuffers.drawn) return;
      use.recent = { reach, earlierSize: use.sizes.get(context.drawable) };
      this.extend(context, reach);
    } else if (doubtfulReach && !framebuffers.drawn && usesReach(role, values, doubtfulReach)) {
      this.extend(context, doubtfulReach);
      use.doubtfulReach = undefined;
    }
  }

  private extend(context: CapturedContext, reach: Reach): void {
    const { width = 0, height = 0 } = this.useOf(context).sizes.get(context.drawable) ?? {};
    this.setSize(context, {
      width: Math.max(width, reach.width),
      height: Math.max(height, reach.height),
    });
  }

  private setSize(context: CapturedContext, size: Size): void {
    const use = this.useOf(context);
    use.latestSize = size;
    use.sizes.set(context.drawable, size);
  }

  private useOf(context: CapturedContext): Use {
    const use = this.uses.get(context) ?? {
      sizes: new Map(),
      framebuffers: new BoundFramebuffers(),
      hasDrawnToWindow: false,
      hasBack: false,
      hasAccum: false,
      drawsToFront: false,
    };
    this.uses.set(context, use);
    return use;
  }

  private frameOf(context: CapturedContext, isFlushed: boolean): Frame {
    const use = this.useOf(context);
    const { width, height } = this.windows.pbufferOf(context);
    const reach = use.sizes.get(context.drawable) ?? use.latestSize;
    const surface = surfaceFor({ ...context.format, width, height }, use, reach);
    const isInFront = isFlushed && surface.doubleBuffer && use.drawsToFront;
    const isInWindow = use.hasDrawnToWindow;
    return { surface, context: { ...context }, last: this.latestCall, isInFront, isInWindow };
  }
}

/** The frame with this number, counting from 0; by default the last whole one. */
export function findFrame(path: string, container: Container, wanted?: number): Frame {
  using parser = new Parser(path, container, (name) => roleOf(name) !== 'other');
  const survey = new Survey(wanted);
  for (let call; (call = parser.next());) {
    survey.follow(call);
    if (wanted !== undefined && survey.swapped.found) return survey.swapped.found;
  }
  if (!parser.isCutOff) survey.flush();
  const { found, count } = survey.swapped.count > 0 ? survey.swapped : survey.flushed;
  if (found) return found;
  if (count > 0)
    throw refusal(path, ` has no frame ${wanted}: its whole frames are 0 to ${count - 1}`);
  throw refusal(
    path,
    parser.isCutOff
      ? ' is cut off before the end of its first frame'
      : ' has no OpenGL call that draws',
  );
}

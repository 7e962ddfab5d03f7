import { constants } from '../../generated/constants';
import { draws } from '../compare/phase';
import { BoundFramebuffers } from './bound-framebuffers';
import type { Container } from './containers';
import type { Invocation } from './invocation';
import { type CapturedCall, type CapturedFunction, Parser, refusal } from './parser';
import { SharingContext } from './sharing';
import { StrayDrawing } from './stray-drawing';
import type { Frame } from './survey';
import { Translator } from './translator';
import { type CapturedContext, IS_SWAP, IS_WINDOW_CALL, WindowSystem } from './window-system';

interface Sharer {
  readonly translator: Translator;
  readonly objects: SharingContext;
}

/** Gives the calls that draw a frame, one at a time, as if there were only its context. */
export class Walk implements Disposable {
  private readonly parser: Parser;
  private readonly translator: Translator;
  private readonly windows = new WindowSystem();
  private readonly windowCalls = new Map<CapturedFunction, boolean>();
  private readonly sharers = new WeakMap<CapturedContext, Sharer>();
  private readonly busySharers = new Set<SharingContext>();
  private readonly strays: StrayDrawing;
  private readonly framebuffers = new BoundFramebuffers();
  /** The call that bound the active unit's texture, unless a later one may have changed it. */
  private binding?: Invocation;
  /** Last first. */
  private ready: Invocation[] = [];
  private inPrimitive = false;
  private inList = false;
  private hasStarted = false;
  private hasEnded = false;

  constructor(
    private readonly path: string,
    container: Container,
    private readonly frame: Frame,
  ) {
    this.parser = new Parser(path, container);
    this.translator = new Translator(this.parser.constantNames);
    this.strays = new StrayDrawing(frame.surface);
  }

  next(): Invocation | undefined {
    for (;;) {
      if (this.busySharers.size > 0) this.admitSharers();
      if (this.ready.length > 0) return this.ready.pop();
      const call = this.hasEnded ? undefined : this.parser.next();
      if (!call) return void this.expectUnspoiled();
      this.hasEnded = call.number === this.frame.last;
      try {
        const invocation = this.follow(call);
        if (this.hasEnded) this.showPicture(call.number);
        if (invocation) return invocation;
      } catch (cause) {
        const reason = `, call ${call.number}: ${call.callee.name}: ${(cause as Error).message}`;
        throw refusal(this.path, reason, cause);
      }
    }
  }

  [Symbol.dispose](): void {
    this.parser[Symbol.dispose]();
  }

  /** Makes the buffer that holds the picture the one that is read. */
  private showPicture(number: number): void {
    const { drawn, read } = this.framebuffers;
    const shown = this.frame.isInWindow ? 0 : drawn || read;
    if (this.frame.isInFront)
      this.ready.push({ method: 'readBuffer', values: [constants.FRONT], number });
    if (read !== shown)
      this.ready.push({
        method: 'bindFramebufferEXT',
        values: [constants.FRAMEBUFFER, shown],
        number,
      });
  }

  private follow(call: CapturedCall): Invocation | undefined {
    const context = this.windows.contextOf(call);
    const isOnShow = context?.id === this.frame.context.id;
    if (this.isWindowCall(call.callee)) {
      this.windows.follow(call);
      const swaps = IS_SWAP.test(call.callee.name) && (isOnShow || this.hasEnded);
      return swaps ? { method: 'swapBuffers', values: [], number: call.number } : undefined;
    }
    if (!isOnShow) return context && void this.followOther(context, call);
    const invocation = this.translator.translate(call);
    this.hasStarted = true;
    if (!invocation) return undefined;
    this.followState(invocation);
    if (this.inList || invocation.method === 'endList' || this.framebuffers.drawn)
      return invocation;
    if (context.drawable === this.frame.context.drawable) this.strays.inWindow(invocation);
    else this.strays.elsewhere(invocation);
    return invocation;
  }

  private followState(invocation: Invocation): void {
    const { method } = invocation;
    switch (method) {
      case 'begin':
      case 'end':
        this.inPrimitive = method === 'begin';
        break;
      case 'newList':
      case 'endList':
        this.inList = method === 'newList';
        break;
      case 'bindFramebufferEXT':
      case 'deleteFramebuffers':
        this.framebuffers.follow(invocation.values);
        break;
      case 'bindTexture':
      case 'activeTexture':
      case 'deleteTextures':
      case 'popAttrib':
      case 'callList':
      case 'callLists':
        this.binding = method === 'bindTexture' && !this.inList ? invocation : undefined;
    }
  }

  private expectUnspoiled(): void {
    const { spoiler } = this.strays;
    if (!spoiler) return;
    const reason = 'it draws to a second window or a pbuffer in the middle of the frame';
    throw refusal(this.path, `, call ${spoiler.number}: ${spoiler.method}: ${reason}`);
  }

  private isWindowCall(callee: CapturedFunction): boolean {
    let answer = this.windowCalls.get(callee);
    if (answer === undefined) {
      answer = IS_WINDOW_CALL.test(callee.name) || callee.name === 'glFrameTerminatorGREMEDY';
      this.windowCalls.set(callee, answer);
    }
    return answer;
  }

  private followOther(context: CapturedContext, call: CapturedCall): void {
    const { group, drawable } = this.frame.context;
    const hasSameWindow = this.hasStarted && drawable !== 0 && context.drawable === drawable;
    if (context.group !== group && !hasSameWindow) return;
    const sharer = this.sharers.get(context) ?? {
      translator: new Translator(this.parser.constantNames),
      objects: new SharingContext(),
    };
    this.sharers.set(context, sharer);
    const invocation = sharer.translator.translate(call);
    if (!invocation) return;
    if (context.group === group) sharer.objects.follow(invocation);
    if (sharer.objects.isReady) this.busySharers.add(sharer.objects);
    else if (hasSameWindow && !sharer.objects.inList && draws([invocation.method]))
      throw new Error('a second context draws to the same window, and only one is replayed');
  }

  private admitSharers(): void {
    if (this.inPrimitive || this.inList || this.ready.length > 0) return;
    const [objects] = this.busySharers;
    this.busySharers.delete(objects);
    const hasUnpackBuffer = this.translator.buffers.has(constants.PIXEL_UNPACK_BUFFER);
    if (objects.isReady) this.ready = objects.take(this.binding, hasUnpackBuffer).reverse();
  }
}

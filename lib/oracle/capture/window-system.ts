import type { CapturedCall } from './parser';
import {
  asked,
  askedOfVisual,
  CGL,
  described,
  EGL,
  GLX_CONFIG,
  type PixelFormat,
  told,
  WGL,
} from './pixel-formats';
import { listIn, memberOf, numberIn, type Value } from './values';

/** A context of the captured program. */
export interface CapturedContext {
  /** The number of the call that made it, as a handle may be used again. */
  readonly id: number;
  /** Contexts that share their objects have the same. */
  group: number;
  readonly format: PixelFormat;
  drawable: number;
}

/** The name of a visual, a configuration or a pixel format. */
type Key = string | number;
type Handler = (system: WindowSystem, values: readonly Value[], call: CapturedCall) => void;

export const IS_WINDOW_CALL = /^(glX|egl|wgl|CGL)[A-Z]/;
export const IS_SWAP = /^((glX|egl|wgl)Swap(Layer|Multiple)?Buffers|CGLFlushDrawable)/;

const first = (pointer: Value): Value => listIn(pointer)[0] ?? null;
const visual = (pointer: Value): Key => `visual ${memberOf(pointer, 'visualid')}`;
const device = (handle: Value): Key => `device ${numberIn(handle)}`;
const keys = (list: Value): Key[] => listIn(list).map(numberIn);

// prettier-ignore
const HANDLERS = new Map<string, Handler>(Object.entries<Handler>({
  glXChooseVisual: (s, [, , list], { result }) => s.ask([visual(result)], askedOfVisual(list)),
  glXChooseFBConfig: (s, [, , list], { result }) => s.ask(keys(result), asked(GLX_CONFIG, list)),
  glXGetConfig: (s, [, info, name, value]) => s.tell(visual(info), told(GLX_CONFIG, name, first(value))),
  glXGetFBConfigAttrib: (s, [, config, name, value]) =>
    s.tell(numberIn(config), told(GLX_CONFIG, name, first(value))),
  glXGetVisualFromFBConfig: (s, [, config], { result }) => result && s.link(visual(result), numberIn(config)),
  glXCreateContext: (s, [, info, share], call) => s.create(call, call.result, visual(info), share),
  glXCreateNewContext: (s, [, config, , share], call) => s.create(call, call.result, numberIn(config), share),
  glXCreateContextWithConfig: (s, [, config, , share], call) =>
    s.create(call, call.result, numberIn(config), share),
  glXCreateContextAttribs: (s, [, config, share], call) => s.create(call, call.result, numberIn(config), share),
  glXCreatePbuffer: (s, [, , list], { result }) => s.fix(result, asked(GLX_CONFIG, list)),
  glXMakeCurrent: (s, [, drawable, context], call) => call.result && s.bind(call, context, drawable),
  glXMakeContextCurrent: (s, [, drawable, , context], call) => call.result && s.bind(call, context, drawable),
  glXMakeCurrentRead: (s, [, drawable, , context], call) => call.result && s.bind(call, context, drawable),

  eglChooseConfig: (s, [, list, configs]) => s.ask(keys(configs), asked(EGL, list)),
  eglGetConfigAttrib: (s, [, config, name, value]) => s.tell(numberIn(config), told(EGL, name, first(value))),
  eglCreateContext: (s, [, config, share], call) => s.create(call, call.result, numberIn(config), share),
  eglCreatePbufferSurface: (s, [, , list], { result }) => s.fix(result, asked(EGL, list)),
  eglDestroySurface: (s, [, surface]) => s.fix(surface, {}),
  eglMakeCurrent: (s, [, drawable, , context], call) => call.result && s.bind(call, context, drawable),

  wglChoosePixelFormat: (s, [, request, , , formats], { result, callee }) =>
    callee.arity === 2 ? s.ask([numberIn(result)], described(request)) : s.ask(keys(formats), asked(WGL, request)),
  wglDescribePixelFormat: (s, [, format, , descriptor]) => s.tell(numberIn(format), described(descriptor)),
  wglSetPixelFormat: (s, [handle, format]) => s.link(device(handle), numberIn(format)),
  wglCreateContext: (s, [handle], call) => s.create(call, call.result, device(handle), null),
  wglCreateLayerContext: (s, [handle], call) => s.create(call, call.result, device(handle), null),
  wglCreateContextAttribs: (s, [handle, share], call) => s.create(call, call.result, device(handle), share),
  wglShareLists: (s, [source, context], { result }) => result && s.share(context, source),
  wglMakeCurrent: (s, [handle, context], call) => call.result && s.bind(call, context, handle),
  wglMakeContextCurrent: (s, [handle, , context], call) => call.result && s.bind(call, context, handle),

  CGLChoosePixelFormat: (s, [list, format]) => s.ask(keys(format), asked(CGL, list)),
  CGLCreateContext: (s, [format, share, context], call) => s.create(call, first(context), numberIn(format), share),
  CGLSetCurrentContext: (s, [context], call) => call.result || s.bind(call, context, context),
}));

/** Follows the calls of GLX, EGL, WGL and CGL, to know each thread's context and its buffers. */
export class WindowSystem {
  /** Stands in while no context has been made current, as in a capture of the wrong system. */
  private unknown?: CapturedContext = { id: -1, group: -1, format: {}, drawable: 0 };
  private readonly contexts = new Map<number, CapturedContext>();
  private readonly current = new Map<number, CapturedContext | undefined>();
  private readonly requests = new Map<Key, PixelFormat>();
  private readonly answers = new Map<Key, PixelFormat>();
  private readonly links = new Map<Key, Key>();
  private readonly pbuffers = new Map<number, PixelFormat>();

  follow(call: CapturedCall): void {
    HANDLERS.get(call.callee.name.replace(/(ARB|EXT|SGIX?)$/, ''))?.(this, call.values, call);
  }

  contextOf({ thread }: CapturedCall): CapturedContext | undefined {
    return this.unknown ?? this.current.get(thread);
  }

  /** The size of what a context draws to, if that is a pbuffer. A window's is not in the calls. */
  pbufferOf({ drawable }: CapturedContext): Pick<PixelFormat, 'width' | 'height'> {
    return this.pbuffers.get(drawable) ?? {};
  }

  ask(formats: readonly Key[], request: PixelFormat): void {
    for (const key of formats) this.requests.set(key, request);
  }

  tell(key: Key, answer: PixelFormat): void {
    this.answers.set(key, { ...this.answers.get(key), ...answer });
  }

  link(one: Key, other: Key): void {
    this.links.set(one, other).set(other, one);
  }

  fix(drawable: Value, size: PixelFormat): void {
    this.pbuffers.set(numberIn(drawable), size);
  }

  create({ number: id }: CapturedCall, handle: Value, key: Key, sharer: Value): void {
    if (!handle) return;
    const names = [this.links.get(key) ?? key, key];
    const known = [this.requests, this.answers].flatMap((map) =>
      names.map((name) => map.get(name)),
    );
    this.contexts.set(numberIn(handle), {
      id,
      group: id,
      format: Object.assign({}, ...known),
      drawable: 0,
    });
    this.share(handle, sharer);
  }

  share(handle: Value, sharer: Value): void {
    const [context, source] = [handle, sharer].map((one) => this.contexts.get(numberIn(one)));
    if (context && source) context.group = source.group;
  }

  bind(call: CapturedCall, handle: Value, drawable: Value): void {
    if (!this.contexts.has(numberIn(handle))) this.create(call, handle, '', null);
    const context = this.contexts.get(numberIn(handle));
    if (context) context.drawable = numberIn(drawable);
    this.current.set(call.thread, context);
    this.unknown = undefined;
  }
}

import { addon } from '../context/addon';
import { afterQueued } from '../context/queue';
import { type Image, readImage, type ReadImageOptions } from '../context/read-image';
import { errorFor, wrongType } from '../errors';
import { GL } from '../generated/webgl/constants';
import { WebGL2RenderingContext, WebGLRenderingContext } from '../generated/webgl/contexts';
import type { Canvas } from './canvas';
import { bufferAt } from './commands/buffers';
import { enableExtension, extensionNames } from './extensions';
import { STATE } from './facade';
import type { WebGLContextAttributes } from './objects';
import { PACK_MODES, whileTight } from './pixels/layout';
import { type Attributes, type Host, State } from './state';

export class WebGLContextEvent extends Event {
  readonly statusMessage: string;

  constructor(type: string, options: { statusMessage?: string; cancelable?: boolean } = {}) {
    super(type, options);
    this.statusMessage = options.statusMessage ?? '';
  }
}

const POWER_PREFERENCES = ['default', 'high-performance', 'low-power'];
const LOSE_CONTEXT = 'WEBGL_lose_context';

function attributesOf(given: unknown): Attributes {
  const asked: WebGLContextAttributes = typeof given === 'object' && given !== null ? given : {};
  const flag = (name: keyof Attributes, usual: boolean): boolean =>
    asked[name] === undefined ? usual : Boolean(asked[name]);
  const { powerPreference = 'default' } = asked;
  if (!POWER_PREFERENCES.includes(powerPreference))
    throw wrongType(
      'getContext',
      'powerPreference',
      POWER_PREFERENCES.join(' or '),
      powerPreference,
    );
  return {
    alpha: flag('alpha', true),
    antialias: flag('antialias', true),
    depth: flag('depth', true),
    desynchronized: false,
    failIfMajorPerformanceCaveat: flag('failIfMajorPerformanceCaveat', false),
    powerPreference,
    premultipliedAlpha: flag('premultipliedAlpha', true),
    preserveDrawingBuffer: flag('preserveDrawingBuffer', false),
    stencil: flag('stencil', false),
  };
}

/** A canvas's context, through its losses and restorings. */
export class Session implements Host {
  readonly attributes: Attributes;
  readonly context: WebGLRenderingContext | WebGL2RenderingContext;
  /** Extensions that are no part of the state, and so outlive a loss. */
  readonly lasting = new Map<string, object>();
  state: State;
  private phase: 'live' | 'lost' | 'restorable' | 'restoring' | 'closed' = 'live';

  constructor(
    private readonly canvas: Canvas,
    readonly version: 1 | 2,
    attributes: unknown,
  ) {
    this.attributes = attributesOf(attributes);
    this.state = new State(this, canvas.width, canvas.height);
    this.context = new (version === 2 ? WebGL2RenderingContext : WebGLRenderingContext)(
      this.state,
      canvas,
    );
  }

  extensionNames(): string[] {
    return [...new Set([...extensionNames(this.state), ...this.lasting.keys()])];
  }

  enable(asked: string): object | null {
    const isAsked = (name: string): boolean => name.toLowerCase() === asked.toLowerCase();
    const extension =
      [...this.lasting].find(([name]) => isAsked(name))?.[1] ?? enableExtension(this.state, asked);
    if (extension && isAsked(LOSE_CONTEXT)) this.lasting.set(LOSE_CONTEXT, extension);
    return extension;
  }

  lose(): boolean {
    if (this.phase !== 'live') return false;
    this.phase = 'lost';
    this.state.close();
    this.state.errors = [GL.CONTEXT_LOST_WEBGL];
    setImmediate(() => {
      if (this.phase !== 'lost') return;
      const isKept = !this.canvas.dispatchEvent(
        new WebGLContextEvent('webglcontextlost', { cancelable: true }),
      );
      if (isKept && this.phase === 'lost') this.phase = 'restorable';
    });
    return true;
  }

  restore(): boolean {
    if (this.phase !== 'restorable') return this.phase === 'restoring';
    this.phase = 'restoring';
    setImmediate(() => {
      if (this.phase !== 'restoring') return;
      try {
        this.context[STATE] = this.state = new State(this, this.canvas.width, this.canvas.height);
      } catch (error) {
        this.phase = 'restorable';
        const statusMessage = (error as Error).message;
        return void this.canvas.dispatchEvent(
          new WebGLContextEvent('webglcontextcreationerror', { statusMessage }),
        );
      }
      this.phase = 'live';
      this.canvas.dispatchEvent(
        new WebGLContextEvent('webglcontextrestored', { cancelable: true }),
      );
    });
    return true;
  }

  close(): void {
    this.phase = 'closed';
    this.state.close();
  }

  readImage(options: ReadImageOptions): Image<Uint8Array | Float32Array> {
    const { state, attributes } = this;
    const { gl, drawingBuffer } = state;
    if (state.isLost) throw errorFor('ERR_OSMESA_STATE', 'readImage: the context is lost');
    const { width, height } = drawingBuffer;
    const source = {
      width,
      height,
      hasColor: true,
      hasDepth: attributes.depth,
      hasStencil: attributes.stencil,
    };
    const alpha = attributes.alpha && attributes.premultipliedAlpha ? 'unpremultiply' : 'stored';
    const withAlpha =
      typeof options === 'object' && options?.alpha === undefined
        ? ({ ...options, alpha } as const)
        : options;
    return readImage(
      () => ({ ...source, options: { colorMode: 'rgba' } }),
      withAlpha,
      (region, format, type, into) => {
        const isOfColors = format === GL.RGBA || format === GL.RGB;
        const mask = isOfColors ? GL.COLOR_BUFFER_BIT : GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT;
        gl.bindBuffer(GL.PIXEL_PACK_BUFFER, 0);
        try {
          return drawingBuffer.whileRead(mask, () =>
            whileTight(state, PACK_MODES, () =>
              afterQueued(gl.id, (id) => addon().readImage(id, region, format, type, into)),
            ),
          );
        } finally {
          gl.bindBuffer(GL.PIXEL_PACK_BUFFER, bufferAt(state, GL.PIXEL_PACK_BUFFER)?.$name ?? 0);
        }
      },
    );
  }
}

import { Commands } from '../generated/commands';
import { addon, type Created, type ImageSource } from './addon';
import { OsmesaError } from '../errors';
import { installHint } from './install-hint';
import { type ContextOptions, expectSide, resolveOptions, type ResolvedOptions } from './options';
import * as queue from './queue';
import { type Image, readImage, type ReadImageOptions } from './read-image';

export interface ContextInfo {
  readonly backend: 'osmesa' | 'egl';
  /** The file that the backend loaded. */
  readonly library: string;
  readonly renderer: string;
  /** Such as `22.3.6`; empty for a library that is not Mesa. */
  readonly mesaVersion: string;
}

/** What `osmesa render`, the pool and the oracle run: a module's default export. */
export type Scene<Input = unknown> = (gl: Context, input: Input) => void | Promise<void>;

function open(owner: object, options: ResolvedOptions): Created & Pick<ContextInfo, 'backend'> {
  const backends = options.backend === 'auto' ? (['osmesa', 'egl'] as const) : [options.backend];
  const causes: string[] = [];
  for (const backend of backends) {
    try {
      return { ...addon().create(owner, queue.memory, { ...options, backend }), backend };
    } catch (thrown) {
      const { code, message } = thrown as OsmesaError;
      if (code !== 'ERR_OSMESA_BACKEND') throw queue.translated(thrown);
      causes.push(`  ${backend}: ${message}`);
    }
  }
  const problem = backends.length > 1 ? 'no backend works' : 'the backend does not work';
  const lines = [`createContext: ${problem}.`, ...causes];
  // A variable that caps Mesa is the whole cause, and installing would not help.
  if (!causes.some((cause) => cause.includes('_OVERRIDE')))
    lines.push(installHint(options.backend));
  throw new OsmesaError('ERR_OSMESA_BACKEND', lines.join('\n'));
}

/** An OpenGL 1.5 context with its buffers. Every GL command and constant is a member. */
export class Context extends Commands implements Disposable {
  /** The options in force, with the sizes that the buffers really have at the start. */
  readonly options: ResolvedOptions;
  readonly info: ContextInfo;
  private size: readonly [number, number];

  /** @internal */
  constructor(options: ContextOptions) {
    super();
    this.options = resolveOptions(options);
    this.size = [this.options.width, this.options.height];
    const { id, backend, library, renderer, version, missing } = open(this, this.options);
    this[queue.ID] = id;
    const mesaVersion = /Mesa (\S+)/.exec(version)?.[1] ?? '';
    this.info = Object.freeze({ backend, library, renderer, mesaVersion });
    for (const cName of missing) {
      const value = (): never => {
        throw new OsmesaError('ERR_OSMESA_UNSUPPORTED', `${library} has no ${cName}`);
      };
      const method = cName[2].toLowerCase() + cName.slice(3);
      if (method in this) Object.defineProperty(this, method, { value, configurable: true });
    }
  }

  get width(): number {
    return this.size[0];
  }

  get height(): number {
    return this.size[1];
  }

  get destroyed(): boolean {
    return this[queue.ID] === queue.DESTROYED;
  }

  /** Replaces the buffers with cleared ones. All state stays, the viewport and scissor box too. */
  resize(width: number, height: number): void {
    expectSide('resize', 'width', width);
    expectSide('resize', 'height', height);
    queue.afterQueued(this[queue.ID], (id) => addon().resize(id, width, height));
    this.size = [width, height];
  }

  /** Copies the back buffer to the front. It does nothing without `doubleBuffer`. */
  swapBuffers(): void {
    queue.afterQueued(this[queue.ID], addon().swapBuffers);
  }

  /**
   * Reads the read buffer as an image, top row first and tightly packed, whatever the pixel state.
   * While a framebuffer object is bound for reading, the image is that object's, and has its size.
   *
   * @example
   * const { width, height, channels, data } = gl.readImage({ format: 'rgb' });
   */
  readImage(options: ReadImageOptions & { format: 'depth' }): Image<Float32Array>;
  readImage(options?: ReadImageOptions & { format?: ByteFormat }): Image;
  readImage(options?: ReadImageOptions): Image<Uint8Array | Float32Array>;
  readImage(options: ReadImageOptions = {}): Image<Uint8Array | Float32Array> {
    const source = (): ImageSource => queue.afterQueued(this[queue.ID], addon().describeImage);
    return readImage(
      () => ({ ...source(), options: this.options }),
      options,
      (...request) => queue.afterQueued(this[queue.ID], (id) => addon().readImage(id, ...request)),
    );
  }

  /** Frees the context at once. Any later call but this one throws. */
  destroy(): void {
    if (this.destroyed) return;
    const id = this[queue.ID];
    queue.discard(id);
    addon().destroy(id);
    this[queue.ID] = queue.DESTROYED;
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}

type ByteFormat = Exclude<ReadImageOptions['format'], 'depth'>;

/**
 * Makes an offscreen context. It needs no display, and no make-current call.
 *
 * @example
 * const gl = createContext({ width: 640, height: 480 });
 * gl.clearColor(0, 0, 0.2, 1);
 * gl.clear(gl.COLOR_BUFFER_BIT);
 * const image = gl.readImage();
 * gl.destroy();
 */
export function createContext(options: ContextOptions): Context {
  return new Context(options);
}

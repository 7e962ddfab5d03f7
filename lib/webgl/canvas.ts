import { expectInteger } from '../arguments/expect';
import { LONGEST_SIDE } from '../context/options';
import type { Image, ReadImageOptions } from '../context/read-image';
import { errorFor } from '../errors';
import type { WebGL2RenderingContext, WebGLRenderingContext } from '../generated/webgl/contexts';
import { lazily } from './lazily';
import type { WebGLContextAttributes } from './objects';
import { PICTURE, type Picture } from './pixels/sources';
import { Session } from './session';

const VERSIONS = new Map<unknown, 1 | 2>([
  ['webgl', 1],
  ['experimental-webgl', 1],
  ['webgl2', 2],
]);

type ByteFormat = Exclude<ReadImageOptions['format'], 'depth'>;

/** What libraries need of a canvas, with no document around it. */
export class Canvas extends EventTarget implements Disposable {
  /** Libraries write a size here. Nothing reads it. */
  readonly style: Record<string, string> = {};
  /** Of the DOM's `OffscreenCanvas`, for its 2D context. They are never called. */
  oncontextlost = null;
  oncontextrestored = null;
  /** @internal */
  session?: Session;
  private size: readonly [number, number];
  private isDestroyed = false;

  /** @internal */
  constructor(width: number, height: number) {
    super();
    this.size = [width, height];
  }

  /** Setting it clears the drawing buffer. The viewport stays. */
  get width(): number {
    return this.size[0];
  }

  set width(width: number) {
    this.resize(width >>> 0, this.height);
  }

  get height(): number {
    return this.size[1];
  }

  set height(height: number) {
    this.resize(this.width, height >>> 0);
  }

  get clientWidth(): number {
    return this.width;
  }

  get clientHeight(): number {
    return this.height;
  }

  get destroyed(): boolean {
    return this.isDestroyed;
  }

  /** The first call makes the context, and later ones give the same. Any other kind is `null`. */
  getContext(kind: 'webgl2', attributes?: WebGLContextAttributes): WebGL2RenderingContext | null;
  getContext(
    kind: 'webgl' | 'experimental-webgl',
    attributes?: WebGLContextAttributes,
  ): WebGLRenderingContext | null;
  getContext(kind: string, attributes?: unknown): null;
  getContext(kind: string, attributes?: unknown): Session['context'] | null {
    this.expectAlive('getContext');
    const version = VERSIONS.get(kind);
    if (version) this.session ??= new Session(this, version, attributes);
    return this.session && this.session.version === version ? this.session.context : null;
  }

  /** The drawing buffer, top row first. Colours have straight alpha, unless `alpha` says otherwise. */
  readImage(options: ReadImageOptions & { format: 'depth' }): Image<Float32Array>;
  readImage(options?: ReadImageOptions & { format?: ByteFormat }): Image;
  readImage(options?: ReadImageOptions): Image<Uint8Array | Float32Array>;
  readImage(options: ReadImageOptions = {}): Image<Uint8Array | Float32Array> {
    this.expectAlive('readImage');
    if (!this.session)
      throw errorFor('ERR_OSMESA_STATE', 'readImage: the canvas has no context yet');
    return this.session.readImage(options);
  }

  /** A PNG, whatever type is asked for. `encodeImage` of `osmesa/image` has the other formats. */
  async convertToBlob(): Promise<Blob> {
    const { width, height, data } = this.readImage();
    const { PNG } = lazily<typeof import('pngjs')>('pngjs');
    const png = Object.assign(new PNG(), { width, height, data: Buffer.from(data.buffer) });
    return new Blob([new Uint8Array(PNG.sync.write(png))], { type: 'image/png' });
  }

  /** Gives the picture, which a texture can take, and clears the drawing buffer. */
  transferToImageBitmap(): Image & { close(): void } {
    const image = this.readImage();
    this.resize(...this.size);
    return { ...image, close: () => undefined };
  }

  /** Frees the context at once. It then acts as a lost one. */
  destroy(): void {
    this.isDestroyed = true;
    this.session?.close();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  /** @internal */
  [PICTURE](): Picture {
    const { width, height } = this;
    return this.session?.state.isLost === false
      ? this.readImage()
      : { width, height, channels: 4, data: new Uint8Array(4 * width * height) };
  }

  /** @internal */
  resize(width: number, height: number): void {
    if (this.session?.state.isLost === false)
      this.session.state.drawingBuffer.resize(width, height);
    this.size = [width, height];
  }

  private expectAlive(where: string): void {
    if (this.isDestroyed)
      throw errorFor('ERR_OSMESA_DESTROYED', `${where}: the canvas has been destroyed`);
  }
}

/**
 * Makes a canvas for WebGL 1 or 2. It needs no display.
 *
 * @example
 * const canvas = createCanvas(640, 480);
 * const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
 * renderer.render(scene, camera);
 * await saveImage(canvas.readImage(), 'scene.png');
 * canvas.destroy();
 */
export function createCanvas(width: number, height: number): Canvas {
  return canvasFor('createCanvas', width, height);
}

/** @internal */
export function canvasFor(where: string, width: number, height: number): Canvas {
  return new Canvas(
    expectInteger(where, 'width', width, 1, LONGEST_SIDE),
    expectInteger(where, 'height', height, 1, LONGEST_SIDE),
  );
}

import { addon } from '../context/addon';
import { installHint } from '../context/install-hint';
import * as queue from '../context/queue';
import { OsmesaError } from '../errors';
import { GL } from '../generated/webgl/constants';
import { Gles } from '../generated/webgl/gles';
import { DrawingBuffer } from './drawing-buffer';
import * as objects from './objects';
import { expectState } from './refusal';

export type Attributes = Required<objects.WebGLContextAttributes>;

/** What a context's commands may ask of its canvas. */
export interface Host {
  readonly attributes: Attributes;
  readonly version: 1 | 2;
  extensionNames(): string[];
  enable(extension: string): object | null;
  /** These two say whether it could be done. */
  lose(): boolean;
  restore(): boolean;
  /** The state after the latest restoring. */
  readonly state: State;
}

const SAMPLES = 4;
const MOST_UNITS = 64;
const PRIMITIVE_RESTART_FIXED_INDEX = 0x8d69;

/** What the addon writes the answer of a query to. */
const answer = new ArrayBuffer(1024);
export const [answeredIntegers, answeredFloats, answeredWords] = [
  new Int32Array(answer),
  new Float32Array(answer),
  new Uint32Array(answer),
];

let lastSerial = 0;

function open(owner: object, { depth, stencil, antialias }: Attributes): number {
  const buffers = {
    depthBits: depth ? 24 : 0,
    stencilBits: stencil ? 8 : 0,
    samples: antialias ? SAMPLES : 0,
  };
  try {
    return addon().createWebgl(owner, queue.memory, {
      width: 1,
      height: 1,
      accumBits: 0,
      ...buffers,
    }).id;
  } catch (thrown) {
    const { code, message } = thrown as OsmesaError;
    if (code !== 'ERR_OSMESA_BACKEND') throw queue.translated(thrown);
    throw new OsmesaError(
      code,
      `getContext: WebGL needs Mesa's EGL: ${message}\n${installHint('egl')}`,
    );
  }
}

/** One context, from its making to its loss. Its commands in `commands/` keep this beside Mesa's state. */
export class State {
  readonly serial = ++lastSerial;
  readonly gl = new Gles();
  readonly version: 1 | 2;
  readonly drawingBuffer: DrawingBuffer;
  readonly units: number;
  isLost = false;
  errors: number[] = [];
  /** Those that have been enabled. */
  readonly extensions = new Map<string, object>();
  readonly enabled = new Set<number>([GL.DITHER]);
  depthMask = true;
  /** A bit for each draw buffer whose colour mask lets nothing through. */
  maskedBuffers = 0;
  /** Front and back. */
  readonly stencils = [0, 1].map(() => ({
    reference: 0,
    valueMask: 0xffffffff,
    writeMask: 0xffffffff,
  }));
  /** Those that have been set. */
  readonly pixelStore = new Map<number, number>();

  /** By target, but for the element buffer. */
  readonly buffers = new Map<number, objects.WebGLBuffer | null>();
  readonly uniformRanges: (objects.BufferRange | undefined)[] = [];
  readonly defaultVertexArray = new objects.WebGLVertexArrayObject(objects.OWN);
  vertexArray = this.defaultVertexArray;
  /** The values of attributes without an array. */
  readonly constants = Array.from({ length: objects.ATTRIBUTE_COUNT }, () => ({
    type: GL.FLOAT as number,
    values: [0, 0, 0, 1],
  }));
  readonly defaultFeedback = new objects.WebGLTransformFeedback(objects.OWN);
  feedback = this.defaultFeedback;
  /** Those between begin and end. */
  readonly runningFeedbacks = new Set<objects.WebGLTransformFeedback>();
  readonly queries = new Map<number, objects.WebGLQuery>();
  program: objects.WebGLProgram | null = null;

  unit = 0;
  /** By `textureKey`. */
  readonly textures = new Map<number, objects.WebGLTexture>();
  readonly samplers: (objects.WebGLSampler | null | undefined)[] = [];
  renderbuffer: objects.WebGLRenderbuffer | null = null;
  drawFramebuffer: objects.WebGLFramebuffer | null = null;
  readFramebuffer: objects.WebGLFramebuffer | null = null;
  /** Counts what may change the status of a framebuffer. */
  imageChanges = 0;

  private readonly limits = new Map<number, number>();
  private readonly dropped = new FinalizationRegistry<() => void>((free) => this.isLost || free());

  constructor(
    readonly host: Host,
    width: number,
    height: number,
  ) {
    this.version = host.version;
    this.gl.id = open(this, host.attributes);
    try {
      this.units = Math.min(MOST_UNITS, this.integer(GL.MAX_COMBINED_TEXTURE_IMAGE_UNITS));
      this.drawingBuffer = new DrawingBuffer(this, host.attributes.antialias ? SAMPLES : 0);
      this.drawingBuffer.resize(width, height);
    } catch (error) {
      this.close();
      throw error;
    }
    const box = [0, 0, this.drawingBuffer.width, this.drawingBuffer.height] as const;
    this.gl.viewport(...box);
    this.gl.scissor(...box);
    if (this.version === 2) this.gl.enable(PRIMITIVE_RESTART_FIXED_INDEX);
  }

  close(): void {
    if (this.isLost) return;
    this.isLost = true;
    queue.discard(this.gl.id);
    addon().destroy(this.gl.id);
    this.gl.id = queue.DESTROYED;
  }

  /** Takes what a command has thrown. */
  record(thrown: unknown): void {
    if (typeof thrown !== 'number') throw thrown;
    if (thrown !== GL.NO_ERROR && !this.errors.includes(thrown)) this.errors.push(thrown);
  }

  /** Runs calls of Mesa's, and ends the command if they raise an error. */
  attempt(calls: () => void): void {
    this.record(this.gl.getError());
    calls();
    const error = this.gl.getError();
    if (error !== GL.NO_ERROR) throw error;
  }

  has(extension: string): boolean {
    return this.extensions.has(extension);
  }

  /** Whether this is WebGL 2, or WebGL 1 with the extension that gives the same. */
  offers(extension: string): boolean {
    return this.version === 2 || this.extensions.has(extension);
  }

  integer(name: number): number {
    this.gl.getIntegerv(name, answeredIntegers);
    return answeredIntegers[0];
  }

  limit(name: number): number {
    if (!this.limits.has(name)) this.limits.set(name, this.integer(name));
    return this.limits.get(name) as number;
  }

  /** Names a new object, and frees it in Mesa if the program drops it. A lost context's belongs to none. */
  adopt<Made extends objects.WebGLObject>(
    made: Made,
    generate: () => number,
    free: (name: number) => void,
  ): Made {
    if (this.isLost) return made;
    made.$owner = this.serial;
    made.$name = generate();
    this.dropped.register(made, free.bind(undefined, made.$name), made);
    return made;
  }

  /** Marks the object. False if there is nothing to delete. */
  release(object: objects.WebGLObject | null): object is objects.WebGLObject {
    if (object === null) return false;
    expectState(object.$owner === this.serial);
    if (object.$isDeleted) return false;
    this.dropped.unregister(object);
    return (object.$isDeleted = true);
  }

  expectUsable(object: objects.WebGLObject | null): void {
    expectState(object === null || (object.$owner === this.serial && !object.$isDeleted));
  }

  isLive(object: objects.WebGLObject | null): object is objects.WebGLObject {
    return object?.$owner === this.serial && !object.$isDeleted;
  }
}

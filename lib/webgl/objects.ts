// The objects that a context hands out. Their fields are its own record of them, and start with `$`
// because programs keep their own on these objects, such as `texture.image` and `program.name`.
import { GL } from '../generated/webgl/constants';
import type { Format } from './formats';
import type { Translation } from './glsl';

/** @internal Only a context can make its objects, as only it has this. */
export const OWN: unique symbol = Symbol('osmesa WebGL object');

function expectOwn(key: typeof OWN): void {
  if (key !== OWN) throw new TypeError('Illegal constructor');
}

export abstract class WebGLObject {
  /** @internal The serial number of the state that made it. */
  $owner = 0;
  /** @internal Mesa's. */
  $name = 0;
  /** @internal */
  $isDeleted = false;
  /** @internal What it was first bound to; 0 before that. */
  $target = 0;

  /** @internal */
  constructor(key: typeof OWN) {
    expectOwn(key);
  }

  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }
}

export class WebGLBuffer extends WebGLObject {
  /** @internal Not `size`, which programs commonly set on a buffer for their own use. */
  $byteLength = 0;
  /** @internal */
  $usage: number = GL.STATIC_DRAW;
  /** @internal The largest index of each range that has been drawn. */
  $largestIndices = new Map<string, number>();
}

/** @internal */
export interface StoredImage {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** As the program gave it. */
  readonly internalFormat: number;
  readonly format: Format;
}

export class WebGLTexture extends WebGLObject {
  /** @internal By `imageKey`. */
  $images = new Map<number, StoredImage>();
  /** @internal Those that have been set. */
  $parameters = new Map<number, number>();
  /** @internal */
  $immutableLevels = 0;
}

export class WebGLSampler extends WebGLObject {
  /** @internal */
  $parameters = new Map<number, number>();
}

export class WebGLRenderbuffer extends WebGLObject {
  /** @internal */
  $image?: StoredImage;
  /** @internal */
  $samples = 0;
}

/** @internal */
export interface Attachment {
  readonly object: WebGLTexture | WebGLRenderbuffer;
  /** Of a texture's image. */
  readonly target: number;
  readonly level: number;
  readonly layer: number;
}

export class WebGLFramebuffer extends WebGLObject {
  /** @internal By attachment point. */
  $attachments = new Map<number, Attachment>();
  /** @internal */
  $drawBuffers: readonly number[] = [GL.COLOR_ATTACHMENT0];
  /** @internal */
  $readBuffer: number = GL.COLOR_ATTACHMENT0;
  /** @internal */
  $status = 0;
  /** @internal The state's `imageChanges` for which `status` holds. */
  $examinedAt = -1;
}

export class WebGLShader extends WebGLObject {
  /** @internal */
  $source = '';
  /** @internal */
  $log = '';
  /** @internal Present if it has compiled. */
  $translation?: Translation;
  /** @internal How many programs it is attached to. */
  $users = 0;
}

/** @internal */
export interface Variable {
  readonly name: string;
  readonly type: number;
  readonly size: number;
}

/** @internal */
export interface Uniform extends Variable {
  /** Its place in Mesa's list, which has the fields of `gl_DepthRange` too. */
  readonly mesaIndex: number;
  /** Of a sampler: the unit of each element. */
  readonly units?: number[];
}

/** @internal What a link has made. */
export interface Executable {
  readonly attributes: readonly Variable[];
  /** The locations that attributes take up, each with the type of its components. */
  readonly inputs: readonly { readonly location: number; readonly type: number }[];
  readonly uniforms: readonly Uniform[];
  readonly samplers: readonly Uniform[];
  /** By draw buffer: the type of the components that are written to it, if any are. */
  readonly outputs: readonly (number | undefined)[];
  readonly blocks: readonly { readonly size: number; binding: number }[];
  readonly varyings: readonly Variable[];
  /** The bytes that a vertex takes in each transform feedback buffer. */
  readonly feedbackStrides: readonly number[];
}

export class WebGLProgram extends WebGLObject {
  /** @internal */
  $shaders: WebGLShader[] = [];
  /** @internal */
  $log = '';
  /** @internal Present if the last link has succeeded. */
  $executable?: Executable;
}

export class WebGLUniformLocation {
  /** @internal */
  constructor(
    key: typeof OWN,
    /** @internal */ readonly executable: Executable,
    /** @internal */ readonly uniform: Uniform,
    /** @internal */ readonly element: number,
    /** @internal */ readonly location: number,
  ) {
    expectOwn(key);
  }
}

/** @internal */
export class Attribute {
  isEnabled = false;
  buffer: WebGLBuffer | null = null;
  size = 4;
  type: number = GL.FLOAT;
  isNormalized = false;
  isInteger = false;
  stride = 0;
  offset = 0;
  divisor = 0;
  /** Of one vertex. */
  bytes = 16;
}

/** @internal */
export const ATTRIBUTE_COUNT = 16;

export class WebGLVertexArrayObject extends WebGLObject {
  /** @internal */
  $attributes = Array.from({ length: ATTRIBUTE_COUNT }, () => new Attribute());
  /** @internal */
  $elements: WebGLBuffer | null = null;
}

export { WebGLVertexArrayObject as WebGLVertexArrayObjectOES };

/** A size of 0 is all of the buffer. */
export interface BufferRange {
  readonly buffer: WebGLBuffer;
  readonly offset: number;
  readonly size: number;
}

export class WebGLTransformFeedback extends WebGLObject {
  /** @internal */
  $ranges: (BufferRange | undefined)[] = [];
  /** @internal Present between begin and end. */
  $run?: {
    readonly program: WebGLProgram;
    readonly mode: number;
    isPaused: boolean;
    vertices: number;
  };
}

export class WebGLQuery extends WebGLObject {
  /** @internal Becomes true a turn of the event loop after the end. */
  $outcome = { isReady: false };
}

export class WebGLSync extends WebGLObject {
  /** @internal */
  $outcome = { isReady: false };
}

export class WebGLActiveInfo {
  /** @internal */
  constructor(
    key: typeof OWN,
    readonly name: string,
    readonly type: number,
    readonly size: number,
  ) {
    expectOwn(key);
  }
}

export class WebGLShaderPrecisionFormat {
  /** @internal */
  constructor(
    key: typeof OWN,
    readonly rangeMin: number,
    readonly rangeMax: number,
    readonly precision: number,
  ) {
    expectOwn(key);
  }
}

export interface WebGLContextAttributes {
  alpha?: boolean;
  antialias?: boolean;
  depth?: boolean;
  desynchronized?: boolean;
  failIfMajorPerformanceCaveat?: boolean;
  powerPreference?: 'default' | 'high-performance' | 'low-power';
  premultipliedAlpha?: boolean;
  preserveDrawingBuffer?: boolean;
  stencil?: boolean;
}

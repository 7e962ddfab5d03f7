import type { ContextOptions, ReadImageOptions } from '..';
import { expectChoice, expectInteger } from '../arguments/expect';
import { expectFilePath } from '../arguments/file-path';
import { OsmesaTypeError, wrongType } from '../errors';
import { resolveEncodeOptions, type EncodeOptions } from '../image/encode-options';
import { expectSupersample } from '../image/tiling/supersampling';
import { type Api, APIS } from '../scene/api';
import type { WebGLContextAttributes } from '../webgl/objects';
import { pack, type Parcel } from './parcel';
import type { Order } from './protocol';

/** The options of the job's context, and these. */
export interface RenderOptions
  extends
    ContextOptions,
    Pick<
      WebGLContextAttributes,
      'alpha' | 'antialias' | 'depth' | 'stencil' | 'premultipliedAlpha'
    > {
  /** Default `'opengl'`. With WebGL, the context's options are its size and its attributes. */
  api?: Api;
  /** The scene's second argument: anything that `structuredClone` can copy. */
  input?: unknown;
  /** How the result is read, as for `gl.readImage`. */
  read?: Omit<ReadImageOptions, 'into'>;
  /**
   * From 1 to 8: averages this many samples along each side of a pixel, by running the scene once
   * for each sample. Above 1, `read.alpha` is `'unpremultiply'` by default.
   */
  supersample?: number;
  /** Encodes in the worker, so that the result is a file's bytes. */
  encode?: EncodeOptions;
  /** In place of the pool's `timeout`. */
  timeout?: number;
  /** Takes the job out of the queue, or stops it where it is. */
  signal?: AbortSignal;
}

export interface Job {
  order: Omit<Order, 'input'>;
  /** Reads what cannot be read at once, such as a `Blob`, when the job's turn has come. */
  input(): Promise<Parcel>;
  timeout: number;
  signal?: AbortSignal;
}

const WHERE = 'pool.render';

export function expectTimeout(where: string, timeout: unknown): number {
  return timeout === Infinity ? timeout : expectInteger(where, 'timeout', timeout, 1, 2 ** 31 - 1);
}

function refuse(name: string, cause: unknown): never {
  const message = `${WHERE}: ${name} cannot be sent to a worker: ${(cause as Error).message}`;
  throw new OsmesaTypeError('ERR_OSMESA_ARGUMENT_TYPE', message);
}

function copyForWorker<Value, Copy>(name: string, value: Value, copy: (of: Value) => Copy): Copy {
  try {
    return copy(value);
  } catch (cause) {
    return refuse(name, cause);
  }
}

/** Checks what can be checked without a context; the worker reports the rest. */
export function prepareJob(scene: unknown, options: RenderOptions, poolTimeout: number): Job {
  const path = expectFilePath(WHERE, 'scene', scene);
  if (typeof options !== 'object' || options === null) {
    throw wrongType(WHERE, 'options', 'an object with width and height', options);
  }
  const {
    api = 'opengl',
    input,
    read,
    encode,
    supersample,
    timeout = poolTimeout,
    signal,
    ...context
  } = options;
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw wrongType(WHERE, 'signal', 'an AbortSignal', signal);
  }
  expectChoice(WHERE, 'api', api, APIS);
  if (encode !== undefined) resolveEncodeOptions(WHERE, encode);
  const order = {
    ...copyForWorker('options', { context, read, encode }, structuredClone),
    scene: path,
    api,
    supersample: expectSupersample(WHERE, supersample),
  };
  const finishPacking = copyForWorker('input', input, pack);
  return {
    order,
    input: () => finishPacking().catch((cause: unknown) => refuse('input', cause)),
    timeout: expectTimeout(WHERE, timeout),
    signal,
  };
}

import type { ContextOptions, Image, ReadImageOptions } from '..';
import type { EncodeOptions } from '../image/encode-options';
import type { Api } from '../scene/api';
import type { Failure } from './failure';
import type { Parcel } from './parcel';

/** What a worker is asked to do. */
export interface Order {
  scene: string;
  input: Parcel;
  api: Api;
  context: ContextOptions;
  supersample: number;
  read?: Omit<ReadImageOptions, 'into'>;
  encode?: EncodeOptions;
}

interface Success {
  output: Image | Buffer;
  /** Describes a GL error that the scene did not read. */
  unreadError: string | null;
}

export type Outcome = Success | { failure: Failure };

export type Report = Outcome & {
  /** The scene left timers or I/O running, which could disturb the worker's next job. */
  tainted: boolean;
};

/** A worker says `ready` once, and then `started` and a report for each order. */
export type Message = 'ready' | 'started' | Report;

/** Messages travel under this key, since a scene or its libraries may call `process.send` too. */
export const MESSAGE_KEY = 'osmesa/pool';

import type { Call } from './case';
import type { Group } from './model/picture';
import { type BufferName, SIDE } from './model/surface';
import type { Script } from './script';

export const COLOR0 = 'COLOR_ATTACHMENT0';

/** Formats by attachment point. */
export type Images = Readonly<Record<string, string>>;

export const COLOR_ONLY: Images = { [COLOR0]: 'RGBA8' };
export const ALL_BUFFERS: Images = { ...COLOR_ONLY, DEPTH_STENCIL_ATTACHMENT: 'DEPTH24_STENCIL8' };

export interface Storage {
  readonly width?: number;
  readonly height?: number;
  readonly samples?: number;
}

/** The EXT forms let a case choose its names. */
export const bindFramebuffer = (name: number, target = 'FRAMEBUFFER'): Call => [
  'bindFramebufferEXT',
  target,
  name,
];
export const bindRenderbuffer = (name: number): Call => [
  'bindRenderbufferEXT',
  'RENDERBUFFER',
  name,
];

export function attach(point: string, renderbuffer: number, target = 'FRAMEBUFFER'): Call {
  return ['framebufferRenderbuffer', target, point, 'RENDERBUFFER', renderbuffer];
}

export function attachTexture(
  point: string,
  texture: number,
  image = 'TEXTURE_2D',
  level = 0,
): Call {
  return ['framebufferTexture2D', 'FRAMEBUFFER', point, image, texture, level];
}

export function renderbuffer(name: number, format: string, storage: Storage = {}): Call[] {
  const { width = SIDE, height = SIDE, samples } = storage;
  const define: Call = samples
    ? ['renderbufferStorageMultisample', 'RENDERBUFFER', samples, format, width, height]
    : ['renderbufferStorage', 'RENDERBUFFER', format, width, height];
  return [bindRenderbuffer(name), define];
}

/** A 2D image with no contents. */
export function emptyImage(target: string, format: string, storage: Storage = {}, level = 0): Call {
  const { width = SIDE, height = SIDE } = storage;
  const depths = format.includes('STENCIL')
    ? ['DEPTH_STENCIL', 'UNSIGNED_INT_24_8']
    : ['DEPTH_COMPONENT', 'FLOAT'];
  const encoding = format.startsWith('DEPTH') ? depths : ['RGBA', 'UNSIGNED_BYTE'];
  return ['texImage2D', target, level, format, width, height, 0, ...encoding, null];
}

export function statusAmong(statuses: readonly string[], target = 'FRAMEBUFFER'): Call {
  return [
    'checkFramebufferStatus',
    target,
    { returns: statuses.map((one) => `FRAMEBUFFER_${one}`) },
  ];
}

/** An implementation may decline any set of formats, and the case then does not apply. */
export const REQUIRE_COMPLETE: readonly Call[] = [
  statusAmong(['COMPLETE', 'UNSUPPORTED']),
  [
    'checkFramebufferStatus',
    'FRAMEBUFFER',
    { returns: ['FRAMEBUFFER_COMPLETE'], isRequirement: true },
  ],
];

export const NO_COLOR_BUFFER: readonly Call[] = [
  ['drawBuffer', 'NONE'],
  ['readBuffer', 'NONE'],
];

/** Binds a new framebuffer. Its renderbuffers have the names from 10 times its own on. */
export function framebuffer(name: number, images = COLOR_ONLY, storage: Storage = {}): Call[] {
  return [
    bindFramebuffer(name),
    ...Object.entries(images).flatMap(([point, format], at) => [
      ...renderbuffer(10 * name + at, format, storage),
      attach(point, 10 * name + at),
    ]),
    ...(COLOR0 in images ? [] : NO_COLOR_BUFFER),
    ...REQUIRE_COMPLETE,
  ];
}

/** What each pixel of a buffer holds. */
export type Contents = (x: number, y: number) => Group;

/** What the model holds now. It knows one surface, so a case with more keeps such copies. */
export function contentsOf(s: Script, buffer: BufferName): Contents {
  const { groups } = s.model.surface.read(buffer, 0, 0, s.side, s.side);
  return (x, y) => groups[y * s.side + x];
}

export function painted(s: Script, buffer: BufferName = 'color'): Contents {
  s.paint(buffer);
  return contentsOf(s, buffer);
}

/** In steps of 255: colours and stencil values arrive whole, and depths within 1 in 10,000. */
const SLACKS = { color: 0, depth: 0.025, stencil: 0 };

export function expectContents(
  s: Script,
  at: (x: number, y: number) => Group | undefined,
  buffer: BufferName = 'color',
): void {
  s.expectWindow(at, SLACKS[buffer], buffer);
}

/** For colours that have been through the window, which need not have alpha. */
export const anyAlpha = ([red, green, blue]: Group): Group => [red, green, blue, NaN];

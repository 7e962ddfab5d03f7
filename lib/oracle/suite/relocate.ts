/** Moves a case to other storage, where it must give the same values. */
import { findCommand } from '../program/commands';
import { isInputArray, isOutputArray } from './arguments';
import type { Argument, Call, Case, InputArray, OutputArray } from './case';
import {
  attach,
  attachTexture,
  bindFramebuffer,
  COLOR0,
  emptyImage,
  type Images,
  renderbuffer,
  REQUIRE_COMPLETE,
} from './framebuffers';
import { extensionsFor } from './needed-extensions';

/** No case uses names as high as this. */
const FIRST_NAME = 3000;

export interface Attachments {
  readonly color?: string;
  readonly depth?: string;
  readonly areTextures?: boolean;
}

const POINTS: Readonly<Record<string, string | undefined>> = {
  FRONT: COLOR0,
  BACK: 'COLOR_ATTACHMENT1',
};

const choosesBuffer = ([method]: Call): boolean =>
  method === 'drawBuffer' || method === 'readBuffer';

const withCalls = (one: Case, calls: Call[]): Case => ({
  ...one,
  ...extensionsFor(calls, one.extension),
  calls,
});

/** A framebuffer object has no indices, no accumulation buffer, and no names for two buffers. */
export function fitsFramebuffer({ context, extension = '', calls }: Case): boolean {
  if (context.colorMode === 'index' || context.accumBits || context.samples) return false;
  const asksForBuffer = ([, name]: Call): boolean =>
    typeof name === 'string' && /^((DRAW|READ)_BUFFER|DOUBLEBUFFER)$/.test(name);
  return (
    !extension.includes('framebuffer') &&
    !calls.some((call) => asksForBuffer(call) || (choosesBuffer(call) && !POINTS[String(call[1])]))
  );
}

function imagesFor(
  { context }: Case,
  { color = 'RGBA8', depth = 'DEPTH_COMPONENT24' }: Attachments,
): Images {
  const { depthBits = 24, stencilBits = 8, doubleBuffer } = context;
  return {
    [COLOR0]: color,
    ...(doubleBuffer && { COLOR_ATTACHMENT1: color }),
    ...(stencilBits > 0 && { DEPTH_STENCIL_ATTACHMENT: 'DEPTH24_STENCIL8' }),
    ...(stencilBits === 0 && depthBits > 0 && { DEPTH_ATTACHMENT: depth }),
  };
}

/**
 * Runs a case on a framebuffer object that is like its window. The window becomes as unlike as it
 * can be, so that whatever still looks at its size or its buffers shows.
 */
export function onFramebuffer(one: Case, attachments: Attachments = {}): Case {
  const { width, height, stencilBits = 8, doubleBuffer } = one.context;
  const images = Object.entries(imagesFor(one, attachments)).flatMap(
    ([point, format], at): Call[] => {
      const name = FIRST_NAME + at;
      if (!attachments.areTextures)
        return [...renderbuffer(name, format, { width, height }), attach(point, name)];
      return [
        ['bindTexture', 'TEXTURE_2D', name],
        emptyImage('TEXTURE_2D', format, { width, height }),
        ['bindTexture', 'TEXTURE_2D', 0],
        attachTexture(point, name),
      ];
    },
  );
  const toBack: Call[] = [
    ['drawBuffer', 'BACK'],
    ['readBuffer', 'BACK'],
  ];
  const own = [...(doubleBuffer ? toBack : []), ...one.calls];
  const calls: Call[] = [
    bindFramebuffer(FIRST_NAME),
    ...images,
    ...REQUIRE_COMPLETE,
    ['viewport', 0, 0, width, height],
    ['scissor', 0, 0, width, height],
    ...own.map((call): Call =>
      choosesBuffer(call) ? [call[0], POINTS[String(call[1])] ?? call[1]] : call,
    ),
  ];
  const context = { width: 3, height: 2, ...(stencilBits > 0 && { depthBits: 0, stencilBits: 0 }) };
  return withCalls({ ...one, context }, calls);
}

/** The target of the pixel buffer that a call's parameter can point into. */
function pixelTargetOf([method]: Call, at: number): string | undefined {
  const target = findCommand(method)?.parameters[at]?.pointer?.offsetInto;
  return target?.startsWith('PIXEL_') ? target : undefined;
}

export function fitsPixelBuffers({ extension = '', calls }: Case): boolean {
  const hasImage = (call: Call): boolean =>
    call.slice(1).some((value, at) => value !== null && pixelTargetOf(call, at));
  return !extension.includes('pixel_buffer') && calls.some(hasImage);
}

/** A multiple of every element's size, and no multiple of the largest alignment of rows. */
const GAP = 4;

/** Lays arrays out in one pixel buffer, none of them at its start. */
class PixelBuffer {
  private readonly uploads: Call[] = [];
  private size = 0;

  constructor(
    readonly target: string,
    private readonly name: number,
  ) {}

  place(input: InputArray): [offset: number, size: number] {
    const offset = GAP * (Math.ceil(this.size / GAP) + 1);
    const size = input.data.length * globalThis[input.array].BYTES_PER_ELEMENT;
    this.uploads.push(['bufferSubData', this.target, offset, size, input]);
    this.size = offset + size;
    return [offset, size];
  }

  bind(isBound = true): Call {
    return ['bindBuffer', this.target, isBound ? this.name : 0];
  }

  setUp(): Call[] {
    return [
      this.bind(),
      ['bufferData', this.target, this.size, null, 'STREAM_COPY'],
      ...this.uploads,
    ];
  }
}

const unwritten = ({ out, expect, fill }: OutputArray): InputArray => ({
  array: out,
  data: expect.map(() => fill),
});

/** Has a case take its images from an unpack buffer, and fetch its results from a pack buffer. */
export function throughPixelBuffers(one: Case): Case {
  const unpack = new PixelBuffer('PIXEL_UNPACK_BUFFER', FIRST_NAME);
  const pack = new PixelBuffer('PIXEL_PACK_BUFFER', FIRST_NAME + 1);
  const fetches: Call[] = [];
  let isInPrimitive = false;

  const moved = (value: Argument): Argument => {
    if (isInputArray(value)) return unpack.place(value)[0];
    if (!isOutputArray(value)) return value;
    const [offset, size] = pack.place(unwritten(value));
    fetches.push(['getBufferSubData', pack.target, offset, size, value]);
    return offset;
  };
  const calls = one.calls.flatMap((call): Call[] => {
    const [method, ...values] = call;
    // While a buffer is bound, a null image would be one at offset 0.
    if (values.some((value, at) => value === null && pixelTargetOf(call, at) === unpack.target))
      return [unpack.bind(false), call, unpack.bind()];
    const own: Call = [
      method,
      ...values.map((value, at) => (pixelTargetOf(call, at) ? moved(value) : value)),
    ];
    isInPrimitive = method === 'begin' || (isInPrimitive && method !== 'end');
    return [own, ...(isInPrimitive ? [] : fetches.splice(0))];
  });
  return withCalls(one, [...unpack.setUp(), ...pack.setUp(), ...calls]);
}

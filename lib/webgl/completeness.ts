// Whether a framebuffer can be used, and what it holds.
import { GL } from '../generated/webgl/constants';
import { type Format, isOfColors, isRenderable } from './formats';
import {
  type Attachment,
  type StoredImage,
  type WebGLFramebuffer,
  WebGLRenderbuffer,
} from './objects';
import { expectState, refuse } from './refusal';
import type { State } from './state';
import { imageKey } from './texture-state';

export function imageOf({ object, target, level }: Attachment): StoredImage | undefined {
  return object instanceof WebGLRenderbuffer
    ? object.$image
    : object.$images.get(imageKey(target, level));
}

export function isSameImage(one?: Attachment, other?: Attachment): boolean {
  return (
    one?.object === other?.object &&
    one?.target === other?.target &&
    one?.level === other?.level &&
    one?.layer === other?.layer
  );
}

function suits(state: State, point: number, format: Format): boolean {
  const hasBoth = format.base === GL.DEPTH_STENCIL;
  if (point === GL.DEPTH_STENCIL_ATTACHMENT) return hasBoth;
  if (point !== GL.DEPTH_ATTACHMENT && point !== GL.STENCIL_ATTACHMENT)
    return isOfColors(format) && isRenderable(state, format);
  return hasBoth
    ? state.version === 2
    : format.kind === (point === GL.DEPTH_ATTACHMENT ? 'depth' : 'stencil');
}

function examine(
  state: State,
  { $attachments: attachments }: WebGLFramebuffer,
): number | undefined {
  const sizes = new Set<string>();
  for (const [point, attachment] of attachments) {
    const image = imageOf(attachment);
    const isThere = image && image.width * image.height > 0 && attachment.layer < image.depth;
    if (!isThere || !suits(state, point, image.format)) return GL.FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
    sizes.add(`${image.width} ${image.height}`);
  }
  if (sizes.size === 0) return GL.FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT;
  if (sizes.size > 1) return GL.FRAMEBUFFER_INCOMPLETE_DIMENSIONS;
  const others = [GL.DEPTH_ATTACHMENT, GL.STENCIL_ATTACHMENT, GL.DEPTH_STENCIL_ATTACHMENT].flatMap(
    (point) => attachments.get(point) ?? [],
  );
  const colors = [...attachments.values()].filter((attachment) => !others.includes(attachment));
  const areApart = others.length > 1 && (state.version === 1 || !isSameImage(others[0], others[1]));
  const isRepeated = colors.some((one, at) =>
    colors.slice(0, at).some((other) => isSameImage(one, other)),
  );
  return areApart || isRepeated ? GL.FRAMEBUFFER_UNSUPPORTED : undefined;
}

export function statusOf(state: State, target: GL.DRAW_FRAMEBUFFER | GL.READ_FRAMEBUFFER): number {
  const framebuffer =
    target === GL.READ_FRAMEBUFFER ? state.readFramebuffer : state.drawFramebuffer;
  if (!framebuffer) return GL.FRAMEBUFFER_COMPLETE;
  if (framebuffer.$examinedAt !== state.imageChanges) {
    framebuffer.$status = examine(state, framebuffer) ?? state.gl.checkFramebufferStatus(target);
    framebuffer.$examinedAt = state.imageChanges;
  }
  return framebuffer.$status;
}

export function expectComplete(
  state: State,
  target: GL.DRAW_FRAMEBUFFER | GL.READ_FRAMEBUFFER,
): void {
  if (statusOf(state, target) !== GL.FRAMEBUFFER_COMPLETE) refuse(GL.INVALID_FRAMEBUFFER_OPERATION);
}

/** Of the colour buffer for each output; undefined where there is none. */
export function drawnFormats({ drawFramebuffer, drawingBuffer }: State): (Format | undefined)[] {
  if (!drawFramebuffer) return drawingBuffer.drawBuffer === GL.NONE ? [] : [drawingBuffer.format];
  return drawFramebuffer.$drawBuffers.map((point) => {
    const attachment = drawFramebuffer.$attachments.get(point);
    return attachment && imageOf(attachment)?.format;
  });
}

export interface ReadSource extends Pick<StoredImage, 'width' | 'height' | 'format'> {
  readonly attachment?: Attachment;
  /** Runs calls of Mesa's that read it. */
  during<Result>(read: () => Result): Result;
}

/** The colour buffer that is read. It must be there. */
export function readSource(state: State): ReadSource {
  const { readFramebuffer, drawingBuffer } = state;
  expectComplete(state, GL.READ_FRAMEBUFFER);
  if (!readFramebuffer) {
    expectState(drawingBuffer.readBuffer !== GL.NONE);
    const { width, height, format } = drawingBuffer;
    return {
      width,
      height,
      format,
      during: (read) => drawingBuffer.whileRead(GL.COLOR_BUFFER_BIT, read),
    };
  }
  const attachment = readFramebuffer.$attachments.get(readFramebuffer.$readBuffer);
  expectState(
    attachment &&
      !(attachment.object instanceof WebGLRenderbuffer && attachment.object.$samples > 0),
  );
  return { ...(imageOf(attachment) as StoredImage), attachment, during: (read) => read() };
}

import { GL } from '../../generated/webgl/constants';
import { imageOf, isSameImage, statusOf } from '../completeness';
import { longestSide } from '../image-rules';
import { create, deleteName } from '../names';
import {
  type Attachment,
  OWN,
  WebGLFramebuffer,
  WebGLRenderbuffer,
  type WebGLTexture,
} from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import { answeredIntegers, type State } from '../state';
import { isFace } from '../texture-state';

type Side = GL.DRAW_FRAMEBUFFER | GL.READ_FRAMEBUFFER;
const DEPTH_POINTS: readonly number[] = [GL.DEPTH_ATTACHMENT, GL.STENCIL_ATTACHMENT];
const DEFAULT_BUFFERS: readonly number[] = [GL.COLOR, GL.DEPTH, GL.STENCIL];

function sideOf(state: State, target: number): Side {
  const isOneSided = target === GL.DRAW_FRAMEBUFFER || target === GL.READ_FRAMEBUFFER;
  expectEnum(target === GL.FRAMEBUFFER || (isOneSided && state.version === 2));
  return target === GL.READ_FRAMEBUFFER ? target : GL.DRAW_FRAMEBUFFER;
}

const boundTo = (state: State, side: Side): WebGLFramebuffer | null =>
  side === GL.READ_FRAMEBUFFER ? state.readFramebuffer : state.drawFramebuffer;

function isColorPoint(state: State, point: number): boolean {
  const count = state.offers('WEBGL_draw_buffers') ? state.limit(GL.MAX_COLOR_ATTACHMENTS) : 1;
  return point >= GL.COLOR_ATTACHMENT0 && point < GL.COLOR_ATTACHMENT0 + count;
}

function expectPoint(state: State, point: number): void {
  expectEnum(
    isColorPoint(state, point) ||
      DEPTH_POINTS.includes(point) ||
      point === GL.DEPTH_STENCIL_ATTACHMENT,
  );
}

export const createFramebuffer = (state: State): WebGLFramebuffer =>
  create(state, new WebGLFramebuffer(OWN), 'Framebuffers');
export const isFramebuffer = (state: State, framebuffer: WebGLFramebuffer | null): boolean =>
  state.isLive(framebuffer) && framebuffer.$target !== 0;

export function deleteFramebuffer(state: State, framebuffer: WebGLFramebuffer | null): void {
  if (!state.release(framebuffer)) return;
  if (state.drawFramebuffer === framebuffer) state.drawFramebuffer = null;
  if (state.readFramebuffer === framebuffer) state.readFramebuffer = null;
  state.drawingBuffer.rebind();
  deleteName(state.gl, 'Framebuffers', framebuffer.$name);
}

export function bindFramebuffer(
  state: State,
  target: number,
  framebuffer: WebGLFramebuffer | null,
): void {
  state.expectUsable(framebuffer);
  sideOf(state, target);
  if (framebuffer) framebuffer.$target = GL.FRAMEBUFFER;
  if (target !== GL.READ_FRAMEBUFFER) state.drawFramebuffer = framebuffer;
  if (target !== GL.DRAW_FRAMEBUFFER) state.readFramebuffer = framebuffer;
  state.gl.bindFramebuffer(target, framebuffer?.$name ?? state.drawingBuffer.name);
}

export const checkFramebufferStatus = (state: State, target: number): number =>
  statusOf(state, sideOf(state, target));

function tellDriver({ gl }: State, side: Side, point: number, attachment?: Attachment): void {
  // Mesa keeps what has been deleted only while it stays attached.
  const { object, target, level, layer } = attachment ?? { target: 0, level: 0, layer: 0 };
  if (!object || object.$isDeleted || object instanceof WebGLRenderbuffer)
    gl.framebufferRenderbuffer(
      side,
      point,
      GL.RENDERBUFFER,
      object && !object.$isDeleted ? object.$name : 0,
    );
  else if (target === GL.TEXTURE_2D || isFace(target))
    gl.framebufferTexture2D(side, point, target, object.$name, level);
  else gl.framebufferTextureLayer(side, point, object.$name, level, layer);
}

function attach(state: State, side: Side, point: number, attachment?: Attachment): void {
  const { $attachments: attachments } = boundTo(state, side) as WebGLFramebuffer;
  const isBoth = point === GL.DEPTH_STENCIL_ATTACHMENT;
  // In WebGL 1, that is a third point beside the two.
  for (const one of isBoth && state.version === 2 ? DEPTH_POINTS : [point]) {
    if (attachment) attachments.set(one, attachment);
    else attachments.delete(one);
  }
  const shared = isColorPoint(state, point)
    ? undefined
    : attachments.get(GL.DEPTH_STENCIL_ATTACHMENT);
  for (const one of isBoth ? DEPTH_POINTS : [point])
    tellDriver(state, side, one, shared ?? attachments.get(one));
  state.imageChanges++;
}

/** Deleting an image takes it out of the bound framebuffers. */
export function detach(state: State, object: WebGLTexture | WebGLRenderbuffer): void {
  for (const side of [GL.DRAW_FRAMEBUFFER, GL.READ_FRAMEBUFFER] as const) {
    for (const [point, attachment] of boundTo(state, side)?.$attachments ?? [])
      if (attachment.object === object) attach(state, side, point);
  }
}

function sideToChange(
  state: State,
  target: number,
  point: number,
  object: WebGLTexture | WebGLRenderbuffer | null,
): Side {
  const side = sideOf(state, target);
  expectPoint(state, point);
  state.expectUsable(object);
  expectState(boundTo(state, side) && object?.$target !== 0);
  return side;
}

export function framebufferRenderbuffer(
  state: State,
  target: number,
  point: number,
  kind: number,
  object: WebGLRenderbuffer | null,
): void {
  expectEnum(kind === GL.RENDERBUFFER);
  attach(
    state,
    sideToChange(state, target, point, object),
    point,
    object ? { object, target: 0, level: 0, layer: 0 } : undefined,
  );
}

function expectLevel(state: State, target: number, level: number): void {
  const last = state.offers('OES_fbo_render_mipmap') ? Math.log2(longestSide(state, target)) : 0;
  expectValue(level >= 0 && level <= last);
}

export function framebufferTexture2D(
  state: State,
  side: number,
  point: number,
  target: number,
  object: WebGLTexture | null,
  level: number,
): void {
  expectEnum(!object || target === GL.TEXTURE_2D || isFace(target));
  const changed = sideToChange(state, side, point, object);
  if (!object) return attach(state, changed, point);
  expectLevel(state, target, level);
  expectState(object.$target === (isFace(target) ? GL.TEXTURE_CUBE_MAP : target));
  attach(state, changed, point, { object, target, level, layer: 0 });
}

export function framebufferTextureLayer(
  state: State,
  side: number,
  point: number,
  object: WebGLTexture | null,
  level: number,
  layer: number,
): void {
  const changed = sideToChange(state, side, point, object);
  if (!object) return attach(state, changed, point);
  const { $target: target } = object;
  expectState(target === GL.TEXTURE_3D || target === GL.TEXTURE_2D_ARRAY);
  expectLevel(state, target, level);
  expectValue(
    layer >= 0 &&
      layer <
        state.limit(
          target === GL.TEXTURE_3D ? GL.MAX_3D_TEXTURE_SIZE : GL.MAX_ARRAY_TEXTURE_LAYERS,
        ),
  );
  attach(state, changed, point, { object, target, level, layer });
}

/** The bits, the type and the encoding of an image, which Mesa is asked for. */
function isOfFormat(state: State, name: number): boolean {
  if (name === GL.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING) return state.offers('EXT_sRGB');
  if (name === GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE)
    return state.offers('WEBGL_color_buffer_float') || state.has('EXT_color_buffer_half_float');
  return (
    state.version === 2 &&
    name >= GL.FRAMEBUFFER_ATTACHMENT_RED_SIZE &&
    name <= GL.FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE
  );
}

function askDriver(state: State, side: Side, point: number, name: number): number {
  state.attempt(() =>
    state.gl.getFramebufferAttachmentParameteriv(side, point, name, answeredIntegers),
  );
  return answeredIntegers[0];
}

function defaultParameter(state: State, side: Side, buffer: number, name: number): number {
  expectState(state.version === 2);
  const { depth, stencil } = state.host.attributes;
  const at = [GL.BACK, GL.DEPTH, GL.STENCIL].indexOf(buffer);
  expectEnum(at >= 0);
  const isThere = [true, depth, stencil][at];
  if (name === GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
    return isThere ? GL.FRAMEBUFFER_DEFAULT : GL.NONE;
  expectState(isThere);
  expectEnum(isOfFormat(state, name));
  return askDriver(state, side, [GL.COLOR_ATTACHMENT0, ...DEPTH_POINTS][at], name);
}

export function getFramebufferAttachmentParameter(
  state: State,
  target: number,
  point: number,
  name: number,
): unknown {
  const side = sideOf(state, target);
  const attachments = boundTo(state, side)?.$attachments;
  if (!attachments) return defaultParameter(state, side, point, name);
  expectPoint(state, point);
  const isBoth = point === GL.DEPTH_STENCIL_ATTACHMENT && state.version === 2;
  const attachment = attachments.get(isBoth ? GL.DEPTH_ATTACHMENT : point);
  expectState(!isBoth || isSameImage(attachment, attachments.get(GL.STENCIL_ATTACHMENT)));
  const isTexture = !(attachment?.object instanceof WebGLRenderbuffer);
  if (name === GL.FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE)
    return attachment ? (isTexture ? GL.TEXTURE : GL.RENDERBUFFER) : GL.NONE;
  expectEnum(attachment || state.version === 2);
  if (name === GL.FRAMEBUFFER_ATTACHMENT_OBJECT_NAME) return attachment?.object ?? null;
  expectState(attachment);
  if (isOfFormat(state, name)) {
    expectState(
      point !== GL.DEPTH_STENCIL_ATTACHMENT || name !== GL.FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
    );
    return imageOf(attachment)
      ? askDriver(state, side, point, name)
      : name === GL.FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING
        ? GL.LINEAR
        : 0;
  }
  expectEnum(isTexture);
  if (name === GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL) return attachment.level;
  if (name === GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE)
    return isFace(attachment.target) ? attachment.target : 0;
  expectEnum(name === GL.FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER && state.version === 2);
  return attachment.layer;
}

const isBufferName = (buffer: number): boolean =>
  buffer === GL.NONE ||
  buffer === GL.BACK ||
  (buffer >= GL.COLOR_ATTACHMENT0 && buffer < GL.COLOR_ATTACHMENT0 + 32);

export function drawBuffers(state: State, given: Uint32Array): void {
  const buffers = Array.from(given);
  const { drawFramebuffer, drawingBuffer, gl } = state;
  expectValue(buffers.length <= state.limit(GL.MAX_DRAW_BUFFERS));
  expectEnum(buffers.every(isBufferName));
  if (drawFramebuffer) {
    expectState(
      buffers.every((buffer, at) => buffer === GL.NONE || buffer === GL.COLOR_ATTACHMENT0 + at),
    );
    drawFramebuffer.$drawBuffers = buffers;
    return gl.drawBuffers(buffers.length, Uint32Array.from(buffers));
  }
  expectState(buffers.length === 1 && (buffers[0] === GL.NONE || buffers[0] === GL.BACK));
  drawingBuffer.drawBuffer = buffers[0];
  gl.drawBuffers(1, Uint32Array.of(buffers[0] && GL.COLOR_ATTACHMENT0));
}

export function readBuffer(state: State, buffer: number): void {
  const { readFramebuffer, drawingBuffer, gl } = state;
  expectEnum(isBufferName(buffer));
  expectState(
    buffer === GL.NONE || (readFramebuffer ? isColorPoint(state, buffer) : buffer === GL.BACK),
  );
  // `readImage` reads the drawing buffer whatever is chosen.
  if (!readFramebuffer) return void (drawingBuffer.readBuffer = buffer);
  readFramebuffer.$readBuffer = buffer;
  gl.readBuffer(buffer);
}

/** The contents stay, which is one of the things that they may become. */
export function invalidateSubFramebuffer(
  state: State,
  target: number,
  points: Uint32Array,
  ...[, , width = 0, height = 0]: number[]
): void {
  const framebuffer = boundTo(state, sideOf(state, target));
  expectValue(width >= 0 && height >= 0);
  for (const point of points) {
    if (!framebuffer) expectEnum(DEFAULT_BUFFERS.includes(point));
    else if (point >= GL.COLOR_ATTACHMENT0 && isBufferName(point))
      expectState(isColorPoint(state, point));
    else expectPoint(state, point);
  }
}

export { invalidateSubFramebuffer as invalidateFramebuffer };

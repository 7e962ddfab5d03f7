import { GL } from '../../generated/webgl/constants';
import { drawnFormats, expectComplete, imageOf, isSameImage } from '../completeness';
import type { Format } from '../formats';
import { type Attachment, WebGLRenderbuffer } from '../objects';
import { expectEnum, expectState, expectValue } from '../refusal';
import { answeredIntegers, type State } from '../state';

type Values = Parameters<State['gl']['blitFramebuffer']>;

const ALL_BITS = GL.DEPTH_BUFFER_BIT | GL.STENCIL_BUFFER_BIT | GL.COLOR_BUFFER_BIT;
const DEPTH_POINTS = [
  [GL.DEPTH_BUFFER_BIT, GL.DEPTH_ATTACHMENT],
  [GL.STENCIL_BUFFER_BIT, GL.STENCIL_ATTACHMENT],
];

function expectApart(source: Attachment | undefined, destination: Attachment | undefined): void {
  expectState(!source || !isSameImage(source, destination));
}

/** Of the colour buffer that is read, if there is one. */
function readColors({
  readFramebuffer,
  drawingBuffer,
  host,
}: State): { format?: Format; isMultisampled: boolean; attachment?: Attachment } | undefined {
  if (!readFramebuffer) {
    const { antialias } = host.attributes;
    return drawingBuffer.readBuffer === GL.NONE
      ? undefined
      : { format: drawingBuffer.format, isMultisampled: antialias };
  }
  const attachment = readFramebuffer.$attachments.get(readFramebuffer.$readBuffer);
  if (!attachment) return undefined;
  const isMultisampled =
    attachment.object instanceof WebGLRenderbuffer && attachment.object.$samples > 0;
  return { format: imageOf(attachment)?.format, isMultisampled, attachment };
}

function expectColorsFit(state: State): void {
  const source = readColors(state);
  for (const format of drawnFormats(state))
    expectState(!format || (source && (!source.isMultisampled || source.format === format)));
  for (const point of state.drawFramebuffer?.$drawBuffers ?? [])
    expectApart(source?.attachment, state.drawFramebuffer?.$attachments.get(point));
}

function readSize({ readFramebuffer, drawingBuffer }: State): [number, number] {
  const [attachment] = readFramebuffer?.$attachments.values() ?? [];
  const { width, height } = (attachment && imageOf(attachment)) ?? drawingBuffer;
  return [width, height];
}

/** Along x (0) or y (1): the pixels of the destination whose centres come from within the source. */
function spanWithin(values: Values, axis: number, length: number): [start: number, end: number] {
  const [from, to, start, end] = [0, 2, 4, 6].map((at) => values[at + axis]);
  const edges = [0, length].map((edge) => start + ((edge - from) * (end - start)) / (to - from));
  return [Math.ceil(Math.min(...edges) - 0.5), Math.floor(Math.max(...edges) + 0.5)];
}

/** Mesa also writes some pixels that come from outside the source, so the scissor keeps it off them. */
function blitWithin(state: State, values: Values, size: readonly number[]): void {
  const { gl } = state;
  const isScissored = state.enabled.has(GL.SCISSOR_TEST);
  gl.getIntegerv(GL.SCISSOR_BOX, answeredIntegers);
  const [x, y, width, height] = answeredIntegers;
  const most = state.limit(GL.MAX_RENDERBUFFER_SIZE);
  const allowed = isScissored ? [x, y, x + width, y + height] : [0, 0, most, most];
  const [[left, right], [bottom, top]] = size.map((length, axis) => {
    const [start, end] = spanWithin(values, axis, length);
    const lowest = Math.min(most, Math.max(0, start, allowed[axis]));
    return [lowest, Math.max(lowest, Math.min(most, end, allowed[axis + 2]))];
  });
  gl.enable(GL.SCISSOR_TEST);
  gl.scissor(left, bottom, right - left, top - bottom);
  gl.blitFramebuffer(...values);
  gl.scissor(x, y, width, height);
  if (!isScissored) gl.disable(GL.SCISSOR_TEST);
}

export function blitFramebuffer(state: State, ...values: Values): void {
  const [mask, filter] = values.slice(8);
  const { readFramebuffer, drawFramebuffer } = state;
  expectEnum(filter === GL.NEAREST || filter === GL.LINEAR);
  const lengths = [0, 1, 4, 5].map((at) => Math.abs(values[at + 2] - values[at]));
  expectValue((mask & ~ALL_BITS) === 0 && Math.max(...lengths) < 2 ** 31);
  expectComplete(state, GL.READ_FRAMEBUFFER);
  expectComplete(state, GL.DRAW_FRAMEBUFFER);
  expectState(mask === 0 || readFramebuffer !== drawFramebuffer);
  if (mask & GL.COLOR_BUFFER_BIT) expectColorsFit(state);
  for (const [bit, point] of DEPTH_POINTS)
    if (mask & bit)
      expectApart(
        readFramebuffer?.$attachments.get(point),
        drawFramebuffer?.$attachments.get(point),
      );
  const size = readSize(state);
  const isWithin = [0, 1, 2, 3].every((at) => values[at] >= 0 && values[at] <= size[at % 2]);
  if (isWithin || lengths.includes(0)) state.gl.blitFramebuffer(...values);
  else blitWithin(state, values, size);
}

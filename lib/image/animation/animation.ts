import type { Context, Image } from '../..';
import { expectFilePath } from '../../arguments/file-path';
import { OsmesaRangeError, outOfRange, wrongType } from '../../errors';
import { allocating } from '../../pixels/memory';
import { formatOfFile } from '../encode-options';
import { pictureOf } from '../picture-of';
import { writeImageFile } from '../replace-file';
import { startEncoding } from '../sharp-encoder';
import type { Size } from './container';
import {
  ANIMATION_FORMATS,
  type AnimationOptions,
  CONTAINERS,
  MOST_FRAMES,
  resolveAnimationOptions,
} from './options';

/** Each frame is a context that has been drawn to, or an image. */
export type Frames = Iterable<Context | Image> | AsyncIterable<Context | Image>;

const MOST_BYTES = 2 ** 31;

function expectFrames(where: string, frames: unknown): void {
  const isObject = typeof frames === 'object' && frames !== null;
  if (isObject && (Symbol.iterator in frames || Symbol.asyncIterator in frames)) return;
  throw wrongType(where, 'frames', 'an array, or the result of calling a generator', frames);
}

function expectSameSize(where: string, index: number, frame: Size, first: Size): void {
  if (frame.width === first.width && frame.height === first.height) return;
  const message = `${where}: frame ${index} is ${frame.width}×${frame.height}, but the first is ${first.width}×${first.height}`;
  throw new OsmesaRangeError('ERR_OSMESA_ARGUMENT_RANGE', message);
}

/** Gives the pieces of the file. One frame is encoded while the next is drawn. */
async function encode(where: string, frames: Frames, options: AnimationOptions): Promise<Buffer[]> {
  const settings = resolveAnimationOptions(where, options);
  expectFrames(where, frames);
  const container = CONTAINERS[settings.format];
  // Rounding each frame's start, and not its length, keeps the errors from adding up.
  const startOf = (frame: number): number =>
    Math.round((frame * container.ticksPerSecond) / settings.fps);
  const encoded: Buffer[] = [];
  let [count, bytes] = [0, 0];
  let first: Size | undefined;
  let previous: Promise<void> | undefined;

  for await (const frame of frames) {
    await previous;
    if (count >= MOST_FRAMES || bytes > MOST_BYTES) {
      const message = `${where}: an animation has at most ${MOST_FRAMES} frames and 2 GiB`;
      throw new OsmesaRangeError('ERR_OSMESA_LIMIT', message);
    }
    const image = pictureOf(frame, settings.format) as Image;
    const still = startEncoding(where, image, settings);
    const size = { width: image.width, height: image.height };
    const ticks = startOf(count + 1) - startOf(count);
    previous = still.then((file) => {
      encoded.push(allocating(where, 'the file', () => container.frame(file, size, ticks)));
      bytes += file.length;
    });
    // It may fail while the next frame is drawn, before anything waits for it.
    previous.catch(() => undefined);
    expectSameSize(where, count++, size, (first ??= size));
  }
  await previous;
  if (!first) throw outOfRange(where, 'the number of frames', 'at least 1', 0);
  return container.file(encoded, first, settings.plays === Infinity ? 0 : settings.plays);
}

/**
 * Encodes an animated WebP or GIF. Frames are taken one at a time, so a generator can draw each
 * into the same context, and only the compressed ones are kept.
 *
 * @example
 * function* frames() {
 *   for (let angle = 0; angle < 360; angle += 10) {
 *     draw(gl, angle);
 *     yield gl;
 *   }
 * }
 * const gif = await encodeAnimation(frames(), { format: 'gif', fps: 20 });
 */
export async function encodeAnimation(
  frames: Frames,
  options: AnimationOptions = {},
): Promise<Buffer> {
  const where = 'encodeAnimation';
  const pieces = await encode(where, frames, options);
  return allocating(where, 'the file', () => Buffer.concat(pieces));
}

/** Like `encodeAnimation`, by the file's extension. It replaces the file in one step or not at all. */
export async function saveAnimation(
  frames: Frames,
  file: string | URL,
  options: AnimationOptions = {},
): Promise<void> {
  const where = 'saveAnimation';
  const path = expectFilePath(where, 'file', file);
  resolveAnimationOptions(where, options);
  const format = options.format ?? formatOfFile(path, ANIMATION_FORMATS);
  if (!format) throw outOfRange(where, 'file', 'named *.webp or *.gif', String(file));
  await writeImageFile(where, path, await encode(where, frames, { ...options, format }));
}

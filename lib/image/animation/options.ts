import { expectChoice, expectFinite, expectInteger, expectOptions } from '../../arguments/expect';
import { outOfRange } from '../../errors';
import { resolveEncodeOptions } from '../encode-options';
import { gif } from './gif';
import { webp } from './webp';

export interface AnimationOptions {
  /** Default `'webp'`, or what the file's extension says. */
  format?: 'webp' | 'gif';
  /** Frames a second, from 0.01 to 50 for GIF and to 90 for WebP. Default 25. */
  fps?: number;
  /** How often the animation is shown. Default `Infinity`. */
  plays?: number;
  /** From 1 to 100, for lossy WebP. Default 90. */
  quality?: number;
  /** Whether WebP keeps every value. Default false. */
  lossless?: boolean;
}

export const ANIMATION_FORMATS = ['webp', 'gif'] as const;
export const CONTAINERS = { webp, gif };
/** This also stops a generator that never ends. */
export const MOST_FRAMES = 2 ** 16;

const LEAST_FPS = 0.01;

export function resolveAnimationOptions(
  where: string,
  options: AnimationOptions,
): Required<AnimationOptions> {
  expectOptions(where, options, ['format', 'fps', 'plays', 'quality', 'lossless']);
  const { format = 'webp', fps = 25, plays = Infinity, ...still } = options;
  const { mostFps } = CONTAINERS[expectChoice(where, 'format', format, ANIMATION_FORMATS)];
  if (expectFinite(where, 'fps', fps) < LEAST_FPS || fps > mostFps) {
    throw outOfRange(where, 'fps', `from ${LEAST_FPS} to ${mostFps} for ${format}`, fps);
  }
  if (plays !== Infinity) expectInteger(where, 'plays', plays, 1, 65_535);
  const { quality, lossless } = resolveEncodeOptions(where, still);
  if (lossless && format === 'gif') throw outOfRange(where, 'lossless', 'false for GIF', true);
  return { format, fps, plays, quality, lossless };
}

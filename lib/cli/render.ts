import { resolve } from 'node:path';
import type { Image, ReadImageOptions } from '..';
import {
  type AnimationOptions,
  MOST_FRAMES,
  resolveAnimationOptions,
} from '../image/animation/options';
import { type EncodeOptions, resolveEncodeOptions } from '../image/encode-options';
import { isModule } from '../scene/load-scene';
import { type Arguments, type Command, integerFlag, objectFlag, UsageError } from './command';
import { withProgress } from './progress';
import { type Output, OUTPUT_FORMATS, outputOf } from './render-output';
import { DEFAULT_SIZE, renderTrace, sceneRenderer } from './render-sources';
import { FRAME_FLAG } from './scene-flags';

async function renderStill(path: string, args: Arguments, { format }: Output): Promise<Buffer> {
  if (args.values.fps) throw new UsageError('--fps is for animations: give --frames');
  const { eyeDistance }: ReadImageOptions = objectFlag(args, 'read');
  const options = resolveEncodeOptions('render', {
    format: format as EncodeOptions['format'],
    quality: integerFlag(args, 'quality', 1, 100),
    dpi: integerFlag(args, 'dpi', 1, 65_535),
  });
  const render = isModule(path) && (await sceneRenderer(path, args, format));
  const picture = render
    ? await withProgress('passes', (onProgress) => render(undefined, onProgress))
    : await renderTrace(path, args);
  const { encodeImage } = await import('../image/encode.js');
  const depthRange = eyeDistance && ([eyeDistance.near, eyeDistance.far] as const);
  return encodeImage(picture, { ...options, depthRange });
}

function fpsFlag({ values: { fps } }: Arguments): number | undefined {
  if (fps === undefined) return undefined;
  if (/^\d*\.?\d+$/.test(fps)) return Number(fps);
  throw new UsageError(`--fps must be a number such as 25, not "${fps}"`);
}

async function renderAnimation(
  path: string,
  args: Arguments,
  { format }: Output,
  frames: number,
): Promise<Buffer> {
  if (!isModule(path)) throw new UsageError('--frames is for scenes, and a trace takes none');
  if (args.values.dpi) throw new UsageError('--dpi is for PNG and JPEG');
  const options = resolveAnimationOptions('render', {
    format: format as AnimationOptions['format'],
    fps: fpsFlag(args),
    quality: integerFlag(args, 'quality', 1, 100),
  });
  const render = await sceneRenderer(path, args, format);
  const { encodeAnimation } = await import('../image/animation/animation.js');
  return withProgress('frames', (onProgress) => {
    async function* pictures(): AsyncGenerator<Image> {
      for (let frame = 0; frame < frames; frame++) {
        yield (await render({ frame, frames, time: frame / options.fps })) as Image;
        onProgress?.(frame + 1, frames);
      }
    }
    return encodeAnimation(pictures(), options);
  });
}

export const command: Command = {
  summary: 'Render a scene, a trace or an apitrace capture to an image',
  details:
    'SCENE is a JavaScript module whose default export is (gl, input) => void.\n' +
    'In an animation, input also has frame (from 0), frames, and time (in seconds).\n' +
    'A file with any other extension is read as a trace or a capture, which sets its own size.',
  operands: ['SCENE'],
  flags: {
    output: {
      short: 'o',
      value: 'FILE',
      required: true,
      description: 'The image to write: .png, .jpg, .webp or .gif; - for stdout',
    },
    format: {
      value: 'NAME',
      description: `In place of the extension: ${OUTPUT_FORMATS.join(', ')}`,
    },
    api: { value: 'NAME', description: "The scene's context: opengl (default), webgl or webgl2" },
    size: { value: 'WxH', description: `Width and height in pixels (default ${DEFAULT_SIZE})` },
    samples: { value: 'N', description: 'Smooth edges by multisampling: 4' },
    supersample: { value: 'N', description: 'Smooth edges by N×N samples a pixel, up to 8' },
    frames: { value: 'N', description: 'Make an animation of N frames, as WebP or GIF' },
    fps: { value: 'N', description: 'Its frames a second (default 25)' },
    frame: FRAME_FLAG,
    input: { value: 'JSON', description: "The scene's second argument" },
    context: { value: 'JSON', description: 'Options of createContext, like {"accumBits":16}' },
    read: { value: 'JSON', description: 'Options of readImage, like {"alpha":"opaque"}' },
    quality: { value: 'N', description: 'From 1 to 100, for JPEG and WebP (default 90)' },
    dpi: { value: 'N', description: 'The dots per inch that a PNG or JPEG claims' },
  },
  async run(args) {
    const frames = integerFlag(args, 'frames', 1, MOST_FRAMES);
    const output = outputOf(args, frames !== undefined);
    const path = resolve(args.operands[0]);
    await output.write(
      await (frames
        ? renderAnimation(path, args, output, frames)
        : renderStill(path, args, output)),
    );
    return 0;
  },
};

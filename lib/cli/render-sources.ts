// The pictures of `osmesa render`, from a scene or from a trace.
import type { ContextOptions, ReadImageOptions } from '..';
import { errorString } from '../glu/error-string';
import { smoothReading } from '../image/picture-of';
import type { Picture, Plan } from '../image/tiling/compose';
import { MOST_SUPERSAMPLING } from '../image/tiling/supersampling';
import { rendererFor } from '../rendering';
import { APIS } from '../scene/api';
import { loadBlamedScene } from './blamed-scene';
import { type Arguments, integerFlag, jsonFlag, objectFlag, UsageError } from './command';
import { sizeFlag } from './scene-flags';

export const DEFAULT_SIZE = '512x512';

/** What a scene's input gains in an animation. */
interface Moment {
  frame: number;
  frames: number;
  /** In seconds. */
  time: number;
}

type RenderPicture = (moment?: Moment, onProgress?: Plan['onProgress']) => Promise<Picture>;

export async function sceneRenderer(
  path: string,
  args: Arguments,
  format: string,
): Promise<RenderPicture> {
  if (args.values.frame) {
    throw new UsageError('--frame is for apitrace captures; --frames makes an animation');
  }
  const { size, frames, api: named = 'opengl' } = args.values;
  const api = APIS.find((one) => one === named);
  if (!api) throw new UsageError(`--api must be ${APIS.join(', ')}, not "${named}"`);
  const renderScene = await rendererFor(api);
  const samples = integerFlag(args, 'samples', 0, 4);
  const supersample = integerFlag(args, 'supersample', 1, MOST_SUPERSAMPLING) ?? 1;
  const context: ContextOptions = {
    ...sizeFlag(DEFAULT_SIZE),
    ...objectFlag(args, 'context'),
    ...(size && sizeFlag(size)),
    ...(samples !== undefined && { samples }),
  };
  // A canvas knows whether its colours are premultiplied.
  const isSmooth =
    api === 'opengl' ? Boolean(samples || frames) || supersample > 1 : format === 'jpeg';
  const asked = objectFlag(args, 'read');
  const read = isSmooth ? smoothReading(format, asked) : asked;
  const input = frames ? objectFlag(args, 'input') : jsonFlag(args, 'input');
  const scene = await loadBlamedScene(path);
  let hasWarned = false;

  return async (moment, onProgress) => {
    const { picture, unreadError } = await renderScene('render', {
      context,
      read,
      supersample,
      onProgress,
      mayTile: true,
      draw: (gl) =>
        scene(gl, structuredClone(moment ? { ...(input as object), ...moment } : input)),
    });
    if (unreadError && !hasWarned) {
      console.error(`osmesa: warning: the scene left a GL error (${errorString(unreadError)})`);
      hasWarned = true;
    }
    return picture;
  };
}

export async function renderTrace(path: string, args: Arguments): Promise<Picture> {
  const { expectTrace } = await import('./expect-trace.js');
  expectTrace(path);
  for (const flag of ['api', 'input', 'frames', 'samples', 'supersample']) {
    if (args.values[flag]) throw new UsageError(`--${flag} is for scenes, and a trace takes none`);
  }
  const asked = args.values.size && sizeFlag(args.values.size);
  const read: ReadImageOptions = objectFlag(args, 'read');
  const { frameFlag } = await import('./source.js');
  const { openTrace } = await import('../oracle/trace/open.js');
  const { replayOpened } = await import('../oracle/trace/replay.js');
  const trace = openTrace('replay', path, frameFlag(args, path));
  using gl = await replayOpened(trace, objectFlag(args, 'context'));
  if (asked && (asked.width !== gl.width || asked.height !== gl.height)) {
    throw new UsageError(`this trace draws at ${gl.width}x${gl.height}; leave --size out`);
  }
  return gl.readImage({ ...(trace.isWindow && { alpha: 'opaque' }), ...read });
}

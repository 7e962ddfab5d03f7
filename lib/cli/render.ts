import { resolve } from 'node:path';
import {
  createContext,
  type Context,
  type ContextOptions,
  type Image,
  type ReadImageOptions,
} from '..';
import { errorString } from '../glu/error-string';
import { formatOfFile } from '../image/encode-options';
import { isModule } from '../scene/load-scene';
import { loadBlamedScene } from './blamed-scene';
import { integerFlag, UsageError, type Arguments, type Command } from './command';
import { FRAME_FLAG, sizeFlag } from './scene-flags';

const DEFAULT_SIZE = '512x512';

function jsonFlag(args: Arguments, name: string): unknown {
  const text = args.values[name];
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (error) {
    throw new UsageError(`--${name} must be JSON: ${(error as Error).message}`);
  }
}

function objectFlag(args: Arguments, name: string): object {
  const value = jsonFlag(args, name) ?? {};
  if (typeof value === 'object' && !Array.isArray(value)) return value;
  throw new UsageError(`--${name} must be a JSON object`);
}

/** A context that has been drawn to, and how to read it unless the user says otherwise. */
type Drawn = [Context, ReadImageOptions];

async function drawScene(path: string, args: Arguments): Promise<Drawn> {
  if (args.values.frame) throw new UsageError('--frame is for apitrace captures');
  const options = objectFlag(args, 'context');
  const { size } = args.values;
  const input = jsonFlag(args, 'input');
  const sized = { ...sizeFlag(DEFAULT_SIZE), ...options, ...(size && sizeFlag(size)) };
  const scene = await loadBlamedScene(path);
  const gl = createContext(sized as ContextOptions);
  await scene(gl, input);
  const error = gl.getError();
  if (error) console.error(`osmesa: warning: the scene left a GL error (${errorString(error)})`);
  return [gl, {}];
}

async function drawTrace(path: string, args: Arguments): Promise<Drawn> {
  const { expectTrace } = await import('./expect-trace.js');
  expectTrace(path);
  if (args.values.input) throw new UsageError('--input is for scenes, and a trace takes none');
  const asked = args.values.size && sizeFlag(args.values.size);
  const { frameFlag } = await import('./source.js');
  const { openTrace } = await import('../oracle/trace/open.js');
  const { replayOpened } = await import('../oracle/trace/replay.js');
  const trace = openTrace('replay', path, frameFlag(args, path));
  const gl = await replayOpened(trace, objectFlag(args, 'context'));
  if (asked && (asked.width !== gl.width || asked.height !== gl.height)) {
    throw new UsageError(`this trace draws at ${gl.width}x${gl.height}; leave --size out`);
  }
  return [gl, trace.isWindow ? { alpha: 'opaque' } : {}];
}

export const command: Command = {
  summary: 'Render a scene, a trace or an apitrace capture to an image',
  details:
    'SCENE is a JavaScript module whose default export is (gl, input) => void.\n' +
    'A file with any other extension is read as a trace or a capture, which sets its own size.',
  operands: ['SCENE'],
  flags: {
    output: {
      short: 'o',
      value: 'FILE',
      required: true,
      description: 'The image to write: .png, .jpg or .webp',
    },
    size: { value: 'WxH', description: `Width and height in pixels (default ${DEFAULT_SIZE})` },
    frame: FRAME_FLAG,
    input: { value: 'JSON', description: "The scene's second argument" },
    context: { value: 'JSON', description: 'Options of createContext, like {"samples":4}' },
    read: { value: 'JSON', description: 'Options of readImage, like {"alpha":"opaque"}' },
    quality: { value: 'N', description: 'From 1 to 100, for JPEG and WebP (default 90)' },
  },
  async run(args) {
    const output = args.values.output as string;
    if (!formatOfFile(output)) {
      throw new UsageError(`--output must end in .png, .jpg or .webp, not "${output}"`);
    }
    const quality = integerFlag(args, 'quality', 1, 100);
    const read: ReadImageOptions = objectFlag(args, 'read');
    const path = resolve(args.operands[0]);
    const [context, usual] = await (isModule(path) ? drawScene : drawTrace)(path, args);
    using gl = context;
    const { saveImage } = await import('../image/index.js');
    await saveImage(gl.readImage({ ...usual, ...read }) as Image, output, { quality });
    return 0;
  },
};

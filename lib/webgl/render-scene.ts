// How the command line and the pool turn a WebGL scene into a picture.
import { expectOptions } from '../arguments/expect';
import { outOfRange } from '../errors';
import type { Rendered, SceneJob } from '../image/tiling/render-scene';
import { canvasFor } from './canvas';
import type { WebGLContextAttributes } from './objects';

// prettier-ignore
const OPTIONS = [
  'width', 'height', 'samples', 'alpha', 'antialias', 'depth', 'stencil', 'premultipliedAlpha', 'preserveDrawingBuffer',
];

export async function renderWebglScene(
  where: string,
  api: 'webgl' | 'webgl2',
  job: SceneJob,
): Promise<Rendered> {
  expectOptions(`${where}, for WebGL`, job.context, OPTIONS);
  if (job.supersample > 1)
    throw outOfRange(where, 'supersample', 'left out for WebGL', job.supersample);
  const { width, height, samples, ...given } = job.context;
  const attributes: WebGLContextAttributes = { antialias: samples !== 0, ...given };
  using canvas = canvasFor(where, width, height);
  const gl =
    api === 'webgl2' ? canvas.getContext(api, attributes) : canvas.getContext(api, attributes);
  await job.draw(gl as never);
  const unreadError = gl?.getError() ?? 0;
  return { picture: canvas.readImage(job.read), unreadError };
}

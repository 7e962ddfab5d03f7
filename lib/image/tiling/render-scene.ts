// How the command line and the pool turn a scene into a picture.
import { type Context, type ContextOptions, createContext, type ReadImageOptions } from '../..';
import { expectInteger, expectOptions } from '../../arguments/expect';
import { LONGEST_SIDE } from '../../context/options';
import { bindFramebuffers, OWN_BUFFERS } from '../../glu/framebuffers';
import {
  compose,
  drawThroughView,
  LONGEST_PICTURE_SIDE,
  type Picture,
  type Plan,
  READ_OPTIONS,
} from './compose';

export interface SceneJob extends Pick<Plan, 'supersample' | 'onProgress'> {
  context: ContextOptions;
  read?: ReadImageOptions;
  /** Whether a picture larger than a context is drawn in tiles, or refused. */
  mayTile: boolean;
  draw(gl: Context): void | Promise<void>;
}

export interface Rendered {
  picture: Picture;
  /** The first GL error that the scene did not read, or 0. */
  unreadError: number;
}

/** Large enough to draw the scene few times, and small enough to take little memory. */
const TILE_SIDE = 4096;

async function renderAtOnce({ context, read, draw }: SceneJob): Promise<Rendered> {
  using gl = createContext(context);
  await draw(gl);
  const unreadError = gl.getError();
  // The picture has the size that was asked for, whatever the scene has left bound.
  bindFramebuffers(gl, OWN_BUFFERS);
  return { picture: gl.readImage(read), unreadError };
}

/** A scene expects a new context, so it gets one each time that it is drawn. */
async function renderInPasses(
  where: string,
  job: SceneJob,
  tile: ContextOptions,
): Promise<Rendered> {
  const { context, read = {} } = job;
  expectOptions(`${where}, tiled or supersampled`, read, READ_OPTIONS);
  let gl = createContext(tile);
  let [isUsed, unreadError] = [false, 0];
  try {
    const plan = { ...job, width: context.width, height: context.height, read };
    const picture = await compose(where, gl, plan, async (pass) => {
      if (isUsed) {
        gl.destroy();
        gl = createContext(tile);
      }
      isUsed = true;
      await drawThroughView(where, gl, pass, 'picture', () => job.draw(gl));
      unreadError ||= gl.getError();
      return gl;
    });
    return { picture, unreadError };
  } finally {
    gl.destroy();
  }
}

export function renderScene(where: string, job: SceneJob): Promise<Rendered> {
  const { context } = job;
  if (job.mayTile && Math.max(context.width, context.height) > LONGEST_SIDE) {
    const [width, height] = (['width', 'height'] as const).map((name) =>
      Math.min(expectInteger(where, name, context[name], 1, LONGEST_PICTURE_SIDE), TILE_SIDE),
    );
    return renderInPasses(where, job, { ...context, width, height });
  }
  return job.supersample > 1 ? renderInPasses(where, job, context) : renderAtOnce(job);
}

import type { Scene } from '..';
import { OsmesaError } from '../errors';
import { loadScene } from '../scene/load-scene';

/** Loads a scene whose errors are marked as its own, so that they are printed with their stack. */
export async function loadBlamedScene(path: string): Promise<Scene<unknown>> {
  const scene = await loadScene(path);
  return async (gl, input) => {
    try {
      await scene(gl, input);
    } catch (cause) {
      const reason = cause instanceof Error ? '' : `: ${String(cause)}`;
      throw new OsmesaError('ERR_OSMESA_SCENE', `The scene ${path} threw${reason}`, { cause });
    }
  };
}

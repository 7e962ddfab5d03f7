import { type Rendered, renderScene, type SceneJob } from './image/tiling/render-scene';
import type { Api } from './scene/api';

/** How the command line and the pool draw a scene. WebGL is loaded only for one that uses it. */
export async function rendererFor(
  api: Api,
): Promise<(where: string, job: SceneJob) => Promise<Rendered>> {
  if (api === 'opengl') return renderScene;
  const { renderWebglScene } = await import('./webgl/render-scene.js');
  return (where, job) => renderWebglScene(where, api, job);
}

import { statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Scene } from '..';
import { OsmesaError } from '../errors';

function sceneError(path: string, problem: string, cause?: unknown): OsmesaError {
  const options = cause === undefined ? undefined : { cause };
  return new OsmesaError('ERR_OSMESA_SCENE', `The scene ${path} ${problem}`, options);
}

function explain(path: string, cause: unknown): OsmesaError {
  const { code, message = String(cause) } = Object(cause) as { code?: string; message?: string };
  const advice =
    code === 'ERR_UNKNOWN_FILE_EXTENSION' && /\.[cm]?ts$/.test(path)
      ? '. For TypeScript, install tsx and set NODE_OPTIONS="--import tsx".'
      : '';
  return sceneError(path, `could not be loaded: ${message}${advice}`, advice ? undefined : cause);
}

/** Loads an ES module or a CommonJS one, given its absolute path. */
export async function loadScene(path: string): Promise<Scene<unknown>> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw sceneError(path, 'is not a file');
  const module = await import(pathToFileURL(path).href).catch((cause: unknown) => {
    throw explain(path, cause);
  });
  // An ES module compiled to CommonJS has its default export one level further down.
  const scene: unknown = module.default?.default ?? module.default;
  if (typeof scene === 'function') return scene as Scene<unknown>;
  throw sceneError(
    path,
    'must have a function (gl, input) as its default export or module.exports',
  );
}

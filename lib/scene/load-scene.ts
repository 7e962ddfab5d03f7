import { statSync } from 'node:fs';
import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Scene } from '../context/context';
import { OsmesaError } from '../errors';
import { locateError } from './locate-error';

export const WHAT_A_SCENE_IS =
  'A scene is a JavaScript or TypeScript module whose default export is a function (gl, input). ' +
  'To draw a model or a picture, write a scene that reads it.';

const USE_TSX = 'install tsx and set NODE_OPTIONS="--import tsx"';
const BEYOND_NODES_TYPESCRIPT = /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_.*TYPE.*)$/;
const REFUSED_FILE = /^ERR_(UNKNOWN_FILE_EXTENSION|IMPORT_A\w+_MISSING)$/;
const MODULE_SYNTAX = /^Unexpected token 'export'|outside a module|^await is only valid/;

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

function sceneError(path: string, problem: string, cause?: unknown): OsmesaError {
  const options = cause === undefined ? undefined : { cause };
  return new OsmesaError('ERR_OSMESA_SCENE', `The scene ${path} ${problem}`, options);
}

const notAModule = (path: string): OsmesaError =>
  sceneError(path, `is not a module. ${WHAT_A_SCENE_IS}`);

/** What to do about a file that is sound, but that Node does not read as its author meant. */
function adviceFor(file: string, code: unknown, message: string): string | undefined {
  const isTypeScript = /\.[cm]?ts$/.test(file);
  if (BEYOND_NODES_TYPESCRIPT.test(String(code)) && isModule(file)) {
    return `For ${file.endsWith('x') ? 'JSX' : 'TypeScript'}, ${USE_TSX}.`;
  }
  // In a file that is an ES module by its name, these are plain mistakes.
  if (!MODULE_SYNTAX.test(message) || /\.m[jt]s$/.test(file)) return undefined;
  const cures = [
    `rename it to ${isTypeScript ? '.mts' : '.mjs'}`,
    ...(/\.c[jt]s$/.test(file) ? [] : ['set "type": "module" in package.json']),
    ...(isTypeScript ? [USE_TSX] : []),
  ];
  return `If Node.js takes this ES module for CommonJS, ${cures.join(', or ')}.`;
}

async function explain(path: string, cause: unknown): Promise<OsmesaError> {
  const { code, message = String(cause) } = Object(cause) as { code?: unknown; message?: string };
  if (extname(path) && !isModule(path) && REFUSED_FILE.test(String(code))) return notAModule(path);
  const place = await locateError(path, cause);
  const advice = adviceFor(place?.replace(/:\d+$/, '') ?? path, code, message);
  const reason = [place ? `${place}: ${message}` : message, advice].filter(Boolean).join('. ');
  return sceneError(path, `could not be loaded: ${reason}`, cause);
}

/** Loads an ES module or a CommonJS one, given its absolute path. */
export async function loadScene(path: string): Promise<Scene<unknown>> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw sceneError(path, 'is not a file');
  const module = await import(pathToFileURL(path).href).catch(async (cause: unknown) => {
    throw await explain(path, cause);
  });
  // An ES module compiled to CommonJS has its default export one level further down.
  const scene: unknown = module.default?.default ?? module.default;
  if (typeof scene === 'function') return scene as Scene<unknown>;
  if (extname(path) && !isModule(path)) throw notAModule(path);
  throw sceneError(
    path,
    'must have a function (gl, input) as its default export or module.exports',
  );
}

import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bytesOf } from '../arguments/bytes';
import { expectFilePath } from '../arguments/file-path';
import { BUNDLED, CODE_FOLDER, isBundled } from '../bundling';
import { OsmesaError } from '../errors';
import { outOfMemory } from '../pixels/memory';
import { Font } from './font';

const MOST_CACHED_FILES = 16;

let builtIn: Font | undefined;
const ofBytes = new WeakMap<object, Font>();
/** By path and version, the most recently used last. */
const ofFiles = new Map<string, Font>();

function parse(file: Uint8Array): Font {
  if (Buffer.from(file.subarray(0, 3)).toString() === 'wOF') {
    throw new Error('it is a web font (WOFF); give the .ttf or .otf that it was made from');
  }
  return new Font(file);
}

function fontAt(path: string): Font {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a file');
  const key = [path, stats.ino, stats.size, stats.mtimeMs].join();
  const font = ofFiles.get(key) ?? parse(readFileSync(path));
  ofFiles.delete(key);
  ofFiles.set(key, font);
  if (ofFiles.size > MOST_CACHED_FILES) ofFiles.delete([...ofFiles.keys()][0]);
  return font;
}

function reading(where: string, name: string, read: () => Font): Font {
  try {
    return read();
  } catch (cause) {
    const { name: kind, message } = cause as Error;
    if (kind === 'RangeError') throw outOfMemory(where, name);
    throw new OsmesaError('ERR_OSMESA_FILE', `${where}: cannot read ${name}: ${message}`, {
      cause,
    });
  }
}

/** The font for the `font` option, which is read only once. */
export function findFont(where: string, source: unknown): Font {
  if (source === undefined && builtIn) return builtIn;
  if (isBundled()) throw new OsmesaError('ERR_OSMESA_ADDON', `${where}: ${BUNDLED}`);
  if (source === undefined) {
    const path = join(CODE_FOLDER, '../fonts/DejaVuSans.ttf');
    return (builtIn = reading(where, 'the built-in font', () => parse(readFileSync(path))));
  }
  const bytes = bytesOf(where, 'font', source);
  if (!bytes) {
    const path = expectFilePath(where, 'font', source);
    return reading(where, `the font ${path}`, () => fontAt(path));
  }
  const font = ofBytes.get(source as object) ?? reading(where, 'the font', () => parse(bytes));
  ofBytes.set(source as object, font);
  return font;
}

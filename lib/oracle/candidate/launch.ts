import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readSync,
  statSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { OsmesaError, wrongType } from '../../errors';
import type { ContextOptions } from '../../index';
import type { Hosted } from './host';

/** How to start a candidate. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  /** Whether the protocol runs on descriptors 3 and 4, not on stdin and stdout. */
  readonly hosted: boolean;
}

const ELF_SHARED_OBJECT = 3;
const ELF_INTERPRETER = 3;

export function cannotRun(candidate: string, reason: string): OsmesaError {
  const message = `cannot run the candidate ${candidate}: ${reason}`;
  return new OsmesaError('ERR_OSMESA_CANDIDATE', message);
}

function host(module: string, options: Hosted['options']): Launch {
  const hosted: Hosted = { module, options };
  const args = [require.resolve('./host'), JSON.stringify(hosted)];
  return { command: process.execPath, args, hosted: true };
}

/** Most executables are ELF shared objects too, but they name an interpreter or an entry point. */
function isSharedLibrary(path: string): boolean {
  if (/\.(so(\.\d+)*|dylib)$/.test(path)) return true;
  const head = Buffer.alloc(4096);
  const file = openSync(path, 'r');
  readSync(file, head);
  closeSync(file);
  const isElf64 = head.toString('latin1', 0, 5) === '\x7fELF\x02';
  if (!isElf64 || head.readUInt16LE(16) !== ELF_SHARED_OBJECT) return false;
  const segments = Array.from({ length: head.readUInt16LE(56) }, (_, at) => 64 + 56 * at);
  const interpreted = segments.some((offset) => head[offset] === ELF_INTERPRETER);
  return !interpreted && head.readUInt32LE(24) === 0;
}

function findModule(candidate: string, path: string): string {
  for (const request of [path, candidate]) {
    try {
      return createRequire(resolve('index.js')).resolve(request);
    } catch {
      continue;
    }
  }
  const kinds =
    'give "driver", or the path of a JavaScript module, a shared library or an executable';
  throw cannotRun(
    candidate,
    `${existsSync(path) ? 'it is not a module' : 'no such file'}; ${kinds}`,
  );
}

/** Works out which kind of candidate the user has named. */
export function launchOf(candidate: string, backend?: ContextOptions['backend']): Launch {
  if (typeof candidate !== 'string' || !candidate) {
    throw wrongType('oracle', 'candidate', '"driver" or a path', candidate);
  }
  const thisPackage = require.resolve('../../index');
  if (candidate === 'driver') return host(thisPackage, { backend, conformance: 'driver' });
  if (candidate === 'osmesa') return host(thisPackage, { backend });

  const path = resolve(candidate);
  const isFile = existsSync(path) && statSync(path).isFile();
  if (!isFile) return host(findModule(candidate, path), { backend });
  if (/\.[cm]?[jt]s$/.test(path)) return host(path, { backend });
  if (isSharedLibrary(path)) return host(require.resolve('./library'), { backend, library: path });
  try {
    accessSync(path, constants.X_OK);
  } catch {
    throw cannotRun(
      candidate,
      'it is not a JavaScript module, a shared library or executable (chmod +x)',
    );
  }
  return { command: path, args: [], hosted: false };
}

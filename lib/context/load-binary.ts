// First, since it explains a bundle in which the other imports fail.
import { BUNDLED, CODE_FOLDER, isBundled } from '../bundling';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { OsmesaError } from '../errors';
import { platformName } from './platform';

const PACKAGE_ROOT = join(CODE_FOLDER, '..');

function remedy(): string {
  if (process.env.OSMESA_ADDON) return 'OSMESA_ADDON names this file: correct it, or unset it.';
  if (process.platform !== 'linux') return 'Only Linux is supported: use a container or WSL.';
  const quotedRoot = `'${PACKAGE_ROOT.replaceAll("'", `'\\''`)}'`;
  return `To build it from source, install g++, make and python3, then run:
  npm run build:addon --prefix ${quotedRoot}`;
}

function failure(reason: string, options?: ErrorOptions): OsmesaError {
  const blamesBundle = isBundled() && !process.env.OSMESA_ADDON;
  const explanation = blamesBundle ? BUNDLED : `${reason}\n${remedy()}`;
  const message = `Cannot load osmesa's native addon on ${platformName()}: ${explanation}`;
  return new OsmesaError('ERR_OSMESA_ADDON', message, options);
}

/** A source build comes first, since it is made when the prebuilt binary does not fit. */
function findBinary(): string | undefined {
  if (process.env.OSMESA_ADDON) return resolve(process.env.OSMESA_ADDON);
  return ['build/Release', `prebuilds/${platformName()}`]
    .map((folder) => join(PACKAGE_ROOT, folder, 'osmesa.node'))
    .find((path) => existsSync(path));
}

/** Loads the addon's binary, or throws an error that names the platform, the cause and the cure. */
export function loadBinary(): unknown {
  const path = findBinary();
  if (!path) throw failure('the package has no prebuilt binary for this platform.');
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require(path);
  } catch (cause) {
    throw failure((cause as Error).message.split('\n')[0], { cause });
  }
}

// The package finds its binary and its workers by path, which a bundle takes away.
import { OsmesaError } from './errors';

export const BUNDLED =
  'a bundler has copied osmesa into a bundle, away from the files that it needs. Leave the ' +
  'package external (esbuild: --external:osmesa; webpack: externals; Next.js: serverExternalPackages), and install it where the bundle runs.';

function loadFileSystem(): typeof import('node:fs') {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('node:fs');
  } catch (cause) {
    // A bundle in the form of an ES module has no require, so nothing of the package can load.
    throw new OsmesaError('ERR_OSMESA_ADDON', `Cannot load osmesa: ${BUNDLED}`, { cause });
  }
}

const { existsSync } = loadFileSystem();

/** A bundler drops `__filename`, gives that of the bundle, or keeps a path of the machine it ran on. */
export function isBundled(): boolean {
  const file = typeof __filename === 'string' ? __filename : '';
  return !/[/\\]bundling\.[jt]s$/.test(file) || !existsSync(file);
}

/** The folder of the compiled sources. It means nothing in a bundle. */
export const CODE_FOLDER = typeof __dirname === 'string' ? __dirname : '.';

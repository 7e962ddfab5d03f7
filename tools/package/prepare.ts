// Makes what the package ships: dist/, and this platform's binary under prebuilds/.
// npm runs it for `npm pack` and for an install from git, so it must never install anything itself.
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { platformName } from '../../lib/context/platform';

/** Output goes to standard error, because scripts read the tarball's name from `npm pack`. */
function run(program: string, ...words: string[]): boolean {
  return spawnSync(program, words, { stdio: ['ignore', 2, 2] }).status === 0;
}

/** tsc leaves the output of a deleted source where it is. */
function removeStaleOutput(): void {
  for (const file of readdirSync('dist', { recursive: true, encoding: 'utf8' })) {
    const [, stem] = /^(.*)\.(js|d\.ts)$/.exec(file) ?? [];
    if (stem && !existsSync(join('lib', `${stem}.ts`))) rmSync(join('dist', file));
  }
}

function prebuild(): boolean {
  if (!run('npm', 'run', '--silent', 'build:addon')) return false;
  const target = join('prebuilds', platformName(), 'osmesa.node');
  mkdirSync(dirname(target), { recursive: true });
  copyFileSync('build/Release/osmesa.node', target);
  return true;
}

if (!run('tsc', '-p', 'tsconfig.build.json')) process.exit(1);
removeStaleOutput();
// pack-portable.sh has made its own binaries.
if (!process.env.OSMESA_PREBUILT && !prebuild()) {
  console.error('osmesa: the native addon was not built; it needs g++, make and python3.');
  // An install may go on, since the load error says how to build later. A tarball must be whole.
  if (['pack', 'publish'].includes(process.env.npm_command ?? '')) process.exit(1);
}

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OUT } from './inputs';
import type { Peer } from './rows';
import type { Program } from './side';

const PEERS = join(OUT, 'peers');
const source = (file: string): string => join(__dirname, 'sides', file);
const node = (file: string): string[] => [process.execPath, '--import', 'tsx', source(file)];

/** The best case for the package's rivals: glibc never gives memory back between draws. */
const RIVAL_ENV = {
  MALLOC_TRIM_THRESHOLD_: String(2 ** 31 - 1),
  MALLOC_MMAP_MAX_: '0',
  LIBGL_ALWAYS_SOFTWARE: '1',
};

export const packageProgram: Program = { name: 'osmesa', command: node('package.ts') };
export const memoryProgram: Program = { name: 'memory', command: node('memory.ts') };

export function compileCProgram(): Program {
  mkdirSync(OUT, { recursive: true });
  const binary = join(OUT, 'c-side');
  const sources = ['main.c', 'mesa.c', 'workloads.c'].map(source);
  execFileSync(process.env.CC ?? 'cc', ['-O3', '-Wall', '-o', binary, ...sources, '-ldl'], {
    stdio: 'inherit',
  });
  return { name: 'C', command: [binary], env: RIVAL_ENV };
}

const succeeds = ([file, ...args]: string[]): boolean =>
  spawnSync(file, args, { cwd: PEERS, stdio: 'ignore' }).status === 0;

function installFromNpm(name: string, version: string): boolean {
  const loads = (): boolean =>
    existsSync(join(PEERS, 'node_modules', name)) &&
    succeeds([process.execPath, '-e', `require('${name}')`]);
  if (loads()) return true;
  console.error(`Installing ${name}@${version} in ${PEERS}; a build from source takes minutes`);
  return succeeds(['nice', 'npm', 'install', '--no-audit', `${name}@${version}`]) && loads();
}

/** The peer's program, or what this machine lacks for it. */
export function preparePeer(name: Peer): Program | string {
  mkdirSync(PEERS, { recursive: true });
  const manifest = join(PEERS, 'package.json');
  if (!existsSync(manifest)) writeFileSync(manifest, '{ "private": true }\n');
  const env = { ...RIVAL_ENV, BENCH_PEERS: manifest };
  if (name === 'koffi') {
    if (!installFromNpm('koffi', '2')) return '`npm install koffi@2` failed';
    return { name, command: node('koffi.ts'), env };
  }
  if (name === 'PyOpenGL') {
    const python = ['python3', '/usr/bin/python3'].find((p) =>
      succeeds([p, '-c', 'import OpenGL']),
    );
    if (!python) return 'run `apt-get install python3-opengl`';
    return { name, command: [python, source('pyopengl.py')], env };
  }
  if (!succeeds(['xvfb-run', '--help']) || !installFromNpm('gl', '8')) {
    return 'run `apt-get install xvfb xauth libxi-dev libglu1-mesa-dev pkg-config python-is-python3`';
  }
  const xvfb = ['xvfb-run', '-a', '-s', '-screen 0 640x480x24'];
  return { name, command: [...xvfb, ...node('headless-gl.ts')], env };
}

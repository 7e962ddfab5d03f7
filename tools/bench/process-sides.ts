import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { createPool } from 'osmesa/pool';
import type { Backend, Side } from './side';

const FRAMES = 40;

/** A side that runs in the harness, where `work` gives the pixels that it made. */
function timed(name: string, work: () => Promise<Uint8Array>, close?: () => Promise<void>): Side {
  let pixels: Uint8Array | undefined;
  return {
    name,
    async sample() {
      const start = performance.now();
      pixels = await work();
      return performance.now() - start;
    },
    async finish() {
      await close?.();
      return pixels;
    },
  };
}

/** Whole processes: one prints a pixel that it drew, the other the same bytes from a constant. */
export function startupSides(backend: Backend): Side[] {
  const firstPixel = `
    const gl = require('osmesa').createContext({ width: 64, height: 64, backend: '${backend}' });
    gl.clearColor(1, 0, 0, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    process.stdout.write(gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE));`;
  const run = (script: string) => async () =>
    execFileSync(process.execPath, ['-e', script], { cwd: join(__dirname, '../..') });
  return [
    timed('osmesa', run(firstPixel)),
    timed('empty Node', run('process.stdout.write(Uint8Array.of(255, 0, 0, 255))')),
  ];
}

export function poolSides(backend: Backend): Side[] {
  const scene = join(__dirname, 'sides/small-frame.ts');
  const side = (name: string, workers: number): Side => {
    const pool = createPool({ workers, threads: 1 });
    const frame = async (_: unknown, input: number): Promise<Uint8Array> =>
      (await pool.render(scene, { width: 128, height: 128, backend, input })).data;
    const work = async (): Promise<Uint8Array> =>
      Buffer.concat(await Promise.all(Array.from({ length: FRAMES }, frame)));
    return timed(name, work, () => pool.close());
  };
  return [side('osmesa', 2), side('one worker', 1)];
}

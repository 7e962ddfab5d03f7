import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createContext, type Context } from 'osmesa';
import { measure, type Measurement } from './measure';

export type Backend = 'osmesa' | 'egl';

export interface Workload {
  rounds: number;
  run(backend: Backend, rounds: number): Promise<Measurement>;
}

const SERVICE = join(__dirname, '../../examples/server/thumbnails.ts');
const CLIENTS = 8;
/** As the pool starts its workers, and as docs/server-rendering.md starts the service. */
const YOUNG_GENERATION = '--max-semi-space-size=2';

/** Fills the buffer with a colour that depends on the round, and looks for it in the far corner. */
function drawsCorrectly(gl: Context, round: number): boolean {
  const colour = [round % 256, 64, 128, 255];
  gl.viewport(0, 0, gl.width, gl.height);
  gl.enable(gl.DEPTH_TEST);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.color4ubv(colour);
  gl.rectf(-1, -1, 1, 1);
  const pixel = gl.readPixels(gl.width - 1, gl.height - 1, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE);
  return pixel.join() === colour.join() && gl.getError() === gl.NO_ERROR;
}

/** Turns one round into what `measure` runs, shared among `lanes` concurrent loops. */
function repeat(
  lanes: number,
  succeeds: (round: number) => boolean | Promise<boolean>,
): (rounds: number) => Promise<number> {
  let round = 0;
  return async (rounds) => {
    const end = round + rounds;
    let failures = 0;
    const lane = async (): Promise<void> => {
      while (round < end) {
        if (!(await succeeds(round++))) failures++;
        await nextTurn();
      }
    };
    await Promise.all(Array.from({ length: lanes }, lane));
    return failures;
  };
}

function contexts(backend: Backend, rounds: number): Promise<Measurement> {
  const cycle = (round: number): boolean => {
    using gl = createContext({ width: 256, height: 256, backend });
    return drawsCorrectly(gl, round);
  };
  return measure(process.pid, rounds, repeat(1, cycle));
}

async function resizes(backend: Backend, rounds: number): Promise<Measurement> {
  using gl = createContext({ width: 512, height: 512, backend });
  const resize = (round: number): boolean => {
    gl.resize(448 + ((round * 37) % 128), 448 + ((round * 59) % 127));
    return drawsCorrectly(gl, round);
  };
  return await measure(process.pid, rounds, repeat(1, resize));
}

async function requests(backend: Backend, rounds: number): Promise<Measurement> {
  const service = spawn(process.execPath, [YOUNG_GENERATION, '--import', 'tsx', SERVICE], {
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', BACKEND: backend },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const lines = createInterface(service.stdout);
    const [greeting] = await Promise.race([once(lines, 'line'), once(service, 'exit')]);
    const url = /http:\S+/.exec(greeting)?.[0];
    if (!url) throw new Error(`The service did not start: ${greeting}`);
    lines.on('line', (line) => console.error(line));
    const request = async (round: number): Promise<boolean> => {
      const width = 96 + (round % 64);
      const response = await fetch(`${url}?width=${width}&height=128&tilt=${round % 90}`);
      const png = Buffer.from(await response.arrayBuffer());
      return (
        response.ok && png.toString('latin1', 1, 4) === 'PNG' && png.readUInt32BE(16) === width
      );
    };
    return await measure(service.pid as number, rounds, repeat(CLIENTS, request));
  } finally {
    service.kill();
  }
}

export const workloads: Record<string, Workload> = {
  contexts: { rounds: 5000, run: contexts },
  resizes: { rounds: 2000, run: resizes },
  requests: { rounds: 10_000, run: requests },
};

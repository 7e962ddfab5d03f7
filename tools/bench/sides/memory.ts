/** Answers with the bytes by which a first run raises the process's resident memory. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext } from 'osmesa';
import { request } from './serve';
import { requestedWork } from './workloads';

function resident(field: 'VmRSS' | 'VmHWM'): number {
  const status = readFileSync('/proc/self/status', 'utf8');
  return 1024 * parseInt(status.slice(status.indexOf(field) + field.length + 1));
}

const { width, height, backend } = request;
const gl = createContext({ width, height, backend });
// Cleared and not painted: scratch memory left over from painting would hide the run's own.
gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT | gl.STENCIL_BUFFER_BIT);
gl.finish();
const work = requestedWork(gl);

process.stdin.on('data', () => {
  // Resets the peak, which setting up has raised.
  writeFileSync('/proc/self/clear_refs', '5');
  const before = resident('VmRSS');
  work.run();
  console.log(`= ${resident('VmHWM') - before}`);
});

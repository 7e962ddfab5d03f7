import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { createContext } from 'osmesa';
import { reportGrowth } from './growth';
import { compileCProgram, preparePeer } from './programs';
import { rows, type Row } from './rows';
import type { Backend, Program } from './side';
import { reportSpeed } from './speed';

const USAGE = `Usage: npm run bench -- [--rows REGEX] [--backend osmesa|egl] [--rounds N]
                        [--no-peers] [--no-growth]
Rows: ${rows.map(({ name }) => name).join(', ')}`;

function peersFor(chosen: readonly Row[]): Program[] {
  return [...new Set(chosen.flatMap((row) => row.peers ?? []))].flatMap((name) => {
    const peer = preparePeer(name);
    if (typeof peer !== 'string') return [peer];
    console.log(`${name} could not be installed, and is left out: ${peer}.`);
    return [];
  });
}

function describeMachine(backend: Backend): string {
  using gl = createContext({ width: 1, height: 1, backend });
  const mesa = `Mesa ${gl.info.mesaVersion}, ${gl.info.renderer}`;
  return `${cpus()[0]?.model}, ${availableParallelism()} cores; Node ${process.version}; ${mesa}.`;
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      rows: { type: 'string', default: '' },
      backend: { type: 'string' },
      rounds: { type: 'string', default: '15' },
      'no-peers': { type: 'boolean' },
      'no-growth': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return console.log(USAGE);
  const chosen = rows.filter(({ name }) => new RegExp(values.rows).test(name));
  const backends = (['osmesa', 'egl'] as const).filter((b) => (values.backend ?? b) === b);
  const rounds = Number(values.rounds);
  if (chosen.length === 0) throw new Error(`No row matches ${values.rows}\n${USAGE}`);
  if (backends.length === 0) throw new Error('--backend must be osmesa or egl');
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be 1 or more');

  console.log(describeMachine(backends[0]));
  const peers = values['no-peers'] ? [] : peersFor(chosen);
  const plan = { rows: chosen, backends, rounds, c: compileCProgram(), peers };
  if (!(await reportSpeed(plan))) process.exitCode = 1;
  if (!values['no-growth']) await reportGrowth(plan);
}

main().catch((error: Error) => {
  console.error(error.message);
  // The other sides end when their input closes.
  process.exit(2);
});

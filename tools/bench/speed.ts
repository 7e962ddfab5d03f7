import { compete, mismatch, type Timing } from './contest';
import { STANDARD } from './inputs';
import { packageProgram } from './programs';
import type { Row } from './rows';
import { startProgram, type Backend, type Program, type Side } from './side';
import { judge, tableHead, tableRow, timingCell } from './table';

export interface Plan {
  rows: readonly Row[];
  backends: readonly Backend[];
  rounds: number;
  c: Program;
  peers: readonly Program[];
}

async function sidesOf(row: Row, backend: Backend, { c, peers }: Plan): Promise<Side[]> {
  if (row.name === 'startup' || row.name === 'pool') {
    const { poolSides, startupSides } = await import('./process-sides.js');
    return (row.name === 'pool' ? poolSides : startupSides)(backend);
  }
  // The peers have one way each to reach Mesa, so they are measured once.
  const entered = peers.filter(({ name }) => row.peers?.some((peer) => peer === name));
  const rivals = entered.filter(({ name }) => backend === 'osmesa' || name === 'headless-gl');
  const sides = [packageProgram, c, ...rivals].map((program) =>
    startProgram(program, row.name, backend, STANDARD),
  );
  if (row.targets.some(({ against }) => against === 'memcpy')) {
    sides.push(startProgram({ ...c, name: 'memcpy' }, 'memcpy', backend, STANDARD));
  }
  return sides;
}

function cells(row: Row, timings: Map<string, Timing>): string[] {
  const ours = timings.get('osmesa') as Timing;
  const others = [...timings].filter(([name]) => name !== 'osmesa' && name !== 'C');
  const verdicts = row.targets.map((target) => {
    const theirs = timings.get(target.against);
    if (!theirs) return `${target.against} not measured`;
    const [result, goal, met] = judge(target, ours.median, theirs.median);
    return `${result} (${goal}${met ? '' : ', **missed**'})`;
  });
  return [
    timingCell(ours),
    timingCell(timings.get('C')),
    others.map(([name, timing]) => `${name} ${timingCell(timing)}`).join('; '),
    verdicts.join('; '),
  ];
}

/** Prints the table of times, and returns whether the sides agreed on every row's pixels. */
export async function reportSpeed(plan: Plan): Promise<boolean> {
  let agreed = true;
  console.log(
    tableHead('work', 'backend', 'package, ms', 'C, ms', 'others, ms', 'result (target)'),
  );
  for (const row of plan.rows) {
    for (const backend of plan.backends) {
      const contest = await compete(await sidesOf(row, backend, plan), plan.rounds);
      const problem = mismatch(contest, row.tolerance ?? 0, row.name === 'read-depth');
      const line = [row.title, backend, ...cells(row, contest.timings)];
      if (problem) line[line.length - 1] = `**wrong pixels**: ${problem}`;
      agreed &&= !problem;
      console.log(tableRow(line));
    }
  }
  return agreed;
}

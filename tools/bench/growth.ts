import { compete } from './contest';
import { STANDARD, TENFOLD } from './inputs';
import { memoryProgram, packageProgram } from './programs';
import { startProgram, type Backend, type Program } from './side';
import type { Plan } from './speed';
import { figure, tableHead, tableRow } from './table';

async function growth(
  program: Program,
  work: string,
  backend: Backend,
  rounds: number,
): Promise<string> {
  const sides = [STANDARD, TENFOLD].map((size) =>
    startProgram({ ...program, name: `${program.name} at ${size.width}` }, work, backend, size),
  );
  const [small, large] = (await compete(sides, rounds)).timings.values();
  return `${figure(large.median / small.median)}×`;
}

async function extraFrames(work: string, backend: Backend): Promise<string> {
  const side = startProgram(memoryProgram, work, backend, TENFOLD);
  const bytes = await side.sample();
  await side.finish();
  return (bytes / (TENFOLD.width * TENFOLD.height * 4)).toFixed(2);
}

/** Prints how time grows at ten times the size, and what memory a transfer takes. */
export async function reportGrowth({ rows, backends, rounds, c }: Plan): Promise<void> {
  const growing = rows.filter((row) => row.grows);
  if (growing.length === 0) return;
  const fewer = Math.ceil(rounds / 3);
  const titles = backends.flatMap((b) => [`time at 10× the size, ${b}`, `extra frames, ${b}`]);
  console.log(tableHead('work', ...titles));
  for (const { name, title, grows } of growing) {
    const cells = [title];
    for (const backend of backends) {
      cells.push(await growth(packageProgram, name, backend, fewer));
      cells.push(grows === 'pixels' ? await extraFrames(name, backend) : '');
    }
    console.log(tableRow(cells));
  }
  const limit = await growth(c, 'memcpy', backends[0], fewer);
  console.log(tableRow(['`memcpy`', limit, ...titles.slice(1).map(() => '')]));
}

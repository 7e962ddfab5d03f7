import type { Program } from './program';

/** Drops ever shorter runs of lines while `fails` holds. The first line, which opens `gl`, stays. */
export async function shrink(
  program: Program,
  fails: (candidate: Program) => Promise<boolean>,
): Promise<Program> {
  for (let run = program.length >> 1; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
    for (let end = program.length; end > 1; end -= run) {
      const start = Math.max(1, end - run);
      const candidate = program.toSpliced(start, end - start);
      if (await fails(candidate)) program = candidate;
    }
  }
  return program;
}

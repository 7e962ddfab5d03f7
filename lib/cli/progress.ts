const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** Runs `work` with a bar on stderr, if that is a terminal, and wipes the bar afterwards. */
export async function withProgress<Result>(
  noun: string,
  work: (onProgress?: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return work();
  try {
    return await work((done, total) => {
      const bar = '#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.');
      stderr.write(
        CLEAR_LINE + `[${bar}] ${done}/${total} ${noun}`.slice(0, (stderr.columns || 80) - 1),
      );
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}

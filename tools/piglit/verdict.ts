// Reads the result of a test from what it printed.
import type { Execution } from './execute';

export interface Verdict {
  result: 'pass' | 'fail' | 'skip';
  /** One line that says why, if it is not a pass. */
  note: string;
}

/** An excuse for a test without subtests, which may print nothing but what these match. */
interface ExcusedOutput {
  complaint: RegExp;
  /** How often, for a complaint that does not name its case. */
  times?: number;
  /** What the test prints when all is well. */
  progress?: RegExp;
}

/** The part of a test that asks for more than OpenGL 1.5 does. The rest must pass. */
export type Excuse = { subtests: string[] } | ExcusedOutput;

const LONGEST_NOTE = 140;

/** Lines that are about a run, and report nothing that the test found. */
const CHATTER = /^(PIGLIT: |piglit: |The window system has no )/;

function verdict(result: Verdict['result'], note = ''): Verdict {
  return { result, note: note.slice(0, LONGEST_NOTE) };
}

function remarksIn(output: string): string[] {
  return output.split('\n').filter((line) => line !== '' && !CHATTER.test(line));
}

function failedSubtests(output: string): string[] {
  const reports = output.matchAll(/^PIGLIT: \{"subtest": \{"(.*)" : "(\w+)"\}\}/gm);
  return [...reports]
    .filter(([, , result]) => result !== 'pass' && result !== 'skip')
    .map(([, name]) => name);
}

function isExcused(output: string, excuse: Excuse): boolean {
  if ('subtests' in excuse) {
    const failed = failedSubtests(output);
    return failed.length > 0 && failed.every((name) => excuse.subtests.includes(name));
  }
  const remarks = remarksIn(output).join('\n');
  const complaint = new RegExp(excuse.complaint, 'g');
  const times = remarks.match(complaint)?.length ?? 0;
  const isAll = remarksIn(remarks.replace(complaint, '')).every((line) =>
    excuse.progress?.test(line),
  );
  return isAll && times > 0 && times === (excuse.times ?? times);
}

function whyFailed(output: string, excuse?: Excuse): string | undefined {
  const excused = excuse && 'subtests' in excuse ? excuse.subtests : [];
  const failed = failedSubtests(output).filter((name) => !excused.includes(name));
  return failed.length > 0 ? `subtests: ${failed.join(', ')}` : remarksIn(output)[0];
}

export function judge({ output, mishap }: Execution, excuse?: Excuse): Verdict {
  // A call that threw was not run, so whatever the test says proves nothing.
  const thrown = /^bridge: .*/m.exec(output)?.[0];
  if (thrown) return verdict('fail', thrown);

  // A test may leave its last line open.
  const result = /PIGLIT: \{"result": "(\w+)"/m.exec(output)?.[1];
  if (result === undefined) return verdict('fail', mishap ?? 'no result');
  if (mishap !== (result === 'fail' ? 'exit code 1' : undefined)) return verdict('fail', mishap);
  if (result === 'skip') return verdict('skip', remarksIn(output).at(-1));
  if (result === 'pass' && failedSubtests(output).length === 0) return verdict('pass');
  if (result === 'fail' && excuse && isExcused(output, excuse)) return verdict('pass');
  return verdict('fail', whyFailed(output, excuse));
}

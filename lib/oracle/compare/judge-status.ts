import { constants as c } from '../../generated/constants';
import { differs, type Outcome } from '../outcome';
import { errorName } from '../program/enums';

/** An implementation may refuse any set of formats, and OpenGL 4.1 dropped the other two rules. */
const OPTIONAL: readonly unknown[] = [
  c.FRAMEBUFFER_UNSUPPORTED,
  c.FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
  c.FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
];

/** Of several reasons for being incomplete, any may be given. */
export function judgeStatus(expected: number, returned: unknown): Outcome | undefined {
  const isIncomplete = (status: unknown): boolean =>
    /^FRAMEBUFFER_(INCOMPLETE|UNSUPPORTED)/.test(errorName(Number(status)));
  if (returned === expected || (isIncomplete(expected) && isIncomplete(returned))) return undefined;
  const isRefused = expected === c.FRAMEBUFFER_COMPLETE && returned === c.FRAMEBUFFER_UNSUPPORTED;
  if (isRefused)
    return { verdict: 'unsupported', message: 'the candidate does not support this framebuffer' };
  if (returned === c.FRAMEBUFFER_COMPLETE && OPTIONAL.includes(expected))
    return {
      verdict: 'unsupported',
      message: `to the reference, this framebuffer is ${errorName(expected)}`,
    };
  return differs({
    what: 'result',
    expected: [expected],
    actual: [(returned ?? null) as number | null],
  });
}

// Runs the rest of the profile, to find any test that stays out for no true reason.
import type { Execution } from './execute';
import { NEVER_STARTED, REASONS } from './left-out';
import { runTests, type Settings } from './run-tests';
import type { Target } from './targets';
import { TESTS } from './tests';
import { judge } from './verdict';

/** The first reason that holds for a test which ended so, if any does. */
export function reasonFor(name: string, execution: Execution): string | undefined {
  const { result } = judge(execution);
  if (result === 'pass') return undefined;
  const told = `${execution.output}\n${execution.mishap ?? ''}`;
  return REASONS.find(
    ({ names, evidence }) => (names ? names.test(name) : result === 'skip') && evidence.test(told),
  )?.reason;
}

/** Whether some test matched, and each has a reason. */
export async function survey(
  target: Target,
  pattern: RegExp,
  settings: Settings,
): Promise<boolean> {
  const listed = new Set(TESTS.map(({ name }) => name));
  const rest = [...settings.profile.keys()].filter(
    (name) => pattern.test(name) && !listed.has(name),
  );
  const counts = new Map<string, number>();
  const count = (reason: string): unknown => counts.set(reason, (counts.get(reason) ?? 0) + 1);
  const tests = [];
  for (const name of rest) {
    const known = NEVER_STARTED.find(({ names }) => names.test(name));
    if (known) count(known.reason);
    else tests.push({ name });
  }
  let unexplained = 0;
  await runTests(tests, target, settings, ({ name }, execution) => {
    const reason = reasonFor(name, execution);
    if (reason) {
      count(reason);
    } else {
      const { result, note } = judge(execution);
      console.log(`${target.name}\tin neither list\t${name}\t${result} ${note}`);
      unexplained++;
    }
  });
  for (const [reason, total] of [...counts].sort(([, a], [, b]) => b - a)) {
    console.log(`${String(total).padStart(6)}  ${reason}`);
  }
  console.log(`${target.name}: ${rest.length} left out, ${unexplained} of them without a reason`);
  return rest.length > 0 && unexplained === 0;
}

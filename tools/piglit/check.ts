// Runs the tests that must pass.
import { runTests, type Settings } from './run-tests';
import type { Target } from './targets';
import { TESTS } from './tests';
import { judge } from './verdict';

/** Whether some test ran, and all passed. A skip counts against it: the list has none. */
export async function check(target: Target, pattern: RegExp, settings: Settings): Promise<boolean> {
  const tests = TESTS.filter(({ name, slow }) => pattern.test(name) && (settings.slow || !slow));
  const counts = { pass: 0, fail: 0, skip: 0 };
  await runTests(tests, target, settings, ({ name, excuse }, execution) => {
    const { result, note } = judge(execution, excuse);
    counts[result]++;
    if (result !== 'pass') console.log(`${target.name}\t${result}\t${name}\t${note}`);
  });
  const { pass, fail, skip } = counts;
  console.log(`${target.name}: ${pass} passed, ${fail} failed, ${skip} skipped`);
  return pass > 0 && pass === tests.length;
}

import { failsTheRun, type RatedResult } from '../check/baseline';
import { type Markup, markup } from './escape';
import { byClause, entriesOf, type Report } from './report';
import { describeOutcome } from './text';

type Element = 'failure' | 'error' | 'skipped';

const EXCUSES: Readonly<Record<string, string | undefined>> = {
  known: 'known failure',
  new: 'newer than the baseline',
};

function elementOf(result: RatedResult): Element | undefined {
  const { verdict } = result;
  if (!failsTheRun(result)) return verdict === 'match' ? undefined : 'skipped';
  return verdict === 'crashed' || verdict === 'timed out' ? 'error' : 'failure';
}

function totals(results: readonly RatedResult[]): Markup {
  const count = (element: Element): number =>
    results.filter((result) => elementOf(result) === element).length;
  return markup`tests="${results.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function ending(result: RatedResult, cause?: string): Markup | undefined {
  const { verdict, message, baseline, clause } = result;
  const element = elementOf(result);
  if (element === 'skipped') {
    return markup`<skipped message="${EXCUSES[baseline ?? ''] ?? verdict}: ${message}"/>`;
  }
  const details = `${cause ? `${cause}\n` : ''}${clause.summary}\n${describeOutcome(result, Infinity)}`;
  return (
    element && markup`<${element} type="${verdict}" message="${message}">${details}</${element}>`
  );
}

function testCase(result: RatedResult, cause?: string): Markup {
  const output = result.output && markup`<system-err>${result.output}</system-err>`;
  return markup`    <testcase classname="${result.clause.id}" name="${result.id}">${ending(result, cause)}${output}</testcase>\n`;
}

export function formatJunit(report: Report): string {
  const { candidate, results } = report;
  const entries = entriesOf(report, failsTheRun).filter(({ suspect }) => suspect);
  const causes = new Map(
    entries.flatMap(({ suspect, results: own }) =>
      own.map(({ id }) => [id, `Likely cause: ${suspect}; see ${own[0].id}`]),
    ),
  );
  const leads = entries.map(({ results: [first] }) => first.clause.id);
  const rankOf = ([{ clause }]: readonly RatedResult[]): number =>
    leads.includes(clause.id) ? leads.indexOf(clause.id) : leads.length;
  const suites = byClause(results)
    .sort((one, other) => rankOf(one) - rankOf(other))
    .map(
      (group) =>
        markup`  <testsuite name="${group[0].clause.id}" ${totals(group)}>\n${group.map((result) => testCase(result, causes.get(result.id)))}  </testsuite>\n`,
    );
  const root = markup`<testsuites name="osmesa check: ${candidate}" ${totals(results)}>\n${suites}</testsuites>`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.text}\n`;
}

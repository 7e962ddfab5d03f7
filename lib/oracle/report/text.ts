import { failsTheRun, type RatedResult } from '../check/baseline';
import { groupBy } from '../group-by';
import type { Outcome } from '../outcome';
import { printable } from './escape';
import { areaOf, counted, entriesOf, type Entry, type Report, tally } from './report';

const MOST_SHOWN_CALLS = 12;
const MOST_OUTPUT_LINES = 4;
const MOST_LISTED_REASONS = 5;

const indent = (lines: readonly string[]): string[] =>
  lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);

/** The verdict, the call, the state that matters and what the candidate printed. */
export function describeOutcome(outcome: Outcome, mostCalls = MOST_SHOWN_CALLS): string {
  const { verdict, message, call, preceding = [], difference, output } = outcome;
  const lines = [message ? `${verdict}: ${message}` : verdict];
  if (call) {
    const place = call.line ? `line ${call.line}` : `call ${call.number ?? call.index + 1}`;
    lines.push(`at ${call.index < 0 ? 'the start' : place}: ${call.text}`);
    const shown = preceding.slice(Math.max(0, preceding.length - mostCalls));
    if (shown.length > 0)
      lines.push('after:', ...indent(shown.length < call.index ? ['…', ...shown] : shown));
  }
  const state = Object.entries(difference?.state ?? {});
  if (state.length > 0)
    lines.push('state:', ...indent(state.map(([name, value]) => `${name} = ${value}`)));
  if (output) lines.push('it printed:', ...indent(output.split('\n').slice(0, MOST_OUTPUT_LINES)));
  return printable(lines.join('\n'));
}

/** Cases of the first one's clause by their own names, and the rest by their areas. */
function describeOthers(first: RatedResult, others: readonly RatedResult[]): string[] {
  const isKin = ({ clause }: RatedResult): boolean => clause.id === first.clause.id;
  const areas = groupBy(
    others.filter((other) => !isKin(other)),
    areaOf,
  ).sort((one, other) => other.length - one.length);
  const names = [
    ...others.filter(isKin).map(({ id }) => id.slice(first.clause.id.length + 1)),
    ...areas.map((own) => (own.length > 1 ? `${own.length} in ${areaOf(own[0])}/` : own[0].id)),
  ];
  return names.length > 0 ? [`also: ${names.join(', ')}`] : [];
}

function describeEntry({ results: [first, ...others] }: Entry): string {
  const details = [first.clause.summary, describeOutcome(first), ...describeOthers(first, others)];
  return [`FAIL ${first.id}`, ...indent(details)].join('\n');
}

function listCauses(entries: readonly Entry[]): string[] {
  const rows = entries.filter(({ suspect }) => suspect);
  const width = String(Math.max(...rows.map(({ results }) => results.length))).length;
  const lines = rows.map(
    ({ suspect, results }) =>
      `${String(results.length).padStart(width)}  ${suspect}: see ${results[0].id}`,
  );
  return rows.length > 0
    ? [[`${counted(rows.length, 'likely cause')}, by failing cases:`, ...indent(lines)].join('\n')]
    : [];
}

/** The commonest reasons, each with how many cases it stands for. */
function digest(
  title: string,
  results: readonly RatedResult[],
  reasonOf: (result: RatedResult) => string,
): string[] {
  const groups = groupBy(results, reasonOf).sort((one, other) => other.length - one.length);
  const lines = groups.slice(0, MOST_LISTED_REASONS).map(([first, ...others]) => {
    const cases = others.length > 0 ? `${others.length + 1} cases` : first.id;
    return `${reasonOf(first).split('\n')[0]} (${cases})`;
  });
  const rest = groups.length - lines.length;
  if (rest > 0) lines.push(`and ${counted(rest, 'other')}`);
  return groups.length > 0 ? [[title, ...indent(lines)].join('\n')] : [];
}

function newFailures(results: readonly RatedResult[]): string[] {
  const lines = results
    .filter(({ baseline }) => baseline === 'new')
    .map(({ id, verdict }) => `${id}: ${verdict}`);
  const title = 'Newer than the baseline, and failing (--update-baseline takes them in):';
  return lines.length > 0 ? [[title, ...indent(lines)].join('\n')] : [];
}

function baselineLine(results: readonly RatedResult[]): string[] {
  const count = (standing: string): number =>
    results.filter(({ baseline }) => baseline === standing).length;
  if (!results.some(({ baseline }) => baseline)) return [];
  const parts = [
    counted(count('regression'), 'regression'),
    counted(count('known'), 'known failure'),
    `${count('fixed')} fixed`,
    ...(count('new') > 0 ? [`${count('new')} failing that it does not name`] : []),
  ];
  return [`Against the baseline: ${parts.join(', ')}`];
}

export function formatText(report: Report): string {
  const { results } = report;
  const entries = entriesOf(report, failsTheRun);
  const quiet = results.filter((result) => !failsTheRun(result));
  const unsupported = quiet.filter(({ verdict }) => verdict === 'unsupported');
  const talkative = quiet.filter(({ output }) => output);
  const paragraphs = [
    ...listCauses(entries),
    ...entries.map(describeEntry),
    ...newFailures(results),
    ...digest('Unsupported:', unsupported, ({ message }) => message ?? ''),
    ...digest('Printed by the candidate:', talkative, ({ output }) => output ?? ''),
    [tally(results), ...baselineLine(results)].join('\n'),
  ];
  return printable(`${paragraphs.join('\n\n')}\n`);
}

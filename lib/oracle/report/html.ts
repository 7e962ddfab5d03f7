import { groupBy } from '../group-by';
import { failsTheRun, type RatedResult } from '../check/baseline';
import { countVerdicts, isFailure, type Pictures, type Verdict, VERDICTS } from '../outcome';
import { encodePng } from '../png';
import { Markup, markup } from './escape';
import { areaOf, byClause, counted, entriesOf, type Entry, type Report, tally } from './report';
import { STYLE } from './style';

const ENLARGED_SIDE = 192;
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

const classOf = (verdict: Verdict): string => verdict.replace(' ', '-');
const isShown = (result: RatedResult): boolean => isFailure(result.verdict) || failsTheRun(result);

function figures(pictures: Pictures): Markup[] {
  const { width, height } = pictures;
  const zoom = Math.max(1, Math.floor(ENLARGED_SIDE / Math.max(width, height)));
  return (['expected', 'actual', 'difference'] as const).map((side) => {
    const png = encodePng({ width, height, data: pictures[side] }).toString('base64');
    const size = markup`width="${width * zoom}" height="${height * zoom}"`;
    return markup`<figure><img alt="${side}" ${size} src="data:image/png;base64,${png}"><figcaption>${side}</figcaption></figure>`;
  });
}

function program({ call, preceding = [], difference, output }: RatedResult): Markup {
  const items = preceding.map((text) => markup`<li>${text}</li>`);
  const calls =
    call &&
    markup`<ol start="${call.index + 1 - items.length}">${items}<li><mark>${call.text}</mark></li></ol>`;
  const state = Object.entries(difference?.state ?? {}).map(
    ([name, value]) => `${name} = ${value}`,
  );
  return markup`<div class="program">${calls}
${state.length > 0 && markup`<h4>State</h4><pre>${state.join('\n')}</pre>`}
${output && markup`<h4>It printed</h4><pre>${output}</pre>`}</div>`;
}

function failure(result: RatedResult): Markup {
  const { id, clause, verdict, message, baseline, difference } = result;
  const pictures = difference?.pictures;
  return markup`<article id="${id}" data-area="${areaOf(result)}"><h3>${id}${baseline && ` (${baseline})`}</h3>
<p class="rule">${clause.summary}</p>
<p class="message"><strong class="${classOf(verdict)}">${verdict}</strong>: ${message}</p>
<div class="sides">${pictures && markup`<div class="pictures">${figures(pictures)}</div>`}${program(result)}</div>
</article>\n`;
}

function countCells(results: readonly RatedResult[]): Markup[] {
  const counts = countVerdicts(results);
  return VERDICTS.map(
    (verdict) => markup`<td class="count ${classOf(verdict)}">${counts[verdict] || ''}</td>`,
  );
}

const COUNT_HEADS = VERDICTS.map((verdict) => markup`<th class="count">${verdict}</th>`);

function row(results: readonly RatedResult[]): Markup {
  const { id, summary } = results[0].clause;
  const first = results.find(isShown);
  const name = first ? markup`<a href="#${first.id}">${id}</a>` : id;
  return markup`<tr data-area="${areaOf(results[0])}"><th scope="row">${name}</th><td>${summary}</td>${countCells(results)}</tr>\n`;
}

function causeList(entries: readonly Entry[]): Markup | false {
  const items = entries
    .filter(({ suspect }) => suspect)
    .map(
      ({ suspect, results: [first, ...others] }) =>
        markup`<li><b>${suspect}</b>, in ${counted(others.length + 1, 'case')}: <a href="#${first.id}">${first.id}</a><br><span class="rule">${first.message}</span></li>\n`,
    );
  return items.length > 0 && markup`<h2>Likely causes</h2><ul id="causes">${items}</ul>`;
}

/** Each area is a radio button, and a rule of the style sheet hides the others while it is chosen. */
function areaTable(areas: readonly RatedResult[][], all: readonly RatedResult[]): Markup | false {
  const choice = (name: string, results: readonly RatedResult[]): Markup =>
    markup`<tr><th scope="row"><label><input type="radio" name="area" value="${name}"${!name && ' checked'}> ${name || 'all areas'}</label></th>${countCells(results)}</tr>\n`;
  return (
    areas.length > 1 &&
    markup`<h2>By area</h2><p class="rule">Choose one to see only its clauses and failures.</p>
<div class="scroll"><table id="areas"><thead><tr><th>area</th>${COUNT_HEADS}</tr></thead>
<tbody>${choice('', all)}${areas.map((own) => choice(areaOf(own[0]), own))}</tbody></table></div>`
  );
}

const filterRule = (area: string): string =>
  `body:has([value="${area}"]:checked) [data-area]:not([data-area="${area}"]) { display: none; }\n`;

function table(title: string, clauses: readonly RatedResult[][], isOpen: boolean): Markup | false {
  return (
    clauses.length > 0 &&
    markup`<details${isOpen && ' open'}><summary>${counted(clauses.length, 'clause')} ${title}</summary>
<div class="scroll"><table class="clauses"><thead><tr><th>clause</th><th>rule</th>${COUNT_HEADS}</tr></thead>
<tbody>${clauses.map(row)}</tbody></table></div></details>`
  );
}

/** One page that needs no script, no network and no other file. */
export function formatHtml(report: Report): string {
  const { candidate, results } = report;
  const entries = entriesOf(report, isShown);
  const failures = [
    ...entries.map(({ results: [first] }) => first),
    ...entries.flatMap((entry) => entry.results.slice(1)),
  ];
  const areas = groupBy(results, areaOf);
  const rules = areas
    .map(([first]) => areaOf(first))
    .filter((area) => /^[\w-]+$/.test(area))
    .map(filterRule);
  const clauses = byClause(results);
  const failing = clauses.filter((group) => group.some(isShown));
  const others = clauses.filter((group) => !group.some(isShown));
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${candidate} against OpenGL 1.5</title><style>${new Markup(STYLE + rules.join(''))}</style></head>
<body><h1>${candidate} against OpenGL 1.5</h1><p id="tally">${tally(results)}</p>
${causeList(entries)}
${areaTable(areas, results)}
<h2>By clause</h2>
${table('with failures', failing, true)}
${table('without failures', others, failing.length === 0)}
${failures.length > 0 && markup`<h2>Failures</h2>\n${failures.map(failure)}`}
</body></html>\n`.text;
}

// Runs the pages of Khronos's WebGL 2.0.0 conformance suite, unmodified, under jsdom.
// Usage: npm run webgl:khronos -- PATH [PATTERN]
//
// PATH holds `conformance` and `conformance2`. PATTERN is a regular expression for the paths of
// pages below it, by default `^conformance2/`.
//
// A page is left out if it has or makes a video element, starts a worker, or uses a 2D context for
// more than holding `ImageData`. The generated texture pages say so by their folder's name, and
// the others are run until they do it.
import { type ChildProcess, fork } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import type { Lack, Outcome, Page } from './messages';

const TIME_LIMIT_MS = 60_000;
const SLOW_MS = 5000;
/** Node frees closed windows late, so a process grows. */
const PAGES_A_PROCESS = 100;
const LEAST_SHARE = 0.9;
const LIST = '00_test_list.txt';
const LACKS_BY_FOLDER: readonly [RegExp, Lack][] = [
  [/\/textures\/(image_bitmap_from_)?video\//, 'video'],
  [/\/textures\/(image_bitmap_from_)?canvas(_sub_rectangle)?\//, 'a 2D canvas'],
];

/** The suite's lists name pages and other lists, each after its options. */
function pagesListedIn(root: string, list: string): string[] {
  return readFileSync(join(root, list), 'utf8')
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => /^[^#/;].*\.(html|txt)$/.test(line))
    .map((line) => posix.join(posix.dirname(list), line.slice(line.lastIndexOf(' ') + 1)))
    .flatMap((entry) => (entry.endsWith('.txt') ? pagesListedIn(root, entry) : entry));
}

function startChild(): ChildProcess {
  return fork(join(__dirname, 'child.ts'), {
    execArgv: ['--no-warnings', '--require', 'tsx/cjs'],
    env: { ...process.env, LP_NUM_THREADS: '0' },
  });
}

function runPage(child: ChildProcess, page: Page): Promise<Outcome> {
  return new Promise((done) => {
    const crash = (how: string): void => settle({ kind: 'crashed', how });
    const timer = setTimeout(crash, TIME_LIMIT_MS, 'it never ended');
    const onExit = (code: number | null, signal: string | null): void =>
      crash(`its process ended with ${signal ?? code}`);
    function settle(outcome: Outcome): void {
      clearTimeout(timer);
      child.off('message', settle).off('exit', onExit);
      done(outcome);
    }
    child.on('message', settle).on('exit', onExit).send(page);
  });
}

function announce(page: string, outcome: Outcome, milliseconds: number): void {
  if (milliseconds > SLOW_MS) console.log(`slow ${page}: ${milliseconds} ms`);
  if (outcome.kind === 'crashed') console.log(`CRASH ${page}: ${outcome.how}`);
  if (outcome.kind === 'left out') console.log(`left out ${page}: it needs ${outcome.lack}`);
  if (outcome.kind === 'failed')
    console.log([`FAIL ${page} (${outcome.count})`, ...outcome.messages].join('\n    '));
}

async function runPages(root: string, pages: readonly string[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  let child: ChildProcess | undefined;
  let runs = 0;
  for (const page of pages) {
    const lack = LACKS_BY_FOLDER.find(([folder]) => folder.test(page))?.[1];
    if (lack) {
      outcomes.push({ kind: 'left out', lack });
      continue;
    }
    const started = Date.now();
    const version = page.startsWith('conformance2/') ? 2 : 1;
    const outcome = await runPage((child ??= startChild()), { path: join(root, page), version });
    outcomes.push(outcome);
    announce(page, outcome, Date.now() - started);
    if (outcome.kind === 'crashed' || ++runs % PAGES_A_PROCESS === 0) {
      child.kill('SIGKILL');
      child = undefined;
    }
  }
  child?.kill('SIGKILL');
  return outcomes;
}

/** Prints the counts, and says whether they are good enough. */
function summarise(outcomes: readonly Outcome[]): boolean {
  const [passed, failed, crashed] = ['passed', 'failed', 'crashed'].map(
    (kind) => outcomes.filter((outcome) => outcome.kind === kind).length,
  );
  const run = passed + failed + crashed;
  console.log(`${passed} of ${run} pages passed, ${failed} failed and ${crashed} crashed or hung`);
  const lacks = outcomes.flatMap((outcome) => (outcome.kind === 'left out' ? outcome.lack : []));
  for (const lack of new Set(lacks))
    console.log(`${lacks.filter((one) => one === lack).length} left out for needing ${lack}`);
  return crashed === 0 && passed / run >= LEAST_SHARE;
}

async function main(path?: string, pattern = '^conformance2/'): Promise<void> {
  if (!path || !existsSync(join(path, 'conformance2', LIST))) {
    console.error('Usage: npm run webgl:khronos -- PATH [PATTERN], where PATH holds conformance2');
    process.exitCode = 2;
    return;
  }
  const pages = readdirSync(path)
    .filter((folder) => folder.startsWith('conformance'))
    .flatMap((folder) => pagesListedIn(path, `${folder}/${LIST}`))
    .filter((page) => new RegExp(pattern).test(page));
  process.exitCode = summarise(await runPages(resolve(path), pages)) ? 0 : 1;
}

void main(...process.argv.slice(2));

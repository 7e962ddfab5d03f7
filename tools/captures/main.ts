/** Captures real programs, and sets this package's replay beside apitrace's: pixels and time. */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';

interface Subject {
  readonly name: string;
  readonly api: 'gl' | 'egl';
  readonly command: readonly string[];
}

const OUT = join(__dirname, '../../out/captures');
const CLI = join(__dirname, '../../dist/cli/main.js');
const SECONDS = 10;
const ROUNDS = 3;
const MOST_STEPS = 8;
const MOST_WRONG_SHARE = 0.005;

// prettier-ignore
const HACKS = [
  'atlantis', 'endgame', 'flurry', 'gears', 'glblur', 'glmatrix', 'glplanet', 'lament', 'molecule',
  'pipes', 'sproingies', 'stonerview',
];
const SUBJECTS: readonly Subject[] = [
  { name: 'glxgears', api: 'gl', command: ['glxgears'] },
  ...['chromium-bsu', 'etr', 'neverball'].map((name): Subject => ({
    name,
    api: 'gl',
    command: [`/usr/games/${name}`],
  })),
  ...HACKS.map((name): Subject => ({
    name,
    api: 'egl',
    command: [`/usr/libexec/xscreensaver/${name}`, '-geometry', '640x480'],
  })),
];

function run([program, ...words]: readonly string[]): SpawnSyncReturns<string> {
  const env = { ...process.env, HOME: OUT, SDL_AUDIODRIVER: 'dummy', ALSOFT_DRIVERS: 'null' };
  return spawnSync(program, words, {
    cwd: OUT,
    env,
    encoding: 'utf8',
    timeout: 300_000,
    maxBuffer: 2 ** 26,
  });
}

/** The quickest of a few runs. */
function secondsOf(command: readonly string[]): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    run(command);
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

function wrongShare(files: readonly string[]): number {
  const [ours, theirs] = files.map((file) => PNG.sync.read(readFileSync(join(OUT, file))));
  if (ours.width !== theirs.width || ours.height !== theirs.height) return 1;
  const isWrong = (at: number): boolean => Math.abs(ours.data[at] - theirs.data[at]) > MOST_STEPS;
  let wrong = 0;
  for (let at = 0; at < ours.data.length; at += 4) if ([at, at + 1, at + 2].some(isWrong)) wrong++;
  return wrong / (ours.width * ours.height);
}

function measure({ name, api, command }: Subject): string {
  const capture = `${name}.trace`;
  if (!existsSync(join(OUT, capture)))
    run(['apitrace', 'trace', '--api', api, '-o', capture, 'timeout', String(SECONDS), ...command]);
  const render = [process.execPath, CLI, 'render', capture, '-o', `${name}.png`];
  const { status, stderr } = run(render);
  if (status !== 0) throw new Error(stderr.trim());

  const swaps = run(['apitrace', 'dump', '--grep', 'SwapBuffers$', capture]).stdout;
  const [, last] = [...swaps.matchAll(/^(\d+) (?!.*incomplete)/gm)].at(-1) ?? [];
  const retrace = [`${api}retrace`, '--benchmark', capture];
  run([...retrace, '--snapshot-prefix', `${name}-`, '--snapshot', String(last)]);
  const share = wrongShare([`${name}.png`, `${name}-${String(last).padStart(10, '0')}.png`]);
  const figure = `${(100 * share).toFixed(3)}% of the pixels differ`;
  if (share >= MOST_WRONG_SHARE) throw new Error(figure);
  const [ours, theirs] = [render, retrace].map(secondsOf);
  const times = `${ours.toFixed(2)} s to ${theirs.toFixed(2)} s`;
  return `${figure}; ${(ours / theirs).toFixed(2)} times as long (${times}), ${Number(last) + 1} calls`;
}

mkdirSync(OUT, { recursive: true });
const pattern = new RegExp(process.argv[2] ?? '');
for (const subject of SUBJECTS.filter(({ name }) => pattern.test(name))) {
  try {
    console.log(`${subject.name.padEnd(13)}${measure(subject)}`);
  } catch (error) {
    console.log(`${subject.name.padEnd(13)}FAILS: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { cannotRun } from '../oracle/candidate/launch';
import {
  type Baseline,
  failsTheRun,
  formatBaseline,
  rate,
  readBaseline,
} from '../oracle/check/baseline';
import { check, type CheckResult, MOST_JOBS } from '../oracle/check/check';
import { formatCases, LATEST_CASES_VERSION } from '../oracle/check/export';
import { selectCases, type Selection } from '../oracle/check/select';
import { compare } from '../oracle/compare/compare';
import { formatHtml } from '../oracle/report/html';
import { formatJson } from '../oracle/report/json';
import { formatJunit } from '../oracle/report/junit';
import { formatText } from '../oracle/report/text';
import {
  CANDIDATE_FLAGS,
  CANDIDATE_HELP,
  candidateOptions,
  EXIT_DIFFERS,
  writeOutput,
} from './candidate-flags';
import { type Arguments, type Command, integerFlag, listFlag, UsageError } from './command';
import { withProgress } from './progress';
import { FRAME_FLAG } from './scene-flags';
import { comparedSource } from './source';

type Findings = Pick<CheckResult, 'cases' | 'causes'>;

const SCENE_CLAUSE = {
  id: 'scene',
  summary: 'Errors, queries and buffers are those of the reference.',
};

function selectionOf(args: Arguments): Selection {
  return { filter: listFlag(args, 'filter'), exclude: listFlag(args, 'exclude') };
}

/** A flag that would be ignored is refused. */
function refuse(args: Arguments, names: readonly string[], reason: string): void {
  const given = names.find((name) => args.values[name] !== undefined || args.switches.has(name));
  if (given) throw new UsageError(`--${given} ${reason}`);
}

async function describeSuite(args: Arguments): Promise<number> {
  const others = [
    ...Object.keys(CANDIDATE_FLAGS),
    'scene',
    'size',
    'frame',
    'junit',
    'jobs',
    'baseline',
    'update-baseline',
  ];
  refuse(args, others, 'does not go with --list or --export, which run nothing');
  const selection = selectionOf(args);
  const cases = selectCases(selection);
  const version = integerFlag(args, 'export-version', 1, LATEST_CASES_VERSION);
  if (args.values.export)
    await writeOutput(args.values.export, formatCases({ ...selection, version }));
  if (args.switches.has('list'))
    console.log(cases.map(({ id, clause }) => `${id}\t${clause.summary}`).join('\n'));
  return 0;
}

async function runScene(args: Arguments, path: string): Promise<Findings> {
  refuse(args, ['filter', 'exclude', 'jobs'], 'is for the suite, not for --scene');
  const options = candidateOptions(args);
  const { source, ...own } = await comparedSource(args, path);
  const outcome = await compare(source, { ...options, ...own });
  return {
    cases: [{ id: `scene/${basename(path)}`, clause: SCENE_CLAUSE, ...outcome }],
    causes: [],
  };
}

async function runSuite(args: Arguments): Promise<Findings> {
  refuse(args, ['size', 'frame'], 'needs --scene');
  const options = {
    ...candidateOptions(args),
    ...selectionOf(args),
    jobs: integerFlag(args, 'jobs', 1, MOST_JOBS),
  };
  return withProgress('cases', (onProgress) => check({ ...options, onProgress }));
}

function baselineOf(args: Arguments): Baseline | undefined {
  const path = args.values.baseline;
  if (!path) return void refuse(args, ['update-baseline'], 'needs --baseline FILE');
  return args.switches.has('update-baseline') && !existsSync(path) ? new Map() : readBaseline(path);
}

async function run(args: Arguments): Promise<number> {
  const { values, switches } = args;
  if (!values.export) refuse(args, ['export-version'], 'needs --export FILE');
  if (values.export || switches.has('list')) return describeSuite(args);
  const { candidate } = candidateOptions(args);
  let baseline = baselineOf(args);
  const { cases, causes } = await (values.scene ? runScene(args, values.scene) : runSuite(args));
  if (cases.every(({ verdict }) => verdict === 'unsupported')) {
    throw cannotRun(
      candidate,
      `it supports nothing that was asked; ${cases[0].id}: ${cases[0].message}`,
    );
  }
  if (baseline && values.baseline && switches.has('update-baseline')) {
    await writeOutput(values.baseline, formatBaseline(baseline, cases));
    baseline = new Map(cases.map(({ id, verdict }) => [id, verdict]));
  }
  // A scene is the user's own, and so never newer than the baseline.
  if (baseline && values.scene) baseline = new Map([[cases[0].id, 'unsupported'], ...baseline]);

  const results = baseline ? rate(cases, baseline) : cases;
  const report = { candidate, results, causes };
  process.stdout.write(switches.has('json') ? formatJson(report) : formatText(report));
  if (values.html) await writeOutput(values.html, formatHtml(report));
  if (values.junit) await writeOutput(values.junit, formatJunit(report));
  return results.some(failsTheRun) ? EXIT_DIFFERS : 0;
}

export const command: Command = {
  summary: 'Run the conformance suite, or a scene or trace, on a candidate',
  details: CANDIDATE_HELP,
  operands: [],
  flags: {
    ...CANDIDATE_FLAGS,
    junit: { value: 'FILE', description: 'Write JUnit XML' },
    filter: {
      value: 'LIST',
      description: 'Only cases whose id starts like one of these: copy/,*/zoom',
    },
    exclude: { value: 'LIST', description: 'Leave such cases out' },
    baseline: { value: 'FILE', description: 'Fail only on what is worse than in this file' },
    'update-baseline': { description: "Write this run's verdicts to the baseline" },
    jobs: { value: 'N', description: 'Processes to run at once (default: one a core, up to 4)' },
    scene: {
      value: 'FILE',
      description: 'Compare on this scene, trace or capture instead of the suite',
    },
    size: { value: 'WxH', description: "The scene's window (default 256x256)" },
    frame: FRAME_FLAG,
    list: { description: 'List the cases, and run nothing' },
    export: { value: 'FILE', description: 'Write the cases as JSON Lines, and run nothing' },
    'export-version': { value: 'N', description: 'The format: 1 (default), or 2 for every case' },
  },
  run,
};

import { join } from 'node:path';
import { DEFAULT_RUNS, type Finding, fuzz, type FuzzResult, MOST_SEED } from '../oracle/fuzz/fuzz';
import { printable } from '../oracle/report/escape';
import { formatHtml } from '../oracle/report/html';
import { formatDocument } from '../oracle/report/json';
import { counted } from '../oracle/report/report';
import { describeOutcome } from '../oracle/report/text';
import {
  CANDIDATE_FLAGS,
  CANDIDATE_HELP,
  candidateOptions,
  EXIT_DIFFERS,
  writeOutput,
} from './candidate-flags';
import { type Arguments, type Command, integerFlag, listFlag } from './command';
import { withProgress } from './progress';

const EXTENSIONS = { trace: 'jsonl', typescript: 'ts', c: 'c' } as const;
const FORMS = Object.keys(EXTENSIONS) as (keyof typeof EXTENSIONS)[];

type Failure = Omit<Finding, 'suspects'> & Partial<Finding>;

function failuresOf({ runs, failure, findings }: FuzzResult): readonly Failure[] {
  return findings ?? (failure ? [{ ...failure, run: runs }] : []);
}

/** What sets the names of later findings apart from those of the first. */
const suffixOf = (at: number): string => (at === 0 ? '' : `-${at + 1}`);
const fileOf = (form: (typeof FORMS)[number], at: number): string =>
  `difference${suffixOf(at)}.${EXTENSIONS[form]}`;

function formatFailure(seed: number, failure: Failure, at: number): string {
  const heading = `Program ${failure.run} of seed ${seed} fails. Shrunk to ${counted(failure.calls.length, 'call')}:`;
  const note = failure.suspects?.length
    ? `Left out from here on: ${failure.suspects.join(', ')}\n`
    : '';
  const forms = FORMS.map((form) => `--- ${fileOf(form, at)}\n${failure[form]}`);
  return [`${heading}\n${describeOutcome(failure)}\n${note}`, ...forms].join('\n');
}

function formatResult(result: FuzzResult): string {
  const { seed, runs, unsupported, findings } = result;
  const sections = failuresOf(result).map((failure, at) => formatFailure(seed, failure, at));
  if (findings?.length) {
    const lines = findings.map(
      ({ call, message }, at) =>
        `  ${at + 1}. ${call?.text ?? 'the context'}: ${message?.split('\n')[0]}\n`,
    );
    sections.push(
      printable(
        `${counted(findings.length, 'finding')} in ${counted(runs, 'program')} of seed ${seed}:\n${lines.join('')}`,
      ),
    );
  }
  if (sections.length > 0) return sections.join('\n');
  const commands = new Set(unsupported.map((variant) => variant.split(' ')[0]));
  const note =
    commands.size > 0
      ? `Left out as unsupported, wholly or in part: ${[...commands].join(', ')}\n`
      : '';
  return `${note}No difference in ${counted(runs, 'program')} of seed ${seed}.\n`;
}

async function run(args: Arguments): Promise<number> {
  const { html, out } = args.values;
  const options = {
    ...candidateOptions(args),
    seed: integerFlag(args, 'seed', 0, MOST_SEED),
    runs: integerFlag(args, 'runs', 1),
    exclude: listFlag(args, 'exclude'),
    findings: integerFlag(args, 'findings', 1),
  };
  const { candidate } = options;
  const result = await withProgress('programs', (onProgress) => fuzz({ ...options, onProgress }));
  const { seed, runs, failure } = result;
  const failures = failuresOf(result);
  const json = args.switches.has('json');
  process.stdout.write(
    json ? formatDocument('osmesa-fuzz', { candidate, ...result }) : formatResult(result),
  );

  if (html) {
    const clause = {
      id: 'fuzz',
      summary: `Generated programs (${runs} tried) give what the reference gives.`,
    };
    const outcomes = failure ? failures : [{ verdict: 'match' as const }];
    const results = outcomes.map((outcome, at) => ({
      id: `fuzz/seed-${seed}${suffixOf(at)}`,
      clause,
      ...outcome,
    }));
    await writeOutput(html, formatHtml({ candidate, results }));
  }
  for (const [at, found] of failures.entries()) {
    if (out) for (const form of FORMS) await writeOutput(join(out, fileOf(form, at)), found[form]);
  }
  return failure ? EXIT_DIFFERS : 0;
}

export const command: Command = {
  summary: 'Look for a program on which a candidate differs, and shrink it',
  details: CANDIDATE_HELP,
  operands: [],
  flags: {
    ...CANDIDATE_FLAGS,
    candidate: { ...CANDIDATE_FLAGS.candidate, required: true },
    seed: { value: 'N', description: 'Decides the programs (default: a random one)' },
    runs: { value: 'N', description: `How many programs to try (default ${DEFAULT_RUNS})` },
    exclude: { value: 'LIST', description: 'Leave out such commands, constants and areas' },
    findings: { value: 'N', description: 'Go on until N distinct ones are found (default 1)' },
    out: {
      value: 'FOLDER',
      description: 'Also save the failing program as a trace, TypeScript and C',
    },
  },
  run,
};

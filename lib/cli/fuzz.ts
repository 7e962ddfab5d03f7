import { join } from 'node:path';
import { DEFAULT_RUNS, fuzz, type FuzzResult, MOST_SEED } from '../oracle/fuzz/fuzz';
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
import { type Arguments, type Command, integerFlag } from './command';
import { withProgress } from './progress';

const FILES = {
  trace: 'difference.jsonl',
  typescript: 'difference.ts',
  c: 'difference.c',
} as const;
const FORMS = Object.keys(FILES) as (keyof typeof FILES)[];

function formatResult({ seed, runs, unsupported, failure }: FuzzResult): string {
  if (failure) {
    const heading = `Program ${runs} of seed ${seed} fails. Shrunk to ${counted(failure.calls.length, 'call')}:`;
    const forms = FORMS.map((form) => `--- ${FILES[form]}\n${failure[form]}`);
    return [`${heading}\n${describeOutcome(failure)}\n`, ...forms].join('\n');
  }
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
  };
  const { candidate } = options;
  const result = await withProgress('programs', (onProgress) => fuzz({ ...options, onProgress }));
  const { seed, runs, failure } = result;
  const json = args.switches.has('json');
  process.stdout.write(
    json ? formatDocument('osmesa-fuzz', { candidate, ...result }) : formatResult(result),
  );

  if (html) {
    const clause = {
      id: 'fuzz',
      summary: `Generated programs (${runs} tried) give what the reference gives.`,
    };
    const outcome = failure ?? { verdict: 'match' as const };
    await writeOutput(
      html,
      formatHtml({ candidate, results: [{ id: `fuzz/seed-${seed}`, clause, ...outcome }] }),
    );
  }
  if (out && failure)
    for (const form of FORMS) await writeOutput(join(out, FILES[form]), failure[form]);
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
    out: {
      value: 'FOLDER',
      description: 'Also save the failing program as a trace, TypeScript and C',
    },
  },
  run,
};

import { basename, extname, resolve } from 'node:path';
import { cannotRun } from '../oracle/candidate/launch';
import { formatHtml } from '../oracle/report/html';
import { formatDocument } from '../oracle/report/json';
import { counted } from '../oracle/report/report';
import { describeOutcome } from '../oracle/report/text';
import { shrink, type Shrunk } from '../oracle/shrink/shrink';
import { CANDIDATE_FLAGS, candidateOptions, writeOutput } from './candidate-flags';
import { type Arguments, type Command, UsageError } from './command';
import { withProgress } from './progress';
import { FRAME_FLAG } from './scene-flags';
import { comparedSource, expectOtherFile } from './source';

const EXIT_MATCHES = 1;
const CLAUSE = { id: 'shrink', summary: 'The shortest program found that still fails.' };

function formatResult({ original, failure }: Shrunk, files: readonly string[]): string {
  if (!failure) return 'Everything matches, so there is nothing to shrink.\n';
  const shrunk = `Shrunk to ${counted(failure.calls.length, 'call')}, in ${files.join(' and ')}:`;
  return `${describeOutcome(original, 0)}\n\n${shrunk}\n${describeOutcome(failure, Infinity)}\n`;
}

async function run(args: Arguments): Promise<number> {
  const [path] = args.operands;
  const output = args.values.output as string;
  const files = [output, `${output.slice(0, output.length - extname(output).length)}.c`];
  if (resolve(files[0]) === resolve(files[1]))
    throw new UsageError('--output names the trace, and the C file goes beside it');
  for (const file of files) expectOtherFile(path, file);
  const options = candidateOptions(args);
  const { source, ...own } = await comparedSource(args, path);
  const result = await withProgress('calls cut', (onProgress) =>
    shrink(source, { ...options, ...own }, (calls, all) =>
      onProgress?.(Math.max(0, all - calls), all),
    ),
  );
  const { candidate } = options;
  const { original, failure } = result;
  if (original.verdict === 'unsupported') throw cannotRun(candidate, describeOutcome(original));
  if (failure) {
    await writeOutput(files[0], failure.trace);
    await writeOutput(
      files[1],
      failure.c.replace('difference.c', () => basename(files[1])),
    );
  }
  if (args.values.html) {
    const results = [{ id: `shrink/${basename(path)}`, clause: CLAUSE, ...(failure ?? original) }];
    await writeOutput(args.values.html, formatHtml({ candidate, results }));
  }
  process.stdout.write(
    args.switches.has('json')
      ? formatDocument('osmesa-shrink', { candidate, ...result })
      : formatResult(result, files),
  );
  return failure ? 0 : EXIT_MATCHES;
}

export const command: Command = {
  summary: 'Cut a capture, trace or scene on which a candidate differs down to a few calls',
  details:
    'C is a candidate, as for "osmesa check". A C program is written beside the trace.\n' +
    'The exit code is 0 if it was shrunk, 1 if all matches, and 2 if it could not run.',
  operands: ['FILE'],
  flags: {
    output: { short: 'o', value: 'FILE', required: true, description: 'The trace to write' },
    ...CANDIDATE_FLAGS,
    candidate: { ...CANDIDATE_FLAGS.candidate, required: true },
    frame: FRAME_FLAG,
    size: { value: 'WxH', description: "A scene's window (default 256x256)" },
  },
  run,
};

import { formatTrace } from '../oracle/trace/format';
import { openTrace } from '../oracle/trace/open';
import { writeOutput } from './candidate-flags';
import type { Command } from './command';
import { expectTrace } from './expect-trace';
import { FRAME_FLAG } from './scene-flags';
import { expectOtherFile, frameFlag } from './source';

const CHARACTERS_PER_WRITE = 1 << 18;

function* joined(lines: Iterable<string>): Generator<string> {
  let text = '';
  for (const line of lines) {
    text += line;
    if (text.length < CHARACTERS_PER_WRITE) continue;
    yield text;
    text = '';
  }
  yield text;
}

export const command: Command = {
  summary: 'Write an apitrace capture as a trace of this package',
  operands: ['CAPTURE'],
  flags: {
    output: { short: 'o', value: 'FILE', required: true, description: 'The trace to write' },
    frame: FRAME_FLAG,
  },
  async run(args) {
    const [path] = args.operands;
    const output = args.values.output as string;
    expectOtherFile(path, output);
    const trace = openTrace('convert', expectTrace(path), frameFlag(args, path));
    await writeOutput(output, joined(formatTrace(trace)));
    return 0;
  },
};

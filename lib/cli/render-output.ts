// Where `osmesa render` writes, and in which format.
import { resolve } from 'node:path';
import { OsmesaError } from '../errors';
import { formatOfFile } from '../image/encode-options';
import { writeImageFile } from '../image/replace-file';
import { type Arguments, choiceFlag, UsageError } from './command';

export const OUTPUT_FORMATS = ['png', 'jpeg', 'webp', 'gif'] as const;

export interface Output {
  format: (typeof OUTPUT_FORMATS)[number];
  write(file: Buffer): Promise<void>;
}

/** Takes standard output for the image. What a scene prints goes to stderr from now on. */
function claimStandardOutput(): Output['write'] {
  const { stdout, stderr } = process;
  if (stdout.isTTY) throw new UsageError('an image cannot be written to a terminal; redirect it');
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // The callback below is told of a failure too.
  stdout.removeAllListeners('error').on('error', () => undefined);
  return async (file) => {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) =>
      write(file, done),
    );
    // A reader such as `head` may leave early.
    if (!error || error.code === 'EPIPE') return;
    throw new OsmesaError('ERR_OSMESA_IMAGE', `render: cannot write to stdout (${error.message})`);
  };
}

export function outputOf(args: Arguments, isAnimated: boolean): Output {
  const name = args.values.output as string;
  const usual = isAnimated ? 'webp' : 'png';
  const format =
    choiceFlag(args, 'format', OUTPUT_FORMATS) ??
    (name === '-' ? usual : formatOfFile(name, OUTPUT_FORMATS));
  if (!format) {
    throw new UsageError(`--output must end in .png, .jpg, .webp or .gif, not "${name}"`);
  }
  if (isAnimated && format !== 'webp' && format !== 'gif') {
    throw new UsageError(`an animation must be WebP or GIF, not ${format.toUpperCase()}`);
  }
  if (!isAnimated && format === 'gif') {
    throw new UsageError('GIF is for animations: give --frames');
  }
  if (name === '-') return { format, write: claimStandardOutput() };
  return { format, write: (file) => writeImageFile('render', resolve(name), file) };
}

#!/usr/bin/env node
import { CODE_FOLDER } from '../bundling';
import { EXIT_CANNOT_RUN, UsageError } from './command';
import { commands } from './commands';
import { commandHelp, overview, usage } from './help';
import { packageVersion } from './package-version';
import { parseArguments } from './parse-arguments';

/** The frames of Node and of this package say nothing about a scene. */
function withoutOwnFrames(stack: string): string {
  const isOwn = (line: string): boolean =>
    /^ +at /.test(line) && (line.includes('node:internal/') || line.includes(`${CODE_FOLDER}/`));
  return stack
    .split('\n')
    .filter((line) => !isOwn(line))
    .join('\n');
}

/** Our own errors explain themselves. Any other is the user's code, whose stack says where. */
function describeFailure(thrown: unknown): string {
  if (!(thrown instanceof Error)) return String(thrown);
  const { code } = thrown as NodeJS.ErrnoException;
  if (!String(code).startsWith('ERR_OSMESA_')) return thrown.stack ?? thrown.message;
  const { cause, message } = thrown;
  const stack = code === 'ERR_OSMESA_SCENE' && cause instanceof Error ? cause.stack : undefined;
  const told = withoutOwnFrames(stack ?? '');
  // All that a failure to load leaves may be its message, which has been given.
  const addsNothing = !told.includes('\n') && message.includes(String(Object(cause).message));
  return told && !addsNothing ? `${message}\n${told}` : message;
}

async function runCommand(name: string, words: string[]): Promise<number> {
  const command = await commands[name]();
  try {
    const args = parseArguments(command, words);
    if (args !== 'help') return await command.run(args);
    console.log(commandHelp(name, command));
    return 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`osmesa ${name}: ${error.message}\n${usage(name, command)}`);
    console.error(`Run "osmesa ${name} --help" for more.`);
    return EXIT_CANNOT_RUN;
  }
}

async function main([name, ...words]: string[]): Promise<number> {
  if (Object.hasOwn(commands, name)) return runCommand(name, words);
  if (['--version', '--help', '-h'].includes(name)) {
    console.log(name === '--version' ? packageVersion : await overview());
    return 0;
  }
  const problem = name === undefined ? 'name a command' : `"${name}" is not a command`;
  console.error(`osmesa: ${problem}\n\n${await overview()}`);
  return EXIT_CANNOT_RUN;
}

/** Exits although a scene or a candidate left timers running, but not before the output is out. */
function exit(code: number): void {
  process.stdout.write('', () => process.stderr.write('', () => process.exit(code)));
}

function fail(thrown: unknown): void {
  console.error(`osmesa: ${describeFailure(thrown)}`);
  exit(EXIT_CANNOT_RUN);
}

// Under `check`, the default of 10 is used up before the scene's own frame.
Error.stackTraceLimit = Math.max(Error.stackTraceLimit, 30);
// Left to Node, these would exit with 1 or 0, which `check` and `fuzz` use for their verdicts.
process.once('uncaughtException', fail);
process.once('beforeExit', () => fail('stopped early, waiting for a promise that never settles'));
// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

main(process.argv.slice(2)).then(exit, fail);

import { parseArgs, type ParseArgsConfig } from 'node:util';
import { UsageError, type Arguments, type Command } from './command';

function parserOptions({ flags }: Command): ParseArgsConfig['options'] {
  const entries = Object.entries(flags).map(([name, { value, short }]) => [
    name,
    { type: value ? 'string' : 'boolean', ...(short && { short }) },
  ]);
  return { ...Object.fromEntries(entries), help: { type: 'boolean', short: 'h' } };
}

/** Checks the words after a subcommand's name against what it declares. */
export function parseArguments(command: Command, words: string[]): Arguments | 'help' {
  // Strict mode would refuse a negative number as a value, and words its errors for programmers.
  const options = parserOptions(command);
  const { tokens } = parseArgs({ args: words, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === 'option');
  if (given.some(({ name }) => name === 'help')) return 'help';

  const values: Record<string, string> = {};
  const repeated: Record<string, string[]> = {};
  const switches = new Set<string>();
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(command.flags, name)) throw new UsageError(`there is no option ${rawName}`);
    const placeholder = command.flags[name].value;
    if (!placeholder) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value`);
      switches.add(name);
    } else if (!value || (!inlineValue && /^-\D/.test(value))) {
      throw new UsageError(`${rawName} must be followed by ${placeholder}`);
    } else {
      values[name] = value;
      (repeated[name] ??= []).push(value);
    }
  }

  const operands = tokens.filter((token) => token.kind === 'positional').map(({ value }) => value);
  const [missing] = command.operands.slice(operands.length);
  if (missing) throw new UsageError(`${missing} is missing`);
  const [extra] = operands.slice(command.operands.length);
  if (extra !== undefined) throw new UsageError(`"${extra}" is one argument too many`);
  for (const [name, { required }] of Object.entries(command.flags)) {
    if (required && !(name in values)) throw new UsageError(`--${name} is required`);
  }
  return { operands, values, repeated, switches };
}

/** A flag that takes a value has a `value`, the word that stands for it in the help text. */
export interface Flag {
  readonly description: string;
  readonly value?: string;
  readonly short?: string;
  readonly required?: boolean;
}

/** What the user typed after the subcommand's name, already checked against its `Command`. */
export interface Arguments {
  readonly operands: readonly string[];
  /** The flags that take a value, by their long names. */
  readonly values: Readonly<Record<string, string | undefined>>;
  /** Every value of each such flag, for those that may be given more than once. */
  readonly repeated: Readonly<Record<string, readonly string[] | undefined>>;
  /** The long names of the given flags that take none. */
  readonly switches: ReadonlySet<string>;
}

/**
 * A subcommand of `osmesa`. Its module exports it as `command`, and main.ts parses the arguments,
 * answers `--help`, and prints whatever `run` throws before exiting with `EXIT_CANNOT_RUN`.
 */
export interface Command {
  /** One line, for the list of commands. */
  readonly summary: string;
  /** Further lines for the command's own help. */
  readonly details?: string;
  /** Names of the positional arguments, all of them required. */
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, Flag>>;
  /** Resolves to the exit code. */
  run(args: Arguments): Promise<number>;
}

export const EXIT_CANNOT_RUN = 2;

/** A mistake on the command line, which is printed with the command's usage. */
export class UsageError extends Error {}

/** The value of `--name` as a whole number in the given range, or undefined if it is absent. */
export function integerFlag(
  args: Arguments,
  name: string,
  least: number,
  most: number = Number.MAX_SAFE_INTEGER,
): number | undefined {
  const text = args.values[name];
  if (text === undefined) return undefined;
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(`--${name} must be a whole number from ${least} to ${most}, not "${text}"`);
}

/** The value of `--name` as a list that is split at commas, or undefined if it is absent. */
export function listFlag(args: Arguments, name: string): string[] | undefined {
  return args.values[name]
    ?.split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The value of `--name`, which must be one of `choices`, or undefined if it is absent. */
export function choiceFlag<Choice extends string>(
  args: Arguments,
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = args.values[name];
  const choice = choices.find((candidate) => candidate === text);
  if (text === undefined || choice !== undefined) return choice;
  throw new UsageError(`--${name} must be one of ${choices.join(', ')}, not "${text}"`);
}

export function jsonFlag(args: Arguments, name: string): unknown {
  const text = args.values[name];
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch (error) {
    throw new UsageError(`--${name} must be JSON: ${(error as Error).message}`);
  }
}

export function objectFlag(args: Arguments, name: string): object {
  const value = jsonFlag(args, name) ?? {};
  if (typeof value === 'object' && !Array.isArray(value)) return value;
  throw new UsageError(`--${name} must be a JSON object`);
}

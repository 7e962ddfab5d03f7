import type { Command, Flag } from './command';
import { commands } from './commands';

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function spell(name: string, { value }: Flag): string {
  return value ? `--${name} ${value}` : `--${name}`;
}

export function usage(name: string, { operands, flags }: Command): string {
  const entries = Object.entries(flags);
  const required = entries.filter(([, flag]) => flag.required).map((entry) => spell(...entry));
  const optional = required.length < entries.length ? ['[options]'] : [];
  return ['Usage: osmesa', name, ...operands, ...required, ...optional].join(' ');
}

export function commandHelp(name: string, command: Command): string {
  const flags = { ...command.flags, help: { short: 'h', description: 'Show this text' } };
  const rows = Object.entries<Flag>(flags).map(([long, flag]) => [
    `${flag.short ? `-${flag.short},` : '   '} ${spell(long, flag)}`,
    flag.description,
  ]);
  const parts = [usage(name, command), command.summary, command.details, table(rows)];
  return parts.filter(Boolean).join('\n\n');
}

export async function overview(): Promise<string> {
  const rows = await Promise.all(
    Object.entries(commands).map(async ([name, load]) => [name, (await load()).summary]),
  );
  return [
    'Usage: osmesa COMMAND [options]',
    table(rows),
    'Run "osmesa COMMAND --help" for its options, and "osmesa --version" for the version.',
  ].join('\n\n');
}

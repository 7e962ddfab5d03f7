/** The suffixed names: as a table for traces and captures, and as C spellings. */
import type { Aliases, CommandAlias, ConstantAlias } from '../aliases';
import { file, hex, indent } from './text';

export function aliasesModule({ commands, constants }: Aliases): string {
  const row = ({ stem, command, countAt }: CommandAlias): string =>
    `['gl${stem}', '${command.method}'${countAt === undefined ? '' : `, ${countAt}`}],`;
  return file(
    '/** A C name, its method, and the place of a `count` that the method does not take. */',
    'export const commandAliases: readonly (readonly [string, string, number?])[] = [',
    indent(commands.map(row)),
    '];',
    '',
    "/** The package's name for each constant, or its value if it has none. */",
    'export const constantAliases: Readonly<Record<string, string | number>> = {',
    indent(
      constants.map(
        ({ name, value, original }) => `'${name}': ${original ? `'${original}'` : hex(value)},`,
      ),
    ),
    '};',
  );
}

function constantSpelling({ name, value, original }: ConstantAlias): string {
  return `export const GL_${name}: Enum<'${original ?? name}'> = ${hex(value)};`;
}

function commandSpelling({ stem, command, countAt }: CommandAlias): string[] {
  const original = `gl${command.stem}`;
  if (countAt === undefined) {
    return [
      `/** An extension's name for {@link ${original}}. */`,
      `export declare const gl${stem}: typeof ${original};`,
      `exports.gl${stem} = exports.${original};`,
    ];
  }
  const names = command.parameters.map(({ name }) => name);
  const listed = (typeAt: (at: number) => string, countType: string): string =>
    names
      .map((name, at) => `${name}: ${typeAt(at)}`)
      .toSpliced(countAt, 0, `_count: ${countType}`)
      .join(', ');
  const declared = listed((at) => `Parameters<typeof ${original}>[${at}]`, 'number');
  return [
    `/** {@link ${original}} with a \`count\`, which is only a hint and is not used. */`,
    `export declare const gl${stem}: (${declared}) => void;`,
    `exports.gl${stem} = (${listed(() => 'never', 'never')}) =>`,
    `  current().${command.method}(${names.join(', ')});`,
  ];
}

/** Lines for the end of the module of C names. */
export function aliasSpellings({ commands, constants }: Aliases): string[] {
  return [...constants.map(constantSpelling), ...commands.flatMap(commandSpelling)];
}

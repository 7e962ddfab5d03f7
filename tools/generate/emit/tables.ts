/** The TypeScript modules that hold data, and the C spellings. */
import type { Aliases } from '../aliases';
import type { Command, Model } from '../model';
import { known } from '../names';
import type { Descriptions } from '../pages/describe';
import type { Registry } from '../registry';
import { aliasSpellings } from './aliases';
import { file, hex, indent } from './text';
import { documentation } from './tsdoc';

const quoted = (names: Iterable<string>): string[] => [...names].map((name) => `'${name}'`);

export function constantsModule({ constants }: Model): string {
  return file(
    "import type { Enum } from '../context/types';",
    '',
    'export const constants = {',
    indent([...constants].map(([name, value]) => `'${name}': ${hex(value)},`)),
    '};',
    '',
    '/** A prototype apart from the methods: V8 is slower on objects with over 1,020 properties. */',
    'export abstract class Constants {',
    indent(quoted(constants.keys()).map((name) => `declare readonly ${name}: Enum<${name}>;`)),
    '}',
    'Object.setPrototypeOf(Constants.prototype, Object.freeze(constants));',
  );
}

/** The commands and constants that each version after 1.0 added. */
export function versionsModule({ commands, constants }: Model, { features }: Registry): string {
  const methods = new Map(commands.map(({ stem, method }) => [`gl${stem}`, method]));
  const rows = [1, 2, 3, 4, 5].map((minor) => {
    const added = known(features, `GL_VERSION_1_${minor}`);
    const names = [
      ...added.commands.flatMap((name) => methods.get(name) ?? []),
      ...added.constants
        .map((name) => name.slice('GL_'.length))
        .filter((name) => constants.has(name)),
    ];
    return `'1.${minor}': '${names.join(' ')}',`;
  });
  return file('export const addedIn: Readonly<Record<string, string>> = {', indent(rows), '};');
}

export function groupsModule({ groups }: Model): string {
  const rows = [...groups.values()].map(({ name, members }) => ({
    name,
    members: quoted(members.keys()),
  }));
  return file(
    "import type { Enum } from '../context/types';",
    '',
    rows.map(({ name, members }) => `export type ${name} = Enum<${members.join(' | ')}>;`),
    '',
    'export const enumGroups: Readonly<Record<string, readonly string[] | undefined>> = {',
    indent(rows.map(({ name, members }) => `${name}: [${members.join(', ')}],`)),
    '};',
  );
}

export function signaturesModule({ commands }: Model): string {
  const row = ({ method, stem, returns, parameters }: Command): string =>
    JSON.stringify({
      name: method,
      cName: `gl${stem}`,
      returns,
      parameters: parameters.map(({ name, cType, kind, group, pointer }) => ({
        ...{ name, cType, kind, group, pointer },
      })),
    });
  return file(
    "import type { Signature } from '../context/signature';",
    '',
    'export const signatures: readonly Signature[] = [',
    indent(commands.map((command) => `${row(command)},`)),
    '];',
  );
}

export function cNamesModule(
  { commands, constants }: Model,
  descriptions: Descriptions,
  aliases: Aliases,
): string {
  const spellings = (command: Command): string[] => {
    const { stem, method } = command;
    const parameters = command.parameters.map(({ name }) => name);
    const typed = parameters.map((name) => `${name}: never`).join(', ');
    const type = `Commands['${method}']`;
    // Declared apart from their values, as tsc keeps a declaration's comment out of the .js.
    return [
      documentation(command, descriptions),
      `export declare const gl${stem}: ${type};`,
      `/** The FORTRAN name of {@link gl${stem}}. */`,
      `export declare const fgl${stem}: ${type};`,
      `exports.fgl${stem} = exports.gl${stem} = (${typed}) =>`,
      `  current().${method}(${parameters.join(', ')});`,
    ];
  };
  return file(
    "import { current } from '../c/current';",
    "import type { Enum } from '../context/types';",
    "import type { Commands } from './commands';",
    '',
    [...constants].map(
      ([name, value]) => `export const GL_${name}: Enum<'${name}'> = ${hex(value)};`,
    ),
    commands.map(spellings),
    aliasSpellings(aliases),
  );
}

/** The list from which the oracle's suite makes a case for each error of each command. */
import type { Descriptions } from '../pages/describe';
import { file, indent } from './text';

const withBareKeys = (value: unknown): string =>
  JSON.stringify(value).replace(/"([a-z]\w*)":/g, '$1:');

export function errorCasesModule(descriptions: Descriptions): string {
  const commands = [...descriptions.values()]
    .map(({ cases }) => cases)
    .filter(({ errors }) => errors.length > 0);
  return file(
    "import type { CommandErrors } from '../context/documented-errors';",
    '',
    'export const errorsByCommand: readonly CommandErrors[] = [',
    indent(commands.map((command) => `${withBareKeys(command)},`)),
    '];',
  );
}

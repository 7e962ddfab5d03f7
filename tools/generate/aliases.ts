/** The suffixed names that extensions have for an API's commands and constants. */
import type { Api } from './api';
import type { Command, Model } from './model';
import { known } from './names';
import type { Registry } from './registry';

export interface CommandAlias {
  /** Without `gl`. */
  stem: string;
  command: Command;
  /** Where the extension's form has a `count`, which the API's form dropped. */
  countAt?: number;
}

export interface ConstantAlias {
  /** Without `GL_`. */
  name: string;
  value: number;
  /** The API's name for it. A few constants were left behind, and have none. */
  original?: string;
}

export interface Aliases {
  commands: CommandAlias[];
  constants: ConstantAlias[];
}

const withoutSuffix = (name: string): string => name.replace(/_?(ARB|EXT|SGIS|NV)$/, '');

function commandAlias(registry: Registry, model: Model, cName: string): CommandAlias {
  const stem = cName.slice('gl'.length);
  const command = model.commands.find((one) => one.stem === withoutSuffix(stem));
  if (!command) throw new Error(`${cName} stands for no command of ${model.name}`);
  const [, ...own] = known(registry.commands, cName);
  const hasMore = own.length >= known(registry.commands, `gl${command.stem}`).length;
  return {
    stem,
    command,
    ...(hasMore && { countAt: own.findIndex(({ name }) => name === 'count') }),
  };
}

function constantAlias({ constants }: Model, name: string, value: number): ConstantAlias {
  const namesakes = [withoutSuffix(name), ...constants.keys()];
  return { name, value, original: namesakes.find((other) => constants.get(other) === value) };
}

export function findAliases(registry: Registry, api: Api, model: Model): Aliases {
  const features = api.aliasedExtensions
    .filter((name) => !(name in api.unregisteredExtensions))
    .map((name) => known(registry.features, `GL_${name}`));
  const added = (what: 'commands' | 'constants'): string[] =>
    [...new Set(features.flatMap((feature) => feature[what]))].sort();
  const values: [string, number][] = [
    ...added('constants').map((name): [string, number] => [
      name.slice('GL_'.length),
      known(registry.constants, name),
    ]),
    ...Object.values(api.unregisteredExtensions).flatMap((own) => Object.entries(own)),
  ];
  return {
    commands: added('commands')
      .filter((cName) => !model.commands.some(({ stem }) => cName === `gl${stem}`))
      .map((cName) => commandAlias(registry, model, cName)),
    constants: values
      .filter(([name]) => !model.constants.has(name))
      .map(([name, value]) => constantAlias(model, name, value)),
  };
}

import type { Group, Model } from '../model';
import { internalCommands, internalConstants } from '../mesa';
import { known } from '../names';
import type { Registry } from '../registry';
import { file, hex, indent, lines } from './text';

/** The constants of every API, and those that the addon needs itself. */
export function constantsHeader(models: readonly Model[], registry: Registry): string {
  const all = new Map([
    ...models.flatMap(({ constants }) =>
      [...constants].map(([name, value]) => [`GL_${name}`, value] as const),
    ),
    ...internalConstants.map((name) => [name, known(registry.constants, name)] as const),
  ]);
  return file(
    '#pragma once',
    '#include "base/gl_types.h"',
    [...all].map(([name, value]) => `constexpr GLenum ${name} = ${hex(value)};`),
  );
}

export function functionsHeader(models: readonly Model[], registry: Registry): string {
  const offered = models.flatMap(({ commands }) => commands.map(({ stem }) => `gl${stem}`));
  const names = [
    ...new Set([...offered.filter((name) => registry.commands.has(name)), ...internalCommands]),
  ];
  const member = (name: string): string => {
    const [prototype, ...parameters] = known(registry.commands, name);
    const types = parameters.map(({ cType }) => cType).join(', ');
    return `${prototype.cType} (*${name.slice(2)})(${types});`;
  };
  return file(
    '#pragma once',
    '#include "generated/mesa/constants.h"',
    'namespace osmesa {',
    'struct Functions {',
    indent(
      names.map(member),
      'template <class Visitor>',
      'void forEach(Visitor&& visit) {',
      indent(names.map((name) => `visit("${name}", ${name.slice(2)});`)),
      '}',
    ),
    '};',
    '}  // namespace osmesa',
  );
}

function groupFunctions({ name, members }: Group, constants: Map<string, number>): string {
  const distinct = new Map([...members].map((member) => [constants.get(member[0]), member]));
  const cases = (count: number): string[] =>
    [...distinct.values()].filter((member) => member[1] === count).map(([m]) => `case GL_${m}:`);
  return lines(
    `constexpr std::optional<int> countOf${name}(GLenum value) {`,
    indent(
      'switch (value) {',
      indent(
        [...new Set(members.values())].map((count) => [cases(count), `  return ${count};`]),
        'default:',
        '  return std::nullopt;',
      ),
      '}',
    ),
    '}',
    `constexpr bool is${name}(GLenum value) { return countOf${name}(value).has_value(); }`,
  );
}

export function groupsHeader({ name, groups, constants }: Model): string {
  return file(
    '// For each group: how many values go with one of its enums, and whether an enum is one.',
    '#pragma once',
    '#include <optional>',
    '#include "generated/mesa/constants.h"',
    `namespace osmesa::${name}::groups {`,
    [...groups.values()].map((group) => groupFunctions(group, constants)),
    `}  // namespace osmesa::${name}::groups`,
  );
}

export function opcodesHeader({ name, commands }: Model): string {
  return file(
    '#pragma once',
    '#include <cstdint>',
    `namespace osmesa::${name} {`,
    'enum class Opcode : uint32_t {',
    indent(commands.map(({ stem }) => `${stem},`)),
    '};',
    `constexpr uint32_t kCommandCount = ${commands.length};`,
    `}  // namespace osmesa::${name}`,
  );
}

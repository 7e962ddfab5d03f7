import { known, type Group, type Model } from '../model';
import type { Registry } from '../registry';
import { internalCommands, internalConstants } from '../tables/features';
import { file, hex, indent, lines } from './text';

export function constantsHeader({ constants }: Model, registry: Registry): string {
  const all = [
    ...[...constants].map(([name, value]) => [`GL_${name}`, value] as const),
    ...internalConstants.map((name) => [name, known(registry.constants, name)] as const),
  ];
  return file(
    '#pragma once',
    '#include "base/gl_types.h"',
    all.map(([name, value]) => `constexpr GLenum ${name} = ${hex(value)};`),
  );
}

export function functionsHeader({ commands }: Model, registry: Registry): string {
  const names = [...commands.map(({ stem }) => `gl${stem}`), ...internalCommands];
  const member = (name: string): string => {
    const [prototype, ...parameters] = known(registry.commands, name);
    const types = parameters.map(({ cType }) => cType).join(', ');
    return `${prototype.cType} (*${name.slice(2)})(${types});`;
  };
  return file(
    '#pragma once',
    '#include "generated/constants.h"',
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

function groupFunction({ name, members }: Group, constants: Map<string, number>): string {
  const distinct = new Map([...members].map((member) => [constants.get(member[0]), member]));
  const cases = (count: number): string[] =>
    [...distinct.values()].filter((member) => member[1] === count).map(([m]) => `case GL_${m}:`);
  return lines(
    `constexpr int countFor${name}(GLenum value) {`,
    indent(
      'switch (value) {',
      indent(
        [...new Set(members.values())].map((count) => [cases(count), `  return ${count};`]),
        'default:',
        '  return 0;',
      ),
      '}',
    ),
    '}',
  );
}

export function groupsHeader({ groups, constants }: Model): string {
  return file(
    '// Each function gives the number of values that go with an enum, or 0 outside its group.',
    '#pragma once',
    '#include "generated/constants.h"',
    'namespace osmesa {',
    [...groups.values()].map((group) => groupFunction(group, constants)),
    '}  // namespace osmesa',
  );
}

export function opcodesHeader({ commands }: Model): string {
  return file(
    '#pragma once',
    '#include <cstdint>',
    'namespace osmesa {',
    'enum class Opcode : uint32_t {',
    indent(commands.map(({ stem }) => `${stem},`)),
    '};',
    `constexpr uint32_t kCommandCount = ${commands.length};`,
    '}  // namespace osmesa',
  );
}

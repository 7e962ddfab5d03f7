/** Writes both ends of the queue for the commands that WebGL is built on. */
import { stores } from '../emit/methods';
import { Definitions, hooksOf, invocation, sizeChecks } from '../emit/native-commands';
import { file, indent, lines } from '../emit/text';
import { type Command, layoutOf, type Model, type ModelParameter, pointersOf } from '../model';
import { hooks, measuredByHook, sizes } from './api';

export function commandsSource(model: Model): string {
  const definitions = new Definitions();
  const hookOf = hooksOf(Object.values(hooks).flat(), model);
  const known = {
    listed: model.names.mapOf(sizes),
    measuredByHook: model.names.setOf(measuredByHook),
  };
  const rows = model.commands.map((command) => {
    const hook = hookOf.get(command.stem);
    const measured = pointersOf(command).filter(
      ({ registryName }) => !known.measuredByHook.has(`${command.stem}.${registryName}`),
    );
    const run = definitions.define(`run${command.stem}`, command, [
      ...measured.map(({ registryName }) => `expectMemory(${registryName});`),
      /^(Gen(?!erate)|Create)/.test(command.stem) && 'requireRoomForObject();',
      ...sizeChecks(command, 'input', known),
      ...sizeChecks(command, 'output', known),
      ...invocation(command, hook),
    ]);
    return `{"${command.method}", ${run}, nullptr, ${layoutOf(command).words}, ${pointersOf(command).length}},`;
  });
  return file(
    '#pragma GCC diagnostic ignored "-Wunused-parameter"',
    '#include "base/headroom.h"',
    Object.keys(hooks).map((header) => `#include "webgl/${header}"`),
    'namespace osmesa::webgl {',
    'namespace {',
    definitions.sources,
    '}  // namespace',
    'const std::array<Command, kCommandCount> kCommands = {{',
    indent(rows),
    '}};',
    '}  // namespace osmesa::webgl',
  );
}

function typeOf({ kind, inline, pointer }: ModelParameter): string {
  if (inline) return 'ArrayLike<number>';
  if (pointer) return 'ArrayBufferView | number | null';
  return kind === 'boolean' ? 'boolean' : 'number';
}

function method(command: Command): string {
  const { slots, words } = layoutOf(command);
  const { returns, parameters, isQueued } = command;
  const result = { void: 'void', Text: 'string' }[returns] ?? 'number';
  const pointers = pointersOf(command).map(({ name }) => name);
  const run = `run(${pointers.join(', ')})`;
  return lines(
    `${command.method}(${parameters.map((one) => `${one.name}: ${typeOf(one)}`).join(', ')}): ${result} {`,
    indent(
      parameters.filter(({ inline }) => inline).map(({ name }) => `const ${name}_ = ${name};`),
      `const at = reserve(this.id, ${words});`,
      `integers[at] = ${command.opcode};`,
      [...slots].map(([parameter, positions]) => stores(parameter, positions)),
      result === 'void'
        ? (pointers.length > 0 || !isQueued) && `${run};`
        : `return ${run} as ${result};`,
    ),
    '}',
  );
}

export function glesModule({ commands }: Model): string {
  return file(
    "import * as queue from '../../context/queue';",
    '',
    'const { doubles, floats, integers, reserve, run } = queue;',
    '',
    '/** Its arguments must be of their types already: no code of the caller may run while one is stored. */',
    'export class Gles {',
    indent('id = queue.DESTROYED;', commands.map(method)),
    '}',
  );
}

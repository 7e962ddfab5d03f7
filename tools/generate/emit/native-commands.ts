/** For each command, C++ that decodes it, checks it, and calls Mesa or a hook. */
import type { Element } from '../../../lib/context/signature';
import { elementOf, known, layoutOf, matches, pointersOf } from '../model';
import type { Command, Model, ModelParameter } from '../model';
import {
  allowedInPrimitive,
  arrayDraws,
  batches,
  hooks,
  notListed,
  vertexData,
} from '../tables/hooks';
import { file, indent, lines } from './text';
import { hasPixelType } from './typings';

// prettier-ignore
const ELEMENT_ENUMS: Record<Element, string> = {
  Int8: 'GL_BYTE', Uint8: 'GL_UNSIGNED_BYTE', Int16: 'GL_SHORT', Uint16: 'GL_UNSIGNED_SHORT',
  Int32: 'GL_INT', Uint32: 'GL_UNSIGNED_INT', Float32: 'GL_FLOAT', Float64: 'GL_DOUBLE',
  void: 'GL_UNSIGNED_BYTE',
};

function decode(command: Command): string[] {
  const scalars = [...layoutOf(command).slots].map(([parameter, slots]) => {
    const { baseType, registryName, inline } = parameter;
    const stored = { Float32: 'float', Float64: 'double' }[elementOf(parameter) as string];
    const values = slots.map(
      (slot) => `static_cast<${baseType}>(load<${stored ?? 'int32_t'}>(words + ${slot}))`,
    );
    return inline
      ? `const ${baseType} ${registryName}[] = {${values.join(', ')}};`
      : `const auto ${registryName} = ${values[0]};`;
  });
  const pointers = pointersOf(command).map((parameter, i) => {
    const element = parameter.baseType === 'GLboolean' ? 'kBoolean' : undefined;
    const description = `"${parameter.name}", ${element ?? ELEMENT_ENUMS[elementOf(parameter)]}`;
    return `Pointer& ${parameter.registryName} = call.pointers[${i}].describe(${description});`;
  });
  return [...scalars, ...pointers];
}

const sizeChecks = (command: Command, role: string): string[] =>
  pointersOf(command)
    .filter(({ pointer, size }) => size && pointer?.role === role)
    .map(({ registryName, size }) => `${registryName}.require(${size});`);

function guards(command: Command, model: Model): (string | false)[] {
  if (matches(arrayDraws, command.stem)) return [];
  // Driver mode leaves an enum to Mesa, unless a size or the addon's own state depends on it.
  const { hook } = command;
  const isGuarded = pointersOf(command).length > 0 || (hook && hook.kind !== 'inSpec');
  const isChecked = ({ group }: ModelParameter): boolean =>
    group !== undefined && !known(model.groups, group).unchecked;
  const enums = command.parameters
    .filter(isChecked)
    .map(({ group, registryName }) => `countFor${group}(${registryName}) == 0`)
    .join(' || ');
  const when = (condition: string): string =>
    isGuarded ? condition : `context.followsSpec && (${condition})`;
  return [
    !matches(allowedInPrimitive, command.stem) &&
      `if (${when('context.inPrimitive')}) return context.raise(GL_INVALID_OPERATION);`,
    enums !== '' && `if (${when(enums)}) return context.raise(GL_INVALID_ENUM);`,
    hasPixelType(command) && 'if (context.raiseIfError(pixel::errorFor(format, type))) return;',
  ];
}

function invocation(command: Command): string[] {
  const { stem, parameters, hook, returns, specialResult } = command;
  const keep = (call: string): string =>
    returns === 'void' && !specialResult ? `${call};` : `call.result = resultOf(${call});`;
  const forwarded = parameters.map(({ registryName, baseType, pointer, inline }) =>
    pointer && !inline ? `${registryName}.as<${baseType}>()` : registryName,
  );
  const mesa = keep(`context.gl.${stem}(${forwarded.join(', ')})`);
  if (!hook) return [mesa];
  const given = ['context', ...parameters.map(({ registryName }) => registryName)];
  if (stem === 'MapBuffer') given.push('call.pointers[0]');
  const own = `osmesa::${hook.name}(${given.join(', ')})`;
  return {
    instead: [keep(own)],
    inSpec: [`if (context.followsSpec) return ${own};`, mesa],
    before: [`if (${own}) return;`, mesa],
    after: [mesa, `${own};`],
  }[hook.kind];
}

function functionsFor(command: Command, model: Model): string {
  const define = (name: string, ...body: (string | false)[]): string =>
    lines(
      `void ${name}${command.stem}(Context& context, const Word* words, Call& call) {`,
      indent(decode(command), body),
      '}',
    );
  const inputChecks = sizeChecks(command, 'input');
  return lines(
    inputChecks.length > 0 && define('measure', ...inputChecks),
    define(
      'run',
      ...guards(command, model),
      ...sizeChecks(command, 'output'),
      ...invocation(command),
    ),
  );
}

function tableRow(command: Command): string {
  const { stem } = command;
  const measure = sizeChecks(command, 'input').length > 0 ? `measure${stem}` : 'nullptr';
  let listing = matches(notListed, stem) ? 'Never' : 'Always';
  if (matches('(Compressed)?TexImage.D|ColorTable|Histogram', stem)) listing = 'UnlessProxy';
  if (matches('Enable|Disable', stem)) listing = 'UnlessArray';
  const continued = Object.keys(batches).filter((batch) => matches(batches[batch], stem));
  const continues = continued.join(' | ') || 'kNoBatch';
  const sizes = `${layoutOf(command).words}, ${pointersOf(command).length}`;
  return `{"${command.method}", run${stem}, ${measure}, ${sizes}, Listing::${listing}, ${continues}},`;
}

/** Vertex data is most of what a queue holds, so it has a loop with nothing else in it. */
function vertexLoop({ commands }: Model): string {
  const cases = commands
    .filter(({ stem }) => matches(vertexData, stem))
    .map(
      (command) =>
        `case Opcode::${command.stem}: run${command.stem}(context, words, call); ` +
        `words += ${layoutOf(command).words}; break;`,
    );
  return lines(
    'const Word* runVertexData(Context& context, const Word* words, const Word* end, Call& call) {',
    indent(
      'while (words < end) {',
      indent(
        'switch (static_cast<Opcode>(*words)) {',
        indent(cases, 'default: return words;'),
        '}',
      ),
      '}',
      'return words;',
    ),
    '}',
  );
}

export function commandsSource(model: Model): string {
  const headers = [
    'context/context.h',
    'generated/groups.h',
    'legacy/names.h',
    ...Object.keys(hooks),
  ];
  return file(
    '#pragma GCC diagnostic ignored "-Wunused-parameter"',
    '#pragma GCC diagnostic ignored "-Wunused-variable"',
    headers.map((header) => `#include "${header}"`),
    'namespace osmesa {',
    'namespace {',
    model.commands.map((command) => functionsFor(command, model)),
    '}  // namespace',
    'const std::array<Command, kCommandCount> kCommands = {{',
    indent(model.commands.map(tableRow)),
    '}};',
    vertexLoop(model),
    '}  // namespace osmesa',
  );
}

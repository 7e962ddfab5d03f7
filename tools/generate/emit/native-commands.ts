/** The parts of a command's C++ that any API needs: decoding, size checks, and the call itself. */
import type { Element } from '../../../lib/context/signature';
import type { HookRow } from '../api';
import { elementOf, layoutOf, pointersOf } from '../model';
import type { Command, Model, ModelParameter } from '../model';
import { uncapitalised } from '../names';
import { indent, lines } from './text';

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

/** C++ for the number of elements behind a pointer, where the registry is enough to tell. */
function declaredSize(
  { stem, parameters }: Command,
  { registryName, length }: ModelParameter,
): string {
  if (length === 'COMPSIZE(pname)' || length === 'COMPSIZE(target,pname)') {
    const group = parameters.find((other) => other.registryName === 'pname')?.group;
    return `groups::countOf${group}(pname).value_or(0)`;
  }
  if (length && /^\w+$/.test(length)) return length;
  throw new Error(`no table gives the size of ${stem}.${registryName}`);
}

/** Both are by `Command.parameter`. */
export interface Sizes {
  listed: ReadonlyMap<string, string>;
  measuredByHook: ReadonlySet<string>;
}

export function sizeChecks(command: Command, role: 'input' | 'output', sizes: Sizes): string[] {
  return pointersOf(command).flatMap((parameter) => {
    const use = `${command.stem}.${parameter.registryName}`;
    if (parameter.pointer?.role !== role || sizes.measuredByHook.has(use)) return [];
    const size = sizes.listed.get(use) ?? declaredSize(command, parameter);
    return `${parameter.registryName}.require(${size});`;
  });
}

export interface Hook {
  kind: HookRow<string>['kind'];
  qualifiedName: string;
}

/** By command. */
export function hooksOf(rows: readonly HookRow<string>[], model: Model): Map<string, Hook> {
  const hookOf = (row: HookRow<string>, command: string): Hook => {
    const path = [model.name, row.namespace, row.function ?? uncapitalised(command)];
    return { kind: row.kind, qualifiedName: path.filter(Boolean).join('::') };
  };
  return model.names.mapOf(
    rows.flatMap((row) => row.commands.map((name) => [name, hookOf(row, name)] as const)),
  );
}

export function invocation(command: Command, hook: Hook | undefined): string[] {
  const { stem, parameters, returns, specialResult } = command;
  const keep = (call: string): string =>
    returns === 'void' && !specialResult ? `${call};` : `call.result = resultOf(${call});`;
  const forwarded = parameters.map(({ registryName, baseType, pointer, inline }) =>
    pointer && !inline ? `${registryName}.as<${baseType}>()` : registryName,
  );
  const mesa = keep(`context.gl.${stem}(${forwarded.join(', ')})`);
  if (!hook) return [mesa];
  const given = ['context', ...parameters.map(({ registryName }) => registryName)];
  if (specialResult?.allocates) given.push('call.pointers[0]');
  const own = `${hook.qualifiedName}(${given.join(', ')})`;
  return {
    instead: [keep(own)],
    before: [`if (${own} == Outcome::Handled) return;`, mesa],
    after: [mesa, `${own};`],
  }[hook.kind];
}

/** The functions of a source file. Modes that treat a command alike share one. */
export class Definitions {
  private readonly byContent = new Map<string, { name: string; source: string }>();

  /** Gives the name of a function that decodes `command` and runs `body`: `name`, if it is new. */
  define(name: string, command: Command, body: readonly (string | false)[]): string {
    const statements = indent(decode(command), body);
    const content = `${command.stem}\n${statements}`;
    const definition = this.byContent.get(content) ?? {
      name,
      source: lines(
        `void ${name}(Context& context, const Word* words, Call& call) {`,
        statements,
        '}',
      ),
    };
    this.byContent.set(content, definition);
    return definition.name;
  }

  get sources(): string[] {
    return [...this.byContent.values()].map(({ source }) => source);
  }
}

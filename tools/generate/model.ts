/** Joins the registry and an API's tables into what the emitters need. */
import type { Element, Parameter, Pointer } from '../../lib/context/signature';
import type { CommandApi, GroupRow, SpecialResult } from './api';
import { known, Names, uncapitalised } from './names';
import { type Declaration, readPrototype, type Registry } from './registry';

export interface Group {
  name: string;
  /** Constant names without `GL_`, aliases included, and the number of values for each. */
  members: Map<string, number>;
  unchecked: boolean;
}

export interface ModelParameter extends Parameter {
  registryName: string;
  /** The C type of the value, or of one element. */
  baseType: string;
  /** A short input of fixed length, which travels in the queue. */
  inline: boolean;
  /** The registry's word on the number of elements. */
  length?: string;
  /** An output that the caller may leave out. */
  optional: boolean;
}

export interface Command {
  /** Without `gl`. */
  stem: string;
  method: string;
  opcode: number;
  returns: string;
  parameters: ModelParameter[];
  /** Whether it may wait in the queue, if it has no pointer and no result. */
  isQueued: boolean;
  specialResult?: SpecialResult;
}

export interface Model {
  name: string;
  names: Names;
  commands: Command[];
  /** By name without `GL_`. */
  constants: Map<string, number>;
  groups: Map<string, Group>;
}

// prettier-ignore
export const C_TYPES: Record<string, readonly [Parameter['kind'], Element]> = {
  GLbyte: ['int', 'Int8'], GLshort: ['int', 'Int16'], GLint: ['int', 'Int32'],
  GLsizei: ['int', 'Int32'], GLintptr: ['int', 'Float64'], GLsizeiptr: ['int', 'Float64'],
  GLubyte: ['uint', 'Uint8'], GLushort: ['uint', 'Uint16'], GLuint: ['uint', 'Uint32'],
  GLfloat: ['float', 'Float32'], GLdouble: ['double', 'Float64'], GLboolean: ['boolean', 'Uint8'],
  GLenum: ['enum', 'Uint32'], GLbitfield: ['bitfield', 'Uint32'], void: ['pointer', 'void'],
  GLchar: ['int', 'Int8'],
};

function commandReader(
  api: CommandApi,
  names: Names,
): (row: Declaration[], opcode: number) => Command {
  const groupOf = names.mapOf(
    Object.entries(api.groups ?? {}).flatMap(([group, { uses }]) =>
      uses.map((use) => [use, group] as const),
    ),
  );
  const pageNames = names.mapOf(Object.entries(api.pageNames));
  const specialResults = names.mapOf(Object.entries(api.specialResults));
  const retained = names.setOf(api.retained);
  const nullable = names.setOf(api.nullable);
  const bufferTargetOf = names.mapOf(
    Object.entries(api.offsetsInto).flatMap(([target, uses]) =>
      uses.map((use) => [use, target] as const),
    ),
  );
  const requiredOutputs = names.setOf(api.requiredOutputs);
  const unqueued = names.setOf(api.unqueued);

  function parameterOf(stem: string, { name, cType, length }: Declaration): ModelParameter {
    const use = `${stem}.${name}`;
    const baseType = cType.replace(/const|[* ]/g, '');
    if (!(baseType in C_TYPES)) throw new Error(`C_TYPES lacks ${baseType}, the type of ${use}`);
    const [kind, element] = C_TYPES[baseType];
    const common = {
      name: pageNames.get(use) ?? name,
      registryName: name,
      cType,
      baseType,
      length,
    };
    if (!cType.includes('*')) {
      const group = groupOf.get(use);
      if (api.groups && !group && (kind === 'enum' || kind === 'bitfield')) {
        throw new Error(`no group of ${api.name} has ${use} among its uses`);
      }
      return { ...common, kind, group, inline: false, optional: false };
    }
    const direction = cType.startsWith('const') ? 'input' : 'output';
    const pointer: Pointer = {
      element,
      role: retained.has(use) ? 'retained' : direction,
      count: /^\d+$/.test(length ?? '') ? Number(length) : undefined,
      nullable: nullable.has(use) || undefined,
      offsetInto: bufferTargetOf.get(use),
    };
    return {
      ...common,
      kind: 'pointer',
      pointer,
      inline: pointer.role === 'input' && pointer.count !== undefined,
      optional: pointer.role === 'output' && !requiredOutputs.has(use),
    };
  }

  return ([prototype, ...declarations], opcode) => {
    const stem = stemOf(prototype);
    return {
      stem,
      method: uncapitalised(stem),
      opcode,
      returns: prototype.cType,
      // JavaScript has no pointer to a pointer, so such an output becomes the result.
      parameters: declarations
        .filter(({ cType }) => cType !== 'void **')
        .map((declaration) => parameterOf(stem, declaration)),
      isQueued: !unqueued.has(stem),
      specialResult: specialResults.get(stem),
    };
  };
}

const stemOf = ({ name }: Declaration): string => name.slice('gl'.length);

function membersOf(
  { members, counts }: GroupRow,
  constants: Map<string, number>,
): Map<string, number> {
  // Small values and bits coincide by chance; the others only when one name is an alias.
  const isUnique = (name: string): boolean =>
    (constants.get(name) ?? 0) >= 0x100 && !/_BITS?$/.test(name);
  const stray = Object.keys(counts ?? {}).find((name) => !members.includes(name));
  if (stray) throw new Error(`GL_${stray} has a count in a group that it is no member of`);
  const counted = new Map<string, number>();
  for (const name of members) {
    if (!constants.has(name)) throw new Error(`GL_${name} is not part of the API`);
    const count = counts?.[name] ?? 1;
    counted.set(name, count);
    for (const [alias, value] of constants) {
      if (value === constants.get(name) && isUnique(name) && isUnique(alias))
        counted.set(alias, count);
    }
  }
  return counted;
}

export function buildModel(registry: Registry, api: CommandApi): Model {
  const parts = [...api.features.map((name) => known(registry.features, name)), api.extras];
  const added = (what: 'commands' | 'constants'): string[] =>
    [...new Set(parts.flatMap((part) => part[what]))].sort();
  const constants = new Map(
    added('constants').map((name) => [name.slice('GL_'.length), known(registry.constants, name)]),
  );
  const rows = api.groups ?? {};
  const groups = Object.keys(rows)
    .sort()
    .map((name): [string, Group] => {
      const row = rows[name];
      return [
        name,
        { name, members: membersOf(row, constants), unchecked: row.unchecked ?? false },
      ];
    });
  const declared = [
    ...added('commands').map((name) => known(registry.commands, name)),
    ...(api.ownCommands ?? []).map(readPrototype),
  ];
  const commandsAndParameters = declared.flatMap(([prototype, ...parameters]) => [
    stemOf(prototype),
    ...parameters.map(({ name }) => `${stemOf(prototype)}.${name}`),
  ]);
  const names = new Names(api.families, new Set(commandsAndParameters));
  return {
    name: api.name,
    names,
    commands: declared.map(commandReader(api, names)),
    constants,
    groups: new Map(groups),
  };
}

/** The parameters that are passed beside the queue. */
export const pointersOf = (command: Command): ModelParameter[] =>
  command.parameters.filter(({ pointer, inline }) => pointer && !inline);

export const elementOf = ({ baseType }: ModelParameter): Element => C_TYPES[baseType][1];

/** Where a command's values lie in the queue, in 32-bit words after its opcode at 0. */
export function layoutOf(command: Command): {
  slots: Map<ModelParameter, number[]>;
  words: number;
} {
  const slots = new Map<ModelParameter, number[]>();
  let words = 1;
  for (const parameter of command.parameters) {
    if (parameter.pointer && !parameter.inline) continue;
    const step = elementOf(parameter) === 'Float64' ? 2 : 1;
    const length = parameter.pointer?.count ?? 1;
    slots.set(
      parameter,
      Array.from({ length }, (_, i) => words + i * step),
    );
    words += length * step;
  }
  return { slots, words };
}

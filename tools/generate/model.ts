/** Joins the registry and the hand-written tables into what both emitters need. */
import type { Element, Parameter, Pointer } from '../../lib/context/signature';
import type { Declaration, Registry } from './registry';
import { expand } from './tables/expand';
import { features } from './tables/features';
import { groupRows } from './tables/groups';
import * as hookTables from './tables/hooks';
import * as pointerTables from './tables/pointers';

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
  /** C++ for the number of elements, unless the hook checks the size. */
  size?: string;
  takesOffset: boolean;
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
  hook?: { kind: hookTables.HookKind; name: string };
  specialResult?: readonly [type: string, conversion: string];
}

export interface Model {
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
};

/** In a pattern, white space separates alternatives as `|` does. */
export const matches = (pattern: string, name: string): boolean =>
  new RegExp(`^(${pattern.replace(/\s+/g, '|')})$`).test(name);

const lookUp = <Value>(table: Record<string, Value>, name: string): Value | undefined =>
  Object.entries(table).find(([pattern]) => matches(pattern, name))?.[1];

const groupOf = (use: string): string | undefined =>
  [...groupRows].find(([, { uses }]) => matches(uses, use))?.[0];

function sizeOf(stem: string, { name, length }: Declaration): string | undefined {
  const listed = lookUp(pointerTables.sizes, `${stem}.${name}`);
  if (listed) return listed === pointerTables.OWN ? undefined : listed;
  if (length === 'COMPSIZE(pname)' || length === 'COMPSIZE(target,pname)') {
    return `countFor${groupOf(`${stem}.pname`)}(pname)`;
  }
  if (length && /^\w+$/.test(length)) return length;
  throw new Error(`tables/pointers.ts has no size for gl${stem}'s ${name}`);
}

function parameterOf(stem: string, declaration: Declaration): ModelParameter {
  const { name, cType, length } = declaration;
  const use = `${stem}.${name}`;
  const baseType = cType.replace(/const|[* ]/g, '');
  const [kind, element] = C_TYPES[baseType];
  const common = {
    name: lookUp(pointerTables.pageNames, use) ?? name,
    registryName: name,
    cType,
    baseType,
    takesOffset: matches(pointerTables.takesOffset, use),
  };
  if (!cType.includes('*')) {
    const mayHaveGroup = kind === 'enum' || kind === 'bitfield' || name === 'internalformat';
    const group = mayHaveGroup ? groupOf(use) : undefined;
    if (mayHaveGroup && !group) throw new Error(`tables/groups.ts has no group for gl${use}`);
    return { ...common, kind, group, inline: false, optional: false };
  }
  const direction = cType.startsWith('const') ? 'input' : 'output';
  const pointer: Pointer = {
    element,
    role: matches(pointerTables.retained, use) ? 'retained' : direction,
    count: /^\d+$/.test(length ?? '') ? Number(length) : undefined,
    nullable: matches(pointerTables.nullable, use) || undefined,
  };
  return {
    ...common,
    kind: 'pointer',
    pointer,
    inline: pointer.role === 'input' && pointer.count !== undefined,
    size: sizeOf(stem, declaration),
    optional: pointer.role === 'output' && !matches(pointerTables.requiredOutputs, use),
  };
}

function commandOf([prototype, ...declarations]: Declaration[], opcode: number): Command {
  const stem = prototype.name.slice(2);
  const method = stem[0].toLowerCase() + stem.slice(1);
  const hook = Object.values(hookTables.hooks)
    .flat()
    .find(([, pattern]) => matches(pattern, stem));
  return {
    stem,
    method,
    opcode,
    returns: prototype.cType,
    // JavaScript has no pointer to a pointer, so such an output becomes the result.
    parameters: declarations
      .filter(({ cType }) => cType !== 'void **')
      .map((declaration) => parameterOf(stem, declaration)),
    hook: hook && { kind: hook[0], name: hook[2] ?? method },
    specialResult: lookUp(hookTables.specialResults, stem),
  };
}

function membersOf(text: string, constants: Map<string, number>): Map<string, number> {
  // Small values and bits coincide by chance; the others only when one name is an alias.
  const isUnique = (name: string): boolean =>
    (constants.get(name) ?? 0) >= 0x100 && !/_BITS?$/.test(name);
  const members = new Map<string, number>();
  for (const [name, count = '1'] of expand(text).map((word) => word.split(':'))) {
    if (!constants.has(name)) throw new Error(`GL_${name} is not part of the API`);
    members.set(name, Number(count));
    for (const [alias, value] of constants) {
      if (value !== constants.get(name)) continue;
      if (isUnique(name) && isUnique(alias)) members.set(alias, Number(count));
    }
  }
  return members;
}

export function known<Value>(table: Map<string, Value>, name: string): Value {
  const value = table.get(name);
  if (value === undefined) throw new Error(`${name} is unknown`);
  return value;
}

export function buildModel(registry: Registry): Model {
  const added = (what: 'commands' | 'constants'): string[] =>
    [...new Set(features.flatMap((name) => known(registry.features, name)[what]))].sort();
  const constants = new Map(
    added('constants').map((name) => [name.slice(3), known(registry.constants, name)]),
  );
  const groups = [...groupRows].map(([name, row]): [string, Group] => [
    name,
    { name, members: membersOf(row.members, constants), unchecked: row.unchecked ?? false },
  ]);
  return {
    commands: added('commands').map((name, i) => commandOf(known(registry.commands, name), i)),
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

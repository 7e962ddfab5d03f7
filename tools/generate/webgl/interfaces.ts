/** Reads the members of WebGL's interfaces from TypeScript's own description of the DOM. */
import { readFileSync } from 'node:fs';
import ts from 'typescript';

export interface Parameter {
  name: string;
  /** As the DOM has it, such as `GLenum` or `WebGLBuffer | null`. */
  type: string;
  isOptional: boolean;
}

export interface Overload {
  parameters: Parameter[];
  returns: string;
}

export interface Members {
  constants: Map<string, string>;
  methods: Map<string, Overload[]>;
}

const PATH = require.resolve('typescript/lib/lib.dom.d.ts');
const source = ts.createSourceFile(PATH, readFileSync(PATH, 'utf8'), ts.ScriptTarget.Latest, true);

const textOf = (node?: ts.Node): string =>
  node?.getText().replaceAll('<ArrayBufferLike>', '') ?? '';

export function membersOf(...names: readonly string[]): Members {
  const members: Members = { constants: new Map(), methods: new Map() };
  const declarations = source.statements
    .filter(ts.isInterfaceDeclaration)
    .filter(({ name }) => names.includes(name.text));
  if (declarations.length !== names.length) throw new Error(`the DOM lacks one of ${names}`);
  for (const member of declarations.flatMap((declaration) => [...declaration.members])) {
    const name = textOf(member.name);
    if (ts.isPropertySignature(member) && /^[A-Z]/.test(name))
      members.constants.set(name, textOf(member.type));
    if (!ts.isMethodSignature(member)) continue;
    const parameters = member.parameters.map((parameter) => ({
      // One parameter has the name of its method, and would hide the function that does the work.
      name: textOf(parameter.name).replace(/^uniformBlockBinding$/, 'binding'),
      type: textOf(parameter.type),
      isOptional: parameter.questionToken !== undefined,
    }));
    const overloads = members.methods.get(name) ?? [];
    members.methods.set(name, [...overloads, { parameters, returns: textOf(member.type) }]);
  }
  return members;
}
